=== every sentence sampled from an example or a benchmark parses
--- each.py
import pathlib, subprocess, sys
grammar, flags = sys.argv[1], sys.argv[2:]
count = 0
for mode in ["--count=40"], ["--cover"], ["--all", "--max-length=2"]:
    made = subprocess.run(["gramc", "sample", grammar, "--null", *mode, *flags], stdout=subprocess.PIPE, check=True)
    files = [pathlib.Path(f"sentence{i}") for i in range(made.stdout.count(b"\0"))]
    for file, sentence in zip(files, made.stdout.split(b"\0")):
        file.write_bytes(sentence)
    if files:
        subprocess.run(["gramc", "parse", grammar, "--quiet", *flags, *files], check=True)
    count += len(files)
assert count > 40
$ find "$TOP/examples" "$TOP/bench" -name '*.gram' -o -name '*.y' | while read -r g; do gramc check -w "$g" > /dev/null || continue; echo "$g" >> tried; python3 each.py "$g" --tokens || echo "$g --tokens"; if gramc sample "$g" --null --count=0 && [[ $g = *.gram ]]; then echo "$g" >> texts; python3 each.py "$g" || echo "$g"; fi; done; grep -c 'bench/lua/' tried; grep -c 'bench/lua/' texts
2
1

=== a seed fixes the sentences, which differ from each other
$ cp "$TOP/bench/lua/lua.gram" .; gramc sample lua.gram --count=200 --seed=1 > a; gramc sample lua.gram --count=200 --seed=2 | cat a - | sort -u | wc -l | awk '{print ($1 > 380)}'; gramc parse lua.gram --lines --quiet a; echo $?
1
0
$ gramc sample lua.gram --count=200 --tokens --max-length=9 | awk 'NF > most {most = NF} END {print most}'
9

=== the sentences of a seed are the same everywhere
--- g.gram
%token NUM /[0-9]+/
%skip / /
%%
e : e '+' t | t ;
t : NUM | '(' e ')' ;
$ gramc sample g.gram --count=3 --seed=7 --max-length=12
( ( 1 ) ) + ( ( 53 ) )
44 + 35
( 4 ) + 8
$ gramc sample g.gram | wc -l
10

=== a cover uses every rule in the parser's own trees
$ cp "$TOP/bench/lua/lua.gram" .; gramc sample lua.gram --cover 2>&1 > a; gramc parse lua.gram --lines a --print=reductions | tr ' ' '\n' | sort -un | diff - <(gramc analyze lua.gram | awk '/^Rules/ {next} !NF {exit} {print $1}'); wc -l < a | awk '{print ($1 < 30)}'
1

=== a cover takes each branch of EBNF
--- g.gram
s : 'a'? ('b' | 'c') 'd'* ;
$ gramc sample g.gram --cover
abd
c

=== a cover fills a repetition with the rules of its item
--- g.gram
s : word* ;
word : 'a' | 'b' | 'c' | 'd' ;
$ gramc sample g.gram --cover
abcd

=== a cover says which rules it cannot use
--- g.gram
s : a | b | 'q' c 'z' | 'l' 'o' 'n' 'g' | error ;
a : 'a' ;
b : 'a' ;
c : 'c' !'z' ;
$ gramc sample g.gram --cover --max-length=3 2>&1 | grep -v '^ *[0-9]* |'
a
g.gram:1:9: note: rule 2 derives one of these sentences, but the parser chooses another tree for each that was tried
g.gram:1:13: note: of the sentences that use rule 3, none that was tried will do: a restriction or %nonassoc forbids them
g.gram:1:25: note: of the sentences that use rule 4, none that was tried will do: they are too long
g.gram:3:5: note: rule 7 derives one of these sentences, but the parser chooses another tree for each that was tried
g.gram:4:5: note: of the sentences that use rule 8, none that was tried will do: a restriction or %nonassoc forbids them

=== all sentences, and all forms, each once
--- g.gram
S -> a S b | S S | ε
$ gramc sample -w g.gram --all --max-length=4 | sed 's/^$/(empty)/'
(empty)
a b
a a b b
a b a b
$ gramc sample -w g.gram --all --forms --max-length=3 | sed 's/^$/(empty)/'
(empty)
S
'a' 'b'
S S
'a' 'b' S
'a' S 'b'
S 'a' 'b'
S S S
$ gramc sample -w g.gram --all --max-length=2 --tokens

'a' 'b'
$ gramc sample -w g.gram --count=100 | gramc parse -w g.gram --lines --quiet; echo $?
0

=== restrictions and %nonassoc remove sentences
--- g.gram
%nonassoc '<'
%%
e : e '<' e | 'n' | 'm' !'<' ;
$ gramc sample g.gram --all --max-length=7
n
m
n<n
n<m
$ gramc sample g.gram --count=50 | sort -u
m
n
n<m
n<n

=== keywords are not names, and soft ones are
--- g.gram
%token LETTER /[a-c]/
%skip / /
%soft 'a'
%%
s : 'a' 'b' | LETTER | 'b' LETTER ;
$ gramc sample g.gram --count=100 | sort -u
a b
b a
b c
c

=== tokens are kept apart by whatever is skipped
--- g.gram
%token NUM /[0-9]+/
%skip /\/\*.*?\*\//
%%
s : NUM NUM '-' | '<' '=' | '<=' ;
--- none.gram
%token NUM /[0-9]+/
%%
s : NUM NUM ;
$ gramc sample g.gram --all --max-length=3
<=
</**/=
0/**/0-
$ gramc sample none.gram 2>&1; echo $?
none.gram:3:1: error: none of the sentences of 's' that were tried will do: the lexer would read their text as other tokens; is a %skip missing? Or try --tokens
    3 | s : NUM NUM ;
      | ^
