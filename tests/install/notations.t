=== make: each ending, all files that were read, and a converted grammar in its original's place
needs: pkg-config
--- Makefile
all: a.c B.c XParser.c Y.c
a.c a.h: GRAMCFLAGS += --bytes
include $(shell pkg-config --variable=makefile gramc)
--- a.abnf
a = "a"
--- B.ABNF
b = "b"
--- XParser.g4
parser grammar XParser;
options { tokenVocab = XLexer; }
import Rest;
x : X rest ;
--- Rest.g4
parser grammar Rest;
rest : X ;
--- XLexer.g4
lexer grammar XLexer;
X : 'x' ;
--- Y.G4
grammar Y;
y : 'y' ;
--- try
sleep 0.05; "$@"; make -j4 | grep -o "'[^']*' -o" | cut -d"'" -f2 | LC_ALL=C sort | xargs; make -q || echo again
$ sh try true; sh try touch XLexer.g4; sh try touch Rest.g4 a.abnf; ls *.c | LC_ALL=C sort | xargs
B.ABNF XParser.g4 Y.G4 a.abnf
XParser.g4
XParser.g4 a.abnf
B.c XParser.c Y.c a.c
$ sh try gramc convert a.abnf -o a.gram; sh try touch a.abnf; gramc convert XParser.g4 -o XParser.gram; sh try rm ./*.g4
a.gram

XParser.gram

=== Automake: other endings, out of tree and in the tarball
needs: autoreconf automake
--- configure.ac
AC_INIT([demo], [1])
AM_INIT_AUTOMAKE([foreign])
AC_PROG_CC
GRAMC_PROG
AC_CONFIG_FILES([Makefile])
AC_OUTPUT
--- Makefile.am
EXTRA_PROGRAMS = demo
demo_SOURCES = a.abnf a.c a.h XLexer.g4 XParser.g4 XParser.c XParser.h
BUILT_SOURCES = a.h XParser.h
@GRAMC_RULES@
--- a.abnf
a = "a"
--- XParser.g4
parser grammar XParser;
options { tokenVocab = XLexer; }
x : X ;
--- XLexer.g4
lexer grammar XLexer;
X : 'x' ;
$ autoreconf -i >&2; mkdir out; cd out; ../configure >&2; make V=0 | grep GRAMC; sleep 0.05; touch ../XLexer.g4; make V=0 | grep GRAMC
  GRAMC    ../a.abnf
  GRAMC    ../XParser.g4
  GRAMC    ../XParser.g4
$ cd out; make dist >&2; tar tzf demo-1.tar.gz | grep -c '/\(a\|X.*er\)\.'; gramc convert ../a.abnf -o ../a.gram; rm ../a.abnf; make V=0 | grep GRAMC
7
  GRAMC    ../a.gram

=== CMake and Meson: an ABNF grammar, and an ANTLR one whose lexer changes
needs: cmake meson ninja
--- CMakeLists.txt
cmake_minimum_required(VERSION 3.20)
project(demo C)
find_package(Gramc REQUIRED)
add_executable(demo)
gramc_target(demo a.abnf)
gramc_target(demo XParser.g4 OPTIONS --main)
--- meson.build
project('demo', 'c', default_options: 'buildtype=plain')
gramc = generator(find_program('gramc'),
  output: ['@BASENAME@.c', '@BASENAME@.h'],
  depfile: '@PLAINNAME@.d',
  arguments: ['@EXTRA_ARGS@', '@INPUT@', '-o', '@OUTPUT0@', '-MF', '@DEPFILE@', '--build-tool=ninja'])
executable('demo', gramc.process('a.abnf'), gramc.process('XParser.g4', extra_args: '--main'))
--- a.abnf
a = "a"
--- XParser.g4
parser grammar XParser;
options { tokenVocab = XLexer; }
x : X ;
--- XLexer.g4
lexer grammar XLexer;
X : 'x' ;
$ cmake -G Ninja -B cmake -DCMAKE_PREFIX_PATH="$DATA/.." >&2; meson setup meson >&2; for out in cmake meson; do ninja -C $out >&2; printf x | $out/demo; done
(x "x")
(x "x")
$ sed -i "s/'x'/'y'/" XLexer.g4; for out in cmake meson; do ninja -C $out >&2; printf y | $out/demo; ninja -C $out | tail -n 1; done
(x "y")
ninja: no work to do.
(x "y")
ninja: no work to do.
