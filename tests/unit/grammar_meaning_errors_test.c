/* The exact text of the errors in a grammar's names, types and actions. */
#include "tests/unit/grammar_dump.h"

static const GrammarCase name_errors[] = {
    {"program : statment+ statment ;\nstatement : expresion ';' | zzz ;\nexpression : 'n' ;",
     "1:11: error: 'statment' has no rule and is not a declared token; did you mean 'statement'?\n"
     "2:13: error: 'expresion' has no rule and is not a declared token; did you mean 'expression'?\n"
     "2:29: error: 'zzz' has no rule and is not a declared token\n"},
    {"%token s\n%left t\n%%\ns : t !t ;\nt : 'a' ;\nerror : 'b' ;",
     "1:8: error: 's' is a nonterminal, but a token must stand here\n"
     "4:1: note: it is defined here\n"
     "2:7: error: 't' is a nonterminal, but a token must stand here\n"
     "5:1: note: it is defined here\n"
     "4:8: error: 't' is a nonterminal, but a token must stand here\n"
     "5:1: note: it is defined here\n"
     "6:1: error: 'error' is a token of every grammar, and cannot have a rule\n"},
    {"%token A\n%start A\n%start <int> \"a\" missing\n%%\ns : A ;",
     "2:8: error: the start symbol must be a nonterminal, not a token\n"
     "3:14: error: %start gives no type to a symbol; use %type\n"
     "3:14: error: the start symbol must be a nonterminal, not a token\n"
     "3:18: error: 'missing' has no rule and is not a declared token\n"
     "3:18: error: %start gives no type to a symbol; use %type\n"},
    {"%left 'a'\n%right 'a'\n%%\ns : 'a' ;", "2:8: error: 'a' already has a precedence\n"
                                             "1:7: note: it is declared here\n"},
    {"%mode m\n%token A \"x\" %push m\n%token B \"x\" %in m\n%%\ns : 'x' ;",
     "5:5: error: this literal is both 'A' and 'B'; write the name of one\n"},
    {"%destructor { free($$); } nope\n%%\ns : ;",
     "1:27: error: 'nope' has no rule and is not a declared token\n"},
};

TEST_GRAMMARS(name_errors, "g.gram", DUMP_NOTHING)

static const GrammarCase type_errors[] = {
    {"%type <int> s\n%type <long> s\n%type <*> t\n%%\ns : ; t : ;",
     "2:7: error: 's' cannot have the type <long>, since it has <int>\n"
     "3:7: error: <*> is not a type; it stands only after %destructor\n"},
    {"%union { int number; }\n%type <numbr> s\n%%\ns : ;",
     "2:7: warning: %union has no member 'numbr' [-Wtype]\n"},
    {"%type <int> s\n%type <long> t\n%%\ns : t | 'a' | u ; t : ; u : ;",
     "4:5: warning: the default $$ = $1 does not fit: 's' has <int>, but 't' has <long> [-Wtype]\n"
     "4:9: warning: the default $$ = $1 does not fit: 's' has <int>, but 'a' has only its text [-Wtype]\n"
     "4:15: warning: the default $$ = $1 does not fit: 's' has <int>, but 'u' has no value [-Wtype]\n"},
    {"%type <int> s\n%%\ns : 'a' <long>{ $$ = 1; } ;",
     "3:9: warning: the last action of a rule takes its type from 's'; declare that with %type [-Wtype]\n"},
    {"%token <int> N /n/\n%%\ns : N { f($1); } ;",
     "1:16: warning: 'N' has the type <int>, but no action computes its value here [-Wtype]\n"},
    {"%destructor { free($$); } s\n%destructor { f($1); } <int> <int>\n%%\ns : ;",
     "1:27: error: 's' has no value to destroy; give it a type with %type\n"
     "2:17: error: $1 means nothing here; this code has $$, @$ and $context\n"
     "2:30: error: this already has a %destructor\n"
     "2:14: note: the other is here\n"},
};

TEST_GRAMMARS(type_errors, "g.gram", DUMP_NOTHING)

static const GrammarCase reference_errors[] = {
    {"s : 'a' { f($2, $0); } ;", "1:13: error: $2 is out of range: 1 symbol comes before this action\n"
                                 "1:17: error: $0 is out of range: 1 symbol comes before this action\n"},
    {"s : 'a' ('b' { f($2); }) ;",
     "1:18: error: $2 is out of range: 1 symbol comes before this action in its group\n"
     "1:9: note: a group numbers its own symbols, and reaches earlier ones by name\n"},
    {"s : t t? error { $$ = $1 + $2 + $3; } ; t : ;",
     "1:18: error: $$: 's' has no type; declare one with %type\n"
     "1:23: error: $1: 't' has no type; declare one with %type\n"
     "1:28: error: $2: 't' has no type; declare one with %type\n"
     "1:33: error: $3: 'error' has no value\n"},
    {"s : 'a'* ('b' | t) { f(); } 'c' { g($1, $2, $3); } ; t : ;",
     "1:41: error: $2: this group has no value; give it a type, as in <type>( ... )\n"
     "1:45: error: $3: a mid-rule action needs a type for its value, as in <type>{ ... }\n"},
    {"%type <int> t\n%%\ns : t 'a' { f($<long>1, $<long>2); } ; t : ;",
     "3:15: error: $<long>1: 't' has <int>, not <long>\n"
     "3:25: error: $<long>2: 'a' has only its text, not <long>\n"},
    {"%type <int> e\n%%\ne : e '+' e { $$ = $e; } | 'n'[number] { f($numbr, $text, $later); } 'x'[later] { "
     "$$ = 0; } ;",
     "3:20: error: $e is ambiguous, since the rule has 'e' more than once; label one, as in e[left]\n"
     "3:44: error: $numbr names no symbol before this action; did you mean 'number'?\n"
     "3:52: error: $text names no symbol before this action; here a token's text is $1.text, with $1.length\n"
     "3:59: error: $later names no symbol before this action\n"},
    {"%token A /a/ { $$ = $1; }\n%skip /b/ { $$ = 0; }\n%%\ns : A ;",
     "1:16: error: 'A' has no type for $$; declare it as %token <type> A\n"
     "1:21: error: $1 means nothing here; a token's action has $$, @$, $text, $length, $string, $context, "
     "$abort and $report\n"
     "2:11: warning: this action never runs, as skipped text has no value; the option keep_skipped keeps "
     "that text [-Wnotation]\n"
     "2:13: error: skipped text has no value\n"},
    {"s : 'a' { @context; } ;", "1:11: error: @context names no symbol before this action\n"},
    {"%type <int> s\n%%\ns : ] { $$ = $1; } ;",
     "3:5: error: this ']' closes nothing; write ']' in quotes for the token\n"},
};

TEST_GRAMMARS(reference_errors, "g.gram", DUMP_NOTHING)
