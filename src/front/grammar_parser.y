/* The syntax of a grammar file. The unit stream has already found the heads of rules, balanced the brackets,
   and reported what can stand nowhere. */
%require "3.6"
%define api.pure full
%define api.prefix {grammar_bison_}
%define api.token.prefix {LEX_}
%define api.location.type {Location}
%define api.header.include {"front/grammar_parser.h"}
%locations
%param {UnitStream *stream}
%expect 0

%code requires {
#include "front/units.h"

typedef struct UnitStream UnitStream;
}

%code {
#include "front/file_reader.h"
#include "front/unit_stream.h"

#include <stdlib.h>
#include <string.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

#define YYLLOC_DEFAULT(result, parts, count) \
  ((result) = (count) ? location_span(YYRHSLOC(parts, 1), YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0))

#define SYNTAX (stream->syntax)
#define DECLARE(unit) syntax_declare(SYNTAX, (unit).directive, (unit).word.location)
#define LIST(declaration, entry) VECTOR_PUSH(SYNTAX->arena, (declaration)->entries, (entry))

static int yylex(YYSTYPE *value, Location *location, UnitStream *stream) {
  value->unit = unit_stream_next(stream);
  *location = value->unit.word.location;
  return value->unit.kind;
}

/* NESTING_LIMIT keeps the stack far below Bison's limit, so only malloc can exhaust it. */
static void yyerror(const Location *location, UnitStream *stream, const char *message) {
  (void)location;
  if (strcmp(message, "syntax error") != 0)
    out_of_memory();
  unit_stream_report_unexpected(stream);
}

static const Word *keep(UnitStream *stream, Word word) {
  return arena_copy(SYNTAX->arena, &word, 1, sizeof word);
}

static Element *use(UnitStream *stream, ElementKind kind, Word word) {
  Element *element = syntax_element(SYNTAX, kind, word);
  VECTOR_PUSH(SYNTAX->arena, SYNTAX->uses, element);
  return element;
}

/* %dprec, or a count of conflicts. */
static void add_number(UnitStream *stream, Alternative *alternative, Unit directive, Word number) {
  const DirectiveKind kind = directive.directive->kind;
  if (kind == DIRECTIVE_GLR)
    DECLARE(directive);
  else
    alternative_add(alternative,
                    syntax_element(SYNTAX, kind == DIRECTIVE_EXPECT ? ELEMENT_EXPECT : ELEMENT_EXPECT_RR, number));
}

static Element *separate(UnitStream *stream, Element *repetition, Element *separator, Location whole) {
  if (separator->label)
    report_error(stream->diagnostics, separator->label->location,
                 "a repetition's name goes before the '%%', as in x*[%.*s] %% ','; to name the separator, "
                 "write it in parentheses with its name", WORD_TEXT(*separator->label));
  else if (separator->operand || separator->kind == ELEMENT_ACTION)
    report_error(stream->diagnostics, separator->word.location,
                 "a separator is one symbol or group; put parentheses around it, or around the whole repetition");
  return syntax_separate(repetition, separator, whole);
}

/* `*4`, `*1..3` or `*2..`. After an error it is that of x+. */
static Count read_count(Diagnostics *diagnostics, Word word) {
  char *end = NULL;
  const unsigned long least = strtoul(word.text + 1, &end, 10);
  const bool is_open = word.text[word.length - 1] == '.';
  const unsigned long most = is_open || end == word.text + word.length ? least : strtoul(end + 2, NULL, 10);
  if (most < least)
    report_error(diagnostics, word.location, "this count runs backwards; the smaller number comes first");
  else if (most > COUNT_LIMIT)
    report_limit(diagnostics, word.location, "this count is above the limit of %d", COUNT_LIMIT);
  else if (!most && !is_open)
    report_error(diagnostics, word.location, "a count of 0 matches nothing; leave it out, or write %%empty");
  else
    return (Count){(uint32_t)least, is_open ? UNBOUNDED : (uint32_t)most};
  return (Count){1, UNBOUNDED};
}

static void set_pop(UnitStream *stream, Location location, Word count) {
  if (stream->entry->pops_mode)
    report_warning(stream->diagnostics, WARNING_NOTATION, location,
                   "this second %%pop does nothing; to leave several modes, give a count, as in %%pop 2");
  else
    stream->entry->pop_count = count;
  stream->entry->pops_mode = true;
}

static void set_once(UnitStream *stream, Word *field, Word word, const char *what) {
  if (field->kind != WORD_NONE)
    report_error(stream->diagnostics, word.location, "a token's declaration takes only one %s", what);
  *field = word;
}
}

