=== a committed parser has no Earley, loses what yacc loses, and is the same in every engine
--- g.gram
%commit
s : a 'x'+ 'y' | b 'x'+ 'z' | b ;
a : 'q' ;
b : 'q' ;
$ printf 'qxy\nqxxz\nq\n' | both --lines
(s (a "q") "x" "y")
error
(s (b "q"))
$ grep -c 'runtime/earley' g.c; sed 1d g.gram > free.gram; gramc -w free.gram; grep -q 'runtime/earley' free.c && echo falls back
0
falls back
$ for engine in auto ll earley cyk backtrack; do printf 'qxy\nqxz\n' | gramc parse free.gram --commit --engine=$engine --lines | xargs; done | uniq -c | xargs
5 (s (a q) x y) error
$ gramc sample g.gram --all --max-length=3 | tr -d ' '
q
qxy
$ gramc check g.gram -w; gramc analyze g.gram --format=json | grep -o '"resolution": *"[a-z]*"' | tr -d ' '
g.gram: committed, with 1 conflict left to yacc's default (0 shift/reduce, 1 reduce/reduce)
"resolution":"commit"
$ gramc report free.gram --commit | grep -c 'may lose sentences for that'
1

=== a .gram file gets LR(1), and a Bison file what its lr.type says
--- g.gram
%%
s : 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c' ;
x : 'e' ;
y : 'e' ;
$ cp g.gram g.y; sed '1i %define lr.type ielr' g.y > ielr.y; sed '1i %define lr.type canonical-lr' g.y > canonical.y
$ for file in g.gram g.y ielr.y canonical.y; do echo "'a' 'e' 'd'" | gramc parse $file --commit --tokens --print=reductions; done
6 2
error
6 2
6 2
$ sed '1i %define lr.type slr' g.y > wrong.y; gramc check wrong.y --commit 2>&1 | grep -o 'cannot honour.*'
cannot honour '%define lr.type slr'; it takes lalr|ielr|canonical-lr

=== precedence that a merged state would apply to the wrong context does not cost a .gram file a sentence
--- g.gram
%left 'a'
%%
s : 'a' x 'a' | 'b' x 'b' ;
x : 'a' 'a' | 'a' ;
$ cp g.gram g.y; for file in g.gram g.y; do echo "'b' 'a' 'a' 'b'" | gramc parse $file --commit --tokens --print=reductions; done
3 2
error

=== an ambiguity is shown with its trees, and %expect counts the warnings
--- g.gram
%commit
e : e '+' e | e '*' e | 'n' ;
$ gramc g.gram 2>&1 | sed -n '1p; 4,10p'
g.gram:2:5: warning: shift/reduce conflict on '+' and '*': shift, or reduce `e : e '+' e` [-Wconflicts-sr]
  note: yacc's choice is to shift
  note: the other way is to reduce `e : e '+' e`
    example: 'n' '+' 'n' • '+' 'n'
  note: the grammar is ambiguous: the example has two trees, and gets the first
    (e (e 'n') '+' (e (e 'n') '+' (e 'n')))
    (e (e (e 'n') '+' (e 'n')) '+' (e 'n'))
  note: to say which is meant, declare a precedence for '+' and '*', and one for the rule, through its last token or %prec
$ for count in 1 2 3; do sed "1a %expect $count" g.gram > h.gram; gramc h.gram 2> log; echo "$? $(grep -c warning: log)"; done
1 2
0 0
0 0
$ gramc g.gram -Wno-conflicts-sr 2>&1; gramc g.gram -Werror=conflicts-sr 2> /dev/null; echo $?
1

=== a build shows twenty conflicts of a kind, and check shows all
$ { echo '%commit'; printf 's : %s ;\n' "$(for i in $(seq 21); do printf "s '%s' s | " x$i; done) 'n'"; } > g.gram
$ gramc g.gram 2>&1 | grep -c 'warning: shift'; gramc g.gram 2>&1 | tail -n 1; gramc check g.gram 2>&1 | grep -c 'warning: shift'
20
gramc: note: 1 more warning not shown; 'gramc check' shows all
21

=== EBNF and restrictions need no conflict, and an action runs before the token behind it is read
--- g.gram
%{
#include <stdio.h>
%}
%token NUM /[0-9]/ { printf("<%c>", *$text); }
%commit
%%
s : ('a' ',')* 'a' 'b'? 'b' | i ;
i : 'i' i !'e' | 'i' i 'e' i | NUM { printf("!"); } ;
$ gramc check g.gram -Wno-ll1 2>&1 | grep -o 'warning\|deterministic'
deterministic
$ build; printf 'a,a,ab\nii1e2\n' | ./g --lines
(s "a" "," "a" "," "a" "b")
<1>!<2>!(s (i "i" (i "i" (i "1") "e" (i "2"))))

=== empty rules that would fill the stack are an error, and a cycle that would hang is refused
--- g.gram
%commit
s : e s 'x' | f 'y' | 'z' ;
e : ;
f : ;
--- cycle.y
%start s
%%
a : b | 'x' ;
b : a ;
s : c ;
c : a ;
$ printf 'y\nzx\nz\n\n' | both --lines
error
error
(s "z")
error
$ echo "'x'" | gramc parse cycle.y --commit --tokens 2>&1 | grep -o 'error: .*for ever'
error: with its conflicts settled as yacc does, the parser can reduce 'a' to itself for ever

=== a rule that names the end of the input is reduced
--- g.y
%{
#include <stdio.h>
static const char *next = "aa";
static int yylex(void) { return *next ? *next++ : 0; }
static void yyerror(const char *message) { puts(message); }
%}
%token END 0
%%
file : list END { puts("file"); } ;
list : %empty | list 'a' ;
%%
int main(void) { return yyparse(); }
$ for option in -w --commit; do gramc -y $option g.y && cc $CHECKED y.tab.c && ./a.out; echo "'a'" | gramc parse $option g.y --tokens --print=reductions; done
file
2 3 1
file
2 3 1

=== states that take too long to split are refused
$ python3 -c 'n = 22; print("%define lr.type canonical-lr\n%token", *(f"T{i} O{i}" for i in range(n)), "\n%%\ns : a ;\na : %empty", *(f"| O{i} a o{i}" for i in range(n)), ";", *(f"o{i} : %empty | T{i} ;" for i in range(n)))' > g.y
$ gramc check g.y --commit -w 2> log; echo $?; grep -o 'a committed parser for this grammar would be too large' log
3
a committed parser for this grammar would be too large
$ sed -i 1d g.y; gramc check g.y --commit -w | cut -d, -f1
g.y: committed

=== sample names commitment where that loses every sentence
--- g.gram
%commit
%expect 1
s : x 'a' ;
x : | 'a' x ;
$ gramc sample --tokens g.gram 2>&1 | sed -n 's/.*will do: //p'
a restriction or %nonassoc forbids them, or the committed parser loses them in a conflict
