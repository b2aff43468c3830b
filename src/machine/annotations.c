#include "machine/annotations.h"

typedef struct {
  uint32_t state, index;
} Pending;

typedef struct {
  Arena *arena, scratch;
  const Lookaheads *lookaheads;
  const Automaton *automaton;
  Budget *budget;
  AnnotationVector *of_state;
  const BitSet **relevant;
  KeyTable known, traced;
  SetVector origins; /* for each node and token that has been traced */
  VECTOR(Pending) pending;
  Annotation draft;
  IdVector key, nodes, items;
  uint32_t *last_trace; /* for each node, 1 + the number of the last trace that met it */
} Annotator;

/* ---- Winners: the index of a contribution, STEP_SHIFT, STEP_ERROR, or NO_ID for none ---- */

static bool puts_shift_out(Contribution contribution) {
  return contribution.fortune == GRAMC_ASSOCIATE_LEFT || contribution.fortune == GRAMC_ASSOCIATE_NEVER;
}

static bool has_token(const Annotation *annotation, const BitSet *items, const BitSet *const *kernel) {
  BIT_SET_EACH (item, kernel ? items : NULL)
    if (bit_set_has(kernel[item], annotation->token))
      return true;
  return false;
}

/* As in choice_commit. The contribution `also` counts as made, and `kernel` may be NULL. */
static uint32_t winner_of(const Annotation *annotation, const BitSet *const *kernel, uint32_t also) {
  uint32_t first = NO_ID;
  for (uint32_t i = 0; i < annotation->contributions.count; i++) {
    const Contribution contribution = annotation->contributions.items[i];
    if (i != also && contribution.items && !has_token(annotation, contribution.items, kernel))
      continue;
    first = first == NO_ID ? i : first;
    if (!annotation->has_shift || puts_shift_out(contribution))
      return contribution.fortune == GRAMC_ASSOCIATE_NEVER ? STEP_ERROR : first;
  }
  return annotation->has_shift ? STEP_SHIFT : NO_ID;
}

bool annotation_allows(const Annotation *annotation, const BitSet *const *a, const BitSet *const *b) {
  const uint32_t of_a = winner_of(annotation, a, NO_ID);
  const uint32_t of_b = of_a == NO_ID ? NO_ID : winner_of(annotation, b, NO_ID);
  return of_b == NO_ID || of_a == of_b;
}

/* Two sets of contributions with one winner have it together too, so it is enough to try each alone. */
static bool depends_on_kernel(const Annotation *annotation) {
  const uint32_t sure = winner_of(annotation, NULL, NO_ID);
  for (uint32_t i = 0; i < annotation->contributions.count; i++)
    if (winner_of(annotation, NULL, i) != sure)
      return true;
  return false;
}

/* ---- From each choice back to the states that lead to it ---- */

static void make_relevant(const Annotator *annotator, uint32_t node, SymbolId token) {
  SetPool *sets = annotator->automaton->sets;
  if (!bit_set_has(annotator->relevant[node], token))
    annotator->relevant[node] = bit_set_union(sets, annotator->relevant[node], bit_set_of(sets, token));
}

static void meet_node(Annotator *annotator, uint32_t node, SymbolId token) {
  const uint32_t trace = annotator->origins.count + 1;
  if (annotator->last_trace[node] != trace && bit_set_has(annotator->lookaheads->tokens[node], token))
    VECTOR_PUSH(&annotator->scratch, annotator->nodes, node);
  annotator->last_trace[node] = trace;
}

/* The items of the kernel that give a node a token which it has; NULL where its state does so itself. */
static const BitSet *trace_token(Annotator *annotator, const State *state, uint32_t first, SymbolId token) {
  const Lookaheads *lookaheads = annotator->lookaheads;
  bool is_own = false;
  annotator->nodes.count = annotator->items.count = 0;
  meet_node(annotator, first, token);
  for (uint32_t at = 0; at < annotator->nodes.count && !is_own; at++) {
    const uint32_t node = annotator->nodes.items[at];
    if (node < state->first_node + state->kernel_count) {
      VECTOR_PUSH(&annotator->scratch, annotator->items, node - state->first_node);
      continue;
    }
    make_relevant(annotator, node, token);
    is_own = bit_set_has(lookaheads->own[node], token);
    GRAPH_EACH_SUCCESSOR (source, &lookaheads->sources, node)
      meet_node(annotator, source, token);
  }
  return is_own ? NULL
                : bit_set_from(annotator->automaton->sets, annotator->items.items, annotator->items.count);
}

static const BitSet *origins_of(Annotator *annotator, const State *state, uint32_t node) {
  const uint32_t key[] = {node, annotator->draft.token};
  const uint32_t id = key_table_add(&annotator->traced, key, sizeof key, NULL);
  if (id == annotator->origins.count) {
    const BitSet *items = trace_token(annotator, state, node, annotator->draft.token);
    VECTOR_PUSH(&annotator->scratch, annotator->origins, items);
  }
  return annotator->origins.items[id];
}

/* Nothing counts behind a contribution that always decides. */
static void add_contribution(Annotator *annotator, Contribution contribution) {
  Annotation *draft = &annotator->draft;
  const Contribution *last = draft->contributions.count ? &VECTOR_LAST(draft->contributions) : NULL;
  if (!last || last->items || (draft->has_shift && !puts_shift_out(*last)))
    VECTOR_PUSH(&annotator->scratch, draft->contributions, contribution);
}

static void begin_draft(Annotator *annotator, SymbolId token, bool has_shift) {
  annotator->draft.token = token;
  annotator->draft.has_shift = has_shift;
  annotator->draft.contributions.count = 0;
}

