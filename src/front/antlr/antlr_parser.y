/* The syntax of ANTLR 4's grammars. It takes in any rule what either kind of rule may have. */
%require "3.6"
%define api.pure full
%define api.prefix {antlr_yy}
%define api.token.prefix {ANTLR_TOKEN_}
%define api.value.type union
%define api.location.type {Location}
%define api.header.include {"front/antlr/antlr_parser.h"}
%define parse.error detailed
%locations
%param {AntlrReader *reader}
%expect 0

%code requires {
#include "front/antlr/antlr_syntax.h"
}

%code provides {
int antlr_yylex(ANTLR_YYSTYPE *value, Location *location, AntlrReader *reader);
}

%code {
#include <string.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

#define YYLLOC_DEFAULT(result, parts, count) \
  ((result) = (count) ? location_span(YYRHSLOC(parts, 1), YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0))
#define ADD(vector, ...) VECTOR_PUSH(reader->arena, (vector), __VA_ARGS__)
#define FILE_READ (reader->file)

/* The scanner limits nesting, so only malloc can exhaust the stack. */
static void antlr_yyerror(const Location *location, const AntlrReader *reader, const char *message) {
  static const char prefix[] = "syntax error, ";
  if (!string_starts_with(message, prefix))
    out_of_memory();
  if (!reader->has_given_up)
    report_error(reader->diagnostics, *location, "%s", message + strlen(prefix));
}
}

%token END 0 "end of file"
%token <Word> NAME "name" LITERAL "literal" SET "set" NUMBER "number" CODE "action" SUFFIX "suffix"
%token <Word> PREDICATE "predicate"
%token ARGUMENTS "arguments" ARROW "'->'" DOTS "'..'" PLUS_EQUALS "'+='" SCOPE "'::'"
%token OPTIONS "'options {'" TOKENS "'tokens {'" CHANNELS "'channels {'"
%token GRAMMAR "'grammar'" LEXER "'lexer'" PARSER "'parser'" IMPORT "'import'" FRAGMENT "'fragment'"
%token RETURNS "'returns'" LOCALS "'locals'" THROWS "'throws'" CATCH "'catch'" FINALLY "'finally'"
%token ACCESS "access modifier"
%token <Word> MODE "'mode'"

%type <Word> value dotted import command_name optional_suffix
%type <Words> names
%type <AntlrSetting> setting command
%type <AntlrSettings> options statements settings commands element_options
%type <AntlrAlternatives> body block_body
%type <AntlrAlternative *> alternative elements
%type <AntlrElement *> element atom member block

%%

file : kind GRAMMAR NAME ';' items { FILE_READ->name = $3; } ;

kind : %empty | LEXER { FILE_READ->kind = ANTLR_LEXER; } | PARSER { FILE_READ->kind = ANTLR_PARSER; } ;

items : %empty | items item ;

item
  : options                     { for (uint32_t i = 0; i < $1.count; i++) ADD(FILE_READ->options, $1.items[i]); }
  | IMPORT imports ';'
  | TOKENS '}'
  | TOKENS names list_end       { for (uint32_t i = 0; i < $2.count; i++) ADD(FILE_READ->tokens, $2.items[i]); }
  | CHANNELS '}'
  | CHANNELS names list_end     { for (uint32_t i = 0; i < $2.count; i++) ADD(FILE_READ->channels, $2.items[i]); }
  | named_action
  | MODE NAME ';'               { reader->mode = $2; ADD(FILE_READ->modes, $2); }
  | rule
  | error ';'                   { reader->block_depth = 0; }
  ;

imports : import { ADD(FILE_READ->imports, $1); } | imports ',' import { ADD(FILE_READ->imports, $3); } ;
import  : NAME | NAME '=' NAME { $$ = $3; } ;

names    : NAME { $$ = (Words){0}; ADD($$, $1); } | names ',' NAME { $$ = $1; ADD($$, $3); } ;
list_end : '}' | ',' '}' ;

options : OPTIONS statements '}' { $$ = $2; } ;
statements
  : %empty                           { $$ = (AntlrSettings){0}; }
  | statements NAME '=' value ';'    { $$ = $1; ADD($$, (AntlrSetting){$2, $4}); }
  ;

value  : dotted | LITERAL | NUMBER | CODE ;
dotted : NAME | dotted '.' NAME { $$ = $1; $$.length = @3.end - @1.begin; } ;

named_action : '@' action_name CODE { antlr_drop_code(reader, location_span(@1, @2)); } ;
action_name  : NAME | scope SCOPE NAME ;
scope        : NAME | LEXER | PARSER ;

rule
  : head signature body ';' handlers
      {
        reader->rule->alternatives = $3;
        reader->rule->start = @1;
        reader->rule->end = @4;
        ADD(FILE_READ->rules, reader->rule);
      }
  ;

