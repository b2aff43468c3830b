/* What a Bison file says beyond its grammar: all that a parser with yacc's interface has to know. */
#ifndef GRAMMAR_YACC_H
#define GRAMMAR_YACC_H

#include "grammar/code.h"

#include <stdbool.h>

typedef struct {
  const char *c_name; /* the name it was declared with, or NULL for a character or a lone string */
  const char *alias;  /* or NULL */
  uint32_t number;    /* what yylex returns for it */
  bool is_translated; /* its alias is written _("so") */
} YaccToken;

/* A directive with a text as its value. Where it is absent, both fields are zero. */
typedef struct {
  const char *value;
  Location location;
} YaccText;

typedef enum { YACC_VALUE_KEYWORD, YACC_VALUE_STRING, YACC_VALUE_CODE } YaccValueKind;

typedef struct {
  const char *name;
  const char *value; /* without its quotes or braces, and trimmed; "" where there is none */
  YaccValueKind kind;
  Location location;
} YaccDefine;

typedef struct {
  const YaccToken *tokens;     /* by SymbolId */
  uint32_t undefined_number;   /* YYUNDEF */
  const Code *const *printers; /* by SymbolId: the %printer that applies, or NULL */

  CodeVector before_printers, after_printers; /* %code pre-printer and post-printer */

  /* %pure-parser, %error-verbose and %debug are here too, as api.pure, parse.error and parse.trace. */
  VECTOR(YaccDefine) defines;
  CodeVector lex_parameters, parse_parameters; /* %param adds to both */
  CodeVector initial_actions;                  /* $$ and @$ in them are the lookahead's */
  const char *union_tag;                       /* or NULL */

  bool has_locations; /* %locations, or an @ in some code */
  bool is_verbose, has_no_lines, has_token_table, has_yacc_names;
  YaccText header; /* "" for a %header that names no file */
  YaccText output, file_prefix, name_prefix, skeleton, language;
  VECTOR(YaccText) glr_directives; /* each %glr-parser, %dprec, %merge and %?, by name */
} YaccSettings;

/* Returns NULL for a variable that the file does not define. */
const YaccDefine *yacc_find_define(const YaccSettings *settings, const char *name);

#endif
