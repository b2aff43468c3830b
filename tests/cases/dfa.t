=== an automaton takes ambiguous blanks, wide characters and nesting, and leaves errors to the machine
--- g.gram
%characters
%ordered
%start text word
%%
text : gap item gap ;
item : word | gap '[' gap (item (gap ',' gap item)*)? gap ']' gap ;
word : (/[a-zé€]/+)+ ;
gap  : /[ \n]/* ;
$ CHECKED=${CHECKED/,undefined} build -w
$ printf '[ é€a, [] ]' | both
(text (gap) (item (gap) "[" (gap " ") (item (word "é€a")) (gap) "," (gap " ") (item (gap) "[" (gap) (gap) "]" (gap " ")) (gap) "]" (gap)) (gap))
$ printf '\357\273\277é€' | both --chunk=1 --start=word
(word "é€")
$ printf 'é\n[[a]]\n[[a]\n[a]]\nñ\n\303\n\n' | ./g --lines --quiet 2>&1 | grep -o '^<stdin>:[0-9:]*' | uniq | cut -d: -f2 | uniq | xargs
3 4 5 6 7
$ { printf '[é'; repeat ' ' 50000; repeat ',[a' 5000; repeat 'a' 20000; repeat '] ' 5001; } > long
$ for mode in --quiet --chunk=7 '--quiet --chunk=7'; do ./g $mode --stats long 2>&1 >/dev/null | cut -d' ' -f1,2; done | uniq
tokens=95004 earley_tokens=0
$ gramc parse g.gram --quiet --stats long 2>&1 | cut -d' ' -f1,2
tokens=95004 earley_tokens=0
$ ./g --quiet --max-depth=1000 <(repeat '[' 2000; repeat ']' 2000) 2>&1 | grep -c max_depth
1
$ { printf '[[a],\n[b],\n['; repeat ' ' 50000; printf 'c'; } | ./g 2>&1 | head -1 | cut -d, -f1
<stdin>:3:50003: error: unexpected end of input; expected ']' (to close '[' on line 3)
$ printf '[ a ]' | gramc parse g.gram --engine=earley --quiet --stats 2>&1 | cut -d' ' -f1,2
tokens=5 earley_tokens=5

=== actions run from an automaton's trace as they do from the machine, which has the input that is fed
--- g.gram
%characters
%ordered
%{
#include "own.h"
%}
%type <int> list item sum
%destructor { printf("~%d ", $$); } item
%%
top  : list { printf("=%d\n", $1); } ;
list : item ',' list { $$ = $1 + $3; }
     | gap word gap '!' { $$ = 1000; }
     | item ;
item : gap /[a-z]/+[letters] gap { $$ = (int)$letters.count; printf("%d@%d ", $$, (int)@2.offset); if ($$ == 5) $abort; }
     | gap '(' <int>{ $$ = 7; } item*[all] % ';' gap ')' { $$ = $3 + (int)$all.count; }
     | gap "é"*2..3[twice] item? { $$ = (int)$twice.count; }
     | sum ;
sum  : sum '+' (/[0-9]/[digit] { printf("%.*s ", (int)$digit.length, $digit.text); })* { $$ = $1 + 1; }
     | /[0-9]/ { $$ = 0; } ;
word : /[a-z]/+ ;
gap  : ' '* ;
--- own.h
#include <stdio.h>
#define threads )
$ build -w && { printf ' ab , c,(éé'; repeat ' ' 100; printf ')'; } > in
$ ./g --quiet --stats in 2> stats; cut -d' ' -f2 stats
2@1 1@6 =11
earley_tokens=0
$ cat in | ./g --quiet --stats 2> stats; grep -c 'earley_tokens=[1-9]' stats
2@1 1@6 =11
1
$ gramc sample g.gram --count=200 --seed=1 --max-length=30 > in; printf 'a,bcdef,g\nab,(c;d),,\n' >> in
$ ./g --lines in > whole 2>/dev/null; ./g --lines --chunk=1 in 2>/dev/null | cmp - whole; tail -2 whole
1@0 5@2 ~1 error
2@0 1@4 1@6 ~9 ~2 error
