=== on random grammars and on wrong, aborted and starved runs, each value is taken or destroyed once
$ for seed in 1 2; do "$TOP/tests/ownership" $seed && gramc -w g.gram -o owners.c && cc $STRICT -I. owners.c "$TOP/tests/programs/owners_driver.c" -o g && ./g < sentences; done
balanced
balanced

=== the same holds with the sanitizers, and under Earley
$ "$TOP/tests/ownership" 12 && gramc -w g.gram --engine=earley -o owners.c && cc $CHECKED -I. owners.c "$TOP/tests/programs/owners_driver.c" -o g && ./g < sentences
balanced

=== a value is the last action's that names it, if that runs
--- g.gram
%token <int> N /[0-9]/ { $$ = $text[0] - '0'; }
%destructor { printf(" destroy %d", $$); } <int>
%type <int> sum fresh same
%%
s     : 'a' (N[n] { printf(" take %d", $n); } ';')*
      | 'b' N { printf(" see %d", $2); } '+' ('!' { printf(" take %d", $N); })? ';'
      | 'c' sum ';' { printf(" take %d", $2); }
      | 'd' fresh
      | 'e' same ;
sum   : N[total] ('+' N[next] { $total += $next; })* ;
fresh : N { $$ = 0; } ;
same  : N '+' { $$ += 1; } | N '!' { $abort; } ;
$ build; for input in 'a1;2;' 'a1;2' 'b1+!;' 'b1+!' 'b1+;' b1 'c1+2;' 'c1+2+' d1 e1+ 'e1!'; do echo "$input$(printf %s "$input" | ./g --quiet 2> /dev/null)"; done
a1;2; take 1 take 2
a1;2 take 1 take 2
b1+!; see 1 take 1
b1+! see 1 take 1
b1+; see 1 destroy 1
b1 see 1 destroy 1
c1+2; take 3
c1+2+ destroy 3
d1 destroy 1 destroy 0
e1+ destroy 2
e1! destroy 1

=== values keep their places around a repetition of something that can be empty
--- g.gram
%token <int> A /a/ { $$ = (int)@$.offset; }
%token <int> B /b/ { $$ = (int)@$.offset; }
%destructor { printf("%d ", $$); } <int>
%%
s : 'x' A { (void)$2; } (A* (u | B+ 'q'?)+)* ';' | 'x' error ';' ;
u : A? B* 'y' | 'x'? ;
$ build -w; for input in 'xabbybaaby;' 'xabbybaa!aby;'; do printf %s "$input" | ./g --quiet 2> /dev/null | xargs -n1 | sort -n | xargs; done
2 3 5 6 7 8
2 3 5 6 7

=== a jump out of an action only ends that action, also from a macro
--- g.gram
%{
#define GIVE_UP(result) return result
%}
%token <int> N /[0-9]/ { $$ = 1; if (*$text == '0') return; if (*$text == '1') break; $$ = 2; }
%type <int> item
%destructor { if ($$) continue; } <int>
%%
s    : (item { printf("%d ", $1); })* ;
item : N
     | 'a' { $$ = 3; return 1; }
     | 'b' { $$ = 4; return 0; }
     | 'c' { $$ = 5; GIVE_UP(NULL); }
     | 'd' <int>{ $$ = 6; continue; } 'd' { $$ = $2; if ($$) break; $$ = 0; } ;
$ build 2> said; printf 012abcdd | ./g --quiet | xargs; printf 012abcdd | ./g | grep -o '^[^(]*' | xargs
1 1 2 3 4 5 6
1 1 2 3 4 5 6
$ sed -n 1p said; grep -o "^g.gram:[0-9]*\|'[a-z]*' only" said | xargs
g.gram:4:53: warning: 'return' only ends this action, and the parse goes on; write $abort to end the parse [-Waction-jump]
g.gram:4 return only g.gram:4 break only g.gram:10 return only g.gram:11 return only g.gram:13 continue only g.gram:13 break only

=== only a break or a continue that leaves the action gets the warning
--- harmless
for (;;) break;
while (f(a)) if (b) continue; else break;
do { if (a) break; } while (0);
do continue; while (0);
switch (a) { case 1: break; default: if (b) { break; } }
for (;;) switch (a) { case b ? 1 : 2: continue; }
EACH(item, list) { if (item) break; }
EACH(item, list) if (item) continue;
for (;;) if (a) do b(); while (c); else break;
puts("return"); /* break; */ returned = 'b';
--- stray
for (;;) f(); break;
while (a) { } continue;
do { } while (0); break;
if (a) f(); else break;
switch (a) { case 1: continue; }
switch (a) { } break;
struct point p = {1, 2}; break;
again: break;
if (a) for (;;) f(); else break;
$ for kind in harmless stray; do sed "s/.*/s : 'a' { & } ;/" $kind > g.gram; gramc check -Wno-all -Waction-jump g.gram 2>&1 | sed -n 's/^g.gram:\([0-9]*\).*action-jump.*/\1/p' | xargs echo $kind; done
harmless
stray 1 2 3 4 5 6 7 8 9

=== an action words the end of a parse, or adds an error and goes on
--- g.gram
%token <int> N /[0-9]+/ { $$ = atoi($string); if ($length > 3) $abort("%s is too long", $string); }
%token NAME /[a-z]+/
%skip /\s+/
%%
s    : line* ;
line : N '/' N { if (!$3) $report(@3, "division of %d by zero", $1); else printf("%d\n", $1 / $3); }
     | NAME    { $abort("unknown name '%.*s'\033", (int)$1.length, $1.text); } ;
$ build; printf '1/0 6/2\n 7 / 00 8/2' | ./g --quiet 2> said; echo $?; cat said
3
4
1
<stdin>:1:3: error: division of 1 by zero
    1 | 1/0 6/2
      |   ^
<stdin>:2:6: error: division of 7 by zero
    2 |  7 / 00 8/2
      |      ^
$ printf '4/2 12345/1' | ./g --quiet 2>&1; printf '4/2 x' | ./g --print=json 2>&1 | grep -v '^{'
2
<stdin>:1:5: error: 12345 is too long
2
<stdin>:1:6: error: unknown name 'x'?
$ printf '1/0 2/0 3/0 4/2' | ./g --quiet --max-errors=2 2>&1 | grep -o 'error: .*\|^[0-9]'
error: division of 1 by zero
error: division of 2 by zero
error: the input has too many errors (max_errors)
$ { printf '1/'; repeat ' ' 5000; printf 0; } | ./g --quiet --chunk=7 2>&1 | sed -n 1p
<stdin>:1:5003: error: division of 1 by zero

=== a number in C may have quotes between its digits
--- g.gram
%{
static const long big = 0x7'FF; /* %} */
%}
%%
s : 'a' { f(1'000, $1.length); g(u8'}', 1'0.5); } | 'b' { h(1'0); return; } ;
$ gramc -w g.gram && grep -o "f(1'000, g_rt\|h(1'0); return 0;" g.c
f(1'000, g_rt
h(1'0); return 0;
