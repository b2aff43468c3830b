/* The tokens of ANTLR 4's grammars. */
%top{
/* Flex's own code is not written for these warnings. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-parameter"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#endif
}
%option reentrant 8bit never-interactive nodefault noinput nounput nounistd noyywrap warn
%option prefix="antlr_flex_"

%{
#include "front/antlr/antlr_parser.h"
#include "front/unit_errors.h"

#include <unictype.h>
#include <unistr.h>

#define YY_DECL static int scan(AntlrReader *reader, Word *word, yyscan_t yyscanner)
#define YY_FATAL_ERROR(message) out_of_memory()
#define YY_USER_ACTION (reader->token.begin = reader->token.end, reader->token.end += (uint32_t)yyleng);
#define FAIL(...) return (report_error(reader->diagnostics, reader->token, __VA_ARGS__), ANTLR_TOKEN_ANTLR_YYerror)

/* The last token, less some bytes at its ends. */
static Word word_inside(const AntlrReader *reader, WordKind kind, uint32_t before, uint32_t after) {
  const Location location = reader->token;
  return (Word){.kind = kind,
                .text = location.source->text + location.begin + before,
                .length = location.end - location.begin - before - after,
                .location = location};
}

static void note_comment(AntlrReader *reader) {
  const Word text = word_inside(reader, WORD_BARE, 0, 0);
  VECTOR_PUSH(reader->arena, reader->file->comments,
              (Comment){reader->token, arena_string(reader->arena, text.text, text.length)});
}

static int give_up(AntlrReader *reader, const char *what) {
  report_error(reader->diagnostics, reader->opener, "this %s is never closed", what);
  reader->has_given_up = true;
  return ANTLR_TOKEN_END;
}

static int report_stray_character(AntlrReader *reader, ucs4_t character) {
  if (report_bad_encoding(reader->diagnostics, reader->token))
    return ANTLR_TOKEN_ANTLR_YYerror;
  if (character == '"' || uc_is_property_quotation_mark(character))
    FAIL("ANTLR's literals have straight single quotes, as in 'text'");
  FAIL(character > ' ' && character < LAST_ASCII ? "unexpected '%c'" : "unexpected character U+%04X", character);
}

/* Checks what is beyond ASCII. */
static int read_name(AntlrReader *reader, Word *word) {
  *word = word_inside(reader, WORD_NAME, 0, 0);
  for (uint32_t at = 0; at < word->length;) {
    ucs4_t character = 0;
    at += (uint32_t)u8_mbtouc(&character, (const uint8_t *)word->text + at, word->length - at);
    if (!uc_is_property_xid_continue(character))
      return report_stray_character(reader, character);
  }
  return ANTLR_TOKEN_NAME;
}
%}

%x CODE ARGUMENTS SET

TAIL        [\x80-\xBF]
WIDE_LETTER [\xC3-\xDF]{TAIL}|[\xE0\xE1\xE3-\xEF]{TAIL}{2}|\xE2[\xB0-\xBF]{TAIL}|[\xF0-\xF4]{TAIL}{3}
NAME        ([A-Za-z]|{WIDE_LETTER})([A-Za-z0-9_]|{WIDE_LETTER}|\xC2\xB7)*
BLANK       [ \t\n\f\x1A]|\xC2\xA0|\xEF\xBB\xBF
COMMENT     "//".*|"/*"([^*]|\*+[^*/])*\*+"/"
QUOTED      '([^'\\\n]|\\.)*'|\"([^"\\\n]|\\.)*\"
GAP         ({BLANK}|"//".*\n|"/*"([^*]|\*+[^*/])*\*+"/")*

%%

{BLANK}+   ;
{COMMENT}  note_comment(reader);
"/*"       { reader->opener = reader->token; return give_up(reader, "comment"); }

"options"{GAP}"{"   return ANTLR_TOKEN_OPTIONS;
"tokens"{GAP}"{"    return ANTLR_TOKEN_TOKENS;
"channels"{GAP}"{"  return ANTLR_TOKEN_CHANNELS;
"grammar"   return ANTLR_TOKEN_GRAMMAR;
"lexer"     return ANTLR_TOKEN_LEXER;
"parser"    return ANTLR_TOKEN_PARSER;
"import"    return ANTLR_TOKEN_IMPORT;
"fragment"  return ANTLR_TOKEN_FRAGMENT;
"returns"   return ANTLR_TOKEN_RETURNS;
"locals"    return ANTLR_TOKEN_LOCALS;
"throws"    return ANTLR_TOKEN_THROWS;
"catch"     return ANTLR_TOKEN_CATCH;
"finally"   return ANTLR_TOKEN_FINALLY;
"public"|"private"|"protected"  return ANTLR_TOKEN_ACCESS;
"mode"      { *word = word_inside(reader, WORD_NAME, 0, 0); return ANTLR_TOKEN_MODE; }
{NAME}      return read_name(reader, word);
[0-9]+      { *word = word_inside(reader, WORD_NUMBER, 0, 0); return ANTLR_TOKEN_NUMBER; }

