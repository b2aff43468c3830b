/* What a parser is built with. This profile suits every grammar, and `gramc parse` runs on it. A generated
   parser has its own in this place, with the narrowest types and only the parts that its grammar needs. */
#ifndef GRAMC_PROFILE_H
#define GRAMC_PROFILE_H

#include "api.h"

/* The linkage of the functions that are no part of the API. */
#define GRAMC_INTERNAL

#define GRAMC_HAS_TEXT 1        /* it scans text, and words and repairs errors; yyparse wants none of that */
#define GRAMC_HAS_FALLBACK 1    /* the Earley engine */
#define GRAMC_HAS_FORKS 1       /* cells that one token does not decide */
#define GRAMC_HAS_ERROR_RULES 1 /* yacc's `error` token */
#define GRAMC_HAS_SOFT_TOKENS 1
#define GRAMC_HAS_LOCATIONS 1     /* actions read them */
#define GRAMC_HAS_PUSHED_VALUES 1 /* the caller's lexer supplies values */

typedef uint32_t gramc_state_index;
typedef uint32_t gramc_cell_index;
typedef uint32_t gramc_marker_index;
typedef uint32_t gramc_symbol_index;
typedef uint32_t gramc_column_index;
typedef uint32_t gramc_table_index; /* into the longest of the other arrays */

typedef union gramc_value {
  gramc_text text;
} gramc_value;

#endif
