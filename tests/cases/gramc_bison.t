=== on random grammars with conflicts and settings, the automaton and the parser are Bison's
needs: bison
$ python3 "$TOP/tests/same-as-bison" gramc-bison 1 25; python3 "$TOP/tests/same-as-bison" gramc-bison 1000 60 --tables --size=6
25 of 25 grammars agree
60 of 60 grammars agree

=== the files have Bison's names
needs: bison
--- g.y
%%
s : 'a' ;
--- try
names() { rm -rf work; mkdir -p work/sub; cp g.y work/g.y; cp g.y work/sub/h.yy; cp g.y work/plain; sed "1i $directive" g.y > work/with.y; (cd work; "$@" 2> /dev/null; echo $?; find . -type f | sort); }
while IFS='|' read -r directive words; do
  [ "$(names bison $words)" = "$(names gramc-bison $words)" ] && echo same || echo "differs: $directive $words"
done << 'END'
%verbose|g.y
%verbose|-dv g.y
%verbose|-y -dv sub/h.yy
%verbose|-dv sub/h.yy
%verbose|-d plain
%verbose|-dv -o sub/p.tab.cpp g.y
%verbose|-dv -o noext g.y
%verbose|-b sub/pre -dv -g -x g.y
%verbose|--defines=a.h --report-file=b.txt --report=all --graph=c.dot g.y
%verbose|--header --output-file=o.c --report=none g.y
%verbose|g.y -Hx.h --fixed-output-files
%verbose|-fsyntax-only -dv g.y
%verbose|with.y
%output "own.c"|-d -o given.c with.y
%file-prefix "own"|-d -b given with.y
%header "own.h"|--header=given.h with.y
%defines|with.y
%yacc|-d with.y
%expect 1|-dv with.y
END
$ bash try | sort | uniq -c | xargs
19 same

=== it exits as Bison does
needs: bison
--- shift.y
%%
e : e '+' e | 'n' ;
--- reduce.y
%%
s : a | b | b 'y' ; a : 'x' ; b : 'x' ;
--- clean.y
%%
s : | s 'a' ;
--- try
while IFS='|' read -r file directive words; do
  sed "1i $directive" $file.y > g.y
  bison $words g.y &> /dev/null; theirs=$?
  gramc-bison $words g.y &> /dev/null; ours=$?
  [ $theirs = $ours ] && echo $ours || echo "differs: $file $directive $words"
done << 'END'
shift|%debug|
shift|%debug|-Werror
shift|%debug|-Werror=conflicts-rr
shift|%debug|-Wnone -Werror
shift|%debug|-Werror,no-error=conflicts-sr
shift|%expect 1|-Werror -Wcex
shift|%expect 0|-Wnone
shift|%expect 2|
reduce|%debug|--warnings=error=conflicts-rr
reduce|%expect 0|
reduce|%expect-rr 2|
clean|%expect 0 %expect-rr 1|
clean|%debug|-Wall -Werror
clean|%debug|-Wall -Wno-empty -Werror
clean|%verbose|-y -Werror
clean|%pure-parser|-Werror
clean|%token UNUSED|-Werror
clean|%require "3.8"|
clean|%require "3.10"|
clean|%define parse.error verbose|-Dparse.error=simple
clean|%define parse.error verbose|-Fparse.error=simple
clean|%define nonsense|
clean|%debug|-Wnonsense
clean|%debug|--nonsense
clean|%debug|-o missing/g.c
clean|%debug|-o g.y
clean|%debug|clean.y
END
$ bash try | xargs
0 1 0 0 0 1 1 1 1 1 0 0 1 0 1 1 0 0 63 1 0 1 1 1 1 1 1

=== %expect-rr accepts its conflicts, a rule has counts of its own, and a missed count keeps the old parser
--- g.y
%expect 1
%expect-rr 1
%%
s : a | b | b 'y' | e ;
a : 'x' ;
b : 'x' %expect-rr 1 ;
e : e '+' e %expect 1 | 'n' ;
$ gramc-bison -Werror g.y 2>&1; echo $?
0
$ cp g.tab.c before; sed -i 's/e %expect 1/e %expect 2/' g.y; gramc-bison -v g.y 2>&1 | grep error:; cmp before g.tab.c; grep conflicts: g.output
g.y:7:21: error: shift/reduce conflicts: 1 found, 2 expected
State 1 conflicts: 1 reduce/reduce
State 10 conflicts: 1 shift/reduce