'([^'\\\n]|\\.)*'  { *word = word_inside(reader, WORD_STRING, 1, 1); return ANTLR_TOKEN_LITERAL; }
'([^'\\\n]|\\.)*   FAIL("this literal has no closing quote");

[?*+]([ \t\n]*"?")?  { *word = word_inside(reader, WORD_BARE, 0, 0); return ANTLR_TOKEN_SUFFIX; }
"->"  return ANTLR_TOKEN_ARROW;
".."  return ANTLR_TOKEN_DOTS;
"+="  return ANTLR_TOKEN_PLUS_EQUALS;
"::"  return ANTLR_TOKEN_SCOPE;
"=>"|[!^]  FAIL("'%s' is of ANTLR 3, whose syntactic predicates and tree operators ANTLR 4 does without", yytext);

"(" {
  if (++reader->block_depth < NESTING_LIMIT)
    return '(';
  report_limit(reader->diagnostics, reader->token, "subrules nest deeper than the limit of %d", NESTING_LIMIT);
  reader->has_given_up = true;
  return ANTLR_TOKEN_END;
}
")"                 { reader->block_depth -= reader->block_depth > 0; return ')'; }
[:;|,=.~#<>@}]      return yytext[0];

"{"  { reader->opener = reader->token; reader->code_depth = 1; BEGIN(CODE); }
"[" {
  reader->opener = reader->token;
  reader->code_depth = 1;
  BEGIN(reader->rule && antlr_names_token(reader->rule->name) ? SET : ARGUMENTS);
}

.{TAIL}* {
  ucs4_t character = 0;
  u8_mbtouc(&character, (const uint8_t *)yytext, (size_t)yyleng);
  return report_stray_character(reader, character);
}

<SET>{
  ([^\]\\\n]|\\.)*"]" {
    BEGIN(INITIAL);
    reader->token.begin--;
    *word = word_inside(reader, WORD_PATTERN, 1, 1);
    return ANTLR_TOKEN_SET;
  }
  .|\n  { BEGIN(INITIAL); reader->token = reader->opener; return give_up(reader, "'['"); }
}

<CODE>{
  "{"  reader->code_depth++;
  "}"([ \t\n]*"?")? {
    if (--reader->code_depth == 0) {
      BEGIN(INITIAL);
      reader->token.begin = reader->opener.begin;
      *word = word_inside(reader, WORD_CODE, 1, (uint32_t)yyleng);
      return yyleng > 1 ? ANTLR_TOKEN_PREDICATE : ANTLR_TOKEN_CODE;
    }
  }
  {COMMENT}  ;
}

<ARGUMENTS>{
  "["  reader->code_depth++;
  "]" {
    if (--reader->code_depth == 0) {
      BEGIN(INITIAL);
      reader->token.begin = reader->opener.begin;
      return ANTLR_TOKEN_ARGUMENTS;
    }
  }
}

<CODE,ARGUMENTS>{QUOTED}|\\.|.|\n  ;
<CODE,ARGUMENTS,SET><<EOF>>        return give_up(reader, YY_START == CODE ? "'{'" : "'['");

%%

int antlr_yylex(ANTLR_YYSTYPE *value, Location *location, AntlrReader *reader) {
  const int kind = reader->has_given_up ? ANTLR_TOKEN_END : scan(reader, &value->ANTLR_TOKEN_NAME, reader->flex);
  *location = reader->token;
  if (kind == ANTLR_TOKEN_END)
    location->begin = location->end;
  return kind;
}

const AntlrFile *antlr_file_read(Arena *arena, const Source *source, const ReaderOptions *options,
                                 Diagnostics *diagnostics) {
  const size_t earlier_errors = diagnostics_error_count(diagnostics);
  AntlrReader reader = {arena, diagnostics, options, ARENA_NEW(arena, AntlrFile), .token = {source, 0, 0}};
  reader.file->source = source;
  if (yylex_init(&reader.flex))
    out_of_memory();
  yy_scan_bytes(source->text, (int)source->length, reader.flex);
  antlr_yyparse(&reader);
  yylex_destroy(reader.flex);
  return diagnostics_error_count(diagnostics) == earlier_errors ? reader.file : NULL;
}
