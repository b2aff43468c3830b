// Formulas as a spreadsheet has them, one on each line.
grammar formula;

options { caseInsensitive = true; }

sheet : lines+=expression? (NEWLINE lines+=expression?)* EOF ;

// An earlier alternative binds tighter.
expression
    : operand=expression '%'                                   # Percent
    | <assoc=right> left=expression op='^' right=expression    # Binary
    | '-' operand=expression                                   # Negation
    | left=expression op=('*' | '/') right=expression          # Binary
    | left=expression op=('+' | '-') right=expression          # Binary
    | 'sum' '(' terms+=expression (',' terms+=expression)* ')' # Sum
    | '(' operand=expression ')'                               # Group
    | NUMBER                                                   # Number
    ;

NUMBER  : DIGIT+ ('.' DIGIT+)? ;
NEWLINE : '\r'? '\n' ;
REMARK  : '{' (REMARK | ~[{}])* '}' -> channel(HIDDEN) ;
BLANK   : [ \t]+ -> skip ;

fragment DIGIT : [0-9] ;
