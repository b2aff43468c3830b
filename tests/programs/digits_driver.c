/* Adds up three digits with the parser of digits.y. */
#include "digits.h"

int yylex(void);

int yylex(void) {
  return ++yylval > 3 ? 0 : DIGIT;
}

int main(void) {
  return yyparse();
}
