/* The descriptor that the run-time scanner reads. */
#ifndef MACHINE_LEXICON_TABLES_H
#define MACHINE_LEXICON_TABLES_H

#include "lexer/dfa.h"
#include "runtime/scanner/scanner.h"

typedef struct {
  gramc_lexicon runtime;
  uint32_t rival_count, after_size, push_count, byte_edge_count; /* the lengths of some of its arrays */
} LexiconTables;

/* Its states are those of the Dfa's `tabled`, and the lexeme with the index i has the number i + 1. */
const LexiconTables *lexicon_tables_build(Arena *arena, const Grammar *grammar, const Dfa *dfa);

#endif
