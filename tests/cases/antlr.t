=== a parser grammar, with its lexer and imports beside it
--- PageParser.g4
parser grammar PageParser;
options { tokenVocab = Marks; }
import Base;
page : (TEXT | tag)* EOF ;
value : STRING | NAME ;
--- Base.g4
parser grammar Base;
tag : '<' NAME (NAME '=' value)* '>' ;
value : NAME ;
--- Marks.g4
lexer grammar Marks;
import Letters;
tokens { STRING }
channels { NOTES }
OPEN : '<' -> pushMode(INSIDE) ;
NOTE : '<!' .*? ('>' | EOF) -> channel(NOTES) ;
TEXT : ~'<'+ ;
mode INSIDE;
CLOSE : '>' -> popMode ;
EQUALS : '=' ;
NAME : LETTER+ ;
QUOTE : '"' -> more, pushMode(QUOTED) ;
BLANK : ' ' -> skip ;
mode QUOTED;
END : '"' -> type(STRING), popMode ;
PART : . -> more ;
--- Letters.g4
lexer grammar Letters;
fragment LETTER : [\p{L}] ;
--- in
a<é b="> ">c<! x ><! open
$ gramc parse PageParser.g4 in
(page "a" (tag "<" "é" "b" "=" (value "\"> \"") ">") "c")
$ gramc convert PageParser.g4 -o g.gram && both < in
(page "a" (tag "<" "é" "b" "=" (value "\"> \"") ">") "c")
$ gramc PageParser.g4 -MF - -o p.c | tr -d '\\' | xargs | cut -d' ' -f1-6
p.c p.h: PageParser.g4 Marks.g4 Letters.g4 Base.g4
$ printf '<a' | gramc parse PageParser.g4 --start=tag 2>&1 | head -1 | cut -d';' -f1; gramc check Marks.g4 2>&1 | head -1; rm Marks.g4; gramc check PageParser.g4 2>&1 | head -1
<stdin>:1:3: error: unexpected end of input
Marks.g4:1:15: error: this is a lexer grammar; name the parser grammar that uses it, and gramc reads both
PageParser.g4:2:24: error: cannot read the grammar's lexer, Marks.g4: No such file or directory

=== the earlier lexer rule wins, but a literal with no rule comes first
--- g.g4
grammar g;
s : (NAME | word)* ;
word : 'do' | IF ;
NAME : [a-z]+ ;
IF : 'if' ;
BLANK : ' ' -> skip ;
$ printf 'if do' | gramc parse g.g4
(s "if" (word "do"))
$ gramc check g.g4 2>&1 | grep '^g.g4:[45]'
g.g4:5:1: warning: IF can never match here: an earlier declaration, or a literal with none, takes all of its text [-Wshadowed-token]
g.g4:4:1: note: NAME wins over it

