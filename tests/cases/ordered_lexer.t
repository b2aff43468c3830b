=== lazy ways, \z, recursion, %more, empty matches and mode changes agree with a slow lexer
$ "$TOP/tests/ordered-tokens" 0 16
all agree

=== and so does the scanner as code
$ CHECKED=$STRICT "$TOP/tests/ordered-tokens" 285 2 --compile
all agree

=== under %ordered a lazy quantifier ends only the ways behind a match, and the earlier declaration wins
--- g.gram
%ordered
%token STRING /"(\\"|.)*?"/
%token RUN /a.*?bc*/
%token IF "if"
%token BOOLEAN /true|false/
%token FROM /[fF][rR][oO][mM]/
%token NAME /[b-zA-Z][a-zA-Z]*/
%token ELSE "else"
%token IF2 "if"
%skip /#.*?(\n|\z)/
%skip " "
%%
s : (STRING | RUN | IF | IF2 | ELSE | boolean | from | name | 'while')* ;
boolean : BOOLEAN ;
from : FROM ;
name : NAME ;
$ gramc check g.gram 2>&1 | grep -o '^g.gram:[0-9].*can never match'
g.gram:8:13: warning: ELSE can never match
g.gram:9:12: warning: IF2 can never match
$ CHECKED=$STRICT build -w && grep -c '^  \[[0-9]*\] = {{0x' g.c
5
$ printf '"a\\"b" axbcc if else while true truer fRoM #    no line end' | both 2> /dev/null
(s "\"a\\\"b\"" "axbcc" "if" (name "else") "while" (boolean "true") (name "truer") (from "fRoM"))

