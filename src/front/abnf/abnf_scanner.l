/* The tokens of ABNF, and what people write in their place. */
%top{
#include "front/abnf/abnf_parser.h"

/* Flex's own code is not written for these warnings. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-function"
#endif
}

%option reentrant 8bit never-interactive nodefault noinput nounput nounistd noyywrap warn
%option prefix="abnf_flex_"

%{
#define YY_DECL static int scan(AbnfFile *file, const char *buffer, yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) out_of_memory()

#define MATCH ((Location){file->source, (uint32_t)(yytext - buffer), (uint32_t)(yytext - buffer + yyleng)})
#define ADD(kind, problem) abnf_add_token(file, (kind), MATCH, (problem))
#define REFUSE(problem) ADD(ABNF_TOKEN_FAULT, (problem))
%}

TAIL      [\x80-\xBF]
WIDE      [\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}|[\xF0-\xF4]{TAIL}{3}
BLANK     [ \t\f\v\x1A]|\xC2\xA0|\xE2\x80[\x80-\x8B\xAF]|\xE3\x80\x80|\xEF\xBB\xBF
CURLY     \xE2\x80[\x9C-\x9E]
NOT_CURLY [^"\n\xE2]|\xE2[^\x80\n"]|\xE2\x80[^\x9C-\x9E\n"]
STRING    \"[^"\n]*\"|{CURLY}{NOT_CURLY}*({CURLY}|\")
TITLE     [^\n;="<]*

%%

 /* Between two pages of an RFC. Neither line can be ABNF, where no blank follows a number. */
^{TITLE}"["[Pp]"age "[0-9]+"]"  ;
^{BLANK}*("RFC"{BLANK}[0-9]+{BLANK}.*|(?i:"Internet-Draft"){BLANK}{TITLE})[a-z]{BLANK}[0-9]{4}  ;

{BLANK}+|\n                    ;
";".*                          abnf_add_comment(file, MATCH);
[A-Za-z_][A-Za-z0-9_-]*        abnf_add_name(file, MATCH);
"="                            ADD('=', NULL);
"=/"                           ADD(ABNF_TOKEN_ADDS, NULL);
[][()/]                        ADD(yytext[0], NULL);
[0-9]+|[0-9]*[*#][0-9]*        abnf_add_repeat(file, MATCH);
("%"[sSiI])?{STRING}           abnf_add_string(file, MATCH);
"%"[bBdDxX][0-9A-Za-z]*([.-]"%"?[0-9A-Za-z]*)*  abnf_add_number(file, MATCH);
"<"[^>\n]*">"                  abnf_add_prose(file, MATCH);
 /* RFC 9110 breaks some over two lines. */
"<"[^<>\n=]*\n[^<>\n=]*">"     abnf_add_prose(file, MATCH);

"::="|":="|":"|"->"|"<-"       ADD('=', "ABNF defines a rule with '='");
"/="|"|="|"=|"                 ADD(ABNF_TOKEN_ADDS, "ABNF adds alternatives to a rule with '=/'");
"|"                            ADD('/', "ABNF parts alternatives with '/', not '|'");
"//"|"/*"                      REFUSE("a comment of ABNF begins with ';'");
'[^'\n]*'?|\xE2\x80[\x98\x99]  REFUSE("a string of ABNF stands in double quotes, or as %s\"...\" if its case matters");
("%"[sSiI])?(\"[^"\n]*|{CURLY}) REFUSE("this string has no closing quote on its line; a quote itself is DQUOTE");
"<"                            REFUSE("this '<' has no closing '>'; write \"<\" for the character");
"+"                            REFUSE("ABNF has no x+; write 1*x, or \"+\" for the character");
"?"                            REFUSE("ABNF has no x?; write [x], or \"?\" for the character");
[{}]                           REFUSE("ABNF has no braces; write *( x ) or 2*4x to repeat, or \"{\" for the character");
","                            REFUSE("ABNF joins elements with blanks; write \",\" for the character");
"-"|".."                       REFUSE("a range is written as %x61-7A, and ABNF cannot subtract; a character stands in quotes");
"%"[A-Za-z]*|0[xX][0-9A-Fa-f]+ REFUSE("a value is written as %x41, %d65 or %b1000001, and a string as %s\"A\" or %i\"a\"");
{WIDE}|.                       abnf_add_stray(file, MATCH);

%%

void abnf_scan(AbnfFile *file) {
  const Source *source = file->source;
  /* Flex writes into its buffer, and wants two NULs after the text. */
  const size_t size = (size_t)source->length + 2;
  char *buffer = memcpy(arena_allocate(file->arena, size, 1), source->text, source->length);
  yyscan_t scanner = NULL;
  if (yylex_init(&scanner))
    out_of_memory();
  yy_scan_buffer(buffer, size, scanner);
  scan(file, buffer, scanner);
  yylex_destroy(scanner);
  abnf_add_token(file, ABNF_TOKEN_END, (Location){source, source->length, source->length}, NULL);
}