/* It is reduced before the next token is read, so the scanner knows what square brackets hold. */
head
  : rule_name
  | FRAGMENT rule_name          { reader->rule->is_fragment = true; }
  | ACCESS head
  ;

rule_name : NAME { reader->rule = ARENA_NEW(reader->arena, AntlrRule); *reader->rule = (AntlrRule){.name = $1, .mode = reader->mode}; } ;

signature
  : %empty
  | signature variables ARGUMENTS { antlr_drop_code(reader, @3); }
  | signature THROWS names        { antlr_drop_code(reader, @2); }
  | signature options             { reader->rule->options = $2; }
  | signature named_action
  ;

variables : %empty | RETURNS | LOCALS ;

handlers
  : %empty
  | handlers CATCH ARGUMENTS CODE { antlr_drop_code(reader, @2); }
  | handlers FINALLY CODE         { antlr_drop_code(reader, @2); }
  ;

body
  : ':' alternative             { $$ = antlr_add_alternative(reader, (AntlrAlternatives){0}, $2, @1); }
  | body '|' alternative        { $$ = antlr_add_alternative(reader, $1, $3, @2); }
  ;

alternative
  : elements
  | elements '#' NAME           { $$ = $1; $$->label = $3; }
  | elements ARROW commands     { $$ = $1; $$->commands = $3; }
  ;

elements
  : element_options             { $$ = ARENA_NEW(reader->arena, AntlrAlternative); $$->options = $1; }
  | elements element            { $$ = $1; ADD($$->elements, $2); }
  | elements CODE idle_options      { $$ = $1; antlr_drop_code(reader, @2); }
  | elements PREDICATE idle_options { $$ = $1; antlr_meet_predicate(reader, $2, @2); }
  ;

commands : command { $$ = (AntlrSettings){0}; ADD($$, $1); } | commands ',' command { $$ = $1; ADD($$, $3); } ;
command  : command_name { $$ = (AntlrSetting){.name = $1}; } | command_name '(' value ')' { $$ = (AntlrSetting){$1, $3}; } ;
command_name : NAME | MODE ;

element
  : atom optional_suffix                { $$ = $1; $$->suffix = $2; }
  | NAME assign atom optional_suffix    { $$ = $3; $$->label = $1; $$->suffix = $4; }
  ;

assign          : '=' | PLUS_EQUALS ;
optional_suffix : %empty { $$ = (Word){0}; } | SUFFIX ;

atom
  : member
  | block
  | '.' idle_options            { $$ = antlr_element(reader, ANTLR_ANY, (Word){.location = @1}); }
  | '~' member                  { $$ = antlr_negation(reader, $2, location_span(@1, $2->location)); }
  | '~' block                   { $$ = antlr_negation(reader, $2, @$); }
  ;

member
  : NAME idle_options               { $$ = antlr_element(reader, ANTLR_NAME, $1); }
  | NAME ARGUMENTS idle_options     { $$ = antlr_element(reader, ANTLR_NAME, $1); antlr_drop_code(reader, @2); }
  | LITERAL idle_options            { $$ = antlr_element(reader, ANTLR_LITERAL, $1); }
  | LITERAL DOTS LITERAL            { $$ = antlr_element(reader, ANTLR_RANGE, $1); $$->last = $3; $$->location = @$; }
  | SET                             { $$ = antlr_element(reader, ANTLR_SET, $1); }
  ;

block : block_body ')' { $$ = antlr_element(reader, ANTLR_BLOCK, (Word){.location = @$}); $$->alternatives = $1; } ;

block_body
  : '(' alternative                     { $$ = antlr_add_alternative(reader, (AntlrAlternatives){0}, $2, @1); }
  | '(' block_prequel ':' alternative   { $$ = antlr_add_alternative(reader, (AntlrAlternatives){0}, $4, @1); }
  | block_body '|' alternative          { $$ = antlr_add_alternative(reader, $1, $3, @2); }
  ;

block_prequel
  : %empty
  | block_prequel named_action
  | block_prequel options
      {
        report_error(reader->diagnostics, @2, "the options of a subrule are not supported; for greedy=false, write *? or +?");
      }
  ;

/* Such as <fail='...'>, which is for target code. */
idle_options
  : element_options
      {
        if (antlr_setting($1, "assoc").length)
          report_warning(reader->diagnostics, WARNING_NOTATION, @1,
                         "as in ANTLR, this does nothing here; put it at the start of the alternative");
      }
  ;

element_options : %empty { $$ = (AntlrSettings){0}; } | '<' settings '>' { $$ = $2; } ;
settings : setting { $$ = (AntlrSettings){0}; ADD($$, $1); } | settings ',' setting { $$ = $1; ADD($$, $3); } ;
setting  : dotted { $$ = (AntlrSetting){.name = $1}; } | NAME '=' value { $$ = (AntlrSetting){$1, $3}; } ;
