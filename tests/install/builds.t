=== make: one run under -j, nothing the second time, and the parser is kept
$ example make; make -j8 | grep -c 'gramc .*sum\.gram'; ./sum '1 + 2.5'; make -q && ls sum.c
1
3.5
sum.c
$ make clean > /dev/null; ls -A | xargs
Makefile main.c sum.gram

=== make: GRAMCFLAGS, subfolders, warnings in the log, and included files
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
$ example autotools; autoreconf -i >&2; mkdir out; cd out; ../configure >&2; make -j8 | grep -i gramc; echo '(a ())' | ./list
GRAMC    ../list.gram
(list "(" "a" (list "(" ")") ")")
$ cd out; make dist distclean >&2; ls -A | grep -v "^.deps$" | xargs; tar xzf list-1.0.tar.gz -C ..
list-1.0.tar.gz list.c list.h
$ cd list-1.0; ./configure GRAMC=false 2>&1 | grep -i gramc; make >&2; echo '()' | ./list
checking for gramc 0.1 or later... no
configure: WARNING: changing a .gram file will need gramc 0.1 or later
(list "(" ")")
$ cd list-1.0; touch list.gram; make 2>&1 | grep '^error'
error: list.gram has to be generated, which needs gramc 0.1 or later

=== Autoconf: a gramc that is too old counts as missing
--- configure.ac
AC_INIT([demo], [1])
GRAMC_PROG([99.1], [echo found], [AC_MSG_ERROR([too old])])
AC_OUTPUT
$ autoreconf -i >&2; ./configure 2>&1 | tail -n 2 | sed 's/only [0-9.]*/only VERSION/'
checking for gramc 99.1 or later... no, only VERSION
configure: error: too old

=== CMake: builds once, and again when an included file changes
$ example cmake; cmake -B 'out dir' -DCMAKE_PREFIX_PATH="$DATA/.." >&2; cmake --build 'out dir' >&2; echo a = b | 'out dir/setting'
(setting "a" "=" "b")
$ cmake --build 'out dir' | grep -c Generating
0
$ sed -i s/a-z/0-9/ tokens.gram; cmake --build 'out dir' >&2; echo 1 = 2 | 'out dir/setting'
(setting "1" "=" "2")
$ sed -i 's/Gramc 0.1/Gramc 99/' CMakeLists.txt; cmake -B 'out dir' 2>&1 | grep -c 'requested version "99"'
1

=== CMake with Ninja: builds once
$ example cmake; cmake -G Ninja -B out -DCMAKE_PREFIX_PATH="$DATA/.." >&2; ninja -C out >&2; ninja -C out | tail -n 1
ninja: no work to do.

=== Meson: builds once
$ example meson; meson setup out >&2; ninja -C out >&2; echo 1.4 | out/version; ninja -C out | tail -n 1
(version "1" "." "4")
ninja: no work to do.
