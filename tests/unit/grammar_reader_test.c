/* What the reader makes of a sound grammar. */
#include "tests/unit/grammar_dump.h"

static const GrammarCase rules[] = {
    {"s : a 'x' | ; a : %empty | ε | \"x\" s", "1 s : a 'x'\n"
                                               "2 s :\n"
                                               "3 a :\n"
                                               "4 a :\n"
                                               "5 a : 'x' s\n"},
    {"s : 'a'\n  | 'b'\nt : s ; | 'c' ;\ns : t", "1 s : 'a'\n"
                                                 "2 s : 'b'\n"
                                                 "3 t : s\n"
                                                 "4 t : 'c'\n"
                                                 "5 s : t\n"},
    {"s : 'a'? 'b'* 'c'+ ('d' | 'e' 'f') ;", "1 s : 'a'? 'b'* 'c'+ ('d' | 'e' 'f')\n"
                                             "1 'a'? : 'a'\n"
                                             "1 'a'? :\n"
                                             "1 'b'* : 'b' 'b'*\n"
                                             "1 'b'* :\n"
                                             "1 'c'+ : 'c' 'c'*\n"
                                             "1 'c'* : 'c' 'c'*\n"
                                             "1 'c'* :\n"
                                             "1 ('d' | 'e' 'f') : 'd'\n"
                                             "1 ('d' | 'e' 'f') : 'e' 'f'\n"},
    {"s : ('a' ('b' | )+)* ;", "1 s : ('a' ('b' | %empty)+)*\n"
                               "1 ('a' ('b' | %empty)+)* : ('a' ('b' | %empty)+) ('a' ('b' | %empty)+)*\n"
                               "1 ('a' ('b' | %empty)+)* :\n"
                               "1 ('a' ('b' | %empty)+) : 'a' ('b' | %empty)+\n"
                               "1 ('b' | %empty)+ : ('b' | %empty) ('b' | %empty)*\n"
                               "1 ('b' | %empty) : 'b'\n"
                               "1 ('b' | %empty) :\n"
                               "1 ('b' | %empty)* : ('b' | %empty) ('b' | %empty)*\n"
                               "1 ('b' | %empty)* :\n"},
    {"%left '+' '-'\n%right '^'\n%nonassoc '<'\n%precedence NEG\n%%\ne : e '+' e | e '^' e | e '<' e | '-' e "
     "%prec NEG | '-' e ')' ;",
     "1 e : e '+' e %1L\n"
     "2 e : e '^' e %2R\n"
     "3 e : e '<' e %3N\n"
     "4 e : '-' e %4-\n"
     "5 e : '-' e ')'\n"},
    {"%token ID\n%%\ns : ID !'(' !ID { go(); } | ('a' !'b' | 'c') ;", "1 s : ID !'(' !ID { go(); }\n"
                                                                      "2 s : ('a' | 'c')\n"
                                                                      "2 ('a' | 'c') : 'a' !'b'\n"
                                                                      "2 ('a' | 'c') : 'c'\n"},
    {"s : '\\n' \"\\x41\\101\\u00e9\\u{1F600}\" '\\'' \"'\" '\"' '\\\\' '\\0' \"If\"i \"iF\"i 'if' \"a\"is ; "
     "is : ;",
     "1 s : '\\n' 'AAé😀' '\\'' '\\'' '\"' '\\\\' '\\x00' 'If'i 'If'i 'if' 'a' is\n"
     "2 is :\n"},
    {"%token PLUS \"+\"\n%%\ns : '+' PLUS error ;", "1 s : PLUS PLUS error\n"},
    {"s : ('aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' 'cccccccccccccccccccc')? ;",
     "1 s : ('aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' ...)?\n"
     "1 ('aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' ...)? : ('aaaaaaaaaaaaaaaaaaaa' "
     "'bbbbbbbbbbbbbbbbbbbb' ...)\n"
     "1 ('aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' ...)? :\n"
     "1 ('aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' ...) : 'aaaaaaaaaaaaaaaaaaaa' 'bbbbbbbbbbbbbbbbbbbb' "
     "'cccccccccccccccccccc'\n"},
};

TEST_GRAMMARS(rules, "g.gram", DUMP_RULES)

static const GrammarCase actions[] = {
    {"%type <int> s\n%%\ns : 'a' s { $$ = $2; f(@1, @$, \"$1 }\", '}'); /* $9 } */ } ;",
     "1 s : 'a' s { [result] = [0.1]; f([@0.0], [@result], \"$1 }\", '}'); /* $9 } */ }\n"},
    {"%type <int> sum term\n%%\nsum : term[total] ('+' term[t] { $total += $t + $2; })* { $sum = $[total]; } "
     "; term : ;",
     "1 sum : term ('+' term)* { [result] = [0.0]; }\n"
     "2 term :\n"
     "1 ('+' term)* : ('+' term) ('+' term)*\n"
     "1 ('+' term)* :\n"
     "1 ('+' term) : '+' term { [0.0] += [4.1] + [4.1]; }\n"},
    {"%type <int> a-b\n%%\ns[out] : a-b 'x'[x]? { f($[a-b], $x.length, @out); } ; a-b : ;",
     "1 s : a-b 'x'? { f([0.0], [0.1].length, [@result]); }\n"
     "2 a-b :\n"
     "1 'x'? : 'x'\n"
     "1 'x'? :\n"},
    {"s : 'a' <int>{ $$ = $1.length; }[n] 'b' { g($n); } { h($<int>2); } ;",
     "1 s : 'a' {...} 'b' {...} { h([0.1 as int]); }\n"
     "1 {...} : { [result] = [0.0].length; }\n"
     "1 {...} : { g([0.1]); }\n"},
    {"s : context { f($context); } | 'a' { f($context); $abort; } ; %type <int> context; context : ;",
     "1 s : context { f([0.0]); }\n"
     "2 s : 'a' { f([context]); [abort]; }\n"
     "3 context :\n"},
    {"%type <int> x\n%%\ns : x ((x { f($x); })+ 'a' { f($x); } 'b')? ; x : ;",
     "1 s : x ((x)+ 'a' {...} 'b')?\n"
     "2 x :\n"
     "1 ((x)+ 'a' {...} 'b')? : ((x)+ 'a' {...} 'b')\n"
     "1 ((x)+ 'a' {...} 'b')? :\n"
     "1 ((x)+ 'a' {...} 'b') : (x)+ 'a' {...} 'b'\n"
     "1 (x)+ : (x) (x)*\n"
     "1 (x) : x { f([6.0]); }\n"
     "1 (x)* : (x) (x)*\n"
     "1 (x)* :\n"
     "1 {...} : { f([0.0]); }\n"},
};

