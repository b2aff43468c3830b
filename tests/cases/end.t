=== a last statement needs no line end, at no cost
--- g.gram
%token ID /[a-z]+/
%token NL /\n/
%skip / +/
s : st* ;
st : ID ('+' ID)* (NL | $end) ;
$ gramc check g.gram -Wall 2>&1; build; grep -c 'define .*HAS_FORKS 1' g.c
g.gram: LL(1)
0
$ for chunk in 1 100; do printf 'a+b\nc' | both --chunk=$chunk; done; printf 'a\n' | both; printf '' | both
(s (st "a" "+" "b" "\n") (st "c"))
(s (st "a" "+" "b" "\n") (st "c"))
(s (st "a" "\n"))
(s)
$ printf 'a\nb  ' | both --keep-skipped
(s (st "a" "\n") (st "b") "  ")
$ printf 'a\nb+' | both --print=json | grep -o '"\(message\|repair\)": "[^"]*"'
"message": "unexpected end of input; expected ID"
"repair": "inserted ID"
$ printf 'a b' | both 2>&1 | grep -v '|' | uniq
<stdin>:1:3: error: unexpected ID 'b'; expected NL, '+' or end of input
error
$ for engine in earley cyk backtrack; do printf 'a+b\nc' | gramc parse g.gram --engine=$engine; done; printf 'a+b\nc' | gramc parse g.gram --commit
(s (st "a" "+" "b" "\n") (st "c"))
(s (st "a" "+" "b" "\n") (st "c"))
(s (st "a" "+" "b" "\n") (st "c"))
(s (st "a" "+" "b" "\n") (st "c"))
$ for print in count all reductions leftmost-derivation trace; do printf 'c' | gramc parse g.gram --print=$print; done
1
(s (st "c"))
2 1
       s
1   => st
2   => ID
step  input    stack                              rules  action
1     ID $end  s $end                             ε      expand 1: s -> st*
2     ID $end  st* $end                           1      expand st* -> st st*
3     ID $end  st st* $end                        1      expand 2: st -> ID ('+' ID)* (NL | $end)
4     ID $end  ID ('+' ID)* (NL | $end) st* $end  1 2    match ID
5     $end     ('+' ID)* (NL | $end) st* $end     1 2    expand ('+' ID)* -> ε
6     $end     (NL | $end) st* $end               1 2    expand (NL | $end) -> $end
7     $end     $end st* $end                      1 2    match $end
8     $end     st* $end                           1 2    expand st* -> ε
9     $end     $end                               1 2    accept
(s (st "c"))
$ printf c | gramc parse g.gram --print=dot | grep -c 'label'
3
$ printf c | gramc parse g.gram --print=trace --engine=earley | grep scan
1    ID     st -> ID • ('+' ID)* (NL | $end)   0       scan
            (NL | $end) -> $end •              1       scan
$ gramc sample g.gram --all --tokens --max-length=3

ID
ID NL
ID NL ID
ID '+' ID
$ gramc sample g.gram --tokens --count=40 > samples; gramc parse g.gram --tokens --lines --quiet samples; grep -q 'NL.*NL.*ID$' samples && echo some
some
$ gramc sample g.gram --tokens --cover 2>&1 | gramc parse g.gram --tokens --lines --quiet; gramc report g.gram -o g.html

=== several constructs close at one end
--- g.gram
b : '(' b* (')' | $end) ;
$ printf '(()((\n()\n(\n' | gramc parse g.gram -w --lines
(b "(" (b "(" ")") (b "(" (b "(")))
(b "(" ")")
(b "(")
$ for engine in earley cyk backtrack; do printf '(((' | gramc parse g.gram --engine=$engine; done
(b "(" (b "(" (b "(")))
(b "(" (b "(" (b "(")))
(b "(" (b "(" (b "(")))
$ repeat '(' 5000 | gramc parse g.gram --engine=earley --print=count
1

=== a repetition takes no round that matches only the end
--- g.gram
file : line* ;
line : 'a'? (';' | $end) ;
$ gramc check g.gram 2>&1
g.gram:1:8: warning: first-follow conflict in 'file' on the end of input: repeat or leave `line*` [-Wll1]
    1 | file : line* ;
      |        ^~~~~
g.gram:1:8: note: another round can start with the end of input, through line
    example: • $end
g.gram:1:8: note: leaving it is possible too, as the end of input can come next
    example: •
  note: no lookahead of up to 4 tokens decides
  note: the parser puts off the choice until one token decides, at no cost at run time
  note: towards LL(1), inline the rules that read the token, then factor it out of the choice
g.gram: deterministic (1 conflict resolved)
$ printf '\na\na;\n;a\n' | gramc parse g.gram -w --lines
(file)
(file (line "a"))
(file (line "a" ";"))
(file (line ";") (line "a"))
$ for rule in 'file line | %empty' 'line file | %empty' 'line+'; do sed "1s/:.*/: $rule ;/" g.gram > h.gram; printf '\na;\n' | gramc parse -w h.gram --lines; done
(file)
(file (file) (line "a" ";"))
(file)
(file (line "a" ";") (file))
(file (line))
(file (line "a" ";"))

