/* Turns alternatives into rules, with a helper nonterminal for each EBNF construct and mid-rule action. */
#include "base/text.h"
#include "front/helpers.h"

#include <string.h>

static SymbolDraft *expand_element(Builder *builder, const Element *element, Place place);

RuleId add_rule(Builder *builder) {
  VECTOR_PUSH(builder->scratch, builder->rules, ARENA_NEW(builder->scratch, RuleDraft));
  return builder->rules.count - 1;
}

RuleDraft *begin_rule(Builder *builder, RuleId id, SymbolDraft *head, uint32_t length, Location location) {
  RuleDraft *draft = builder->rules.items[id];
  Occurrence *body = ARENA_ARRAY(builder->arena, Occurrence, length);
  const RuleId owner = head->element ? builder->rules.items[head->symbol.parent.rule]->rule.owner : id;
  draft->rule =
      (Rule){.head = head->id, .body = body, .length = length, .owner = owner, .location = location};
  draft->body = body;
  builder->written_out += builder->open_counts ? length : 0;
  draft->elements = ARENA_ARRAY(builder->scratch, const Element *, length);
  VECTOR_PUSH(builder->arena, head->symbol.rules, id);
  return draft;
}

void set_position(const RuleDraft *draft, uint32_t position, const SymbolDraft *symbol,
                  const Element *element) {
  draft->elements[position] = element;
  draft->body[position] = (Occurrence){
      .symbol = symbol->id, .location = element ? element->word.location : symbol->symbol.location};
}

SymbolDraft *add_helper(Builder *builder, SymbolKind kind, const Element *element, Place parent) {
  SymbolDraft *helper = ARENA_NEW(builder->scratch, SymbolDraft);
  helper->symbol = (Symbol){.kind = kind,
                            .location = element->word.location,
                            .is_separated = element->separator != NULL,
                            .is_lazy = element->is_lazy,
                            .parent = parent};
  helper->id = builder->symbols.count;
  helper->element = element;
  VECTOR_PUSH(builder->scratch, builder->symbols, helper);
  return helper;
}

void name_helper(SymbolDraft *helper, const char *name) {
  helper->symbol.name = helper->symbol.display = name;
}

/* Its references are resolved for one place. */
static const Element *copy_action(Builder *builder, const Element *action) {
  Element *copy = arena_copy(builder->scratch, action, 1, sizeof *action);
  Code *code = copy->word.code = arena_copy(builder->arena, action->word.code, 1, sizeof *code);
  code->references.capacity = code->references.count;
  if (code->references.count)
    code->references.items =
        arena_copy(builder->arena, code->references.items, code->references.count, sizeof(Reference));
  builder->written_out += action->word.length;
  return copy;
}

static void set_action(Builder *builder, RuleDraft *draft, const Element *action) {
  if (builder->open_counts)
    action = copy_action(builder, action);
  draft->action = action;
  draft->rule.action = action->word.code;
}

static void read_associativity(Builder *builder, Word side, Rule *rule) {
  rule->groups_right = word_is(side, "right");
  if (!rule->groups_right && !word_is(side, "left"))
    report_error(builder->diagnostics, side.location, "%%assoc is left or right");
  else if (!builder->grammar->is_ordered)
    report_error(builder->diagnostics, side.location,
                 "%%assoc needs %%ordered; without that, use %%left or %%right");
  else if (rule->length < 2 || rule->body[0].symbol != rule->head ||
           rule->body[rule->length - 1].symbol != rule->head)
    report_error(builder->diagnostics, side.location,
                 "%%assoc is for an alternative that starts and ends with its own nonterminal");
}

static void read_annotation(Builder *builder, const Element *annotation, RuleDraft *draft) {
  Rule *rule = &draft->rule;
  if (annotation->kind == ELEMENT_LABEL) {
    draft->label = &annotation->word;
  } else if (annotation->kind == ELEMENT_ASSOCIATIVITY) {
    read_associativity(builder, annotation->word, rule);
  } else if (annotation->kind == ELEMENT_RESTRICTION && annotation->classes.count) {
    const IdVector tokens = builder->classes[annotation->classes.items[0]].tokens;
    for (uint32_t i = 0; i < tokens.count; i++)
      VECTOR_PUSH(builder->arena, rule->restrictions, tokens.items[i]);
  } else if (annotation->kind == ELEMENT_RESTRICTION) {
    VECTOR_PUSH(builder->arena, rule->restrictions, annotation->symbol->id);
  } else if (annotation->kind == ELEMENT_PRECEDENCE) {
    rule->precedence = annotation->symbol->symbol.precedence;
    rule->precedence_token = annotation->symbol->id;
    rule->operator_group = 0;
    if (!rule->precedence.level && !annotation->symbol->is_undefined && !builder->yacc)
      report_warning(builder->diagnostics, WARNING_UNUSED_PRECEDENCE, annotation->word.location,
                     "%s has no precedence; declare one with %%left, %%right, %%nonassoc or %%precedence",
                     quoted_name(builder, annotation->symbol));
  }
}

