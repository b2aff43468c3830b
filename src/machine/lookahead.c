#include "machine/lookahead.h"

/* The set of all tokens is the usual operand, and can be large. */
static const BitSet *within(const Productions *productions, const BitSet *a, const BitSet *b) {
  if (a == productions->all_tokens || b == productions->all_tokens)
    return a == productions->all_tokens ? b : a;
  return bit_set_intersection(productions->sets, a, b);
}

static Beginning step_beginning(const Lookahead *lookahead, Step step) {
  const Productions *productions = lookahead->productions;
  switch (step.kind) {
  case STEP_TOKEN:
    return (Beginning){.first = bit_set_of(productions->sets, step.id)};
  case STEP_MARK:
    return (Beginning){.pass = productions->all_tokens};
  case STEP_GUARD:
    return (Beginning){.pass = bit_set_difference(productions->sets, productions->all_tokens,
                                                  productions->guards.items[step.id])};
  case STEP_CALL:
    break;
  }
  return lookahead->beginnings[step.id];
}

Beginning beginning_concatenate(const Productions *productions, Beginning front, Beginning back) {
  if (!front.pass)
    return front;
  return (Beginning){
      bit_set_union(productions->sets, front.first, within(productions, front.pass, back.first)),
      within(productions, front.pass, back.pass)};
}

static Beginning current_beginning(const Lookahead *lookahead, Sequence sequence) {
  const Productions *productions = lookahead->productions;
  Beginning so_far = {.pass = productions->all_tokens};
  for (; sequence != EMPTY_SEQUENCE && so_far.pass; sequence = sequence_tail(productions, sequence))
    so_far = beginning_concatenate(productions, so_far,
                                   step_beginning(lookahead, sequence_head(productions, sequence)));
  return so_far;
}

Beginning sequence_beginning(Lookahead *lookahead, Sequence sequence) {
  const Productions *productions = lookahead->productions;
  while (lookahead->of_sequence.count <= productions->sequences.keys.count)
    VECTOR_PUSH(lookahead->arena, lookahead->of_sequence, NULL);
  const Beginning **known = lookahead->of_sequence.items;
  for (; sequence != EMPTY_SEQUENCE && !known[sequence]; sequence = sequence_tail(productions, sequence))
    VECTOR_PUSH(lookahead->arena, lookahead->path, sequence);
  Beginning rest = {.pass = productions->all_tokens};
  if (sequence != EMPTY_SEQUENCE)
    rest = *known[sequence];
  while (lookahead->path.count) {
    sequence = VECTOR_POP(lookahead->path);
    rest = beginning_concatenate(productions, step_beginning(lookahead, sequence_head(productions, sequence)),
                                 rest);
    known[sequence] = arena_copy(lookahead->arena, &rest, 1, sizeof rest);
  }
  return rest;
}

/* The tokens that can come next where the sequence is left to read, and `follow` can come after it. */
static const BitSet *sequence_lookahead(Lookahead *lookahead, Sequence sequence, const BitSet *follow) {
  const Beginning beginning = sequence_beginning(lookahead, sequence);
  return bit_set_union(lookahead->productions->sets, beginning.first,
                       within(lookahead->productions, beginning.pass, follow));
}

/* A place where a nonterminal is called. */
typedef struct {
  uint32_t caller;
  Sequence rest;
} CallSite;

typedef struct {
  Lookahead *lookahead;
  SetVector parts;
  VECTOR(CallSite) sites;
  Graph sites_of;
} Solver;

