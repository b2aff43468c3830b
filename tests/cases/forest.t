=== counts are exact, whatever the engine and the way in
--- g.gram
a : a a | 'a' ;
$ repeat a 40 | gramc parse g.gram --print=count
680425371729975800390
$ for way in --chunk=1 --engine=earley --engine=cyk --keep-skipped; do printf aaaaa | gramc parse g.gram --print=count $way; done | xargs
14 14 14 14
$ printf "'a' 'a' 'a'\n\n'a'\n" | gramc parse g.gram --print=count --tokens --lines 2> /dev/null; echo $?
2
error
1
1

=== precedence removes no tree, a restriction does, and %nonassoc rejects
--- g.gram
%nonassoc '<'
%left '+'
%%
s : e | 'i' s | 'i' s 'e' s | 'j' s !'f' | 'j' s 'f' s ;
e : e '+' e | e '<' e | 'n' ;
$ printf '%s\n' n+n+n+n iinen jjnfn 'n<n<n' | gramc parse g.gram --print=count --lines 2> /dev/null | xargs
5 2 1 error

=== duplicate rules and the choices of EBNF count; only a cycle that the input meets is infinite
--- g.gram
%start s t
%%
s : 'a' | 'a' | 'b'* 'b'* 'x' | 'c' ('d'?)* | 'e' t | 'f' ('g' | 'g') ;
t : t | 'e' ;
$ printf '%s\n' a bbbx cd ee fg | gramc parse g.gram -w --print=count --lines | xargs
2 4 infinite infinite 2
$ printf e | gramc parse g.gram -w --print=count --start=t
infinite

=== a soft keyword is what the parser took it for
--- g.gram
%token ID /[a-z]+/
%skip / /
%soft "let"
%%
s : "let" e | ID ;
e : e e | ID ;
$ printf 'let let x let' | gramc parse g.gram --print=count
2

=== large inputs stay linear, on the left, on the right and in a repetition
--- g.gram
s : l ',' 'e' | m ';' | 'x'* ;
l : 'n' | 'n' ',' l | 'n' ',' 'n' ;
m : m 'm' | 'm' ;
$ { repeat n, 50000; echo e; repeat m 50000; echo ';'; repeat x 50000; } | gramc parse g.gram --lines --print=count --max-work=1 --max-memory=200000000 | xargs
2 1 1

=== a forest obeys the limits, and a warning that runs into one changes no verdict
--- g.gram
%left '+'
%%
e : e '+' e | 'n' ;
$ { repeat n+ 300; printf n; } > sum; gramc parse g.gram sum --print=count --max-work=1000 2>&1; echo $?
sum:1:602: error: the input is too ambiguous to parse in the work allowed (max_work)
error
3
$ gramc parse g.gram sum --print=count --max-memory=500000 2>&1
sum:1:602: error: the input needs too much memory (max_memory)
error
$ gramc parse g.gram sum --quiet -Wambiguous --max-work=1000 2>&1; echo $?
gramc: warning: cannot check 'sum' for ambiguity: the input is too ambiguous to parse in the work allowed (max_work) [-Wambiguous]
0

=== all the trees, the chosen one first, up to a limit
--- g.gram
%left '+'
%%
e : e '+' e | 'n' | '(' c ')' ;
c : c | ;
$ printf n+n+n | gramc parse g.gram -w --print=all --max-trees=2 2>&1
(e (e (e "n") "+" (e "n")) "+" (e "n"))
(e (e "n") "+" (e (e "n") "+" (e "n")))
$ printf n+n+n+n+n+n | gramc parse g.gram -w --print=all | sort -u | wc -l
42
$ printf '()' | gramc parse g.gram -Wno-cycle --print=all --max-trees=3 2>&1
(e "(" (c) ")")
(e "(" (c (c)) ")")
(e "(" (c (c (c))) ")")
gramc: note: a sentence in '<stdin>' has more trees than the 3 shown; see --max-trees
$ printf 'n+n+n\nn\n' | gramc parse g.gram -w --print=all --lines | awk -F '\t' '{ print NF }' | xargs
2 1

=== a picture shows each reading, with those not chosen in grey, and text stays text
--- g.gram
%token T /[^x]+/
%%
s : a | T ;
a : T ;
$ printf '"\\N&lt;\n' | gramc parse g.gram --print=dot
digraph forest {
  ordering=out; edge [arrowsize=0.5];
  n3 [label="s"];
  n3_0 [label="2", shape=circle, width=0.3, margin=0];
  n3 -> n3_0;
  n3_0 -> n1;
  n3_1 [label="1", shape=circle, width=0.3, margin=0, color=gray60, fontcolor=gray45];
  n3 -> n3_1 [color=gray60];
  n3_1 -> n2 [color=gray60];
  n1 [label="\"\\\"\\\\N&amp;lt;\\n\"", shape=box];
  n2 [label="a", color=gray60, fontcolor=gray45];
  n2 -> n1 [color=gray60];
}

