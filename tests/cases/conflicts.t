=== the headline names the choice that is left, and the fix works
--- g.gram
s : s 'b' | s s | 'c' ;
$ gramc check g.gram 2>&1
g.gram:1:13: warning: left-recursion conflict in 's' leaves a choice on 'b' and 'c': end rule 2, or read on [-Wfallback]
    1 | s : s 'b' | s s | 'c' ;
      |             ^~~
g.gram:1:5: note: rule 1 is left-recursive: s -> s
    1 | s : s 'b' | s s | 'c' ;
      |     ^~~~~
    example: • 'c' 'b'
g.gram:1:13: note: rule 2 is left-recursive: s -> s
    1 | s : s 'b' | s s | 'c' ;
      |             ^~~
    example: • 'c' 'c'
g.gram:1:19: note: rule 3 can start with 'c'
    1 | s : s 'b' | s s | 'c' ;
      |                   ^~~
    example: • 'c'
  note: the grammar is ambiguous: 'c' 'c' 'b' has two trees
    (s (s (s 'c') (s 'c')) 'b')
    (s (s 'c') (s (s 'c') 'b'))
  note: yacc's choice loses no sentence here, so the parser takes it, with no need of Earley
    of several trees it takes the longer match, then the earlier rule, as yacc does
  note: to take the longer match always, add `!'b' !'c'` at the end of rule 2
g.gram: deterministic, with 1 conflict left to yacc's default
$ sed "s/s s/& !'b' !'c'/" g.gram > h.gram; gramc check -w h.gram
h.gram: deterministic (1 conflict resolved)

=== a dangling else
--- g.gram
s : 'if' s | 'if' s 'else' s | 'x' ;
$ gramc check g.gram 2>&1 | grep 'warning\|to take'
g.gram:1:5: warning: first-first conflict in 's' leaves a choice on 'else': end rule 1, or read on [-Wfallback]
  note: to take the longer match always, add `!'else'` at the end of rule 1
$ sed "s/'if' s |/'if' s !'else' |/" g.gram > h.gram; gramc check -w h.gram
h.gram: deterministic (1 conflict resolved)

=== Lua without its restrictions is told to add just those
$ sed "s/ !'('//" "$TOP/bench/lua/lua.gram" > g.gram; gramc check -Wno-ll1 g.gram 2>&1 | grep -o "add .* rule [0-9]*" | awk '{print $2, $NF}' | while read -r fix rule; do echo "$fix" "$(gramc analyze g.gram | awk -v n="$rule" '$1 == n {$1 = ""; print; exit}')"; done
`!'('`  exp : prefixexp
`!'('`  stat : functioncall

=== a choice that is left, where no second tree is found
--- g.gram
s : 'k' t 'x' | 'k' u 'y' ;
t : 'a' t 'b' | 'c' ;
u : 'a' u 'b' 'b' | 'c' ;
$ gramc check g.gram 2>&1 | grep '^  note'
  note: no lookahead of up to 4 tokens decides
  note: further on, a choice is left on 'b'
  note: the parser runs Earley from here until one way forward is left, several times slower over that stretch
  note: make the readings differ within three tokens, or accept the cost with %expect

=== a left recursion is explained once, and its operators do not crowd out the other alternatives
--- g.gram
%left '+' '-' '*' '/' '%' '^'
%%
e : e '+' e | e '-' e | e '*' e | e '/' e | e '%' e | e '^' e
  | 'a' | 'b' ;
$ gramc check g.gram 2>&1 | grep 'warning\|note'
g.gram:3:5: warning: left-recursion conflict in 'e' on 'a': rule 1, rule 2, rule 3, rule 4, rule 5 or 2 more [-Wll1]
g.gram:3:5: note: rule 1 is left-recursive: e -> e
g.gram:3:15: note: rule 2 is left-recursive: e -> e
g.gram:4:5: note: rule 7 can start with 'a'
  note: and 4 more alternatives
  note: without precedence, the grammar is ambiguous: 'a' '-' 'a' '+' 'a' has two trees
  note: precedence settles it, at no cost at run time
g.gram:3:5: warning: left-recursion conflict in 'e' on 'b': rule 1, rule 2, rule 3, rule 4, rule 5 or 2 more [-Wll1]
g.gram:3:5: note: rule 1 is left-recursive: e -> e
g.gram:3:15: note: rule 2 is left-recursive: e -> e
g.gram:4:11: note: rule 8 can start with 'b'
  note: and 4 more alternatives
  note: precedence settles it, at no cost at run time

=== a fix that plain notation cannot hold says so
--- g.gram
E -> E + a | a
$ gramc check g.gram 2>&1 | grep -A1 towards
  note: towards LL(1), write the loop: `E : 'a' ('+' 'a')*`
    that is beyond plain notation: quote each token in the file, and declare a %skip for blanks

=== a long chain loses its middle, and a long name is cut between characters
$ { for i in $(seq 11); do echo "n$i : n$((i + 1)) 'x' ;"; done; echo "n12 : n1 'y' | 'z' ;"; } > g.gram; gramc check g.gram 2>&1 | grep -o 'is left-recursive: .*'
is left-recursive: n12 -> n1 -> n2 -> n3 -> n4 -> ... -> n9 -> n10 -> n11 -> n12
$ token="\"$(repeat é 60)\""; echo "s : $token | $token 'b' ;" > g.gram; gramc check g.gram 2>&1 | grep -m1 -o 'start with .*' | sed "s/$(repeat é 39)/39 whole characters/"
start with '39 whole characters...

=== conflicts that leave one choice have one warning, and one place in %expect
--- operator.gram
%expect 1
%left 'escape'
%left 'like'
%%
e : e 'like' e ('escape' e)? | 'n' ;
$ gramc operator.gram 2>&1; echo $?
0
$ sed 1d operator.gram | gramc check -Wno-ll1 - 2>&1 | grep -o 'warning.*'
warning: first-follow conflict in 'e' on 'escape': take or skip `('escape' e)?` [-Wfallback]

=== repetitions that can be empty, in a cycle, still give a parser
--- g.gram
s : (('e')* | 'b'* s)* | s* s* 'd'+ | 'c' ;
$ printf ebcdd | gramc parse -w g.gram --quiet; echo $?
0
