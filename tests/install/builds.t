=== make: one run under -j, nothing the second time, and the parser is kept
needs: pkg-config
$ example make; make -j8 | grep -c 'gramc .*sum\.gram'; ./sum '1 + 2.5'; make -q && ls sum.c
1
3.5
sum.c
$ make clean > /dev/null; ls -A | xargs
Makefile main.c sum.gram

=== make: GRAMCFLAGS, subfolders, warnings in the log, and included files
needs: pkg-config
--- Makefile
include $(shell pkg-config --variable=makefile gramc)
GRAMCFLAGS = --main
app: sub/g.o
	$(CC) $^ -o $@
--- sub/g.gram
%include "my tokens.gram"
%%
s : s s | T ;
--- sub/my tokens.gram
%token T /a/
$ make 2>&1 | grep -c '^sub/g.gram:3:.*\[-Wfallback\]'; printf a | ./app
1
(s "a")
$ sleep 0.1; echo '%token T /b/' > 'sub/my tokens.gram'; make >&2; printf b | ./app
(s "b")
$ rm sub/my*; echo "s : 'c' ;" > sub/g.gram; make >&2; printf c | ./app; make -q; echo $?
(s "c")
0

=== Automake: out of tree and silent; the tarball needs no gramc until the grammar changes
needs: autoreconf automake
$ example autotools; autoreconf -i >&2; mkdir out; cd out; ../configure >&2; make -j8 | grep -i gramc; echo '(a ())' | ./list
GRAMC    ../list.gram
(list "(" "a" (list "(" ")") ")")
$ cd out; make dist distclean >&2; ls -A | grep -v "^.deps$" | xargs; tar xzf list-1.0.tar.gz -C ..
list-1.0.tar.gz list.c list.h
$ cd list-1.0; ./configure GRAMC=false 2>&1 | grep -i gramc; make >&2; echo '()' | ./list
checking for gramc 0.1 or later... no
configure: WARNING: changing a grammar will need gramc 0.1 or later
(list "(" ")")
$ cd list-1.0; touch list.gram; make 2>&1 | grep '^error'
error: list.gram has to be generated, which needs gramc 0.1 or later

=== Autoconf: a gramc that is too old counts as missing
needs: autoreconf aclocal
--- configure.ac
AC_INIT([demo], [1])
GRAMC_PROG([99.1], [echo found], [AC_MSG_ERROR([too old])])
AC_OUTPUT
$ autoreconf -i >&2; ./configure 2>&1 | tail -n 2 | sed 's/only [0-9.]*/only VERSION/'
checking for gramc 99.1 or later... no, only VERSION
configure: error: too old

=== CMake: builds once, and again when an included file changes
needs: cmake
$ example cmake; cmake -B 'out dir' -DCMAKE_PREFIX_PATH="$DATA/.." >&2; cmake --build 'out dir' >&2; echo a = b | 'out dir/setting'
(setting "a" "=" "b")
$ cmake --build 'out dir' | grep -c Generating
0
$ sed -i s/a-z/0-9/ tokens.gram; cmake --build 'out dir' >&2; echo 1 = 2 | 'out dir/setting'
(setting "1" "=" "2")
$ sed -i 's/Gramc 0.1/Gramc 99/' CMakeLists.txt; cmake -B 'out dir' 2>&1 | grep -c 'requested version "99"'
1

=== CMake with Ninja: builds once
needs: cmake ninja
$ example cmake; cmake -G Ninja -B out -DCMAKE_PREFIX_PATH="$DATA/.." >&2; ninja -C out >&2; ninja -C out | tail -n 1
ninja: no work to do.

=== Meson: builds once
needs: meson ninja
$ example meson; meson setup out >&2; ninja -C out >&2; echo 1.4 | out/version; ninja -C out | tail -n 1
(version "1" "." "4")
ninja: no work to do.

=== make: -y writes the header too, and grammars with one stem keep their own lists
needs: pkg-config
--- work/Makefile
all: ../g.h a/g.h a+g.h
include $(shell pkg-config --variable=makefile gramc)
$ for stem in g work/a/g work/a+g; do mkdir -p work/a; printf '%%include "%s.in"\n%%%%\ns : T ;\n' "${stem##*/}" > $stem.gram; echo '%token T /t/' > $stem.in; done
$ cd work; make >&2; make -q && sleep 0.05 && touch ../g.in a/g.in a+g.in && make | grep -c 'gramc '
3
$ cd work; printf "%%%%\ns : 'a' ;\n" > y.gram; for flags in -y --yacc -ly '-y -d' -Wno-cycle; do rm -f y.[ch]; make GRAMCFLAGS="$flags" y.h >&2; make -q y.h && echo settled; done | uniq -c | xargs
5 settled

=== Automake: -y writes the header too, and a grammar above the folder has its list
needs: autoreconf automake
--- work/configure.ac
AC_INIT([demo], [1])
AM_INIT_AUTOMAKE([foreign])
GRAMC_PROG
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
--- work/Makefile.am
BUILT_SOURCES = y.h ../g.h
y.c y.h: AM_GRAMCFLAGS = -y
@GRAMC_RULES@
--- work/y.gram
%%
s : 'a' ;
--- g.gram
%include "tokens"
%%
s : T ;
--- tokens
%token T /t/
$ cd work; autoreconf -i >&2; ./configure >&2; for run in 1 2; do make V=0 | grep -c GRAMC; done; touch ../tokens; make V=0 | grep GRAMC
2
0
  GRAMC    ../g.gram

