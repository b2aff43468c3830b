=== an empty language is an error, except for analyze
--- g.gram
s : 'a' t ;
t : s 'b' ;
$ gramc check g.gram 2>&1; echo $?
g.gram:1:1: error: the language is empty: the start symbol 's' derives no sentence
    1 | s : 'a' t ;
      | ^
g.gram:1:9: note: it needs 't', which derives none either
    1 | s : 'a' t ;
      |         ^
g.gram:2:1: warning: 't' derives no sentence [-Wunproductive]
    2 | t : s 'b' ;
      | ^
g.gram:2:5: note: it needs 's', which derives none either
    2 | t : s 'b' ;
      |     ^
1
$ gramc analyze g.gram --format=json | grep -c '"productive": false.*"shortest": null'
2

=== useless nonterminals
--- g.gram
s : 'a' | loop only ;
loop : 'b' loop ;
only : 'c' ;
lost : 'd' ;
$ gramc check g.gram 2>&1; echo $?
g.gram:2:1: warning: 'loop' derives no sentence [-Wunproductive]
    2 | loop : 'b' loop ;
      | ^~~~
g.gram:2:12: note: the recursion never ends; add an alternative without 'loop'
    2 | loop : 'b' loop ;
      |            ^~~~
g.gram:3:1: warning: 'only' is reached only through rules that derive no sentence [-Wunreachable]
    3 | only : 'c' ;
      | ^~~~
g.gram:4:1: warning: 'lost' cannot be reached from the start symbol [-Wunreachable]
    4 | lost : 'd' ;
      | ^~~~
g.gram: LL(1)
0
$ gramc check g.gram -Wno-unreachable -Werror=unproductive 2>&1 | grep -e -W; echo "${PIPESTATUS[0]}"
g.gram:2:1: error: 'loop' derives no sentence [-Werror=unproductive]
1
$ gramc check g.gram -w -Werror 2>&1; echo $?
g.gram: LL(1)
0

=== every start symbol reaches its rules
--- g.gram
%start a b
%%
a : 'a' ;
b : 'b' ;
$ gramc check g.gram 2>&1
g.gram: LL(1)

=== duplicate rules are found through actions and constructs
--- g.gram
s : 'a' ('b' | 'c')* { one(); }
  | 'a' ('b' | 'c')+
  | 'a' { two(); } ( 'b'|'c' )*
  | ('d' | 'd')
  | 'e' | 'e' !'f' ;
$ gramc check g.gram -Wno-ll1 -Wno-fallback 2>&1 | grep -A5 Wduplicate
g.gram:3:5: warning: rule 3 repeats rule 1 [-Wduplicate-rule]
    3 |   | 'a' { two(); } ( 'b'|'c' )*
      |     ^~~~~~~~~~~~~~~~~~~~~~~~~~~
g.gram:1:5: note: rule 1 is here
    1 | s : 'a' ('b' | 'c')* { one(); }
      |     ^~~~~~~~~~~~~~~~~~~~~~~~~~~
g.gram:4:12: warning: alternative 2 repeats alternative 1 [-Wduplicate-rule]
    4 |   | ('d' | 'd')
      |            ^~~
g.gram:4:6: note: alternative 1 is here
    4 |   | ('d' | 'd')
      |      ^~~

=== a cycle is told once, with its steps
--- g.gram
a : b | 'x' ;
b : pad a pad ;
pad : ;
$ gramc check g.gram -Wno-ll1 -Wno-fallback 2>&1 | grep -A5 Wcycle
g.gram:1:5: warning: 'a' can derive just itself, so it has infinitely many trees [-Wcycle]
    1 | a : b | 'x' ;
      |     ^
g.gram:2:9: note: 'b' can be just 'a'
    2 | b : pad a pad ;
      |         ^

=== a repetition of something nullable
--- g.gram
s : item+ ';' ;
item : 'a'? ;
$ gramc check g.gram -Wno-ll1 -Wno-fallback 2>&1 | grep -A2 -e Wempty -e Wcycle
g.gram:1:5: warning: 'item' can be empty, so this can repeat for ever without reading a token [-Wempty-repetition]
    1 | s : item+ ';' ;
      |     ^~~~~

=== unused tokens and precedence
--- g.gram
%token SPARE /s/
%token BARRED /b/
%left '+'
%precedence NEG
%%
s : 'a' '+' 'a' !BARRED ;
$ gramc check g.gram 2>&1
g.gram:1:8: warning: no rule uses the token SPARE [-Wunused-token]
    1 | %token SPARE /s/
      |        ^~~~~
