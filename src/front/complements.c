/* `~x` and %any, each of which is a group with an alternative for every token that it allows. */
#include "front/builder.h"

static void exclude(Builder *builder, const Alternative *alternative, bool *is_excluded) {
  const Element *only = alternative->first == alternative->last ? alternative->first : NULL;
  const bool is_single = only && only->kind == ELEMENT_SYMBOL && !only->label && only->classes.count < 2;
  if (is_single && only->classes.count) {
    const IdVector tokens = builder->classes[only->classes.items[0]].tokens;
    for (uint32_t i = 0; i < tokens.count; i++)
      is_excluded[tokens.items[i]] = true;
  } else if (is_single) {
    is_excluded[require_token(builder, only->symbol, only->word.location)->id] = true;
  } else if (!only || only->kind != ELEMENT_INVALID) {
    report_error(builder->diagnostics, alternative->location,
                 "'~' takes a token, or a group of single tokens, as in ~(';' | NAME)");
  }
}

static Alternative *alternative_for(Builder *builder, SymbolDraft *token, Location location) {
  Alternative *alternative = ARENA_NEW(builder->scratch, Alternative);
  Element *element = ARENA_NEW(builder->scratch, Element);
  *element = (Element){.kind = ELEMENT_SYMBOL, .word = {.location = location}, .symbol = token};
  token->is_used = true;
  alternative_add(alternative, element);
  return alternative;
}

const Element *complement_as_group(Builder *builder, const Element *complement) {
  const uint32_t token_count = builder->grammar->token_count;
  bool *is_excluded = ARENA_ARRAY(builder->scratch, bool, token_count);
  Element *group = arena_copy(builder->scratch, complement, 1, sizeof *complement);
  for (const Alternative *listed = complement->alternatives; listed; listed = listed->next)
    exclude(builder, listed, is_excluded);
  group->alternatives = NULL;
  if (builder->complement_size <= COMPLEMENT_LIMIT &&
      (builder->complement_size += token_count) > COMPLEMENT_LIMIT)
    report_limit(
        builder->diagnostics, complement->word.location,
        "each '~' and %%any stands for all tokens, which makes more alternatives than the limit of %d",
        COMPLEMENT_LIMIT);
  for (SymbolId id = token_count; builder->complement_size <= COMPLEMENT_LIMIT && id-- > FIRST_USER_TOKEN;)
    if (!is_excluded[id]) {
      Alternative *alternative =
          alternative_for(builder, builder->symbols.items[id], complement->word.location);
      alternative->next = group->alternatives;
      group->alternatives = alternative;
    }
  if (group->alternatives)
    return group;
  if (builder->complement_size <= COMPLEMENT_LIMIT)
    report_error(builder->diagnostics, complement->word.location,
                 "this matches nothing: the grammar has no other token");
  group->alternatives = alternative_for(builder, builder->invalid, complement->word.location);
  return group;
}