=== CMake: versions, exact and in ranges
needs: cmake
--- CMakeLists.txt
cmake_minimum_required(VERSION 3.20)
project(versions NONE)
foreach(request 1 1.2.3 1.2.4 2 1.2.3,EXACT 1.2,EXACT 1...2 1...1.2.3 1...<1.2.3 1...<1.2.4 1.2.3...<2 0.1...1.2 1.3...2)
  string(REPLACE , ";" words ${request})
  find_package(Gramc ${words} QUIET PATHS "${CMAKE_SOURCE_DIR}/Gramc" NO_DEFAULT_PATH)
  message(STATUS "found ${Gramc_FOUND} ${request}")
endforeach()
$ cp -R "$DATA/cmake/Gramc" .; sed -i '/^set(PACKAGE_VERSION /s/".*"/1.2.3/' Gramc/*Version.cmake; cmake -B out > log; for found in 1 0; do sed -n "s/^-- found $found //p" log | xargs; done
1 1.2.3 1.2.3,EXACT 1...2 1...1.2.3 1...<1.2.4 1.2.3...<2
1.2.4 2 1.2,EXACT 1...<1.2.3 0.1...1.2 1.3...2

=== CMake: a C++ project, with one stem in two folders and in two targets, at a path with = and [
needs: cmake ninja c++ g++
--- x=[1] y/CMakeLists.txt
cmake_minimum_required(VERSION 3.20)
project(app CXX)
add_subdirectory(parsers)
add_executable(app main.cc)
target_link_libraries(app both)
--- x=[1] y/parsers/CMakeLists.txt
find_package(Gramc REQUIRED)
function(add_parsers)
  add_library(both STATIC)
  gramc_target(both a/g.gram)
  gramc_target(both b/g.gram)
  add_library(other STATIC EXCLUDE_FROM_ALL)
  gramc_target(other b/g.gram)
endfunction()
add_parsers()
--- x=[1] y/parsers/a/g.gram
%name one
%include "tokens"
%%
s : T ;
--- x=[1] y/parsers/a/tokens
%token T /a/
--- x=[1] y/parsers/a/own.h
#error this is the other grammar's header
--- x=[1] y/parsers/b/own.h
--- x=[1] y/parsers/b/g.gram
%name two
%code { #include "own.h"
}
%%
s : 'b' ;
--- x=[1] y/main.cc
#include "a/g.h"
#include "b/g.h"
#include <cstdio>
int main() { std::printf("%d %d\n", one_parse(one_new(0), "a", 1) == ONE_OK, two_parse(two_new(0), "b", 1) == TWO_OK); }
$ cd x*; cmake -G Ninja -B out -DCMAKE_PREFIX_PATH="$DATA/.." >&2; ninja -C out all parsers/other.gramc/g.c >&2; out/app; ninja -C out | tail -n 1; cd out/parsers; echo *.gramc/g.c *.gramc/*/g.c
1 1
ninja: no work to do.
both.gramc/g.c other.gramc/g.c both.gramc/b/g.c
$ cd x*; sed -i s,/a/,/c/, parsers/a/tokens; ninja -C out >&2; out/app
0 1
$ cd x*; cp -R parsers/b parsers/c; sed -i -e '/(both a/{h;d}' -e '/(both b/{G;s,$,\ngramc_target(both c/g.gram),}' parsers/CMakeLists.txt; ninja -C out parsers/both.gramc/{g,a/g,c/g}.h >&2; grep -l one_parse out/parsers/both.gramc/{.,*}/g.h
out/parsers/both.gramc/a/g.h
$ cd x*; sed -i '/(both b/a gramc_target(both b/g.y)' parsers/CMakeLists.txt; cmake -B out 2>&1 | grep -o 'an OUTPUT of its own\|b/g\..*'
an OUTPUT of its own
b/g.gram
b/g.y

=== CMake: where C cannot be enabled for a parser, that is an error
needs: cmake
--- CMakeLists.txt
cmake_minimum_required(VERSION 3.20)
project(app NONE)
find_package(Gramc REQUIRED)
add_library(parser)
gramc_target(parser g.gram)
$ cmake -B out -DCMAKE_PREFIX_PATH="$DATA/.." 2>&1 | grep -o 'add C to the languages'
add C to the languages

=== CMake: whatever changes which files are written, each parser is written once
needs: cmake ninja
--- CMakeLists.txt
cmake_minimum_required(VERSION 3.20)
project(options C)
find_package(Gramc REQUIRED)
add_library(parsers OBJECT empty.c)
foreach(options -y --ya -ly -y,-d -v -b,other -MD)
  string(REPLACE , ";" words ${options})
  gramc_target(parsers g.y OUTPUT with${options}.c OPTIONS ${words})
endforeach()
gramc_target(parsers named.y)
get_target_property(sources parsers SOURCES)
list(REMOVE_AT sources 0)
set_source_files_properties(${sources} PROPERTIES HEADER_FILE_ONLY ON)
--- empty.c
#include "tokens.h"
#include "with-y.h"
--- g.y
%%
s : 'a' ;
--- named.y
%header "sub/tokens.h"
%define api.prefix {named}
%verbose
%%
s : 'a' ;
$ for generator in Ninja 'Unix Makefiles'; do cmake -G "$generator" -B "$generator" -DCMAKE_PREFIX_PATH="$DATA/.." >&2; for run in 1 2; do cmake --build "$generator" > log && grep -c Generating log; done; done | xargs
8 0 8 0