3
$ gramc sample none.gram --all --max-length=2 2>&1; echo $?
gramc: note: left out 1 sentence: the lexer would read their text as other tokens; is a %skip missing? Or try --tokens
0

=== modes and terminators
--- g.gram
%mode string raw
%token NAME /[a-z]+/
%token OPEN '"' %push string
%token CLOSE '"' %in string %pop
%token TEXT /[^"$]+/ %in string
%token "${" %in string %push main
%token "}" %pop
%token LONG /\[(=+)\[/ %until "]\1]"
%skip /`/ %push raw
%skip /`/ %in raw %pop
%token RAW /[^`]+/ %in raw
%skip / /
%%
e : NAME | LONG | RAW | OPEN (TEXT | "${" e "}")* CLOSE ;
$ gramc sample g.gram --all --max-length=5 2>&1
a
[=[]=]
`a`
""
"a"
"${ a }"
"${ [=[]=] }"
"${`a`}"
gramc: note: left out 2 sentences: the lexer would read their text as other tokens; is a %skip missing? Or try --tokens
$ gramc sample g.gram --count=200 | gramc parse g.gram --lines --quiet; echo $?
0

=== tokens with no text on one line
--- g.gram
%token OUTSIDE
%%
s : 'a' | 'b' '\n' | OUTSIDE ;
--- h.gram
s : 'b' '\n' | error ;
$ gramc sample g.gram --cover 2>&1; echo $?
g.gram:1:8: note: sentences with OUTSIDE are left out: the lexer makes no such token; try --tokens
    1 | %token OUTSIDE
      |        ^~~~~~~
g.gram:3:15: note: sentences with '\n' are left out: a line cannot hold a line end; try --null or --tokens
    3 | s : 'a' | 'b' '\n' | OUTSIDE ;
      |               ^~~~
a
0
$ gramc sample g.gram --cover --null 2> /dev/null | tr '\0\n' '0N'; echo
a0bN0
$ gramc sample g.gram --cover --tokens
'a'
'b' '\n'
OUTSIDE
$ gramc sample h.gram 2>&1; echo $?
h.gram:1:1: error: no sentence of 's' can be written
    1 | s : 'b' '\n' | error ;
      | ^
h.gram:1:9: note: sentences with '\n' are left out: a line cannot hold a line end; try --null or --tokens
    1 | s : 'b' '\n' | error ;
      |         ^~~~
  note: no input holds the token 'error'
1

=== a Bison grammar gives token names
--- g.y
%token NUM ARROW "->"
%%
s : NUM "->" ' ' | error ';' ;
$ gramc sample g.y --count=2 | tee a; gramc parse g.y --tokens --lines --quiet a; echo $?
NUM ARROW ' '
NUM ARROW ' '
0

=== any nonterminal can be the start
--- g.gram
list : item item | never ;
item : 'x' | 'y' ;
never : never 'z' ;
$ gramc sample -w g.gram --start=item --all --max-length=9
x
y
$ gramc sample -w g.gram --start=iten 2>&1; echo $?
gramc: error: the grammar has no rule for 'iten'; did you mean 'item'?
2
$ gramc sample -w g.gram --start=never 2>&1; echo $?
gramc: error: 'never' derives no sentence
2
$ gramc sample -w g.gram --cover --count=2 2>&1; echo $?
gramc: error: give only one of '--count', '--cover' and '--all'
2

=== limits
--- g.gram
s : ('a' | 'b' | 'c' | 'd') s s | 'x' 'y' ;
--- never.gram
s : a 'x' ; a : 'a' !'x' ;
$ gramc sample g.gram --max-length=1 2>&1; echo $?
g.gram:1:1: error: the shortest sentence of 's' has 2 tokens, which is over --max-length
    1 | s : ('a' | 'b' | 'c' | 'd') s s | 'x' 'y' ;
      | ^
3
$ gramc sample g.gram --all --max-length=100 2>&1; echo $?
gramc: error: there are too many sentences to list for --max-length=100; try a smaller number
3
$ gramc sample never.gram 2>&1; echo $?
never.gram:1:1: error: none of the sentences of 's' that were tried will do: a restriction or %nonassoc forbids them
    1 | s : a 'x' ; a : 'a' !'x' ;
      | ^
3
$ for i in $(seq 40); do echo "r$i : r$((i + 1)) r$((i + 1)) ;"; done > big.gram; echo "r41 : 'a' ;" >> big.gram; gramc sample big.gram 2>&1; echo $?
big.gram:1:1: error: every sentence of 'r1' is over the limit of 1000000 tokens
    1 | r1 : r2 r2 ;
      | ^~
3
$ sed "s/'a'//" big.gram > empty.gram; gramc sample empty.gram --count=1 2>&1; echo $?
empty.gram:1:1: error: none of the sentences of 'r1' that were tried will do: parsing them takes too much work or memory
    1 | r1 : r2 r2 ;
      | ^~
3
$ gramc sample empty.gram --all --max-length=0 2>&1; echo $?
gramc: error: stopped at the sentences of 0 tokens: parsing them takes too much work or memory
3
$ gramc sample empty.gram --cover 2>&1; echo $?
empty.gram:1:6: error: covering the rules takes over 30000000 steps; stopped at rule 1
    1 | r1 : r2 r2 ;
      |      ^~~~~
3
