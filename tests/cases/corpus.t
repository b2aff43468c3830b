=== an LL(1) grammar, with empty rules and the tokens of this context in its errors
--- g.gram
%token NAME /[a-z]+/
%skip / +/
%%
list : '(' items ')' | '[' items ']' | NAME ;
items : list items | ;
$ printf '(a [] b)\n(a]\n\n' | both --lines
(list "(" (items (list "a") (items (list "[" (items) "]") (items (list "b") (items)))) ")")
error
error
$ printf '(a]' | both --print=json | python3 -c 'import json, sys; e = json.load(sys.stdin)["errors"][0]; print(e["offset"], *sorted(e["expected"]))'
2 '(' ')' '[' NAME
$ grep -c 'chart_advance' g.c
0

=== EBNF puts its children in the enclosing node, and empty children do not stretch a span
--- g.gram
%skip / +/
%%
s : gap 'a'+ (',' ('b' | 'c' 'd'))* 'e'? gap ;
gap : ;
$ printf 'a\naa , b , cd e\na ,\n' | both --lines
(s (gap) "a" (gap))
(s (gap) "a" "a" "," "b" "," "c" "d" "e" (gap))
error
$ printf '  aa  ' | both --print=json | python3 -c 'import json, sys; t = json.load(sys.stdin)["tree"]; print(t["offset"], t["length"])'
2 2

=== left recursion, direct and indirect, needs no Earley and keeps the order of actions
--- g.gram
%{
#include <stdio.h>
%}
%token <int> D /[0-9]/ { $$ = $text[0] - '0'; }
%%
value : place | call | D { printf("%d ", $1); } ;
place : value '.' D { printf("field%d ", $3); } ;
call : value '(' (value (',' value)*)? ')' { printf("call "); } ;
$ build --engine=ll && printf '1.2(3,4()).5' | ./g --quiet
1 field2 3 4 call call field5
$ printf '1.2()' | gramc parse g.gram
(value (call (value (place (value "1") "." "2")) "(" ")"))

=== precedence needs no Earley: every kind of operator, in rules of their own and in groups
--- g.gram
%right '?' ':'
%precedence '~'
%nonassoc '<'
%left '+' '-'
%left '*'
%right '^'
%precedence '!'
%%
e : e ('+' | '-' | '*') e | power | e '<' e | e '?' e ':' e | '~' e | e '!' | 'n' ;
power : e '^' e ;
$ build --engine=ll && printf 'n-n*n+n\nn^n^n!\nn*~n+n\nn?n:n?n:n\nn<n+n\nn<n<n\n' | both --lines
(e (e (e "n") "-" (e (e "n") "*" (e "n"))) "+" (e "n"))
(e (power (e "n") "^" (e (power (e "n") "^" (e (e "n") "!")))))
(e (e "n") "*" (e "~" (e (e "n") "+" (e "n"))))
(e (e "n") "?" (e "n") ":" (e (e "n") "?" (e "n") ":" (e "n")))
(e (e "n") "<" (e (e "n") "+" (e "n")))
error
$ printf 'n<n<n' | ./g --quiet 2>&1 | head -1
<stdin>:1:4: error: unexpected '<'; it cannot be chained with the operator before it

=== precedence removes no sentence where an operator also follows the expression
--- g.gram
%left '|'
%left '&'
%%
s : 'b' e '&' e ;
e : e '|' e | e '&' e | 'n' ;
$ printf 'bn|n&n\nbn&n&n\n' | both --lines
(s "b" (e (e "n") "|" (e "n")) "&" (e "n"))
(s "b" (e (e "n") "&" (e "n")) "&" (e "n"))

=== a precedence settles the dangling else, of statements and of expressions
--- g.gram
%precedence 't'
%precedence 'e'
%left '+'
%%
x : 'i' x 't' x | 'i' x 't' x 'e' x | x '+' x | 'n' ;
$ build --engine=ll && printf 'intintn+nen' | both
(x "i" (x "n") "t" (x "i" (x "n") "t" (x (x "n") "+" (x "n")) "e" (x "n")))

