#include "lexer/closure.h"

Closure closure_new(const Nfa *nfa, const Lexicon *lexicon) {
  return (Closure){.nfa = nfa,
                   .lexicon = lexicon,
                   .visited = ARENA_ARRAY(nfa->arena, uint32_t, 2 * (size_t)nfa->nodes.count),
                   .finished = ARENA_ARRAY(nfa->arena, uint32_t, lexicon->lexemes.count),
                   .is_cut_short = ARENA_ARRAY(nfa->arena, bool, lexicon->lexemes.count)};
}

static void follow(Closure *closure, uint32_t node, uint32_t from) {
  if (node != NO_ID)
    VECTOR_PUSH(closure->nfa->arena, closure->pending, way_to(node, from));
}

/* Behind a match, the ways that have passed a lazy fork are dropped. */
static void arrive(Closure *closure, uint32_t way, ClosurePlace place) {
  const NfaNode *node = way_node(closure->nfa, way);
  const bool has_matched = closure->finished[node->lexeme] == closure->round;
  if (node->kind == NODE_MATCH) {
    closure->finished[node->lexeme] = closure->round;
    if (!has_matched && place != AT_START)
      VECTOR_PUSH(closure->nfa->arena, closure->ways, way & ~(uint32_t)PASSED_LAZY);
  } else if ((place != AT_END || node->kind == NODE_DEEP) && !(has_matched && way & PASSED_LAZY)) {
    VECTOR_PUSH(closure->nfa->arena, closure->ways, way);
  }
}

/* Depth first, which is by priority. */
static void pass_forks(Closure *closure, uint32_t seed, ClosurePlace place) {
  VECTOR_PUSH(closure->nfa->arena, closure->pending, seed);
  while (closure->pending.count) {
    const uint32_t way = VECTOR_POP(closure->pending);
    const NfaNode *node = way_node(closure->nfa, way);
    /* An earlier way to the node that is not lazy does all that this one could. */
    if (closure->visited[way] == closure->round ||
        closure->visited[way & ~(uint32_t)PASSED_LAZY] == closure->round)
      continue;
    closure->visited[way] = closure->round;
    closure->steps++;
    if (node->kind == NODE_FORK || (node->kind == NODE_END && place == AT_END)) {
      follow(closure, node->ways[1], way | node->is_lazy);
      follow(closure, node->ways[0], way | node->is_lazy);
    } else {
      arrive(closure, way, place);
    }
  }
}

/* A lazy pattern that is not ordered reads no further once it has matched. */
static void cut_short(Closure *closure, uint32_t first) {
  uint32_t kept = first;
  for (uint32_t i = first; i < closure->ways.count; i++) {
    const NfaNode *node = way_node(closure->nfa, closure->ways.items[i]);
    if (node->kind == NODE_MATCH)
      closure->ways.items[kept++] = closure->ways.items[i];
    else
      closure->is_cut_short[node->lexeme] |= node->is_greedy;
  }
  closure->ways.count = kept;
}

/* Once a lexeme is too deep, its other ways tell nothing. */
static void keep_only_deep(Closure *closure, uint32_t first) {
  for (uint32_t i = first; i < closure->ways.count; i++)
    if (way_node(closure->nfa, closure->ways.items[i])->kind == NODE_DEEP) {
      closure->ways.items[first] = closure->ways.items[i] & ~(uint32_t)PASSED_LAZY;
      closure->ways.count = first + 1;
    }
}

/* Gives the ways of one lexeme, from `first` on, the form in which equal ones look alike. */
static void settle_lexeme(Closure *closure, uint32_t lexeme, uint32_t first) {
  const Pattern *pattern = closure->lexicon->lexemes.items[lexeme].pattern;
  if (pattern && pattern->is_recursive)
    keep_only_deep(closure, first);
  else if (pattern && pattern->is_lazy && closure->finished[lexeme] == closure->round)
    cut_short(closure, first);
  else if (closure->ways.count - first > 1 && !(pattern && pattern->is_ordered))
    ids_sort(closure->ways.items + first, closure->ways.count - first);
}

void closure_find(Closure *closure, IdVector seeds, ClosurePlace place) {
  closure->round++;
  closure->ways.count = 0;
  for (uint32_t i = 0; i < seeds.count;) {
    const uint32_t lexeme = way_node(closure->nfa, seeds.items[i])->lexeme, first = closure->ways.count;
    for (; i < seeds.count && way_node(closure->nfa, seeds.items[i])->lexeme == lexeme; i++)
      pass_forks(closure, seeds.items[i], place);
    settle_lexeme(closure, lexeme, first);
  }
}
