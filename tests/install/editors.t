=== the man page has every option
needs: help2man
$ grep -c '^gramc \\- ' "$DATA/man/man1/gramc.1"
1
$ for option in $(gramc --help | grep -o -e '--[a-z][a-z-]*'); do tr -d '\\' < "$DATA/man/man1/gramc.1" | grep -qF -e "$option" || echo "$option"; done

=== bash completes options, their values, warnings and grammars
--- try
. "$DATA/bash-completion/completions/gramc"
COMP_WORDS=(gramc "$@") COMP_CWORD=$#
_gramc gramc "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
echo "${COMPREPLY[@]}"
--- one.gram
--- one.txt
--- two.abnf
--- two.G4
--- two.yy
$ bash try --ma; bash try --eng; bash try --engine =; bash try --engine = e; bash try -Wno-fa; bash try -M; bash try on
--main
--engine=
auto ll earley
earley
-Wno-fallback
-MD -MF
one.gram
$ bash try ana; bash try analyze --ste; bash try analyze --format =; bash try check --ma
analyze
--steps
text json
$ bash try conv; bash try convert --fo; bash try check --sta; bash try --by; bash try parse --ig; bash try tw
convert
--force
--start=
--bytes
--ignore-predicates
two.yy two.abnf two.G4

=== Vim knows a grammar's parts, and the C inside it
needs: vim
--- g.gram
%token <int> N /[/{]"/ { $$ = 1; } // note
%%
sum : sum '{' N { if (1) { f($1); } } | N ;
next : "x" ;
%%
int x;
--- show.vim
let &runtimepath = $DATA . '/vim/vimfiles,' . &runtimepath
syntax on
edit g.gram
for word in ['%token', '<int>', '\[/', '\$\$', 'note', '^sum', "'{'", 'if', '\$1', '| N', 'next', '"x"', '^int']
  call cursor(1, 1)
  call search(word, 'c')
  call writefile([synIDattr(synID(line('.'), col('.'), 1), 'name')], 'groups', 'a')
endfor
quit
$ vim -N -u NONE -i NONE -es -S show.vim; xargs < groups
gramDirective gramType gramPattern gramValue gramComment gramHead gramLiteral cConditional gramValue gramOperator gramHead gramLiteral cType
