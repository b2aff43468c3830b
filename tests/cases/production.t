=== jumps, table and chunks agree; each value is destroyed once, whichever allocation fails
$ cp "$TOP"/tests/programs/ledger* .; gramc -w ledger.gram && grep -cm1 '^shift_[0-9]*:' ledger.c; cc $CHECKED -pthread ledger.c ledger_driver.c && ./a.out agreement allocations abandonment stream | xargs
1
agreement allocations abandonment stream

=== likewise with an error rule, under Earley alone
$ cp "$TOP"/tests/programs/ledger* .; sed -i "s,/\* error rule \*/,| LABEL error ';'," ledger.gram; gramc -w --engine=earley ledger.gram && cc $CHECKED -pthread ledger.c ledger_driver.c && ./a.out agreement allocations abandonment stream | xargs
agreement allocations abandonment stream

=== parsers on several threads share nothing
needs: setarch ThreadSanitizer
$ cp "$TOP"/tests/programs/ledger* .; gramc -w ledger.gram && cc $STRICT -fsanitize=thread -pthread ledger.c ledger_driver.c && setarch -R ./a.out threads
threads

=== --main answers, and shows errors, while the input is still open
--- g.gram
%token <int> N /[0-9]/ { $$ = $text[0] - '0'; }
%type <int> sum
%%
lines : (sum '\n' { printf("%d\n", $1); fflush(stdout); } | error '\n')* ;
sum : sum '+' N { $$ = $1 + $3; } | N ;
$ build; coproc ./g --quiet 2>&1; ask() { echo "$1" >&"${COPROC[1]}"; for _ in $(seq "$2"); do IFS= read -r -t 30 line <&"${COPROC[0]}"; echo "$line"; done; }; ask 1+2 1; ask 1++2 3; ask 4+4 1
3
<stdin>:2:3: error: unexpected '+'; expected N
    2 | 1++2
      |   ^
8

=== each limit of a parse has an option, and exit status 3
--- g.gram
s : s s s | s s | '(' s ')' | 'a' ;
$ try() { gramc parse -w g.gram --quiet "$1" 2>&1 | sed -n 's/.*(\(max_.*\))$/\1/p'; echo "${PIPESTATUS[0]}"; }; { repeat '(' 99 | try --max-depth=9; repeat a 9 | try --max-memory=9; repeat 'aaaaaaaa@' 3 | try --max-errors=1; repeat a 999 | try --max-work=9; } | xargs
max_depth 3 max_memory 3 max_errors 3 max_work 3
