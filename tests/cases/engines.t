=== leftmost and rightmost analysis of the expression grammar, in each engine that takes it
--- g.gram
E -> E + T | T
T -> T * F | F
F -> ( E ) | a | b
$ for e in auto ll earley cyk; do for p in leftmost rightmost; do echo '( a ) * b' | gramc parse g.gram --engine=$e --print=$p; done | paste -sd,; done | uniq
2 3 4 5 2 4 6 7,2 3 7 4 5 2 4 6
$ echo '( a ) * b' | gramc parse g.gram --print=leftmost-derivation
       E
2   => T
3   => T '*' F
4   => F '*' F
5   => '(' E ')' '*' F
2   => '(' T ')' '*' F
4   => '(' F ')' '*' F
6   => '(' 'a' ')' '*' F
7   => '(' 'a' ')' '*' 'b'
$ echo '( a ) * b' | gramc parse g.gram --print=rightmost-derivation --engine=cyk
       E
2   => T
3   => T '*' F
7   => T '*' 'b'
4   => F '*' 'b'
5   => '(' E ')' '*' 'b'
2   => '(' T ')' '*' 'b'
4   => '(' F ')' '*' 'b'
6   => '(' 'a' ')' '*' 'b'
$ printf 'a\n+\n' | gramc parse g.gram --print=leftmost-derivation --lines
E => T => F => 'a'
error
$ { repeat 'a+' 4000; echo a; } | gramc parse g.gram --print=leftmost-derivation 2>&1 | grep -v '|'; echo ${PIPESTATUS[1]}
<stdin>:2:1: error: the tree has over 10000 nodes, too many to print as a derivation; --print=leftmost and rightmost give the rule numbers
error
3

=== a S b is LL(1), and has one tree
--- g.gram
S -> a S b | ε
$ gramc check g.gram
g.gram: LL(1)
$ for e in ll earley cyk backtrack; do echo a a b b | gramc parse g.gram --engine=$e; done | uniq
(S "a" (S "a" (S) "b") "b")
$ echo a a b b | gramc parse g.gram --print=count
1
$ echo | gramc parse g.gram --print=rightmost-derivation
       S
2   => ε

=== A A has a Catalan number of trees, and the engines choose the same one
--- g.gram
A -> A A | a
$ for n in 1 2 3 4 5 6 10; do repeat 'a ' $n; echo; done | gramc parse g.gram --lines --print=count | xargs
1 1 2 5 14 42 4862
$ for e in auto earley cyk; do echo a a a a | gramc parse g.gram --engine=$e; done | uniq
(A (A "a") (A (A "a") (A (A "a") (A "a"))))

=== a cycle has infinitely many trees, and makes no engine loop
--- g.gram
A -> A | a
$ echo a | gramc parse -w g.gram --print=count
infinite
$ for e in auto earley cyk; do printf 'a\na a\n' | gramc parse -w g.gram --lines --engine=$e | paste -sd,; done | uniq
(A "a"),error

=== nullable and follow in the textbook's example
--- g.gram
S -> A a | S b
A -> ε | a B c
B -> S
$ gramc analyze g.gram --format=json | python3 -c 'import json,sys; n = json.load(sys.stdin)["nonterminals"]; print(*(a for a in n if n[a]["nullable"]), "/", *sorted(n["S"]["follow"]))'
A / $end 'b' 'c'

=== EBNF, precedence, restrictions, soft keywords and comments mean the same in every engine
--- g.gram
%token NAME /[a-z]+/
%skip /[ \n]+|#.*/
%soft "let"
%nonassoc '<'
%left '+' '-'
%%
s : ("let" NAME '=')? e (',' e)* ','? ;
e : e ('+' | '-') e | e '<' e | NAME !'(' | NAME '(' NAME* ')' ;
--- in
let let = a - let + f(x y), b,  # so
a < b < c
a + @
let
$ gramc parse g.gram --lines in
(s "let" "let" "=" (e (e (e "a") "-" (e "let")) "+" (e "f" "(" "x" "y" ")")) "," (e "b") ",")
error
error
error
$ for o in --print=json --keep-skipped --quiet; do for e in auto cyk; do gramc parse g.gram --lines in --engine=$e $o > $e 2>&1; echo $? >> $e; done; diff auto cyk; done
$ for e in auto cyk; do printf "NAME '+' NAME\nNAME x\n" | gramc parse g.gram --lines --tokens --engine=$e 2>&1; done | sort | uniq -u