=== the end takes operators, and can be a separator
--- g.gram
s : 'o' $end? | 'r' $end* | 'p' $end+ | 's' x* % $end | 't' $end $end ;
x : 'x' ;
$ printf 'o\nr\np\ns\nsx\nsxx\nt\n' | gramc parse g.gram -w --lines 2> /dev/null
(s "o")
(s "r")
(s "p")
(s "s")
(s "s" (x "x"))
error
(s "t")

=== matching the end ranks as a shift
--- g.gram
%expect 1
s : a | b ;
a : 'r' ;
b : 'r' $end ;
$ printf r | gramc parse g.gram -w; printf r | gramc parse g.gram --print=all; printf r | gramc parse g.gram --engine=cyk
(s (b "r"))
(s (b "r"))
(s (a "r"))
(s (b "r"))

=== no token follows the end
--- g.gram
%expect 1
s : 'r' | 'r' $end 'k' | 'd' $end 'k' ;
--- g.y
%%
s : 'r' | 'r' YYEOF 'k' | '(' s YYEOF ;
$ gramc check g.gram 2>&1 | grep warning
g.gram:2:5: warning: first-first conflict in 's' on 'r': rule 1 or rule 2 [-Wll1]
g.gram:2:11: warning: this alternative can never match: a token would have to follow the end of the input [-Wunproductive]
g.gram:2:26: warning: this alternative can never match: a token would have to follow the end of the input [-Wunproductive]
$ printf 'r\nrk\nd\n' | gramc parse g.gram -w --lines 2>&1 | grep -v '|'
(s "r")
<stdin>:2:2: error: unexpected 'k'; expected end of input
error
<stdin>:3:1: error: unexpected 'd'; expected 'r'
error
$ for engine in auto earley cyk; do printf "'r'\n'(' '(' 'r'\n" | gramc parse g.y -w --tokens --lines --engine=$engine; done
(s "'r'")
(s "'('" (s "'('" (s "'r'")))
(s "'r'")
(s "'('" (s "'('" (s "'r'")))
(s "'r'")
(s "'('" (s "'('" (s "'r'")))
$ echo "s : \$end 'k' ;" > g.gram; gramc check g.gram -w 2>&1 | head -1
g.gram:1:1: error: the language is empty: in all that 's' derives, a token follows the end of the input

=== a rule that needs the end cannot begin where a token has to follow it
--- g.gram
s : st* ;
st : 'a' | '{' st* '}' | '#' 'x'* $end ;
$ printf 'a#xx\n{a#xx}\n' | gramc parse g.gram --lines --quiet 2>&1 | grep -o '^<stdin>[^;]*'
<stdin>:2:3: error: unexpected '#'
$ printf 'a#xx' | gramc parse g.gram -w
(s (st "a") (st "#" "x" "x"))

=== the end hides no endless recursion
--- g.gram
s : o s ')' | 'x' ;
o : '(' | $end ;
$ for engine in auto earley cyk backtrack; do printf '(x)\n((\n' | gramc parse g.gram -w --lines --engine=$engine 2>&1 | grep -v '|'; done | sort -u
(s (o "(") (s "x") ")")
<stdin>:2:3: error: unexpected end of input; expected 'x' or '('
error

=== a cycle through the end keeps the ways that do without it
--- g.gram
s : a 'k' | e 'j' ;
a : b $end | c ;
c : b ;
b : a | 'x' ;
e : $end | f ;
f : e | %empty ;
$ printf 'xk\nj\n' | gramc parse g.gram -w --lines
(s (a (c (b "x"))) "k")
(s (e (f)) "j")

=== a forest passes over a cycle with no way out before the next token
--- g.gram
s : 'd'* | ('d' b)+ ('a' ('b' | $end) | )* | $end ;
b : ('a' | $end)+ ;
$ printf daab | gramc parse g.gram -w --print=count
infinite

=== a token that fits no step of a fork does not get past a restriction
--- g.gram
s : a 'z'? | 'y' e $end 'k' | 'y' $end 'j' ;
a : 'y' !$end ;
e : %empty ;
$ printf 'y\nyz\n' | gramc parse g.gram -w --lines --quiet 2>&1 | grep error
<stdin>:1:2: error: unexpected end of input; expected 'z'

=== a committed conflict shows trees with more children than places
--- g.gram
%commit
s : | ($end | 'b')? ('b' 'b' | $end)+ % s ($end | 'b') ;
$ gramc check g.gram 2> /dev/null | cut -d' ' -f1-2
g.gram: committed,

=== a restriction can forbid the end
--- g.gram
s : a 'b'? ;
a : 'a' !$end ;
$ printf 'ab\na\n' | gramc parse g.gram -w --lines 2> /dev/null
(s (a "a") "b")
error

