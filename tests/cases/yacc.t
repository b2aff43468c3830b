=== file names, prefixes and the header
--- g.y
%token A B 300
%%
s : A B ;
$ gramc -y g.y && ls y.*; gramc -y -dv -b one g.y && ls one.*; gramc -y -d -o two.c g.y && ls two.*; gramc g.y && ls g.tab.*
y.tab.c
one.output
one.tab.c
one.tab.h
two.c
two.h
g.tab.c
g.tab.h
$ grep 'define [AB] ' two.h; grep -c 'define [AB] ' g.tab.h; grep -c '^#line' <(gramc -y -l g.y -o -)
#define A 302
#define B 300
0
0
$ gramc -y -t -p zz g.y && cc -w -c y.tab.c && nm -g --defined-only y.tab.o | cut -d' ' -f3 | xargs
zzchar zzdebug zzlval zznerrs zzparse
$ echo "s : 'a' ;" > g.gram; gramc -d g.gram 2>&1; echo $?
gramc: error: -d, -b, -p, -t and -v are for Bison files: those named .y, or any under -y
2

=== what cannot be honoured is an error that names it, and nothing is written
--- g.y
%skeleton "lalr1.cc"
%define api.value.type variant
%define api.namespace {n}
%%
s : 'a' %merge <pick> | 'b' { YYBACKUP('a', 0); } | 'c'* ;
$ gramc -y g.y 2>&1 | grep -o 'error: .*'; ls
error: gramc cannot honour '%skeleton "lalr1.cc"'; it writes C, with the interface of "yacc.c"
error: gramc cannot honour '%define api.value.type variant'; it takes union-directive|union
error: gramc cannot honour '%define api.namespace'
error: gramc cannot honour %merge; of several trees it takes the one that yacc would
error: gramc cannot honour YYBACKUP in a parser with yacc's interface
error: yacc's interface has no EBNF; write a rule for this
g.y

=== old code: macros with plain names, a pointer as YYSTYPE, $0, return, re-entry and YYMAXDEPTH
--- g.y
%{
#include <stdio.h>
#define YYSTYPE char *
#define YYMAXDEPTH 20
#define state 1
#define parser(x) 2
#define count (
typedef int bool;
static const char *input;
static int yylex(void);
static int parse(const char *text);
static void yyerror(const char *message) { puts(message); }
%}
%token kind next
%%
s : type type names | '(' s | 'r' { return 7; } | 'n' { printf("inner %d\n", parse("tti")); } | 'm' { YYNOMEM; } ;
type : 't' { $$ = "int"; } | 'u' { $$ = "long"; } ;
names : name | names name { YYACCEPT; } ;
name : 'i' { printf("%s %s\n", $-1, $0); $$ = "name"; } ;
%%
static int yylex(void) { return *input ? *input++ : 0; }
static int parse(const char *text) {
  const char *outer = input;
  int result;
  input = text;
  result = yyparse();
  input = outer;
  return result;
}
int main(int argc, char **argv) {
  while (--argc)
    printf("=> %d\n", parse(*++argv));
  return 0;
}
$ gramc -y g.y && cc $CHECKED y.tab.c && ./a.out utii? r n m '((((((((((((((((((((r' t?
long int
int name
=> 0
=> 7
int int
inner 0
=> 0
memory exhausted
=> 2
memory exhausted
=> 2
syntax error
=> 1

=== a pure parser that reads ahead keeps each token's value and location, and destroys each once
--- g.y
%code top {
#include <stdio.h>
#include <stdlib.h>
}
%code { static int my_lex(MY_STYPE *value, MY_LTYPE *at, const char **input);
        static void my_error(MY_LTYPE *at, const char **input, const char *message); }
%define api.pure full
%define api.prefix {my_}
%define api.value.type union
%define parse.error detailed
%param {const char **input /* moves on */}
%initial-action { @$.last_column = 10; }
%token <char *> NAME "name"
%type <int> left right
%destructor { printf("~%c ", *$$); free($$); } <char *>
%%
s : left '<' { puts("left"); } | right '>' { printf("right %d\n", $1); } | 'q' left { YYABORT; } '<' ;
left : %empty { $$ = 0; } | left NAME { $$ = 0; free($2); } ;
right : %empty { $$ = 0; } | right NAME { printf("%c@%d ", *$2, @2.first_column); $$ = $1 + 1; free($2); } ;
%%
static int my_lex(MY_STYPE *value, MY_LTYPE *at, const char **input) {
  const char byte = *(*input)++;
  at->first_column = at->last_column++;
  if (byte < 'a' || byte > 'p')
    return byte;
  *(value->NAME = malloc(1)) = byte;
  return NAME;
}
static void my_error(MY_LTYPE *at, const char **input, const char *message) {
  printf("%d: %s before '%s'\n", at->first_column, message, *input);
}
int main(int argc, const char **argv) {
  while (--argc)
    my_parse(++argv);
  return 0;
}
$ gramc -y g.y 2>&1 | grep -o 'warning: .*\|note: .*'
warning: actions such as this can run later than under Bison, which matters if they steer yylex [-Wlate-action]
note: in 's' at NAME, the parser reads on until one way is left
$ cc $CHECKED y.tab.c && ./a.out 'abc>' "$(repeat a 2000)<" '<b?' '>>.'
a@10 b@11 c@12 right 3
left
left
11: syntax error, unexpected name, expecting end of file before '?'
~b right 0
11: syntax error, unexpected '>', expecting end of file before '.'

