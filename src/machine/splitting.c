#include "machine/splitting.h"

#include "base/budget.h"
#include "machine/propagation.h"
#include "machine/thresholds.h"

typedef struct {
  Arena scratch;
  const Lookaheads *merged;
  const Automaton *cores;
  SetPool *sets;
  Budget budget;
  bool *is_kernel; /* for each node */
  const BitSet *
      *relevant; /* for each node: the tokens of its lookahead that tell copies of its state apart */
  IdVector pending;
  bool has_true_conflict; /* which no splitting removes */

  Automaton *split;
  KeyTable copies;
  VECTOR(const BitSet **) kernel_tokens; /* for each copy */
  Propagation propagation;
} Splitter;

/* ---- Which conflicts come from merging ---- */

/* Two nodes of one state that are both to have these tokens. */
typedef struct {
  uint32_t nodes[2];
  const BitSet *tokens;
} NodePair;

typedef struct {
  Arena *arena;
  Splitter *splitter;
  KeyTable known;
  SetVector tried;
  VECTOR(NodePair) pending;
} PairSearch;

static void add_pair(PairSearch *search, uint32_t a, uint32_t b, const BitSet *tokens) {
  SetPool *sets = search->splitter->sets;
  const BitSet *const *lookaheads = search->splitter->merged->tokens;
  NodePair pair = {
      {a, b}, bit_set_intersection(sets, bit_set_intersection(sets, tokens, lookaheads[a]), lookaheads[b])};
  budget_spend(&search->splitter->budget, 1);
  if (!pair.tokens)
    return;
  const uint32_t id = key_table_add(&search->known, pair.nodes, sizeof pair.nodes, NULL);
  if (id == search->tried.count)
    VECTOR_PUSH(search->arena, search->tried, NULL);
  pair.tokens = bit_set_difference(sets, pair.tokens, search->tried.items[id]);
  search->tried.items[id] = bit_set_union(sets, search->tried.items[id], pair.tokens);
  if (pair.tokens)
    VECTOR_PUSH(search->arena, search->pending, pair);
}

/* Goes back inside the state until both are of its kernel, and then both to the same predecessor. */
static void expand_pair(PairSearch *search, NodePair pair) {
  const Graph *sources = &search->splitter->merged->sources;
  const bool side = search->splitter->is_kernel[pair.nodes[0]];
  const uint32_t node = pair.nodes[side], other = pair.nodes[!side];
  for (uint32_t i = 0; i < sources->first[node + 1] - sources->first[node]; i++)
    add_pair(search, sources->successors[sources->first[node] + i],
             search->splitter->is_kernel[node] ? sources->successors[sources->first[other] + i] : other,
             pair.tokens);
}

/* Those of the tokens that no one stack gives to both nodes (Hunt, Szymanski and Ullman). */
static const BitSet *tokens_kept_apart(Splitter *splitter, uint32_t a, uint32_t b, const BitSet *tokens) {
  SetPool *sets = splitter->sets;
  Arena arena = {0};
  PairSearch search = {.arena = &arena, .splitter = splitter, .known = {.arena = &arena}};
  add_pair(&search, a, b, tokens);
  for (uint32_t at = 0; tokens && at < search.pending.count && splitter->budget.left; at++) {
    NodePair pair = search.pending.items[at];
    const BitSet *const *own = splitter->merged->own;
    const BitSet *sure = pair.nodes[0] == pair.nodes[1]
                             ? pair.tokens
                             : bit_set_union(sets, own[pair.nodes[0]], own[pair.nodes[1]]);
    tokens = bit_set_difference(sets, tokens, bit_set_intersection(sets, pair.tokens, sure));
    pair.tokens = bit_set_intersection(sets, pair.tokens, tokens);
    if (pair.tokens)
      expand_pair(&search, pair);
  }
  arena_free(&arena);
  return tokens;
}

static void make_relevant(Splitter *splitter, uint32_t node, const BitSet *tokens) {
  const BitSet *old = splitter->relevant[node];
  splitter->relevant[node] = bit_set_union(
      splitter->sets, old, bit_set_intersection(splitter->sets, tokens, splitter->merged->tokens[node]));
  if (splitter->relevant[node] != old)
    VECTOR_PUSH(&splitter->scratch, splitter->pending, node);
}

static void survey_state(Splitter *splitter, const State *state) {
  const Automaton *cores = splitter->cores;
  const IdVector reductions = state->reductions;
  for (uint32_t i = 0; i < reductions.count; i++) {
    const BitSet *tokens = reduction_tokens(splitter->merged, state, reductions.items[i]);
    for (uint32_t at = 0; !splitter->has_true_conflict && at < state->shift_count; at++)
      splitter->has_true_conflict = bit_set_has(tokens, state->transitions[at].symbol);
  }
  for (uint32_t i = 1; i < reductions.count; i++)
    for (uint32_t j = 0; j < i && budget_spend(&splitter->budget, 1); j++) {
      const BitSet *shared =
          bit_set_intersection(splitter->sets, reduction_tokens(splitter->merged, state, reductions.items[i]),
                               reduction_tokens(splitter->merged, state, reductions.items[j]));
      const uint32_t a = node_of_item(cores, state,
                                      production_end(&cores->bnf->productions.items[reductions.items[i]])),
                     b = node_of_item(cores, state,
                                      production_end(&cores->bnf->productions.items[reductions.items[j]]));
      const BitSet *apart = shared ? tokens_kept_apart(splitter, a, b, shared) : NULL;
      splitter->has_true_conflict |= apart != shared;
      make_relevant(splitter, a, apart);
      make_relevant(splitter, b, apart);
    }
}

