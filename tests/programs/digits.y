%{
#include <stdio.h>
static int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token DIGIT
%%
line : sum { printf("%d\n", $1); } ;
sum : DIGIT | sum DIGIT { $$ = $1 + $2; } ;
%%
static int yylex(void) { return ++yylval > 3 ? 0 : DIGIT; }
