/* The exact text of the errors in a grammar's syntax. */
#include "tests/unit/grammar_dump.h"

static const GrammarCase rule_errors[] = {
    {"// nothing", "1:11: error: the grammar has no rules\n"},
    {"s : 'a ;\nt : 'b' ;", "1:5: error: this literal has no closing quote on its line\n"},
    {"s : 'a' /* open", "1:9: error: this comment has no closing '*/'\n"},
    {"s : 'a' { f(; \nt : u ;", "1:9: error: this '{' has no closing '}'\n"},
    {"%{ int x;\n%%\ns : 'a' ;", "1:1: error: this '%{' has no closing '%}'\n"},
    {"s : ('a' | 'b' ;\nt : 'c' ) ;",
     "1:5: error: this '(' has no closing ')'; write '(' in quotes for the token\n"
     "2:9: error: this ')' closes nothing; write ')' in quotes for the token\n"},
    {"s : t ;\nt 'a' ;", "2:1: error: expected ':' after 't', which begins a rule\n"},
    {"s : t\nt 'a'", "1:5: error: 't' has no rule and is not a declared token\n"
                     "2:1: note: if its rule begins here, the ':' is missing\n"},
    {"s 'a' ;\nt : s ;", "1:1: error: expected ':' after 's', which begins a rule\n"},
    {"s : 'a' ; 'b' ;", "1:11: error: expected the name of a rule, or '|', after ';'\n"
                        "1:9: note: this ends a rule; write ';' in quotes for the token\n"},
    {"s : 'a' ; t ;", "1:11: error: expected ':' after 't', which begins a rule\n"
                      "1:9: note: this ends a rule; write ';' in quotes for the token\n"},
    {"s : 'a' ;\n%%\nint main(void) {}", "2:1: error: rules come before this first %%; with C code at the "
                                         "end, put another %% before the rules\n"},
    {"s : /a+/ ;",
     "1:5: error: a pattern cannot stand in a rule; name it with %token, or declare %characters\n"},
    {"%token A\n%%\ns : A %prec ;", "3:7: error: %prec is incomplete; the form is %prec TOKEN\n"},
    {"s : 'a' ! ;", "1:9: error: unexpected ! in a rule; write '!' in quotes for the token\n"},
    {"s : !'a' 'b' ;",
     "1:6: error: a restriction stands at the end of its alternative; write '!' in quotes for the token\n"},
    {"s : 'a' %empty ;", "1:9: error: %empty marks an empty alternative, but this one has symbols\n"},
    {"s : '' | '\\q' | '\\xff' ;",
     "1:5: error: a literal cannot be empty; write %empty for an empty alternative\n"
     "1:11: error: \\q is not an escape of C; write \\\\ for a backslash\n"
     "1:17: error: the escapes of this literal are not UTF-8; write \\u{...}, or declare %encoding bytes\n"},
    {"%left 'a'\n%%\ns : ('a' %prec 'a') | 'a' %prec 'a' %prec 'a' | 'b' %prec 'b' ;",
     "3:16: error: %prec belongs to a whole alternative, not to a group\n"
     "3:43: error: an alternative has only one %prec\n"
     "3:59: warning: 'b' has no precedence; declare one with %left, %right, %nonassoc or %precedence "
     "[-Wunused-precedence]\n"},
    {"s : 'a' %pop ;\n# remark\nt : 'b' ;", "1:9: error: unexpected '%pop'\n"
                                            "2:1: error: '#' does not begin a comment; write // or /* */\n"},
    {"s : 'a' ;\n%%\n", ""},
    {"%%\n| 'a' ;\ns : 'b' ;", "2:1: error: unexpected '|'\n"},
    {"s : 'a' ! ;", "1:9: error: unexpected ! in a rule; write '!' in quotes for the token\n"},
    {"s : 'a' %frob 'b' ;", "1:9: error: unknown directive %frob\n"},
    {"s : 'a' / 'b' / 'c' ;", "1:9: error: unexpected / in a rule; write '/' in quotes for the token\n"
                              "1:15: error: unexpected / in a rule; write '/' in quotes for the token\n"},
};

TEST_GRAMMARS(rule_errors, "g.gram", DUMP_NOTHING)