static bool draft_is_new(Annotator *annotator, uint32_t state) {
  const Annotation *draft = &annotator->draft;
  IdVector *key = &annotator->key;
  bool is_new = false;
  key->count = 0;
  VECTOR_PUSH(&annotator->scratch, *key, state);
  VECTOR_PUSH(&annotator->scratch, *key, 2 * draft->token + draft->has_shift);
  for (uint32_t i = 0; i < draft->contributions.count; i++) {
    VECTOR_PUSH(&annotator->scratch, *key, draft->contributions.items[i].fortune);
    VECTOR_PUSH(&annotator->scratch, *key, bit_set_number(draft->contributions.items[i].items));
  }
  key_table_add(&annotator->known, key->items, key->count * sizeof *key->items, &is_new);
  return is_new;
}

static void keep_draft(Annotator *annotator, uint32_t state) {
  enum { WORK_FOR_KEEPING = 8 };
  Annotation kept = annotator->draft;
  const uint32_t count = kept.contributions.count;
  budget_spend(annotator->budget, 1 + count);
  if (!depends_on_kernel(&kept) || !draft_is_new(annotator, state))
    return;
  budget_spend(annotator->budget, (uint64_t)WORK_FOR_KEEPING * (1 + count));
  kept.contributions.items =
      arena_copy(annotator->arena, kept.contributions.items, count, sizeof(Contribution));
  for (uint32_t i = 0; i < count; i++)
    BIT_SET_EACH (item, kept.contributions.items[i].items)
      make_relevant(annotator, annotator->automaton->states.items[state].first_node + item, kept.token);
  VECTOR_PUSH(&annotator->scratch, annotator->pending, (Pending){state, annotator->of_state[state].count});
  VECTOR_PUSH(annotator->arena, annotator->of_state[state], kept);
}

/* Bison's IELR takes a rule that only equals a %precedence token for a winner, and so splits more. */
static gramc_associativity fortune_for_splitting(const Grammar *grammar, const Choice *choice,
                                                 const Contender *contender) {
  const bool is_ranked = contender->precedence.level && grammar->symbols[choice->token].precedence.level;
  return grammar->yacc && is_ranked && choice_has_shift(choice) &&
                 contender->fortune == GRAMC_ASSOCIATE_UNDECIDED
             ? GRAMC_ASSOCIATE_LEFT
             : contender->fortune;
}

static void annotate_choice(Annotator *annotator, const Choice *choice, const Contenders *contenders) {
  const Automaton *automaton = annotator->automaton;
  const State *state = &automaton->states.items[choice->state];
  begin_draft(annotator, choice->token, choice_has_shift(choice));
  for (uint32_t i = 0; i < contenders->count; i++) {
    const Contender *contender = &contenders->items[i];
    const uint32_t item = production_end(&automaton->bnf->productions.items[contender->production]);
    if (contender->fortune != GRAMC_ASSOCIATE_RIGHT)
      add_contribution(annotator,
                       (Contribution){fortune_for_splitting(automaton->bnf->grammar, choice, contender),
                                      origins_of(annotator, state, node_of_item(automaton, state, item))});
  }
  keep_draft(annotator, choice->state);
}

/* Adds a contribution of a state's as its predecessor sees it, unless that never makes it. */
static void add_earlier(Annotator *annotator, const State *state, const State *before, Contribution later) {
  const Automaton *automaton = annotator->automaton;
  const BitSet *items = NULL;
  bool is_always = !later.items;
  BIT_SET_EACH (item, later.items) {
    const uint32_t node = node_of_item(automaton, before, state->kernel[item] - 1);
    if (!bit_set_has(annotator->lookaheads->tokens[node], annotator->draft.token))
      continue;
    const BitSet *origins = origins_of(annotator, before, node);
    is_always |= !origins;
    items = bit_set_union(automaton->sets, items, origins);
  }
  if (is_always || items)
    add_contribution(annotator, (Contribution){later.fortune, is_always ? NULL : items});
}

static void annotate_predecessors(Annotator *annotator, Pending pending) {
  const State *states = annotator->automaton->states.items;
  const Annotation later = annotator->of_state[pending.state].items[pending.index];
  GRAPH_EACH_SUCCESSOR (before, &annotator->automaton->predecessors, pending.state) {
    begin_draft(annotator, later.token, later.has_shift);
    for (uint32_t i = 0; i < later.contributions.count; i++)
      add_earlier(annotator, &states[pending.state], &states[before], later.contributions.items[i]);
    keep_draft(annotator, before);
  }
}

Annotations annotations_find(Arena *arena, const Lookaheads *lookaheads, const Choices *choices,
                             const Contenders *contenders, Budget *budget) {
  const uint32_t node_count = lookaheads->sources.node_count;
  Annotator annotator = {.arena = arena,
                         .lookaheads = lookaheads,
                         .automaton = lookaheads->automaton,
                         .budget = budget,
                         .of_state =
                             ARENA_ARRAY(arena, AnnotationVector, lookaheads->automaton->states.count),
                         .relevant = ARENA_ARRAY(arena, const BitSet *, node_count)};
  annotator.known.arena = annotator.traced.arena = &annotator.scratch;
  annotator.last_trace = ARENA_ARRAY(&annotator.scratch, uint32_t, node_count);
  for (uint32_t i = 0; i < choices->count; i++)
    if (choices->items[i].steps.count > 1)
      annotate_choice(&annotator, &choices->items[i], &contenders[i]);
  while (annotator.pending.count && budget->left)
    annotate_predecessors(&annotator, VECTOR_POP(annotator.pending));
  arena_free(&annotator.scratch);
  return (Annotations){annotator.of_state, annotator.relevant};
}