=== a warning has an example, and says which sentence is lost
--- g.y
%token NAME
%%
s : NAME ':' s | call ':' | %empty ;
call : NAME | NAME '(' ')' ;
$ sed -i "s/| call ':' |/| call ':' '=' |/" g.y; gramc-bison g.y 2>&1 | grep -v '^ *[0-9]* |'
g.y:4:8: warning: shift/reduce conflict on ':': shift, or reduce `call : NAME` [-Wconflicts-sr]
  note: yacc's choice is to shift
    example: NAME • ':'
  note: the other way is to reduce `call : NAME`
    example: NAME • ':' '='
  note: so the parser loses this sentence of the grammar: NAME ':' '='
g.y:4:8: warning: with its conflicts settled, the parser never uses this rule [-Wother]
gramc-bison: note: 'g.y' has 1 shift/reduce conflict

=== GLR and other skeletons are errors that name them, and nothing is written
--- g.y
%%
s : 'a' ;
$ for line in '%glr-parser' '%skeleton "lalr1.cc"' '%language "java"'; do sed "1i $line" g.y > h.y; gramc-bison h.y 2>&1 | sed -n 's/.*error: //p'; done
gramc cannot honour %glr-parser; a committed parser is no GLR parser
gramc cannot honour '%skeleton "lalr1.cc"'; it writes C, with the interface of "yacc.c"
gramc cannot honour '%language "java"'; it writes C
$ gramc-bison -Lc++ g.y 2>&1 | head -n 1; gramc-bison -S glr.c g.y 2>&1 | head -n 1; ls
gramc-bison: error: cannot write c++: C is the only language
gramc-bison: error: cannot use the skeleton 'glr.c': yacc.c is the only one
g.y
h.y
$ gramc-bison --version | head -n 2 | sed 's/gramc [0-9.]*,/gramc,/'
gramc-bison (emulates Bison) 3.8.2
This is gramc, which is not Bison.

=== %dprec and %merge without %glr-parser get a warning, and a leading mid-rule action gets none
--- g.y
%%
s : { f(); } 'a' | 'b' %dprec 1 | 'c' %merge <pick> ;
$ gramc-bison -Wall g.y 2>&1 | sed -n 's/.*warning: //p'; ls
%dprec has no effect outside a GLR parser [-Wother]
%merge has no effect outside a GLR parser [-Wother]
g.tab.c
g.y

=== no private name of the parser hides one of the user's, or meets a macro of Flex's
needs: bison
--- g.y
%define parse.error verbose
%define parse.lac full
%define api.push-pull both
%locations
%debug
%%
s : 'a' | s 'a' { } ;
--- try
words() { grep -ohE '\byy[a-z]\w*' "$@" | sort -u; }
"$@" -o ours.c g.y && words ours.c | comm -23 - <(words theirs.c "$(bison --print-datadir)"/skeletons/{yacc.c,c.m4}) | wc -l
$ bison -o theirs.c g.y; bash try gramc-bison; rm ours.c; bash try gramc -y
0
0

=== actions and yyerror see what Bison's do in yystate, yytoken and the value of an empty rule
needs: bison
--- g.y
%{
#include <stdio.h>
int yylex(void);
int yycolumn = 42;
#define yyerror(message) printf("error in state %d\n", yystate)
%}
%%
s : pair empty t 'c' { printf("%d %d\n", $2, yycolumn); goto yyerrlab1; } | error 'd' ;
pair : 'x' seven ;
seven : 'y' { $$ = 7; } ;
empty : ;
t : 'a' { printf("state %d, token %d\n", yystate, (int)yytoken); } | 'a' 'b' ;
%%
static const char *input;
int yylex(void) { return *input ? *input++ : 0; }
int main(int count, char **words) { input = words[count - 1]; return yyparse(); }
$ for tool in bison gramc-bison; do $tool -d -o a--b.c g.y && cc a--b.c && (./a.out xyacd; ./a.out xyad; grep -m1 -o 'YY_YY.*' a--b.h) > $tool.out; done; cmp bison.out gramc-bison.out && cat bison.out
state 10, token 3
7 42
state 10, token 4
error in state 11
YY_YY_A_B_H_INCLUDED

=== every setting compiles without a warning, as C89 and as C++
needs: c++ clang
--- g.y
%union { int number; }
%code {
#if YYPURE
int yylex(YYSTYPE *, ...);
#else
int yylex(void);
#endif
void yyerror(const void *, ...);
}
%token <number> NUM "number"
%type <number> e
%left '+'
%destructor { (void)$$; } <number>
%%
s : %empty | s e ';' { if ($2) YYERROR; } | s error ';' { yyerrok; } ;
e : NUM | e '+' e { $$ = $1 + $3; } ;
--- try
for options in '' '-t --locations' '-Dapi.pure=full --locations -Dparse.error=verbose -Dparse.lac=full' \
  '-Dapi.push-pull=both -Dparse.error=detailed -t' '-Dapi.push-pull=push -Dapi.pure -k -Dlr.type=canonical-lr'; do
  gramc-bison $options -d g.y || exit
  for compiler in 'cc -std=c89 -Wmissing-prototypes' 'clang -std=c11 -Wcomma' 'c++ -x c++ -std=c++98' \
    'c++ -x c++ -O2 -Wold-style-cast -Wuseless-cast'; do
    $compiler -pedantic -Wall -Wextra -Wshadow -Wundef -Wconversion -Werror -c g.tab.c && echo compiles
  done
