=== a page has the verdict, each nonterminal's facts, the table and the tokens
--- g.gram
%token NUM /[0-9]+/
%token RAW /r(#*)"/ %until "\"\1"
%skip / +/
%%
list : '[' (item (',' item)*)? ']' ;
item : NUM | RAW | list | "nil"i ;
lost : lost 'x' ;
$ gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html
sound
$ "$TOP/tests/report/inspect" g.html verdict rule-list rule-lost table token-list
LL(1)
The next token decides every choice.
list infinite
1 [ item , ]
Used by item
Shortest '[' ']'
FIRST '['
FOLLOW ',' ']' $end
As text 1 rule
'[' (item (',' item)*)? ']'
lost unproductive unreachable
6 lost x
Used by lost
Shortest none
FIRST none
FOLLOW none
As text 1 rule
lost 'x'
LL(1) table
The number of the rule to take, by the next token. In an option or a repetition, ✓ takes it and ε goes past; in a group, (2) is the second alternative.
|NUM RAW '[' ',' ']' 'nil'i
list|||1|||
(item (',' item)*)?|✓|✓|✓||ε|✓
(',' item)*||||✓|ε|
item|2|3|4|||5
lost||||||
Token Matches Used by
NUM|/[0-9]+/|item
RAW|/r(#*)"/ through "\"\1"|item
'['|[|list
','|,|list
']'|]|list
'nil'i|nil in any case|item
'x'|x|lost
skipped|/ +/|

=== the verdict and a mark in the diagram lead to a place that needs Earley
--- g.gram
s : 'a' s 'a' | 'b' s 'b' | %empty ;
$ gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html verdict
2 conflicts fall back to Earley
At such a choice the parser runs Earley’s algorithm, until one way forward is left.
It falls back in s
$ grep -o '<a class="mark" href="[^>]*>' g.html
<a class="mark" href="#conflict-1">

=== a conflict has its examples and both trees, and its cell leads to it
--- g.gram
s : "if" s ("else" s)? | 'x' | 'y' 'a' | 'y' 'b' ;
$ gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html
sound
$ "$TOP/tests/report/inspect" g.html verdict conflict-1
deterministic, with 1 conflict left to yacc's default (1 more resolved)
As written it is not LL(1), but gramc settles every conflict without Earley.
#1 fallback first-follow conflict in 's' on 'else': take or skip ('else' s)?
the optional part can start with 'else'
example 'if' 'if' 'x' • 'else' 'x'
skipping it is possible too, as 'else' can come next
example 'if' 'if' 'x' • 'else' 'x'
The grammar is ambiguous: 'if' 'if' 'x' 'else' 'x' has two trees. They differ in the colored nodes.
s 'if' s 'if' s 'x' 'else' s 'x'
s 'if' s 'if' s 'x' 'else' s 'x'
Lookahead no amount of lookahead decides
Parsing yacc's choice loses no sentence here, so the parser takes it, with no need of Earley
To fix it to take the longer match always, write ('else' s | !'else') in rule 1
In s, at g.gram:1
$ grep -o '<td><a class="[a-z]*" href="[^>]*>[^<]*\|<a class="mark" href="[^>]*>\|class="differs"[^>]*>[^<]*' g.html | sed 's/ x=.*>/ /'
class="differs" s
class="differs" s
<td><a class="resolved" href="#conflict-2" title="Conflict 2: rewrite">3/4
<td><a class="fallback" href="#conflict-1" title="Conflict 1: fallback">✓/ε

=== trees that differ only in a rule show the rules
--- g.gram
s : 'x' | 'x' ;
$ gramc report g.gram -o g.html; grep -o '>s: [^<]*' g.html
>s: rule 1
>s: rule 2

=== a rule's text is whole, however long its constructs
--- g.gram
s : ('a-long-word' | 'another-long-word' { act(); } | 'a-third-long-word'+ !'x' | ('the-last-word'? 'x')* | ) 'x' ;
$ gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html rule-s | tail -n 1
('a-long-word' | 'another-long-word' | 'a-third-long-word'+ !'x' | ('the-last-word'? 'x')* | ε) 'x'

=== an empty language is the verdict
--- g.gram
s : s 'x' ;
$ gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html verdict
the language is empty
Every derivation from the start symbol goes on for ever.

=== a Bison file
--- g.y
%token NUM "number"
%left '+'
%expect 3
%%
e : e '+' { mark(); } e | NUM | error ;
$ gramc report g.y -o g.html; "$TOP/tests/report/inspect" g.html; "$TOP/tests/report/inspect" g.html token-list
sound
Token Matches Used by
error|a syntax error|e
NUM|number from the caller’s lexer|e
'+'|from the caller’s lexer precedence 1, left|e

=== the bytes depend on the grammar alone
$ example json; mkdir other; cp json.gram other; gramc report json.gram -o a.html; gramc report "$PWD/other/json.gram" | cmp - a.html && echo same
same

=== a page replaces only gramc's own work, and a faulty grammar leaves it as it was
--- g.gram
s : 'a' ;
--- bad.gram
s : missing ;
--- mine.html
<p>mine
$ gramc report g.gram -o mine.html; echo $?; cat mine.html
2
<p>mine
$ for format in html svg; do for round in 1 2; do gramc report g.gram --format=$format -o g.$format; echo $?; done; done
0
0
0
0
$ cp g.html before; gramc report bad.gram -o g.html; echo $?; cmp g.html before
1

=== one diagram stands alone
$ example json; gramc report json.gram --format=svg --rule=member -o m.svg; "$TOP/tests/report/inspect" m.svg
sound
$ python3 -c 'import xml.etree.ElementTree as T; print(*(e.text for e in T.parse("m.svg").iter("{http://www.w3.org/2000/svg}text")))'
member STRING : value
$ gramc report json.gram --format=svg | grep -o 'aria-label="[^"]*"'
aria-label="Railroad diagram of value"
$ gramc report json.gram --format=svg --rule=membre -o no.svg 2>&1; echo $?; ls *.svg
gramc: error: the grammar has no rule for 'membre'; did you mean 'member'?
2
m.svg
$ gramc report json.gram --rule=member 2>&1; echo $?
gramc: error: '--rule' needs '--format=svg'
2

=== a long rule wraps, and a long choice stands in columns
$ echo "s : $(repeat '"word" ' 60) ; t : $(repeat '"word" | ' 59) s ;" > g.gram
$ for rule in s t; do gramc report g.gram --format=svg --rule=$rule | grep -o 'viewBox="[^"]*"'; done
viewBox="0 0 696 298"
viewBox="0 0 716 306"

=== the diagrams of random rules are sound
--- make.py
import random
random.seed(1)
def item(depth):
    atom = f"({choice(depth - 1)})" if depth and random.random() < 0.3 else f'"{"w" * random.randint(1, 14)}"'
    return atom + random.choice(["", "", "", "?", "*", "+", f' ("," {atom})*' * (atom[0] == '"')])
def choice(depth):
    count, most = random.choice([(1, 9), (2, 5), (3, 3), (15, 1)])
    return " | ".join(" ".join(item(depth) for _ in range(random.randint(0, most))) for _ in range(count))
print("start : 'a' ;", *(f"r{number} : {choice(2)} ;" for number in range(40)), sep="\n")
$ python3 make.py > g.gram; gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html
sound

=== constructs nested near the limit
$ echo "s : $(repeat "('a' " 490) $(repeat ')?' 490) ;" > g.gram; gramc report g.gram -o g.html; "$TOP/tests/report/inspect" g.html
sound

=== 3,000 rules and 500 tokens make a page of moderate size, which writes a shared set once
--- make.py
print("s :", " | ".join(f"'k{number}' r{number} s" for number in range(500)), "| ;")
for number in range(2500):
    print(f"r{number} : 'k{number % 500}'", f"r{number + 500}" * (number < 2000), ";")
$ python3 make.py > g.gram; gramc report g.gram -o g.html; find g.html -size -5M; grep -c 'id="set-' g.html
g.html
2

=== a grammar's text stays text, whatever bytes it holds
$ printf '%s\n' '%token T /<\/code><img src=x>/' '%%' '<a "b" & c> ::= "</svg><script>say(1)</script>" "]]>&amp;" T "`" | "\x1b\xff\0" "'$'\xe2\x80\xae\xef\xbf\xbf''" | <a "b" & c> <a "b" & c>' | sed '1i %encoding bytes' > $'<i>\xff.gram'
$ gramc report ./*.gram -o g.html; "$TOP/tests/report/inspect" g.html; "$TOP/tests/report/inspect" g.html token-list
sound
Token Matches Used by
T|/<\/code><img src=x>/|a "b" & c
'</svg><script>say(1)</script>'|</svg><script>say(1)</script>|a "b" & c
']]>&amp;'|]]>&amp;|a "b" & c
'`'|`|a "b" & c
'\x1b\xff\x00'|<U+001B><FF><U+0000>|a "b" & c
'<U+202E><U+FFFF>'|<U+202E><U+FFFF>|a "b" & c
$ grep -c '<script\|<img' g.html; grep -o '<code>[^<]*gram</code>' g.html
1
<code>&lt;i&gt;&lt;FF&gt;.gram</code>
$ gramc report ./*.gram --format=svg -o g.svg; "$TOP/tests/report/inspect" g.svg; grep -c '<script' g.svg
sound
0

=== in a browser, the filter and the links work, and names stay text
needs: chromium
--- rules
<all "of" it &amp; more> ::= statement*
statement ::= "</script><script>say(2)</script>" word word | "while" sum
sum ::= sum '+' word | word
--- steps.js
const filter = document.getElementById("filter");
const type = (text) => { filter.value = text; filter.dispatchEvent(new Event("input")); };
const shown = (selector) => Array.from(document.querySelectorAll(selector)).filter((e) => e.checkVisibility());
const names = (selector) => shown(selector).map((e) => e.textContent).join(", ");
say("all:", names(".rule h3"));
say("token:", shown("#token-list tbody th")[0].textContent);
say("images:", document.images.length, "fits:", document.documentElement.scrollWidth <= innerWidth);
type(" SUM");
say("by name:", names(".rule h3"), "/", names(".grid tbody th"), "/", shown(".conflict").length, "/", names("#matches"));
type("while");
say("by token:", names(".rule h3"), "/", names("#token-list tbody th"), "/", shown(".conflict").length);
document.querySelector("#rule-statement a[href='#rule-sum']").dispatchEvent(new MouseEvent("click", {bubbles: true}));
say("a link to what is hidden:", shown(".rule").length, JSON.stringify(filter.value));
document.querySelector(".grid a.resolved").click();
say("a cell:", location.hash, document.querySelector(":target").open);
document.body.dispatchEvent(new KeyboardEvent("keydown", {key: "/", bubbles: true}));
say("slash:", document.activeElement.id);
const fold = document.querySelector("#rule-word .same").parentNode;
await new Promise((done) => { fold.ontoggle = done; fold.open = true; });
say("a shared set:", fold.lastChild.textContent.split(" ").length);
$ { cat rules; echo "word ::= $(seq -f "'w%g'" -s '|' 40)"; } > g.gram
$ gramc report g.gram -o g.html; "$TOP/tests/report/browse" g.html steps.js
all: all "of" it &amp; more, statement, sum, word
token: '</script><script>say(2)</script>'
images: 0 fits: true
by name: sum / sum / 1 / 1 nonterminal, 0 tokens
by token: statement / 'while' / 0
a link to what is hidden: 4 ""
a cell: #conflict-1 true
slash: filter
a shared set: 40

=== the page names the modes of tokens, and lists the conflicts of a table too wide for a grid
$ { printf '%s\n' '%mode text' '%token OPEN "<" %push text' '%token CLOSE ">" %in text %pop' '%%' "s : OPEN CLOSE | 'a' | 'a' 'b'"; seq -f '| "t%g"' 80; } > g.gram
$ gramc report g.gram > page.html; grep -o 'in mode <code>text</code>; leaves the mode\|enters <code>text</code>' page.html
enters <code>text</code>
in mode <code>text</code>; leaves the mode
$ grep -c 'class="scroll grid"' page.html; grep -o '<dt><a class="resolved"[^>]*>[^d]*dd>...' page.html | sed 's/<[^>]*>/ /g' | xargs
0
2/ 3 a
