/* The tokens of patterns. */

%option reentrant bison-bridge bison-locations 8bit never-interactive nodefault warn
%option prefix="pattern_yy" extra-type="PatternScan *"
%option noyywrap noinput nounput noyyalloc noyyrealloc noyyfree

%top{
#include "front/pattern_parser.h"

#define YYSTYPE PATTERN_YYSTYPE
#define YYLTYPE Location

typedef struct {
  PatternContext *context;
  int previous;   /* the kind of the last token */
  bool may_range; /* in a class: the last token is a character that ends no range */
} PatternScan;

/* Flex's own code mixes signed and unsigned sizes. */
#ifdef __GNUC__
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wmissing-prototypes"
#endif
}

%{
#define CONTEXT (yyextra->context)
#define LENGTH ((size_t)yyleng)
#define YY_DECL static int scan_token(YYSTYPE *yylval_param, YYLTYPE *yylloc_param, yyscan_t yyscanner)
#define YY_USER_ACTION                                                                                     \
  CONTEXT->token.begin = CONTEXT->token.end;                                                               \
  CONTEXT->token.end += (uint32_t)yyleng;

#define YIELD(kind, value) return (yylval->PATTERN_TOKEN_##kind = (value), PATTERN_TOKEN_##kind)
#define FAIL(...) return (pattern_fail(CONTEXT, CONTEXT->token, __VA_ARGS__), PATTERN_TOKEN_PATTERN_YYerror)
#define PLAIN(skipped) YIELD(CHARACTER, pattern_plain_character(CONTEXT, yytext + (skipped), LENGTH - (skipped)))
%}

%x CLASS

HEX         [0-9A-Fa-f]
NAME        [A-Za-z_.\x80-\xff][-A-Za-z0-9_.\x80-\xff]*
CHARACTER   [\x00-\xff]|[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}
QUANTIFIER  ([*+?]|"{"([0-9]+(,[0-9]*)?|,[0-9]+)"}")"?"?

%%

"|"  return '|';

"("|"(?:" {
  if (++CONTEXT->reader->nesting > MAX_PATTERN_NESTING)
    pattern_fail_nesting(CONTEXT);
  YIELD(OPEN_GROUP, yyleng == 1);
}

"(?"[=!] {
  if (++CONTEXT->reader->nesting > MAX_PATTERN_NESTING)
    pattern_fail_nesting(CONTEXT);
  YIELD(OPEN_LOOK_AHEAD, yytext[2] == '!');
}

")" {
  CONTEXT->reader->nesting--;
  return ')';
}

{QUANTIFIER} {
  if (yyextra->previous == PATTERN_TOKEN_QUANTIFIER)
    FAIL(yytext[0] == '+' ? "patterns have no possessive quantifiers; to repeat a repetition, put it in ( )"
                          : "to repeat a repetition, put it in ( )");
  if (!yyextra->previous || yyextra->previous == '|' || yyextra->previous == '^' ||
      yyextra->previous == PATTERN_TOKEN_OPEN_GROUP || yyextra->previous == PATTERN_TOKEN_OPEN_LOOK_AHEAD)
    FAIL("this '%c' has nothing to repeat; for the character, write \\%c", yytext[0], yytext[0]);
  YIELD(QUANTIFIER, pattern_quantifier(CONTEXT, yytext, LENGTH));
}

"{"{NAME}"}"  YIELD(FRAGMENT, pattern_use_fragment(CONTEXT, yytext + 1, LENGTH - 2));
"{"" "*[0-9,] FAIL("a repetition is {m}, {m,} or {m,n}, without blanks; for a brace, write \\{");

"."  YIELD(SET, pattern_complement(CONTEXT, character_set_of(CONTEXT->reader->arena, '\n', '\n')));

"[:"[a-z]+":]"  FAIL("%s belongs inside a class: [%s]", yytext, yytext);

"[""^"? {
  BEGIN(CLASS);
  CONTEXT->open_class = CONTEXT->token;
  YIELD(OPEN_CLASS, yyleng == 2);
}

"^" {
  if (yyextra->previous)
    FAIL("^ stands only at the start of a pattern; for the character, write \\^");
  return '^';
}