/* Returns whether any node is relevant. A token that a node has of its own is not, further back. */
static bool find_relevant(Splitter *splitter) {
  for (uint32_t id = 0; id < splitter->cores->states.count; id++)
    survey_state(splitter, &splitter->cores->states.items[id]);
  const bool is_any = splitter->pending.count > 0;
  while (splitter->pending.count) {
    const uint32_t node = VECTOR_POP(splitter->pending);
    const BitSet *tokens =
        bit_set_difference(splitter->sets, splitter->relevant[node], splitter->merged->own[node]);
    GRAPH_EACH_SUCCESSOR (source, &splitter->merged->sources, node)
      make_relevant(splitter, source, tokens);
  }
  return is_any;
}

/* ---- The copies: canonical LR(1), for the relevant tokens alone ---- */

static uint32_t copy_for(Splitter *splitter, uint32_t core, const BitSet **tokens) {
  const State *state = &splitter->cores->states.items[core];
  const uint32_t id = copy_number(&splitter->copies, state, tokens);
  if (id == splitter->split->states.count) {
    VECTOR_PUSH(splitter->split->arena, splitter->split->states, *state);
    VECTOR_PUSH(&splitter->scratch, splitter->kernel_tokens,
                arena_copy(&splitter->scratch, tokens, state->kernel_count, sizeof *tokens));
  }
  return id;
}

static void expand_copy(Splitter *splitter, uint32_t id, const BitSet **moved) {
  const Automaton *cores = splitter->cores;
  const State *core = &cores->states.items[splitter->split->states.items[id].core];
  propagation_enter(&splitter->propagation, core, splitter->kernel_tokens.items[id]);
  Transition *transitions =
      arena_copy(splitter->split->arena, core->transitions, core->transition_count, sizeof *transitions);
  for (Transition *transition = transitions; transition < transitions + core->transition_count;
       transition++) {
    const State *target = &cores->states.items[transition->target];
    propagation_move(&splitter->propagation, core, target, moved);
    budget_spend(&splitter->budget, target->kernel_count);
    transition->target = copy_for(splitter, transition->target, moved);
  }
  splitter->split->states.items[id].transitions = transitions;
}

/* A grammar that is not LR(1) keeps forks anyway, and its copies can be many times its states. */
static uint64_t most_copies(const Splitter *splitter) {
  return splitter->has_true_conflict ? (uint64_t)thresholds.copies_for_state * splitter->cores->states.count
                                     : UINT64_MAX;
}

static bool is_hopeless(const Splitter *splitter) {
  const Graph *predecessors = &splitter->cores->predecessors;
  return splitter->has_true_conflict &&
         predecessors->first[predecessors->node_count] > thresholds.split_transitions;
}

/* False where they get too many. */
static bool make_copies(Splitter *splitter, Arena *arena) {
  enum { WORK_FOR_COPY = 32 };
  const Bnf *bnf = splitter->cores->bnf;
  const BitSet **moved = ARENA_ARRAY(&splitter->scratch, const BitSet *, bnf->items.count);
  splitter->propagation = propagation_new(&splitter->scratch, splitter->merged, splitter->relevant);
  splitter->split = ARENA_NEW(arena, Automaton);
  *splitter->split = (Automaton){.arena = arena, .bnf = bnf, .sets = splitter->sets};
  for (uint32_t start = 0; start < bnf->roots.count; start++)
    copy_for(splitter, start, moved);
  for (uint32_t id = 0; id < splitter->split->states.count; id++) {
    if (id >= most_copies(splitter) || !budget_spend(&splitter->budget, WORK_FOR_COPY))
      return false;
    expand_copy(splitter, id, moved);
  }
  return true;
}

Automaton *automaton_split(Arena *arena, const Lookaheads *merged) {
  const Automaton *cores = merged->automaton;
  Splitter splitter = {
      .merged = merged, .cores = cores, .sets = cores->sets, .budget = {thresholds.splitting_work}};
  splitter.copies.arena = &splitter.scratch;
  splitter.is_kernel = ARENA_ARRAY(&splitter.scratch, bool, merged->sources.node_count);
  splitter.relevant = ARENA_ARRAY(&splitter.scratch, const BitSet *, merged->sources.node_count);
  for (const State *state = cores->states.items; state < cores->states.items + cores->states.count; state++)
    for (uint32_t i = 0; i < state->kernel_count; i++)
      splitter.is_kernel[state->first_node + i] = true;
  const bool is_split = find_relevant(&splitter) && !is_hopeless(&splitter) && make_copies(&splitter, arena);
  arena_free(&splitter.scratch);
  if (!is_split)
    return NULL;
  automaton_finish(splitter.split);
  return splitter.split;
}