=== \z makes a match longer, also in a look-ahead and in samples
--- g.gram
%token A /a+/
%token LAST /a+\z/
%token B /b(?=;|\z)/
%token C /b/
%skip /[ ;]/
%%
s : (A | C)* (last | b) ;
last : LAST ;
b : B ;
$ printf 'aa b aa\nb a b\n' | gramc parse g.gram --lines --chunk=1
(s "aa" "b" (last "aa"))
(s "b" "a" (b "b"))
$ gramc sample g.gram --count=20 | gramc parse g.gram --lines | grep -o '(last\|(b' | sort -u
(b
(last

=== recursive patterns nest to any depth, and too many ways meet a limit
--- g.gram
%pattern COMMENT /\/\*({COMMENT}|[\s\S])*?\*\//
%pattern GROUP /\(({GROUP}|[^()])*\)/
%pattern TAIL /t{TAIL}?/
%pattern TWINS /<({TWINS}a|{TWINS}b|>)/
%skip /{COMMENT}/
%token GROUP /{GROUP}/
%token TAIL /{TAIL}/
%token TWINS /{TWINS}/
%%
s : (GROUP | TAIL | TWINS | 'x')* ;
$ build --engine=earley && printf 'x/*/**/x*/(a(b)())<<>b' | both
(s "x" "(a(b)())" "<<>b")
$ { repeat '/* ' 20000; repeat ' */' 20000; repeat '(' 50000; repeat ')' 50000; repeat t 50000; } | ./g --quiet; echo $?
0
$ { repeat '/* ' 40; printf '*/x'; } | both
(s "x")
$ printf 'x((a)(b' | ./g 2>&1 | head -1
<stdin>:1:2: error: unterminated GROUP at the end of the input
$ repeat '<' 100 | ./g --quiet 2> errors; echo $?; head -1 errors
3
<stdin>:1:1: error: a recursive token can be matched in too many ways

=== samples of recursive tokens nest, even where no short text will do
--- g.gram
%pattern A /<{B}>/
%pattern B /\[({C}|y)\]/
%pattern C /\{{A}{B}\}/
%pattern D /d({D}|{E})/
%pattern E /e{E}{E}|f|g{D}/
%token T /{C}/
%token U /{A}{D}/
%%
s : T U ;
$ gramc sample g.gram --count=30 > samples; gramc parse g.gram --lines --quiet samples && wc -l < samples
30
$ grep -q '{.*{.*{' samples && echo nested
nested

=== %more starts the next match, and the input cannot end behind it
--- g.gram
%mode quoted
%more '"' %push quoted
%more /[^"\\\n]+|\\./ %in quoted
%token STRING '"' %in quoted %pop
%more '#'
%skip ' '
%%
s : STRING* ;
$ printf '"a\\"b" # #""' | gramc parse g.gram --chunk=1
(s "\"a\\\"b\"" "#\"\"")
$ printf '"" "ab' | gramc parse g.gram 2>&1 | grep error:
<stdin>:1:4: error: unterminated text at the end of the input
$ gramc sample g.gram --count=10 | gramc parse g.gram --lines --quiet; echo $?
0
$ sed -i 's/ %pop$//' g.gram; printf '"a"' | gramc parse g.gram 2>&1 | grep error:
<stdin>:1:1: error: this '"' is never closed

=== a match changes several modes, and %unbalanced lets them stay open
--- g.gram
%mode a b
%token IN '<' %push a %push b
%token OUT '>' %in b %pop 2
%token SWAP '/' %in b %push b %switch main %pop
%token UP '^' %in b %pop
%token A 'x' %in a
%token MAIN 'x'
%%
s : (IN | OUT | SWAP | UP | a | main)* ;
a : A ;
main : MAIN ;
$ printf '<>x\n</^x\n' | gramc parse g.gram --lines 2>&1 | grep -v '|'
(s "<" ">" (main "x"))
<stdin>:2:1: error: this '<' is never closed
error
$ sed -i 1i%unbalanced g.gram; printf '<^x\n</^x\n' | gramc parse g.gram --lines
(s "<" "^" (a "x"))
(s "<" "/" "^" (main "x"))

=== empty matches change modes, and never loop
--- g.gram
%ordered
%mode deep odd
%token OPEN '(' %in main deep %push deep
%skip /()/ %in deep %pop
%skip /()/ %switch odd
%skip /()/ %in odd %switch main
%token ODD 'o' %in odd
%token X /x*/
%%
s : (OPEN | ODD | X)* ;
$ gramc check g.gram 2>&1 | grep warning
g.gram:8:10: warning: this pattern matches the empty string, but that match is never taken, as it changes no mode [-Wnotation]
$ printf '((((((((((((((xoxo' | gramc parse -w g.gram | tr -d ' "'
(s((((((((((((((xoxo)
$ printf 'x?' | gramc parse -w g.gram 2>&1 | grep -o '1:2: error: unexpected character'
1:2: error: unexpected character

=== a %soft token that does not fit gives way to an empty match
--- g.gram
%ordered
%mode other
%token A 'a'
%token B 'a' %in other
%skip /()/ %switch other
%soft A
%%
s : A A B B ;
$ CHECKED=$STRICT build && printf aaaa | both
(s "a" "a" "a" "a")

=== what these declarations refuse
--- g.gram
%ordered
%indent NEWLINE INDENT DEDENT
%more 'a' { f(); }
%token B 'b' %pop 0
%token C /c?/ %pop
%%
s : B C NEWLINE INDENT DEDENT ;
$ gramc check g.gram 2>&1 | grep error:
g.gram:3:7: error: a grammar with %indent has no %more
g.gram:3:11: error: %more takes no action; that of the token which it starts sees all of the text
g.gram:4:19: error: %pop leaves at least one mode
g.gram:5:10: error: a grammar with %indent has no empty matches

=== Unicode properties have ANTLR's spellings
--- g.gram
%token BLOCK /\p{InLatin_1_Supplement}\p{block=greek-and-coptic}/
%token OTHER /\p{General_Category=Other_Letter}\p{script=LATIN}\p{white_space}\p{IDS}/
%token CLUSTER /\p{Grapheme_Cluster_Break=Regional_Indicator}/
%%
s : BLOCK OTHER CLUSTER ;
$ printf '×λאa\tb🇦' | gramc parse g.gram
(s "×λ" "אa\tb" "🇦")
$ printf '%%token T /\\p{InKlingon}/\n%%%%\ns : T ;' > h.gram; gramc check h.gram 2>&1 | grep -c 'is no Unicode'
1
