=== a macro in any section may have the name of any word in the parser
$ cp "$TOP/tests/programs/everything.gram" plain.gram; gramc -w plain.gram --main --forest; "$TOP/tests/plain-words" g_ plain.c > words; grep -cx 'next\|text\|machine' words
3
$ for section in '%code top' '%code requires' '%code provides' '%code'; do { echo "$section {"; sed 's/.*/#define & )/' words; echo '}'; cat plain.gram; } > g.gram; gramc -w g.gram --main --forest && echo '#include "g.h"' | cc $STRICT -fsyntax-only g.c -xc -; echo $?; done
0
0
0
0
$ cc $STRICT g.c -o g && echo '1 < 2; 7;' | ./g --quiet 2>&1 | sed -n 1p
<stdin>:1:8: error: seven

=== so may a macro with parameters, one in an action, and a variable, a function or a type
$ cp "$TOP/tests/programs/everything.gram" plain.gram; gramc -w plain.gram --main --forest; "$TOP/tests/plain-words" g_ plain.c > words
$ for form in '# define &(one, two, three, four, five, six, seven) )' 'int &;' 'void &(void);' 'typedef struct & *&;'; do { echo '%{'; sed "s/.*/$form/" words; echo '%}'; cat plain.gram; } > g.gram; gramc -w g.gram --main --forest && cc $STRICT -Wshadow -fsyntax-only g.c; echo $?; done
0
0
0
0
$ { cat plain.gram; echo "even : '?' {"; sed 's/.*/#define & )/' words; echo '} ;'; } > g.gram; gramc -w g.gram --main --forest && cc $STRICT -fsyntax-only g.c; echo $?
0

=== a header's macro may have the name of any word that is not the API's, after the C library has used its own
$ cp "$TOP/tests/programs/everything.gram" plain.gram; gramc -w plain.gram --main --forest; "$TOP/tests/plain-words" g_ plain.h > api; "$TOP/tests/plain-words" g_ plain.c | grep -vxFf api | sed 's/.*/#define & )/' > own.h; grep -c ' \(next\|state\) ' own.h
2
$ { echo '%{'; printf '#include <%s.h>\n' stddef stdio stdlib string; echo '#include "own.h"'; echo '%}'; cat plain.gram; } > g.gram; build -w --forest && echo '1 < 2; 7;' | ./g --quiet 2>&1 | sed -n 1p; sed -n 2p g.c
<stdin>:1:8: error: seven
   gramc puts no licence terms on it: it is yours, as the grammar is. */

=== a macro that is undefined again leaves the members of the API as they are
--- g.gram
%{
#define length 1
#undef length
%}
%%
s : 'ab' { printf("%d\n", (int)$1.length); } ;
$ build && printf ab | ./g --quiet
2

=== under -y, a token or a header's macro may have the name of any word in the parser or its runtime
$ cp "$TOP/tests/programs/everything.y" plain.y; gramc -w -y plain.y; cat y.tab.c "$TOP"/runtime/*/* > all.c; "$TOP/tests/plain-words" yy all.c | grep -iv '^\(first\|last\)_\(line\|column\)$\|^gramc_\|^error$' > words; grep -cx 'next\|state' words
2
$ { echo %token unused $(cat words); cat plain.y; } > g.y; gramc -w -y g.y && cc $STRICT y.tab.c -o g && ./g; echo $?
0
$ sed 's/.*/#define & )/' words > own.h; gramc -w -y plain.y && cc $STRICT -include own.h y.tab.c -o g && ./g; echo $?
0

=== each name of the system's headers that a prefix can make gets a warning
--- s.gram
%type <int> s
%%
s : 'a' { $$ = 1; } ;
$ gramc s.gram --forest; grep -oh '\b[sS]_[A-Za-z_]*' s.h | cut -c2- | sort -u | sed 's/$/$/' > endings; for header in unistd glob fmtmsg aio threads pthread stdio stdlib signal fcntl regex time; do echo "#if __has_include(<$header.h>)"; echo "#include <$header.h>"; echo '#endif'; done > all.c; cc -std=c11 -D_XOPEN_SOURCE=700 -E -P -dN all.c | grep -o '\b[A-Za-z][A-Za-z0-9_]*' | grep -f endings | sort -u > clashes; grep -c '^[XRWF]_OK$' clashes
4
$ for name in $(cat clashes); do ending=$(echo "$name" | grep -o -f endings); { echo "%name ${name%$ending}"; cat s.gram; } > g.gram; gramc g.gram --forest 2>&1 | grep -q "name $name is" || echo "$name"; done
$ cp s.gram x.gram; gramc -Werror x.gram 2>&1 | sed -n 1p; ls x.*; echo '%name other' | cat - s.gram > x.gram; gramc -Werror x.gram; ls x.*
x.gram:1:1: error: the generated name X_OK is also one of <unistd.h>; choose another prefix with %name [-Werror=reserved-name]
x.gram
x.c
x.gram
x.h
$ printf '%%%%\ns : ;\n' > g.y; gramc -y -p p g.y 2>&1 | sed -n 1p
g.y:1:1: warning: the generated name perror is also one of <stdio.h>; choose another prefix with -p or api.prefix [-Wreserved-name]

=== any type of C is one for the values of rules, of the start symbol and of pushed tokens
--- types
const int
volatile unsigned long long
char *const
const char *const *restrict
int (*)(int)
int (*const)(void)
void (*(*)(int))(void)
int (*)[3]
int (*[2])(int)
const char [8]
char *[2][3]
struct { int a[2]; int (*f)(void); }
enum { FIRST, SECOND }
struct pair
long double
_Bool (*)(_Bool)
__typeof__(*(char (*)[2])0) *
POINTER_TO(int)
row
also_row
row *
row_pointer
function *
--- head
%code requires {
struct pair { int one, two; };
typedef int row[3], function(void);
typedef row also_row, *row_pointer;
#define POINTER_TO(type) type *
}
$ count=0; while read -r type; do count=$((count + 1)); echo "%token <$type> T$count"; echo "%type <$type> s$count"; echo "s$count : T$count { memcpy(&\$\$, &\$1, sizeof \$\$); } ;" >> rules; done < types > declarations; { cat head declarations; echo %start $(cut -d' ' -f1 rules); echo %%; cat rules; } > g.gram; build; echo $?
0
$ grep -o 'g_result_s[0-9]*' g.h | cut -c11- | xargs
1 2 3 4 5 6 7 8 14 15 16 17 18 21 22 23
$ { echo '%define api.value.type union'; printf '%%{\n#include <string.h>\nint yylex(void);\nvoid yyerror(const char *);\n%%}\n'; sed 's/enum {.*}/int/' head declarations; echo %%; echo "all : { \$<int (*)(int)>\$ = 0; } 'a' | $(cut -d' ' -f1 rules | paste -sd'|') ;"; cat rules; } > g.y; gramc -w -y g.y && cc $STRICT -fsyntax-only y.tab.c; echo $?
0

=== a value may need more alignment than malloc gives
--- g.gram
%code requires {
typedef struct { double lanes[8]; } __attribute__((aligned(64))) wide;
}
%token <wide> N /[0-9]/ { $$.lanes[7] = $text[0] - '0'; }
%type <wide> sum
%%
top : sum { printf("%g\n", $1.lanes[7]); } ;
sum : N | N sum { $$.lanes[7] += $2.lanes[7] + (double)((uintptr_t)&$2 % 64); } ;
$ build && repeat 1 5000 | ./g --quiet
5000
