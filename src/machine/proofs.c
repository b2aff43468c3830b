#include "machine/proofs.h"

#include "machine/sentential.h"

/* What can happen after a reduction, up to the shift of the token. */
typedef struct {
  Readers readers;
  IdVector steps;
  bool meets_restriction; /* which moving a rule's end could break */
} Sequel;

struct Prover {
  Arena *arena;
  const Lookaheads *lookaheads;
  const Automaton *automaton;
  const Bnf *bnf;
  KeyTable reductions, sequel_keys, claims, corner_keys;
  SetVector targets, corners;
  VECTOR(Sequel) sequels;
  VECTOR(bool) verdicts;
};

Prover *prover_new(Arena *arena, const Lookaheads *lookaheads) {
  Prover *prover = ARENA_NEW(arena, Prover);
  *prover = (Prover){.arena = arena,
                     .lookaheads = lookaheads,
                     .automaton = lookaheads->automaton,
                     .bnf = lookaheads->automaton->bnf};
  prover->reductions.arena = prover->sequel_keys.arena = prover->claims.arena = prover->corner_keys.arena =
      arena;
  return prover;
}

/* The symbol that one always becomes next, as its only use is a rule `outer : symbol`; or NO_ID. */
static uint32_t next_lift(const Bnf *bnf, uint32_t symbol) {
  const IdVector uses = bnf->symbols.items[symbol].uses;
  const Production *only = uses.count == 1 ? production_of_item(bnf, uses.items[0]) : NULL;
  return only && only->length == 1 && !only->forbidden ? only->head : NO_ID;
}

static uint32_t lifted(const Bnf *bnf, uint32_t symbol) {
  for (uint32_t next; (next = next_lift(bnf, symbol)) != NO_ID;)
    symbol = next;
  return symbol;
}

/* ---- The reduction wins ---- */

/* The symbols that can start with this one, itself among them. */
static const BitSet *symbols_above(Prover *prover, uint32_t corner) {
  const Bnf *bnf = prover->bnf;
  const uint32_t id = key_table_add(&prover->corner_keys, &corner, sizeof corner, NULL);
  if (id < prover->corners.count)
    return prover->corners.items[id];
  Arena scratch = {0};
  IdVector found = {0};
  KeyTable known = {.arena = &scratch};
  for (key_table_add(&known, &corner, sizeof corner, NULL); found.count < known.keys.count;) {
    const uint32_t symbol = *(const uint32_t *)known.keys.items[found.count].bytes;
    const IdVector uses = bnf->symbols.items[symbol].uses;
    VECTOR_PUSH(&scratch, found, symbol);
    for (uint32_t i = 0; i < uses.count; i++)
      if (!item_dot(bnf, uses.items[i]))
        key_table_add(&known, &production_of_item(bnf, uses.items[i])->head, sizeof symbol, NULL);
  }
  VECTOR_PUSH(prover->arena, prover->corners,
              bit_set_from(prover->automaton->sets, found.items, found.count));
  arena_free(&scratch);
  return VECTOR_LAST(prover->corners);
}

/* Whether a symbol stands only at the end of rules, and their heads likewise, until it has become `goal`. */
static bool always_ends(const Bnf *bnf, uint32_t symbol, uint32_t goal) {
  Arena scratch = {0};
  KeyTable known = {.arena = &scratch};
  key_table_add(&known, &goal, sizeof goal, NULL);
  key_table_add(&known, &symbol, sizeof symbol, NULL);
  bool holds = true;
  for (uint32_t at = 1; holds && at < known.keys.count; at++) {
    const IdVector uses = bnf->symbols.items[*(const uint32_t *)known.keys.items[at].bytes].uses;
    holds = uses.count > 0;
    for (uint32_t i = 0; holds && i < uses.count; i++) {
      const Production *outer = production_of_item(bnf, uses.items[i]);
      holds = uses.items[i] + 1 == production_end(outer) && !outer->forbidden;
      key_table_add(&known, &outer->head, sizeof outer->head, NULL);
    }
  }
  arena_free(&scratch);
  return holds;
}

