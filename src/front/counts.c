/* Counted repetitions, which are written out: see grammar.h. */
#include "front/helpers.h"

/* Of the symbols in all counted repetitions together. */
enum { WRITTEN_OUT_LIMIT = 500000 };

/* The items of one helper's rule, and what stands behind them. */
typedef struct {
  uint32_t before, items;
  bool has_rest;
} Stretch;

static const char *spell_count(Builder *builder, const Element *element, const char *item,
                               const char *separator) {
  return arena_format(builder->arena, "%s*%s%s%s%s", item, count_spelling(builder->scratch, element->count),
                      element->is_lazy ? "?" : "", separator ? " % " : "", separator ? separator : "");
}

static void add_copy(Builder *builder, const Element *element, Place *place, ListRole role) {
  const RuleDraft *rule = builder->rules.items[place->rule];
  if (builder->written_out > WRITTEN_OUT_LIMIT)
    set_position(rule, place->position, builder->invalid, NULL);
  else
    expand_at(builder, element, *place);
  rule->body[place->position++].role = role;
}

/* Returns the place for the rest. A separator stands before each item but the first, and before an x+. */
static Place add_stretch(Builder *builder, SymbolDraft *helper, Stretch stretch) {
  const Element *element = helper->element;
  const bool ends_in_plus = element->count.most == UNBOUNDED;
  const uint32_t separators = element->separator ? stretch.items - !stretch.before + ends_in_plus : 0;
  Place place = {add_rule(builder), 0};
  helper->symbol.form = FORM_COUNTED;
  helper->symbol.is_separated = false;
  begin_rule(builder, place.rule, helper, stretch.items + separators + stretch.has_rest,
             element->word.location);
  if (helper->symbol.kind == SYMBOL_OPTION)
    begin_rule(builder, add_rule(builder), helper, 0, element->word.location);
  for (uint32_t i = 0; i < stretch.items + ends_in_plus; i++) {
    if (element->separator && stretch.before + i)
      add_copy(builder, element->separator, &place, ROLE_SEPARATOR);
    if (i < stretch.items)
      add_copy(builder, element->operand, &place, ROLE_ITEM);
  }
  return place;
}

static const char *first_name(const Builder *builder, SymbolDraftVector helpers, ListRole role) {
  for (uint32_t i = 0; i < helpers.count; i++) {
    const Rule *rule = &builder->rules.items[helpers.items[i]->symbol.rules.items[0]]->rule;
    for (uint32_t at = 0; at < rule->length; at++)
      if (rule->body[at].role == role)
        return builder->symbols.items[rule->body[at].symbol]->symbol.name;
  }
  return NULL;
}

static SymbolDraft *write_out(Builder *builder, const Element *element, Place place) {
  const Count count = element->count;
  const bool ends_in_plus = count.most == UNBOUNDED;
  SymbolDraftVector helpers = {0};
  for (Stretch stretch = {.has_rest = true}; stretch.has_rest; stretch.before += stretch.items) {
    const bool is_required = stretch.before < count.least;
    SymbolDraft *helper = add_helper(builder, is_required ? SYMBOL_GROUP : SYMBOL_OPTION, element, place);
    if (helpers.count)
      set_position(builder->rules.items[place.rule], place.position, helper, NULL);
    VECTOR_PUSH(builder->scratch, helpers, helper);
    stretch.items = is_required ? count.least - ends_in_plus : 1;
    stretch.has_rest = stretch.before + stretch.items < count.most &&
                       (ends_in_plus || builder->written_out <= WRITTEN_OUT_LIMIT);
    place = add_stretch(builder, helper, stretch);
    if (ends_in_plus) {
      set_position(builder->rules.items[place.rule], place.position, expand_plus(builder, element, place),
                   NULL);
      break;
    }
  }
  const char *name = spell_count(builder, element, first_name(builder, helpers, ROLE_ITEM),
                                 first_name(builder, helpers, ROLE_SEPARATOR));
  for (uint32_t i = 0; i < helpers.count; i++)
    name_helper(helpers.items[i], name);
  helpers.items[0]->symbol.count = count;
  return helpers.items[0];
}

SymbolDraft *expand_count(Builder *builder, const Element *element, Place place) {
  if (builder->written_out > WRITTEN_OUT_LIMIT)
    return builder->invalid;
  builder->open_counts++;
  SymbolDraft *helper = write_out(builder, element, place);
  if (!--builder->open_counts && builder->written_out > WRITTEN_OUT_LIMIT)
    report_limit(builder->diagnostics, element->word.location,
                 "written out, the counted repetitions up to this one have more than the limit of %d symbols",
                 WRITTEN_OUT_LIMIT);
  return helper;
}
