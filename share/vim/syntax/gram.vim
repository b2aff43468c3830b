" Vim syntax for gramc's grammars (.gram)

if exists('b:current_syntax')
  finish
endif

syntax include @gramC syntax/c.vim
unlet! b:current_syntax
" C's own rule for braces would take an action's closing one.
silent! syntax clear cBlock

syntax match gramOperator /\*\d\+\%(\.\.\d*\)\=\|::=\|->\|→\|[:|;?*+!%~]/
syntax match gramHead /^\s*\zs\%([[:alpha:]_][[:alnum:]_.'-]*\|<[^<>]\+>\)\ze\%(\[\w\+\]\)\=\_s*\%(:\|->\|→\)/
syntax match gramType /<[[:alpha:]_*][[:alnum:]_ *]*>\%(\s*\%(:\|->\|→\)\)\@!/
syntax match gramDirective /%[[:alpha:]][[:alnum:]_-]*\|\$end\>\|ε/
syntax match gramLiteral /"\%([^"\\]\|\\.\)*"i\=\|\%([[:alnum:]_']\)\@1<!'\%([^'\\]\|\\.\)*'i\=/
syntax match gramPattern +/\%([^/\\[]\|\\.\|\[\%([^]\\]\|\\.\)*\]\)\+/i\=+
syntax region gramComment start=+/\*+ end=+\*/+ contains=@Spell
syntax match gramComment +//.*+ contains=@Spell

syntax match gramValue /[$@]\%(<[^>]*>\)\=\%(\$\|-\=\d\+\|\h\w*\)/ contained containedin=gramAction,cParen,cBracket
syntax region gramAction matchgroup=gramSection start=/{/ end=/}/ contains=@gramC,gramAction
syntax region gramPrologue matchgroup=gramSection start=/%{/ end=/%}/ keepend contains=@gramC
syntax region gramRules matchgroup=gramSection start=/^%%/ end=/\%$/ contains=@gramItems,gramEpilogue
syntax region gramEpilogue matchgroup=gramSection start=/^%%/ end=/\%$/ contained contains=@gramC
syntax cluster gramItems
      \ contains=gramOperator,gramHead,gramType,gramDirective,gramLiteral,gramPattern,gramComment,gramAction
syntax sync fromstart

highlight default link gramComment Comment
highlight default link gramDirective Keyword
highlight default link gramHead Function
highlight default link gramLiteral String
highlight default link gramOperator Operator
highlight default link gramPattern Constant
highlight default link gramSection PreProc
highlight default link gramType Type
highlight default link gramValue Special

let b:current_syntax = 'gram'
