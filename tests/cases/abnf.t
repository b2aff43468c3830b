=== each form of value and repeat
--- g.abnf
all = %b1100001 %d98.99 %X64-66 %s"Gg" %I"h" "" 0<never> *1"i" 2"j" 2*3%x6B 2*"l" [ *"m" ] 1"n"
$ printf '%s\n' abceGgHjjkklln abcfGghiJjkkklllmmN abceGGhjjkklln abceGghiijjkklln abceGghjjkkkklln abceGghjjKKlln abceGghjjkkln | gramc parse g.abnf --lines | cut -c1-5 | paste -s
(all 	(all 	error	error	error	error	error

=== text as an RFC prints it: uneven, over pages, with any line ending and none at the end
$ printf ' list = Item\r\n\r\n      *( "," ITEM ) ; more\r\n\r\nSmith, et al.   Standards Track   [Page 7]\r\n\f\r\nRFC 9999   Lists   May 2031\r\n\r\n        [ "." ]\r     item\n\t= "a" /\n"b"\nitem =/ "c"' > g.abnf
$ printf 'a,B,c.' | gramc parse g.abnf 2>&1; printf b | gramc parse g.abnf --start=ITEM
(list (item "a") "," (item "B") "," (item "c") ".")
(item "b")

=== each core rule has the characters of appendix B.1
$ for rule in ALPHA BIT CHAR CR CTL DIGIT DQUOTE HEXDIG HTAB LF OCTET SP VCHAR WSP; do echo "s = $rule" > g.abnf; gramc sample g.abnf --bytes --count=1 --tokens; done | paste -sd' '
[A-Za-z] [01] [\x01-\x7F] '\r' [^\x20-~\x80-\xFF] [0-9] '"' [0-9A-Fa-f] '\t' '\n' [\s\S] ' ' [!-~] [\t\x20]
$ echo 's = "a" lwsp crlf' > g.abnf; printf 'a \r\n\t\r\n' | gramc parse g.abnf; printf 7 | gramc parse g.abnf --start=digit
(s "a \r\n\t\r\n")
(DIGIT "7")

=== a core rule that is defined in capitals makes no node, and any other spelling is the file's own
--- g.abnf
s      = char DIGIT HEXDIG ALPHA WSP LWSP
char   = "c"
DIGIT  = "0" / "1"
HEXDIG = DIGIT / "x"
ALPHA  =/ "_"
WSP    = "--" / char
$ printf '%s\n' 'c1X_-- ' c01zc c2xac c12ac | gramc parse g.abnf --lines
(s (char "c") "1X_-- ")
(s (char "c") "01z" (char "c"))
error
error

=== values are code points, or bytes
$ echo 's = %xE9 / %xC3.A9.21 / "k"' > g.abnf; printf 'é\né!\n\xE2\x84\xAA\n' > in; gramc parse g.abnf --lines in; gramc parse g.abnf --lines --bytes in
(s "é")
error
error
error
(s "é!")
error

=== prose is an error only where a sentence needs it, and gives way to the rule that it names
--- g.abnf
s     = "a" 0<b> port
other = <any
         words> / <s>
port  = <port, see [URI]>
PORT  = 1*DIGIT
$ printf a80 | gramc parse g.abnf 2>&1; gramc check g.abnf --start=other 2>&1 | grep ': error'
(s "a" (PORT "80"))
g.abnf:2:9: error: no parser can match the prose <any ...>, which 'other' needs; write that in ABNF
g.abnf:3:19: error: no parser can match the prose <s>, which 'other' needs; for the rule, write s without the brackets

=== HTTP's lists allow empty elements, which do not count
--- g.abnf
s = "a" #x / "b" 1#x / "c" 2#3x
x = "x"
$ printf '%s\n' a 'a, ,' 'bx ,x,' 'b,' 'c,x,, x' cx cx,x,x,x 'ax x' | gramc parse g.abnf --lines
(s "a")
(s "a, ,")
(s "b" (x "x") " ," (x "x") ",")
error
(s "c," (x "x") ",, " (x "x"))
error
error
error

=== of several trees, the first alternative and the longest repetition win
--- g.abnf
s = ( short / long ) *2b *c
short = "a"
long = "ab"
b = "b"
c = "b"
$ printf abbb | gramc parse g.abnf
(s (short "a") (b "b") (b "b") (c "b"))

=== a build says nothing of what is normal in ABNF
--- g.abnf
error = 1*( *"a" ) / "b" / "B"
unused = "c"
$ gramc g.abnf -Wno-fallback 2>&1 | grep -c 'warning\|error:'; gramc g.abnf -Wunreachable 2>&1 | grep -c '^g.abnf:2:1: warning.*cannot be reached'
0
1

=== the conversion keeps names, order and comments
--- d.abnf
; Dates.

date  = year "-" Month [ "t" 1*2DIGIT ] CRLF  ; with an hour
year  = 4DIGIT / <a name> / ( "'" 2*( %x30-39 ) )
month = %s"Jan" /   ; first
        %d70.101.98 ; second
month =/ *[ SP ]
$ gramc convert d.abnf --start=month | tail -n +2
%characters
%ordered
%start month
%inline CRLF
%pattern DIGIT /[0-9]/
%pattern SP /[ ]/
%%
// Dates.

date : year '-' month ('t'i DIGIT*1..2)? CRLF ; // with an hour
year : DIGIT*4 | /[^\s\S]/ // <a name>
      | '\'' /[0-9]/*2.. ;
month : 'Jan' // first
  | 'Feb' ; // second
month : (SP?)* ;

CRLF : '\r\n' ;

=== each mistake is named, with its fix in ABNF
--- faults
a = "x" | "y"
a ::= "x"
<a> ::= "x"
a = 'x'
a = "x"* "y"
a = "x"+
a = 1* "x"
a = { "x" }
a = b_c
a = "x" // why
a = DIGT
a =/ "x"
a = %x5A-41
a = %x41-%x5A
a = %x41.42-43
a = %d4F
a = %x110000
a = %xD800
a = 3*2"x"
a = 10001"x"
a = "é"
a = "x
a = ( "x" ]
a = "x" )
a = "x" /
a = "x" b = "y"
The rules are these
; nothing
$ while read -r line; do echo "$line" > g.abnf; gramc check g.abnf 2>&1 | grep '^g.abnf' | cut -d: -f3,5-; done < faults
9: ABNF parts alternatives with '/', not '|'
3: ABNF defines a rule with '='
1: a rule of ABNF is written as name = elements, with no angle brackets around names
5: a string of ABNF stands in double quotes, or as %s"..." if its case matters
8: a repeat stands before its element, as in *x and 1*3x, with a blank in front of it
8: ABNF has no x+; write 1*x, or "+" for the character
5: a repeat touches the element behind it, as in 1*DIGIT; a character stands in quotes
5: ABNF has no braces; write *( x ) or 2*4x to repeat, or "{" for the character
5: a name of ABNF has no '_'; write b-c
9: a comment of ABNF begins with ';'
5: 'DIGT' has no rule; did you mean 'DIGIT'?
1: '=/' adds to a rule, but 'a' has none; define it with '='
5: this range runs backwards; the smaller value comes first
5: only the first number has a % and a letter, as in %x41-5A and %x0D.0A
5: a value is one range, as in %x41-5A, or a series, as in %x0D.0A; part several with blanks or '/'
5: each number of a %d value is decimal; %x is for hexadecimal
5: no code point is above %x10FFFF
5: %xD800-DFFF are surrogates, which UTF-8 input cannot hold; write the code point itself
5: this repeat runs backwards; the smaller number comes first
5: this count is above the limit of 10000
5: a string of ABNF holds only printable ASCII; write %xE9 outside it
5: this string has no closing quote on its line; a quote itself is DQUOTE
5: this '(' has no closing ')'
9: this ')' closes nothing; write ")" for the character
9: an element must follow '/'; write "" for the empty string, or [x] for an option
9: a rule begins on a line of its own; write "=" for the character
1: expected a rule, as in name = elements; any other text goes behind ';'
1: the grammar has no rules
$ printf 'a = b\nb = %%x100\nB = "y"\n' > g.abnf; gramc check g.abnf --bytes 2>&1 | grep '^g.abnf'
g.abnf:2:5: error: under --bytes no value is above %xFF; without it, values are code points
g.abnf:3:1: error: 'B' is defined twice, since names have no case; '=/' adds alternatives
g.abnf:2:1: note: the other definition is here
$ printf 'a = b\nb "x"\nc = "y"\na /\nc "z"\n' > g.abnf; gramc check g.abnf 2>&1 | grep '^g.abnf'
g.abnf:1:5: error: 'b' has no rule
g.abnf:2:1: error: expected '=' after 'b', which begins a rule; any other text goes behind ';'
g.abnf:4:1: warning: this line continues the rule 'c'; indent it, or put '=' after 'a' if a rule begins here [-Wnotation]
$ echo 'date = "x"' > g.abnf; gramc check g.abnf --start=dat 2>&1
gramc: error: --start: the grammar has no rule 'dat'; did you mean 'date'?
$ { printf 'a = '; repeat '(' 1001; } > g.abnf; gramc check g.abnf 2>&1 | head -1
g.abnf:1:1005: error: groups and options nest deeper than the limit of 1000

=== a build warns of a conflict only if it is an ambiguity, or is left to Earley
--- late.abnf
word = *ALPHA "x" / *ALPHA "." *ALPHA / 1*DIGIT "!" / *DIGIT "?"
--- twice.abnf
pair = blanks blanks
blanks = *SP
--- costly.abnf
sum = sum "+" sum / a *"," "!" / b *"," "?"
a = 1*"n"
b = 1*"n"
$ for g in late twice; do gramc $g.abnf 2>&1 | grep -v '^    \|: note'; done
twice.abnf:2:10: warning: first-follow conflict in 'blanks' on ' ': repeat or leave `*SP` [-Wfallback]
  note: the grammar is ambiguous: ' ' has two trees
  note: the longer match loses no sentence here, so the parser takes it, with no need of Earley
  note: if the other tree is meant, put its alternative first; or change the rules so that only one is left
$ gramc costly.abnf 2>&1 | grep -c 'runs Earley'; gramc check late.abnf 2>&1 | grep -qF '[-Wll1]' && echo 'check shows them'
1
check shows them
