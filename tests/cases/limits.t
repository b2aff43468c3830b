=== a file past the size limit is refused, even an endless one
$ yes | gramc check - 2>&1; echo $?
gramc: error: cannot read '-': the file is larger than the limit of 64 MiB
3

=== a cycle is broken up to the stated number of steps, and the refusal names a symbol of it
$ ring() { echo "s : small | n0 ; small : small | 'x' ;"; for i in $(seq 0 $(($1 - 1))); do echo "n$i : n$(((i + 1) % $1)) | ${2//@/$i} ;"; done; }; ring 1500 "'a@'" > g.gram; ring 708 "'a' n@" | sed "\$s/;/| 'b' ;/" > large.gram
$ printf a3 | gramc parse -w g.gram
(s (n0 (n1 (n2 (n3 "a3")))))
$ gramc -w large.gram 2>&1 | sed -n 1p; echo "${PIPESTATUS[0]}"; ls
large.gram:2:1: error: breaking the cycles, such as that through 'n0', would take 1003238 steps; the limit is 1000000
3
g.gram
large.gram

=== a cycle of 800 symbols that all end in one token is one fork of 800 steps
$ for i in $(seq 0 799); do echo "n$i : n$(((i + 1) % 800)) | 'a' ;"; done > g.gram; printf a | gramc parse -w g.gram
(n0 "a")

=== a large chart counts as work, so that an input with a tree is refused long before it fills the memory
--- g.gram
s : s s s | s s | 'a' | ;
$ repeat a 200 | gramc parse -w g.gram --max-work=10000000 --max-memory=70000000 2>&1 | grep -o 'max_[a-z]*'
max_work
$ repeat a 40 | gramc parse -w g.gram --max-work=10000000 | grep -o '"a"' | wc -l
40

=== a left recursion through 150 nonterminals needs no Earley
$ for i in $(seq 0 149); do echo "n$i : n$(((i + 1) % 150)) 'x' | 'a$i' | '($i' n$i ')' ;"; done > g.gram
$ gramc check -w g.gram | cut -d' ' -f2; printf '(1a2x)x' | gramc parse g.gram
deterministic
(n0 (n1 "(1" (n1 (n2 "a2") "x") ")") "x")
