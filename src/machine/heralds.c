/* Two parses that share a stack pass different markers in front of a symbol on it only if one of them comes
   to that symbol through an item with markers, and the other does not. */
#include "machine/heralds.h"

typedef struct {
  Arena scratch;
  const Bnf *bnf;
  bool *is_opaque;    /* for each symbol: it, or one that it starts with, need not start with a shift */
  bool *needs_herald; /* for each item */
  uint32_t herald_count;
  uint32_t walk, *met_in; /* the one in hand; for each symbol, the last that met it */
  IdVector pending;
} Survey;

static const Item *first_item_of(const Bnf *bnf, uint32_t production) {
  return &bnf->items.items[bnf->productions.items[production].first_item];
}

static bool update_opaque(void *context, uint32_t symbol) {
  const Survey *survey = context;
  const IdVector productions = survey->bnf->symbols.items[symbol].productions;
  for (uint32_t i = 0; i < productions.count && !survey->is_opaque[symbol]; i++) {
    const Item *first = first_item_of(survey->bnf, productions.items[i]);
    if (first->marks.count || first->symbol == NO_ID || survey->is_opaque[first->symbol])
      return survey->is_opaque[symbol] = true;
  }
  return false;
}

static bool is_before_opaque(const Survey *survey, const Item *item) {
  return item->symbol != NO_ID && survey->is_opaque[item->symbol];
}

/* Meets the opaque symbols that an item predicts other than through `avoided`. Tells whether the walk before
   this one has met any of them. */
static bool walk_from(Survey *survey, const Item *start, const Item *avoided) {
  const Bnf *bnf = survey->bnf;
  bool meets_earlier = false;
  VECTOR_PUSH(&survey->scratch, survey->pending, (uint32_t)(start - bnf->items.items));
  while (survey->pending.count) {
    const Item *item = &bnf->items.items[VECTOR_POP(survey->pending)];
    if (item == avoided || !is_before_opaque(survey, item) || survey->met_in[item->symbol] == survey->walk)
      continue;
    meets_earlier |= survey->met_in[item->symbol] == survey->walk - 1;
    survey->met_in[item->symbol] = survey->walk;
    const IdVector productions = bnf->symbols.items[item->symbol].productions;
    for (uint32_t i = 0; i < productions.count; i++)
      VECTOR_PUSH(&survey->scratch, survey->pending, bnf->productions.items[productions.items[i]].first_item);
  }
  return meets_earlier;
}

/* Whether the state has a way round the item to some opaque symbol that the item predicts. */
static bool can_be_bypassed(Survey *survey, const State *state, const Item *item) {
  survey->walk++;
  for (uint32_t i = 0; i < state->kernel_count; i++)
    walk_from(survey, &survey->bnf->items.items[state->kernel[i]], item);
  survey->walk++;
  return walk_from(survey, item, NULL);
}

/* Recovery looks for a state that shifts `error` at once, so nothing may have to be reduced before it. */
static void survey_item(Survey *survey, const State *state, uint32_t id) {
  const Item *item = &survey->bnf->items.items[id];
  if (survey->needs_herald[id] || !item->marks.count || !is_before_opaque(survey, item) ||
      bit_set_has(survey->bnf->symbols.items[item->symbol].beginning.first, TOKEN_ERROR))
    return;
  survey->needs_herald[id] = can_be_bypassed(survey, state, item);
  survey->herald_count += survey->needs_herald[id];
}

static void survey_state(Survey *survey, const State *state) {
  const Bnf *bnf = survey->bnf;
  for (uint32_t i = 0; i < state->kernel_count; i++)
    survey_item(survey, state, state->kernel[i]);
  for (uint32_t at = state->shift_count; at < state->transition_count; at++) {
    const IdVector productions = bnf->symbols.items[state->transitions[at].symbol].productions;
    for (uint32_t i = 0; i < productions.count; i++)
      survey_item(survey, state, bnf->productions.items[productions.items[i]].first_item);
  }
}

