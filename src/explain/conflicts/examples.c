/* A short sentence for each alternative of a conflict. All stand in one context, so they share a prefix. */
#include "explain/conflicts/searches.h"

typedef struct {
  TokenPath follow;  /* where an alternative needs the token to come from the context */
  PlaceVector spine; /* from the nonterminal out to a start symbol */
  Tree before;
} Setting;

static bool find_setting(Search *search, const Explanation *explanation, Setting *setting) {
  SymbolId top = explanation->conflict->nonterminal;
  bool needs_follow = false;
  for (uint32_t i = 0; i < explanation->alternatives.count; i++)
    needs_follow |= explanation->alternatives.items[i].is_by_follow;
  if (needs_follow && !path_to_follow(search, top, explanation->token, &setting->follow))
    return false;
  for (uint32_t i = 0; i < setting->follow.up.count; i++) {
    VECTOR_PUSH(search->arena, setting->spine, setting->follow.up.items[i]);
    top = search->analysis->grammar->rules[setting->follow.up.items[i].rule].head;
  }
  spine_complete(search, &setting->spine, top);
  derive_before_spine(search, &setting->before, &setting->spine);
  return search->budget.left > 0;
}

static void find_example(Search *search, const Explanation *explanation, const Setting *setting,
                         Alternative *alternative) {
  TokenPath *path = &alternative->path;
  if (alternative->is_by_follow)
    *path = setting->follow;
  else if (!path_to_first(search, alternative->rule, explanation->token, path))
    return;
  Tree rest = {0};
  if (explanation->token != TOKEN_END || path->down.count)
    derive_symbol(search, &rest, explanation->token);
  for (uint32_t i = path->down.count; i-- && budget_spend(&search->budget, 1);)
    derive_after(search, &rest, path->down.items[i]);
  derive_after_spine(search, &rest, &setting->spine, path->up.count);
  alternative->has_example = budget_spend(&search->budget, setting->before.count);
  if (alternative->has_example) {
    tree_add_tokens(search->arena, &setting->before, &alternative->example);
    tree_add_tokens(search->arena, &rest, &alternative->example);
    alternative->has_example = !tokens_pass_end(search->analysis->grammar, alternative->example);
  }
}

void find_examples(Search *search, Explanation *explanation) {
  Setting setting = {0};
  if (!find_setting(search, explanation, &setting))
    return;
  tree_add_tokens(search->arena, &setting.before, &explanation->prefix);
  for (uint32_t i = 0; i < explanation->alternatives.count; i++)
    find_example(search, explanation, &setting, &explanation->alternatives.items[i]);
}