=== caseInsensitive holds for each rule by itself, and leaves properties alone
--- g.g4
grammar g;
options { caseInsensitive = true; }
s : 'go' | TAG | UPPER | OTHER ;
TAG : 'x' EXACT ;
fragment EXACT options { caseInsensitive = false; } : 'q' ;
UPPER : '!' [\p{Lu}] ;
OTHER : '-' ~[a-c] ;
$ printf '%s\n' GO Xq XQ '!A' '!a' -B -D | gramc parse g.g4 --lines 2> /dev/null | cut -c1-2 | xargs
(s (s er (s er er (s

=== escapes, ranges and sets
--- g.g4
grammar g;
s : A | B | C | D ;
A : '\u0041\t\'\\/' ;
B : '\uD83D\uDE00' '\u{1F601}'..'\u{1F602}' ;
C : [\]\-^/a-c-] [\uD800-\uDFFF.] ;
D : ~('a'..'z' | [ -~] | '\uD83D') ;
$ printf '%s\n' "A	'\\/" 😀😂 ]. ^. -. d. é | gramc parse g.g4 --lines 2> /dev/null | cut -c1-2 | xargs
(s (s (s (s (s er (s

=== a rule may be named error, and a mode main; commands add up
--- g.g4
grammar g;
error : A B A C ;
A : 'a' -> pushMode(main), pushMode(main), popMode, pushMode(main) ;
C : 'c' ;
mode main;
B : 'b' -> popMode, popMode ;
D : 'c' -> Type(C) ;
$ printf abac | gramc parse g.g4 -w
(error "a" "b" "a" "c")

=== labels name nodes and children, and parentheses keep an operand from being one
--- g.g4
grammar g;
e : '-' (e) # Minus | l=e op+=('+' | '*') r=e # Sum | 'n' # Leaf ;
$ printf -- -n+n | gramc parse g.g4; printf n+n | gramc parse g.g4 --print=json | grep -o '"\(field\|label\)": *"[A-Za-z]*"' | xargs
(e "-" (e (e "n") "+" (e "n")))
label: Sum label: Leaf field: l field: op label: Leaf field: r

=== target code is dropped with one warning, and each predicate is named
--- g.g4
grammar g;
options { superClass = Base; language = Java; k = 2; }
@header { import x; /* } */ }
s[int n] returns [int[] v] locals [int i] @init { i = '}'; } : t[1] {act("}");} {n > 0}?<fail='no'> A ;
  catch [Fault e] { } finally { }
t : ;
A : 'a' {getText().equals("a")}? ;
$ gramc check g.g4 2>&1 | grep '^g.g4'
g.g4:3:1: warning: this action is dropped, as is all target code in this file; to write actions in C, see 'gramc convert' [-Wnotation]
g.g4:4:81: error: the predicate {n > 0}? is target code, which gramc cannot run; --ignore-predicates takes it as true
g.g4:7:9: error: the predicate {getText().equals("a")}? is target code, which gramc cannot run; --ignore-predicates takes it as true
$ printf a | gramc parse g.g4 --ignore-predicates 2>&1 | grep -v '^ ' | cut -c1-60
g.g4:2:11: warning: the superClass is target code, so whatev
g.g4:2:47: warning: ANTLR 4 has no option 'k', and ignores i
g.g4:3:1: warning: this action is dropped, as is all target 
(s (t) "a")

=== each mistake is named in its place, in ANTLR's terms
--- mistakes
s : "a" ;
s : 'a ;
s : 'a' t : 'b' ;
s : ( 'a' ;
s : 'a' { ;
s : A ; A : [a ;
s : itme ; item : 'a' ;
s : NAEM ; NAME : 'a' ;
s : A ; A : B ;
s : A ; A : s ;
s : A ; fragment A : 'a' ;
s : 'a' ; s : 'b' ;
s : 'a'..'z' ;
s : A ; A : 'z'..'a' ;
s : A ; A : ~'ab' ;
s : A ; A : ~B ; B : 'b' ;
s : A ; A : '\q' ;
s : A ; A : '' ;
s : A ; A : 'a' | 'b' -> skip ;
s : A ; A : 'a' -> skp ;
s : A ; A : 'a' -> pushMode(M) ;
s : A ; A : 'a' -> channel(C) ;
s : A ; A : 'a' -> type(EOF) ;
s : A ; A : A 'a' | 'b' ;
s : 'a' -> skip ;
s : ('a' # L) ;
s : ('a')=> 'a' ;
s : (options { greedy = false; } : 'a')* ;
A : 'a' ;
import Missing; s : 'a' ;
e : 'n' '^'<assoc=right> e | 'm' ;
$ try() { printf 'grammar g;\n%s\n' "$1" > g.g4; gramc check g.g4 2>&1 | grep -m1 '^g.g4.*\(error\|warning\):' | cut -d: -f3-; }; while read -r line; do try "$line"; done < mistakes
5: error: ANTLR's literals have straight single quotes, as in 'text'
5: error: this literal has no closing quote
11: error: unexpected ':', expecting ';' or '|'
11: error: unexpected ';', expecting '|' or ')'
9: error: this '{' is never closed
13: error: this '[' is never closed
5: error: 'itme' has no rule; did you mean 'item'?
5: warning: 'NAEM' has no lexer rule, so no text matches it; did you mean 'NAME'? [-Wnotation]
13: error: 'B' has no lexer rule
13: error: a lexer rule cannot use the parser rule 's'; make that a fragment
5: warning: 'A' is a fragment, which makes no token; remove 'fragment' from its rule [-Wnotation]
11: error: 's' has two rules; join their alternatives with '|'
5: error: a range of characters stands only in a lexer rule
13: error: this range runs backwards
14: error: a literal in a range or behind '~' is one character
14: error: in a lexer rule '~' takes no name; write out the characters, as in ~[a-z]
14: error: ANTLR has no escape \q here; drop the backslash, or write \\ for one
13: error: a literal cannot be empty; leave it out
26: error: commands hold for a whole lexer rule; put its alternatives in ( )
20: error: unknown lexer command 'skp'; did you mean 'skip'?
29: error: no mode is named 'M'; start it with: mode NAME;
28: error: unknown channel 'C'; declare it in channels { }
25: error: type(EOF) is not supported; name a token
9: error: fragment A is left-recursive: it uses itself before it has matched any text
12: error: commands stand only at the end of a lexer rule
12: error: a label belongs to a whole alternative of a rule, not to one in ( )
10: error: '=>' is of ANTLR 3, whose syntactic predicates and tree operators ANTLR 4 does without
6: error: the options of a subrule are not supported; for greedy=false, write *? or +?
9: error: the grammar has no parser rule; their names start with a small letter
8: error: cannot read the imported grammar, Missing.g4: No such file or directory
12: warning: as in ANTLR, this does nothing here; put it at the start of the alternative [-Wnotation]

=== a conflict points into the file, and asks for nothing that ANTLR lacks
--- g.g4
grammar g;
s : 'if' s ('else' s)? | 'x' ;
$ gramc g.g4 2>&1 | grep -v '^    '
g.g4:2:12: warning: first-follow conflict in 's' on 'else': take or skip `('else' s)?` [-Wfallback]
g.g4:2:12: note: the optional part can start with 'else'
g.g4:2:12: note: skipping it is possible too, as 'else' can come next
g.g4:2:10: note: 'else' can follow this 's'; 's' can end with `('else' s)?`
  note: the grammar is ambiguous: 'if' 'if' 'x' 'else' 'x' has two trees
  note: the parser runs Earley from here until one way forward is left, several times slower over that stretch
  note: if the other tree is meant, put its alternative first; or change the rules so that only one is left

=== the conversion keeps names, order and comments
--- g.g4
/* Licence */
grammar g;

// The start.
s : A // first
  | /* second */ B+? ;

A : 'a' ; // a letter
// Two of them.
B : A A -> type(A) ;
$ gramc convert -w g.g4 | tail -n +2
/* Licence */

%ordered
%start s

// The start.
s
  : A // first
  | /* second */ B+?
  ;

%pattern A /a/
%token A 'a' // a letter
// Two of them.
%pattern B /{A}{A}/
%token A /{B}/
%token B

=== nesting has a limit
$ for n in 900 1000; do { echo 'grammar g; s :'; repeat '(' $n; printf "'a'"; repeat ')' $n; echo ';'; } > g.g4; printf a | gramc parse g.g4 2>&1 | head -1 | cut -c1-70; done
(s "a")
g.g4:2:1000: error: subrules nest deeper than the limit of 1000
