/* What a Bison file and the command line ask of a parser with yacc's interface. */
#ifndef EMIT_YACC_INTERFACE_H
#define EMIT_YACC_INTERFACE_H

#include "base/diagnostics.h"
#include "grammar/grammar.h"

/* Each is in the order of the words of its %define. */
typedef enum { YACC_IMPURE, YACC_PURE, YACC_FULLY_PURE } YaccPurity;
typedef enum { YACC_PULL, YACC_PUSH, YACC_PUSH_AND_PULL } YaccDirection;
typedef enum { YACC_ERRORS_SIMPLE, YACC_ERRORS_VERBOSE, YACC_ERRORS_DETAILED, YACC_ERRORS_CUSTOM } YaccErrors;

/* The command line's part. */
typedef struct {
  const char *name_prefix; /* or NULL */
  bool is_posix, traces, has_token_table;
  bool declares_callees; /* yylex and yyerror, as POSIX asks */
} YaccRequest;

typedef struct {
  const char *declaration, *name;
} YaccParameter;

typedef VECTOR(YaccParameter) YaccParameters;

typedef struct {
  const Grammar *grammar;
  const YaccSettings *settings;
  YaccPurity purity;
  YaccDirection direction;
  YaccErrors errors;
  bool traces, corrects_lookahead, has_raw_tokens, has_token_macros, has_token_table, declares_callees;
  bool types_are_members; /* else `%define api.value.type union` makes a member for each symbol */

  const char *name_prefix;                /* of yyparse */
  const char *type_prefix, *macro_prefix; /* of yytoken_kind_t, and of YYSTYPE */
  const char *token_prefix, *symbol_prefix;
  const char *value_type, *location_type, *union_tag, *header_include; /* each may be NULL */
  YaccParameters lex_parameters, parse_parameters;
} YaccInterface;

/* Reports an error for each thing that such a parser cannot honour. */
YaccInterface yacc_interface_read(Arena *arena, const Grammar *grammar, const YaccRequest *request,
                                  Diagnostics *diagnostics);

#endif
