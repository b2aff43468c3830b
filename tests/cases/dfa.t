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
$ build -w
$ printf '[ é€a, [] ]' | both
(text (gap) (item (gap) "[" (gap " ") (item (word "é€a")) (gap) "," (gap " ") (item (gap) "[" (gap) (gap) "]" (gap " ")) (gap) "]" (gap)) (gap))
$ printf '\357\273\277é€' | both --chunk=1 --start=word
(word "é€")
$ printf 'é\n[[a]]\n[[a]\n[a]]\nñ\n\303\n\n' | ./g --lines --quiet 2>&1 | grep -o '^<stdin>:[0-9:]*' | uniq | cut -d: -f2 | uniq | xargs
3 4 5 6 7
$ { printf '[é'; repeat ' ' 200000; repeat ',[a' 20000; repeat 'a' 80000; repeat '] ' 20001; } > long
$ for mode in --quiet --chunk=7 '--quiet --chunk=7'; do ./g $mode --stats long 2>&1 >/dev/null | cut -d' ' -f1,2; done | uniq
tokens=380004 earley_tokens=0
$ gramc parse g.gram --quiet --stats long 2>&1 | cut -d' ' -f1,2
tokens=380004 earley_tokens=0
$ ./g --quiet --max-depth=1000 <(repeat '[' 2000; repeat ']' 2000) 2>&1 | grep -c max_depth
1
$ { printf '[[a],\n[b],\n['; repeat ' ' 200000; printf 'c'; } | ./g 2>&1 | head -1 | cut -d, -f1
<stdin>:3:200003: error: unexpected end of input; expected ']' (to close '[' on line 3)
$ printf '[ a ]' | gramc parse g.gram --engine=earley --quiet --stats 2>&1 | cut -d' ' -f1,2
tokens=5 earley_tokens=5

=== actions run from an automaton's trace, and from the machine where the input comes by lines
--- g.gram
%characters
%ordered
%{
#include <stdio.h>
%}
%type <int> list
%%
top  : list { printf("%d\n", $1); } ;
list : gap name gap ',' list { $$ = $5 + 1; }
     | gap name gap { $$ = 1; } ;
name : /[a-z]/+[letters] gap { printf("%d@%d ", (int)$letters.count, (int)@1.offset); if ($letters.count == 5) $abort; } ;
gap  : ' '* ;
$ build -w && printf ' ab , c,def ' > in
$ ./g --quiet --stats in 2>&1 | cut -d' ' -f1-4 | sed 's/ peak.*//' | sort
2@1 1@6 3@8 3
tokens=12 earley_tokens=0
$ cat in | ./g --quiet
2@1 1@6 3@8 3
$ printf 'a,bcdef,g' > in; ./g --quiet in 2>/dev/null; echo $?
1@0 5@2 1
$ printf 'a,b,,' > in; ./g --quiet in 2>/dev/null > one; cat in | ./g --quiet 2>/dev/null | cmp - one
