/* What each `$` and `@` in a rule's action refers to. */
#include "base/spelling.h"
#include "base/text.h"
#include "front/builder.h"

#include <stdlib.h>
#include <string.h>

typedef struct {
  Builder *builder;
  const RuleDraft *rule; /* the one whose action it is */
  SymbolDraft *result;
  Place scope; /* the action sees the positions before this one */
  Reference *reference;
  ReferenceText text;
} Site;

/* An option or a repetition goes by the name of its operand, and a label hides a name. */
static const Word *name_of(const Element *element) {
  while (element && !element->label && element->operand)
    element = element->operand;
  if (!element || element->label)
    return element ? element->label : NULL;
  return element->kind == ELEMENT_SYMBOL && element->word.kind == WORD_NAME ? &element->word : NULL;
}

/* Steps out to the place of the helper that the rule belongs to; false in a user's rule. A separator sees
   what the items see, and no copy of an item sees another. */
static bool leave(const Builder *builder, Place *scope) {
  const SymbolDraft *head = builder->symbols.items[builder->rules.items[scope->rule]->rule.head];
  if (head->element)
    *scope = head->symbol.parent;
  const SymbolDraft *outer = builder->symbols.items[builder->rules.items[scope->rule]->rule.head];
  if (symbol_is_separated_tail(&head->symbol) || outer->symbol.form == FORM_COUNTED)
    scope->position = 0;
  return head->element != NULL;
}

static const char *explain_no_value(const Site *site, const SymbolDraft *symbol) {
  switch (symbol->symbol.kind) {
  case SYMBOL_STAR:
  case SYMBOL_PLUS:
    return "a repetition has no value in a Bison file";
  case SYMBOL_GROUP:
    return "this group has no value; give it a type, as in <type>( ... )";
  case SYMBOL_ACTION:
    return "a mid-rule action needs a type for its value, as in <type>{ ... }";
  case SYMBOL_OPTION:
    return explain_no_value(
        site, symbol_in_rule(site->builder, site->builder->rules.items[symbol->symbol.rules.items[0]], 0));
  default:
    return arena_format(site->builder->scratch,
                        symbol->id == TOKEN_ERROR || (symbol->id == TOKEN_END && !site->builder->yacc)
                            ? "%s has no value"
                            : "%s has no type; declare one with %%type",
                        quoted_name(site->builder, symbol));
  }
}

static void check_value(const Site *site, const SymbolDraft *symbol) {
  Builder *builder = site->builder;
  const char *type = site->reference->type, *own = symbol->symbol.type;
  const Word whole = site->text.whole;
  if (site->text.is_location || symbol->is_undefined ||
      (type && builder->yacc && !symbol_repeats(&symbol->symbol)))
    return;
  if (!has_value(builder, symbol) && !symbol->list)
    report_error(builder->diagnostics, whole.location, "%.*s: %s", WORD_TEXT(whole),
                 explain_no_value(site, symbol));
  else if (type && type != own)
    report_error(builder->diagnostics, whole.location, "%.*s: %s has %s, not <%s>", WORD_TEXT(whole),
                 quoted_name(builder, symbol),
                 own            ? arena_format(builder->scratch, "<%s>", own)
                 : symbol->list ? "a list"
                                : "only its text",
                 type);
}

static void refer_to_result(const Site *site) {
  site->reference->kind = site->text.is_location ? REFERENCE_RESULT_LOCATION : REFERENCE_RESULT;
  check_value(site, site->result);
}

static void refer_to(const Site *site, RuleId rule, int32_t position) {
  Builder *builder = site->builder;
  site->reference->kind = site->text.is_location ? REFERENCE_LOCATION : REFERENCE_VALUE;
  site->reference->rule = rule;
  site->reference->position = position;
  if (position >= 0) {
    SymbolDraft *symbol = symbol_in_rule(builder, builder->rules.items[rule], (uint32_t)position);
    if (!site->text.is_location)
      note_reading(builder, symbol);
    check_value(site, symbol);
  } else if (builder->declares_types && !site->reference->type && !site->text.is_location) {
    report_error(builder->diagnostics, site->text.whole.location,
                 "%.*s lies before the rule, so it needs a type: $<type>%.*s", WORD_TEXT(site->text.whole),
                 WORD_TEXT(site->text.referent));
  }
}

static void resolve_number(const Site *site) {
  enum { DEEPEST = -10000 };
  Builder *builder = site->builder;
  const long number = strtol(site->text.referent.text, NULL, 10);
  const uint32_t visible = site->scope.position;
  const bool is_in_group = site->scope.rule >= builder->grammar->user_rule_count;
  if (number <= (long)visible && (number > 0 || (builder->yacc && !is_in_group && number > DEEPEST))) {
    refer_to(site, site->scope.rule, (int32_t)number - 1);
    return;
  }
  const Word whole = site->text.whole;
  Diagnostic *error =
      report_error(builder->diagnostics, whole.location, "%.*s is out of range: %u %s before this action%s",
                   WORD_TEXT(whole), visible, visible == 1 ? "symbol comes" : "symbols come",
                   is_in_group ? " in its group" : "");
  if (is_in_group)
    diagnostic_add_note(
        error, builder->symbols.items[builder->rules.items[site->scope.rule]->rule.head]->symbol.location,
        "a group numbers its own symbols, and reaches earlier ones by name");
}

