needs: pkg-config

=== the calculator answers each line before the next is typed
$ example calculator; make CFLAGS="$STRICT" >&2; printf 'r = 2\n\n-r ^ 2 + 1.5 * (r - 4)\r\n1 / (r - 2)\n(1 +\nr' | ./calculator
2
-7
error: division by zero
error at column 5: unexpected end of input; expected number, variable, '-' or '('
2
$ coproc ./calculator; echo '6 * 7' >&"${COPROC[1]}"; read -r -t 30 answer <&"${COPROC[0]}"; echo "$answer"
42

=== JSON becomes C structures, which are freed after an error too
$ example json; make CFLAGS="$CHECKED" LDFLAGS="$CHECKED" >&2; printf '%s' '{"a\u00e9": [1e3, "\ud83d\ude00\/\ud800\"", {}], "b": null}' | ./document
object
  aé: array
    number 1000
    string 😀/�"
    object
  b: null
$ printf '{"a": [1, "b", {"c": 2]}' | ./document 2>&1; repeat '["a",' 5000 | ./document 2>&1 | cut -d' ' -f2-
1:23: unexpected ']'; expected '}' (to close '{' on line 1) or ','
the input nests too deeply (max_depth)

=== a configuration file gives its settings, or all of its mistakes
$ example config; make CFLAGS="$STRICT" >&2; ./config good.conf; ./config bad.conf 2>&1
title = "Example"
server.ports = [80, 443]
server.log.verbose = off
bad.conf:1:13: unexpected character 'a' in string
bad.conf:3:15: unexpected number '443'; expected ']' (to close '[' on line 3) or ','
bad.conf:5:3: unexpected name 'log'; expected ';'
bad.conf:6:15: unexpected name 'maybe'; expected number, string, 'on', 'off' or '['
bad.conf:8:1: unexpected end of input; expected '}' (to close '{' on line 2) or name

=== an access log is read by its ABNF
$ example logs; make CFLAGS="$STRICT" >&2; ./logs < sample.txt; sed '2s/404/44/' sample.txt | ./logs 2>&1
404 /favicon.ico
403 /admin
4 requests, 5300 bytes
2:74: unexpected ' '; expected [0-9]

=== Lua's functions are listed, around a mistake too
$ example lua; make CFLAGS="$STRICT" >&2; ./lua < sample.lua | cut -d' ' -f1; sed '7d' sample.lua | ./lua 2> errors | cut -d' ' -f1; cut -d')' -f1 errors
Stack:push:
drain:
Stack:push:
drain:
16:1: unexpected end of input; expected 'end' (to close 'function' on line 4
$ { printf '\xef\xbb\xbf#!/usr/bin/lua\n'; cat sample.lua; } | tr '\n' '\r' | ./lua | cut -d' ' -f1 | xargs
Stack:push: drain:

=== a lexer of one's own pushes indentation
$ example indentation; make CFLAGS="$STRICT" >&2; ./outline < sample.txt | sed -E 's/ "(\\n)?"//g'
(list (item "fruit" (list (item "red" "apples") (item "citrus" (list (item "limes"))))) (item "bread"))
$ printf 'a\n    b\n  c\n' | ./outline 2>&1; printf '\n a\n' | ./outline 2>&1
line 3: the indentation matches no level
line 2: unexpected INDENT; expected WORD or end of input

=== the evaluator runs a program from its tree, and says where a run goes wrong
$ example evaluator; make CFLAGS="$CHECKED" LDFLAGS="$CHECKED" >&2; ./script < sample.txt; ./script < /dev/null; echo $?
5 5 5
10 55 5
20 6765 5
-14
0
$ echo 'print 8 - 2 - 1, 1 + 6 / 4 * 2, --1; print 1 == 1, 1 != 1, 1 < 1, 1 <= 1, 1 > 1, 1 >= 1;' | ./script
5 4 1
1 0 0 1 0 1
$ echo 'function sign(x) { while (1) { if (x < 0) { return -1; } else if (x) { return 1; } else { return 0; } } } print sign(-3), sign(0), sign(3);' | ./script
-1 0 1
$ echo 'function f(a, b) { c = g(a) - b; print c; } function g(a) { return a; } a = 1; b = 5; c = 9; f(b, a); print f(a, g(b)), c;' | ./script
4
-4
0 9
$ for line in 'print 1; print x;' 'g();' 'f(1);' 'f(1, 2, 3);' 'f(1, a);' 'c = 1; f(1, 2);' 'x = 1 / (2 - 2);' "x = $(repeat 1 64);"; do printf 'function f(a, b) { return c; }\n%s' "$line" | ./script 2>&1 && echo passed; done
1
2:16: unknown variable
2:1: unknown function
2:1: too few arguments
2:1: too many arguments
2:6: unknown variable
1:27: unknown variable
2:7: division by zero
2:5: too long a number
$ printf 'print 1;\nx = (2;\nprint 3 4;' | ./script 2>&1 | cut -d' ' -f1-2
2:7: unexpected
3:9: unexpected
$ for text in 'function f() { f(); } f();' "x = $(repeat '(' 50000)1$(repeat ')' 50000);" "x = 1$(repeat +1 50000);" "$(repeat 'if (1) {' 9000)$(repeat '}' 9000)" "function f() {} f(0$(repeat ,0 10000));"; do echo "$text" | ./script 2>&1 | cut -d' ' -f2-; done
too deep nesting or recursion
too deep nesting or recursion
too deep nesting or recursion
too deep nesting or recursion
too many variables

=== formulas are read by a grammar of ANTLR's
$ example formula; make CFLAGS="$STRICT" >&2; ./formula < sample.txt; echo '1 + (2' | ./formula 2>&1 | cut -d';' -f1
7
-256
24
1:7: unexpected NEWLINE
