/* Two steps of a cell are two items, of two parses that have read the same symbols. Going back over those,
   and up from the start of a rule to the items that predict it, the two come to one nonterminal, of which
   they took different rules. That is a conflict of the LL(1) table. */
#include "machine/resolutions.h"

#include "machine/thresholds.h"

typedef struct {
  uint32_t state, items[2];
} ItemPair;

typedef struct {
  Arena scratch;
  const Automaton *automaton;
  const Bnf *bnf;
  const Shapes *shapes;
  const ConflictVector *conflicts;
  Graph conflicts_in; /* from each symbol as written */
  Graph stand_ins;    /* from a helper to those whose place it takes */
  KeyTable traced;
  VECTOR(IdVector) culprits; /* for each pair that has been traced */
  IdVector blamed;           /* for the choice in hand */
  KeyTable open_choices;     /* the conflicts to blame for each choice that falls back */
  uint64_t work;             /* pairs of items met */
} Tracer;

/* One search. */
typedef struct {
  Tracer *tracer;
  KeyTable pairs;
  IdVector found;
} Trace;

static bool has_budget(const Tracer *tracer) {
  return tracer->work < thresholds.blaming_work;
}

/* Adds a symbol's conflicts that hold both rules; NO_ID stands for any rule. */
static void add_conflicts(Trace *trace, SymbolId symbol, RuleId a, RuleId b) {
  Tracer *tracer = trace->tracer;
  const Grammar *grammar = tracer->bnf->grammar;
  /* The choice of `x+` is that of the `x*` in it. */
  if (grammar->symbols[symbol].kind == SYMBOL_PLUS)
    symbol = first_rule_of(grammar, symbol)->body[1].symbol;
  GRAPH_EACH_SUCCESSOR (id, &tracer->conflicts_in, symbol) {
    const BitSet *rules = tracer->conflicts->items[id].rules;
    if ((a == NO_ID || bit_set_has(rules, a)) && (b == NO_ID || bit_set_has(rules, b)))
      VECTOR_PUSH(&tracer->scratch, trace->found, id);
  }
}

static RuleId same_rule_of(const Grammar *grammar, RuleId rule, SymbolId twin) {
  if (rule == NO_ID)
    return NO_ID;
  const IdVector rules = grammar->symbols[grammar->rules[rule].head].rules,
                 others = grammar->symbols[twin].rules;
  return rules.count == others.count ? others.items[ids_count_below(rules.items, rules.count, rule)] : NO_ID;
}

static void part_at_rules(Trace *trace, const Production *a, const Production *b) {
  const Grammar *grammar = trace->tracer->bnf->grammar;
  const SymbolId origin = trace->tracer->bnf->symbols.items[a->head].origin;
  add_conflicts(trace, origin, a->choice, b->choice);
  GRAPH_EACH_SUCCESSOR (twin, &trace->tracer->stand_ins, origin)
    add_conflicts(trace, twin, same_rule_of(grammar, a->choice, twin),
                  same_rule_of(grammar, b->choice, twin));
}

/* One parse is done with a symbol, and the other goes round its left recursion once more. A nonterminal with
   just one rule has no conflict, but one further round the cycle has. */
static void part_at_recursion(Trace *trace, SymbolId symbol, RuleId rule) {
  const Analysis *analysis = trace->tracer->bnf->source->markers->analysis;
  const Grammar *grammar = analysis->grammar;
  const uint32_t before = trace->found.count;
  add_conflicts(trace, symbol, rule, NO_ID);
  while (trace->found.count == before && grammar->symbols[symbol].rules.count == 1) {
    const RuleId only = grammar->symbols[symbol].rules.items[0];
    const uint32_t corner = rule_recursive_corner(analysis, only);
    if (corner == NO_ID)
      return;
    symbol = grammar->rules[only].body[corner].symbol;
    GRAPH_EACH_SUCCESSOR (id, &trace->tracer->conflicts_in, symbol)
      if (trace->tracer->conflicts->items[id].kind == CONFLICT_LEFT_RECURSION)
        VECTOR_PUSH(&trace->tracer->scratch, trace->found, id);
  }
}

