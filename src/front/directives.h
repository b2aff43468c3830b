/* Every word that begins with %: what it means, how it is written, and in which files. */
#ifndef FRONT_DIRECTIVES_H
#define FRONT_DIRECTIVES_H

#include <stdbool.h>
#include <stddef.h>

typedef enum {
  DIRECTIVE_INERT, /* a part of a rule or of another declaration, or one that changes nothing */
  DIRECTIVE_TOKEN,
  DIRECTIVE_SKIP,
  DIRECTIVE_MORE,
  DIRECTIVE_PATTERN,
  DIRECTIVE_SOFT,
  DIRECTIVE_INDENT,
  DIRECTIVE_BRACKETS,
  DIRECTIVE_MODE,
  DIRECTIVE_UNBALANCED,
  DIRECTIVE_INLINE,
  DIRECTIVE_COLLAPSE,
  DIRECTIVE_ENCODING,
  DIRECTIVE_CHARACTERS,
  DIRECTIVE_NAME,
  DIRECTIVE_START,
  DIRECTIVE_EXPECT,
  DIRECTIVE_EXPECT_RR,
  DIRECTIVE_COMMIT,
  DIRECTIVE_ORDERED,
  DIRECTIVE_REQUIRE,
  DIRECTIVE_TYPE,
  DIRECTIVE_NTERM,
  DIRECTIVE_LEFT,
  DIRECTIVE_RIGHT,
  DIRECTIVE_NONASSOC,
  DIRECTIVE_PRECEDENCE,
  DIRECTIVE_DEFAULT_PREC,
  DIRECTIVE_NO_DEFAULT_PREC,
  DIRECTIVE_PROLOGUE,
  DIRECTIVE_CODE,
  DIRECTIVE_UNION,
  DIRECTIVE_DESTRUCTOR,
  DIRECTIVE_PRINTER,
  DIRECTIVE_DEFINE,
  DIRECTIVE_PARAM,
  DIRECTIVE_LEX_PARAM,
  DIRECTIVE_PARSE_PARAM,
  DIRECTIVE_INITIAL_ACTION,
  DIRECTIVE_LOCATIONS,
  DIRECTIVE_PURE_PARSER,
  DIRECTIVE_ERROR_VERBOSE,
  DIRECTIVE_DEBUG,
  DIRECTIVE_VERBOSE,
  DIRECTIVE_NO_LINES,
  DIRECTIVE_TOKEN_TABLE,
  DIRECTIVE_YACC,
  DIRECTIVE_HEADER,
  DIRECTIVE_OUTPUT,
  DIRECTIVE_FILE_PREFIX,
  DIRECTIVE_NAME_PREFIX,
  DIRECTIVE_SKELETON,
  DIRECTIVE_LANGUAGE,
  DIRECTIVE_GLR, /* anything that needs Bison's GLR parser */
  DIRECTIVE_KIND_COUNT,
} DirectiveKind;

static inline bool declares_precedence(DirectiveKind kind) {
  return kind >= DIRECTIVE_LEFT && kind <= DIRECTIVE_PRECEDENCE;
}

static inline bool declares_tokens(DirectiveKind kind) {
  return kind == DIRECTIVE_TOKEN || kind == DIRECTIVE_INDENT || declares_precedence(kind);
}

typedef enum { FOR_ALL_FILES, FOR_GRAM_FILES, FOR_YACC_FILES } DirectiveScope;

typedef struct {
  const char *name;
  DirectiveKind kind;
  int token; /* the parser's token, which stands for the shape of what follows */
  DirectiveScope scope;
  const char *arguments; /* an example of them, for messages */
} Directive;

/* Takes `_` for `-`, as Bison does. Returns NULL for an unknown name. */
const Directive *directive_find(const char *name, size_t length);
/* The directive that was probably meant, or NULL. */
const Directive *directive_suggest(const char *name, bool is_yacc);
bool directive_is_allowed(const Directive *directive, bool is_yacc);

#endif