=== token names as Windows saves them
--- g.gram
s : 'a' 'b' ;
$ for e in auto cyk; do printf '\xef\xbb\xbfa\r\nb\r\n' | gramc parse g.gram --tokens --engine=$e; done
(s "a" "b")
(s "a" "b")
$ printf '\xff\xfea\0' | gramc parse g.gram --tokens 2>&1 | head -1
<stdin>:1:1: error: the input starts with a UTF-16 byte-order mark; convert it to UTF-8

=== backtrack does not stop at the first tree that it finds
--- g.gram
%start s t
%%
s : 'i' s | 'i' s 'e' s | 'x' ;
t : 'x'* 'x'? ;
$ printf iixex | gramc parse g.gram --engine=backtrack
(s "i" (s "i" (s "x") "e" (s "x")))
$ printf xx | gramc parse g.gram --engine=backtrack --start=t
(t "x" "x")

=== backtrack refuses left recursion, and names it
--- g.gram
s : n a 'x' | 'y' ;
a : b | 'z' ;
b : s ;
n : ;
--- h.gram
s : 'b' ('a'?)* ;
--- unused.gram
s : 'a' ; u : u 'a' | 'a' ;
$ gramc parse g.gram --engine=backtrack 2>&1; echo $?
g.gram:1:5: error: --engine=backtrack would never stop on this left recursion: s -> a -> b -> s
    1 | s : n a 'x' | 'y' ;
      |     ^~~~~~~
  note: the engines auto, earley and cyk take any grammar
2
$ gramc parse -w h.gram --engine=backtrack 2>&1; echo $?
h.gram:1:9: error: --engine=backtrack would never stop on this left recursion: `('a'?)*` repeats something that can be empty
    1 | s : 'b' ('a'?)* ;
      |         ^~~~~~~
  note: the engines auto, earley and cyk take any grammar
2
$ printf a | gramc parse -w unused.gram --engine=backtrack
(s "a")

=== the limit on work
--- g.gram
s : 'a' s 'b' | 'a' s 'c' | ;
$ { repeat a 40; repeat c 40; } > in; gramc parse g.gram in --engine=backtrack --max-work=100000 2>&1; echo $?
in:1:1: error: the input needs more work than this engine is allowed (--max-work)
error
3
$ gramc parse g.gram in --engine=cyk --max-work=1000 --quiet 2> /dev/null; echo $?; gramc parse g.gram in --engine=cyk --quiet; echo $?
3
0