done
$ bash try | uniq -c | xargs
20 compiles

=== in C++ a value can be an object, and its stack then does not grow
needs: c++
--- g.yy
%{
#include <iostream>
#include <string>
#define YYSTYPE std::string
static int opened, left;
static int yylex();
static void yyerror(const char *message) { std::cout << message << '\n'; }
%}
%%
top : s { std::cout << $1.size() << '\n'; } ;
s : '(' s { $$ = $1 + $2; } | 'x' ;
%%
static int yylex() { yylval = "a text too long to be kept inside the string"; return left-- > 0 ? '(' : left == -1 ? 'x' : 0; }
int main() { for (opened = 100; opened < 400; opened += 200) { left = opened; yyparse(); } }
$ gramc-bison g.yy && c++ g.tab.cc && ./a.out
4444
memory exhausted

=== YYBACKUP, a typedef for YYSTYPE, yyoverflow, and the last newline
--- g.y
%{
#include <stdio.h>
#include <string.h>
typedef union { int number; } YYSTYPE;
static const char *next;
static int yylex(void) { return *next ? *next++ : 0; }
static void yyerror(const char *message) { puts(message); }
#define YYINITDEPTH 4
#define yyoverflow(message, states, states_size, values, values_size, depth) \
  do { \
    static YYSTYPE room[2][99]; \
    printf("%s at %ld\n", message, (long)*(depth)); \
    *(states) = memmove(room[0], *(states), (size_t)(states_size)); \
    *(values) = memmove(room[1], *(values), (size_t)(values_size)); \
    *(depth) *= 2; \
  } while (0)
%}
%token <number> 'n'
%%
s : 'n' { printf("%d\n", $1); } | '(' s | 'b' { YYSTYPE seven; seven.number = 7; YYBACKUP('n', seven); }
  | 'l' { YYBACKUP('n', yylval); } | 'l' 'l' ;
%%
int main(int count, char **words) { while (--count) { next = *++words; printf("=> %d\n", yyparse()); } return 0; }
$ gramc-bison g.y && cc $CHECKED g.tab.c && ./a.out b l '((((b'
7
=> 0
syntax error: cannot back up
=> 1
memory exhausted at 4
7
=> 0
$ [ "$(cat g.tab.c)" = "$(head -c -1 g.tab.c)" ] && tail -n 1 g.tab.c | grep -c .
1

=== tokens have Bison's numbers and spellings, whatever the order of their declarations
needs: bison
--- g.y
%{
#include <stdio.h>
static int yylex(void) { return 0; }
static void yyerror(const char *message) { puts(message); }
%}
%define parse.error verbose
%left LATE STOP "early"
%token FIRST "a\tb" SECOND "back\\slash" THIRD "early"
%token LATE STOP 0
%%
s : LATE | FIRST | SECOND | THIRD ;
%%
int main(void) { printf("%d %d %d %d %d\n", LATE, FIRST, SECOND, THIRD, STOP); return !yyparse(); }
$ bison -Wnone g.y && cc g.tab.c && ./a.out > wanted; gramc-bison g.y && cc $CHECKED g.tab.c && ./a.out | tee got; cmp wanted got
261 259 260 258 0
syntax error, unexpected STOP, expecting early or "a\tb" or back\slash or LATE

=== the parser includes its header unless that is y.tab.h, -M maps paths, and a user's text stays text in reports
--- src/g.y
%token ODD "<&\">"
%%
s : ODD { } '"' ;
$ gramc-bison -d -g -x -M src/=mapped/ -o src/p.c src/g.y && grep -h '#include "\|_INCLUDED' src/p.c src/p.h; grep -ho '"[a-z]*/.*"' src/p.c | sort -u
#include "p.h"
#ifndef YY_YY_MAPPED_P_H_INCLUDED
#define YY_YY_MAPPED_P_H_INCLUDED
"mapped/g.y"
"mapped/p.c"
$ gramc-bison -yd src/g.y 2> /dev/null; grep -c '#include "' y.tab.c
0
$ python3 -c 'import xml.etree.ElementTree as x; print(x.parse("src/p.xml").findall("grammar/terminals/*")[2].get("name"))'; grep '0 -> 1' src/p.gv
"<&\">"
  0 -> 1 [style=solid label="\"<&\\\">\""]
