=== literals that ignore case are one token only where they match the same text
--- g.gram
s : "straße"i | "STRASSE"i | "É"i "é"i ;
--- bytes.gram
%encoding bytes
%%
s : "é"i | "É"i | "x"i "X"i ;
$ printf 'Straße\nStrasse\néÉ\n' | gramc parse g.gram --lines --print=reductions 2>&1
1
2
3
$ printf 'é\nÉ\nXx\n' | gramc parse bytes.gram --lines --print=reductions 2>&1
1
2
3

=== actions in a repetition reach earlier values, also where every symbol has a slot
--- g.gram
%{
#include <stdio.h>
%}
%token <unsigned   int> N /[0-9]/ { $$ = (unsigned)($text[0] - '0'); }
%type <unsigned int> s
%%
s : N[total] ('+' N[next] { $total += $next; })* ('*' N[by] { $total *= $by; })+ { printf("%u %d\n", $total, (int)@2.length); } ;
$ build; for text in '1+2+3*2' '4*2*3'; do printf "$text" | ./g --quiet; done
12 4
24 0

=== a type must be a member of %union, if there is one
--- g.gram
%union { long number, *list; char name[4]; }
%type <number> s
%type <name> t
%type <num> u
%%
s : t u { $$ = 1; } ; t : 'a' { *$$ = 0; } ; u : 'b' { $$ = 1; } ;
$ gramc check g.gram 2>&1 | grep ': '
g.gram:4:7: warning: %union has no member 'num' [-Wtype]
g.gram: LL(1)

=== a file with no rules of its own starts with the first that it includes
--- g.gram
%name "pair"
%include "rules.gram"
--- rules.gram
%%
pair : item item ; item : '\U0001F600' ;
$ printf '😀😀' | gramc parse g.gram
(pair (item "😀") (item "😀"))

=== the result has the C type of its member of %union
--- g.gram
%union {
  int count, *many; /* words */
  const char *first, *word;
}
%start s t
%type <word> s
%type <count> t
%%
s : 'a' t { $$ = $2 == 7 ? "seven" : "other"; } ;
t : 'b' { $$ = 7; } ;
--- use.c
#include "g.h"
#include <stdio.h>
int main(void) {
  int (*count)(const g_parser *) = g_result_t;
  const char *(*word)(const g_parser *) = g_result_s;
  g_parser *parser = g_new(NULL);
  if (count && g_parse(parser, "ab", 2) == G_OK)
    puts(word(parser));
  g_free(parser);
  return 0;
}
$ gramc g.gram && cc $STRICT g.c use.c && ./a.out
seven
