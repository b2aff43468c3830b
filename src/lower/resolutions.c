#include "lower/resolutions.h"

/* How far behind a fork to look for the rules that are still open at it. */
enum { STATES_PER_EDGE = 64 };

typedef struct {
  Arena scratch;
  const Automaton *automaton;
  const Grammar *grammar;
  ConflictVector *conflicts;
  Graph conflicts_of; /* from each rule to the conflicts that it is in */
  Graph conflicts_in; /* from each nonterminal to its conflicts */
} Blame;

static void raise_to(Conflict *conflict, Resolution resolution) {
  if (resolution > conflict->resolution)
    conflict->resolution = resolution;
}

/* Adds the rules whose markers lie ahead of an edge, in its own frame. */
static void add_open_rules(const Blame *blame, Arena *arena, const Edge *start, IdVector *rules) {
  VECTOR(const Edge *) edges = {0};
  KeyTable states = {.arena = arena};
  VECTOR_PUSH(arena, edges, start);
  for (uint32_t at = 0; at < edges.count; at++) {
    const Edge *edge = edges.items[at];
    if (edge->kind == EDGE_MARK)
      VECTOR_PUSH(arena, *rules, blame->automaton->markers->all.items[edge->operand].rule);
    bool is_new = false;
    if (edge->kind != EDGE_EXIT && states.keys.count < STATES_PER_EDGE)
      key_table_add(&states, &edge->next, sizeof edge->next, &is_new);
    for (uint32_t i = 0; is_new && i < blame->automaton->states[edge->next].edge_count; i++)
      VECTOR_PUSH(arena, edges, &blame->automaton->states[edge->next].edges[i]);
  }
}

typedef struct {
  SymbolId origin;
  const BitSet *tokens, *open_rules;
  SetVector open_on_edge;
} Site;

/* Whether the edges go on with different rules of the conflict. */
static bool is_split(const Blame *blame, const Conflict *conflict, const Site *site) {
  const BitSet *first = NULL;
  for (uint32_t i = 0; i < site->open_on_edge.count; i++) {
    const BitSet *open =
        bit_set_intersection(blame->automaton->sets, conflict->rules, site->open_on_edge.items[i]);
    if (first && open && open != first)
      return true;
    first = first ? first : open;
  }
  return false;
}

/* A conflict is the likeliest cause where the fork splits its rules. Rules that were only spelt out on the
   way to the fork say less than the nonterminal that it is in. */
static uint32_t likeness(const Blame *blame, const Conflict *conflict, const Site *site) {
  return 8U * is_split(blame, conflict, site) + 4U * (conflict->nonterminal == site->origin) +
         2U * bit_set_overlaps(conflict->tokens, site->tokens) +
         bit_set_overlaps(conflict->rules, site->open_rules);
}

static void blame_site(const Blame *blame, Arena *arena, const Site *site, Resolution resolution) {
  IdVector suspects = {0};
  BIT_SET_EACH (rule, site->open_rules)
    GRAPH_EACH_SUCCESSOR (conflict, &blame->conflicts_of, rule)
      VECTOR_PUSH(arena, suspects, conflict);
  GRAPH_EACH_SUCCESSOR (conflict, &blame->conflicts_in,
                        site->origin == NO_ID ? blame->grammar->start : site->origin)
    VECTOR_PUSH(arena, suspects, conflict);
  if (!suspects.count)
    VECTOR_PUSH(arena, suspects, 0);
  const BitSet *distinct = bit_set_from(blame->automaton->sets, suspects.items, suspects.count);
  uint32_t best = 0;
  BIT_SET_EACH (id, distinct) {
    const uint32_t score = likeness(blame, &blame->conflicts->items[id], site);
    best = score > best ? score : best;
  }
  BIT_SET_EACH (id, distinct) {
    Conflict *conflict = &blame->conflicts->items[id];
    if (likeness(blame, conflict, site) != best)
      continue;
    raise_to(conflict, resolution);
    if (resolution == RESOLUTION_FALLBACK)
      conflict->undecided = bit_set_union(blame->automaton->sets, conflict->undecided, site->tokens);
  }
}

