/* Which symbols have values, and of what types. */
#include "base/ascii.h"
#include "base/text.h"
#include "front/builder.h"

#include <ctype.h>
#include <string.h>

/* Keeps only the blanks that part two words, so that `char*` is `char *`. */
static const char *type_key(Arena *arena, Word tag) {
  Text key = {.arena = arena};
  for (uint32_t at = 0; at < tag.length; at++) {
    if (isspace((unsigned char)tag.text[at]))
      continue;
    if (key.length && isspace((unsigned char)tag.text[at - 1]) && is_identifier_byte(tag.text[at]) &&
        is_identifier_byte(key.bytes[key.length - 1]))
      text_add_char(&key, ' ');
    text_add_char(&key, tag.text[at]);
  }
  return text_string(&key);
}

/* Whether the %union has a name with one of some characters behind it. */
static bool declares_member(const Code *members, const char *name, const char *followers) {
  const size_t length = strlen(name);
  for (const char *at = strstr(members->text, name); at && length; at = strstr(at + 1, name))
    if ((at == members->text || !is_identifier_byte(at[-1])) &&
        strchr(followers, at[length + strspn(at + length, " \t\n")]))
      return true;
  return false;
}

/* A Bison file may hide its members behind macros, and Bison says nothing. */
static void check_member(Builder *builder, Word tag, const char *type) {
  const Code *members = builder->grammar->code.value_union;
  const char *name = arena_string(builder->scratch, type, strcspn(type, ".["));
  if (members && !builder->yacc && !declares_member(members, name, ";,[:)"))
    report_warning(builder->diagnostics, WARNING_TYPE, tag.location, "%%union has no member '%s'", name);
}

TypeDraft *find_type(Builder *builder, Word tag) {
  bool is_new = false;
  const char *key = type_key(builder->scratch, tag);
  const uint32_t number = key_table_add(&builder->type_keys, key, strlen(key), &is_new);
  if (is_new) {
    VECTOR_PUSH(builder->scratch, builder->types, (TypeDraft){.name = word_string(builder, tag)});
    if (tag.location.source && tag.length && !word_is(tag, "*"))
      check_member(builder, tag, builder->types.items[number].name);
  }
  return &builder->types.items[number];
}

const char *read_type(Builder *builder, Word tag) {
  if (!tag.length || word_is(tag, "*"))
    report_error(builder->diagnostics, tag.location,
                 "<%.*s> is not a type; it stands only after %%destructor", WORD_TEXT(tag));
  return find_type(builder, tag)->name;
}

void set_type(Builder *builder, SymbolDraft *symbol, Word tag) {
  const char *type = read_type(builder, tag);
  if (symbol->is_undefined)
    return;
  if (symbol->symbol.type && symbol->symbol.type != type)
    report_error(builder->diagnostics, tag.location, "%s cannot have the type <%s>, since it has <%s>",
                 quoted_name(builder, symbol), type, symbol->symbol.type);
  else
    symbol->symbol.type = type;
  symbol->symbol.has_text_value = false;
  builder->declares_types |= !symbol->element;
}

bool has_value(const Builder *builder, const SymbolDraft *symbol) {
  return symbol->symbol.type || symbol->symbol.has_text_value ||
         (builder->yacc && !builder->declares_types && !symbol_repeats(&symbol->symbol));
}

SymbolDraft *symbol_in_rule(const Builder *builder, const RuleDraft *rule, uint32_t position) {
  const Element *element = rule->elements[position];
  if (element && element->kind == ELEMENT_INVALID)
    return builder->invalid;
  return element && element->symbol ? element->symbol
                                    : builder->symbols.items[rule->rule.body[position].symbol];
}

static RuleDraft *rule_of(const Builder *builder, const SymbolDraft *symbol, uint32_t index) {
  return builder->rules.items[symbol->symbol.rules.items[index]];
}

static bool same_value(const SymbolDraft *a, const SymbolDraft *b) {
  return a->symbol.type == b->symbol.type && a->symbol.has_text_value == b->symbol.has_text_value;
}

static void copy_value(SymbolDraft *to, const SymbolDraft *from) {
  to->symbol.type = from->symbol.type;
  to->symbol.has_text_value = from->symbol.has_text_value;
  to->is_undefined = from->is_undefined;
}

/* `<T>{ ... }`, or else the first `$<T>$`. */
static void take_type_from_action(Builder *builder, SymbolDraft *helper, const Element *action) {
  if (action->tag)
    set_type(builder, helper, *action->tag);
  const Code *code = action->word.code;
  for (uint32_t i = 0; i < code->references.count && !helper->symbol.type; i++) {
    const ReferenceText text = reference_text(code, i);
    if (text.tag.length && word_is(text.referent, "$"))
      set_type(builder, helper, text.tag);
  }
}

static void infer_group(Builder *builder, SymbolDraft *group) {
  const SymbolDraft *common = NULL;
  bool agree = true;
  if (group->element->tag && group->symbol.kind == SYMBOL_GROUP)
    set_type(builder, group, *group->element->tag);
  for (uint32_t i = 0; i < group->symbol.rules.count; i++) {
    const RuleDraft *rule = rule_of(builder, group, i);
    const SymbolDraft *first = rule->rule.length ? symbol_in_rule(builder, rule, 0) : NULL;
    if (rule->action)
      take_type_from_action(builder, group, rule->action);
    group->is_undefined |= first && first->is_undefined;
    agree = agree && first && (!common || same_value(common, first));
    common = first;
  }
  if (agree && common && !group->symbol.type)
    copy_value(group, common);
}