static void add_pair(Trace *trace, uint32_t state, uint32_t a, uint32_t b) {
  const ItemPair pair = {state, {a < b ? a : b, a < b ? b : a}};
  trace->tracer->work++;
  if (a != b)
    key_table_add(&trace->pairs, &pair, sizeof pair, NULL);
}

/* Pairs an item with each one of the state that has a symbol behind its dot. */
static void add_pairs_before(Trace *trace, uint32_t state, uint32_t symbol, uint32_t other) {
  const Automaton *automaton = trace->tracer->automaton;
  const uint32_t target = state_after(&automaton->states.items[state], symbol);
  for (uint32_t i = 0; target != NO_ID && i < automaton->states.items[target].kernel_count; i++)
    add_pair(trace, state, automaton->states.items[target].kernel[i] - 1, other);
}

static void expand_pair(Trace *trace, ItemPair pair) {
  const Bnf *bnf = trace->tracer->bnf;
  const Production *productions[] = {production_of_item(bnf, pair.items[0]),
                                     production_of_item(bnf, pair.items[1])};
  const bool starts[] = {!item_dot(bnf, pair.items[0]), !item_dot(bnf, pair.items[1])};
  if (starts[0] && starts[1] && productions[0]->head == productions[1]->head) {
    part_at_rules(trace, productions[0], productions[1]);
    return;
  }
  for (int side = 0; side < 2; side++) {
    const Item *other = &bnf->items.items[pair.items[!side]];
    if (starts[side] && other->symbol == productions[side]->head)
      part_at_recursion(trace, other->written, productions[side]->choice);
    else if (starts[side])
      add_pairs_before(trace, pair.state, productions[side]->head, pair.items[!side]);
  }
  if (!starts[0] && !starts[1])
    GRAPH_EACH_SUCCESSOR (state, &trace->tracer->automaton->predecessors, pair.state)
      add_pair(trace, state, pair.items[0] - 1, pair.items[1] - 1);
}

/* The conflicts at which the parses of two items can have parted last. */
static IdVector culprits_of(Tracer *tracer, ItemPair first) {
  /* Against a rule that has begun, all the rules of a nonterminal that have not fare alike. */
  const Bnf *bnf = tracer->bnf;
  ItemPair key = first;
  if (!item_dot(bnf, first.items[0]) && item_dot(bnf, first.items[1]))
    key.items[0] = bnf->items.count + production_of_item(bnf, first.items[0])->head;
  tracer->work++;
  const uint32_t id = key_table_add(&tracer->traced, &key, sizeof key, NULL);
  if (id < tracer->culprits.count)
    return tracer->culprits.items[id];
  Arena arena = {0};
  Trace trace = {tracer, {.arena = &arena}, {0}};
  add_pair(&trace, first.state, first.items[0], first.items[1]);
  for (uint32_t at = 0; at < trace.pairs.keys.count && !trace.found.count && has_budget(tracer);)
    for (const uint32_t end = trace.pairs.keys.count; at < end && has_budget(tracer); at++)
      expand_pair(&trace, *(const ItemPair *)trace.pairs.keys.items[at].bytes);
  ids_sort_unique(&trace.found);
  VECTOR_PUSH(&tracer->scratch, tracer->culprits, trace.found);
  arena_free(&arena);
  return trace.found;
}

/* Adds the conflicts that are to blame for two steps, of which the second is a reduction. */
static void trace_steps(Tracer *tracer, const Choice *choice, uint32_t first, uint32_t second) {
  const State *states = tracer->automaton->states.items;
  const Production *productions = tracer->bnf->productions.items;
  const State *shifted =
      first == STEP_SHIFT ? &states[state_after(&states[choice->state], choice->token)] : NULL;
  for (uint32_t i = 0; i < (shifted ? shifted->kernel_count : 1) && has_budget(tracer); i++) {
    const uint32_t item = shifted ? shifted->kernel[i] - 1 : production_end(&productions[first]);
    const IdVector culprits =
        culprits_of(tracer, (ItemPair){choice->state, {item, production_end(&productions[second])}});
    for (uint32_t j = 0; j < culprits.count; j++)
      VECTOR_PUSH(&tracer->scratch, tracer->blamed, culprits.items[j]);
  }
}