=== -Wlate-action names the delay, and is silent where no action waits
--- peek.y
%%
s : a 'x' 'y' | 'x' 'z' ;
a : { act(); } ;
--- empty.y
%%
s : 'k' p | 'k' q ;
p : a 'x' ;
q : a 'y' ;
a : { act(); } ;
$ for g in peek empty; do gramc -y $g.y 2>&1 | grep -o 'note: .*'; sed 's/{.*}//' $g.y | gramc -y - 2>&1; done
note: in 's' at 'x', the parser reads up to two more tokens
$ gramc -y -v -w peek.y && tail -1 y.output; gramc -y -Werror=late-action peek.y 2> /dev/null; echo $?
  in 's' at 'x', the parser reads up to two more tokens; an action behind that is on line 3
1

=== a push parser, with custom messages and a trace
--- g.y
%code top {
#include <stdio.h>
}
%code { static void yyerror(const char *message) { puts(message); } }
%define api.pure
%define api.push-pull push
%define parse.error custom
%define parse.trace
%code {
#define _(name) (*(name) == 'n' ? "Zahl" : (name))
}
%token N _("number")
%printer { fprintf(yyo, "%d", $$); } N
%nonassoc '<'
%left '+'
%%
lines : %empty | lines e ';' { printf("= %d\n", $2); } | lines error ';' { printf("%d\n", YYRECOVERING()); yyerrok; } ;
e : N | e '+' e { $$ = $1 + $3; } | e '<' e { $$ = $1 < $3; } ;
%%
static int yyreport_syntax_error(const yypcontext_t *context) {
  return !printf("no %s\n", yysymbol_name(yypcontext_token(context)));
}
int main(int argc, char **argv) {
  yypstate *state = yypstate_new();
  yysymbol_kind_t expected[YYNTOKENS];
  int status = YYPUSH_MORE;
  yydebug = argc > 2;
  for (const char *at = argv[1]; status == YYPUSH_MORE; at++) {
    const int value = *at - '0';
    for (int i = 0; *at == '?' && i < yypstate_expected_tokens(state, expected, YYNTOKENS); i++)
      puts(yysymbol_name(expected[i]));
    if (*at != '?')
      status = yypush_parse(state, value >= 0 && value <= 9 ? N : *at, &value);
  }
  printf("=> %d, %d\n", status, state->yynerrs);
  yypstate_delete(state);
  return 0;
}
$ gramc g.y && cc $CHECKED g.tab.c && ./a.out '1+2;1<2<3;45;?6;'
= 3
no '<'
1
no Zahl
1
end of file
Zahl
= 6
=> 0, 2
$ ./a.out '7;' trace 2>&1 | grep 'Shifting\|\$1 = token'
Shifting token Zahl (7)
   $1 = token Zahl (7)
Shifting token ';' ()
Shifting token end of file ()

=== on random grammars with error rules, a parser does what Bison's does
needs: bison
$ python3 "$TOP/tests/like-bison" gramc 1 5
5 of 5 grammars agree

=== a %union, a header that the parser includes, raw tokens, a type for locations, and both push and pull
--- g.y
%define api.header.include {"g.tab.h"}
%define api.token.raw
%define api.push-pull both
%define api.location.type {Span}
%locations
%code requires { typedef struct { int first_line, first_column, last_line, last_column; } Span; }
%union { int number; }
%code {
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
}
%token <number> N
%type <number> sum
%%
all : sum { printf("%d to column %d\n", $1, @1.last_column); } ;
sum : N | sum N { $$ = $1 + $<number>2; } ;
%%
int yylex(void) {
  yylval.number = ++yylloc.last_column;
  return yylval.number <= 3 ? N : YYEOF;
}
int main(void) {
  printf("N is %d\n", N);
  return yyparse();
}
$ gramc g.y && cc $STRICT g.tab.c && ./a.out; grep -c '^#include "g.tab.h"\|^enum yytokentype' g.tab.c
N is 3
6 to column 3
1

=== settings that make no parser are each refused by name
$ for line in '%define api.prefix {1x}' '%name-prefix "a-b"' '%parse-param {*}' '%language "java"' '%define api.token.raw' '%start s t' '%union {int i;} %define api.value.type {int}'; do printf '%s\n' "$line" '%%' "s : 'a' t ; t : ;" > g.y; gramc -y g.y 2>&1 | grep -o 'error: .*'; done; ls
error: api.prefix must be the start of an identifier of C
error: the name prefix must be the start of an identifier of C
error: this parameter has no name
error: gramc cannot honour '%language "java"'; it writes C
error: api.token.raw leaves no number for a character token
error: yyparse has one start symbol, and %start names this as a second
error: this and %union cannot both give the type of values
g.y
