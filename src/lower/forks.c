/* Lookahead decides where no three tokens can follow two of the edges. The search for such tokens runs the
   automaton on a stack of which it knows only the top: below that, any caller may be there. */
#include "lower/forks.h"

#include "runtime/machine.h"

/* Work is counted in configurations visited. A fork that needs more is left to Earley. */
enum { FORK_WORK = 4000, BASIC_WORK = 8 * FORK_WORK, WORK_FOR_A_RULE = 300, MOST_WORK = 1500000 };
/* Looking at this many edges counts as one visit. */
enum { EDGES_FOR_ONE = 8 };
/* A stack is the number of its top frame, from 1. */
enum { UNKNOWN_STACK = 0 };

typedef struct {
  uint32_t edge; /* the one of the fork from which it came */
  uint32_t state, stack;
  uint32_t has_exited; /* from `state`, to a caller that the stack does not show */
} Configuration;

typedef VECTOR(Configuration) Configurations;

typedef struct {
  uint32_t state, below;
} Frame;

typedef struct {
  const Automaton *automaton;
  Graph predecessors; /* from a state to those whose edges lead to it */
  Graph returns;      /* from a state to those that its calls come back to */
  int64_t total_left, work_left;
  Arena scratch;
  KeyTable frames;
} Search;

/* One token's worth of running. */
typedef struct {
  Search *search;
  uint32_t token;
  KeyTable visited;
  Configurations shifted;
} Advance;

static const Frame *frame_of(const Search *search, uint32_t stack) {
  return search->frames.keys.items[stack - 1].bytes;
}

static void visit(Advance *advance, Configuration configuration) {
  key_table_add(&advance->visited, &configuration, sizeof configuration, NULL);
}

/* Each token can push a frame once. More often, and the call is left-recursive: its stacks have no end. */
static bool is_endless(const Search *search, Frame frame) {
  unsigned count = 0;
  for (uint32_t stack = frame.below; stack != UNKNOWN_STACK; stack = frame_of(search, stack)->below)
    count += frame_of(search, stack)->state == frame.state;
  return count >= GRAMC_MOST_LOOKAHEAD;
}

static bool spend(Search *search, int64_t work) {
  search->work_left -= work;
  search->total_left -= work;
  return search->work_left > 0;
}

static void take_edge(Advance *advance, Configuration from, const Edge *edge) {
  Search *search = advance->search;
  Configuration to = {from.edge, edge->next, from.stack, false};
  if (!bit_set_has(edge->tokens, advance->token))
    return;
  if (edge->kind == EDGE_SHIFT) {
    VECTOR_PUSH(&search->scratch, advance->shifted, to);
    return;
  }
  if (edge->kind == EDGE_CALL) {
    const Frame frame = {edge->next, from.stack};
    if (is_endless(search, frame))
      search->work_left = 0;
    to.state = edge->operand;
    to.stack = key_table_add(&search->frames, &frame, sizeof frame, NULL) + 1;
  } else if (edge->kind == EDGE_EXIT && from.stack == UNKNOWN_STACK) {
    to.state = from.state;
    to.has_exited = true;
  } else if (edge->kind == EDGE_EXIT) {
    to.state = frame_of(search, from.stack)->state;
    to.stack = frame_of(search, from.stack)->below;
  }
  visit(advance, to);
}

static void expand(Advance *advance, Configuration from) {
  Search *search = advance->search;
  const State *state = &search->automaton->states[from.state];
  if (!from.has_exited) {
    for (uint32_t i = 0; i < state->edge_count; i++)
      take_edge(advance, from, &state->edges[i]);
    spend(search, state->edge_count / EDGES_FOR_ONE);
  } else if (bit_set_has(state->follow, advance->token)) {
    GRAPH_EACH_SUCCESSOR (earlier, &search->predecessors, from.state)
      visit(advance, (Configuration){from.edge, earlier, UNKNOWN_STACK, true});
    GRAPH_EACH_SUCCESSOR (after_call, &search->returns, from.state)
      visit(advance, (Configuration){from.edge, after_call, UNKNOWN_STACK, false});
  }
}

static Configurations run(Advance *advance) {
  for (uint32_t at = 0; at < advance->visited.keys.count && spend(advance->search, 1); at++)
    expand(advance, *(const Configuration *)advance->visited.keys.items[at].bytes);
  return advance->shifted;
}

static const BitSet *next_tokens(const Search *search, Configuration configuration) {
  SetPool *sets = search->automaton->sets;
  const State *state = &search->automaton->states[configuration.state];
  const BitSet *tokens = state->first, *pass = state->pass;
  for (uint32_t stack = configuration.stack; pass && stack != UNKNOWN_STACK;
       stack = frame_of(search, stack)->below) {
    state = &search->automaton->states[frame_of(search, stack)->state];
    tokens = bit_set_union(sets, tokens, bit_set_intersection(sets, pass, state->first));
    pass = bit_set_intersection(sets, pass, state->pass);
  }
  return bit_set_union(sets, tokens, bit_set_intersection(sets, pass, state->follow));
}

