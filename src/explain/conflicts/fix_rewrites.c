/* What to type about a conflict that gramc resolves, to be LL(1) as written: a loop, or a common prefix. */
#include "explain/conflicts/fix.h"
#include "explain/wording.h"

#include <string.h>

/* The alternatives of a group that is being spelt. */
typedef struct {
  Text text;
  uint32_t count, symbols; /* of those that are not empty */
  bool has_empty, has_operator;
} Group;

static void group_add(Group *group, const Grammar *grammar, RuleId rule, uint32_t from) {
  const uint32_t length = grammar->rules[rule].length;
  const char *body = word_body(group->text.arena, grammar, rule, from, length);
  group->has_empty |= !*body;
  if (*body)
    text_format(&group->text, "%s%s", group->count++ ? " | " : "", body);
  group->symbols += length - from;
  for (Place place = {rule, from}; place.position < length; place.position++) {
    const Symbol *symbol = &grammar->symbols[symbol_at(grammar, place)];
    group->has_operator |= symbol_repeats(symbol) || symbol->kind == SYMBOL_OPTION;
  }
}

/* With `suffix` as its operator, or with `?` if it has an empty alternative. */
static const char *group_text(const Group *group, const char *suffix) {
  if (!group->count)
    return "";
  if (!*suffix && group->has_empty)
    suffix = "?";
  const char *text = text_string(&group->text);
  const bool is_bare = *suffix ? group->symbols == 1 && !group->has_operator : group->count == 1;
  return arena_format(group->text.arena, "%s%s%s%s", is_bare ? "" : "(", text, is_bare ? "" : ")", suffix);
}

Fix fix_loop(Arena *arena, const Analysis *analysis, SymbolId head) {
  const Grammar *grammar = analysis->grammar;
  const IdVector rules = grammar->symbols[head].rules;
  Group starts = {.text.arena = arena}, steps = {.text.arena = arena};
  if (rules.count > MOST_SPELT || symbol_is_helper(grammar, head))
    return (Fix){.kind = FIX_LOOP};
  for (uint32_t i = 0; i < rules.count; i++) {
    const Rule *rule = &grammar->rules[rules.items[i]];
    const bool is_step = starts_with_head(rule);
    if (is_step ? ends_with_head(rule) : rule_recursive_corner(analysis, rules.items[i]) != NO_ID)
      return (Fix){.kind = FIX_LOOP};
    group_add(is_step ? &steps : &starts, grammar, rules.items[i], is_step);
  }
  return (Fix){.kind = FIX_LOOP,
               .text =
                   arena_format(arena, "%s : %s%s%s", grammar->symbols[head].name, group_text(&starts, ""),
                                starts.count ? " " : "", group_text(&steps, "*"))};
}

Fix fix_factoring(Arena *arena, const Grammar *grammar, const Explanation *explanation) {
  const RuleId first = explanation->alternatives.items[0].rule;
  uint32_t common = explanation->alternatives.count <= MOST_SPELT ? grammar->rules[first].length : 0;
  for (uint32_t i = 1; i < explanation->alternatives.count; i++) {
    const Rule *rule = &grammar->rules[explanation->alternatives.items[i].rule];
    uint32_t same = 0;
    while (same < common && same < rule->length &&
           rule->body[same].symbol == symbol_at(grammar, (Place){first, same}))
      same++;
    common = same;
  }
  if (!common)
    return (Fix){.kind = FIX_DISTINGUISH};
  Group ends = {.text.arena = arena};
  for (uint32_t i = 0; i < explanation->alternatives.count; i++)
    group_add(&ends, grammar, explanation->alternatives.items[i].rule, common);
  return (Fix){.kind = FIX_FACTORING,
               .text = arena_format(arena, "%s%s%s", word_body(arena, grammar, first, 0, common),
                                    ends.count ? " " : "", group_text(&ends, ""))};
}
