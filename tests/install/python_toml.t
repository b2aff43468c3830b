=== Python's definitions are listed, around a mistake too
needs: pkg-config
$ example python; make GRAMCFLAGS=-Werror CFLAGS="$STRICT" >&2; ./python < sample.py
6: Shelf
7:   __init__(self, /, *names, **counts)
10:   obey(self, order, *, times)
20: parts_like(shelf, pattern)
21:   fits(name)
$ sed '10s/:$//' sample.py | ./python 2> errors | wc -l; cut -d' ' -f1 errors
5
10:58:

=== Python's grammar takes what Python takes
--- good
x = 1if y else 0x_fF + 0o7 + 0b1 + 0_0 + 09.e-1_0j
a, (b, [*c, d.e]), f()[0] = *g, h = yield
(a) += 1; (a.b): int = 2; () = []; del (a, b), c[0],;
(a, b).c = [d, 1][0] = (x := 1, *y)
for a, *b in c, *d: pass\nelse: pass
f(a, *b, c, d=1, *e, **f, g=2,); f(x for x in y if z); a[b:c, ::, *d]
def f(a, b=1, /, c=2, *d: *T, e, f=3, **g,) -> h: pass
lambda a, /, b=1, *, c: not a is not b < -c ** -d
@a.b(1)\nasync def f():\n\tasync with a as (b, c), d: await e
with (a, b as c,): pass\nwith (a, b) as c: pass\nwith (yield): pass
try: pass\nexcept* A as b: pass\nelse: pass\nfinally: pass
from ... import (a as b,); from .a import *; import a.b as c
{a: b, **c}, {*a, b}, {a: b async for a in c}
match = case = _ = match(match=1); match.case; match[0]: int
match (x)\nmatch (x):\n case [1 | -2+3j, *_] as case if y: case = 1\n case {A.b: _, **c} | D(e, f=None): pass
match -x, *y:\n case (): pass
'a' "\\N{EM DASH}\\x41" f'{b}' r'\\x' '''c\n''d''' ""; b'\\u' Rb"\\x"
\xef\xbb\xbfimport a\r\nif a:\r\n  b = \\\r\n1\r\n\x0c\r\n # c\r\n  d
if a:\r  größe = 変数\r\x0cb
if a:\n\x0c  b\n  c
# coding: latin-1\ncaf\xe9 = '\xe9'
--- bad
f() = 1
a + b = 1
(a, 1) = b
[a, b] += 1
a, b: int
for f() in a: pass
with a as 1: pass
del f()
(*a)
a := 1
(a.b := 1)
f(a=1, b)
f(**a, *b)
f(a.b=1)
f(x for x in y, 1)
[*a for a in b]
{a: b, c}
def f(a=1, b): pass
def f(a=1, /, b): pass
def f(/): pass
def f(*, **a): pass
def f(**a, b): pass
lambda *: 0
a == not b
from a import b,
try: pass\nelse: pass
try: pass\nexcept A: pass\nexcept* B: pass
match a:\n case b + 1: pass
match a:\n case B(c=1, d): pass
match a:\n case {b: 1}: pass
01
1__0
'a' b'c'
b'é'
'\\x4'
'''a' '
a = “b”
if a:\nb
if a:\n  b\n c
--- trees
a - b - c * -d ** e
a or not b < c and d
(a, b), c = (a, 1)
--- judge
# Prints the grammar's verdict on each line of a file, read with printf's escapes, in one run of gramc.
mkdir "$1.d"
while IFS= read -r line; do printf %b "$line" > "$1.d/$((++count))"; done < "$1"
gramc parse --print=json "$2" $(seq -f "$1.d/%g" "$count") 2> /dev/null | grep -ao '"accepted": *[a-z]*' | paste - "$1"
$ example python; bash judge good python.gram | grep -av '^"accepted": *true'; bash judge bad python.gram | grep -av '^"accepted": *false'
$ gramc parse --lines python.gram trees | sed -E 's/\((place|atom) ("[a-z0-9]")\)/\2/g; s/"//g'
(module (simple (sum (sum a - b) - (product c * (signed - (power d ** e))))) )
(module (simple (logic a or (conjunction (negation not (negation b < c)) and d))) )
(module (simple (target_list (unpacking ( a , b )) , c) = (atom ( a , 1 ))) )
$ gramc parse --quiet --stats python.gram sample.py 2>&1 | cut -d' ' -f2
earley_tokens=0

=== TOML's values are listed under their keys, and only TOML is taken
needs: pkg-config
--- good

\n# a
[a]
[[ a . "b" ]]\r\n[c]\nd = 1
true = true\n1.5e1 = 1.5e1\n2000-02-29 = 2000-02-29\n[1.inf]
a = [ # b\n[[]], {c = [[1]]},\n]
a = """b\\ \n""c"""""
a = '''\\''''
a = [-inf, +0, 0xdead_BEEF, 1_0e-0_1, "\\U0010FFFF"]
a = 1990-12-31 23:59:60.5-08:00
--- bad
a
a = b
a =\n1
a = 1 b = 2
[a] b = 1
[a]]
[ [a]]
[]
a. = 1
"""a""" = 1
a = {b = 1,}
a = {\n}
a = [,]
a = 1\r
# \x7f
a = "\xe9"
a = """b""""""
a = "\\e"
a = "\\uD800"
a = "\\U00110000"
a = 01
a = 1_
a = 1.
a = +0x1
a = True
a = 1900-02-29
a = 2023-02-29
a = 2024-04-31
a = 2024-13-01
a = 24:00:00
a = 12:00
a = 2024-01-01T00:00:00+24:00
$ example toml; make GRAMCFLAGS=-Werror CFLAGS="$STRICT" >&2; ./toml < sample.toml
name: String "Col du Lac \u2744"
opened: LocalDate 2024-02-29
mast.height: Float 12.5
mast.site: InlineTable { north = 45.1, east = 6.4 }
mast.upload.at: LocalTime 06:30:00
sensor[].port: Integer 0x2F
sensor[].ranges: Array [[-40, 0], [0, 60]]
sensor[].'log file': String 'C:\wind.txt'
sensor[].heated: Boolean true
$ printf 'a = 1 2\nb = 1\n[c\n' | ./toml 2>&1
1:7: unexpected key '2'; expected end of line or end of input
3:3: unexpected end of line; expected ']' (to close '[' on line 3) or '.'
$ while IFS= read -r line; do printf %b "$line" | ./toml >&2 || echo "$line"; done < good
$ while IFS= read -r line; do printf %b "$line" | ./toml >&2 && echo "$line"; done < bad