/* Whether an item can take a symbol that starts with the last of `reduced` only by that production. */
static bool leads_only_to(const Bnf *bnf, uint32_t item, const Production *reduced, const BitSet *above) {
  const uint32_t last = production_end(reduced) - 1;
  Arena scratch = {0};
  KeyTable items = {.arena = &scratch};
  key_table_add(&items, &item, sizeof item, NULL);
  bool holds = true;
  for (uint32_t at = 0; holds && at < items.keys.count; at++) {
    const uint32_t next = *(const uint32_t *)items.keys.items[at].bytes,
                   symbol = bnf->items.items[next].symbol;
    if (next == last || symbol == NO_ID || !bit_set_has(above, symbol))
      continue;
    holds = symbol != bnf->items.items[last].symbol && (!at || production_of_item(bnf, next)->length == 1);
    const IdVector productions = bnf->symbols.items[symbol].productions;
    for (uint32_t i = 0; holds && i < productions.count; i++) {
      const Production *inner = &bnf->productions.items[productions.items[i]];
      const uint32_t first = production_end(inner) - inner->length;
      key_table_add(&items, &first, sizeof first, NULL);
    }
  }
  arena_free(&scratch);
  return holds;
}

bool reduction_covers_shift(Prover *prover, const Choice *choice, uint32_t production) {
  const Automaton *automaton = prover->automaton;
  const Production *reduced = &prover->bnf->productions.items[production];
  const uint32_t operand = automaton->states.items[choice->state].symbol;
  if (!reduced->length || !always_ends(prover->bnf, reduced->head, operand))
    return false;
  const BitSet *above = symbols_above(prover, operand);
  GRAPH_EACH_SUCCESSOR (id, &automaton->predecessors, choice->state) {
    const State *before = &automaton->states.items[id];
    for (uint32_t i = 0; i < before->kernel_count; i++)
      if (!leads_only_to(prover->bnf, before->kernel[i], reduced, above))
        return false;
  }
  return true;
}

/* ---- The shift wins ---- */

/* The states to which a reduction can lead. */
static const BitSet *targets_of(Prover *prover, uint32_t state, uint32_t production) {
  const Automaton *automaton = prover->automaton;
  const Production *reduced = &prover->bnf->productions.items[production];
  const uint32_t key[] = {state, production}, id = key_table_add(&prover->reductions, key, sizeof key, NULL);
  if (id < prover->targets.count)
    return prover->targets.items[id];
  Arena scratch = {0};
  IdVector states = {0};
  VECTOR_PUSH(&scratch, states, state);
  for (uint32_t left = reduced->length; left; left--) {
    IdVector earlier = {0};
    for (uint32_t i = 0; i < states.count; i++)
      GRAPH_EACH_SUCCESSOR (before, &automaton->predecessors, states.items[i])
        VECTOR_PUSH(&scratch, earlier, before);
    ids_sort_unique(&earlier);
    states = earlier;
  }
  for (uint32_t i = 0; i < states.count; i++)
    states.items[i] = state_after(&automaton->states.items[states.items[i]], reduced->head);
  VECTOR_PUSH(prover->arena, prover->targets, bit_set_from(automaton->sets, states.items, states.count));
  arena_free(&scratch);
  return VECTOR_LAST(prover->targets);
}

static void add_readers(Prover *prover, Sequel *sequel, uint32_t id, SymbolId token) {
  const State *state = &prover->automaton->states.items[id];
  VECTOR_PUSH(prover->arena, sequel->steps, STEP_SHIFT);
  for (uint32_t i = 0; i < state->kernel_count; i++) {
    const uint32_t symbol = prover->bnf->items.items[state->kernel[i]].symbol;
    if (symbol != NO_ID && bit_set_has(prover->bnf->symbols.items[symbol].beginning.first, token))
      VECTOR_PUSH(prover->arena, sequel->readers, (Reader){id, state->kernel[i]});
  }
}

/* Follows the reductions that the token allows. With `stops_at_steps`, only those of EBNF. */
static Sequel walk_sequel(Prover *prover, const BitSet *targets, SymbolId token, bool stops_at_steps) {
  SetPool *sets = prover->automaton->sets;
  Sequel sequel = {0};
  for (const BitSet *seen = targets; targets; seen = bit_set_union(sets, seen, targets)) {
    const BitSet *next = NULL;
    BIT_SET_EACH (id, targets) {
      const State *state = &prover->automaton->states.items[id];
      if (state_after(state, token) != NO_ID)
        add_readers(prover, &sequel, id, token);
      for (uint32_t i = 0; i < state->reductions.count; i++) {
        const uint32_t step = state->reductions.items[i];
        const Production *production = &prover->bnf->productions.items[step];
        if (!bit_set_has(reduction_tokens(prover->lookaheads, state, step), token))
          continue;
        sequel.meets_restriction |= production->forbidden != NULL;
        if (stops_at_steps && production_is_step(prover->bnf, production))
          VECTOR_PUSH(prover->arena, sequel.steps, step);
        else
          next = bit_set_union(sets, next, targets_of(prover, id, step));
      }
    }
    targets = bit_set_difference(sets, next, seen);
  }
  ids_sort_unique(&sequel.steps);
  return sequel;
}

