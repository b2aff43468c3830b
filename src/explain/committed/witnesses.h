/* Finds short sentences whose derivation takes one step of a choice: witnesses of that step. */
#ifndef EXPLAIN_COMMITTED_WITNESSES_H
#define EXPLAIN_COMMITTED_WITNESSES_H

#include "base/budget.h"
#include "machine/machine.h"
#include "machine/shortest.h"

/* What a parser does: it shifts a token, or reduces a production. */
typedef struct {
  bool is_shift;
  uint32_t id;
} Move;

typedef VECTOR(Move) Moves;

typedef struct {
  Moves moves;    /* up to the shift of the end of the input */
  uint32_t start; /* the state from which they go */
  uint32_t step;  /* the index of the move that is witnessed */
} Witness;

/* What all searches in one machine share. */
typedef struct {
  const Machine *machine;
  Shortest shortest;
  const Cost *to_reach; /* for each state */
} Atlas;

Atlas atlas_new(Arena *arena, const Machine *machine);

typedef struct WitnessSearch WitnessSearch;

WitnessSearch *witness_search_new(Arena *arena, const Atlas *atlas, const Choice *choice, uint32_t step,
                                  Budget *budget);
/* The next, with the shorter ones first as a rule. False where there is none, or the budget is spent. */
bool witness_next(WitnessSearch *search, Witness *witness);

#endif
