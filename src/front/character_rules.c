/* %characters: a class is a group of its tokens, and a literal is a group with its characters in turn. */
#include "front/helpers.h"
#include "front/literal.h"

static SymbolDraft *expand_class(Builder *builder, const Element *element, uint32_t index, Place place) {
  const CharacterClass *class = &builder->classes[element->classes.items[index]];
  if (class->tokens.count == 1)
    return builder->symbols.items[class->tokens.items[0]];
  SymbolDraft *group = add_helper(builder, SYMBOL_GROUP, element, place);
  group->symbol.form = FORM_CLASS;
  name_helper(group, element->word.kind == WORD_NAME ? word_string(builder, element->word) : class->name);
  for (uint32_t i = 0; i < class->tokens.count; i++) {
    const RuleDraft *rule = begin_rule(builder, add_rule(builder), group, 1, element->word.location);
    rule->body[0] = (Occurrence){.symbol = class->tokens.items[i], .location = element->word.location};
  }
  return group;
}

SymbolDraft *expand_characters(Builder *builder, const Element *element, Place place) {
  const Word word = element->word;
  if (element->classes.count == 1)
    return expand_class(builder, element, 0, place);
  SymbolDraft *group = add_helper(builder, SYMBOL_GROUP, element, place);
  const Literal literal = literal_decode(builder->scratch, builder->diagnostics, word);
  const RuleId id = add_rule(builder);
  const RuleDraft *rule = begin_rule(builder, id, group, element->classes.count, word.location);
  group->symbol.form = FORM_LITERAL;
  name_helper(group, arena_format(builder->arena, "%s%s", literal_spell(builder->scratch, literal, '\''),
                                  word.ignores_case ? "i" : ""));
  for (uint32_t i = 0; i < element->classes.count; i++)
    rule->body[i] = (Occurrence){.symbol = expand_class(builder, element, i, (Place){id, i})->id,
                                 .location = word.location};
  return group;
}