%union {
  Unit unit;
  Word word;
  Declaration *declaration;
  Entry *entry;
  Element *element;
  ElementKind element_kind;
  AlternativeList alternatives;
}

%token END 0
%token <unit> NAME HEAD STRING CHARACTER NUMBER TAG LABEL PATTERN COUNT CODE OPERATOR INVALID
%token <unit> SEPARATOR EPILOGUE
/* Directives that begin a declaration, by the shape of what follows them. */
%token <unit> PROLOGUE TOKEN SKIP FRAGMENT DEFINE INCLUDE FLAG WITH_NAME WITH_NUMBER WITH_STRING
%token <unit> WITH_OPTIONAL_STRING WITH_SYMBOLS WITH_CODE WITH_CODES WITH_NAMED_CODE WITH_CODE_AND_SYMBOLS
/* Directives within a token's declaration, and within a rule. */
%token <unit> UNTIL IN PUSH POP SWITCH AFTER IF ALIAS
%token <unit> EMPTY PREC AS ASSOC ANY RULE_NUMBER MERGE PREDICATE
/* The stream deals with these. */
%token STRAY WRONG_OPERATOR UNKNOWN_DIRECTIVE CUT_SHORT

%type <word> symbol matched optional_name optional_string value
%type <declaration> tokens skips symbols codes
%type <entry> named numbered matcher token skip skipped
%type <element> head element construct operand primary
%type <element_kind> operator
%type <alternatives> body alternatives

/* A string goes to the name before it, and a symbol to the %in or %after before it. */
%precedence SHORTER
%precedence NAME STRING CHARACTER

%%

file : items | items EPILOGUE { file_reader_set_epilogue(stream->reader, $2.word); } ;

items
  : %empty
  | items declaration
  | items rule
  | items SEPARATOR
  | items error                 { yyerrok; if (stream->is_skipping) yyclearin; }
  ;

declaration
  : PROLOGUE                                { DECLARE($1)->value = $1.word; }
  | tokens | skips | symbols | codes
  | FRAGMENT NAME PATTERN                   { Declaration *it = DECLARE($1); it->name = $2.word; it->value = $3.word; }
  | DEFINE NAME value                       { Declaration *it = DECLARE($1); it->name = $2.word; it->value = $3; }
  | WITH_NAMED_CODE optional_name CODE      { Declaration *it = DECLARE($1); it->name = $2; it->value = $3.word; }
  | FLAG                                    { DECLARE($1); }
  | WITH_NAME NAME                          { DECLARE($1)->value = $2.word; }
  | WITH_NAME STRING                        { DECLARE($1)->value = $2.word; }
  | WITH_NUMBER NUMBER                      { DECLARE($1)->value = $2.word; }
  | WITH_STRING STRING                      { DECLARE($1)->value = $2.word; }
  | WITH_OPTIONAL_STRING optional_string    { DECLARE($1)->value = $2; }
  | WITH_CODE CODE                          { DECLARE($1)->value = $2.word; }
  | INCLUDE STRING                          { file_reader_include(stream->reader, $2.word); }
  ;