/* Whether a token after the `depth` that led to these configurations tells their edges apart. */
static bool is_decided(Search *search, const Configurations *ways, uint32_t edge_count, unsigned depth) {
  SetPool *sets = search->automaton->sets;
  const BitSet **of_edge = ARENA_ARRAY(&search->scratch, const BitSet *, edge_count);
  for (uint32_t i = 0; i < ways->count; i++)
    of_edge[ways->items[i].edge] =
        bit_set_union(sets, of_edge[ways->items[i].edge], next_tokens(search, ways->items[i]));
  const BitSet *contested = bit_set_repeated(sets, of_edge, edge_count);
  if (search->work_left <= 0 || (contested && depth + 1 == GRAMC_MOST_LOOKAHEAD) ||
      bit_set_has(contested, TOKEN_END))
    return false;
  BIT_SET_EACH (token, contested) {
    Advance advance = {search, token, {.arena = &search->scratch}, {0}};
    for (uint32_t i = 0; i < ways->count; i++)
      visit(&advance, ways->items[i]);
    spend(search, edge_count / EDGES_FOR_ONE);
    const Configurations next = run(&advance);
    if (!is_decided(search, &next, edge_count, depth + 1))
      return false;
  }
  return true;
}

static bool lookahead_decides(Search *search, uint32_t state_id, uint32_t token) {
  if (token == TOKEN_END || search->total_left <= 0)
    return false;
  const State *state = &search->automaton->states[state_id];
  search->work_left = FORK_WORK;
  spend(search, state->edge_count / EDGES_FOR_ONE);
  search->frames = (KeyTable){.arena = &search->scratch};
  Advance advance = {search, token, {.arena = &search->scratch}, {0}};
  for (uint32_t i = 0; i < state->edge_count; i++)
    take_edge(&advance, (Configuration){i, state_id, UNKNOWN_STACK, false}, &state->edges[i]);
  const Configurations ways = run(&advance);
  const bool decides = is_decided(search, &ways, state->edge_count, 1);
  arena_free(&search->scratch);
  return decides;
}

static void link_states(Arena *arena, Search *search) {
  const Automaton *automaton = search->automaton;
  ArcVector predecessors = {0}, returns = {0};
  for (uint32_t id = 0; id < automaton->state_count; id++)
    for (uint32_t i = 0; i < automaton->states[id].edge_count; i++) {
      const Edge *edge = &automaton->states[id].edges[i];
      if (edge->kind != EDGE_EXIT)
        VECTOR_PUSH(arena, predecessors, (Arc){edge->next, id});
      if (edge->kind == EDGE_CALL)
        VECTOR_PUSH(arena, returns, (Arc){edge->operand, edge->next});
    }
  search->predecessors = graph_from_arcs(arena, automaton->state_count, &predecessors);
  search->returns = graph_from_arcs(arena, automaton->state_count, &returns);
}

static Fork fork_at(Arena *arena, Search *search, uint32_t id) {
  SetPool *sets = search->automaton->sets;
  const State *state = &search->automaton->states[id];
  const BitSet **of_edge = ARENA_ARRAY(arena, const BitSet *, state->edge_count);
  for (uint32_t i = 0; i < state->edge_count; i++)
    of_edge[i] = state->edges[i].tokens;
  const BitSet *contested = bit_set_repeated(sets, of_edge, state->edge_count);
  IdVector peeking = {0};
  BIT_SET_EACH (token, contested)
    if (lookahead_decides(search, id, token))
      VECTOR_PUSH(arena, peeking, token);
  const BitSet *decided = bit_set_from(sets, peeking.items, peeking.count);
  return (Fork){decided, bit_set_difference(sets, contested, decided)};
}

Forks forks_find(Arena *arena, const Automaton *automaton, bool may_peek) {
  Arena scratch = {0};
  const int64_t work =
      BASIC_WORK + (int64_t)WORK_FOR_A_RULE * automaton->markers->analysis->grammar->rule_count;
  Search search = {.automaton = automaton};
  if (may_peek)
    search.total_left = work < MOST_WORK ? work : MOST_WORK;
  link_states(&scratch, &search);
  Fork *of_state = ARENA_ARRAY(arena, Fork, automaton->state_count);
  Forks forks = {.of_state = of_state};
  for (uint32_t id = 0; id < automaton->state_count; id++) {
    if (automaton->states[id].edge_count > 1)
      of_state[id] = fork_at(&scratch, &search, id);
    forks.has_peeking |= of_state[id].peeking != NULL;
    forks.has_falling |= of_state[id].falling != NULL;
  }
  arena_free(&scratch);
  return forks;
}