static const GrammarCase declaration_errors[] = {
    {"%tokn A\n%frobnicate x y\n%%\ns : A ;", "1:1: error: unknown directive %tokn; did you mean %token?\n"
                                              "2:1: error: unknown directive %frobnicate\n"},
    {"%define api.pure\n%%\ns : 'a' ;",
     "1:1: error: %define belongs in a Bison file (.y), not in a .gram file\n"},
    {"%name\n%left\n%skip 1\n%locations x\n%%\ns : 'a' ;",
     "1:1: error: %name is incomplete; the form is %name identifier\n"
     "2:1: error: %left is incomplete; the form is %left TOKEN...\n"
     "3:7: error: unexpected number; the form is %skip /pattern/\n"
     "4:12: error: unexpected name after %locations\n"},
    {"%token A, B\n%token C /c\n%%\ns : A B C ;",
     "1:9: error: unexpected ','\n"
     "2:10: error: this pattern has no closing '/' on its line\n"},
    {"%name a-b\n%name c\n%encoding latin1\n%expect 99999999999\n%%\ns : 'a' ;",
     "1:7: error: %name takes an identifier of C, such as a_b\n"
     "2:1: error: a grammar has only one %name\n"
     "1:1: note: the other is here\n"
     "3:11: error: unknown encoding 'latin1'; it is 'bytes' or 'utf-8'\n"
     "4:9: error: this number is larger than 2147483647\n"},
    {"%code provide { }\n%%\ns : 'a' ;",
     "1:7: error: unknown place 'provide' for %code; it is top, requires or provides\n"},
    {"%token A 300\n%type s\n%nterm <int> A 1\n%%\ns : A ;",
     "1:10: error: only the tokens of a Bison file (.y) have numbers\n"
     "2:7: error: a type must come first; the form is %type <type> name...\n"
     "3:14: error: 'A' is a token, but %nterm declares nonterminals\n"
     "3:16: error: unexpected number; only the name of a token takes one\n"},
    {"%token A /a/ { } { }\n%token B %pop\n%token C \"c\" %until \"d\"\n%token error /e/\n%token D \"\" "
     "/d/\n%%\ns : A ;",
     "1:18: error: a token's declaration takes only one action\n"
     "2:8: error: a token needs a pattern or a literal before its action, guard, %until or mode\n"
     "3:21: error: %until follows a pattern, not a literal\n"
     "4:8: error: 'error' stands for a syntax error, and matches no text\n"
     "5:10: error: the display name of a token cannot be empty\n"},
    {"%token A /(a)/ %until \"\"\n%token B /(b)/ %until \"\\1\\1\"\n%token C /c/ %until \"x\"i\n%%\ns : A ;",
     "1:23: error: the text of %until is empty\n"
     "2:23: error: the text of %until may hold \\1 only once\n"
     "3:21: error: the text of %until cannot ignore case\n"},
    {"%mode string \"x\"\n%token A /a/ %in strng\n%token B /b/ %push other\n%token C /c/ %push main "
     "%pop\n%soft s\n%%\ns : A ;",
     "1:7: warning: no %push or %switch enters the mode 'string' [-Wunreachable]\n"
     "1:14: error: %mode takes names\n"
     "2:18: error: unknown mode 'strng'; did you mean 'string'?\n"
     "3:20: error: unknown mode 'other'; declare it with %mode\n"
     "5:7: error: 's' is a nonterminal, but a token must stand here\n"
     "7:1: note: it is defined here\n"},
    {"%token A /a/ %push main %switch main %after error\n%token B /b/ %if { return $string; }\n%token C %if "
     "{ 1 }\n%%\ns : A ;",
     "1:45: error: the lexer makes no token 'error' for another to follow\n"
     "2:18: error: %if takes an expression, with no 'return' and no ';'\n"
     "2:27: error: $string means nothing here; %if has $text, $length and $context\n"
     "3:8: error: a token needs a pattern or a literal before its action, guard, %until or mode\n"},
    {"%indent N I\n%indent N I D\n%indent N I D\n%brackets '(' ')' ')' N '['\n%%\ns : N ;",
     "1:1: error: %indent takes three different names of tokens; the form is %indent NEWLINE INDENT DEDENT\n"
     "3:1: error: a grammar has only one %indent\n"
     "4:19: error: ')' cannot both open and close a pair of %brackets\n"
     "4:23: error: 'N' cannot be a bracket\n"
     "4:25: error: this opener has no closer; %brackets takes pairs, as in %brackets '(' ')' '[' ']'\n"},
    {"%brackets '(' ')'\n%%\ns : ;", "1:1: error: %brackets means nothing without %indent\n"},
    {"%include \"no such file\"\n%%\ns : t ;",
     "1:10: error: cannot include no such file: No such file or directory\n"},
    {"%name \"a\" \"b\"\n%%\ns : ;", "1:11: error: unexpected literal; the form is %name identifier\n"},
    {"%name a %pop\n%%\ns : ;", "1:9: error: unexpected %pop; the form is %name identifier\n"},
    {"%name a\n\"b\"\n%%\ns : ;", "2:1: error: unexpected literal\n"},
    {"%name a\n  b\n%%\ns : ;", "2:3: error: expected ':' after 'b', which begins a rule\n"},
    {"%expect <t>\n%%\ns : ;", "1:9: error: unexpected type; the form is %expect NUMBER\n"},
    {"%expect /a/\n%%\ns : ;", "1:9: error: unexpected pattern; the form is %expect NUMBER\n"},
    {"%expect { x }\n%%\ns : ;", "1:9: error: unexpected code; the form is %expect NUMBER\n"},
};

TEST_GRAMMARS(declaration_errors, "g.gram", DUMP_NOTHING)
