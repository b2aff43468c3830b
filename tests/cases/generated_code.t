=== the same bytes from any folder, time zone and locale
$ for d in one two; do mkdir $d; cp "$TOP/bench/lua/lua.gram" $d; done; (cd one; gramc lua.gram); (cd two; sleep 1; TZ=UTC-9 LC_ALL=C gramc lua.gram); diff -r one two && ls two | xargs
lua.c lua.gram lua.h

=== a parser exports only what its header declares, and has no variables
--- g.gram
%name mine
%token N /[0-9]+/
%%
s : s s | N ',' ;
$ gramc -w g.gram && cc -c -fno-pic g.c && nm -g --defined-only g.o | awk '{ print $3 }' > exported; grep -cx mine_parse exported
1
$ for name in $(cat exported); do [[ $name == mine_* ]] && grep -q "[ *]$name(" g.h || echo "$name"; done; nm g.o | grep ' [BbDdC] '

=== two parsers link into one program, which can be C++
needs: g++
--- one.gram
s : 'a' ;
--- two.gram
s : s s | 'b' ;
--- main.cc
#include "one.h"
#include "two.h"
#include <cstdio>

int main() {
  one_parser *one = one_new(nullptr);
  two_parser *two = two_new(nullptr);
  std::printf("%d %d\n", one_parse(one, "b", 1) == ONE_SYNTAX_ERROR, two_parse(two, "bbb", 3) == TWO_OK);
  one_free(one);
  two_free(two);
}
$ gramc one.gram && gramc -w two.gram && cc -c one.c two.c && g++ -std=c++11 -Wall -Wextra -pedantic -Werror main.cc one.o two.o && ./a.out
1 1

=== no warning from any compiler, in any standard
needs: gcc clang tcc
--- g.gram
%token <int> N /[0-9]+/ { $$ = (int)$length; }
%skip / +/
%type <int> s
%%
s : s s { $$ = $1 + $2; } | N ',' ;
$ gramc -w --main g.gram && for target in standards tcc; do "$TOP/tests/compile-for" $target g.c g && printf '1, 2,' | ./g; done
(s (s "1" ",") (s "2" ","))
(s (s "1" ",") (s "2" ","))

=== the JSON parser is under 37 KB of machine code
$ gramc "$TOP/examples/json/json.gram" && cc -Os -c json.c && size -A json.o | awk '/^\.text/ { sum += $2 } END { print (sum > 0 && sum < 37000 ? "small" : sum) }'
small

=== errors in C point into the grammar, unless --no-lines
--- g.gram
s : 'a'
  | 'b' { undeclared = 1; } ;
$ gramc g.gram; cc -c g.c 2>&1 | grep ' error: ' | cut -d: -f1,2; gramc --no-lines g.gram; grep -c '^#line' g.c
g.gram:2
0

=== the %destructor of an untyped token runs, with a tree or without, and after an error
--- g.gram
%token ID /[a-z]+/
%destructor { printf("drop %.*s\n", (int)$$.length, $$.text); } ID
%skip / /
%%
s : ID ID ';' { printf("keep %.*s\n", (int)$2.length, $2.text); } ;
$ build; printf 'a b;' | ./g; printf 'c d; ' | ./g --quiet; printf 'e ;' | ./g --quiet 2> /dev/null
drop a
keep b
(s "a" "b" ";")
drop c
keep d
drop e

=== a type can be an array, or a pointer to a function
--- g.gram
%{
#include <stdlib.h>
%}
%token <int (*)(int)> F /f/ { $$ = abs; }
%token <int (*)(int)> PUSHED
%token <char[2]> C /c/ { $$[1] = 'c'; }
%type <int (*)(int)> s
%%
s : F C { $$ = $2[1] == 'c' ? $1 : NULL; } | PUSHED ;
--- main.c
#include "g.h"
int main(void) {
  g_parser *parser = g_new(NULL);
  if (g_parse(parser, "fc", 2) == G_OK)
    printf("%d\n", g_result(parser)(-7));
  g_free(parser);
}
$ gramc g.gram && cc $STRICT g.c main.c && ./a.out; grep push_token_ g.h
7
g_status g_push_token_PUSHED(g_parser *parser, const char *text, size_t length, int (*value)(int));

