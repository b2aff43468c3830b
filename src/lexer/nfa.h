/* Thompson's automaton for a lexicon, over bytes. Some match can be reached from each of its nodes. */
#ifndef LEXER_NFA_H
#define LEXER_NFA_H

#include "grammar/pattern.h"

enum { BYTE_COUNT = 256, MAX_PATTERN_NODES = 200000, MAX_LEXICON_NODES = 4000000 };

/* It has no padding, so that lists of edges can be keys. */
typedef struct {
  uint16_t first, last;
  uint32_t target;
} ByteEdge;

typedef VECTOR(ByteEdge) EdgeVector;

typedef enum {
  NODE_BYTES,    /* takes one of its edges */
  NODE_FORK,     /* goes both ways, on no input; the first has priority */
  NODE_END,      /* goes its first way where the input ends */
  NODE_MATCH,    /* its lexeme has matched */
  NODE_PART_END, /* a CapturePart of its lexeme has matched */
  NODE_DEEP,     /* its lexeme nests further than a finite automaton follows it; this counts as a match */
  NODE_CALL,     /* goes its first way, and on return the other */
  NODE_RETURN,
} NodeKind;

typedef struct {
  NodeKind kind;
  uint32_t lexeme;
  const ByteEdge *edges; /* ascending */
  uint32_t edge_count;
  uint32_t ways[2]; /* either may be NO_ID */
  bool may_finish;  /* it leads to a match on no text */
  bool is_lazy;     /* a fork of a lazy quantifier, in an ordered pattern */
  bool is_greedy;   /* in a lazy pattern, it is in a part that reads as if it took all that it can */
} NfaNode;

/* The nodes of one lexeme are consecutive. */
typedef struct {
  Arena *arena;
  VECTOR(NfaNode) nodes;
  /* Where each mode starts; then, in the order of the lexemes, each part of each pattern with a capture. */
  VECTOR(IdVector) entries;
  size_t size; /* the number of nodes, each counted once for each of its modes */
} Nfa;

/* Builds it from the lexemes that are not `omitted`; that may be NULL. Returns NO_ID, or else the lexeme at
   which it grew too large. */
uint32_t nfa_build(Nfa *nfa, const Lexicon *lexicon, const bool *omitted);
/* Likewise, but a pushdown automaton of the recursive lexemes, which alone has calls. It has an entry for
   each lexeme. */
uint32_t nfa_build_pushdown(Nfa *nfa, const Lexicon *lexicon);

#endif