symbol          : NAME { $$ = $1.word; } | STRING { $$ = $1.word; } | CHARACTER { $$ = $1.word; } ;
matched         : symbol | PATTERN { $$ = $1.word; } ;
optional_name   : %empty { $$ = (Word){0}; } | NAME { $$ = $1.word; } ;
optional_string : %empty { $$ = (Word){0}; } | STRING { $$ = $1.word; } ;
value           : optional_string | NAME { $$ = $1.word; } | NUMBER { $$ = $1.word; } | CODE { $$ = $1.word; } ;

codes
  : WITH_CODES CODE             { $$ = DECLARE($1); LIST($$, syntax_entry(SYNTAX, $2.word)); }
  | codes CODE                  { $$ = $1; LIST($$, syntax_entry(SYNTAX, $2.word)); }
  ;

symbols
  : WITH_SYMBOLS                { $$ = DECLARE($1); }
  | WITH_CODE_AND_SYMBOLS CODE  { $$ = DECLARE($1); $$->value = $2.word; }
  | symbols TAG                 { $$ = $1; LIST($$, syntax_entry(SYNTAX, $2.word)); }
  | symbols symbol              { $$ = $1; LIST($$, syntax_entry(SYNTAX, $2)); }
  | symbols symbol NUMBER       { $$ = $1; LIST($$, syntax_entry(SYNTAX, $2)); VECTOR_LAST($$->entries)->number = $3.word; }
  ;

tokens
  : TOKEN                       { $$ = DECLARE($1); }
  | tokens TAG                  { $$ = $1; LIST($$, syntax_entry(SYNTAX, $2.word)); }
  | tokens token                { $$ = $1; LIST($$, $2); }
  ;

named    : NAME { $$ = syntax_entry(SYNTAX, $1.word); } | CHARACTER { $$ = syntax_entry(SYNTAX, $1.word); } ;
numbered : named | named NUMBER { $$ = $1; $$->number = $2.word; } ;

matcher
  : numbered %prec SHORTER
  | numbered STRING             { $$ = $1; $$->string = $2.word; }
  | numbered PATTERN            { $$ = $1; $$->pattern = $2.word; }
  | numbered STRING PATTERN     { $$ = $1; $$->string = $2.word; $$->pattern = $3.word; }
  | STRING                      { $$ = syntax_entry(SYNTAX, $1.word); $$->string = $1.word; }
  ;

token : matcher { stream->entry = $1; } options { $$ = $1; } ;

skips
  : SKIP skip                   { $$ = DECLARE($1); LIST($$, $2); }
  | skips skip                  { $$ = $1; LIST($$, $2); }
  ;

skip : skipped { stream->entry = $1; } options { $$ = $1; } ;

skipped
  : PATTERN                     { $$ = syntax_entry(SYNTAX, (Word){0}); $$->pattern = $1.word; }
  | STRING                      { $$ = syntax_entry(SYNTAX, (Word){0}); $$->string = $1.word; }
  ;

options
  : %empty
  | options UNTIL STRING        { set_once(stream, &stream->entry->until, $3.word, "%until"); }
  | options PUSH NAME           { VECTOR_PUSH(SYNTAX->arena, stream->entry->pushed_modes, $3.word); }
  | options SWITCH NAME         { set_once(stream, &stream->entry->switched_mode, $3.word, "%switch"); }
  | options IF CODE             { set_once(stream, &stream->entry->condition, $3.word, "%if"); }
  | options AFTER predecessors %prec SHORTER
  | options CODE                { set_once(stream, &stream->entry->action, $2.word, "action"); }
  | options POP                 { set_pop(stream, @2, (Word){0}); }
  | options POP NUMBER          { set_pop(stream, @2, $3.word); }
  | options ALIAS STRING        { set_once(stream, &stream->entry->alias, $3.word, "%alias"); }
  | options IN modes %prec SHORTER
  ;

modes : mode | modes mode ;
mode  : NAME { VECTOR_PUSH(SYNTAX->arena, stream->entry->modes, $1.word); } ;

predecessors : predecessor | predecessors predecessor ;
predecessor  : symbol { VECTOR_PUSH(SYNTAX->arena, stream->entry->after, $1); } ;

