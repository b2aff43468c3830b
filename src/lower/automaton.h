/* Productions as a pushdown automaton: a state for each nonterminal, and for each place in an alternative. */
#ifndef LOWER_AUTOMATON_H
#define LOWER_AUTOMATON_H

#include "lower/productions.h"

typedef enum { EDGE_SHIFT, EDGE_MARK, EDGE_CALL, EDGE_GO, EDGE_EXIT } EdgeKind;

typedef struct {
  EdgeKind kind;
  uint32_t operand;     /* the token, the marker, or the state called */
  uint32_t next;        /* the state after it, unless it exits */
  const BitSet *tokens; /* those before which it can be taken: its guard is in here */
} Edge;

typedef struct {
  SymbolId origin;
  const Edge *edges;
  uint32_t edge_count;
  bool has_guard;
  const BitSet *first;  /* what it can shift before it exits */
  const BitSet *pass;   /* before what it can exit without a shift */
  const BitSet *follow; /* what can come after its exit */
} State;

typedef struct {
  SetPool *sets;
  const Markers *markers;
  const State *states;
  uint32_t state_count;
  IdVector roots;
} Automaton;

/* Uses up the productions. */
const Automaton *automaton_build(Arena *arena, Productions *productions);

#endif
