=== a count allows just its numbers of items, with a separator or without
$ lengths() { echo "s : $1 ;" > g.gram; gramc sample g.gram --all --max-length=9 | paste -s; }; lengths "'a'*3"; lengths "'a'*1..3"; lengths "'a'*7.."; lengths "'b' 'a'*0..2 % ','"; lengths "'a'*2..3 % ','"; lengths "'a'*4.. % ','"; lengths "('a'*2 'b')*1..2"
aaa
a	aa	aaa
aaaaaaa	aaaaaaaa	aaaaaaaaa
b	ba	ba,a
a,a	a,a,a
a,a,a,a	a,a,a,a,a
aab	aabaab

=== it is greedy, and gives its field to the items but not to the separators
--- g.gram
s : 'a'*1..3[first] % ',' (',' 'a')* | '.' 'b'*0..2[first] 'b'*2.. ;
$ for engine in auto earley cyk; do printf 'a,a,a,a\n.bbb\n.bbbbb\n' | gramc parse g.gram --lines --engine=$engine --print=json | awk '{ print gsub(/"first"/, "") }' | paste -s; done | uniq
3	1	2

=== its value is a list, whose items are destroyed if no action takes them
--- g.gram
%{
#include <stdio.h>
#include <stdlib.h>
%}
%token <int *> N /[0-9]/ { $$ = malloc(sizeof *$$); *$$ = *$text - '0'; }
%destructor { free($$); } <int *>
%%
lines : (line '\n' { puts(""); })* ;
line : 'a' N*2..12 % ',' { for (size_t i = 0; i < $N.count; i++) printf("%d", *$N.items[i]), free($N.items[i]); }
     | 'b' N*3..[all] % N { for (size_t i = 0; i < $all.count; i++) printf("%d", *$all.items[i]), free($all.items[i]); }
     | 'c' ('x'*0..2[row] ';' { printf("%zu", $row.count); })*2 N*1..2
     | 'd' (N*1..2)*0..2[rows] % ';' N? '.' {
         for (size_t i = 0; i < $rows.count; i++)
           for (size_t j = 0; j < $rows.items[i].count; j++)
             printf("%zu:%d ", i, *$rows.items[i].items[j]), free($rows.items[i].items[j]);
       }
     | 'e' nothing*0..3 { printf("%zu", $2.count); } ;
nothing : '-' ;
$ build -w; printf '%s\n' a1,2 a1,2,3,4,5,6,7,8,9,0,1,2 b1020304 'cxx;;12' 'd1;234.' e e-- a1,2,x | ./g --quiet
12
123456789012
1234
20
0:1 1:2 1:3 
0
2

=== a long count works up to its last item
--- g.gram
%characters
s : /[a-z]/*0..998 'end' ;
$ for n in 998 999; do repeat e $n; echo end; done | gramc parse g.gram --lines | cut -c1-5
(s "e
error
$ gramc sample g.gram --cover | wc -l
3

=== a long count whose list is read can be in a conflict, but not in a committed parser
--- g.gram
s : 'a'*1..2100[all] 'a' 'b' { (void)$all.count; } ;
$ for n in 2101 2102; do repeat a $n; echo b; done | gramc parse g.gram -w --lines | cut -c1-5
(s "a
error
$ gramc g.gram --commit 2>&1 | grep -o 'too large\|[0-9]* steps to gather'
too large
2000000 steps to gather

=== counts have limits, and a fault in the operand is told once
$ for rule in "'a'*10000 'b'*10001" "('a'*1000)*1000" "'a'*3..2" "'a'*0" "('a' { f(\$2); })*3" "'a'{2}"; do echo "s : $rule ;" > g.gram; gramc check g.gram 2>&1 | grep '^g.gram.*\(error\|warning\)'; done
g.gram:1:18: error: this count is above the limit of 10000
g.gram:1:5: error: written out, the counted repetitions up to this one have more than the limit of 500000 symbols
g.gram:1:8: error: this count runs backwards; the smaller number comes first
g.gram:1:8: error: a count of 0 matches nothing; leave it out, or write %empty
g.gram:1:14: error: $2 is out of range: 1 symbol comes before this action in its group
g.gram:1:8: warning: braces hold C code, not a count; write x*2 or x*1..3 in a rule, or /a{2}/ in a pattern [-Wnotation]

=== a report shows counts, classes and literals as written
--- g.gram
%characters
s : /[a-z]/*2..4[name] % 'or' 'a' ;
$ gramc report g.gram -o page.html; "$TOP/tests/report/inspect" page.html; grep -o "\[a-z\]\[name\]\*2..4 % [^ ]*\|2..4 times" page.html | sort -u
sound
2..4 times
[a-z][name]*2..4 % 'or'
