=== guards, modes and indentation agree with a slow lexer, in each engine and chunk size
$ "$TOP/tests/guarded-tokens" 0 12
all agree

=== and so does the scanner as code
$ CHECKED=$STRICT "$TOP/tests/guarded-tokens" 100 5 --compile
all agree

=== a forbidden token gives way to a shorter one, also in a stretch of Earley's, in a repair and in samples
--- g.gram
%token ID /[a-z]+/
%token RE /\/[^\/\n]+\//
%soft RE ">>"
%skip / +/
%%
s : (a ';' | b '!')* ;
a : e | t ;
b : e | t ;
e : e '/' e | e ">>" e | ID | RE ;
t : ID '<' (t | ID) '>' ;
$ printf 'a / b / /c/ ;\na<b<c>>!\n' | both --lines --chunk=1 2> /dev/null
(s (a (e (e "a") "/" (e (e "b") "/" (e "/c/")))) ";")
(s (b (t "a" "<" (t "b" "<" "c" ">") ">")) "!")
$ printf 'a ; b c / d / e ; x<y<z>> ;' | both --print=json 2> /dev/null | grep -o '"repair": "[^"]*"'
"repair": "inserted '>>'"
$ gramc sample -w g.gram --cover | gramc parse -w g.gram --lines --quiet && echo read back
read back

=== a token is scanned again behind what a repair inserts
--- g.gram
%token KEY /[a-z0-9]+/
%token NUMBER /[0-9]+/
%soft <*>
%skip / +/
%%
s : (KEY '=' NUMBER ';')* ;
$ printf 'a 1; 2 = 3; 4 = 5;' | both --print=json 2> /dev/null | grep -o '"repair": "[^"]*"'
"repair": "inserted '='"

=== %after follows the tokens as a repair leaves them
--- g.gram
%token NAME /[a-z]+/
%token END /\n/ %after NAME ')'
%skip /[ \n]/
%%
s : (NAME '=' (NAME | '(' NAME ')')+ % '+' END)* ;
$ printf 'a = b + )\n c\nd = e\nf = g =\nh = i\n' | both --print=json 2> /dev/null | grep -o '"repair": "[^"]*"'
"repair": "deleted ')'"
"repair": "deleted '='"