/* Whether each alternative of a group is one token with a precedence. */
static bool is_operator_group(const Builder *builder, const Symbol *symbol) {
  if (symbol->form == FORM_COUNTED)
    return false;
  for (uint32_t i = 0; symbol->kind == SYMBOL_GROUP && i < symbol->rules.count; i++) {
    const Rule *rule = &builder->rules.items[symbol->rules.items[i]]->rule;
    if (rule->length != 1 || !builder->symbols.items[rule->body[0].symbol]->symbol.precedence.level)
      return false;
  }
  return symbol->kind == SYMBOL_GROUP;
}

static void take_precedence(const Builder *builder, Rule *rule, const SymbolDraft *symbol) {
  if (symbol->symbol.kind != SYMBOL_TOKEN && !is_operator_group(builder, &symbol->symbol))
    return;
  rule->precedence = symbol->symbol.precedence;
  rule->operator_group = symbol->symbol.kind == SYMBOL_GROUP ? symbol->id : 0;
}

static void expand_alternative(Builder *builder, const Alternative *alternative, RuleId id,
                               SymbolDraft *head) {
  const Element *last = NULL;
  uint32_t length = 0;
  check_alternative(builder, alternative, head->element != NULL);
  for (const Element *element = alternative->first; element; element = element->next)
    if (takes_position(element)) {
      last = element;
      length++;
    }
  const bool ends_in_action = last && last->kind == ELEMENT_ACTION;
  RuleDraft *draft = begin_rule(builder, id, head, length - ends_in_action, alternative->location);
  if (ends_in_action)
    set_action(builder, draft, last);
  uint32_t position = 0;
  for (const Element *element = alternative->first; element; element = element->next) {
    if (!takes_position(element) || (ends_in_action && element == last))
      continue;
    const SymbolDraft *symbol = expand_element(builder, element, (Place){id, position});
    if (!head->element && builder->has_default_precedence)
      take_precedence(builder, &draft->rule, symbol);
    set_position(draft, position++, symbol, element);
  }
  for (const Element *element = alternative->first; element; element = element->next)
    read_annotation(builder, element, draft);
  if (builder->yacc)
    read_rule_expectations(builder, alternative, id);
}

static const char *spell_group(Builder *builder, const SymbolDraft *group) {
  Text text = {.arena = builder->scratch};
  for (uint32_t i = 0; i < group->symbol.rules.count; i++) {
    const Rule *rule = &builder->rules.items[group->symbol.rules.items[i]]->rule;
    text_add(&text, i ? " | " : "(");
    if (!rule->length)
      text_add(&text, "%empty");
    for (uint32_t position = 0; position < rule->length; position++) {
      const char *name = builder->symbols.items[rule->body[position].symbol]->symbol.name;
      text_add(&text, position ? " " : "");
      if (text.length + strlen(name) > HELPER_NAME_LENGTH)
        return arena_format(builder->arena, "%s...)", text_string(&text));
      text_add(&text, name);
    }
    if (text.length > HELPER_NAME_LENGTH && i + 1 < group->symbol.rules.count)
      return arena_format(builder->arena, "%s | ...)", text_string(&text));
  }
  return arena_format(builder->arena, "%s)", text_string(&text));
}

static SymbolDraft *expand_group(Builder *builder, const Element *element, Place place) {
  SymbolDraft *group = add_helper(builder, SYMBOL_GROUP, element, place);
  /* Its rules get their ids first, so that they are neighbours. */
  RuleId id = builder->rules.count;
  for (const Alternative *alternative = element->alternatives; alternative; alternative = alternative->next)
    add_rule(builder);
  for (const Alternative *alternative = element->alternatives; alternative; alternative = alternative->next)
    expand_alternative(builder, alternative, id++, group);
  name_helper(group, spell_group(builder, group));
  return group;
}

static SymbolDraft *expand_action(Builder *builder, const Element *element, Place place) {
  SymbolDraft *helper = add_helper(builder, SYMBOL_ACTION, element, place);
  set_action(builder, begin_rule(builder, add_rule(builder), helper, 0, element->word.location), element);
  name_helper(helper, "{...}");
  return helper;
}

/* Begins a helper's first rule, and for all but x+ adds the empty one. Returns the start of the first. */
static Place add_operator_rules(Builder *builder, SymbolDraft *helper, uint32_t length) {
  const RuleId id = add_rule(builder);
  begin_rule(builder, id, helper, length, helper->symbol.location);
  if (helper->symbol.kind != SYMBOL_PLUS)
    begin_rule(builder, add_rule(builder), helper, 0, helper->symbol.location);
  return (Place){id, 0};
}

SymbolDraft *expand_at(Builder *builder, const Element *element, Place place) {
  SymbolDraft *symbol = expand_element(builder, element, place);
  set_position(builder->rules.items[place.rule], place.position, symbol, element);
  return symbol;
}

