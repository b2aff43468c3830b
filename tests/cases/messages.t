=== under --lines, each line that a message names is the file's
--- g.gram
s : '(' s ')' | 'x' ;
$ printf 'x\nx\r\n(x\n' > in; gramc g.gram --main && cc $STRICT g.c -o g
$ for parser in 'gramc parse g.gram' ./g; do $parser --lines --quiet < in 2>&1 | grep error; done
<stdin>:3:3: error: unexpected end of input; expected ')' (to close '(' on line 3)
<stdin>:3:3: error: unexpected end of input; expected ')' (to close '(' on line 3)

=== a token's text is not quoted where its name says the same
--- g.gram
%token CAST /cast/i
%token AS "'as'" /as/
%token INT /int[0-9]*/
%%
s : 'x' | 'y' CAST AS INT ;
$ printf 'xCAST\nxcast\nxas\nxint\nxint8\n' | gramc parse g.gram --lines 2>&1 | grep -o 'unexpected[^;]*'
unexpected CAST
unexpected CAST
unexpected 'as'
unexpected INT
unexpected INT 'int8'

=== a carriage return that lacks its line feed is blamed where it stands
--- g.gram
%token END /\r?\n/
%token JOIN "\\\r\n"
%skip /#[^\r\n]*\r?\n/
%%
s : ('a' | END | JOIN)* ;
$ for input in 'a\raa\n' 'a\r' 'a\r\r\n' 'a\\\ra' 'a#b\ra'; do printf "$input" | both --chunk=1 --quiet 2>&1 | grep error | uniq; done
<stdin>:1:2: error: unexpected carriage return with no line feed behind it
<stdin>:1:2: error: unexpected carriage return with no line feed behind it
<stdin>:1:2: error: unexpected carriage return with no line feed behind it
<stdin>:1:3: error: unexpected carriage return with no line feed behind it
<stdin>:1:4: error: unexpected carriage return with no line feed behind it

=== with --diagnostics, all that parse has to say is one document
--- g.gram
%token UNUSED 'u'
%token NAME /\p{L}+/
%skip /\s+/
%%
s : '{' '}' ;
$ printf '{ }\n{ żółw\n' > in; gramc parse g.gram --lines --diagnostics=json in absent 2>&1 > /dev/null | python3 -c 'import json, sys; [print(*(d.get(k, "-") for k in "severity file line column end_column".split()), d["message"][:30]) for d in json.load(sys.stdin) if "warning" not in d]'; echo "${PIPESTATUS[0]}"
error in 2 3 7 unexpected NAME 'żółw'; expect
error - - - - cannot read 'absent': No such 
2
$ gramc parse -w g.gram --lines --diagnostics=sarif in 2>&1 > /dev/null | python3 -c 'import json, sys; [print(r["locations"][0]["physicalLocation"]["region"]["startLine"], r["message"]["text"]) for r in json.load(sys.stdin)["runs"][0]["results"]]'; echo "${PIPESTATUS[0]}"
2 unexpected NAME 'żółw'; expected '}}' (to close '{{' on line 2)
1
$ for option in --start=none --max-depth=1; do gramc parse -w g.gram $option --diagnostics=json in 2>&1 > /dev/null | python3 -c 'import json, sys; print(len(json.load(sys.stdin)))'; echo "${PIPESTATUS[0]}"; done | xargs
1 2 1 3

=== an error and its excerpt are one write
--- g.gram
s : 'a'* ;
--- count.py
import socket, subprocess, sys
ours, theirs = socket.socketpair(type=socket.SOCK_SEQPACKET)
subprocess.run(sys.argv[1:], input=b"aaaaaaaaaabaaaaaaaaaa", stderr=theirs)
theirs.close()
print([packet.count(b"\n") for packet in iter(lambda: ours.recv(4096), b"")])
$ python3 count.py gramc parse g.gram --quiet
[3]
