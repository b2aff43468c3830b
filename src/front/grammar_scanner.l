/* The units of a grammar file, in every notation. */
%top{
#include "front/grammar_parser.h"
#include "front/units.h"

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
%option prefix="grammar_flex_"

%{
#define YY_DECL static Unit scan(UnitScanner *scanner, yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) out_of_memory()
#define yyterminate() return unit_mark(LEX_END, AT_END)

#define OFFSET ((uint32_t)(yytext - scanner->buffer))
#define MATCH ((Location){scanner->source, OFFSET, OFFSET + (uint32_t)yyleng})
#define AT_END ((Location){scanner->source, scanner->source->length, scanner->source->length})
#define NEXT_BYTE (scanner->source->text[MATCH.end])
#define RESUME() BEGIN(condition_of(scanner->notation))
/* Gives back all but the first byte, which then means nothing. */
#define RETURN_FIRST_AS(kind) do { yyless(1); return unit_mark((kind), MATCH); } while (0)

static int condition_of(Notation notation);
%}

%s YACC COLON ARROW
%x REMARK PLAIN BRACED PROLOGUE

TAIL        [\x80-\xBF]
WIDE        [\xC2-\xDF]{TAIL}|[\xE0-\xEF]{TAIL}{2}|[\xF0-\xF4]{TAIL}{3}
/* Wide characters outside the blocks of spaces, punctuation and arrows. unit_name checks them one by one. */
WIDE_LETTER \xC2[\xAA\xB2\xB3\xB5\xB9\xBA]|[\xC3-\xDF]{TAIL}|([\xE0\xE1\xE4-\xED]{TAIL}|\xE2[\x82\x84\xB0-\xB7]|\xE3[\x81-\xBF]|\xEF[\xA4-\xBA\xBD\xBE]){TAIL}|\xF0{TAIL}{3}
LETTER      [A-Za-z_]|{WIDE_LETTER}
WIDE_BLANK  \xC2\xA0|\xE2\x80[\x80-\x8B\xA8\xA9\xAF]|\xE3\x80\x80|\xEF\xBB\xBF
BLANK       [ \t\n\f\v\x1A]|{WIDE_BLANK}
NAME        ({LETTER}|\.)({LETTER}|[0-9.-])*
PRIME       '|\xE2\x80[\x99\xB2]
OPERATOR    "::="|"->"|\xE2\x86\x92|\xE2\x9F\xB6
COMMENT     "/*"([^*]|\*+[^*/])*\*+"/"
OPEN_COMMENT "/*"([^*]|\*+[^*/])*\**

CURLY_1     \xE2\x80[\x98\x99]
CURLY_2     \xE2\x80[\x9C-\x9E]
IN_1        [^'\\\n]|\\.
IN_2        [^"\\\n]|\\.
NOT_CURLY_1 [^'\\\n\xE2]|\\.|\xE2[^\x80\n]|\xE2\x80[^\x98\x99\n]
NOT_CURLY_2 [^"\\\n\xE2]|\\.|\xE2[^\x80\n]|\xE2\x80[^\x9C-\x9E\n]
LITERAL     '{IN_1}*'|\"{IN_2}*\"|{CURLY_1}{NOT_CURLY_1}*({CURLY_1}|')|{CURLY_2}{NOT_CURLY_2}*({CURLY_2}|\")
UNCLOSED    '{IN_1}*|\"{IN_2}*|{CURLY_1}{NOT_CURLY_1}*|{CURLY_2}{NOT_CURLY_2}*

IN_TAG      [^<>\n$]|"->"
TAG         "<"({IN_TAG}|"<"({IN_TAG}|"<"{IN_TAG}*">")*">")*">"
ANGLE_NAME  "<"{LETTER}([^<>|\n]*[^<>|\n \t-])?">"
IN_CLASS    [^][\\\n]|\\.|"[:"[a-z]+":]"
/* It may hold a slash. Few brackets may open in it, so that an unclosed one is soon given up. */
CLASS       "["{IN_CLASS}*("["{IN_CLASS}*){0,3}"]"
IN_PATTERN  [^/\\\n]|\\.
C_LITERAL   '([^'\\\n]|\\(.|\n))*'?|\"([^"\\\n]|\\(.|\n))*\"?
C_NUMBER    [0-9]('?[A-Za-z0-9_]|\.)*
REFERENT    "$"|-?[0-9]+|{LETTER}({LETTER}|[0-9])*|"["[^][\n]*"]"

%%

<INITIAL,YACC,COLON,ARROW,PLAIN>{
  {BLANK}+|"//".*|{COMMENT}  ;
  {OPEN_COMMENT}  unit_report(scanner, (Location){scanner->source, OFFSET, OFFSET + 2}, "this comment has no closing '*/'");
  "|"             return unit_mark('|', MATCH);
  ";"             return unit_mark(';', MATCH);
  {OPERATOR}      { scanner->takes_patterns = false; return unit_mark(LEX_OPERATOR, MATCH); }
}

":"                  { scanner->takes_patterns = false; return unit_mark(LEX_OPERATOR, MATCH); }
"="|":="|"=>"|"<-"|"-->"|"::"|\xE2\x87\x92|\xE2\x86\x90  return unit_mark(LEX_WRONG_OPERATOR, MATCH);
[][()?*+!]           return unit_mark(yytext[0], MATCH);
<COLON,ARROW>"*"[0-9]+(".."[0-9]*)?  return unit_mark(LEX_COUNT, MATCH);
[0-9]+|0[xX][0-9A-Fa-f]+  return unit_number(MATCH);
{TAG}                return unit_angled(scanner, MATCH);
{LITERAL}            return unit_literal(scanner, MATCH);
{UNCLOSED}           return unit_unclosed(scanner, MATCH);
<YACC>"_(\""{IN_2}*"\")"  return unit_translated_alias(MATCH);

<COLON,ARROW>{LITERAL}i({LETTER}|[0-9])? {
  /* In "a"item, the i begins a name. */
  int end = (int)yyleng;
  if (yytext[end - 1] != 'i' || yytext[end - 2] == 'i') {
    for (end--; yytext[end - 1] != 'i'; end--)
      ;
    yyless(end - 1);
  }
  return unit_literal(scanner, MATCH);
}

{NAME} {
  if (yytext[yyleng - 1] == '-' && NEXT_BYTE == '>')
    yyless(yyleng - 1);
  return unit_name(scanner, MATCH);
}
<ARROW>{NAME}{PRIME}+  return unit_name(scanner, MATCH);
<COLON,ARROW>"$end"({LETTER}|[0-9])? {
  if (yyleng > 4)
    RETURN_FIRST_AS(LEX_STRAY);
  return unit_name(scanner, MATCH);
}

"["[ \t]*{NAME}[ \t]*"]" {
  if (scanner->notation != NOTATION_YACC && OFFSET != scanner->operand_end)
    RETURN_FIRST_AS('[');
  return unit_label(MATCH);
}

"/"([^/*\\\n]|\\.){IN_PATTERN}*"/"i?|"/"([^/*\\\n[]|\\.|{CLASS})([^/\\\n[]|\\.|{CLASS})*"/"i? {
  if (!scanner->takes_patterns && strchr(yytext, ' ') && yytext[1] != '[')
    RETURN_FIRST_AS(LEX_STRAY);
  return unit_pattern(MATCH);
}
"/"([^/*\\\n]|\\.){IN_PATTERN}* {
  if (!scanner->takes_patterns)
    RETURN_FIRST_AS(LEX_STRAY);
  return unit_unclosed(scanner, MATCH);
}

"%"[A-Za-z][A-Za-z0-9_-]*|"%?"  return unit_directive(scanner, MATCH);
"%%" {
  if (!scanner->has_separator) {
    scanner->has_separator = true;
    return unit_mark(LEX_SEPARATOR, MATCH);
  }
  unit_begin_code(scanner, MATCH);
  return unit_end_code(scanner, LEX_EPILOGUE, AT_END);
}
"%{"  { unit_begin_code(scanner, MATCH); BEGIN(PROLOGUE); }
"{"   { unit_begin_code(scanner, MATCH); BEGIN(BRACED); }
<YACC>"#line "[0-9].*  ;
"#"+  {
  if (begins_line(MATCH))
    BEGIN(REMARK);
  return unit_mark(LEX_STRAY, MATCH);
}
<REMARK>.*\n?  RESUME();
{WIDE}|.  return unit_mark(LEX_STRAY, MATCH);

 /* Plain notation comes in pieces, which its reader joins into symbols. */
<PLAIN>{
  {ANGLE_NAME}                      return unit_angled(scanner, MATCH);
  {LETTER}({LETTER}|[0-9])*{PRIME}* return unit_name(scanner, MATCH);
  ['"]([^ \t\n'"][^\n'"]*|" "|['"])['"]|({CURLY_1}|{CURLY_2})[^ \t\n\xE2][^\n\xE2]*({CURLY_1}|{CURLY_2}) {
    return unit_mark(LEX_STRING, MATCH);
  }
  "%empty"                          return unit_mark(LEX_EMPTY, MATCH);
  ^"%%"                             return unit_mark(LEX_SEPARATOR, MATCH);
  "%"[a-z{][a-z_-]*                 return unit_mark(LEX_UNKNOWN_DIRECTIVE, MATCH);
  "||"|";;"|{WIDE}|.                return unit_mark(LEX_STRAY, MATCH);
}

<BRACED>{
  "{"|"<%"  scanner->brace_depth++;
  "}"|"%>" {
    if (--scanner->brace_depth == 0) {
      RESUME();
      return unit_end_code(scanner, LEX_CODE, MATCH);
    }
  }
  ("$"{TAG}?|"@"){REFERENT}  unit_add_reference(scanner, MATCH);
}

<PROLOGUE>"%}"  { RESUME(); return unit_end_code(scanner, LEX_PROLOGUE, MATCH); }

<BRACED,PROLOGUE>{
  {C_LITERAL}|{COMMENT}|{OPEN_COMMENT}|"//"([^\\\n]|\\(.|\n))*  ;
  {CURLY_1}|{CURLY_2}  unit_report(scanner, MATCH, "C has no curly quotes; type a straight one");
  \xC2\xA0             unit_report(scanner, MATCH, "C has no no-break space; type an ordinary one");
  {C_NUMBER}|[A-Za-z_][A-Za-z0-9_]*|[ \t\n]+|.  ;
  <<EOF>> {
    unit_report(scanner, scanner->opener, YY_START == BRACED ? "this '{' has no closing '}'" : "this '%{' has no closing '%}'");
    RESUME();
    return unit_mark(LEX_CUT_SHORT, AT_END);
  }
}

%%

static int condition_of(Notation notation) {
  static const int conditions[] = {
      [NOTATION_YACC] = YACC, [NOTATION_COLON] = COLON, [NOTATION_ARROW] = ARROW, [NOTATION_PLAIN] = PLAIN};
  return conditions[notation];
}

void unit_scanner_open(UnitScanner *scanner, Arena *arena, Diagnostics *diagnostics, const Source *source,
                       Notation notation) {
  *scanner = (UnitScanner){.arena = arena, .diagnostics = diagnostics, .source = source, .notation = notation};
  /* Flex writes into its buffer, and wants two NULs after the text. */
  const size_t size = (size_t)source->length + 2;
  scanner->buffer = memcpy(arena_allocate(&scanner->scratch, size, 1), source->text, source->length);
  if (yylex_init(&scanner->flex))
    out_of_memory();
  yy_scan_buffer(scanner->buffer, size, scanner->flex);
  struct yyguts_t *yyg = scanner->flex;
  RESUME();
}

Unit unit_scanner_next(UnitScanner *scanner) {
  if (scanner->has_ended)
    return unit_mark(LEX_END, AT_END);
  Unit unit = scan(scanner, scanner->flex);
  if (unit_is_hopeless(scanner, unit))
    unit.kind = LEX_CUT_SHORT;
  scanner->has_ended = unit.kind == LEX_END || unit.kind == LEX_EPILOGUE || unit.kind == LEX_CUT_SHORT;
  if (unit_is_operand(unit.kind))
    scanner->operand_end = unit.word.location.end;
  return unit;
}

void unit_scanner_close(UnitScanner *scanner) {
  yylex_destroy(scanner->flex);
  arena_free(&scanner->scratch);
}
