/* Symbols as Bison numbers and names them: the end, `error`, the invalid token, the other tokens, $accept,
   and the nonterminals. Of those, and of the rules, the useless ones come last. */
#ifndef EMIT_YACC_SYMBOLS_H
#define EMIT_YACC_SYMBOLS_H

#include "analysis/analysis.h"
#include "base/text.h"
#include "emit/yacc/interface.h"

typedef struct {
  SymbolId id;          /* NO_ID for one that the grammar does not have */
  const char *spelling; /* in yytname */
  const char *plain;    /* in messages */
  const char *constant; /* in yysymbol_kind_t, without the prefix */
  const char *member;   /* under `%define api.value.type union` */
  const char *token;    /* in yytoken_kind_t, or NULL */
  uint32_t code;        /* what yylex returns for it */
} YaccSymbol;

enum { YACC_UNDEFINED_SYMBOL = 2 };

typedef struct {
  const YaccInterface *interface;
  VECTOR(YaccSymbol) all;
  uint32_t token_count, useful_symbol_count, useful_rule_count;
  uint32_t *number_of;    /* by SymbolId */
  uint32_t *rule_numbers; /* by RuleId */
  IdVector rules;         /* in Bison's order, from its number 1: a mid-rule action comes before its rule */
} YaccSymbols;

YaccSymbols yacc_symbols_new(Arena *arena, const YaccInterface *interface, const Analysis *analysis);

#endif