static Piece add_herald(Bnf *bnf, SymbolId origin) {
  const uint32_t herald = bnf_add_symbol(bnf, origin, 0);
  bnf_add_production(bnf, (Production){.head = herald, .marker = NO_ID, .choice = NO_ID}, &(Pieces){0});
  return (Piece){false, herald, origin, FIELD_NONE};
}

static void add_heralded(Survey *survey, Bnf *bnf, Production production) {
  Pieces body = {0};
  for (uint32_t at = production.first_item; at <= production_end(&production); at++) {
    const Item *item = &survey->bnf->items.items[at];
    if (survey->needs_herald[at]) {
      const Piece herald = add_herald(bnf, bnf->symbols.items[production.head].origin);
      VECTOR_PUSH(&survey->scratch, body, herald);
    }
    pieces_add_marks(&survey->scratch, &body, item, &production);
    if (item->symbol != NO_ID)
      VECTOR_PUSH(&survey->scratch, body, (Piece){false, item->symbol, item->written, item->field});
  }
  bnf_add_production(bnf, production, &body);
}

static const Bnf *heralded(Arena *arena, Survey *survey) {
  Bnf *bnf = bnf_with_symbols_of(arena, survey->bnf);
  for (uint32_t i = 0; i < survey->bnf->productions.count; i++)
    add_heralded(survey, bnf, survey->bnf->productions.items[i]);
  bnf_finish(bnf);
  return bnf;
}

const Bnf *bnf_with_heralds(Arena *arena, const Automaton *automaton) {
  const Bnf *bnf = automaton->bnf;
  Survey survey = {.bnf = bnf};
  survey.is_opaque = ARENA_ARRAY(&survey.scratch, bool, bnf->symbols.count);
  survey.needs_herald = ARENA_ARRAY(&survey.scratch, bool, bnf->items.count);
  survey.met_in = ids_unset(&survey.scratch, bnf->symbols.count);
  const Graph uses = bnf_uses(&survey.scratch, bnf);
  graph_settle(&uses, update_opaque, &survey);
  for (uint32_t id = 0; id < automaton->states.count; id++)
    if (automaton->states.items[id].core == id)
      survey_state(&survey, &automaton->states.items[id]);
  if (survey.herald_count)
    bnf = heralded(arena, &survey);
  arena_free(&survey.scratch);
  return bnf;
}

/* The variants that break a cycle count as one symbol. */
static const uint32_t *find_corner_cycles(Arena *arena, const Bnf *bnf) {
  ArcVector arcs = {0};
  for (uint32_t i = 0; i < bnf->productions.count; i++)
    if (bnf->productions.items[i].length)
      VECTOR_PUSH(arena, arcs, (Arc){bnf->productions.items[i].head, first_item_of(bnf, i)->symbol});
  for (uint32_t symbol = 0; symbol < bnf->symbols.count; symbol++)
    if (bnf->symbols.items[symbol].is_variant) {
      const uint32_t original = bnf->symbols.count + bnf->symbols.items[symbol].origin;
      VECTOR_PUSH(arena, arcs, (Arc){symbol, original});
      VECTOR_PUSH(arena, arcs, (Arc){original, symbol});
    }
  const Graph corners = graph_from_arcs(arena, bnf->symbols.count + bnf->grammar->symbol_count, &arcs);
  return graph_components(arena, &corners).of_node;
}

const Bnf *bnf_with_heralds_in_cycles(Arena *arena, const Bnf *bnf) {
  Survey survey = {.bnf = bnf};
  const uint32_t *cycle_of = find_corner_cycles(&survey.scratch, bnf);
  survey.needs_herald = ARENA_ARRAY(&survey.scratch, bool, bnf->items.count);
  for (uint32_t i = 0; i < bnf->productions.count; i++) {
    const Production *production = &bnf->productions.items[i];
    const Item *first = first_item_of(bnf, i);
    survey.needs_herald[production->first_item] =
        production->length && first->marks.count && cycle_of[first->symbol] == cycle_of[production->head];
    survey.herald_count += survey.needs_herald[production->first_item];
  }
  if (survey.herald_count)
    bnf = heralded(arena, &survey);
  arena_free(&survey.scratch);
  return bnf;
}
