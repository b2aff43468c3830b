/* Where a state has a large class such as \p{L}, whose states would swamp the code, the scanner looks whole
   characters up in sets. runtime/scanner/wide.h has their form. */
#ifndef EMIT_SCANNER_WIDE_H
#define EMIT_SCANNER_WIDE_H

#include "base/key_table.h"
#include "base/text.h"
#include "lexer/dfa.h"

/* The characters beyond ASCII that lead from one state to `target`. */
typedef struct {
  uint32_t target, row;
} WideEdge;

typedef struct {
  VECTOR(WideEdge) edges; /* the largest first */
  bool is_complete;       /* any other character leads nowhere */
} WideMoves;

/* The sets of one automaton over UTF-8, which share their parts. */
typedef struct {
  Arena *arena;
  const Dfa *dfa;
  KeyTable rows, masks;
  KeyTable parts; /* those that have been worked out */
  IdVector part_numbers;
} WideSets;

WideSets wide_sets_new(Arena *arena, const Dfa *dfa);
WideMoves wide_moves_of(WideSets *sets, uint32_t state);
/* Defines gramc_wide_rows and gramc_wide_masks. */
void wide_sets_write(const WideSets *sets, Text *text);

#endif
