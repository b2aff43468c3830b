=== a separator stands between items only, and is one symbol or group
--- g.gram
s : '[' 'a'* % ',' ']' | '<' ('a' | 'b')+ % (',' | ';' ';') ','? '>' ;
$ printf '[]\n[a]\n[a,a,a]\n[,]\n[a,]\n[aa]\n<>\n<a;;b,a,>\n<a;b>\n' | both --lines 2> /dev/null | sed 's/"//g'
(s [ ])
(s [ a ])
(s [ a , a , a ])
error
error
error
error
(s < a ; ; b , a , >)
error

=== a separator that derives nothing leaves one item
--- g.gram
s : 'a'* % t '.' ;
t : t ',' ;
$ printf '.\na.\na,a.\n' | both --lines 2> /dev/null
(s ".")
(s "a" ".")
error

=== mistakes in a separated repetition are named
$ for rule in "'a' % ','" "'a'* %" "'a'* % ','[x]" "'a'* % ','?" "'a'* % ',' % ';'" "'a'* %COMMA" "'a'+ % nothing"; do echo "s : $rule ;" > g.gram; gramc check g.gram 2>&1 | head -1; done
g.gram:1:9: error: unexpected % in a rule; write '%' in quotes for the token, or x* % ',' for a separator
g.gram:1:10: error: unexpected % in a rule; write '%' in quotes for the token, or x* % ',' for a separator
g.gram:1:15: error: a repetition's name goes before the '%', as in x*[x] % ','; to name the separator, write it in parentheses with its name
g.gram:1:12: error: a separator is one symbol or group; put parentheses around it, or around the whole repetition
g.gram:1:16: error: unexpected % in a rule; write '%' in quotes for the token, or x* % ',' for a separator
g.gram:1:10: error: unknown directive %COMMA; did you mean %commit? (a blank goes between % and a separator)
g.gram:1:12: error: 'nothing' has no rule and is not a declared token

=== a list has its items' type, whatever that is
--- g.gram
%{
#include <stdio.h>
static int twice(int x) { return 2 * x; }
#define count count
%}
%token <int (*)(int)> F 'f' { $$ = twice; }
%token <const char *const> W 'w' { $$ = "word"; }
%token <char[4]> A 'a' { memcpy($$, "abc", 4); }
%token T /[0-9]+/
%%
s : F+ W* A+ (T+ % ',')*[rows] % ';' (u* | '!' '!')? u*[rest] '.' T+?[last] {
      printf("%d %s %s %d", $F.items[$F.count - 1](21), $W.items[0], $A.items[1], (int)$rest.count);
      for (size_t row = 0; row < $rows.count; row++)
        for (size_t i = 0; i < $rows.items[row].count; i++)
          printf("%c%.*s", i ? ',' : ' ', (int)$rows.items[row].items[i].length, $rows.items[row].items[i].text);
      printf(" %d %d\n", (int)$last.count, $last.items == NULL);
    } ;
u : 'u' ;
$ build -w && printf 'ffwaa1,22;333!!uu.' | ./g --quiet
42 word abc 2 1,22 333 0 1

=== so it has under %union, and behind a header that gramc cannot know
--- g.gram
%{
#include <stdio.h>
#include "other.h"
%}
%union { char *name, letter; struct { int low, high; } range; }
%token <letter> L /[a-z]/ { $$ = *$text; }
%token <range> R /[0-9]-[0-9]/ { $$.low = $text[0] - '0'; $$.high = $text[2] - '0'; }
%%
s : L+ R+ % ',' { printf("%.*s %d\n", (int)$1.count, $1.items, $2.items[1].high); } ;
--- other.h
#define store 1
#define plain 2
#define list 3
$ build && printf 'abc1-2,3-4' | ./g --quiet
abc 4