\\z           YIELD(FRAGMENT, pattern_end(CONTEXT->reader->arena));
"$"           FAIL("patterns have no $; for the end of a line, write (?![^\\r\\n]), and for the character, \\$");
\\[AGZ]       FAIL("patterns have no anchor %s", yytext);
\\b           FAIL("patterns have no word-boundary anchors; end with (?!\\w), or for a backspace, write [\\b]");
\\B           FAIL("patterns have no word-boundary anchors");
\\[1-9k]      FAIL("patterns have no back-references; %%until can end a token with its first group");
"(?<"[=!]     FAIL("patterns have no look-behind");
"(?""P"?"<"   FAIL("patterns have no named groups");
"(?>"         FAIL("patterns have no atomic groups");
"(?"          FAIL("patterns have no inline flags; to ignore case, write /pattern/i");

<CLASS>{
  "]" {
    if (yyextra->previous == PATTERN_TOKEN_OPEN_CLASS)
      PLAIN(0);
    BEGIN(INITIAL);
    return ']';
  }
  "-"/[^\]] {
    if (yyextra->may_range)
      return '-';
    PLAIN(0);
  }
  "[:"[a-z]+":]"  YIELD(SET, pattern_posix_set(CONTEXT, yytext + 2, LENGTH - 4));
  <<EOF>> {
    pattern_fail(CONTEXT, CONTEXT->open_class, "this '[' is never closed; for a bracket, write \\[");
    return PATTERN_TOKEN_PATTERN_YYerror;
  }
}

<INITIAL,CLASS>{
  \\[abefnrtv]             YIELD(CHARACTER, pattern_control_escape(yytext[1]));
  \\[0-7]{1,3}             YIELD(CHARACTER, pattern_numeric_escape(CONTEXT, yytext + 1, 8));
  \\x{HEX}{2}              YIELD(CHARACTER, pattern_numeric_escape(CONTEXT, yytext + 2, 16));
  \\u"{"{HEX}+"}"          YIELD(CHARACTER, pattern_unicode_escape(CONTEXT, yytext + 3));
  \\u{HEX}{4}|\\U{HEX}{8}  YIELD(CHARACTER, pattern_unicode_escape(CONTEXT, yytext + 2));
  \\[dswDSW]               YIELD(SET, pattern_shorthand_set(CONTEXT, yytext[1]));
  \\[pP][A-Z]              YIELD(SET, pattern_property_set(CONTEXT, yytext + 2, 1, yytext[1] == 'P'));
  \\[pP]"{"[ -|]*"}"       YIELD(SET, pattern_property_set(CONTEXT, yytext + 3, LENGTH - 4, yytext[1] == 'P'));

  \\x            FAIL("\\x takes two hexadecimal digits; for more, write \\u{...}");
  \\[uU]         FAIL("%s takes a code point in hexadecimal, as in \\u{1F600}", yytext);
  \\[pP]         FAIL("%s takes a Unicode property, as in %s{Lu}", yytext, yytext);
  \\[0-9A-Za-z]  FAIL("unknown escape %s", yytext);
  \\{CHARACTER}  PLAIN(1);
  \\             FAIL("this pattern ends in a backslash");
  {CHARACTER}    PLAIN(0);
}

%%

void *yyalloc(yy_size_t size, yyscan_t scanner) {
  (void)scanner;
  return yyrealloc(NULL, size, NULL);
}

void *yyrealloc(void *block, yy_size_t size, yyscan_t scanner) {
  (void)scanner;
  void *resized = realloc(block, size);
  if (!resized)
    out_of_memory();
  return resized;
}

void yyfree(void *block, yyscan_t scanner) {
  (void)scanner;
  free(block);
}

int pattern_yylex(PATTERN_YYSTYPE *value, Location *location, void *scanner) {
  PatternScan *scan = yyget_extra(scanner);
  const int kind = scan_token(value, location, scanner);
  *location = scan->context->token;
  scan->may_range = kind == PATTERN_TOKEN_CHARACTER && scan->previous != '-';
  scan->previous = kind;
  return scan->context->has_failed ? PATTERN_TOKEN_PATTERN_YYerror : kind;
}

const Pattern *pattern_parse(PatternContext *context) {
  const Location text = context->text.location;
  context->token = (Location){text.source, text.begin, text.begin};
  PatternScan scan = {.context = context};
  yyscan_t scanner = NULL;
  yylex_init_extra(&scan, &scanner);
  yy_scan_bytes(text.source->text + text.begin, (int)(text.end - text.begin), scanner);
  pattern_yyparse(scanner, context);
  yylex_destroy(scanner);
  return context->has_failed ? NULL : context->result;
}
