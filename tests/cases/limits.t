=== a file past the size limit is refused, even an endless one
$ yes | gramc check - 2>&1; echo $?
gramc: error: cannot read '-': the file is larger than the limit of 64 MiB
3

=== the limit on cycles names a symbol of the cycle that is too large
$ { echo "s : small | n0 ; small : small | 'x' ;"; for i in $(seq 0 1499); do echo "n$i : n$(((i + 1) % 1500)) | 'a' ;"; done; } > g.gram
$ gramc -w g.gram 2>&1 | sed -n 1p; echo "${PIPESTATUS[0]}"; ls
g.gram:2:1: error: too many symbols derive themselves, starting with 'n0'; the limit is about 1000 in one cycle
3
g.gram

=== a left recursion through 150 nonterminals needs no Earley
$ for i in $(seq 0 149); do echo "n$i : n$(((i + 1) % 150)) 'x' | 'a$i' | '($i' n$i ')' ;"; done > g.gram
$ gramc check -w g.gram | cut -d' ' -f2; printf '(1a2x)x' | gramc parse g.gram
deterministic
(n0 (n1 "(1" (n1 (n2 "a2") "x") ")") "x")