static SymbolDraft *first_of(const Builder *builder, const SymbolDraft *helper, uint32_t index) {
  const RuleDraft *rule = rule_of(builder, helper, index);
  return rule->rule.length ? symbol_in_rule(builder, rule, 0) : NULL;
}

static bool same_list(const Builder *builder, const SymbolDraft *a, const SymbolDraft *b) {
  while (a->list && b->list) {
    a = first_of(builder, a->list, 0);
    b = first_of(builder, b->list, 0);
  }
  return !a->list && !b->list && same_value(a, b);
}

/* A list lasts only as long as its rule's actions, so it goes on through a group only where none runs. */
static const SymbolDraft *list_of(const Builder *builder, const SymbolDraft *helper) {
  if (symbol_repeats(&helper->symbol) || helper->symbol.form == FORM_COUNTED)
    return helper;
  const SymbolDraft *first = first_of(builder, helper, 0);
  for (uint32_t i = 0; helper->symbol.kind == SYMBOL_GROUP && i < helper->symbol.rules.count; i++) {
    const SymbolDraft *other = first_of(builder, helper, i);
    if (!other || rule_of(builder, helper, i)->action || helper->symbol.type ||
        !same_list(builder, first, other))
      return NULL;
  }
  return first ? first->list : NULL;
}

static void check_items(const Builder *builder, const SymbolDraft *repetition) {
  const Code *members = builder->grammar->code.value_union;
  const char *type = first_of(builder, repetition, 0)->symbol.type;
  if (members && type && declares_member(members, type, ":"))
    report_error(builder->diagnostics, repetition->symbol.location,
                 "<%s> is a bit-field, and C has no array of those", type);
}

/* Recursion follows the nesting of groups, which the reader limits. */
void note_reading(Builder *builder, SymbolDraft *symbol) {
  symbol->is_read = true;
  if (!symbol->list || symbol->symbol.list)
    return;
  symbol->symbol.list = symbol->list->id;
  if (symbol->list == symbol && !symbol_continues_count(&symbol->symbol))
    check_items(builder, symbol);
  if (symbol->symbol.form == FORM_COUNTED) {
    const RuleDraft *rule = rule_of(builder, symbol, 0);
    for (uint32_t at = 0; at < rule->rule.length; at++)
      if (rule->body[at].role != ROLE_SEPARATOR)
        note_reading(builder, symbol_in_rule(builder, rule, at));
    return;
  }
  for (uint32_t i = 0; i < symbol->symbol.rules.count; i++)
    if (first_of(builder, symbol, i))
      note_reading(builder, first_of(builder, symbol, i));
}

/* A helper's operands have later ids than it. */
void infer_types(Builder *builder) {
  for (SymbolId id = builder->symbols.count; id-- > builder->grammar->user_symbol_count;) {
    SymbolDraft *helper = builder->symbols.items[id];
    const SymbolKind kind = helper->symbol.form == FORM_COUNTED ? SYMBOL_STAR : helper->symbol.kind;
    if (kind == SYMBOL_OPTION)
      copy_value(helper, symbol_in_rule(builder, rule_of(builder, helper, 0), 0));
    else if (kind == SYMBOL_GROUP || kind == SYMBOL_ACTION)
      infer_group(builder, helper);
    helper->list = builder->yacc ? NULL : list_of(builder, helper);
  }
}

static void warn_of_default(Builder *builder, const RuleDraft *rule, const SymbolDraft *head,
                            const SymbolDraft *first) {
  const char *value = first->symbol.type ? arena_format(builder->scratch, "<%s>", first->symbol.type)
                      : first->symbol.has_text_value ? "only its text"
                      : first->list                  ? "a list"
                                                     : "no value";
  report_warning(builder->diagnostics, WARNING_TYPE, rule->rule.location,
                 "the default $$ = $1 does not fit: %s has <%s>, but %s has %s", quoted_name(builder, head),
                 head->symbol.type, quoted_name(builder, first), value);
}

void check_default_values(Builder *builder) {
  for (RuleId id = 0; id < builder->rules.count; id++) {
    const RuleDraft *rule = builder->rules.items[id];
    const SymbolDraft *head = builder->symbols.items[rule->rule.head];
    if (rule->action && rule->action->tag && !head->element)
      report_warning(builder->diagnostics, WARNING_TYPE, rule->action->tag->location,
                     "the last action of a rule takes its type from %s; declare that with %%type",
                     quoted_name(builder, head));
    if (rule->action || !rule->rule.length || !has_value(builder, head) || head->symbol.form == FORM_LITERAL)
      continue;
    SymbolDraft *first = symbol_in_rule(builder, rule, 0);
    if (same_value(head, first)) {
      /* Bison counts a mid-rule action's value as used only where some code names it. */
      first->is_read |=
          (!head->element || head->is_read) && !(builder->yacc && first->symbol.kind == SYMBOL_ACTION);
      check_lost_values(builder, rule);
    } else if (head->symbol.type && !first->is_undefined && first->id != TOKEN_ERROR) {
      warn_of_default(builder, rule, head, first);
    }
  }
}