/* Where a cycle or an opened rule has blurred the rules as written, or the budget is spent, the choice is
   laid to the nearest conflict: one of the reduced symbol, or else the first. */
static void blame_nearest(Tracer *tracer, uint32_t step) {
  const SymbolId origin = tracer->bnf->symbols.items[tracer->bnf->productions.items[step].head].origin;
  const Graph *in = &tracer->conflicts_in;
  if (!tracer->blamed.count)
    VECTOR_PUSH(&tracer->scratch, tracer->blamed,
                in->first[origin] < in->first[origin + 1] ? in->successors[in->first[origin]] : 0);
}

static void tell_blamed(Tracer *tracer, SymbolId token, Resolution resolution, bool needs_earley) {
  SetPool *sets = tracer->automaton->sets;
  ids_sort_unique(&tracer->blamed);
  for (uint32_t i = 0; i < tracer->blamed.count; i++) {
    Conflict *conflict = &tracer->conflicts->items[tracer->blamed.items[i]];
    conflict->resolution = resolution > conflict->resolution ? resolution : conflict->resolution;
    conflict->needs_earley |= needs_earley;
    if (resolution_is_open(resolution))
      conflict->undecided = bit_set_union(sets, conflict->undecided, bit_set_of(sets, token));
    if (resolution == RESOLUTION_LOOKAHEAD || needs_earley)
      conflict->late_tokens = bit_set_union(sets, conflict->late_tokens, bit_set_of(sets, token));
  }
  if (resolution == RESOLUTION_FALLBACK)
    key_table_add(&tracer->open_choices, tracer->blamed.items, tracer->blamed.count * sizeof(uint32_t), NULL);
  tracer->blamed.count = 0;
}

static void trace_defeats(Tracer *tracer, const Choice *choice) {
  static const Resolution of_cause[] = {[BY_RESTRICTION] = RESOLUTION_RESTRICTION,
                                        [BY_PRECEDENCE] = RESOLUTION_PRECEDENCE,
                                        [BY_DEFAULT] = RESOLUTION_FALLBACK,
                                        [BY_COMMITMENT] = RESOLUTION_COMMIT};
  for (uint32_t i = 0; i < choice->defeats.count; i++) {
    const Defeat defeat = choice->defeats.items[i];
    const bool is_shift = defeat.loser == STEP_SHIFT;
    const uint32_t reduction = is_shift ? defeat.winner : defeat.loser;
    trace_steps(tracer, choice, is_shift ? defeat.loser : defeat.winner, reduction);
    if (defeat.cause >= BY_DEFAULT)
      blame_nearest(tracer, reduction);
    tell_blamed(tracer, choice->token, of_cause[defeat.cause], false);
  }
}

/* Steps that are next to each other come first: they part soonest. */
static void trace_fork(Tracer *tracer, const Choice *choice) {
  const bool needs_earley = choice->need == NEEDS_EARLEY;
  for (uint32_t gap = 1; gap < choice->steps.count && has_budget(tracer); gap++)
    for (uint32_t i = gap; i < choice->steps.count; i++)
      trace_steps(tracer, choice, choice->steps.items[i - gap], choice->steps.items[i]);
  blame_nearest(tracer, choice->steps.items[1]);
  tell_blamed(tracer, choice->token, needs_earley ? RESOLUTION_FALLBACK : RESOLUTION_LOOKAHEAD, needs_earley);
}

/* Several conflicts can leave one choice, which the user is told of once. Of those, the conflict that leaves
   the most choices speaks for it, unless one of them speaks already. */
