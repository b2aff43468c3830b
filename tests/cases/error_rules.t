=== an error rule takes over, with its action, and each value is destroyed or taken once
--- g.gram
%{
#include <stdio.h>
%}
%token <int> N /[0-9]/ { $$ = $text[0] - '0'; }
%skip /[ \n]+/
%type <int> sum
%destructor { printf("drop %d\n", $$); } <int>
%%
lines : line* ;
line : sum ';' { printf("= %d\n", $1); } | '{' line* '}' | error ';' { puts("recovered"); } ;
sum : N | sum '+' N { $$ = $1 + $3; } ;
$ build && echo '1 + 2 + ; 3 ; 4 ; { 5 6 7 ; 8 ; }' | ./g --quiet 2> errors; grep -c error: errors
drop 3
recovered
= 3
= 4
drop 5
recovered
= 8
2
$ echo '1 + ; 2 ;' | gramc parse g.gram > /dev/null 2>&1; echo $?
1

=== as in yacc, the reductions that any token would get come before the error
--- g.gram
%skip / /
%%
s : a error 'z' | a 'y' | 'x' 'w' ;
a : 'x' ;
$ printf 'x x z' | gramc parse g.gram --print=json 2> /dev/null | grep -o '"name": *"[a-z]*"\|"token": *"error"' | tr -d ' '
"name":"s"
"name":"a"
"token":"error"

=== error rules work inside a fallback stretch, in every engine
--- g.gram
%{
#include <stdio.h>
%}
%skip / /
%%
lines : | lines line ;
line : left '<' { puts("left"); } | right '>' { puts("right"); } | error ';' { puts("recovered"); } ;
left : item | left item ;
right : item | right item ;
item : 'a' | '(' item ')' { puts("item"); } ;
$ build -w && printf '(a) a > (a) (a a) < ; a a <' | ./g --quiet 2> errors; grep -c error: errors
item
right
item
recovered
left
1
$ for engine in auto earley; do printf 'a (a a) ; a a > a () ;' | gramc parse g.gram --engine=$engine --print=json 2> /dev/null | grep -o '"token": *"error"\|"column": *[0-9]*, "found' | tr -d ' ' | cut -d, -f1 | xargs; done
token:error token:error column:6 column:20
token:error token:error column:6 column:20

=== an error rule takes over from a chain that %nonassoc forbids, and gives up at the end of the input
--- g.gram
%nonassoc '<'
%%
lines : | lines e ';' | lines error ';' ;
e : e '<' e | 'n' ;
$ for input in 'n<n<n;n<n;' 'n<'; do printf $input | gramc parse g.gram --print=json 2> /dev/null | grep -o '"tree": null\|"token": "error"\|"column": [0-9]*, "found' | tr -d '"' | cut -d, -f1 | xargs; done
token: error column: 4
tree: null column: 3

=== `error` spans what was thrown away, in actions and in the tree, however the input is cut
--- g.gram
%token ID /[a-z]+/
%skip /\s+/
%%
s  : st* ;
st : ID '=' ID ';'
   | error ';' { printf("%d.%d-%d.%d\n", (int)@1.first_line, (int)@1.first_column, (int)@1.last_line, (int)@1.last_column); } ;
$ build; printf 'a = b c d; e = f; g = ; h = i; ; j = k;\n= =\n = ;' > in; ./g --quiet in 2> /dev/null | xargs
1.1-1.10 1.19-1.22 1.32-1.32 2.1-3.3
$ { printf 'a =\n'; repeat ' ' 5000; echo 'b c ;'; } | ./g --quiet --chunk=1 2> /dev/null
1.1-2.5004
$ printf ' a = b c;' | gramc parse g.gram --print=json --keep-skipped 2> /dev/null | grep -o '"name": "st"[^[]*\|{"token[^}]*}'
{"token": null, "text": " ", "offset": 0, "line": 1, "column": 1, "skipped": true}
"name": "st", "rule": 3, "offset": 1, "line": 1, "column": 2, "length": 8, "children": 
{"token": "error", "text": "", "offset": 1, "line": 1, "column": 2, "inserted": true}
{"token": null, "text": "a = b", "offset": 1, "line": 1, "column": 2, "deleted": true}
{"token": null, "text": " ", "offset": 6, "line": 1, "column": 7, "skipped": true}
{"token": "ID", "text": "c", "offset": 7, "line": 1, "column": 8, "deleted": true}
{"token": "';'", "text": ";", "offset": 8, "line": 1, "column": 9}

=== recovery that throws the same text away again and again keeps one leaf for it
--- g.gram
s : 'a' error ')' 'z' ;
$ { printf ab; repeat ')' 100000; printf z; } | gramc parse g.gram --print=json --keep-skipped 2> /dev/null | grep -o '"deleted"' | wc -l
1
