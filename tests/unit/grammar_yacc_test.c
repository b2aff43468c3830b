/* Reading Bison files. */
#include "tests/unit/grammar_dump.h"

static const GrammarCase yacc_rules[] = {
    {"%token PLUS \"+\" NUM\n%expect 3\n%%\ne : e \"+\" e | e '+' e | \"lone\" | NUM [n] { $$ = $n; } "
     ";;\n%token LATE;\nf : LATE { $$ = $0 + $-1; } e { $$ = $2; }\n%%\nint x;",
     "1 e : e PLUS e\n"
     "2 e : e '+' e\n"
     "3 e : \"lone\"\n"
     "4 e : NUM { [result] = [3.0]; }\n"
     "5 f : LATE {...} e { [result] = [4.1]; }\n"
     "5 {...} : { [result] = [4.-1] + [4.-2]; }\n"},
    {"%union { int i; }\n%token <i> N\n%%\ns : N { $<i>$ = $<i>0; } N { f($<i>2, $1, @0); }",
     "1 s : N {...} N { f([0.1 as i], [0.0], [@0.-1]); }\n"
     "1 {...} : { [result as i] = [0.-1 as i]; }\n"},
    {"%left '+'\n%no-default-prec\n%%\ne : e '+' e | e '+' %prec '+' | 'a' %prec NEW %expect 1 ;",
     "1 e : e '+' e\n"
     "2 e : e '+' %1L\n"
     "3 e : 'a'\n"},
    {"#line 7 \"g.in\"\n%token END 0\n%nterm nothing\n%%\ns : END YYEOF YYerror nothing ;",
     "1 s : $end $end error nothing\n"},
};

TEST_GRAMMARS(yacc_rules, "g.y", DUMP_RULES)

static const GrammarCase yacc_symbols[] = {
    {"%token <int> NUM _(\"number\") <a<b>> V\n%token '+' \"plus\"\n%type <p->q> s\n%%\ns : NUM { $$ = 0; } "
     ";",
     "NUM shown as number <int>\n"
     "V <a<b>>\n"
     "'+' shown as plus\n"
     "s <p->q> start 0\n"},
    {"%token A\n%destructor { free($$); } <>\n%%\ns : A { $$ = 1; } A { f(); } A ;",
     "A { free([result]); }\n"
     "s start 0 { free([result]); }\n"
     "{...} at 0.1 { free([result]); }\n"
     "{...} at 0.3\n"},
};

TEST_GRAMMARS(yacc_symbols, "g.y", DUMP_SYMBOLS)

static const GrammarCase yacc_settings[] = {
    {"%token A B 300 \"b\" END 0 \"end\", C\n%left '+' D 0x200\n%%\ns : A '\\n' YYUNDEF ;",
     "END=0 error=256 A=514 B=300 C=515 '+'=43 D=512 '\\n'=10 YYUNDEF=513\n"},
    {"%define api.pure full\n%define api.prefix {calc }\n%define api.header.include "
     "\"p.h\"\n%pure_parser\n%error-verbose\n%debug\n%name-prefix=\"p\"\n%defines\n%require \"3.0\"\n%%\ns : "
     ";",
     "$end=0 error=256 api.pure=full api.prefix=calc api.header.include=p.h parse.error=verbose parse.trace= "
     "header= prefix=p\n"},
    {"%param {int *a} {int b}\n%lex-param {int c}\n%parse-param {int d}\n%initial-action { @$.x = 0; "
     "}\n%union value { int i; }\n%token <i> N\n%printer { put($$); } <i>\n%%\ns : N ;",
     "$end=0 error=256 N=258 print{ put([result]); } lex{int *a} lex{int b} lex{int c} parse{int *a} "
     "parse{int b} parse{int d} initial{ [@result].x = 0; } locations=yes union=value\n"},
    {"%code pre-printer {a}\n%code post-printer {b}\n%%\ns : ;", "$end=0 error=256 before{a} after{b}\n"},
    {"%glr-parser\n%skeleton \"glr.c\"\n%%\ns : 'a' %dprec 1 %merge <pick> | %?{ ok } 'b' ;",
     "$end=0 error=256 'a'=97 'b'=98 skeleton=glr.c glr=%glr-parser glr=%dprec glr=%merge glr=%?\n"},
};

TEST_GRAMMARS(yacc_settings, "g.y", DUMP_YACC)

static const GrammarCase yacc_errors[] = {
    {"%token A 300 B 300\n%token A 301\n%token C { f(); }\n%%\ns : 'ab' ;",
     "1:14: error: 'B' has the number 300, and so has 'A'\n"
     "2:10: error: 'A' already has the number 300\n"
     "3:10: error: a token of a Bison file has no action\n"
     "5:5: error: a character token of a Bison file is one byte, and not NUL\n"},
    {"%skip \" \"\n%define x 1\n%define x 2\n%%\ns : ;",
     "1:1: error: %skip belongs in a .gram file, not in a Bison file\n"
     "3:9: error: x is defined twice\n"
     "2:9: note: the other is here\n"},
    {"%token A \"a\" B \"a\"\n%type <int> unused\n%%\ns : A { $$ = $0; } ;",
     "1:16: warning: this is already the alias of 'A' [-Wnotation]\n"
     "2:13: warning: 'unused' has a type, but no rule, and is not a declared token [-Wunreachable]\n"},
    {"%token A 2147483647 B\n%%\ns : ;", "1:1: error: the numbers of the tokens run past 2147483647\n"},
    {"%union { int n; }\n%%\ns : { $0; } ;",
     "3:7: error: $0 lies before the rule, so it needs a type: $<type>0\n"},
};

TEST_GRAMMARS(yacc_errors, "g.y", DUMP_NOTHING)
