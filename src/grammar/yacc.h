/* What a Bison file says beyond its grammar: all that a parser with yacc's interface has to know. */
#ifndef GRAMMAR_YACC_H
#define GRAMMAR_YACC_H

#include "base/diagnostics.h"
#include "grammar/code.h"

#include <stdbool.h>

typedef struct {
  const char *c_name; /* the name it was declared with, or NULL for a character or a lone string */
  const char *alias;  /* or NULL */
  const char *quoted; /* its alias or its lone string, as written between the quotes; or NULL */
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
  bool is_forced; /* by the command line, against the file */
} YaccDefine;

typedef VECTOR(YaccDefine) YaccDefines;

/* What %expect and %expect-rr say. Where one is absent, its location is zero. */
typedef struct {
  uint32_t count;
  Location location;
} YaccCount;

typedef struct {
  uint32_t rule; /* NO_ID for the whole grammar */
  YaccCount shift_reduce, reduce_reduce;
} YaccExpectation;

typedef struct {
  const YaccToken *tokens;     /* by SymbolId */
  uint32_t undefined_number;   /* YYUNDEF */
  const Code *const *printers; /* by SymbolId: the %printer that applies, or NULL */

  CodeVector before_printers, after_printers; /* %code pre-printer and post-printer */

  /* %pure-parser, %error-verbose and %debug are here too, as api.pure, parse.error and parse.trace. */
  YaccDefines defines;
  CodeVector lex_parameters, parse_parameters; /* %param adds to both */
  CodeVector initial_actions;                  /* $$ and @$ in them are the lookahead's */
  const char *union_tag;                       /* or NULL */

  bool has_locations; /* %locations, or an @ in some code */
  bool is_verbose, has_no_lines, has_token_table, has_yacc_names;
  YaccText header; /* "" for a %header that names no file */
  YaccText output, file_prefix, name_prefix, skeleton, language, required_version;
  YaccExpectation expectation;
  VECTOR(YaccExpectation) rule_expectations;
  VECTOR(YaccText) glr_directives; /* each %glr-parser, %dprec, %merge and %?, by name */
} YaccSettings;

/* Returns NULL for a variable that the file does not define. */
const YaccDefine *yacc_find_define(const YaccSettings *settings, const char *name);
/* The position of a value among `words`, which bars part. Reports a value that is none of them, and gives 0
   for that and for NULL. */
unsigned yacc_define_choice(const YaccDefine *define, const char *words, Diagnostics *diagnostics);

/* Each is in the order of the words of its %define. */
typedef enum { LR_LALR, LR_IELR, LR_CANONICAL } LrType;
typedef enum { DEFAULTS_MOST, DEFAULTS_CONSISTENT, DEFAULTS_ACCEPTING } DefaultReductions;

/* How the table of a committed parser is made. */
typedef struct {
  LrType type;
  DefaultReductions defaults;
  bool keeps_unreachable;
} LrMethod;

/* Reads the variables that start with `lr.`. False after reporting a wrong value. */
bool yacc_read_method(const YaccSettings *settings, LrMethod *method, Diagnostics *diagnostics);

#endif
