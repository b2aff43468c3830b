=== each conflict says what settled it
--- g.gram
%left '+'
%%
s : '1' list | '2' sum | '3' if | '4' peek | '5' mirror ;
list : list 'l' | 'l' ;
sum : sum '+' sum | 'n' ;
if : 'i' if !'e' | 'i' if 'e' if | 'x' ;
peek : a 'p' 'q' | b 'p' 'r' ; a : ; b : ;
mirror : 'm' mirror 'm' | ;
$ gramc analyze g.gram --format=json | python3 -c 'import json, sys; [print(c["nonterminal"], c["resolution"]) for c in json.load(sys.stdin)["conflicts"]]'
list rewrite
sum precedence
if restriction
peek lookahead
mirror fallback

=== Lua, as its manual shapes it, needs no Earley
$ gramc check --engine=ll -Wno-ll1 "$TOP/bench/lua/lua.gram" 2> /dev/null | sed 's/.*: //; s/ (.*//'
deterministic

=== the real stack settles a token that could follow only elsewhere
--- g.gram
s : 'i' s | 'i' s 'e' s | 'x' ;
$ { repeat ixe 20000; printf x; } | gramc parse g.gram --quiet --stats 2>&1 | sed 's/ peak.*//'
tokens=60001 earley_tokens=0

=== an else that any of many open ifs could take
--- g.gram
s : 'i' s | 'i' s 'e' s | 'x' ;
$ { repeat i 20000; printf xex; } | gramc parse g.gram --max-memory=50000000 | grep -o '"i" (s "x") "e"'
"i" (s "x") "e"

=== a rule that is called twice at one place, before and behind the first fork
--- g.gram
s : 'b' | 'c' a ;
a : 'b' | 'd' s t t ;
t : | 'f' s 'a' | t 'b' 'c' ;
$ for engine in auto earley; do printf cdcbbc | gramc parse g.gram --engine=$engine; done
(s "c" (a "d" (s "c" (a "b")) (t (t) "b" "c") (t)))
(s "c" (a "d" (s "c" (a "b")) (t (t) "b" "c") (t)))

=== hundreds of levels of precedence need no Earley
$ python3 -c 'r = range(200); print(*(f"%left \"o{i};\"" for i in r), "%%\ne : \"n\"", *(f"| e \"o{i};\" e" for i in r), sep="\n")' > g.gram
$ printf 'no7;no150;no9;n' | gramc parse g.gram --engine=ll
(e (e "n") "o7;" (e (e (e "n") "o150;" (e "n")) "o9;" (e "n")))

=== memory follows the longest stretch, not the file
--- g.gram
file : ('<' mirror '>')* ;
mirror : 'a' mirror 'a' | 'b' mirror 'b' | ;
$ for n in 2000 20000; do repeat '<abbaabba>' $n | gramc parse g.gram --quiet --stats 2>&1 | sed 's/.*peak_bytes=//'; done | xargs | awk '{ print ($2 < 1.5 * $1) }'
1

=== right recursion, nested fallbacks and declared precedence take no more than the work that each token brings
--- right.gram
s : x list ',' 'e' '1' | y list ',' 'e' '2' ; x : ; y : ;
list : 'n' | 'n' ',' list ;
--- nested.gram
s : a 'x' | b 'y' ;
a : '(' a ')' | '[' s ']' | 'n' ;
b : '(' b ')' | '[' s ']' | 'n' ;
--- operators.gram
%left '+'
%right '^'
%%
s : x e '1' | y e '2' ; x : ; y : ;
e : e '+' e | e '^' e | 'n' ;
$ { repeat n, 20000; printf e2; } | gramc parse right.gram --max-work=1 | grep -o '(list' | wc -l
20000
$ { repeat '([' 5000; printf nx; repeat '])y' 5000; } | gramc parse nested.gram --max-work=1 | grep -o '(b' | wc -l
10000
$ { repeat n+ 10000; repeat n^ 10000; printf n2; } | gramc parse operators.gram --max-work=1 | grep -o '(e' | wc -l
40001

=== a deep stack under many short stretches is walked once
--- g.gram
s : list ',' ',' ',' ',' 'e' ;
list : 'n' | 'n' ',' ',' ',' ',' list ;
$ { repeat n,,,, 20000; printf e; } | gramc parse g.gram --max-work=1 | grep -o '(list' | wc -l
20000

=== the most ambiguous grammar there is
--- g.gram
s : s s | 'a' ;
$ printf aaaa | gramc parse g.gram
(s (s "a") (s (s "a") (s (s "a") (s "a"))))
$ repeat a 400 | gramc parse g.gram --quiet --stats 2>&1 | sed 's/.*peak_bytes=//' | awk '{ print ($1 < 10000000) }'
1

=== %nonassoc is an error inside a stretch too, also at its first token
--- g.gram
%nonassoc '<'
%%
s : e | '[' e '<' ']' ;
e : e '<' e | 'n' ;
$ for engine in auto earley; do printf 'n<n<n\n[n<n<]\n' | gramc parse g.gram --lines --engine=$engine 2> /dev/null; done
error
(s "[" (e (e "n") "<" (e "n")) "<" "]")
error
(s "[" (e (e "n") "<" (e "n")) "<" "]")

=== an error rule takes over from the best way through a stretch
--- g.gram
s : l '<' | r '>' ;
l : | l i ; r : | r i ;
i : '(' 'a' ')' | '(' error ')' ;
$ printf '(a)(aa)(a)<' | gramc parse g.gram --quiet 2>&1 | grep -c error:
1

=== a choice that waits for 2^40 tokens is left to Earley
$ python3 -c 'print("s : a0 \"x\" | b0 \"y\" ;"); [print(f"{n}{i} : \"0\" {n}{i + 1} {n}{i + 1} | \"1\" {n}{i + 1} ;") for n in "ab" for i in range(40)]; print("a40 : \"z\" ; b40 : \"z\" ;")' > g.gram
$ gramc -w g.gram && [ "$(wc -c < g.c)" -lt 1000000 ] && gramc check -w g.gram
g.gram: 1 conflict falls back to Earley
$ { repeat 1 40; printf zy; } | gramc parse g.gram | grep -o '(b' | wc -l
41

=== a fallback is blamed on the choice that is left, not on the rules that were spelt out on the way
--- g.gram
s : (e | 'x' 'x' | 'x' '*' 'x') ';' ;
e : a | e ',' a ;
a : p | p '=' a ;
p : 'x' | p '*' 'x' ;
$ gramc analyze g.gram --format=json | python3 -c 'import json, sys; print(*(c["nonterminal"] for c in json.load(sys.stdin)["conflicts"] if c["resolution"] == "fallback"))'
s

=== an empty tree of 2^60 nodes reaches a limit, and only where the input calls for it
$ (echo "s : 'x' a0 | 'y' ;"; for i in {0..59}; do echo "a$i : a$((i + 1)) a$((i + 1)) ;"; done; echo 'a60 : ;') > g.gram; gramc --main g.gram && cc -O1 g.c -o g; printf 'y\nx' | ./g --lines --quiet 2>&1; echo $?
<stdin>:2:2: error: the tree has more than 20,000,000 empty nodes between two tokens
3

=== a token's action does not run again for the operator at which the jumps hand over
--- g.gram
%token N /[0-9]/ { printf("%c\n", $text[0]); }
%%
e : e '+' e | N '!'? ;
$ gramc -w --main g.gram && cc g.c -o g && printf '1+2+3+4' | ./g --quiet | xargs
1 2 3 4