=== where nothing else matches, the error names the guarded token
--- g.gram
%token NAME /[a-z]+/
%token UNIT /[A-Z]+/ %after NUMBER
%token NUMBER /[0-9]+/
%token LINE /^#/
%token CALL /@(?=\()/
%skip / +/
%%
s : (NAME | UNIT | NUMBER | LINE | CALL '(')* ;
$ printf '# 1 M @(\na M\na #\n@ (\n' | gramc parse g.gram --lines --quiet 2>&1 | grep error | cut -d';' -f1
<stdin>:2:3: error: unexpected UNIT 'M', which its guard forbids here
<stdin>:3:3: error: unexpected LINE '#', which stands only at the start of a line
<stdin>:4:1: error: unexpected CALL '@', which cannot stand before what follows it
$ gramc sample g.gram --null --count=30 | tr '\0' '\n' | grep -c '[A-Z]' | sed 's/^[1-9].*/some/'
some

=== a clash that a guard would settle gets that advice, once
--- g.gram
%token NAME /[a-z]+/
%token END /\n/
%skip /[ \t]|\n+/
%%
s : ("let" NAME ('<' NAME '>')* (">>" NAME)? END)* ;
$ printf 'let let\nlet a\nlet let\nlet a\nlet\na\n' | gramc parse g.gram --quiet 2>&1 | grep note:
g.gram:2:12: note: END was found where a %skip matches too, and would fit; if that is meant, add %soft END
g.gram:5:6: note: 'let' was found where NAME matches too, and would fit; if that is meant, add %soft 'let'
$ printf 'let a <\n' | gramc parse g.gram --quiet 2>&1 | grep -c "soft 'let'"
0

=== a line end that stands for a literal is called a line end, and a token that goes further is blamed first
--- g.gram
%token NAME /[a-z]/
%token END ";"
%token END /\n/ %after NAME
%token STRING /"""[a-z]*"""/
%token STRING /""(?!")/
%skip /\s/
%%
s : '(' (NAME | STRING) ')' ';' ;
$ printf '(a\n);' | both --quiet 2>&1 | grep ': ' | cut -d';' -f1 | uniq
<stdin>:1:3: error: unexpected line end
$ printf '("""a' | ./g --quiet 2>&1 | grep -m1 ': '
<stdin>:1:2: error: unterminated STRING at the end of the input

=== an %if sees the actions before its token, at a line's start and behind a fork too
--- g.gram
%{
#include <stdio.h>
static int depth, wants_field;
%}
%token FIELD /[a-z]/ %if { wants_field }
%token OUTER /[a-z]/ %if { depth == 0 && $length == 1 && !$context // at the margin
}
%token NAME /[a-z]/
%indent NEWLINE INDENT DEDENT
%skip / +/
%%
s : line* ;
line : word NEWLINE (INDENT { depth++; } line+ DEDENT { depth--; })?
     | dotted '.' '.' NEWLINE ;
name : NAME ;
dotted : NAME ;
word : OUTER { puts("outer"); } | name { puts("name"); }
     | name '.' { wants_field = 1; } FIELD { wants_field = 0; puts("field"); } ;
$ gramc -w --main g.gram && cc $CHECKED g.c -o g && for size in 1 100; do printf 'a\n b\n  c.d\n e..\nf                \n' | ./g --quiet --chunk=$size | xargs; done
outer name field outer
outer name field outer
$ printf 'a\nb\n' | gramc parse g.gram --lines --quiet 2>&1 | grep "note.*%if"
g.gram:5:27: note: gramc parse runs no C, so it takes each %if as false
$ gramc sample g.gram --null 2>&1 > /dev/null | grep -o 'sentences.*'
sentences with FIELD or OUTER are left out: only C can say where its %if holds; try --tokens

=== an %if comes behind a reduction that precedence makes certain, whether or not that is proved
--- g.gram
%{
#include <stdio.h>
static int is_late;
%}
%token LATE /t/ %if { is_late }
%token EARLY /t/
%left '+' 'f'
%%
s : (x (LATE { puts("late"); } | EARLY { puts("early"); }) { is_late = 0; } ';')* ;
x : e | 'g' f | 'h' f 'f' 'z' ;
e : e '+' e { is_late = 1; } | 'n' ;
f : 'f' { is_late = 1; } | 'f' 'f' 'y' ;
$ gramc -w --main g.gram && cc $CHECKED g.c -o g && for size in 1 100; do printf 'nt;n+nt;gft;gffyt;hffzt;' | ./g --quiet --chunk=$size | xargs; done
early late late early late
early late late early late
$ printf 'gft;gf;n+nt;' | ./g --print=json 2> /dev/null | grep -o '"name": "[a-z]*"' | cut -d'"' -f4 | xargs
s x f x f x e e e

=== the token at an error is scanned again behind `error`
--- g.gram
%token NAME /[a-z]+/
%soft "end" NEWLINE
%indent NEWLINE INDENT DEDENT
%skip / +/
%%
s : ("begin" (NAME '=' NAME ';' | error) "end")* NEWLINE ;
$ printf 'begin a = b end begin end = b ; end' | both --print=json 2> errors | grep -o '"token": "[^"]*"' | cut -d'"' -f4 | tr '\n' ' '
'begin' error 'end' 'begin' NAME '=' NAME ';' 'end' NEWLINE
$ grep -o 'warning: %indent.*\|error: .*' errors | sort -u
error: unexpected NAME 'end'; expected ';'
warning: %indent makes this token wherever the lines say so, whatever %soft says [-Wnotation]

=== indentation, as people save it
--- g.gram
%token WORD /[a-z]+/
%indent NEWLINE INDENT "deeper line" DEDENT
%brackets '(' ')'
%skip /#.*/
%skip / /
%%
s : line* ;
line : (WORD | '(' WORD* ')')+ NEWLINE (INDENT line+ DEDENT)? ;
$ printf '\357\273\277a\r\n\tb (\r\nc)\r\n \r\n\t\td\re' | both --chunk=1
(s (line "a" "\r\n" "" (line "b" "(" "c" ")" "\r\n" "" (line "d" "\r") "") "") (line "e" ""))
$ printf 'a\n    b\n  c\n    d\n\te\nf\n' | ./g --quiet 2>&1 | grep error
<stdin>:3:3: error: the indentation of this line matches no open level
<stdin>:5:2: error: the indentation of this line mixes tabs and spaces unlike that of the lines before
$ printf 'a\n  b\n\f  c\n  \fd' | both
(s (line "a" "\n" "" (line "b" "\n") (line "c" "\n") "") (line "d" ""))
$ printf 'a (b' | ./g --quiet 2>&1 | grep error | cut -d';' -f1
<stdin>:1:5: error: unexpected end of input
$ printf 'a\n (\n)\n  )' | ./g --quiet 2>&1 | grep error | cut -d';' -f1
<stdin>:4:3: error: unexpected ')'
$ printf ' a' | ./g --quiet 2>&1 | grep error | cut -d';' -f1
<stdin>:1:2: error: unexpected deeper line
$ printf 'a\n    b\n  c\n  d\ne\nf\ng\n' | both --print=json 2> /dev/null | grep -o '"repair": "[^"]*"'
"repair": "deleted indentation"
"repair": "deleted indentation"
$ printf 'a (b\n(c)\n  d\ne\n' | both --print=json 2> /dev/null | grep -c '"repair": "inserted '"')'"
1
$ printf '# one\n\na # two\n  b\n' | both --keep-skipped
(s "# one" "\n" "\n" (line "a" " " "# two" "\n" " " " " "" (line "b" "\n") ""))
$ gramc sample g.gram --null --count=40 > samples && grep -qa '^    [a-z(]' samples && echo nested
nested
$ gramc sample g.gram 2>&1 | grep -o 'sentences.*'
sentences with NEWLINE, INDENT or DEDENT are left out: a line cannot hold a line end; try --null or --tokens

=== completion sees guards, and ends no line
--- g.gram
%token NAME /[a-z]+/
%soft "if"
%indent NEWLINE INDENT DEDENT
%skip / /
%%
s : line* ;
line : NAME '=' NAME NEWLINE | "if" NAME NEWLINE INDENT line+ DEDENT ;
--- main.c
#include "g.h"
#include <string.h>
int main(int count, char **words) {
  g_parser *parser = g_new(NULL);
  for (int i = 1; i < count; i++) {
    const g_symbol *tokens;
    size_t total;
    g_feed(parser, words[i], strlen(words[i]));
    g_complete(parser, &tokens, &total);
    for (size_t j = 0; j < total; j++)
      printf("%s%s", g_symbol_name(parser, tokens[j]), j + 1 < total ? " " : "\n");
  }
  g_free(parser);
  return 0;
}
$ gramc g.gram && cc $CHECKED g.c main.c -o main && ./main 'if' 'if if' $'if a\n' $'if a\n b = if\n'
NAME
NEWLINE
INDENT
NAME DEDENT 'if'

=== a lazy pattern ends at the first place that its look-ahead allows
--- g.gram
%token TEXT /[^{](.|\n)*?(?=\{\{)/
%token REST /[^{]+(?![\s\S])/
%token HOLE /\{\{[a-z]+\}\}/
%%
s : (TEXT | HOLE)* REST? ;
$ printf 'a { b{{x}}c{{y}} d' | both --chunk=1
(s "a { b" "{{x}}" "c" "{{y}}" " d")

=== what is forbidden, or looks far ahead, is not read again and again
--- g.gram
%token A 'a'
%token REST /[ab]+c/
%token FAR /a(?=[ab]*c)/
%token NEVER /[ab]+(?=d)/
%token B /b(?![ab]*d)/
%soft REST
%%
s : (A | FAR | B | NEVER)* 'c' | 'c' REST ;
$ (repeat ab 150000; printf c) | both --quiet && echo linear
linear
$ (repeat ab 150000; printf c) | ./g --quiet --chunk=1 && echo linear
linear
