=== random Bison files and grammars in plain notation keep their meaning
$ "$TOP/tests/converted-alike" 0 30
alike

=== a Bison file keeps its layout, and what is written for yacc becomes comments
--- sum.y
/* Sums. */
%{
#include <stdio.h> /* printf */
%}
%define api.prefix {calc_}
%union { int n; }
%token <n> NUM 300 "number", PLUS "+" '+'
%token END 0 "end of file"
%type <n> e
%left '+' "+"
%%
s : e [sum] END { printf("%d", $sum); } ;
e : e "+" e {
      /* a sum */
      $$ = $1 + $3;
    }
  | e '+' <n>{ $$ = 1; }[one] e
  | "number" { first(); } { last(); }
  ;
%%
int main(void) { return calc_parse(); }
$ gramc convert sum.y -o g.gram 2>&1 | head -1; sed '1s/[0-9a-f]*$//' g.gram
sum.y:2:1: warning: actions, types and all else that is written for yacc's interface become comments [-Wnotation]
// Converted from sum.y; checksum 
%name calc
/* Sums. */
// %{
// #include <stdio.h> /* printf */
// %}
// %define api.prefix {calc_}
// %union { int n; }
%token /* <n> */ NUM /* 300 */ %alias "number"  PLUS /* "+" */ %token '+'
// %token END 0 "end of file"
// %type <n> e
%left '+' PLUS
%%
s : e[sum]  $end /* { printf("%d", $sum); } */ ;
e : e PLUS e // {
    //   /* a sum */
    //   $$ = $1 + $3;
    // }
  | e '+' {}[one] /* <n>{ $$ = 1; }[one] */ e
  | "number" {} /* { first(); } */ {} /* { last(); } */
  ;
// %%
// int main(void) { return calc_parse(); }
$ for file in sum.y g.gram; do echo "NUM PLUS \"number\" '+' number" | gramc parse $file --tokens --print=reductions; done | uniq -c | xargs
2 4 4 2 4 3 1
$ printf '%%token NUM /[0-9]+/\n' >> g.gram; build -w; printf '1+2\nnumber\n' | both --lines 2> /dev/null; grep -c ' calc_parse(' g.h
(s (e (e "1") "+" (e "2")))
error
1

=== a Bison file with no C gets no warning, and one for GLR says what is lost
$ printf "%%%%\ns : 'a' ;\n" > a.y; gramc convert a.y -Werror | tail -n +2
%%
s : 'a' ;
$ printf "%%glr-parser\n%%%%\ns : 'a' %%dprec 2 ;\n" > b.y; gramc convert b.y 2>&1 > /dev/null | grep note
b.y:3:9: note: so %dprec has no say in the choice among trees

=== what Bison declares by itself is declared
--- g.y
%nterm none unused
%%
s : 'a' "a" "" "lone" %prec NEW | none | YYUNDEF YYerror YYEOF ;
$ gramc convert g.y -w | tail -n +2
%token STRING_3 // "a"
%token STRING_4 // ""
%token NEW
%token YYUNDEF
// %nterm none unused
%%
s : 'a' STRING_3 STRING_4 "lone" %prec NEW | none | YYUNDEF error $end ;

none : none ; // It had no rule, and derives nothing.

=== odd spellings that the reader of Bison files lets pass
--- g.y
%right <t>
%term A ; "a" , 'b'
%expect=0
%%
s -> A [x]
  [y] 'b'i ;
i : <t>(A { f(); })* ;
$ gramc convert g.y -w | tail -n +2 | sed 's/ *$//'
// %right <t>
%token A  %alias "a"  'b'
%expect 0
%%
s : A[y]
   'b' i ;
i : /* <t> */(A /* { f(); } */)* ;

=== another notation gets its options and a checksum too
$ echo 'a = "x"' > G.ABNF; gramc convert G.ABNF -o g.gram; gramc convert G.ABNF --commit -o g.gram; sed -n 2p g.gram; printf X | gramc parse g.gram
%commit
(a "X")

=== %expect is counted anew, so the same conflicts pass and one more does not
--- g.y
%expect 4
%%
e : e '+' e | e '*' e | 'n' ;
$ for option in -w --commit; do gramc convert g.y -o g.gram $option 2>&1 | cut -c-44; grep '^%[ec]' g.gram | xargs; gramc g.gram -Werror -o g.c; echo $?; done
%expect 1
0
gramc: note: a committed .gram file is LR(1)
%commit %expect 2
0
$ echo "e : e '-' e ;" >> g.gram; gramc g.gram 2>&1 | grep -c 'error: found 3 conflicts, but expected at most 2'
1

=== the files that a Bison file includes become part of it
--- g.y
%include "parts/t.y"
%include "parts/t.y"
%%
s : t t ;
--- parts/t.y
%token T "tee"
%%
t : "tee" { f(); } ;
$ mkdir out; gramc convert g.y -w -o out/g.gram; rm -r parts; echo T T | gramc parse out/g.gram --tokens
(s (t "T") (t "T"))

