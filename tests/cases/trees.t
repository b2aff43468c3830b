=== on random grammars, fields, labels and shapes are those of a model, in each engine
$ "$TOP/tests/shaped-trees" 1 12
all agree

=== so they are in generated parsers, also after a repair
$ "$TOP/tests/shaped-trees" 100 4 --compile
all agree

=== the innermost name is a child's field, and a collapsed node's goes to its child
--- g.gram
%inline arguments
%collapse unary
%%
s         : unary[target] '(' arguments[argument] ')' (unary[first] unary)[rest] ;
arguments : unary* % ',' ('=' unary[preset])? ;
unary     : '-'*[sign] 'n'[operand] %as Negate ;
$ printf 'n(n,-n=n)nn' | both --print=json | "$TOP/tests/show-tree"
(s target:n ( argument:n , argument:(unary:Negate sign:- operand:n) argument:= preset:n ) first:n rest:n)

=== the root is always a node, with its label and its fields
--- g.gram
%start e list
%collapse e
%inline list
%skip ' '
%%
e    : 'n'[name] %as Name | '(' e[inner] ')' %as Group ;
list : list 'x'[item] %as More | %empty %as None ;
$ printf 'n\n(n)\n' | both --lines --print=json | "$TOP/tests/show-tree"
(e:Name name:n)
(e:Group ( inner:n ))
$ printf '\nxxx\n x x \n' | both --lines --start=list --keep-skipped --print=json | "$TOP/tests/show-tree" | tr ' ' _
(list:None)
(list:More_item:x_item:x_item:x)
(list:More___item:x___item:x__)

=== an inlined recursion with a field takes linear time, from either side
--- g.gram
%inline left right
%skip ' '
%%
s     : left right ;
left  : left[a] 'a' | ;
right : 'b' right[b] | ;
$ { repeat ' ' 100000; repeat a 200000; repeat b 200000; } > in; gramc parse g.gram in --keep-skipped --print=json | grep -o '"field": "."' | uniq -c | xargs
199999 field: a 199999 field: b

=== ambiguous EBNF gives its fields greedily, and to the first alternative
$ for rule in "('b'? 'a')*[x] 'a'*[y]" "'a'+[x] % (','?) 'a'*[y]" "t*[x] t?[y]" "('b'? 'c'? 'a' 'a')?[x] 'a'*[y]" "('a'[x] | 'a'[y])*"; do printf "%%inline t\ns : $rule ; t : ('b'? 'c')? 'a' ;" > g.gram; for engine in auto earley cyk; do printf aa | gramc parse -w g.gram --engine=$engine --print=json; done; done | "$TOP/tests/show-tree" | uniq -c | xargs
15 (s x:a x:a)
$ echo "s : s* 'a' ;" > g.gram; printf aaa | both
(s (s "a") (s "a") "a")

=== an error rule throws away inlined nodes too, and `error` can have a field
--- g.gram
%inline pair
%skip ' '
%%
s    : item*[item] ;
item : pair ';' %as Good | error[junk] ';' %as Bad ;
pair : 'k'[key] '=' 'v'[value] ;
$ printf 'k=v; k=v v;' | both --print=json --keep-skipped 2> /dev/null | "$TOP/tests/show-tree"
(s item:(item:Good key:k = value:v ;)   item:(item:Bad junk: k=v   v ;))

=== reductions before a %soft keyword reach the tree in their order
--- g.gram
%token ID /[b-w]|a/
%soft 'a'
%%
s : u 'a' | w 'a' 'x' | y 'a' 'y' ;
u : 'a'? ;
w : v ;
y : z ;
v : 'x' ;
z : 'x' ;
$ for chunk in 1 9; do printf 'a\nxay\n' | both --lines --chunk=$chunk; done
(s (u) "a")
(s (y (z "x")) "a" "y")
(s (u) "a")
(s (y (z "x")) "a" "y")

