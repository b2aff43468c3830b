needs: pkg-config

=== the C11 example knows typedef names by scope, and reads what the preprocessor leaves
--- prefix.c
typedef int T;
--- scopes.txt
+ void f(void) { T * x; x = 0; (T) * x; }
- void f(void) { T + 1; }
- void f(int a) { a b; }
+ typedef int U, *V[sizeof(U)]; V v;
- typedef int U[sizeof(U *)];
+ int typedef U; T typedef V, W; U u; W w;
+ typedef void (*U)(int a), V; V *v;
+ void f(void) { T T; T = 1; }
- void f(void) { T T; T x; }
+ void f(void) { T T = sizeof(T + 1), x = T; }
- void f(void) { int T = (T) 1; }
+ void f(void) { int T[sizeof(T *)]; T[0] = 1; }
+ void f(void) { unsigned T; T = 1; }
+ void f(void) { const T x = 0; T (T); T = x; }
+ void f(void) { T (x), T(int); T(x); }
+ void f(void) { { int T; } T x; }
- void f(void) { { typedef int U; } U x; }
+ void f(int T) { { typedef long T; T x; } T = 1; } T y;
+ void f(T T, int a[T]); T x;
- void f(T T, T x);
+ void f(void g(int T), T x) { T y; }
+ int (*f(int T))(int a) { T = 1; return 0; }
+ int (*f(int a))(int T) { T x; return 0; }
+ int (f)(int T) { return T; }
- void f(int T) { T x; }
+ int f(int T), (*g)(T x);
+ void f(int (T), T x) { T y; }
+ void f(int ((T)), int (*(T)), T x);
- void f(int (T)) { T = 0; }
+ void f(int (*T)) { T = 0; }
+ void f(const T, T (x), T (T)) { T y = x; }
+ void f(enum { T } e) { e = T; } T x;
+ int f(a, b) T a; register T *b; { T x = a; return x + *b; } T y;
+ int f(a) enum { T } a; { return T; } T x;
+ void f(void) { enum { T = sizeof(T *), A = T + 1 }; }
- void f(void) { enum { T }; T x; }
- void f(void) { struct { enum { T } e; } s; T x; }
+ struct T { T T; T x; } s = {.T = 1}; T y = sizeof s.T + sizeof (&s)->T;
+ struct { unsigned T : 1; const T : 2; T x; } s; enum T { A }; T x;
+ void f(void) { T: ; T x; goto T; }
+ void f(void) { for (int T = 0; T < 1; T++) T--; T x; }
+ void f(void) { for (int T;;) if (T) T = 0; T x; }
+ void f(void) { for (int T;;) if (T) { } else T = 0; T x; }
+ void f(void) { for (int T;;) a: while (T) if (T) if (T) ; else T = 0; T x; }
+ void f(void) { for (int T;;) { if (T) ; T = 0; } T x; }
+ void f(void) { for (int T;;) do if (T) ; while (T); T x; }
- void f(void) { for (int T;;) if (T) ; T = 0; }
+ void f(void) { if (sizeof(enum { T })) T + 1; else T + 1; T x; }
+ void f(void) { if (sizeof(enum { T })) ; T x; }
+ void f(void) { if (1) (enum { T }) 0; else (T) 0; T x; }
+ void f(void) { do (enum { T }) 0; while ((T) 0); T x; }
+ void f(void) { switch (sizeof(enum { T })) case T: ; T x; }
+ void f(void) { (enum { T }) 0; T + 1; }
+ void f(void) { for (int T; ({ if (T) ; T; }); T++) ; ({ int T; 0; }); T x; }
--- syntax.txt
+ _Atomic(T) a; _Atomic T b; _Alignas(T) _Alignas(8) T c; _Static_assert(_Alignof(T), "a" "b");
+ void f(int n, int a[static const 1], int [*], int (*)(), ...);
+ int x = _Generic((T){1}, T: sizeof (T[]){1, [2] = 3,}, default: 0);
+ int a<:1:> = <% 0 %>, \u00e9, b = 0x1fULL + 017lu + L'\'' + sizeof u8"\"";
+ double d = 1. + .5f + 1e-3L + 0x.8p1;
+ void (__attribute__((unused)) *p)(void), __attribute__((, aligned(sizeof(T)))) *q __asm__("r");
+ void f(int (__attribute__((unused)) *p), int (__attribute__((unused)) T)) __attribute__((const));
+ __extension__ typedef unsigned __int128 U; typeof(U) u; __typeof__(u) *__restrict v; _Complex _Float128 z;
+ T f(__builtin_va_list a) { return __builtin_va_arg(a, T) ?: __builtin_offsetof(struct { T T[2]; }, T[1]); }
+ void f(T x) { __label__ T; T: asm volatile goto("" :: [a] "r"(x) : "memory" : T); goto *&&T; }
+ void f([[gnu::unused]] T x) { switch (x) { case 1 ... 2: __attribute__((fallthrough)); default: ; } }
- int a = 08;
- int a = 1lul;
- double d = 0x1.8;
- T int x;
- int a int b;
- int a { }
- int a = sizeof(static int);
- struct { typedef int U; } s;
- void f(...);
- void f(int a) { a + 1 = 2; }
- void f(void) { if (1) T x; }
- void f(void) { else ; }
--- wrong-verdicts
# Usage: wrong-verdicts COMMAND... < LINES
# Prints each line that the command does not accept, if it starts with +, or reject, if it starts with -.
while read -r verdict code; do
  { cat prefix.c; printf '%s\n' "$code"; } | "$@" 2> /dev/null
  case $verdict$? in +0 | -1) ;; *) printf '%s\n' "$verdict $code" ;; esac
done
$ example c11; { make -s c11.o CFLAGS="$STRICT"; make -s CFLAGS="$CHECKED" LDFLAGS="$CHECKED"; } 2>&1
$ cat scopes.txt syntax.txt | sh wrong-verdicts ./c11
$ echo 'typedef int T; void f(int a) { T * b; a * 2 + 1; }' | ./c11 --tree --stats
(translation_unit (declaration (specifiers "typedef" "int") "T" ";") (function_definition (specifiers "void") (direct_declarator "f" (parameters "(" (parameter (specifiers "int") "a") ")")) (block "{" (declaration (specifiers "T") (declarator (pointer "*") "b") ";") (statement (binary (binary "a" "*" "2") "+" "1") ";") "}")))
22 tokens, 0 in Earley
$ printf '# 1 "a.c"\n#pragma once\nint a\n#pragma pack(1)\n;\n#include <b.h>\n' | ./c11 2>&1; echo 'int a; a b;' | ./c11 2>&1 | cut -d';' -f1
6:15: run the preprocessor first
1:8: unexpected identifier 'a'
$ { seq -f 'typedef int t%g;' 1000; seq -f 'void f(int t%g) {}' 1000; seq -f 't%g x;' 1000; echo 'void f(void)'; repeat '{ t1 t1; { typedef int t1; if (1)' 5000; echo ';'; repeat '}}' 5000; } | ./c11; echo $?
0
$ for level in -O0 -O2; do for file in runtime/earley/forest_packing.c src/base/output.c; do cc -E $level -D_GNU_SOURCE -I"$TOP" -I"$TOP/src" "$TOP/$file" | ./c11 --stats 2>&1; done; done | grep -c '^[1-9][0-9]* tokens, 0 in Earley'
4
