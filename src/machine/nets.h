/* An alternative as an automaton, with the pieces of EBNF that it opens spliced in. */
#ifndef MACHINE_NETS_H
#define MACHINE_NETS_H

#include "machine/shapes.h"

typedef enum {
  NODE_STEP,   /* a symbol, a guard, or a marker that can wait for the next reduction */
  NODE_BRANCH, /* a spliced nonterminal: it has an arc for each alternative */
  NODE_SUBSET, /* it has an arc for each of the paths that have been merged; see subsets.h */
  NODE_CUT,    /* a marker that cannot wait, so all before it is reduced */
  NODE_END
} NodeKind;

typedef struct {
  NodeKind kind;
  Sequence rest;    /* what is left to read, from the node's own step on */
  uint32_t slots;   /* that the alternative has filled before it */
  uint32_t entries; /* how many arcs lead to it */
} Node;

/* Node 0 is the start. */
typedef struct {
  VECTOR(Node) nodes;
  Graph arcs;
  bool defers; /* some marker that waits moves values */
  bool has_loop;
} Net;

/* `origin` is the symbol whose alternative this is, and `stage` that of its rule. */
Net net_build(Arena *arena, const Shapes *shapes, Sequence body, SymbolId origin, Stage stage);

/* The alternatives of a nonterminal at a stage, with a repetition rolled or not. */
IdVector shaped_alternatives(Arena *arena, const Shapes *shapes, uint32_t nonterminal, Stage stage);

/* Whether a marker in the middle of an alternative makes a nonterminal of its operands. */
bool marker_wraps(const Markers *markers, const Marker *marker, Stage stage);

#endif