=== an action on skipped text gets a warning
--- g.gram
%skip /#/ { count++; }
%%
s : 'a' ;
$ gramc g.gram 2>&1 | head -1 | cut -d, -f1
g.gram:1:11: warning: this action never runs

=== each table has a comment
$ gramc -w --forest "$TOP/examples/c11-forest/c11.gram" -o c11.c; sed -n '/==== The tables/,$p' c11.c | grep -B1 '^static const .*\[\] = ' | awk '/^static/ { tables++ } /\*\/$/ { comments++ } END { print (tables > 15 && tables == comments) }'
1

=== a message quotes a token only up to a control character, of either range
--- g.gram
%token WORD /[^ ]+/
%skip / /
%%
s : WORD ;
$ for control in '\033' '\302\233'; do printf "a b${control}c" | gramc parse g.gram --quiet 2>&1 | head -2; done
<stdin>:1:3: error: unexpected WORD 'b...'; expected end of input
    1 | a b?c
<stdin>:1:3: error: unexpected WORD 'b...'; expected end of input
    1 | a b?c

=== a parser with yacc's interface has no scanner, messages or repairs
--- g.y
%%
s : 'a' ;
--- g.gram
s : 'a' ;
$ gramc -y g.y && gramc g.gram && for file in y.tab.c g.c; do grep -cE '^/\* ---- runtime/(scanner/scanner|recovery/messages|recovery/repair)\.c' $file; done
0
3

=== the grammar's macros and variables may have everyday names
--- g.gram
%{
#include <stdio.h>
#define next 1
#  define state 2
#define text 3
#define value 4
#define count 5
#define length(string) sizeof(string)
static int token = 6, parser = 7, marker = 8;
%}
%code {
#define cursor 9
}
%token <int> N /[0-9]/ { $$ = $text[0] - '0' + value; }
%type <int> s
%%
top : s '!' { printf("%d %d\n", $1, (int)$2.length); } ;
s : s s { $$ = $1 + $2 + next + state + text + count + token + parser + marker + cursor; } | N ;
$ gramc -w --main g.gram && cc $STRICT -Wshadow g.c -o g && printf '12!' | ./g --quiet
52 1

=== values wait on the stack while a choice between groups is put off, and each is destroyed once
--- g.gram
%code {
#include <stdio.h>
}
%token <int> N /[0-9]/ { $$ = $text[0] - '0'; }
%destructor { printf("drop %d\n", $$); } <int>
%%
s : (N ',')* N[last] '.' { printf("last %d\n", $last); }
  | N?[first] N[second] '!' { printf("pair %d %d\n", $first, $second); } ;
$ build --engine=ll && for input in 1,2,3. 4! 56! 12; do printf $input | ./g --quiet 2> /dev/null | sort | xargs; done
drop 1 drop 2 last 3
pair 0 4
pair 5 6
drop 1 drop 2

=== a grammar with too many states for jumps runs from tables, with the same actions
$ { printf '%%code {\n#include <stdio.h>\n}\n%%skip / /\n%%%%\ns : | s k0 ";" ;\n'; for i in $(seq 0 119); do echo "k$i : 'w$i' '(' k$((i / 2)) ')' { printf(\"$i \"); } | k$((i + 1)) ;"; done; echo 'k120 : "n" ;'; } > g.gram
$ build && printf 'w7 (w119 (n)); n; w0 (w3 (w100 (n)));' | ./g --quiet --chunk=3; grep -c '^shift_[0-9]*:' g.c
119 7 100 3 0 0

=== a fork is decided alike whether the fast path sees to its end or leaves it to the table
--- g.gram
%code {
#include <stdio.h>
}
%type <int> r
%%
s : r 'a' 'b' { printf("%d\n", $1); } ;
r : 'a' r { $$ = $2 + 1; } | { $$ = 0; } ;
$ build && for n in $(seq 1 40); do { repeat a $n; printf b; } | ./g --quiet; done | diff - <(seq 0 39) && echo same
same
