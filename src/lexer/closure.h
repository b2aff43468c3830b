/* The ways that an NFA takes on no input: the members of a subset. */
#ifndef LEXER_CLOSURE_H
#define LEXER_CLOSURE_H

#include "lexer/nfa.h"

/* A *way* is twice a node's number, and one more once it has passed a lazy fork. */
enum { PASSED_LAZY = 1 };

static inline uint32_t way_to(uint32_t node, uint32_t from) {
  return node << 1 | (from & PASSED_LAZY);
}

static inline const NfaNode *way_node(const Nfa *nfa, uint32_t way) {
  return &nfa->nodes.items[way >> 1];
}

typedef enum {
  AT_START, /* an empty match is none */
  AT_BYTE,
  AT_END, /* of the input, where only matches are left */
} ClosurePlace;

typedef struct {
  const Nfa *nfa;
  const Lexicon *lexicon;
  /* With no forks, by lexeme. Those of an ordered pattern are in the order of priority; others ascend. */
  IdVector ways;
  IdVector pending;
  uint32_t *visited, *finished; /* the last round that saw each way, and each lexeme's match */
  uint32_t round;
  bool *is_cut_short; /* for each lexeme: it is lazy, and has ended while a greedy part could go on */
  uint64_t steps;
} Closure;

Closure closure_new(const Nfa *nfa, const Lexicon *lexicon);
/* Finds the `ways` that some seeds lead to. Those are by lexeme, and then by priority. */
void closure_find(Closure *closure, IdVector seeds, ClosurePlace place);

#endif
