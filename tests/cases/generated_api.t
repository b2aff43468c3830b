=== a %union gives each start symbol a result, and each pushed token a function, where the member has a plain type
--- g.gram
%union {
  int count, *where; /* a comment; with a semicolon */
  // and another
  char letters[4];
  struct { int x, y; } point;
  const char *word;
}
%token <count> N /[0-9]/ { $$ = $text[0] - '0'; }
%token <where> WHERE
%token <letters> LETTERS
%token <point> POINT
%type <count> sum
%type <word> size
%start sum size
%%
sum : N | sum N { $$ = $1 + $2; } | WHERE { $$ = *$1; } | LETTERS POINT { $$ = 0; } ;
size : sum[total] { $$ = $total > 9 && @total.length > 1 ? "large" : "small"; } ;
--- main.c
#include "g.h"
int main(void) {
  int seven = 7;
  g_parser *parser = g_new(NULL);
  g_push_token_WHERE(parser, "w", 1, &seven);
  if (g_finish(parser) == G_OK)
    printf("%d\n", g_result_sum(parser));
  if (g_set_start(parser, G_RULE_size) && g_parse(parser, "56", 2) == G_OK)
    puts(g_result_size(parser));
  g_free(parser);
}
$ gramc -w g.gram && cc $STRICT g.c main.c && ./a.out; grep -o 'g_push_token_[A-Z]*\|g_result[a-z_]*' g.h | xargs
7
large
g_result g_result_sum g_result_size g_push_token_WHERE

=== constants have names of C, and no two the same
--- g.gram
%token PLUS
%%
s : '+' PLUS "é" "a-b" ;
$ gramc g.gram; grep -o 'G_TOKEN_[A-Z0-9_]*' g.h | tail -4 | sed 's/_[0-9]$/_N/' | sort | xargs
G_TOKEN_A_MINUS_B G_TOKEN_PLUS G_TOKEN_PLUS_N G_TOKEN_XC3_XA9

=== the options of --main, on a parser with a %soft keyword and a grammar's path that needs quoting
--- g.gram
%token NAME /[a-z]+/
%skip /\s+/
%soft "let"
%start s pair
%%
s : "let" NAME ;
pair : '(' NAME NAME ')' { (void)$2; } ;
$ mv g.gram 'a"b\??(.gram'; gramc --main 'a"b\??(.gram' -o g.c && cc $STRICT g.c -o g && printf 'let let\rlet x\r\n' | ./g --lines --chunk=2
(s "let" "let")
(s "let" "x")
$ printf '(let a)' > -in; ./g --start=pair --keep-skipped -- -in
(pair "(" "let" " " "a" ")")
$ for words in --start=none --chunk=0 --max-depth=1x --print=dot missing; do ./g $words 2>&1 < /dev/null; echo $?; done
./g: error: 'none' is not a start symbol; name it in %start
2
./g: error: cannot use the option '--chunk=0'; try --help
2
./g: error: cannot use the option '--max-depth=1x'; try --help
2
./g: error: cannot use the option '--print=dot'; try --help
2
./g: error: cannot read 'missing': No such file or directory
2
$ echo 'let a' | ./g 2>&1 > /dev/full; echo $?; ./g --help | head -1
./g: error: cannot write the results
2
Usage: ./g [OPTION]... [FILE]...
