=== -MD and -MF list the grammar and the files that it includes
--- g.gram
%include "sub/tokens.gram"
%%
s : T ;
--- sub/tokens.gram
%token T /t/
$ gramc g.gram -MD -o parser.c; cat parser.d
parser.c parser.h: g.gram \
  sub/tokens.gram
sub/tokens.gram:
$ gramc g.gram -MFone; gramc g.gram -MD -MF two; cmp one two && sed -n 1p two; ls *.d
g.c g.h: g.gram \
parser.d

=== make reads odd names back as they are
--- Makefile
include rules
g.c:; @echo stale
$ for name in 'a b' 'a#b' 'a$b' 'a:b' 'a\ b' 'a*b' 'a[b]' 'a=b' 'a|b' 'a%b'; do echo "s : 'a' ;" > "$name.gram"; gramc "$name.gram" -o g.c -MF rules; touch -d '1 minute ago' "$name.gram"; make -q g.c && touch -d '1 minute' "$name.gram" && make g.c 2> /dev/null; done | uniq -c | xargs
10 stale

=== a name that no rule can hold is refused, and nothing is written
$ for name in $'a\nb' 'a;b' 'a '; do echo "s : 'a' ;" > "$name"; gramc "$name" -o g.c -MD 2>&1 | grep -c 'a rule for make cannot name'; done; ls g.* 2> /dev/null
1
1
1

=== make reads odd names of targets too
--- g.gram
%include "tokens"
%%
s : T ;
--- tokens
%token T /t/
--- Makefile
include rules
%.c:; @echo stale
$ touch -d '1 minute ago' g.gram; for name in 'a b' 'a#b' 'a$b' 'a:b' 'a[b]' 'a=b'; do touch -d '1 minute ago' tokens; gramc g.gram -o "$name.c" -MF rules; make -q && touch -d '1 minute' tokens && make 2> /dev/null; done | uniq -c | xargs
6 stale

=== for another tool, the rule has one target, and a name that it cannot read gets a note
--- g.gram
%include "a=[b] c:d"
%include "e|f"
%%
s : 'a' ;
--- a=[b] c:d
--- e|f
$ gramc g.gram -MD --build-tool=ninja 2>&1; cat g.d
gramc: note: this build tool cannot read the name 'e|f' in a rule, and may write the parser in every build
g.c: g.gram a=[b]\ c:d gramc-cannot-name-a-file-here