static void report_unknown_name(const Site *site) {
  Builder *builder = site->builder;
  const Word name = site->text.referent, whole = site->text.whole;
  Spelling spelling = {.word = arena_string(builder->scratch, name.text, name.length)};
  Place scope = site->scope;
  do {
    const RuleDraft *rule = builder->rules.items[scope.rule];
    for (uint32_t position = 0; position < scope.position && spend_on_spelling(builder, &spelling);
         position++) {
      const Word *candidate = name_of(rule->elements[position]);
      if (candidate)
        spelling_consider(&spelling, arena_string(builder->scratch, candidate->text, candidate->length));
    }
  } while (leave(builder, &scope));
  Reference unused;
  const char *hint = spelling_hint(builder->scratch, &spelling, "");
  if (!spelling.best && read_special_reference(builder, site->text, CODE_OF_TOKEN, &unused))
    hint = "; here a token's text is $1.text, with $1.length";
  report_error(builder->diagnostics, whole.location, "%.*s names no symbol before this action%s",
               WORD_TEXT(whole), hint);
}

static NamePositions *positions_entry(Builder *builder, RuleId id, Word name) {
  bool is_new = false;
  const Text *key = make_key(builder, &id, sizeof id, name.text, name.length);
  const uint32_t number = key_table_add(&builder->local_names, key->bytes, key->length, &is_new);
  if (is_new)
    VECTOR_PUSH(builder->scratch, builder->name_positions, (NamePositions){NO_ID, NO_ID});
  return &builder->name_positions.items[number];
}

static NamePositions find_positions(Builder *builder, RuleId id, Word name) {
  RuleDraft *rule = builder->rules.items[id];
  for (uint32_t position = rule->has_indexed_names ? 0 : rule->rule.length; position-- > 0;) {
    const Word *own = name_of(rule->elements[position]);
    if (own) {
      NamePositions *positions = positions_entry(builder, id, *own);
      *positions = (NamePositions){position, positions->first};
    }
  }
  rule->has_indexed_names = true;
  return *positions_entry(builder, id, name);
}

/* The innermost rule that has the name decides. */
static void resolve_name(const Site *site) {
  Builder *builder = site->builder;
  const Word name = site->text.referent;
  const Element *head = site->rule->head;
  const bool names_head = head && words_equal(head->label ? *head->label : head->word, name);
  Place scope = site->scope;
  do {
    const NamePositions found = find_positions(builder, scope.rule, name);
    const int matches = names_head + (found.first < scope.position) + (found.second < scope.position);
    if (matches > 1)
      report_error(builder->diagnostics, site->text.whole.location,
                   "%.*s is ambiguous, since the rule has '%.*s' more than once; label one, as in %.*s[left]",
                   WORD_TEXT(site->text.whole), WORD_TEXT(name), WORD_TEXT(name));
    else if (names_head)
      refer_to_result(site);
    else if (matches)
      refer_to(site, scope.rule, (int32_t)found.first);
    if (matches)
      return;
  } while (leave(builder, &scope));
  if (!read_special_reference(builder, site->text, CODE_OF_RULE, site->reference))
    report_unknown_name(site);
}

static bool is_number(Word word) {
  const uint32_t sign = word.length && word.text[0] == '-';
  return word.length > sign && strspn(word.text + sign, "0123456789") == word.length - sign;
}

static void resolve_action(Builder *builder, RuleId id) {
  const RuleDraft *rule = builder->rules.items[id];
  Code *code = rule->action->word.code;
  Site site = {.builder = builder,
               .rule = rule,
               .result = builder->symbols.items[rule->rule.head],
               .scope = {id, rule->rule.length}};
  if (site.result->symbol.kind == SYMBOL_ACTION)
    site.scope = site.result->symbol.parent;
  for (uint32_t i = 0; i < code->references.count; i++) {
    site.reference = &code->references.items[i];
    site.text = begin_reference(builder, code, i);
    if (word_is(site.text.referent, "$"))
      refer_to_result(&site);
    else if (is_number(site.text.referent))
      resolve_number(&site);
    else
      resolve_name(&site);
  }
}

void resolve_actions(Builder *builder) {
  for (uint32_t i = 0; i < builder->token_actions.count; i++)
    resolve_token_action(builder, builder->token_actions.items[i]);
  for (RuleId id = 0; id < builder->rules.count; id++)
    if (builder->rules.items[id]->action)
      resolve_action(builder, id);
}