static void find_echoes(Tracer *tracer) {
  Conflict *conflicts = tracer->conflicts->items;
  const KeyTable *choices = &tracer->open_choices;
  uint32_t *counts = ARENA_ARRAY(&tracer->scratch, uint32_t, tracer->conflicts->count);
  for (uint32_t at = 0; at < choices->keys.count; at++) {
    const uint32_t *ids = choices->keys.items[at].bytes;
    for (uint32_t i = 0; i < choices->keys.items[at].size / sizeof *ids; i++) {
      counts[ids[i]]++;
      conflicts[ids[i]].is_echo = true;
    }
  }
  for (uint32_t at = 0; at < choices->keys.count; at++) {
    const uint32_t *ids = choices->keys.items[at].bytes;
    uint32_t best = ids[0];
    for (uint32_t i = 1; i < choices->keys.items[at].size / sizeof *ids && conflicts[best].is_echo; i++)
      if (!conflicts[ids[i]].is_echo || counts[ids[i]] > counts[best])
        best = ids[i];
    conflicts[best].is_echo = false;
  }
}

/* EBNF that is ambiguous in an operator's rule makes the left recursion so too, which is one fault. The piece
   of EBNF speaks for both, unless only the recursion needs Earley. */
static void find_echoes_of_ebnf(Tracer *tracer) {
  const Grammar *grammar = tracer->bnf->grammar;
  Conflict *first = tracer->conflicts->items, *end = first + tracer->conflicts->count;
  Conflict **inside = ARENA_ARRAY(&tracer->scratch, Conflict *, grammar->rule_count);
  for (Conflict *piece = first; piece < end; piece++)
    if (conflict_is_counted(piece) && symbol_is_helper(grammar, piece->nonterminal))
      inside[helper_owner(grammar, piece->nonterminal)] = piece;
  for (Conflict *outer = first; outer < end; outer++)
    BIT_SET_EACH (rule, outer->kind == CONFLICT_LEFT_RECURSION ? outer->rules : NULL)
      if (inside[rule] && conflict_is_counted(inside[rule]) && conflict_is_counted(outer))
        (outer->needs_earley > inside[rule]->needs_earley ? inside[rule] : outer)->is_echo = true;
}

static Graph stand_ins_of(Tracer *tracer) {
  const Shapes *shapes = tracer->shapes;
  const Productions *productions = shapes->productions;
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < productions->nonterminals.count; id++) {
    const SymbolId origin = productions->nonterminals.items[id].origin;
    if (shapes->twins[id] != id && shapes_stage(shapes, origin) != STAGE_CLOSED)
      VECTOR_PUSH(&tracer->scratch, arcs,
                  (Arc){productions->nonterminals.items[shapes->twins[id]].origin, origin});
  }
  return graph_from_arcs(&tracer->scratch, productions->grammar->symbol_count, &arcs);
}

void resolutions_assign(const Automaton *automaton, const Shapes *shapes, const Choices *choices,
                        const ConflictVector *conflicts) {
  Tracer tracer = {.automaton = automaton, .bnf = automaton->bnf, .shapes = shapes, .conflicts = conflicts};
  tracer.traced.arena = tracer.open_choices.arena = &tracer.scratch;
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < conflicts->count; id++) {
    Conflict *conflict = &conflicts->items[id];
    *conflict = (Conflict){conflict->nonterminal, conflict->rules, conflict->tokens, .kind = conflict->kind};
    VECTOR_PUSH(&tracer.scratch, arcs, (Arc){conflict->nonterminal, id});
  }
  tracer.conflicts_in = graph_from_arcs(&tracer.scratch, automaton->bnf->grammar->symbol_count, &arcs);
  tracer.stand_ins = stand_ins_of(&tracer);
  for (uint32_t i = 0; conflicts->count && i < choices->count; i++)
    trace_defeats(&tracer, &choices->items[i]);
  for (uint32_t i = 0; conflicts->count && i < choices->count; i++)
    if (choices->items[i].need >= NEEDS_TOKENS)
      trace_fork(&tracer, &choices->items[i]);
  find_echoes(&tracer);
  if (conflicts->count)
    find_echoes_of_ebnf(&tracer);
  arena_free(&tracer.scratch);
}
