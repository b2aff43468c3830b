=== a case that lacks a tool is skipped by name, and the others run
--- some.txt
 === lacks two
 needs: sh no-such-tool nor-this
 $ touch "$HERE/ran"
 === has all
 needs: sh
 $ echo yes
 yes
$ cut -c2- some.txt > some.t; HERE=$PWD "$TOP/tests/run-cases" "$(command -v gramc)" some.t; echo $?; ls
SKIP some.t: lacks two (missing: no-such-tool, nor-this)
1 passed, 0 failed
0
some.t
some.txt

=== a need at the top is that of each case; skipping all is no failure, but choosing none is
$ printf 'needs: chromium\n\n=== one\n$ echo 1\n=== two\n$ echo 2\n' > all.t
$ for title in . none; do CHROMIUM=no-such-browser "$TOP/tests/run-cases" --title=$title "$(command -v gramc)" all.t; echo $?; done
SKIP all.t: one (missing: chromium)
SKIP all.t: two (missing: chromium)
0 passed, 0 failed
0
0 passed, 0 failed
1

=== a case that runs an optional tool without saying so fails, whatever it prints
$ printf '=== quiet\n$ meson --version > /dev/null 2>&1\n' > lapse.t
$ COMPILE_FOR= "$TOP/tests/run-cases" "$(command -v gramc)" lapse.t | grep 'lacks\|failed'
the case lacks "needs: meson"
0 passed, 1 failed

=== a sanitizer's report fails a case, whatever it prints
needs: AddressSanitizer
--- past.c
#include <stdlib.h>
int main(int count, char **words) { return !words + ((char *)calloc(1, 1))[count]; }
$ cc $CHECKED past.c -o past; printf '=== quiet\n$ %s 2> /dev/null\n' "$PWD/past" > past.t; "$TOP/tests/run-cases" "$(command -v gramc)" past.t | tail -n 1
0 passed, 1 failed

=== with a compiler that has no sanitizers, cases run without them
--- bin/cc
#!/bin/sh
exit 1
$ chmod +x bin/cc; printf '=== a\nneeds: AddressSanitizer\n$ :\n=== b\n$ [[ $CHECKED = *sanitize* ]] || echo plain\nplain\n' > two.t
$ PATH=$PWD/bin:$PATH "$TOP/tests/run-cases" "$(command -v gramc)" two.t
SKIP two.t: a (missing: AddressSanitizer)
1 passed, 0 failed

=== only the runner's option takes the sanitizers away, never the environment
needs: AddressSanitizer
$ printf '=== a\n$ [[ $CHECKED = *sanitize* ]] || echo plain\nplain\n' > plain.t
$ "$TOP/tests/run-cases" --no-sanitizers "$(command -v gramc)" plain.t
1 passed, 0 failed
$ SANITIZERS= "$TOP/tests/run-cases" "$(command -v gramc)" plain.t | tail -n 1
0 passed, 1 failed

=== without Python or bash, a whole target is skipped
$ PATH=$PWD /bin/sh "$TOP/tests/with-runner" check-cases false; echo $?; "$TOP/tests/with-runner" check-cases false; echo $?
SKIP check-cases (missing: Python 3.10, bash)
0
1

=== CI counts a skip as a failure
--- tree/quickstart
#!/bin/sh
[ "$1" = packages ] || printf "$SAYS"
--- tree/.ci/lint
#!/bin/sh
--- tree/build/Makefile
fuzz:; @:
$ cd tree; cp "$TOP/.ci/run" .ci; chmod +x quickstart .ci/*; SAYS='3 passed, 0 failed\n' .ci/run | tail -n 1; echo "${PIPESTATUS[0]}"
5 passed, 0 failed
0
$ SAYS='SKIP a (missing: b)\n3 passed, 0 failed\n' tree/.ci/run | grep '^FAIL\|^[0-9]'; echo "${PIPESTATUS[0]}"
FAIL 1 skipped, and CI allows no skip
5 passed, 1 failed
1
