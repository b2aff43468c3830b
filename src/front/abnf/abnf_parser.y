/* The syntax of ABNF. The stream has found the heads of rules, so lines and their indentation mean nothing here. */
%require "3.6"
%define api.pure full
%define api.prefix {abnf_bison_}
%define api.token.prefix {ABNF_TOKEN_}
%define api.value.type {AbnfElement *}
%define api.location.type {Location}
%define api.header.include {"front/abnf/abnf_parser.h"}
%locations
%param {AbnfFile *file}
%expect 0

%code requires {
#include "front/abnf/file.h"
}

%code {
#include <string.h>

#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#endif

#define YYLLOC_DEFAULT(result, parts, count) \
  ((result) = (count) ? location_span(YYRHSLOC(parts, 1), YYRHSLOC(parts, count)) : YYRHSLOC(parts, 0))

static int yylex(YYSTYPE *value, Location *location, AbnfFile *file) {
  const AbnfToken *token = abnf_next_token(file);
  *value = token->element;
  *location = token->location;
  return token->kind;
}

/* The stream limits nesting, so only malloc can exhaust the stack. */
static void yyerror(const Location *location, AbnfFile *file, const char *message) {
  (void)location;
  if (strcmp(message, "syntax error") != 0)
    out_of_memory();
  abnf_report_unexpected(file);
}

static void define(AbnfFile *file, AbnfElement *head, bool adds) {
  VECTOR_PUSH(file->arena, file->definitions, (AbnfDefinition){.head = head, .adds = adds});
}

static AbnfElement *option(AbnfFile *file, AbnfElement *part, Location location) {
  AbnfElement *element = abnf_element(file, ABNF_REPETITION, location);
  element->count = (Count){0, 1};
  return abnf_extend(file, element, part);
}
}

%token END 0
%token HEAD ADDS NAME VALUE REPEAT
/* Nothing takes it. */
%token FAULT

%%

rules
  : %empty
  | rules head alternation        { VECTOR_LAST(file->definitions).body = $3; }
  | rules error                   { yyerrok; if (file->is_skipping) yyclearin; }
  ;

head
  : HEAD '='                      { define(file, $1, false); }
  | HEAD ADDS                     { define(file, $1, true); }
  ;

alternation
  : concatenation                 { $$ = abnf_extend(file, abnf_element(file, ABNF_ALTERNATION, @1), $1); }
  | alternation '/' concatenation { $$ = abnf_extend(file, $1, $3); }
  ;

concatenation
  : repetition                    { $$ = abnf_extend(file, abnf_element(file, ABNF_CONCATENATION, @1), $1); }
  | concatenation repetition      { $$ = abnf_extend(file, $1, $2); }
  ;

repetition
  : element
  | REPEAT element                { $$ = abnf_extend(file, $1, $2); }
  ;

element
  : NAME                          { $$ = $1; VECTOR_PUSH(file->arena, file->uses, $1); }
  | VALUE
  | '(' alternation ')'           { $$ = $2; $$->location = @$; }
  | '[' alternation ']'           { $$ = option(file, $2, @$); }
  ;

%%

void abnf_parse(AbnfFile *file) {
  yyparse(file);
}
