=== an include is relative to its includer, and is read once
--- g.gram
%include "parts/list.gram"
%include "parts/words.gram"
%%
s : '(' list ')' ;
--- list.gram
%include "words.gram"
list : WORD+ ;
--- words.gram
%token WORD /[a-z]+/
%skip / +/
$ mkdir parts && mv list.gram words.gram parts && gramc analyze g.gram --format=json | python3 -c 'import json,sys; g = json.load(sys.stdin); print(*g["nonterminals"][g["start"]]["shortest"])'
'(' WORD ')'

=== an error names the included file
--- g.gram
%include "h.gram"
s : t ;
--- h.gram
%%
t : missing ;
%%
int x;
$ gramc check g.gram 2>&1 | grep error:
h.gram:2:5: error: 'missing' has no rule and is not a declared token
h.gram:3:1: error: an included file cannot end with C code; use %code { ... }

=== a loop of includes is an error, under any name
--- g.gram
%include "h.gram"
s : 'a' ;
--- h.gram
%include "./g.gram"
$ gramc check g.gram 2> err; echo $?; grep error: err
1
h.gram:1:10: error: ./g.gram is already being read: the includes form a loop

=== includes nest to a limit
$ for i in $(seq 0 70); do echo "%include \"$((i + 1)).gram\"" > $i.gram; done; gramc check 0.gram 2> err; echo $?; grep error: err
3
64.gram:1:10: error: includes nest deeper than the limit of 64
