=== Go's functions are listed, around a mistake too
needs: pkg-config
$ example go; make CFLAGS="$STRICT -O0" >&2; ./functions < sample.go
line 9: (s *Stack[T]) Push, calls: 1
line 14: Drain, calls: 2
line 23: main, calls: 4
$ sed '10s/)$//' sample.go | ./functions 2> errors | cut -d, -f1; cut -d' ' -f1 errors
line 9: (s *Stack[T]) Push
line 14: Drain
line 23: main
10:32:

=== the grammar of Go has no warning, and only a doubtful type definition needs Earley
$ example go; gramc check -Wno-ll1 -Werror go.gram 2>&1 | tail -1 | cut -d'(' -f1 | xargs
go.gram: 1 conflict falls back to Earley
$ gramc parse --quiet --stats go.gram sample.go 2>&1 | grep -o 'earley_tokens=[0-9]*'
earley_tokens=0

=== a line end is a semicolon in Go only where a statement could stop
--- body
printf "package p; func f() { $1 }" | gramc parse go.gram 2> /dev/null | sed 's/.*(block "{" //; s/ "}")))$//'
$ example go; for text in 'a\nb' 'a +\nb' 'a.\nb' 'return\na' 'a++\r\nb' 'a;\n\nb' 'a // c\nb' 'a /* c */\nb' 'a /* c\n*/ b' 'a /*\n**/ /*\n*/ b' 'a = /*\n*/ b' 'a /* c */ b' 'f(a\n)' 'f(a,\n)' 'if a\n{}' 'if a {}\nelse {}'; do bash body "$text"; done
"a" "\n" "b"
(expression "a" "+" "b")
(selector "a" "." "b")
(jump "return") "\n" "a"
(simple "a" "++") "\n" "b"
"a" ";" "b"
"a" "\n" "b"
"a" "\n" "b"
"a" "/* c\n*/" "b"
"a" "/*\n**/" "b"
(simple "a" "=" "b")
error
error
(call "f" "(" "a" "," ")")
error
error
$ for text in 'package p' 'package p\n' 'package p // c' 'package p /* c */' '\xef\xbb\xbf\npackage\np;\n' 'package p; var a = b /* c' 'package p;;' ''; do printf "$text" | gramc parse --quiet go.gram 2> /dev/null; echo $?; done | xargs
0 0 0 0 0 1 1 1

=== in the head of Go's if, for and switch, a name and a brace are no composite literal
--- accepted
if a == b {}
if a == (T{}) {}
if f(T{}) {} else if m[T{}] {} else {}
if a := (p.T{1}); a.ok {}
if func() bool { return a == T{} }() {}
if (struct{ a int }{}) == struct{ a int }{1} {}
for range []T{{1}, T{2}} {}
for k, v := range map[K]p.T[int]{} {}
for i := 0; i < [...]int{1}[0]; i++ {}
switch a := b.(type) { case nil, []T, *p.T: default: }
switch f(); a { case T{}: }
--- rejected
if a == T{} {}
if a := T{}; a.ok {}
if p.T{}.ok {}
for a := range T[int]{} {}
for a = T{}; ; {}
for ; ; a = T{} {}
switch T{} {}
switch a := T{}.(type) {}
$ example go; for kind in accepted rejected; do sed 's/.*/package p; func f() { & }/' $kind | gramc parse --lines go.gram 2> /dev/null | cut -c1-5 | uniq -c | xargs; done
11 (file
8 error

=== Go's declarations, statements and literals are told from near misses
--- accepted
import (. "a"; _ `b`; "c"); import ()
const (a, b int = iota, 1; c, d)
type (A = B; C[T any] = D[T,]; E interface { ~int | *F; m(); p.G })
type S struct { a, b int "tag"; T; *p.U[V]; W[X]; c [N]Y }
func (s *S[_]) m(a, b int, c ...T,) (d, e error)
func f(int, p.T, []T, T[U], ...any) func() (int)
var a = []any{make(<-chan <-chan T), new(*[]T), f[map[K]V, int], (*T).m, interface{ m() }.m, (func())(nil)}
var a = []any{0, 0_7, 0o7, 0b_1, 0XF_f, 09.5, 1., .5e-1, 0x.8p1, 089i, 0x1p2i, 'é', '\'', '\377', "\U0010FFFF\"", `\`}
var größe, 值٣ = a[:], a[:1:2]
func f() { l: for { break l }; goto l; go f(a...); defer func() {}(); a &^= 1; l: }
func f() { select { case a, ok := <-c: ; case c <- 1: f(); case <-c: default: f() } }
--- rejected
var a int; import "b"
var a
const a int
type T[] = int
type T[P] = int
type S struct { *[]T }
type S struct { (T) }
func f(a, b int, c)
func f(a int, []T)
func f(a ...int, b int)
func (s S) m[T any]()
var a = []int
var a = [...]int(b)
var a = (T){}
var a = b[1::2]
var a = b[]
var a = b.(type)
var a = f(b..., c)
var a = 08
var a = 1__0
var a = 0x1.8
var a = 'ab'
var a = '\400'
var a = "\'"
var a = "\uD800"
var a = "\U00110000"
var ٣ int
func f() { defer a }
func f() { go (f()) }
func f() { if a := 1 {} }
func f() { if a {} else b() }
func f() { for a, b, c := range d {} }
func f() { switch { case a: b() case c: } }
func f() { switch { case a: l: default: } }
a := 1
$ example go; for kind in accepted rejected; do sed 's/^/package p; /' $kind | gramc parse --lines go.gram 2> /dev/null | cut -c1-5 | uniq -c | xargs; done
11 (file
35 error

=== where Go could be read in two ways, the tree is that of the specification
--- labels
sed 's/^/package p; /' | while read -r line; do
  gramc parse --print=json go.gram <<< "$line" | grep -o '"label": *"[A-Za-z]*"' | cut -d'"' -f4 | tail -n +2 | xargs
done
$ example go; printf 'type T%s int\n' '[P *C]' '[P *C,]' '[P (C)]' '[P *[]C]' '[P *C | ~D]' '[P [2]*C]' | bash labels
Definition ArrayType Binary
Definition TypeParameters TypeParameter Star
Definition ArrayType Call
Definition TypeParameters TypeParameter Star SliceType
Definition TypeParameters TypeParameter Union Star Underlying
Definition TypeParameters TypeParameter ArrayType Star
$ printf 'type T %s\n' 'struct { a [N]T }' 'struct { a[*N] }' 'func(a, b)' 'func(a, b c)' 'chan <-chan T' '<-chan <-chan T' | bash labels
Definition StructType Field ArrayType
Definition StructType Embedded Index Star
Definition FunctionType Parameters
Definition FunctionType Parameters Parameter
Definition SendChannelType ChannelType
Definition ReceiveChannelType ReceiveChannelType
$ printf 'var a = %s\n' '<-chan T(b)' '(<-chan T)(b)' '*[]T(b)' 'func() T(b)' '-b.c * d' | bash labels
Variable Unary Call ChannelType
Variable Call Parenthesized ReceiveChannelType
Variable Star Call SliceType
Variable Call FunctionType Parameters
Variable Binary Unary Selector
$ echo 'package p; var a = b || c && d == e | f &^ g - h' | gramc parse go.gram | sed 's/expression //g; s/"//g'
(file package p ; (variables var (variable a = (b || (c && (d == ((e | (f &^ g)) - h)))))) \n)
