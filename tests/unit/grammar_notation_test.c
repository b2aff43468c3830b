/* Grammars as people type them. */
#include "tests/unit/grammar_dump.h"

static const GrammarCase other_operators[] = {
    {"<signed number> ::= <sign> <digit>+\n<sign> ::= \"+\" | \"-\" |\n<digit> ::= \"0\"",
     "1 signed number : sign digit+\n"
     "2 sign : '+'\n"
     "3 sign : '-'\n"
     "4 sign :\n"
     "5 digit : '0'\n"
     "1 digit+ : digit digit*\n"
     "1 digit* : digit digit*\n"
     "1 digit* :\n"},
    {"E->T E'\nE'→'+' T E'|ε\nT -> 'n' T'' \nT'' -> T '*'", "1 E : T E'\n"
                                                            "2 E' : '+' T E'\n"
                                                            "3 E' :\n"
                                                            "4 T : 'n' T''\n"
                                                            "5 T'' : T '*'\n"},
    {"s\u00A0:\u00A0‘a’ “b” ’c’ '’' “d”i ;", "1 s : 'a' 'b' 'c' '’' 'd'i\n"},
    {"größe : 式 ; 式 : 'é'", "1 größe : 式\n"
                              "2 式 : 'é'\n"},
    {"E → T E’\nE′ → 'x'\nT → 'y'", "1 E : T E'\n"
                                    "2 E' : 'x'\n"
                                    "3 T : 'y'\n"},
};

TEST_GRAMMARS(other_operators, "g.gram", DUMP_RULES)

static const GrammarCase plain[] = {
    {"E -> E + T | T\nT -> T * F\n   | F\nF -> ( E ) | a", "1 E : E '+' T\n"
                                                           "2 E : T\n"
                                                           "3 T : T '*' F\n"
                                                           "4 T : F\n"
                                                           "5 F : '(' E ')'\n"
                                                           "6 F : 'a'\n"},
    {"E  → T E'\nE' → + T E' | ε // rest\nT  → id", "1 E : T E'\n"
                                                    "2 E' : '+' T E'\n"
                                                    "3 E' :\n"
                                                    "4 T : 'id'\n"},
    {"S->a S b|%empty", "1 S : 'a' S 'b'\n"
                        "2 S :\n"},
    {"<stmt> ::= if <a b> < <a b> | (<stmt>)\n<a b> ::= x || y -> z\n<if> ::= {",
     "1 stmt : 'if' a b '<' a b\n"
     "2 stmt : '(' stmt ')'\n"
     "3 a b : 'x' '||' 'y' '->' 'z'\n"
     "4 if : '{'\n"},
    {"S -> a B ;\nB -> b;", "1 S : 'a' B\n"
                            "2 B : 'b'\n"},
    {"S -> id = E ; | S ; S\nE -> n % n\nF -> if-stmt\nif-stmt -> ' x \" \\",
     "1 S : 'id' '=' E ';'\n"
     "2 S : S ';' S\n"
     "3 E : 'n' '%' 'n'\n"
     "4 F : if-stmt\n"
     "5 if-stmt : '\\'' 'x' '\"' '\\\\'\n"},
    {"S -> a ;", "1:8: warning: this ';' is read as the end of the rule; write it twice, with a blank "
                 "between, for the token [-Wnotation]\n"
                 "1 S : 'a'\n"},
    {"S -> a B ;\nB -> b",
     "1:10: warning: this ';' is read as a token, since not every rule ends with one [-Wnotation]\n"
     "1 S : 'a' B ';'\n"
     "2 B : 'b'\n"},
};

TEST_GRAMMARS(plain, "g.gram", DUMP_RULES)

static const GrammarCase plain_slips[] = {
    {"E -> E+T | T\nT -> a", "1:6: error: 'E+T' looks like several symbols run together; write 'E + T'\n"},
    {"S -> aSb | 0S1 | SS | SS' | ε\nS' -> a",
     "1:6: error: 'aSb' looks like several symbols run together; write 'a S b'\n"
     "1:12: error: '0S1' looks like several symbols run together; write '0 S 1'\n"
     "1:18: error: 'SS' looks like several symbols run together; write 'S S'\n"
     "1:23: error: 'SS'' looks like several symbols run together; write 'S S''\n"},
    {"list -> item*\nitem -> x", "1:9: error: 'item*' looks like several symbols run together; write 'item "
                                 "*'; EBNF operators need a grammar with quoted tokens\n"},
    {"S -> (a) | a+ | a,b",
     "1:6: warning: '(a)' is one token, but looks like several symbols run together [-Wnotation]\n"
     "1:12: warning: 'a+' is one token, but looks like several symbols run together; EBNF operators need a "
     "grammar with quoted tokens [-Wnotation]\n"
     "1:17: warning: 'a,b' is one token, but looks like several symbols run together [-Wnotation]\n"},
    {"S -> IF ELSE Id Number <= ++ E\nE -> else elsewhere", ""},
    {"E -> T E'\nT -> a", "1:8: error: E' has a prime, but no rule\n"},
    {"stmt -> exprr\nexpr -> a",
     "1:9: warning: 'exprr' has no rule, so it is a token; did you mean 'expr'? [-Wnotation]\n"},
    {"S -> a S | epsilon",
     "1:12: warning: 'epsilon' is read as a token; write ε or %empty for nothing [-Wnotation]\n"},
    {"S -> a\n     b", "2:6: warning: this line continues the alternative above it; begin it with '|' if it "
                       "is another [-Wnotation]\n"},
    {"# sums\nS -> a\n# more\nT -> b", "1:1: error: '#' does not begin a comment; write // or /* */\n"
                                       "3:1: error: '#' does not begin a comment; write // or /* */\n"},
    {"My grammar\nS -> a", "1:1: error: expected a rule, as in 'name -> symbols'\n"},
    {"S -> a T\nT = b", "2:3: error: the rules of this file have '->', not '='\n"},
    {"S -> a T T -> b", "1:12: error: unexpected '->'; a rule begins a line and has one name as its head\n"},
    {"<s> ::= <digt>\n<digit> ::= 0",
     "1:9: error: 'digt' has no rule and is not a declared token; did you mean 'digit'?\n"},
    {"S -> a ε", "1:8: error: ε marks an empty alternative, but this one has symbols\n"},
};

