=== --help and --version go to standard output, and win over everything else
$ gramc --help --nonsense | sed -n 1p; gramc --help > /dev/null; echo $?
Usage: gramc [OPTION]... GRAMMAR
0
$ gramc missing.gram --version | grep -c '^gramc [0-9]*\.[0-9]*\.[0-9]*$'
1
$ gramc --help | awk 'length > 79'

=== a mistyped option suggests the right one
$ gramc --engin=ll --forse g.gram 2>&1; echo $?
gramc: error: unknown option '--forse'; did you mean '--force'?
Try 'gramc --help' for more information.
2
$ for o in -main --xyzzy -x -MX --fo --engine=early -Wno-falback -Wxyzzy; do gramc g.gram $o 2>&1 | sed -n 1p; done
gramc: error: unknown option '-main'; did you mean '--main'?
gramc: error: unknown option '--xyzzy'
gramc: error: unknown option '-x'
gramc: error: unknown option '-MX'
gramc: error: unknown option '--fo'; did you mean '--forest'?
gramc: error: '--engine' takes auto|ll|earley, not 'early'; did you mean 'earley'?
gramc: error: unknown warning '-Wno-falback'; did you mean '-Wno-fallback'?
gramc: error: unknown warning '-Wxyzzy'

=== missing and surplus arguments
$ for o in -o -MF --engine --main=yes --output= other.gram; do gramc g.gram $o 2>&1 | sed -n 1p; done
gramc: error: '-o' needs an argument
gramc: error: '-MF' needs an argument
gramc: error: '--engine' needs an argument
gramc: error: '--main' takes no argument
gramc: error: the argument of '--output' is empty
gramc: error: 'other.gram' is one operand too many: gramc reads one grammar at a time
$ gramc 2>&1 | sed -n 1p
gramc: error: no grammar file is named

=== a failed write to standard output is reported
$ gramc --help 2>&1 > /dev/full; echo $?
gramc: error: cannot write standard output: No space left on device
2

=== each command has its own help and its own options
$ gramc analyze --help | grep -o -e '^Usage.*' -e ' --steps' -e ' --main' -e ' --color'
Usage: gramc analyze [OPTION]... GRAMMAR
 --steps
 --color
$ for words in 'chek g.gram' 'check --main g.gram' '--steps g.gram' 'analyze --k=0 g.gram' 'analyze --k=-1 g.gram' 'analyze --k=2x g.gram'; do gramc $words 2>&1 | sed -n 1p; done
gramc: error: unknown command 'chek'; did you mean 'check'?
gramc: error: '--main' is only for writing a parser
gramc: error: '--steps' is only for 'gramc analyze'
gramc: error: '--k' takes a number from 1 to 8, not '0'
gramc: error: '--k' takes a number from 1 to 8, not '-1'
gramc: error: '--k' takes a number from 1 to 8, not '2x'

=== options come anywhere, -- ends them, and - is standard input
--- -w
s : 'a' ;
$ gramc -Werror check -- -w | cut -d: -f1; gramc check - --col=never < -w > /dev/null; echo $?
-w
0

=== a grammar that cannot be read has status 2, and a faulty one status 1
$ gramc check missing.gram 2>&1; echo $?; gramc check . 2>&1; echo $?; echo 's : t ;' | gramc check - 2> /dev/null; echo $?
gramc: error: cannot read 'missing.gram': No such file or directory
2
gramc: error: cannot read '.': Is a directory
2
1