g.gram:3:7: warning: the precedence of '+' decides nothing [-Wunused-precedence]
    3 | %left '+'
      |       ^~~
g.gram:4:13: warning: the precedence of NEG decides nothing: no rule uses it [-Wunused-precedence]
    4 | %precedence NEG
      |             ^~~
g.gram: LL(1)

=== precedence that only %prec names is in use
--- g.gram
%left '-'
%precedence NEG
%%
e : e '-' e | '-' e %prec NEG | 'n' ;
$ gramc check g.gram 2>&1 | grep -c Wunused
0

=== diagnostics for programs are one document
--- g.gram
s : 'a' ;
lost : 'b' ;
$ gramc check g.gram --diagnostics=json 2>&1 >/dev/null
[{"message": "'lost' cannot be reached from the start symbol", "file": "g.gram", "line": 2, "column": 1, "end_line": 2, "end_column": 5, "severity": "warning", "warning": "unreachable", "notes": []}]
$ gramc check g.gram --diagnostics=sarif -w 2>&1 >/dev/null | python3 -c 'import json,sys; print(json.load(sys.stdin)["runs"][0]["results"])'
[]

=== a terminal gets colour, unless NO_COLOR is set
--- g.gram
s : 'a' ;
lost : 'b' ;
--- coloured
import os, subprocess
screen, terminal = os.openpty()
subprocess.run(["gramc", "check", "g.gram"], stdout=subprocess.DEVNULL, stderr=terminal)
print(b"\033[" in os.read(screen, 9999))
$ for refusal in '' 1; do TERM=xterm NO_COLOR=$refusal python3 coloured; done
True
False

=== many diagnostics on one long line keep their columns
$ python3 -c 'print("s : \"a\" ;", *(f"é{i:05} : \"a\" ;" for i in range(20000)))' > g.gram; gramc check g.gram 2>&1 | grep warning | tail -1
g.gram:1:299996: warning: 'é19999' cannot be reached from the start symbol [-Wunreachable]

=== a lazy quantifier gets a warning where it cuts a greedy part short, and only there
--- cut
\s+|\/\*(.|\n)*?\*\/
\/\/.*|<.*?>
=|==|<.*?>
".*?"[a-z]*
#.*?(\n|\r\n?)
{COMMENT}|[a-z]+
--- whole
\/\*(.|\n)*?\*\/
<.*?>|'[^']*'|;
[a-z]+<.*?>
<.*?[a-z]*>
\s+|\/\/.*
$ for kind in cut whole; do while read -r pattern; do printf '%%pattern COMMENT /<.*?>/\n%%token T /%s/\n%%%%\ns : T ;\n' "$pattern" > g.gram; gramc check g.gram 2>&1 | grep -c '^g.gram:2:.*lazy.*Wnotation'; done < $kind | xargs; done
1 1 1 1 1 1
0 0 0 0 0

=== a count in braces, and a second %pop, each get a warning
--- g.gram
%mode inner
%token A /a/{2} %push inner
%token B /b/ %in inner %pop %pop
%%
s : 'c'{2} | 'd'{1,3} A | 'e' { 2, } B | ('f' A){0..1} | 'g' { 1; } | 'h' { } ;
$ gramc check g.gram 2>&1 | grep -o '^g.gram:[0-9][0-9:]*\|not a count\|second %pop' | xargs
g.gram:2:13: not a count g.gram:3:29: second %pop g.gram:5:8: not a count g.gram:5:17: not a count g.gram:5:31: not a count g.gram:5:49: not a count

=== a value that is only the first of several gets a warning, where something reads it
--- lost
s : (N (',' N)*)? { use($1); } ;
s : (N '=' M) { use($1); } ;
s : (W (',' W)+) { use($1); } ;
s : ('a' N | N N) 'b' (N | N N)[x] { use($x); } ;
s : typed { use($1); } ; typed : (N N*)? ;
s : typed { use($1); } ; typed : N (',' N)* ;
--- kept
s : (N (',' N)*)? { use(0); } ;
s : (N ',' W)? { use($1); } ;
s : ('a' 'a')? { use($1); } ;
s : (N[a] (',' N[b] { $a += $b; })*)? { use($1); } ;
s : typed { use($1); } ; typed : N ',' N ;
$ for kind in lost kept; do while read -r rules; do printf '%%token <int> N M\n%%token W\n%%type <int> typed\n%%%%\n%s\ntyped : M ;\n' "$rules" > g.gram; gramc check g.gram 2>&1 | grep -c 'only that of its first symbol.*Wtype'; done < $kind | xargs; done
1 1 1 1 1 1
0 0 0 0 0