=== -Wambiguous shows the span and two readings, unless declared precedence decides
--- g.gram
%token N /[0-9]+/
%skip /\s+/
%left '+' '/'
%left '*'
%%
p : s* ;
s : 'if' e s | 'if' e s 'else' s | e ';' ;
e : e '+' e | e ('*' | '/') e | e '-' e | N ;
$ printf '1+2*3/4*5+6;' | gramc parse g.gram --quiet -Werror=ambiguous 2>&1; echo $?
0
$ printf '1;\r\n2; if 1 if 2+3+4 5; else 6;\r\n' | gramc parse g.gram --quiet -Wambiguous 2>&1; echo $?
<stdin>:2:4: warning: "if 1 if 2+3+4 5; else 6;" can be read as 's' in more than one way [-Wambiguous]
    2 | 2; if 1 if 2+3+4 5; else 6;
      |    ^~~~~~~~~~~~~~~~~~~~~~~~
g.gram:7:5: note: the chosen reading is (s "if" (e "1") (s "if" (e "2+3+4") (s "5;") "else" (s "6;")))
    7 | s : 'if' e s | 'if' e s 'else' s | e ';' ;
      |     ^~~~~~~~
g.gram:7:16: note: another is (s "if" (e "1") (s "if" (e "2+3+4") (s "5;")) "else" (s "6;"))
    7 | s : 'if' e s | 'if' e s 'else' s | e ';' ;
      |                ^~~~~~~~~~~~~~~~~
0
$ printf '1;\n 1+2+3-4;\n' | gramc parse g.gram --quiet --lines -Werror=ambiguous 2> log; echo $?; grep -v '|' log
1
<stdin>:2:2: error: "1+2+3-4" can be read as 'e' in more than one way [-Werror=ambiguous]
g.gram:8:5: note: the chosen reading is (e (e "1+2") "+" (e (e "3") "-" (e "4")))
g.gram:8:33: note: another is (e (e (e "1+2") "+" (e "3")) "-" (e "4"))
$ printf '1-2-3-4-5;' | gramc parse g.gram --quiet -Wambiguous --diagnostics=json 2>&1 | grep -o 'can be read' | wc -l
1
$ repeat '1-2-3;' 30 | gramc parse g.gram --quiet -Wambiguous 2>&1 | grep -c -e 'warning:' -e 'only the first 20'
21
$ printf '1-2-3;' | gramc parse g.gram --quiet 2>&1

=== a long row of children is cut short in a warning
--- g.gram
s : 'x'* a | 'x'* b ; a : 'y' ; b : 'y' ;
$ { repeat x 50; printf y; } | gramc parse g.gram --quiet -Wambiguous 2>&1 | grep -o 'another is.*'
another is (s "x" "x" "x" ... "x" "x" "x" (b "y"))

=== --forest adds the API, to a parser that needs no Earley too, and only on request
--- g.gram
%skip /\s+/
%left '+'
%%
e : e '+' e | 'n' | '[' e* ']' ;
--- main.c
#include "g.h"
int main(void) {
  g_parser *parser = g_new(&(g_options){.build_tree = true});
  g_forest *forest = NULL;
  if (g_parse_file(parser, stdin) != G_OK || g_forest_new(parser, &forest) != G_OK)
    return 1;
  for (g_forest_node node = 0; (node = g_forest_next_ambiguity(forest, node)) != 0;) {
    const g_location at = g_forest_location(forest, node);
    printf("%zu:%zu-%zu:%zu has %zu\n", at.first_line, at.first_column, at.last_line, at.last_column,
           g_forest_reading_count(forest, node));
  }
  printf("%zu\n", g_forest_reading(forest, g_forest_root(forest), 0).child_count);
  g_free(parser);
  g_forest_free(forest);
  return 0;
}
$ gramc g.gram --engine=ll -w && cat g.c g.h | grep -c g_forest
0
$ gramc g.gram --engine=ll --forest -w && cc $CHECKED g.c main.c -o walk && printf '[n\n n+n+\nn []]' | ./walk
2:2-3:2 has 2
5

=== empty nodes of the chosen tree are black in a picture, and skipped text is no part of a warning
--- g.gram
%skip / /
%%
s : gap 'a' gap | 'a' gap ;
gap : ;
$ printf a | gramc parse g.gram --print=dot | grep 'shape=circle' | sed 's/.*label="\(.\)".*gray.*/\1 grey/; s/.*label="\(.\)".*/\1 black/' | sort | xargs
1 grey 2 black
$ printf a | gramc parse g.gram --print=dot --max-trees=1 | grep -o 's (.*readings)'
s (1 of 2 readings)
$ printf ' a ' | gramc parse g.gram --quiet --keep-skipped -Wambiguous 2>&1 | grep -o 'note: .*'
note: the chosen reading is (s "a" (gap))
note: another is (s (gap) "a" (gap))