=== an item may be any part of a %union but a bit-field
--- g.gram
%{
#include <stdio.h>
%}
%union { struct { int x, y; } point; unsigned bit : 1; }
%token <point.y> N /[0-9]/ { $$ = *$text - '0'; }
%destructor { printf("lost %d\n", $$); } N
%%
s : N+ '.' { printf("%d %d\n", $1.items[0], $1.items[1]); } ;
$ build && printf '12.\n34\n' | ./g --lines --quiet 2> /dev/null
1 2
lost 4
lost 3
$ sed -i 's/<point.y>/<bit>/' g.gram; gramc g.gram 2>&1 | head -1
g.gram:8:5: error: <bit> is a bit-field, and C has no array of those

=== the texts in a list outlast a stream's buffer
--- g.gram
%{
#include <stdio.h>
%}
%token W /[0-9]+/
%skip /\s+/
%%
s : (W+ ';')* {
      for (size_t row = 0; row < $1.count; row++)
        for (size_t i = 0; i < $1.items[row].count; i++)
          printf("%.*s\n", (int)$1.items[row].items[i].length, $1.items[row].items[i].text);
    } ;
$ build -w && seq 30000 > want && sed '/00$/s/$/;/' want > in && for chunk in 1 7 100000; do ./g --quiet --chunk=$chunk in | cmp - want && echo same; done
same
same
same

=== a list that is decided late has the same items, and a long one keeps the stack flat
--- g.gram
%{
#include <stdio.h>
%}
%token <int> N /[0-9]/ { $$ = *$text - '0'; }
%%
s : N+ % ',' '=' { printf("set %d of %d\n", $1.items[$1.count - 1], (int)$1.count); }
  | N+ % ',' '!' { printf("call %d of %d\n", $1.items[0], (int)$1.count); }
  | '<' N* % ',' ',' N '>' { printf("%d then %d\n", (int)$2.count, $4); }
  | '(' N+[a] % ',' ')' { printf("a %d\n", (int)$a.count); }
  | '(' N+[b] % ',' ']' { printf("b %d\n", $b.items[1]); } ;
$ for engine in auto earley; do build -w --engine=$engine && printf '1,2,3=\n4,5!\n<1,2,3>\n<,3>\n(1,2)\n(3,4]\n' | ./g --lines --quiet | xargs; done
set 3 of 3 call 4 of 2 2 then 3 0 then 3 a 2 b 4
set 3 of 3 call 4 of 2 2 then 3 0 then 3 a 2 b 4
$ build -w && { repeat 1, 100000; printf 7=; } | ./g --quiet --max-depth=20
set 7 of 100001

=== actions in an item and in a separator see the symbols before the repetition
--- g.gram
%{
#include <stdio.h>
%}
%token <int> N /[0-9]/ { $$ = *$text - '0'; }
%%
s : N[base] ':' <int>(N { $$ = $base + $1; })+[sums] % ('+' N { $base += $2; }) {
      for (size_t i = 0; i < $sums.count; i++)
        printf("%d ", $sums.items[i]);
      printf("%d-%d\n", (int)@sums.first_column, (int)@sums.last_column);
    } ;
$ build && printf '1:1+51+21' | ./g --quiet
2 7 9 3-10

=== an item that no action takes is destroyed with its own location
--- g.gram
%{
#include <stdio.h>
%}
%token <int> N /[0-9]/ { $$ = *$text - '0'; }
%destructor { printf("%d at %d\n", $$, (int)@$.first_column); } N
%%
s : N+ % ',' '.' { printf("%d taken\n", (int)$1.count); } ;
$ build && printf '4,5.\n6,7\n' | ./g --lines --quiet 2> /dev/null
2 taken
7 at 3
6 at 1

=== no failed allocation loses an item of a long list, or of a list of lists
--- rules
%destructor { destroy($$); } <int>
part : (A+ % B ';')* {
         for (size_t row = 0; row < $1.count; row++)
           for (size_t i = 0; i < $1.items[row].count; i++)
             take(peek($1.items[row].items[i]));
       } ;
$ { grep -v '^part' "$TOP/tests/programs/owners.gram"; cat rules; } > g.gram; gramc -w g.gram -o owners.c && cc $CHECKED -I. owners.c "$TOP/tests/programs/owners_driver.c" -o g
$ for line in 1 2 3 4; do repeat ab 140; printf 'a;'; repeat 'a;aba;' 40; echo; repeat ab 70; echo; done | ./g
balanced
