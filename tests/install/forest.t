needs: pkg-config

=== the English example counts meanings, and shows where they part
$ example english; make CFLAGS="$STRICT" >&2; ./english 'I saw her duck'
meanings: 2
[verb_phrase saw her duck]
  is saw [noun_phrase her] [verb duck]
  or [verb saw] [noun_phrase her duck]
$ ./english "I saw the man$(repeat ' on a hill' 12)" | head -1
meanings: 742900
$ ./english 'I saw the' 2> /dev/null; echo $?
1

=== the c11-forest example settles names from the forest, and reads gramc's own sources
--- scopes.c
typedef int T;
int a, b;
int f(int (T), int n) {
  T * x;
  a * b;
  { int T; T * a; }
  for (int T = 0; T < n; T++) { T (a); }
  T (y);
  struct { int T; } s;
  T * z;
  enum { T };
  T * b;
  return (T) - a;
}
int g(int T) { T * a; }
int h(void) { T * a; return (T) - 1; }
$ example c11-forest; make CFLAGS="$STRICT" >&2; ./c11 < scopes.c
4: declaration: T * x;
5: statement: a * b;
6: statement: T * a;
7: statement: T (a);
8: declaration: T (y);
10: declaration: T * z;
12: statement: T * b;
15: statement: T * a;
16: declaration: T * a;
ambiguities settled: 12
$ echo 'int a; a b;' | ./c11 2>&1; echo $?
1:8: this name is not what it is used as
1
$ { echo 'int a ='; repeat '(' 2000; echo 1; repeat ')' 2000; echo ';'; } | ./c11 2>&1 | cut -d ' ' -f 2-
this is nested too deeply
$ for f in runtime/earley/forest_packing.c src/base/output.c src/explain/forest/count.c; do cc -E -I"$TOP" -I"$TOP/src" "$TOP/$f" | ./c11 | tail -1; done | grep -c 'settled: [1-9]'
3