=== common prefixes of any length, also across the end of a repetition
--- g.gram
block : '{' (e ';')* e? '}' ;
e : 'n' | '(' e ')' | block | target '=' 'n' ;
target : 'n' ('.' 'n')* ;
$ build --engine=ll && printf '{(n);n.n=n;(({}))}\n{n;}\n' | both --lines
(block "{" (e "(" (e "n") ")") ";" (e (target "n" "." "n") "=" "n") ";" (e "(" (e "(" (e (block "{" "}")) ")") ")") "}")
(block "{" (e "n") ";" "}")

=== a second and a third token of lookahead, and the error of a token that was peeked at
--- g.gram
s : a 'x' 'y' '1' | b 'x' 'y' '2' | c 'x' 'z' ;
a : ; b : ; c : ;
$ build --engine=ll && printf 'xy1\nxy2\nxz\n' | both --lines --chunk=1
(s (a) "x" "y" "1")
(s (b) "x" "y" "2")
(s (c) "x" "z")
$ printf 'xyz' | both --print=json | python3 -c 'import json, sys; e = json.load(sys.stdin)["errors"][0]; print(e["offset"], *sorted(e["expected"]))'
2 '1' '2'

=== among several trees: the shift, then the earliest rule, whatever EBNF it is written with
--- g.gram
s : '1' if | '2' twice | '3' optional | '4' greedy | '5' sum ;
if : 'i' if | 'i' if 'e' if | 'x' ;
twice : many | two ; many : 'a'+ ; two : 'a' 'a' ;
optional : first | second ; first : 'a'? 'b' ; second : 'b' ;
greedy : 'a'* rest ; rest : 'a'* ;
sum : sum '+' sum | 'n' ;
$ printf '1iixex\n2aa\n3b\n4aa\n5n+n+n\n' | both --lines
(s "1" (if "i" (if "i" (if "x") "e" (if "x"))))
(s "2" (twice (many "a" "a")))
(s "3" (optional (first "b")))
(s "4" (greedy "a" "a" (rest)))
(s "5" (sum (sum "n") "+" (sum (sum "n") "+" (sum "n"))))

=== cycles, repetitions of nothing, and left recursion behind an empty rule
--- g.gram
s : '1' a | '2' ('x'?)* | '3' hidden | '4' ('y' | 'y'+) ;
a : b | 'a' ; b : a | empty b ;
hidden : empty hidden 'h' | 'h' ;
empty : ;
$ printf '1a\n2xx\n3hhh\n4y\n' | both --lines
(s "1" (a "a"))
(s "2" "x" "x")
(s "3" (hidden (empty) (hidden (empty) (hidden "h") "h") "h"))
(s "4" "y")

=== a fallback stretch ends as soon as one way is left, and its actions run for the chosen parse alone
--- g.gram
%{
#include <stdio.h>
%}
%%
file : item* ;
item : '.' | left 'l' '.'* ';' | right 'r' '.'* ';' ;
left : { putchar('L'); } '(' left ')' | 'x' ;
right : { putchar('R'); } '(' right ')' | 'x' ;
$ build -w && { printf '((x))r'; repeat . 5000; printf ';(x)l;'; } | ./g --quiet --stats 2>&1 | sed 's/ peak.*//'
tokens=5012 earley_tokens=10
RRL

=== the jumps and the table recover alike by error rules
--- g.gram
%{
#include <stdio.h>
%}
%left '+'
%left '*'
%%
file : statement* ;
statement : e ';' { printf("s "); } | '{' statement* '}' { printf("block "); } | error ';' { printf("S! "); } ;
e : e '+' e { printf("+ "); } | e '*' e { printf("* "); } | 'n' { printf("n "); }
  | '(' list ')' | '(' list error ')' { printf("E! "); } ;
list : e | list ',' e { printf(", "); } ;
$ build --engine=ll && printf 'n+n*n;{(n,n n)+n;n+;}n;' | ./g --quiet 2> /dev/null
n n n * + s n n , E! n + s n S! block n s
$ python3 -c 'import random; r = random.Random(1); [print(*(r.choice(["n;", "n+n*n;", "(n,n+n)*n;", "{n;", "};", "}", "n+n", "(n", ")", "n n", "+", ";"]) for _ in range(8)), sep="") for _ in range(500)]' > inputs
$ ./g --lines --quiet inputs 2> jumps.err | tr -d ' ' > jumps; ./g --lines inputs 2> table.err | sed -E 's/(\(file.*|error)$//' | tr -d ' \n' > table; cmp jumps table && cmp jumps.err table.err && grep -c 'E!.*S!' jumps
1