=== the end has an empty location behind the last symbol, and no value
--- g.gram
%{
#include <stdio.h>
#define SHOW(what, at) printf("%s %d+%d\n", what, (int)(at).offset, (int)(at).length)
%}
%token ID /[a-z]+/
%skip / +/
s : ID t $end[last] { SHOW("last", @last); SHOW("s", @$); printf("%.*s\n", (int)$1.length, $1.text); } ;
t : ID $end (';' | $end) { SHOW("end", @2); SHOW("group", @3); SHOW("t", @$); } ;
$ gramc g.gram --main -o g.c && cc $STRICT g.c -o g && printf ' ab cd  ' | ./g
end 6+0
group 6+0
t 4+2
last 6+0
s 1+5
ab
(s "ab" (t "cd"))
$ for action in '$end { f($1); }' '$end? { f($1); }' "('a' | \$end) { f(\$1); }"; do echo "s : $action ;" > g.gram; gramc check g.gram 2>&1 | head -1; done
g.gram:1:14: error: $1: '$end' has no value
g.gram:1:15: error: $1: '$end' has no value
g.gram:1:22: error: $1: this group has no value; give it a type, as in <type>( ... )

=== fields and shapes count no node for the end
--- g.gram
%collapse c
%inline i
s : w[first] $end[none] i[inner] ;
w : c $end ;
c : 'a' $end | 'b' 'b' $end[none] ;
i : $end ;
$ gramc g.gram --main -o g.c && cc $STRICT g.c -o g && printf 'a\nbb\n' | ./g --lines
(s (w "a"))
(s (w (c "b" "b")))
$ printf a | ./g --print=json | grep -o '"field": "[a-z]*"'
"field": "first"

=== an error rule can end at the end, and a repair closes what is open
--- g.gram
s : st* ;
st : 'a' 'b' (';' | $end) | '{' st* '}' ;
$ printf '{{ab' | gramc parse g.gram -w --print=json | grep -o '"repair": "[^"]*"'
"repair": "inserted ';' '}' '}'"
$ sed -i '2s/ ;$/ | error (";" | $end) ;/' g.gram; printf 'ab;aa' | gramc parse g.gram -w --print=json | grep -o '"rule": [0-9]*' | xargs
rule: 1 rule: 2 rule: 4

=== pushed tokens, completion and the forest
--- g.gram
s : b* ;
b : '(' b* (')' | $end) ;
--- main.c
#include "g.h"
#include <stdio.h>

int main(void) {
  g_parser *parser = g_new(&(g_options){.build_tree = true});
  const g_symbol *tokens;
  size_t count;
  g_feed(parser, "((", 2);
  g_complete(parser, &tokens, &count);
  for (size_t i = 0; i < count; i++)
    puts(g_symbol_name(parser, tokens[i]));
  const g_symbol opener = tokens[0];
  g_reset(parser);
  g_push(parser, opener, "(", 1);
  g_push(parser, opener, "(", 1);
  g_forest *forest;
  if (g_finish(parser) != G_OK || g_forest_new(parser, &forest) != G_OK)
    return 1;
  g_print_tree(parser, g_root(parser), stdout);
  printf("\n%u nodes\n", (unsigned)g_forest_root(forest));
  g_forest_free(forest);
  g_free(parser);
  return 0;
}
$ gramc g.gram --forest -o g.c && cc $STRICT g.c main.c -o g && ./g
'('
')'
$end
(s (b "(" (b "(")))
5 nodes

=== the end can have a precedence
--- g.gram
%precedence $end
%precedence HIGH
s : a $end | 'x' $end ;
a : 'x' %prec HIGH ;
$ build; printf x | both
(s (a "x"))
$ sed -i 's/%prec HIGH/%prec $end/' g.gram; printf x | gramc parse g.gram
(s "x")

=== where the end makes no sense
$ for text in '%token $end' '%token A $end' '%start $end' '%type <int> $end' '%destructor { } $end' '%mode $end' '$end : ;' 't : %as $end ;'; do printf '%s\ns : ;\n' "$text" > g.gram; gramc check g.gram -w 2>&1 | grep error; done
g.gram:1:8: error: %token cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:10: error: %token cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:8: error: %start cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:13: error: %type cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:17: error: %destructor cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:7: error: %mode cannot take $end, which stands only in a rule or a declaration of precedence
g.gram:1:1: error: '$end' is a token of every grammar, and cannot have a rule
g.gram:1:9: error: %as cannot take $end, which stands only in a rule or a declaration of precedence
$ printf '%%%%\ns : $end ;\n' > g.y; gramc check g.y 2>&1 | head -1
g.y:2:5: error: unexpected $ in a rule; write '$' in quotes for the token

=== in plain notation it is a literal, and in the others the end
$ echo 'S -> a $end' > g.gram; echo 'a $end' | gramc parse g.gram -w
(S "a" "$end")
$ echo "<s> ::= 'a' \$end" > g.gram; printf a | gramc parse g.gram
(s "a")