TEST_GRAMMARS(plain_slips, "g.gram", DUMP_NOTHING)

static const GrammarCase slips[] = {
    {"sum : sum + 'n' | 'n' ;", "1:11: error: '+' does not touch its operand; write '+' in quotes for the "
                                "token, or x+ for the operator\n"},
    {"s : * 'a' ;", "1:5: error: '*' has no operand; write '*' in quotes for the token\n"},
    {"e : e+t | t ; t : 'n' ;", "1:6: warning: this '+' applies to 'e'; quote it if it is a token, or else "
                                "put a blank after it [-Wnotation]\n"},
    {"s : item { ',' item } ; item : 'x' ;", "1:10: error: braces hold C code, not a repetition; write x* or "
                                             "( ... )*, or '{' and '}' for the tokens\n"},
    {"s : { item } ; item : 'x' { FINISH } ;", "1:5: error: braces hold C code, not a repetition; write x* "
                                               "or ( ... )*, or '{' and '}' for the tokens\n"},
    {"<s> ::= <t> {\"+\" <t>}\n<t> ::= \"x\"", "1:13: error: braces hold C code, not a repetition; write x* "
                                               "or ( ... )*, or '{' and '}' for the tokens\n"},
    {"s : 'a' [ 'b' ] [t] ; t : 'c' ;",
     "1:9: error: square brackets do not make an option; write x? or ( ... )?, or '[' for the token\n"
     "1:17: error: square brackets do not make an option; write x? or ( ... )?, or '[' for the token\n"},
    {"s : t[u] ; t : 'a' ; u : 'b' ;",
     "1:6: warning: this names a field, and no rule uses 'u'; write u? for an option [-Wnotation]\n"},
    {"f : ( f ) | 'n' ;",
     "1:5: warning: these parentheses only group; write '(' and ')' in quotes for the tokens [-Wnotation]\n"},
    {"s = 'a' t ;\nt = 'b' ;", "1:3: error: a rule's operator is ':', '::=', '->' or '→', not '='\n"},
    {"<s> ::= 'a' <> ::= 'b'",
     "1:13: warning: a rule for '<>' begins here; put ';' before it, or quote the '::=' if it is a token "
     "[-Wnotation]\n"},
    {"s : 'a' t : 'b' ;", "1:9: warning: a rule for 't' begins here; put ';' before it, or quote the ':' if "
                          "it is a token [-Wnotation]\n"},
    {"s : 'a' , 'b' = 1 ;", "1:9: error: unexpected , in a rule; write ',' in quotes for the token\n"
                            "1:15: error: unexpected = in a rule; write '=' in quotes for the token\n"
                            "1:17: error: unexpected 1 in a rule; write '1' in quotes for the token\n"},
    {"s : <name> ;",
     "1:5: error: a <type> stands only before an action or a group; <names> need rules with '::=' or '->'\n"},
    {"%token NUM '+' '-'\n%%\ns : NUM '-' ;", "1:12: warning: this literal becomes the text of 'NUM'; give "
                                              "it a %token of its own if it is another token [-Wnotation]\n"},
    {"e : t e' ;\nt : 'a' ;",
     "1:8: error: this quote is not closed; a prime is part of a name only where rules use '->' or '::='\n"},
    {"s : 'a’ ;", "1:5: error: this literal opens with a straight quote and closes with a curly one; make "
                  "both straight\n"},
    {"s : 'a' { puts(“hi”); } ;", "1:16: error: C has no curly quotes; type a straight one\n"
                                  "1:19: error: C has no curly quotes; type a straight one\n"},
    {"s : 'a\u00A0b' ;",
     "1:5: warning: this literal holds a no-break space; write \\u00A0 if that is meant [-Wnotation]\n"},
    {"# remark\ns : 'a' ;", "1:1: error: '#' does not begin a comment; write // or /* */\n"},
    {"s : 'a' \u2060 'b' × 'c' ;",
     "1:9: error: unexpected invisible character U+2060\n"
     "1:15: error: unexpected × in a rule; write '×' in quotes for the token\n"},
    {"s : caf\351 ;\nt : \351 ;", "1:8: error: byte 0xE9 is not UTF-8; the file may be in another encoding, "
                                  "such as Latin-1: save it as UTF-8\n"},
    {"s : 'caf\351' ; // caf\351", "1:9: error: byte 0xE9 is not UTF-8; the file may be in another encoding, "
                                   "such as Latin-1: save it as UTF-8\n"},
    {"S -> caf\351", "1:9: error: byte 0xE9 is not UTF-8; the file may be in another encoding, such as "
                     "Latin-1: save it as UTF-8\n"},
};

TEST_GRAMMARS(slips, "g.gram", DUMP_NOTHING)