static void name_operator(Builder *builder, SymbolDraft *helper, const SymbolDraft *operand, char sign,
                          const SymbolDraft *separator) {
  name_helper(helper, arena_format(builder->arena, "%s%c%s%s%s", operand->symbol.name, sign,
                                   helper->symbol.is_lazy ? "?" : "", separator ? " % " : "",
                                   separator ? separator->symbol.name : ""));
}

/* `x?`, or `x*` with no separator. */
static SymbolDraft *expand_operator(Builder *builder, const Element *element, Place place, SymbolKind kind) {
  SymbolDraft *helper = add_helper(builder, kind, element, place);
  const Place start = add_operator_rules(builder, helper, kind == SYMBOL_STAR ? 2 : 1);
  name_operator(builder, helper, expand_at(builder, element->operand, start), kind == SYMBOL_STAR ? '*' : '?',
                NULL);
  if (kind == SYMBOL_STAR)
    set_position(builder->rules.items[start.rule], 1, helper, NULL);
  return helper;
}

/* P : x S, and its S. */
SymbolDraft *expand_plus(Builder *builder, const Element *element, Place place) {
  SymbolDraft *plus = add_helper(builder, SYMBOL_PLUS, element, place);
  const Place start = add_operator_rules(builder, plus, 2);
  const SymbolDraft *item = expand_at(builder, element->operand, start);
  SymbolDraft *star = add_helper(builder, SYMBOL_STAR, element, (Place){start.rule, 1});
  const uint32_t length = element->separator ? 3 : 2;
  const Place round = add_operator_rules(builder, star, length);
  const SymbolDraft *separator = element->separator ? expand_at(builder, element->separator, round) : NULL;
  set_position(builder->rules.items[start.rule], 1, star, NULL);
  set_position(builder->rules.items[round.rule], length - 2, item, element->operand);
  set_position(builder->rules.items[round.rule], length - 1, star, NULL);
  name_operator(builder, plus, item, element->kind == ELEMENT_STAR ? '*' : '+', separator);
  name_operator(builder, star, item, '*', separator);
  return plus;
}

static SymbolDraft *expand_separated_star(Builder *builder, const Element *element, Place place) {
  SymbolDraft *option = add_helper(builder, SYMBOL_OPTION, element, place);
  const Place start = add_operator_rules(builder, option, 1);
  const SymbolDraft *plus = expand_plus(builder, element, start);
  set_position(builder->rules.items[start.rule], 0, plus, NULL);
  name_helper(option, plus->symbol.name);
  return option;
}

/* Under %ordered, `x*?` is no option. */
static const Element *as_lazy(Builder *builder, const Element *option) {
  Element *lazy = arena_copy(builder->scratch, option->operand, 1, sizeof *lazy);
  if (lazy->label)
    report_error(builder->diagnostics, lazy->label->location,
                 "a name goes behind the '?' that makes this lazy");
  lazy->word.location = option->word.location;
  lazy->is_lazy = true;
  return lazy;
}

static SymbolDraft *expand_element(Builder *builder, const Element *element, Place place) {
  switch (element->kind) {
  case ELEMENT_SYMBOL:
    return element->classes.count ? expand_characters(builder, element, place) : element->symbol;
  case ELEMENT_GROUP:
    return expand_group(builder, element, place);
  case ELEMENT_COMPLEMENT:
    return expand_group(builder, complement_as_group(builder, element), place);
  case ELEMENT_OPTION:
    if (builder->grammar->is_ordered && element->operand->operand && !element->is_lazy)
      return expand_element(builder, as_lazy(builder, element), place);
    return expand_operator(builder, element, place, SYMBOL_OPTION);
  case ELEMENT_STAR:
    return element->separator ? expand_separated_star(builder, element, place)
                              : expand_operator(builder, element, place, SYMBOL_STAR);
  case ELEMENT_PLUS:
    return expand_plus(builder, element, place);
  case ELEMENT_COUNT:
    return expand_count(builder, element, place);
  case ELEMENT_ACTION:
    return expand_action(builder, element, place);
  default:
    return builder->invalid;
  }
}

void expand_rules(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  for (uint32_t i = 0; i < syntax->definitions.count; i++)
    for (const Alternative *alternative = syntax->definitions.items[i].alternatives; alternative;
         alternative = alternative->next)
      add_rule(builder);
  builder->grammar->user_rule_count = builder->rules.count;
  RuleId id = 0;
  for (uint32_t i = 0; i < syntax->definitions.count; i++) {
    const Definition *definition = &syntax->definitions.items[i];
    for (const Alternative *alternative = definition->alternatives; alternative;
         alternative = alternative->next) {
      builder->rules.items[id]->head = definition->head;
      expand_alternative(builder, alternative, id++, definition->head->symbol);
    }
  }
}