=== deep nesting
--- g.gram
s : '(' s ')' | 'x' ;
$ { repeat '(' 20000; printf x; repeat ')' 20000; } > in; for e in auto cyk backtrack; do gramc parse g.gram in --engine=$e | cksum; done | uniq | wc -l
1
$ for e in auto earley cyk; do gramc parse g.gram in --engine=$e --print=trace | sed -n '10002,$p' | cut -c1-40; done | sort -u
(s "(" (s "(" (s "(" (s "(" (s "(" (s "(
... the trace is cut after 10000 rows

=== the trace of an LL(1) grammar shows its predictions
--- g.gram
s : '[' { } (s (',' s)*)? ']' | 'x' ;
$ printf '[x]' | gramc parse g.gram --print=trace
step  input             stack                       rules  action
1     '[' 'x' ']' $end  s $end                      ε      expand 1: s -> '[' (s (',' s)*)? ']'
2     '[' 'x' ']' $end  '[' (s (',' s)*)? ']' $end  1      match '['
3     'x' ']' $end      (s (',' s)*)? ']' $end      1      expand (s (',' s)*)? -> (s (',' s)*)
4     'x' ']' $end      (s (',' s)*) ']' $end       1      expand (s (',' s)*) -> s (',' s)*
5     'x' ']' $end      s (',' s)* ']' $end         1      expand 2: s -> 'x'
6     'x' ']' $end      'x' (',' s)* ']' $end       1 2    match 'x'
7     ']' $end          (',' s)* ']' $end           1 2    expand (',' s)* -> ε
8     ']' $end          ']' $end                    1 2    match ']'
9     $end              $end                        1 2    accept
(s "[" (s "x") "]")
$ printf '[x@' | gramc parse g.gram --print=trace --engine=ll | tail -2
7     ? $end          (',' s)* ']' $end           1 2    fail: no rule of (',' s)* for ?
error

=== traces where the table cannot decide
--- g.gram
s : 'a' s 'a' | ;
$ printf aa | gramc parse g.gram --print=trace
step  input         stack      rules  action
1     'a' 'a' $end  ε          ε      shift 'a'
2     'a' $end      'a'        ε      the table cannot decide: Earley takes over, and reads 'a'
3     'a' $end      'a'        ε      Earley reads $end, and hands back: one way is left
4     'a' $end      'a'        ε      reduce 2: s -> ε
5     'a' $end      'a' s      2      shift 'a'
6     $end          'a' s 'a'  2      reduce 1: s -> 'a' s 'a'
7     $end          s          2 1    accept
(s "a" (s) "a")
$ printf aa | gramc parse g.gram --print=trace --engine=backtrack
step  input         stack               rules  action
1     'a' 'a' $end  s $end              ε      expand 1: s -> 'a' s 'a'
2     'a' 'a' $end  'a' s 'a' $end      1      match 'a'
3     'a' $end      s 'a' $end          1      expand 1: s -> 'a' s 'a'
4     'a' $end      'a' s 'a' 'a' $end  1 1    match 'a'
5     $end          s 'a' 'a' $end      1 1    expand 2: s -> ε
6     $end          'a' 'a' $end        1 1 2  fail: 'a' is not $end
7     'a' $end      s 'a' $end          1      back to step 3; expand 2: s -> ε
8     'a' $end      'a' $end            1 2    match 'a'
9     $end          $end                1 2    accept
10    'a' 'a' $end  s $end              ε      back to step 1; expand 2: s -> ε
11    'a' 'a' $end  $end                2      fail: $end is not 'a'
(s "a" (s) "a")
$ printf aa | gramc parse g.gram --print=trace --engine=earley
set  after  item              origin  step
0           s -> • 'a' s 'a'  0       predict
            s -> •            0       predict
1    'a'    s -> 'a' • s 'a'  0       scan
            s -> • 'a' s 'a'  1       predict
            s -> •            1       predict
            s -> 'a' s • 'a'  0       complete
2    'a'    s -> 'a' • s 'a'  1       scan
            s -> 'a' s 'a' •  0       scan
            s -> • 'a' s 'a'  2       predict
            s -> •            2       predict
            s -> 'a' s • 'a'  1       complete
(s "a" (s) "a")
$ printf aa | gramc parse g.gram --print=trace --engine=cyk
length  span  tokens   nonterminals
0       0..0  ε        s
0       1..1  ε        s
0       2..2  ε        s
2       0..2  'a' 'a'  s
(s "a" (s) "a")
$ printf aaa | gramc parse g.gram --print=trace
step  input             stack  rules  action
1     'a' 'a' 'a' $end  ε      ε      shift 'a'
2     'a' 'a' $end      'a'    ε      the table cannot decide: Earley takes over, and reads 'a'
3     'a' 'a' $end      'a'    ε      Earley reads 'a'
4     'a' 'a' $end      'a'    ε      fail on $end
error

=== traces of a peek and of a restriction
--- g.gram
s : a 'x' 'y' | b 'x' 'z' ;
a : ;
b : ;
--- h.gram
s : a 'x'? 'y'? ;
a : 'k' !'x' ;
$ printf xz | gramc parse g.gram --print=trace
step  input         stack      rules  action
1     'x' 'z' $end  ε          ε      peek past 'x'
2     'x' 'z' $end  ε          ε      reduce 4: b -> ε
3     'x' 'z' $end  b          4      shift 'x'
4     'z' $end      b 'x'      4      shift 'z'
5     $end          b 'x' 'z'  4      reduce 2: s -> b 'x' 'z'
6     $end          s          4 2    accept
(s (b) "x" "z")
$ printf kx | gramc parse h.gram --print=trace --engine=backtrack | tail -2
4     'x' $end      'x'? 'y'? $end      1 2    fail: a restriction forbids 'x'
error
$ printf kx | gramc parse h.gram --print=trace --engine=earley
set  after  item                origin  step
0           s -> • a 'x'? 'y'?  0       predict
            a -> • 'k'          0       predict
1    'k'    a -> 'k' •          0       scan
error

=== Earley's items pass over actions, and over an empty symbol that was completed before they came
--- g.gram
s : gap { f(); } gap 'a' ;
gap : ;
$ printf a | gramc parse g.gram --engine=earley --print=trace | tr -s ' '
set after item origin step
0 s -> • gap gap 'a' 0 predict
 gap -> • 0 predict
 s -> gap • gap 'a' 0 complete
 s -> gap gap • 'a' 0 complete
1 'a' s -> gap gap 'a' • 0 scan
(s (gap) (gap) "a")

=== twins that part in front of an absent option have the same values in every engine
--- g.gram
%code { #include <stdio.h> }
%token <int> B /b/ { $$ = 2; }
%type <int> s e
%%
top : s { printf("%d\n", $s); } ;
s : 'a' { $$ = 1; } | B (B s | s)[first] e?[last] { $$ = 10 * $first + $last; } ;
e : f B { $$ = 5; } ;
f : %empty ;
$ for engine in auto earley; do build -w --engine=$engine && printf 'bbba\nbbbab\n' | ./g --lines --quiet; done
200
1005
200
1005
