%{
#include <stdio.h>
int yylex(void);
static void yyerror(const char *message) { puts(message); }
%}
%token DIGIT
%%
line : sum { printf("%d\n", $1); } ;
sum : DIGIT | sum DIGIT { $$ = $1 + $2; } ;