=== plain notation keeps its names and comments
--- p.txt
// Sums.
E  -> <one term> E'
E' -> + <one term> E' | ε   // the rest
<one term> -> ( E ) | id | error ; a<b
a<b -> \
$ gramc convert p.txt -o g.gram 2>&1 | grep spell; tail -n +2 g.gram
p.txt:5:1: warning: only plain notation can spell this name, so it becomes <a_b> [-Wnotation]
%skip /[ \t\n\r\f\v]+/

// Sums.
E  -> <one term> E'
E' -> '+' <one term> E' | ε   // the rest
<one term> -> '(' E ')' | 'id' | 'error' ';' <a_b>
<a_b> -> '\\'
$ gramc convert p.txt -w --start='one term' -o g.gram; grep start g.gram; echo ' id ' | gramc parse g.gram
%start <one term> E
(one term "id")

=== a .gram file stays as it is, but for its options and the way to what it includes
--- in/g.gram
%include "sub/t.gram" // t
s : t t ;
--- in/sub/t.gram
%include "u.gram"
t : U ;
--- in/sub/u.gram
%token U /u/
$ gramc convert in/g.gram | cmp - in/g.gram; mkdir -p out/deep; ln -s out/deep link; for to in in/h.gram link/h.gram h.gram; do gramc convert in/g.gram -o $to; grep include $to; printf uu | gramc parse $to --quiet; done
%include "sub/t.gram" // t
%include "../../in/sub/t.gram" // t
%include "in/sub/t.gram" // t
$ gramc convert h.gram -o again.gram; cmp h.gram again.gram; gramc convert h.gram --start=t --commit -o t.gram; sed -n 2,3p t.gram; printf u | gramc parse t.gram
%commit
%start t s
(t "u")
$ gramc convert in/g.gram -o in/sub/u.gram --force 2>&1; gramc convert in/g.gram --start=v 2>&1; echo $?
gramc: error: cannot write 'in/sub/u.gram': it is an input of this run
gramc: error: the grammar has no rule for 'v'
2

=== only a conversion that nobody has edited is replaced
$ echo 'S -> a' > a.txt; echo 'S -> b' > b.txt; gramc convert a.txt > g.gram; gramc convert b.txt -o g.gram; sed -i 's/$/\r/' g.gram; gramc convert a.txt -o g.gram; tail -1 g.gram
S -> 'a'
$ for edit in '$s/$/ { f(); }/' '1s/from/by me from/' 1d; do gramc convert a.txt -o g.gram --force; sed -i "$edit" g.gram; cp g.gram kept; gramc convert b.txt -o g.gram 2>&1; echo $?; cmp g.gram kept; done
gramc: error: cannot write 'g.gram': it has been edited since it was converted; --force replaces it
2
gramc: error: cannot write 'g.gram': it has been edited since it was converted; --force replaces it
2
gramc: error: cannot write 'g.gram': it holds text that 'gramc convert' did not write; --force replaces it
2
$ gramc convert a.txt -o g.gram --force; gramc convert g.gram -o ./g.gram --force 2>&1; gramc a.txt; gramc convert a.txt -o a.c 2>&1; gramc a.txt -o g.gram 2>&1
gramc: error: cannot write './g.gram': it is an input of this run
gramc: error: cannot write 'a.c': it holds text that 'gramc convert' did not write; --force replaces it
gramc: error: cannot write 'g.gram': it holds text that gramc did not write; --force replaces it

=== a faulty grammar is not converted
$ printf '%%%%\ns : t ;\n' > g.y; gramc convert g.y -o g.gram 2> /dev/null; echo $?; ls
1
g.y

=== an %alias names a token in rules and messages, and matches no text
--- g.gram
%token N /[0-9]+/ %alias "number"
%token W /[a-z]+/
s : "number" | W W ;
$ printf '1\nnumber\n\n' | gramc parse g.gram --lines 2>&1 | grep '^[(<]'
(s "1")
<stdin>:2:7: error: unexpected end of input; expected W
<stdin>:3:1: error: unexpected end of input; expected number or W
$ for line in '%skip "a" %alias "b"' '%token A %alias "a" %alias "b"' '%token A %alias ""'; do printf '%s\ns : ;\n' "$line" > g.gram; gramc check g.gram 2>&1 | grep 'error:'; done
g.gram:1:18: error: only a token with a name takes an %alias
g.gram:1:28: error: a token's declaration takes only one %alias
g.gram:1:17: error: a literal cannot be empty; write %empty for an empty alternative

=== each command takes a Bison file with a nonterminal that has no rule
--- g.y
%nterm none
%%
s : 'a' | none ;
$ for command in '' check analyze sample 'sample --cover' report 'parse --tokens'; do for option in -w --commit; do echo a | gramc $command $option g.y > /dev/null 2>&1; echo $?; done; done | uniq
0
$ gramc check g.y --start=none 2>&1 | grep -e error: -e note:
g.y:1:8: error: the language is empty: the start symbol 'none' derives no sentence
  note: it has no rule