/* Tokens that the same edges compete for are one site. */
static void blame_fork(const Blame *blame, const State *state, const BitSet *tokens, Resolution resolution) {
  SetPool *sets = blame->automaton->sets;
  while (tokens) {
    Arena arena = {0};
    const uint32_t token = bit_set_next(tokens, 0);
    Site site = {.origin = state->origin, .tokens = tokens};
    for (uint32_t i = 0; i < state->edge_count; i++) {
      if (!bit_set_has(state->edges[i].tokens, token))
        continue;
      IdVector rules = {0};
      add_open_rules(blame, &arena, &state->edges[i], &rules);
      VECTOR_PUSH(&arena, site.open_on_edge, bit_set_from(sets, rules.items, rules.count));
      site.open_rules = bit_set_union(sets, site.open_rules, VECTOR_LAST(site.open_on_edge));
      site.tokens = bit_set_intersection(sets, site.tokens, state->edges[i].tokens);
    }
    blame_site(blame, &arena, &site, resolution);
    tokens = bit_set_difference(sets, tokens, site.tokens);
    arena_free(&arena);
  }
}

static void credit_declarations(Blame *blame) {
  const Markers *markers = blame->automaton->markers;
  IdVector restricted = {0};
  for (uint32_t i = 0; i < markers->all.count; i++) {
    const Marker *marker = &markers->all.items[i];
    const IdVector restrictions = blame->grammar->rules[marker->rule].restrictions;
    for (uint32_t j = 0; j < restrictions.count; j++)
      VECTOR_PUSH(&blame->scratch, restricted, restrictions.items[j]);
    if (marker->settles_by_precedence || restrictions.count)
      GRAPH_EACH_SUCCESSOR (id, &blame->conflicts_of, marker->rule)
        raise_to(&blame->conflicts->items[id],
                 marker->settles_by_precedence ? RESOLUTION_PRECEDENCE : RESOLUTION_RESTRICTION);
  }
  const BitSet *tokens = bit_set_from(blame->automaton->sets, restricted.items, restricted.count);
  for (uint32_t id = 0; id < blame->conflicts->count; id++) {
    Conflict *conflict = &blame->conflicts->items[id];
    if (conflict->kind == CONFLICT_FIRST_FOLLOW && bit_set_overlaps(conflict->tokens, tokens))
      raise_to(conflict, RESOLUTION_RESTRICTION);
  }
}

static void index_conflicts(Blame *blame) {
  ArcVector of_rule = {0}, in_symbol = {0};
  for (uint32_t id = 0; id < blame->conflicts->count; id++) {
    VECTOR_PUSH(&blame->scratch, in_symbol, (Arc){blame->conflicts->items[id].nonterminal, id});
    BIT_SET_EACH (rule, blame->conflicts->items[id].rules)
      VECTOR_PUSH(&blame->scratch, of_rule, (Arc){rule, id});
  }
  blame->conflicts_of = graph_from_arcs(&blame->scratch, blame->grammar->rule_count, &of_rule);
  blame->conflicts_in = graph_from_arcs(&blame->scratch, blame->grammar->symbol_count, &in_symbol);
}

void resolutions_assign(const Automaton *automaton, const Forks *forks, ConflictVector *conflicts) {
  Blame blame = {
      .automaton = automaton, .grammar = automaton->markers->analysis->grammar, .conflicts = conflicts};
  index_conflicts(&blame);
  credit_declarations(&blame);
  for (uint32_t id = 0; conflicts->count && id < automaton->state_count; id++) {
    blame_fork(&blame, &automaton->states[id], forks->of_state[id].peeking, RESOLUTION_LOOKAHEAD);
    blame_fork(&blame, &automaton->states[id], forks->of_state[id].falling, RESOLUTION_FALLBACK);
  }
  arena_free(&blame.scratch);
}
