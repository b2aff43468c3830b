#include "front/directives.h"

#include "base/compiler.h"
#include "base/spelling.h"
#include "front/grammar_parser.h"

#include <ctype.h>
#include <string.h>

static const Directive directives[] = {
    {"%token", DIRECTIVE_TOKEN, LEX_TOKEN, FOR_ALL_FILES, "NAME, NAME \"text\" or NAME /pattern/"},
    {"%type", DIRECTIVE_TYPE, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "<type> name..."},
    {"%nterm", DIRECTIVE_NTERM, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "<type> name..."},
    {"%start", DIRECTIVE_START, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "name..."},
    {"%left", DIRECTIVE_LEFT, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "TOKEN..."},
    {"%right", DIRECTIVE_RIGHT, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "TOKEN..."},
    {"%nonassoc", DIRECTIVE_NONASSOC, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "TOKEN..."},
    {"%precedence", DIRECTIVE_PRECEDENCE, LEX_WITH_SYMBOLS, FOR_ALL_FILES, "TOKEN..."},
    {"%prec", DIRECTIVE_INERT, LEX_PREC, FOR_ALL_FILES, "TOKEN"},
    {"%default-prec", DIRECTIVE_DEFAULT_PREC, LEX_FLAG, FOR_ALL_FILES, ""},
    {"%no-default-prec", DIRECTIVE_NO_DEFAULT_PREC, LEX_FLAG, FOR_ALL_FILES, ""},
    {"%empty", DIRECTIVE_INERT, LEX_EMPTY, FOR_ALL_FILES, ""},
    {"%expect", DIRECTIVE_EXPECT, LEX_WITH_NUMBER, FOR_ALL_FILES, "NUMBER"},
    {"%commit", DIRECTIVE_COMMIT, LEX_FLAG, FOR_ALL_FILES, ""},
    {"%{", DIRECTIVE_PROLOGUE, LEX_PROLOGUE, FOR_ALL_FILES, "code %}"},
    {"%code", DIRECTIVE_CODE, LEX_WITH_NAMED_CODE, FOR_ALL_FILES, "{ code }"},
    {"%union", DIRECTIVE_UNION, LEX_WITH_NAMED_CODE, FOR_ALL_FILES, "{ members }"},
    {"%destructor", DIRECTIVE_DESTRUCTOR, LEX_WITH_CODE_AND_SYMBOLS, FOR_ALL_FILES, "{ code } symbol..."},
    {"%locations", DIRECTIVE_LOCATIONS, LEX_FLAG, FOR_ALL_FILES, ""},
    {"%include", DIRECTIVE_INERT, LEX_INCLUDE, FOR_ALL_FILES, "\"file\""},

    {"%name", DIRECTIVE_NAME, LEX_WITH_NAME, FOR_GRAM_FILES, "identifier"},
    {"%encoding", DIRECTIVE_ENCODING, LEX_WITH_NAME, FOR_GRAM_FILES, "bytes"},
    {"%characters", DIRECTIVE_CHARACTERS, LEX_FLAG, FOR_GRAM_FILES, ""},
    {"%ordered", DIRECTIVE_ORDERED, LEX_FLAG, FOR_GRAM_FILES, ""},
    {"%skip", DIRECTIVE_SKIP, LEX_SKIP, FOR_GRAM_FILES, "/pattern/"},
    {"%more", DIRECTIVE_MORE, LEX_SKIP, FOR_GRAM_FILES, "/pattern/"},
    {"%pattern", DIRECTIVE_PATTERN, LEX_FRAGMENT, FOR_GRAM_FILES, "NAME /pattern/"},
    {"%soft", DIRECTIVE_SOFT, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "TOKEN..., or %soft <*>"},
    {"%after", DIRECTIVE_INERT, LEX_AFTER, FOR_GRAM_FILES, "TOKEN..."},
    {"%if", DIRECTIVE_INERT, LEX_IF, FOR_GRAM_FILES, "{ expression }"},
    {"%indent", DIRECTIVE_INDENT, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "NEWLINE INDENT DEDENT"},
    {"%brackets", DIRECTIVE_BRACKETS, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "'(' ')'..."},
    {"%mode", DIRECTIVE_MODE, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "name..."},
    {"%unbalanced", DIRECTIVE_UNBALANCED, LEX_FLAG, FOR_GRAM_FILES, ""},
    {"%until", DIRECTIVE_INERT, LEX_UNTIL, FOR_GRAM_FILES, "\"text\""},
    {"%in", DIRECTIVE_INERT, LEX_IN, FOR_GRAM_FILES, "mode..."},
    {"%push", DIRECTIVE_INERT, LEX_PUSH, FOR_GRAM_FILES, "mode"},
    {"%switch", DIRECTIVE_INERT, LEX_SWITCH, FOR_GRAM_FILES, "mode"},
    {"%pop", DIRECTIVE_INERT, LEX_POP, FOR_GRAM_FILES, ""},
    {"%as", DIRECTIVE_INERT, LEX_AS, FOR_GRAM_FILES, "Label"},
    {"%assoc", DIRECTIVE_INERT, LEX_ASSOC, FOR_GRAM_FILES, "right"},
    {"%any", DIRECTIVE_INERT, LEX_ANY, FOR_GRAM_FILES, ""},
    {"%alias", DIRECTIVE_INERT, LEX_ALIAS, FOR_GRAM_FILES, "\"words\""},
    {"%inline", DIRECTIVE_INLINE, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "name..."},
    {"%collapse", DIRECTIVE_COLLAPSE, LEX_WITH_SYMBOLS, FOR_GRAM_FILES, "name..."},

    {"%term", DIRECTIVE_TOKEN, LEX_TOKEN, FOR_YACC_FILES, "NAME..."},
    {"%binary", DIRECTIVE_NONASSOC, LEX_WITH_SYMBOLS, FOR_YACC_FILES, "TOKEN..."},
    {"%expect-rr", DIRECTIVE_EXPECT_RR, LEX_WITH_NUMBER, FOR_YACC_FILES, "NUMBER"},
    {"%require", DIRECTIVE_REQUIRE, LEX_WITH_STRING, FOR_YACC_FILES, "\"version\""},
    {"%printer", DIRECTIVE_PRINTER, LEX_WITH_CODE_AND_SYMBOLS, FOR_YACC_FILES, "{ code } symbol..."},
    {"%define", DIRECTIVE_DEFINE, LEX_DEFINE, FOR_YACC_FILES, "variable value"},
    {"%param", DIRECTIVE_PARAM, LEX_WITH_CODES, FOR_YACC_FILES, "{ declaration }..."},
    {"%lex-param", DIRECTIVE_LEX_PARAM, LEX_WITH_CODES, FOR_YACC_FILES, "{ declaration }..."},
    {"%parse-param", DIRECTIVE_PARSE_PARAM, LEX_WITH_CODES, FOR_YACC_FILES, "{ declaration }..."},
    {"%initial-action", DIRECTIVE_INITIAL_ACTION, LEX_WITH_CODE, FOR_YACC_FILES, "{ code }"},
    {"%pure-parser", DIRECTIVE_PURE_PARSER, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%error-verbose", DIRECTIVE_ERROR_VERBOSE, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%debug", DIRECTIVE_DEBUG, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%verbose", DIRECTIVE_VERBOSE, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%no-lines", DIRECTIVE_NO_LINES, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%token-table", DIRECTIVE_TOKEN_TABLE, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%yacc", DIRECTIVE_YACC, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%fixed-output-files", DIRECTIVE_YACC, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%header", DIRECTIVE_HEADER, LEX_WITH_OPTIONAL_STRING, FOR_YACC_FILES, "\"file\""},
    {"%defines", DIRECTIVE_HEADER, LEX_WITH_OPTIONAL_STRING, FOR_YACC_FILES, "\"file\""},
    {"%output", DIRECTIVE_OUTPUT, LEX_WITH_STRING, FOR_YACC_FILES, "\"file\""},
    {"%file-prefix", DIRECTIVE_FILE_PREFIX, LEX_WITH_STRING, FOR_YACC_FILES, "\"prefix\""},
    {"%name-prefix", DIRECTIVE_NAME_PREFIX, LEX_WITH_STRING, FOR_YACC_FILES, "\"prefix\""},
    {"%skeleton", DIRECTIVE_SKELETON, LEX_WITH_STRING, FOR_YACC_FILES, "\"file\""},
    {"%language", DIRECTIVE_LANGUAGE, LEX_WITH_STRING, FOR_YACC_FILES, "\"language\""},
    {"%glr-parser", DIRECTIVE_GLR, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%nondeterministic-parser", DIRECTIVE_GLR, LEX_FLAG, FOR_YACC_FILES, ""},
    {"%dprec", DIRECTIVE_GLR, LEX_RULE_NUMBER, FOR_YACC_FILES, "NUMBER"},
    {"%merge", DIRECTIVE_GLR, LEX_MERGE, FOR_YACC_FILES, "<function>"},
    {"%?", DIRECTIVE_GLR, LEX_PREDICATE, FOR_YACC_FILES, "{ condition }"},
};

static bool is_named(const Directive *directive, const char *name, size_t length) {
  for (size_t i = 0; i < length; i++)
    if (directive->name[i] != (name[i] == '_' ? '-' : name[i]))
      return false;
  return !directive->name[length];
}

const Directive *directive_find(const char *name, size_t length) {
  for (size_t i = 0; i < COUNT_OF(directives); i++)
    if (is_named(&directives[i], name, length))
      return &directives[i];
  return NULL;
}

bool directive_is_allowed(const Directive *directive, bool is_yacc) {
  return directive->scope != (is_yacc ? FOR_GRAM_FILES : FOR_YACC_FILES);
}

const Directive *directive_suggest(const char *name, bool is_yacc) {
  Spelling spelling = {.word = name + 1};
  for (size_t i = 0; i < COUNT_OF(directives); i++)
    if (directive_is_allowed(&directives[i], is_yacc) && isalpha((unsigned char)directives[i].name[1]))
      spelling_consider(&spelling, directives[i].name + 1);
  return spelling.best ? directive_find(spelling.best - 1, strlen(spelling.best) + 1) : NULL;
}