/* Where the targets are one state that can only reduce by one plain production, those of that; or NULL. */
static const BitSet *sole_way_on(Prover *prover, const BitSet *targets, SymbolId token, bool stops_at_steps) {
  uint32_t only = NO_ID;
  BIT_SET_EACH (id, targets) {
    if (only != NO_ID)
      return NULL;
    only = id;
  }
  const State *state = only == NO_ID ? NULL : &prover->automaton->states.items[only];
  if (!state || state->reductions.count != 1 || state_after(state, token) != NO_ID)
    return NULL;
  const uint32_t step = state->reductions.items[0];
  const Production *production = &prover->bnf->productions.items[step];
  const bool goes_on = bit_set_has(reduction_tokens(prover->lookaheads, state, step), token) &&
                       !production->forbidden &&
                       !(stops_at_steps && production_is_step(prover->bnf, production));
  return goes_on ? targets_of(prover, only, step) : NULL;
}

/* All links of a chain of reductions, as at the end of a count, have one sequel. */
static Sequel sequel_of(Prover *prover, const Choice *choice, uint32_t production, bool stops_at_steps) {
  const BitSet *targets = NULL, *next = targets_of(prover, choice->state, production);
  uint32_t id = NO_ID;
  do {
    bool is_new = false;
    targets = next;
    const uint32_t key[] = {bit_set_number(targets), choice->token, stops_at_steps};
    id = key_table_add(&prover->sequel_keys, key, sizeof key, &is_new);
    next = is_new ? sole_way_on(prover, targets, choice->token, stops_at_steps) : NULL;
  } while (next);
  const Sequel sequel = id < prover->sequels.count
                            ? prover->sequels.items[id]
                            : walk_sequel(prover, targets, choice->token, stops_at_steps);
  while (prover->sequels.count < prover->sequel_keys.keys.count)
    VECTOR_PUSH(prover->arena, prover->sequels, sequel);
  return sequel;
}

Readers readers_after(Prover *prover, const Choice *choice, uint32_t production) {
  return sequel_of(prover, choice, production, false).readers;
}

IdVector first_steps(Prover *prover, const Choice *choice, uint32_t production) {
  IdVector itself = {0};
  if (!production_is_step(prover->bnf, &prover->bnf->productions.items[production]))
    return sequel_of(prover, choice, production, true).steps;
  VECTOR_PUSH(prover->arena, itself, production);
  return itself;
}

/* Whether what the head of an item always becomes derives all before its dot, then all behind that of `rest`.
 */
static bool derives(Prover *prover, Reader front, uint32_t rest) {
  const uint32_t key[] = {front.item, rest}, id = key_table_add(&prover->claims, key, sizeof key, NULL);
  if (id == prover->verdicts.count) {
    const uint32_t head = lifted(prover->bnf, production_of_item(prover->bnf, front.item)->head);
    const bool holds = form_reduces_to(prover->automaton, front, rest, head);
    VECTOR_PUSH(prover->arena, prover->verdicts, holds);
  }
  return prover->verdicts.items[id];
}

Coverage shift_covers_reduction(Prover *prover, const Choice *choice, uint32_t production) {
  const Bnf *bnf = prover->bnf;
  const Sequel sequel = sequel_of(prover, choice, production, false);
  const Reader ended = {choice->state, production_end(&bnf->productions.items[production])};
  Coverage coverage = {0};
  if (sequel.meets_restriction || bnf->productions.items[production].forbidden)
    return coverage;
  for (uint32_t i = 0; i < sequel.readers.count; i++) {
    const Reader reader = sequel.readers.items[i];
    if (derives(prover, reader, production_end(production_of_item(bnf, reader.item))) &&
        derives(prover, ended, reader.item))
      coverage.covers_some = true;
    else
      VECTOR_PUSH(prover->arena, coverage.uncovered, reader);
  }
  return coverage;
}