/* beginning(A) = the join of beginning(α), over A → α */
static bool update_beginning(void *context, uint32_t nonterminal) {
  Solver *solver = context;
  const Lookahead *lookahead = solver->lookahead;
  SetPool *sets = lookahead->productions->sets;
  const IdVector alternatives = alternatives_of(lookahead->productions, nonterminal);
  Beginning joined = {0};
  solver->parts.count = 0;
  for (uint32_t i = 0; i < alternatives.count; i++) {
    const Beginning one = current_beginning(lookahead, alternatives.items[i]);
    VECTOR_PUSH(lookahead->arena, solver->parts, one.first);
    joined.pass = bit_set_union(sets, joined.pass, one.pass);
  }
  joined.first = bit_set_union_all(sets, solver->parts.items, solver->parts.count);
  const Beginning old = lookahead->beginnings[nonterminal];
  lookahead->beginnings[nonterminal] = joined;
  return old.first != joined.first || old.pass != joined.pass;
}

/* follow(B) = the union of first(β) ∪ (pass(β) ∩ follow(A)), over A → α B β */
static bool update_follow(void *context, uint32_t nonterminal) {
  Solver *solver = context;
  Lookahead *lookahead = solver->lookahead;
  solver->parts.count = 0;
  GRAPH_EACH_SUCCESSOR (id, &solver->sites_of, nonterminal) {
    const CallSite site = solver->sites.items[id];
    VECTOR_PUSH(lookahead->arena, solver->parts,
                sequence_lookahead(lookahead, site.rest, lookahead->follow[site.caller]));
  }
  const BitSet *old = lookahead->follow[nonterminal];
  lookahead->follow[nonterminal] =
      bit_set_union_all(lookahead->productions->sets, solver->parts.items, solver->parts.count);
  return old != lookahead->follow[nonterminal];
}

static void find_calls(Solver *solver, Arena *scratch) {
  Lookahead *lookahead = solver->lookahead;
  const Productions *productions = lookahead->productions;
  ArcVector calls = {0}, sites_of = {0};
  for (uint32_t at = 0; at < lookahead->reachable.count; at++) {
    const uint32_t caller = lookahead->reachable.items[at];
    const IdVector alternatives = alternatives_of(productions, caller);
    for (uint32_t i = 0; i < alternatives.count; i++)
      SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
        const uint32_t callee = sequence_callee(productions, rest);
        if (callee == NO_ID)
          continue;
        VECTOR_PUSH(scratch, calls, (Arc){caller, callee});
        VECTOR_PUSH(scratch, sites_of, (Arc){callee, solver->sites.count});
        VECTOR_PUSH(scratch, solver->sites, (CallSite){caller, sequence_tail(productions, rest)});
      }
  }
  lookahead->calls = graph_from_arcs(lookahead->arena, productions->nonterminals.count, &calls);
  solver->sites_of = graph_from_arcs(scratch, productions->nonterminals.count, &sites_of);
}

static Graph follow_dependencies(const Solver *solver, Arena *scratch) {
  ArcVector arcs = {0};
  for (uint32_t callee = 0; callee < solver->sites_of.node_count; callee++)
    GRAPH_EACH_SUCCESSOR (id, &solver->sites_of, callee)
      if (sequence_beginning(solver->lookahead, solver->sites.items[id].rest).pass)
        VECTOR_PUSH(scratch, arcs, (Arc){callee, solver->sites.items[id].caller});
  return graph_from_arcs(scratch, solver->sites_of.node_count, &arcs);
}

Lookahead *lookahead_new(Arena *arena, Productions *productions) {
  const uint32_t count = productions->nonterminals.count;
  Lookahead *lookahead = ARENA_NEW(arena, Lookahead);
  *lookahead = (Lookahead){.arena = arena,
                           .productions = productions,
                           .reachable = productions_reachable(arena, productions),
                           .beginnings = ARENA_ARRAY(arena, Beginning, count),
                           .follow = ARENA_ARRAY(arena, const BitSet *, count)};
  Arena scratch = {0};
  Solver solver = {.lookahead = lookahead};
  find_calls(&solver, &scratch);
  graph_settle(&lookahead->calls, update_beginning, &solver);
  const Graph dependencies = follow_dependencies(&solver, &scratch);
  graph_settle(&dependencies, update_follow, &solver);
  arena_free(&scratch);
  return lookahead;
}