TEST_GRAMMARS(actions, "g.gram", DUMP_RULES)

static const GrammarCase symbols[] = {
    {"%token NUM \"number\" /[0-9]+/\n%token IF \"if\"\n%left LOW\n%start b a b\n%%\na : NUM IF \"do\"i ; b "
     ": a ;",
     "NUM shown as number <text>\n"
     "IF shown as 'if' <text>\n"
     "LOW <text>\n"
     "'do'i shown as 'do' <text>\n"
     "a start 1\n"
     "b start 0\n"},
    {"%token <char*> A\n%token <char *> B\n%%\ns : A? (A | B 'x') (A | 'x') 'x'? A* <long>(A { $$ = 1; }) "
     "('x' { $<int>$ = 1; }) ;",
     "A <char*>\n"
     "B <char*>\n"
     "'x' <text>\n"
     "s start 0\n"
     "A? <char*> at 0.0\n"
     "(A | B 'x') <char*> at 0.1\n"
     "(A | 'x') at 0.2\n"
     "'x'? <text> at 0.3\n"
     "A* at 0.4\n"
     "(A) <long> at 0.5\n"
     "('x') <int> at 0.6\n"},
    {"%token <char *> A B\n%token <int> N\n%token T\n%destructor { a($$); } A\n%destructor { free($$); } "
     "<char *>\n%destructor { any($$); } <*>\n%destructor { text($$, $context); } <>\n%%\ns : A? (A | B) N T "
     "<char *>{ $$ = 0; } (B { free($1); }) (A { see($1); })[kept] { free($kept); } ;",
     "A <char *> { a([result]); }\n"
     "B <char *> { free([result]); }\n"
     "N <int> { any([result]); }\n"
     "T <text> { text([result], [context]); }\n"
     "s start 0\n"
     "A? <char *> at 0.0 { a([result]); }\n"
     "(A | B) <char *> at 0.1 { free([result]); }\n"
     "{...} <char *> at 0.4 { free([result]); }\n"
     "(B) <char *> at 0.5\n"
     "(A) <char *> at 0.6 { a([result]); }\n"},
    {"%type <int> <whole number>\n%token <int> D\n%start <whole number>\n%%\n<s> ::= D\n<whole number> ::= D "
     "<int>{ $$ = 1; } <s>",
     "D <int>\n"
     "s\n"
     "whole number <int> start 0\n"
     "{...} <int> at 1.1\n"},
};

TEST_GRAMMARS(symbols, "g.gram", DUMP_SYMBOLS)

static const GrammarCase lexemes[] = {
    {"%token N /a/\n%token N /[/][[:digit:]/]\\//i\n%skip / +/ \"\\t\"\n%token EXTERNAL\n%left '+'\n%%\ns : "
     "'x' N ;",
     "N = pattern in main\n"
     "N = pattern in main\n"
     "skip = pattern in main\n"
     "skip = \t in main\n"
     "'+' = + in main\n"
     "'x' = x in main\n"},
    {"%token R /r(#*)\"/ %until \"\\\"\\1!\"\n%skip /\\/\\*/ %until \"*/\"\n%soft \"as\"\n%%\ns : R \"as\" "
     "\"use\"i ;",
     "R = pattern in main, until \"<group>!\n"
     "skip = pattern in main, until */\n"
     "'as' = as soft in main\n"
     "'use'i = use blind in main\n"},
    {"%token <int> N /[0-9]+/ { $$ = f($text, $length, $string, $context, @$); $abort; }\n%%\ns : N ;",
     "N = pattern in main { [result] = f([text], [length], [string], [context], [@result]); [abort]; }\n"},
    {"%mode string\n%token OPEN '\"' %push string\n%token CLOSE '\"' %in string %pop\n%token \"${\" %in "
     "string %push main\n%token \"}\" %pop\n%skip /\\n/ %in main string\n%%\ns : OPEN \"${\" s \"}\" CLOSE | "
     "'x' ;",
     "OPEN = \" in main, push string\n"
     "CLOSE = \" in string, pop\n"
     "'${' = ${ in string, push main\n"
     "'}' = } in main, pop\n"
     "skip = pattern in main string\n"
     "'x' = x in main\n"},
    {"%encoding bytes\n%%\ns : 'é' ;", "'é' = é in main\n"},
};

TEST_GRAMMARS(lexemes, "g.gram", DUMP_LEXEMES)
