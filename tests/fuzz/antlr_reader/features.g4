grammar features;
tokens { EXTRA }
channels { NOTES }
@members { int depth = '}'; }
s[int n] returns [int v] : {ok()}? a=(A | 'b')+? ~(A | B)* .?? EOF # One | error # Two ; catch[E e] {} finally {}
error : 'é' | ;
A options { caseInsensitive = true; } : 'a'..'z' [\p{Lu}\]\-\u{1F600}] ~('x' | [0-9]) -> pushMode(IN), type(EXTRA) ;
B : '/*' (B | .)*? ('*/' | EOF) -> channel(NOTES) ;
mode IN;
C : '\uD83D\uDE00' -> more, popMode, mode(DEFAULT_MODE) ;
