=== a run of characters is one leaf, in every engine and however the input is cut
--- g.gram
%characters
%inline dash
%collapse atom
%%
list : "("i atom* % dash ')' 'é'* ;
dash : '--' | '-' '>' ;
atom : /[a-z]/+ | 'X' number | '<' '>' ;
number : /[0-9]/*1..3 ;
$ printf '(ab--X12-><>)éé' > in; both < in
(list "(ab--" (atom "X" (number "12")) "-><>)éé")
$ for way in --engine=earley --engine=cyk --engine=backtrack --chunk=1; do gramc parse g.gram in $way; done | uniq; ./g --chunk=1 in
(list "(ab--" (atom "X" (number "12")) "-><>)éé")
(list "(ab--" (atom "X" (number "12")) "-><>)éé")
$ gramc parse g.gram in --print=all
(list "(" (atom "ab") (dash "--") (atom "X" (number "12")) (dash "->") (atom "<>") ")éé")
$ gramc parse g.gram in -Wambiguous 2>&1 | wc -l
1
$ printf '(ab-x)' | both; printf '(ab-x)' | ./g 2>&1 | head -1
error
<stdin>:1:5: error: unexpected 'x'; expected '-' or '>'

=== a long run takes no node for each character
--- g.gram
%characters
s : (letter | /[0-9]/)*[all] ;
letter : /[a-z]/ ;
%inline letter
$ repeat a1 500000 > in; gramc parse g.gram in --max-memory=6000000 | wc -c
1000007

=== fields part a run, and a separator does not
--- g.gram
%characters
%inline items
s : 'ab'[left] /[0-9]/+[middle] 'c' items ;
items : 'd'+ % ',' ;
$ printf ab12cd,d | gramc parse g.gram --print=json | grep -o '"text": "[^"]*"\|"field": "[a-z]*"' | paste -s
"field": "left"	"text": "ab"	"field": "middle"	"text": "12"	"text": "cd,d"

=== the root is a node even where it is inlined or collapses
$ for use in inline collapse; do echo "%characters %$use s s : 'ab' | '(' s ')' ;" > g.gram; printf 'ab\n(ab)\n' | gramc parse g.gram --lines; done
(s "ab")
(s "(ab)")
(s "ab")
(s "(ab)")

=== a literal or a class is one position, whose value is its text
--- g.gram
%characters
%pattern DIGIT /[0-9]/
%{
#include <stdio.h>
#define SHOW(value) printf("[%.*s]", (int)(value).length, (value).text)
%}
%%
all : (s '\n' { puts(""); })* ;
s : "a-literal-that-is-longer-than-what-an-excerpt-keeps-of-the-text-before-an-error"i DIGIT /[x-zé]/ { SHOW($1); SHOW($DIGIT); SHOW($3); }
  | "ab"i?[first] "ac"i[second] 'a'* { SHOW($first); SHOW($second); } ;
$ repeat $'A-Literal-that-is-longer-than-what-an-excerpt-keeps-of-the-text-before-an-erroR7é\naBAc\nACaa\n' 60 > in
$ build; for chunk in 1 7 9999; do ./g --quiet --chunk=$chunk in; done | sort | uniq -c | sed 's/^ *//'
180 [A-Literal-that-is-longer-than-what-an-excerpt-keeps-of-the-text-before-an-erroR][7][é]
180 [][AC]
180 [aB][Ac]

=== in a literal, ASCII has only its own cases
--- g.gram
%characters
s : "kéſ"i | '/' /k/i ;
$ printf 'KÉſ\nkéſ\n\xE2\x84\xAAéſ\nkés\n/\xE2\x84\xAA\n' | gramc parse g.gram --lines | cut -c1-2 | paste -s
(s	(s	er	er	(s

=== a byte-order mark is skipped unless the rules name it, and bytes need not be UTF-8
$ echo '%characters s : /./* ;' > g.gram; printf '\xEF\xBB\xBFa' | gramc parse g.gram; printf 'a\xFF' | gramc parse g.gram 2>&1 | head -1
(s "a")
<stdin>:1:2: error: the input is not UTF-8: ill-formed sequence at byte 0xFF
$ echo "%characters s : mark 'a' ; mark : '\\uFEFF' ;" > g.gram; printf '\xEF\xBB\xBFa\n' | gramc parse g.gram --lines | cut -c1-8
(s (mark
$ echo '%characters %encoding bytes s : /[\x80-\xFF]/+ ;' > g.gram; printf '\xEF\xBB\xBF\xFF' | gramc parse g.gram --print=count
1

=== errors name ranges, however the tokens divide them
--- g.gram
%characters
s : '(' s ')' | /[a-z]/+ | 'if' | '1' /[0-9]/* | '[' /[acegikmoqs]/ | 'é' ;
$ printf '%s\n' '(a1' '?' '1 ' '[b' 'éé' | gramc parse g.gram --lines 2>&1 | grep ': error' | cut -d' ' -f3-
unexpected '1'; expected ')' (to close '(' on line 1) or [a-z]
unexpected character '?'; expected '(', '1', '[', [a-z] or 'é'
unexpected space; expected [0-9] or end of input
unexpected 'b'; expected [acegikmoqs]
unexpected 'é'; expected end of input

=== precedence, restrictions and complements take characters
--- g.gram
%characters
%left '+'
%left '*'
e : e ('+' | '*') e | word word | '"' ~('"' | /[0-9]/)* '"' ;
word : /[a-z]/+ !/[a-z]/ | '.' ;
$ printf '%s\n' 'ab.+""*"é+"' ab '"1"' | gramc parse g.gram --lines
(e (e (word "ab") (word ".")) "+" (e (e "\"\"") "*" (e "\"é+\"")))
error
error

=== what needs a lexer is refused
--- g.gram
%characters
%token A /a/
%skip ' '
%left '<='
%pattern s /a/
%%
s : /[0-9]+/ /^a/ 'a' !'bc' ;
$ gramc check g.gram 2>&1 | grep ': error'
g.gram:2:1: error: %token needs a lexer, and under %characters there is none; write a rule
g.gram:3:1: error: %skip needs a lexer, and under %characters there is none; write a rule
g.gram:4:7: error: under %characters this is not one token; write a literal of one character
g.gram:5:10: error: 's' cannot be both a %pattern and a symbol
g.gram:7:5: error: under %characters a pattern matches one character; write the rest as a rule, as in /[0-9]/+
g.gram:7:14: error: under %characters a pattern matches one character; write the rest as a rule, as in /[0-9]/+
g.gram:7:24: error: under %characters a restriction is one character

=== samples are sentences, and mostly not blanks
--- g.gram
%characters
list : gap '[' (gap /[a-z]/+ gap)* % ',' ']' gap ;
gap : /[ \t]/* ;
$ gramc sample g.gram --count=200 > in; gramc parse g.gram --lines --quiet in && echo $((3 * $(tr -cd ' \t' < in | wc -c) < $(wc -c < in)))
1

=== a complement must leave some character
$ printf '%s\n' '%characters s : ~/[\s\S]/ ;' > g.gram; gramc check g.gram 2>&1 | head -1
g.gram:1:17: error: this matches nothing: the grammar has no other token
