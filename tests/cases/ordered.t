=== on random grammars, each engine takes the tree that a model of ANTLR does
$ [ "$("$TOP/tests/ordered-trees" 0 10)" -gt 20 ] && echo 'all agree'
all agree

=== so does a generated parser
$ [ "$("$TOP/tests/ordered-trees" 10 2 --compile)" -gt 0 ] && echo 'all agree'
all agree

=== with cycles and any left recursion, the engines take the same tree
$ for seed in 44 70; do "$TOP/tests/ordered-trees" $seed 1 --tangled > /dev/null && echo 'all agree'; done
all agree
all agree

=== an earlier alternative wins, even where a later one is longer
--- g.gram
%ordered
s : x y ;
x : 'a' | 'a' 'b' ;
y : 'b'? 'c' ;
$ printf abc | both
(s (x "a") (y "b" "c"))

=== the else goes where the order says
--- inner.gram
%ordered
s : 'i' s ('e' s)? | 'x' ;
--- outer.gram
%ordered
s : 'i' s 'e' s | 'i' s | 'x' ;
$ for g in inner outer; do printf iixex | gramc parse $g.gram; done
(s "i" (s "i" (s "x") "e" (s "x")))
(s "i" (s "i" (s "x")) "e" (s "x"))

=== of two lazy repetitions that are alike, the first takes nothing
--- g.gram
%ordered
s : 'a'*?[first] 'a'*?[second] 'b' ;
$ for engine in auto earley cyk; do printf aab | gramc parse g.gram --engine=$engine --print=json | grep -o '"field": *"[a-z]*"' | uniq -c | xargs; done
2 field: second
2 field: second
2 field: second

=== operators bind by their order, even where one starts as another does
--- g.gram
%ordered
e : '-' e | e ('*' | '/') e | e '<' '<' e | e '<' e | e '?' e ':' e %assoc right | e '!' | 'n' ;
$ sed "s/ | e '<' '<' e//" g.gram > apart.gram; gramc check apart.gram -w
apart.gram: deterministic (2 conflicts resolved)
$ printf 'n<n<<n<n\n-n*n!\nn?n:n?n:n\n' | gramc parse g.gram --lines
(e (e (e "n") "<" (e (e "n") "<" "<" (e "n"))) "<" (e "n"))
(e (e (e "-" (e "n")) "*" (e "n")) "!")
(e (e "n") "?" (e "n") ":" (e (e "n") "?" (e "n") ":" (e "n")))

=== a committed parser obeys the order of operators
--- g.gram
%ordered
e : e '*' e | e '+' e | 'n' ;
$ printf 'n*n+n*n+n' | gramc parse g.gram --commit -Werror
(e (e (e (e "n") "*" (e "n")) "+" (e (e "n") "*" (e "n"))) "+" (e "n"))

=== a greedy repetition takes the blanks that the next could have, with no Earley
--- g.gram
%ordered
s : blanks '[' blanks s* blanks ']' blanks ;
blanks : ' '* ;
$ printf '[  [ ]  ] ' | gramc parse g.gram --stats 2>&1 > /dev/null | cut -d' ' -f1,2; printf '[  ]' | gramc parse g.gram
tokens=10 earley_tokens=0
(s (blanks) "[" (blanks " " " ") (blanks) "]" (blanks))

=== it leaves a token that what follows needs
--- g.gram
%ordered
s : x y ;
x : 'a'* ;
y : 'a'+ 'b' ;
$ printf aaab | gramc parse g.gram
(s (x "a" "a") (y "a" "b"))

=== without %ordered, x*? is still an option
--- g.gram
s : x*? y* ;
x : 'a' ;
y : 'a' ;
$ printf a | gramc parse g.gram -w; sed -i '1i %ordered' g.gram; printf a | gramc parse g.gram
(s (x "a"))
(s (y "a"))

=== ~ and %any match one token, and never the end
--- g.gram
s : ~'a' ~('a' | 'b')* 'a' %any | 'c' 'b' ;
$ printf 'bccab\nbbaa\nba\naaa\n' | gramc parse g.gram --lines 2> /dev/null
(s "b" "c" "c" "a" "b")
error
error
error

=== what these forms cannot be
$ try() { printf '%s\n' "$@" > g.gram; gramc check g.gram 2>&1 | grep error:; }; try "s : ~'a' ;"; try 's : %any ;'; try "s : ~s 'a' ;"; try "s : ~('a' 'b') 'c' ;"; try "e : e 'a' e %assoc right | 'n' ;"; try %ordered "e : 'a' e %assoc right | 'n' ;"; try %ordered "%left 'a'" "e : e 'a' e | 'n' ;"; try "error : 'a' ;"
g.gram:1:5: error: this matches nothing: the grammar has no other token
g.gram:1:5: error: this matches nothing: the grammar has no other token
g.gram:1:6: error: 's' is a nonterminal, but a token must stand here
g.gram:1:7: error: '~' takes a token, or a group of single tokens, as in ~(';' | NAME)
g.gram:1:20: error: %assoc needs %ordered; without that, use %left or %right
g.gram:2:18: error: %assoc is for an alternative that starts and ends with its own nonterminal
g.gram:2:1: error: under %ordered the order of the alternatives says how operators bind, so there is no %left
g.gram:1:1: error: 'error' is a token of every grammar, and cannot have a rule

=== a chain of levels in a large grammar gives the tree of the table, with actions too
$ { echo 's : e0 { puts("done"); } ;'; for i in $(seq 0 39); do echo "e$i : e$((i + 1)) ('o$i;' e$((i + 1)))* ;"; done; echo "e40 : '(' e0 ')' $(for i in $(seq 60); do printf "| 'k$i;' "; done) ;"; } > g.gram; gramc g.gram --main -o g.c && cc $CHECKED g.c -o g; grep -q 'WRAPS_AT_ONCE([0-9]' g.c && echo chained; printf '(k1;o7;k2;)o39;k3;' > in; diff <(./g in) <(echo done; gramc parse g.gram in) && echo same
chained
same

=== a few tokens decide a choice with no Earley, and many with it
--- g.gram
%ordered
s : a 'x'* 'y' | b 'x'* 'z' ;
a : 'k' ;
b : 'k' ;
$ for n in 3 30; do { printf k; repeat x $n; printf z; } | gramc parse -w g.gram --stats 2>&1 | grep -o '^(s (.\|earley_tokens=[0-9]*' | sort | xargs; done
(s (b earley_tokens=0
(s (b earley_tokens=31
