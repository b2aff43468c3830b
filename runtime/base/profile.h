/* What a parser is built with. This profile suits every grammar, and `gramc parse` runs on it. A generated
   parser has its own in this place, with the narrowest types and only the parts that its grammar needs. */
#ifndef GRAMC_PROFILE_H
#define GRAMC_PROFILE_H

#include "runtime/base/types.h"

/* The linkage of the functions that are no part of the API. */
#define GRAMC_INTERNAL

#define GRAMC_HAS_TEXT 1        /* it scans text, and words and repairs errors; yyparse wants none of that */
#define GRAMC_HAS_FALLBACK 1    /* the Earley engine */
#define GRAMC_HAS_FORKS 1       /* cells of the table that hold more than a step */
#define GRAMC_HAS_ERROR_RULES 1 /* yacc's `error` token */
#define GRAMC_HAS_SOFT_TOKENS 1
#define GRAMC_HAS_LOCATIONS 1      /* actions read them */
#define GRAMC_HAS_LISTS 1          /* actions read the values of repetitions */
#define GRAMC_HAS_COUNTED_LISTS 1  /* and the items of counted ones */
#define GRAMC_HAS_CHARACTERS 1     /* its tokens are characters */
#define GRAMC_HAS_PUSHED_VALUES 1  /* the caller's lexer supplies values */
#define GRAMC_HAS_DEFERRED_MARKS 1 /* some values of EBNF are worked out late */
#define GRAMC_HAS_DFA 1            /* an automaton reads ahead of the machine */

typedef uint32_t gramc_step_index;   /* a step or a state */
typedef uint32_t gramc_block_index;  /* of a sparse table */
typedef uint32_t gramc_symbol_index; /* also a level of precedence */
typedef uint32_t gramc_table_index;  /* into the longest of the other arrays */

/* The value of a repetition. Actions see it as a struct like this, with a type for `items`. */
typedef struct gramc_list {
  void *items;
  size_t count;
  struct gramc_store *store; /* NULL where it has no items, or they have no values */
} gramc_list;

typedef union gramc_value {
  gramc_text text;
  gramc_list list;
} gramc_value;

#endif
