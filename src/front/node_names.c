/* What a grammar says about its trees: fields, labels, %inline and %collapse. */
#include "front/builder.h"

typedef struct {
  Builder *builder;
  KeyTable fields, labels;
  const Word **around; /* for each helper, the nearest [name] on it or around it */
} Namer;

/* Stands for the name of a separator that has none. */
static const Word no_name;

void set_node_use(Builder *builder, const Declaration *declaration, Word word, Word tag) {
  const char *directive = declaration->directive->name;
  const NodeUse use = declaration->directive->kind == DIRECTIVE_INLINE ? NODE_INLINED : NODE_COLLAPSED;
  SymbolDraft *symbol = resolve_symbol(builder, word);
  if (symbol->is_undefined)
    return;
  if (tag.kind != WORD_NONE)
    report_error(builder->diagnostics, word.location, "%s gives no type to a symbol; use %%type", directive);
  else if (symbol->symbol.kind == SYMBOL_TOKEN)
    report_error(builder->diagnostics, word.location, "%s is a token, but %s takes nonterminals",
                 quoted_name(builder, symbol), directive);
  else if (symbol->symbol.node_use != NODE_KEPT && symbol->symbol.node_use != use)
    report_error(builder->diagnostics, word.location, "%s cannot have both %%inline and %%collapse",
                 quoted_name(builder, symbol));
  symbol->symbol.node_use = use;
  builder->grammar->hides_nodes = true;
}

static uint32_t number_name(Builder *builder, KeyTable *known, NameVector *names, Word name) {
  const uint32_t first = names->count - known->keys.count;
  const uint32_t id = first + key_table_add(known, name.text, name.length, NULL);
  if (id == names->count)
    VECTOR_PUSH(builder->arena, *names, word_string(builder, name));
  return id;
}

static const Symbol *head_of(const Builder *builder, RuleId rule) {
  return &builder->symbols.items[builder->rules.items[rule]->rule.head]->symbol;
}

static const Word *name_at(const Namer *namer, Place place) {
  const RuleDraft *rule = namer->builder->rules.items[place.rule];
  const Element *element = rule->elements[place.position];
  const Symbol *head = head_of(namer->builder, place.rule);
  if (element && element->label)
    return element->label;
  const bool separates = (symbol_is_separated_tail(head) && !place.position) ||
                         rule->body[place.position].role == ROLE_SEPARATOR;
  return separates ? &no_name : namer->around[rule->rule.head];
}

static FieldId field_for(Namer *namer, const Word *name, const Rule *rule) {
  Builder *builder = namer->builder;
  if (name == &no_name)
    return head_of(builder, rule->owner)->node_use == NODE_INLINED ? FIELD_SEPARATOR : FIELD_NONE;
  return name ? number_name(builder, &namer->fields, &builder->grammar->fields, *name) : FIELD_NONE;
}

static void name_children(Namer *namer, RuleId id) {
  const Builder *builder = namer->builder;
  const RuleDraft *rule = builder->rules.items[id];
  for (Place place = {id, 0}; place.position < rule->rule.length; place.position++) {
    Occurrence *child = &rule->body[place.position];
    const SymbolDraft *symbol = builder->symbols.items[child->symbol];
    if (!symbol->element)
      child->field = field_for(namer, name_at(namer, place), &rule->rule);
    else if (symbol->symbol.parent.rule == id && symbol->symbol.parent.position == place.position)
      namer->around[child->symbol] = name_at(namer, place);
  }
}

static bool has_one_child(const Builder *builder, const Rule *rule) {
  const SymbolDraft *first = rule->length == 1 ? builder->symbols.items[rule->body[0].symbol] : NULL;
  return first && !first->element && first->symbol.node_use != NODE_INLINED;
}

/* The root is always a node. */
static void check_label_shows(Builder *builder, const RuleDraft *rule) {
  const SymbolDraft *head = builder->symbols.items[rule->rule.head];
  const NodeUse use = head->symbol.node_use;
  if (head->symbol.is_start)
    return;
  if (use == NODE_INLINED || (use == NODE_COLLAPSED && has_one_child(builder, &rule->rule)))
    report_warning(builder->diagnostics, WARNING_NOTATION, rule->label->location,
                   "no node has this label, since %s is under %s", quoted_name(builder, head),
                   use == NODE_INLINED ? "%inline" : "%collapse and this alternative has one child");
}

/* A helper's rules have later ids than the rule in which it stands. */
void name_nodes(Builder *builder) {
  Grammar *grammar = builder->grammar;
  Namer namer = {builder,
                 {.arena = builder->scratch},
                 {.arena = builder->scratch},
                 ARENA_ARRAY(builder->scratch, const Word *, builder->symbols.count)};
  while (grammar->fields.count < FIRST_FIELD)
    VECTOR_PUSH(builder->arena, grammar->fields, NULL);
  VECTOR_PUSH(builder->arena, grammar->labels, NULL);
  for (RuleId id = 0; id < builder->rules.count; id++) {
    RuleDraft *rule = builder->rules.items[id];
    name_children(&namer, id);
    if (!rule->label)
      continue;
    rule->rule.label = number_name(builder, &namer.labels, &grammar->labels, *rule->label);
    check_label_shows(builder, rule);
  }
}
