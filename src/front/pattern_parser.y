/* The syntax of patterns. */

%require "3.6"
%define api.pure full
%define api.prefix {pattern_yy}
%define api.token.prefix {PATTERN_TOKEN_}
%define api.value.type union
%define api.location.type {Location}
%locations
%expect 0
%param {void *scanner}
%parse-param {PatternContext *context}

%code requires {
#include "front/pattern_atoms.h"
}

%code provides {
int pattern_yylex(PATTERN_YYSTYPE *value, Location *location, void *scanner);
}

%code {
#define ARENA (context->reader->arena)

#define YYLLOC_DEFAULT(current, parts, count)                                                              \
  ((current) = YYRHSLOC(parts, count),                                                                     \
   (current).begin = (count) ? YYRHSLOC(parts, 1).begin : YYRHSLOC(parts, 0).end)

#define FAIL(location, message)                                                                            \
  do {                                                                                                     \
    pattern_fail(context, location, message);                                                              \
    YYABORT;                                                                                               \
  } while (0)

/* Each other mistake has a rule of its own, or is the scanner's. */
static void pattern_yyerror(const Location *location, const void *scanner, PatternContext *context,
                            const char *message) {
  (void)scanner;
  pattern_fail(context, *location, "%s in this pattern", message);
}
}

%token <PatternCharacter> CHARACTER
%token <CharacterSet> SET
%token <const Pattern *> FRAGMENT /* or \z */
%token <Quantifier> QUANTIFIER
%token <bool> OPEN_GROUP /* whether \1 can stand for it */
%token <bool> OPEN_CLASS OPEN_LOOK_AHEAD /* whether it is negated */

%type <const Pattern *> choice repetition atom
%type <PatternVector> alternatives sequence
%type <CharacterSet> members member

%%

pattern
  : anchor choice      { context->result = $2; }
  | anchor choice ')'  { (void)$2; FAIL(@3, "this ')' closes nothing; for a parenthesis, write \\)"); }
  ;

anchor
  : %empty
  | '^'  { context->guards.starts_line = true; context->guard_location = @1; }
  ;

choice
  : alternatives  { $$ = $1.count == 1 ? $1.items[0] : pattern_choice(ARENA, $1); }
  ;

alternatives
  : sequence                   { $$ = (PatternVector){0}; VECTOR_PUSH(ARENA, $$, pattern_sequence(ARENA, $1)); }
  | alternatives '|' sequence  { $$ = $1; VECTOR_PUSH(ARENA, $$, pattern_sequence(ARENA, $3)); }
  ;

sequence
  : %empty               { $$ = (PatternVector){0}; }
  | sequence repetition  { $$ = $1; VECTOR_PUSH(ARENA, $$, $2); }
  | sequence OPEN_LOOK_AHEAD choice ')'
      {
        $$ = $1;
        context->guard_location = location_span(@2, @4);
        if (@4.end != context->text.location.end)
          FAIL(context->guard_location, "a look-ahead stands only at the end of a pattern, outside any group");
        context->guards.look_ahead = $3;
        context->guards.is_negative = $2;
      }
  | sequence OPEN_LOOK_AHEAD choice YYEOF
      {
        $$ = $1, (void)$2, (void)$3;
        FAIL(@2, "this '(' is never closed; for a parenthesis, write \\(");
      }
  ;

repetition
  : atom
  | atom QUANTIFIER  { $$ = pattern_repeat(ARENA, $1, $2); }
  ;

atom
  : CHARACTER  { $$ = pattern_character_atom(context, $1); }
  | SET        { $$ = pattern_of_set(ARENA, $1); }
  | FRAGMENT
  | OPEN_CLASS members ']'
      {
        character_set_normalize(&$2);
        $$ = pattern_of_set(ARENA, $1 ? pattern_complement(context, $2) : $2);
      }
  | OPEN_GROUP choice ')'
      {
        $$ = $2;
        if ($1 && (!context->first_group || @1.begin < context->first_group_location.begin)) {
          context->first_group = $2;
          context->first_group_location = @$;
        }
      }
  | OPEN_GROUP choice YYEOF  { $$ = $2; FAIL(@1, "this '(' is never closed; for a parenthesis, write \\("); }
  ;

members
  : %empty          { $$ = (CharacterSet){0}; }
  | members member  { $$ = $1; character_set_add(ARENA, &$$, $2); }
  ;

member
  : SET
  | CHARACTER                { $$ = pattern_range_set(context, $1, $1, @$); }
  | CHARACTER '-' CHARACTER  { $$ = pattern_range_set(context, $1, $3, @$); }
  | CHARACTER '-' SET        { $$ = $3; FAIL(@$, "a range must end at one character; for a hyphen, write \\-"); }
  ;
