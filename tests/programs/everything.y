/* It brings in each part of yacc's interface and of its runtime, and its own code has no plain names. */
%define api.pure full
%define api.push-pull both
%define parse.error detailed
%define parse.trace
%locations
%code {
static int yylex(YYSTYPE *yyvalue, YYLTYPE *yyplace) { static int yyread; (void)yyvalue, (void)yyplace; return "!!!!;"[yyread++]; }
static void yyerror(YYLTYPE *yyplace, const char *yywords) { (void)yyplace, (void)yywords; }
}
%destructor { (void)$$; } <>
%printer { (void)yyo; } <>
%%
yyfile : %empty | yyfile yyeven ';' | yyfile error ';' ;
yyeven : '!' yyeven '!' | '!' '!' ;
%%
int main(void) { return yyparse(); }
