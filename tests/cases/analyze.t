=== the textbook's LL(1) grammar, with two tokens of lookahead and the steps
--- g.gram
S : 'a' S 'b' | ;
$ gramc analyze g.gram --k=2 --steps | grep -v '^$'
Rules
    1  S : 'a' S 'b'
    2  S : ε
S
  properties  productive reachable useful nullable
  first       'a'
  follow      'b' $end
  first-2     ε | 'a' 'a' | 'a' 'b'
  follow-2    $end | 'b' $end | 'b' 'b'
  shortest    ε
LL(1) table
     'a'  'b'  $end
  S  1    2    2
No conflicts
Steps to productive
    1  S
Steps to nullable
    1  S
Steps to first
    1  S = 'a'
Steps to reachable
    0  S
Steps to useful
    0  S
Steps to follow
    0  S = $end
    1  S = 'b' $end
$ gramc analyze g.gram --k=2 --steps --format=json
{"start": "S", "ll1": true,
 "rules": [
  {"number": 1, "lhs": "S", "rhs": ["'a'", "S", "'b'"]},
  {"number": 2, "lhs": "S", "rhs": []}],
 "nonterminals": {
  "S": {"productive": true, "reachable": true, "useful": true, "nullable": true, "finite": false, "left_recursive": false, "cyclic": false, "first": ["'a'"], "follow": ["'b'", "$end"], "first_k": [[], ["'a'", "'a'"], ["'a'", "'b'"]], "follow_k": [["$end"], ["'b'", "$end"], ["'b'", "'b'"]], "shortest": [], "table": {"$end": [2], "'a'": [1], "'b'": [2]}}},
 "conflicts": [],
 "steps": {
  "productive": [{"round": 1, "nonterminal": "S", "value": true}],
  "nullable": [{"round": 1, "nonterminal": "S", "value": true}],
  "first": [{"round": 1, "nonterminal": "S", "value": ["'a'"]}],
  "reachable": [{"round": 0, "nonterminal": "S", "value": true}],
  "useful": [{"round": 0, "nonterminal": "S", "value": true}],
  "follow": [{"round": 0, "nonterminal": "S", "value": ["$end"]}, {"round": 1, "nonterminal": "S", "value": ["'b'", "$end"]}]}}
$ gramc check g.gram 2>&1
g.gram: LL(1)

=== only A is nullable, and follow(S) is b, c and the end
--- g.gram
S : A 'a' | S 'b' ;
A : | 'a' B 'c' ;
B : S ;
$ gramc analyze g.gram --format=json | python3 -c 'import json,sys; n = json.load(sys.stdin)["nonterminals"]; print(*(a for a in n if n[a]["nullable"]), *n["S"]["follow"])'
A 'b' 'c' $end
$ gramc analyze g.gram | sed -n '/^LL(1)/,/^$/{/./p}'
LL(1) table
     'a'
  S  1/2
  A  3/4
  B  5

=== cycles and finiteness are different things
--- g.gram
A : A | 'a' ;
$ gramc analyze g.gram | grep properties
  properties  productive reachable useful finite left_recursive cyclic

=== a conflict in a construct belongs to the user's rule
--- g.gram
list : 'x' { start(); } (',' 'x')+ ','? ;
$ gramc analyze g.gram --format=json | sed 's/"resolution": "[a-z]*", //'
{"start": "list", "ll1": false,
 "rules": [
  {"number": 1, "lhs": "list", "rhs": ["'x'", "(',' 'x')+", "','?"]}],
 "nonterminals": {
  "list": {"productive": true, "reachable": true, "useful": true, "nullable": false, "finite": false, "left_recursive": false, "cyclic": false, "first": ["'x'"], "follow": ["$end"], "shortest": ["'x'", "','", "'x'"], "table": {"'x'": [1]}}},
 "conflicts": [
  {"nonterminal": "list", "construct": "(',' 'x')+", "rules": [1, 1], "tokens": ["','"], "kind": "first-follow", "prefix": ["'x'", "','", "'x'"], "examples": [["'x'", "','", "'x'", "','", "'x'"], ["'x'", "','", "'x'", "','"]]}]}

=== a table too wide for the page is a list
$ python3 -c 'print("s :", " | ".join(f"\"keyword{i}\"" for i in range(12)))' > g.gram; gramc analyze g.gram | grep -A3 '^LL(1)'
LL(1) table
  s
    'keyword0'  1
    'keyword1'  2

=== an exponential shortest sentence is cut, and its examples are left out
$ python3 -c 'print("s : r0 | r0 ;", *(f"r{i} : r{i+1} r{i+1} ;" for i in range(100)), "r100 : \"a\" ;")' > g.gram
$ gramc analyze g.gram --format=json | python3 -c 'import json,sys; a = json.load(sys.stdin); n = a["nonterminals"]; print(*((len(n[r]["shortest"]), "shortest_is_cut" in n[r]) for r in ("r0", "r87", "r88")), a["conflicts"][0]["examples"])'
(4096, True) (4096, True) (4096, False) [None, None]

=== a shortest sentence avoids the error token
--- g.gram
s : error | 'a' 'b' ;
$ gramc analyze g.gram | grep shortest
  shortest    'a' 'b'

=== sets too large for --k are refused
$ python3 -c 'print("s : t t t t t t t t ; t :", " | ".join(f"\"k{i}\"" for i in range(60)))' > g.gram; gramc analyze g.gram --k=8 2>&1; echo $?
gramc: error: the sets for --k=8 are too large; try a smaller number
3

=== a long cycle needs no deep stack
$ python3 -c 'print(*(f"r{i} : r{(i + 1) % 20000} \"a\" ;" for i in range(20000)), "r0 : \"b\" ;", sep="\n")' > g.gram; (ulimit -s 256; gramc analyze g.gram) | grep -c left_recursive
20000