=== a misspelt field is a compile error, and a missing label a warning, in C and in C++
needs: c++
--- g.gram
e : 'f'[callee] e*[argument] % ',' ';' %as Call | 'n' %as Name ;
--- use.c
#include "g.h"
g_node use(const g_parser *parser, g_node node);
g_node use(const g_parser *parser, g_node node) {
  switch (g_label_of(parser, node)) {
  case G_LABEL_Call: return ACCESSOR(parser, node);
  case G_NO_LABEL: case OTHER: break;
  }
  return 0;
}
$ gramc g.gram; for cc in "cc $STRICT" 'c++ -x c++ -Wall -Werror'; do for names in Call_callee:G_LABEL_Name Call_calee:G_LABEL_Name Name_callee:G_LABEL_Name Call_callee:3; do $cc -c use.c -DACCESSOR=g_get_${names%:*} -DOTHER=${names#*:} 2> /dev/null; echo $?; done | xargs; done
0 1 1 1
0 1 1 1

=== accessors see inlined fields, and any name makes a C name of its own
--- g.gram
%inline tail
%%
s    : 'a'[a-b] 'b'[a_b] tail %as x.y | 'c'[größe] | 'f'[größe] %as Other | 'd'[b] %as x_y_a ;
tail : ('e'[else] tail)? ;
--- main.c
#include "g.h"
int main(void) {
  g_parser *parser = g_new(&(g_options){.build_tree = true});
  g_parse(parser, "abee", 4);
  const g_node root = g_root(parser), last = g_next_in_field(parser, g_get_x_y_else(parser, root));
  printf("%s %s %d %d %d\n", g_label_name(parser, g_label_of(parser, root)), g_field_name(parser, g_field_of(parser, g_child_at(parser, root, 0))),
         (int)g_offset_of(parser, last), (int)g_get_x_y_a_b_3(parser, root), (int)g_child_count(parser, root));
  g_parse(parser, "f", 1);
  printf("%d %d\n", (int)g_get_Other_grXC3XB6XC3X9Fe(parser, g_root(parser)), (int)g_get_s_grXC3XB6XC3X9Fe(parser, g_root(parser)));
  g_free(parser);
  return 0;
}
$ gramc g.gram && grep -o 'g_get_[A-Za-z0-9_]*' g.h | xargs
g_get_x_y_a_b_3 g_get_x_y_a_b g_get_x_y_else g_get_Other_grXC3XB6XC3X9Fe g_get_x_y_a_b_4 g_get_s_grXC3XB6XC3X9Fe
$ cc $CHECKED main.c g.c -o main && ./main
x.y a-b 3 1 4
1 0

=== mistakes in labels and shapes are named
$ for text in "s : 'a' %as A %as B ;" "s : 'a' %as A 'b' ;" "s : ('a' 'b' %as A) ;" "s : 'a' %as ;" "%inline 'a' %% s : 'a' ;" "%inline t %collapse t %% s : t ; t : ;" "%collapse tt %% s : t ; t : ;" "%inline t %% s : t ; t : %as A ;" "%collapse t %% s : t ; t : 'a' %as A ;" "s : t[t] u[t] ; t : ; u : ;"; do echo "$text" > g.gram; gramc check g.gram 2>&1 | head -1; done
g.gram:1:19: error: an alternative has only one %as
g.gram:1:13: error: %as stands at the end of its alternative, and takes one name
g.gram:1:18: error: %as belongs to a whole alternative, not to a group
g.gram:1:9: error: %as is incomplete; the form is %as Label
g.gram:1:9: error: 'a' is a token, but %inline takes nonterminals
g.gram:1:21: error: 't' cannot have both %inline and %collapse
g.gram:1:11: error: 'tt' has no rule and is not a declared token; did you mean 't'?
g.gram:1:30: warning: no node has this label, since 't' is under %inline [-Wnotation]
g.gram:1:36: warning: no node has this label, since 't' is under %collapse and this alternative has one child [-Wnotation]
g.gram: LL(1)

=== conflicts, samples, the analysis and the report show separators, fields and labels
--- g.gram
%collapse e
%%
s : '[' e*[item] % ',' ','? ']' %as List ;
e : e[left] '+' e[right] %as Add | 'n' ;
$ gramc check g.gram -Wll1 2>&1 | grep 'warning\|(e:'
g.gram:3:9: warning: first-follow conflict in 's' on ',': repeat or leave `e* % ','` [-Wll1]
g.gram:4:5: warning: left-recursion conflict in 'e' leaves a choice on '+': end rule 2 (Add), or read on [-Wfallback]
    (e:Add left:(e:Add left:(e 'n') '+' right:(e 'n')) '+' right:(e 'n'))
    (e:Add left:(e 'n') '+' right:(e:Add left:(e 'n') '+' right:(e 'n')))
$ gramc sample g.gram --all --max-length=5 2> /dev/null | xargs
[] [,] [n] [n,] [n,n] [n+n]
$ gramc analyze g.gram | grep '%as\|collapse'
    1  s : '[' e* % ',' ','? ']' %as List
    2  e : e '+' e %as Add
  properties  productive reachable useful left_recursive collapse
$ gramc analyze g.gram --format=json | python3 -c 'import json, sys; all = json.load(sys.stdin); print([rule.get("label") for rule in all["rules"]], all["nonterminals"]["e"]["collapse"])'
['List', 'Add', None] True
$ gramc report g.gram -o g.html 2> /dev/null; "$TOP/tests/report/inspect" g.html; "$TOP/tests/report/inspect" g.html rule-s rule-e | grep 'List\|Add\|collapse'
sound
1 [ item: e , , ] List
'[' e[item]* % ',' ','? ']' %as List
e left-recursive infinite collapse
2 left: e + right: e Add 3 n
e[left] '+' e[right] %as Add

=== derivations, forests and warnings of ambiguity keep the nodes that the tree leaves out
--- g.gram
%inline atom
%collapse e
%skip ' '
%%
s    : e ;
e    : e '+' e | atom ;
atom : 'n' ;
$ for print in tree reductions all; do printf 'n+n' | gramc parse -w g.gram --print=$print; done
(s (e "n" "+" "n"))
4 3 4 3 2 1
(s (e (e (atom "n")) "+" (e (atom "n"))))
$ printf ' n + n + n' > in; gramc parse g.gram -Wno-fallback -Wambiguous in > shaped 2>&1; tail -1 shaped
(s (e "n" "+" (e "n" "+" "n")))
$ sed -i '1,2s/.*//' g.gram; gramc parse g.gram -Wno-fallback -Wambiguous in 2>&1 > /dev/null | tee plain | grep -c 'Wambiguous'; head -n -1 shaped | cmp - plain
1
$ gramc sample -w g.gram --cover 2>&1 | grep -c note
0

=== a tree's nodes take 16 bytes, with little to spare, wherever their number falls
--- g.gram
s : x* ;
x : 'a' ;
--- main.c
#include "g.h"
#include <stdlib.h>
#include <string.h>
int main(void) {
  for (size_t length = 100000; length < 600000; length += 33333) {
    g_parser *parser = g_new(&(g_options){.build_tree = true});
    char *text = memset(malloc(length), 'a', length);
    if (g_parse(parser, text, length) != G_OK || g_statistics_of(parser).peak_bytes > 2 * length * 17 + 4096)
      printf("%d takes %d\n", (int)length, (int)g_statistics_of(parser).peak_bytes);
    g_free(parser);
    free(text);
  }
  return puts("done") < 0;
}
$ gramc g.gram && cc $STRICT main.c g.c -o main && ./main
done

=== a tree can reach past 4 GiB
needs: 64-bit
--- g.gram
%encoding bytes
%token GAP /\x00+/
%%
s    : 'a'[first] wide[middle] pair[last] ;
wide : GAP ;
pair : 'b' 'c'[end] ;
--- main.c
#define _DEFAULT_SOURCE
#include "g.h"
#include <sys/mman.h>
int main(void) {
  const size_t gap = ((size_t)1 << 32) + 5;
  char *text = mmap(NULL, gap + 3, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  g_parser *parser = g_new(&(g_options){.build_tree = true});
  text[0] = 'a', text[gap + 1] = 'b', text[gap + 2] = 'c';
  g_parse(parser, text, gap + 3);
  for (g_walk_step walk = g_walk_from(g_root(parser)); walk.node; g_walk_on(parser, &walk))
    if (!walk.is_leaving)
      printf("%d %zu+%zu\n", g_field_of(parser, walk.node) != G_NO_FIELD, g_offset_of(parser, walk.node), g_text_of(parser, walk.node).length);
  g_free(parser);
  return 0;
}
$ gramc g.gram && cc -O2 main.c g.c -o main && ./main
0 0+4294967304
1 0+1
1 1+4294967301
0 1+4294967301
1 4294967302+2
0 4294967302+1
1 4294967303+1

=== fields are right on both sides of the number that a node has room for
$ for count in 4090 4100; do { echo "s : $(seq -f 'r%g' -s ' | ' $count) ;"; for n in $(seq $count); do echo "r$n : 'a$n;'[f$n] ;"; done; echo "%start s"; } > g.gram; printf "a$count;" | gramc parse -w g.gram --print=json | "$TOP/tests/show-tree"; done
(s (r4090 f4090:a4090;))
(s (r4100 f4100:a4100;))