/* As in Bison, a bar continues a rule even after its semicolon. The stream drops semicolons. */
rule : body ;

body
  : head OPERATOR {
      $$ = syntax_add_alternative(SYNTAX, (AlternativeList){0}, @2);
      VECTOR_PUSH(SYNTAX->arena, SYNTAX->definitions, (Definition){$1, $$.first});
    }
  | body '|'                    { $$ = syntax_add_alternative(SYNTAX, $1, @2); }
  | body element                { $$ = $1; alternative_add($$.last, $2); }
  | body RULE_NUMBER NUMBER     { $$ = $1; add_number(stream, $$.last, $2, $3.word); }
  | body hint
  ;

head
  : HEAD                        { $$ = syntax_element(SYNTAX, ELEMENT_SYMBOL, $1.word); }
  | HEAD LABEL                  { $$ = syntax_element(SYNTAX, ELEMENT_SYMBOL, $1.word); $$->label = keep(stream, $2.word); }
  ;

/* For Bison's GLR parsers. */
hint : MERGE TAG { DECLARE($1); } | PREDICATE CODE { DECLARE($1); } ;

element
  : construct {
      $$ = $1;
      if ($$->depth > NESTING_LIMIT) {
        unit_stream_refuse_nesting(stream, @1);
        YYABORT;
      }
    }
  | EMPTY                       { $$ = syntax_element(SYNTAX, ELEMENT_EMPTY, $1.word); }
  | PREC symbol                 { $$ = use(stream, ELEMENT_PRECEDENCE, $2); }
  | AS NAME                     { $$ = syntax_element(SYNTAX, ELEMENT_LABEL, $2.word); }
  | ASSOC NAME                  { $$ = syntax_element(SYNTAX, ELEMENT_ASSOCIATIVITY, $2.word); }
  | '!' matched                 { $$ = use(stream, ELEMENT_RESTRICTION, $2); }
  ;

/* The stream lets a '%' through only behind a repetition. */
construct : operand | operand '%' operand { $$ = separate(stream, $1, $3, @$); } ;

operand
  : primary
  | operand operator            { $$ = syntax_operator(SYNTAX, $2, $1, @$); }
  | operand COUNT               { $$ = syntax_count(SYNTAX, $1, read_count(stream->diagnostics, $2.word), @$); }
  | operand LABEL               { $$ = $1; $$->label = keep(stream, $2.word); }
  ;

operator : '?' { $$ = ELEMENT_OPTION; } | '*' { $$ = ELEMENT_STAR; } | '+' { $$ = ELEMENT_PLUS; } ;

primary
  : matched                     { $$ = use(stream, ELEMENT_SYMBOL, $1); }
  | CODE                        { $$ = syntax_element(SYNTAX, ELEMENT_ACTION, $1.word); }
  | TAG CODE                    { $$ = syntax_element(SYNTAX, ELEMENT_ACTION, $2.word); $$->tag = keep(stream, $1.word); }
  | alternatives ')'            { $$ = syntax_group(SYNTAX, $1.first, @$); }
  | TAG alternatives ')'        { $$ = syntax_group(SYNTAX, $2.first, location_span(@2, @3)); $$->tag = keep(stream, $1.word); }
  | '~' matched                 { $$ = syntax_complement(SYNTAX, use(stream, ELEMENT_SYMBOL, $2), @$); }
  | '~' alternatives ')'        { $$ = syntax_complement(SYNTAX, syntax_group(SYNTAX, $2.first, @$), @$); }
  | ANY                         { $$ = syntax_complement(SYNTAX, NULL, @1); }
  | INVALID                     { $$ = syntax_element(SYNTAX, ELEMENT_INVALID, $1.word); }
  ;

alternatives
  : '('                         { $$ = syntax_add_alternative(SYNTAX, (AlternativeList){0}, @1); }
  | alternatives '|'            { $$ = syntax_add_alternative(SYNTAX, $1, @2); }
  | alternatives element        { $$ = $1; alternative_add($$.last, $2); }
  ;
