#include "machine/forest_bnf.h"

typedef struct {
  Bnf *bnf;
  const Analysis *analysis;
  const Grammar *grammar;
  uint32_t *of_place; /* by place_index */
  uint32_t *entries;  /* for each helper, the beginning that ends just before it */
} Builder;

static uint32_t made_once(const Builder *builder, uint32_t *symbol) {
  if (*symbol == NO_ID)
    *symbol = bnf_add_symbol(builder->bnf, NO_ID, 0);
  return *symbol;
}

/* NO_ID at the start of a user's rule, where there is nothing. */
static uint32_t beginning_at(const Builder *builder, Place place) {
  const bool is_start = !place.position && place.rule < builder->grammar->user_rule_count;
  return is_start ? NO_ID : made_once(builder, &builder->of_place[place_index(builder->analysis, place)]);
}

/* Either symbol may be NO_ID. */
static void add(const Builder *builder, Production production, uint32_t first, uint32_t second) {
  Piece pieces[2];
  Pieces body = {pieces, 0, 2};
  if (first != NO_ID)
    pieces[body.count++] = (Piece){false, first, NO_ID, FIELD_NONE};
  if (second != NO_ID)
    pieces[body.count++] = (Piece){false, second, NO_ID, FIELD_NONE};
  bnf_add_production(builder->bnf, production, &body);
}

static Production plain(uint32_t head) {
  return (Production){.head = head, .marker = NO_ID, .choice = NO_ID};
}

/* Returns false where the rule ends with a repetition that goes round again, and so has no end of its own. */
static bool add_place(const Builder *builder, Place place) {
  const Grammar *grammar = builder->grammar;
  const SymbolId symbol = symbol_at(grammar, place);
  const uint32_t before = beginning_at(builder, place);
  if (symbol_is_helper(grammar, symbol))
    add(builder, plain(made_once(builder, &builder->entries[symbol])), before, NO_ID);
  else
    add(builder, plain(beginning_at(builder, place_after(place))), before, symbol);
  return symbol != grammar->rules[place.rule].head || !symbol_is_helper(grammar, symbol);
}

static void add_rule(const Builder *builder, RuleId id) {
  const Grammar *grammar = builder->grammar;
  const Rule *rule = &grammar->rules[id];
  const bool is_helper = symbol_is_helper(grammar, rule->head);
  if (is_helper)
    add(builder, plain(beginning_at(builder, (Place){id, 0})),
        made_once(builder, &builder->entries[rule->head]), NO_ID);
  for (Place place = {id, 0}; place.position < rule->length; place.position++)
    if (!add_place(builder, place))
      return;
  Production end =
      plain(is_helper ? beginning_at(builder, place_after(grammar->symbols[rule->head].parent)) : rule->head);
  end.forbidden = bit_set_from(builder->analysis->sets, rule->restrictions.items, rule->restrictions.count);
  if (!is_helper)
    end.marker = marker_add(builder->bnf->source->markers, MARKER_REDUCE, id, rule->head);
  add(builder, end, beginning_at(builder, (Place){id, rule->length}), NO_ID);
}

Bnf *forest_bnf(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  const Builder builder = {
      bnf_new(arena, productions_new(arena, analysis->sets, grammar, markers_new(arena, analysis))), analysis,
      grammar, ids_unset(arena, place_count(analysis)), ids_unset(arena, grammar->symbol_count)};
  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    const uint32_t root = bnf_add_symbol(builder.bnf, NO_ID, 0);
    VECTOR_PUSH(arena, builder.bnf->roots, root);
    add(&builder, plain(root), grammar->starts.items[i], TOKEN_END);
  }
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    if (rule_is_useful(analysis, rule))
      add_rule(&builder, rule);
  bnf_finish(builder.bnf);
  return builder.bnf;
}
