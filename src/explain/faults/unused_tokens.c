/* -Wunused-token and -Wunused-precedence. */
#include "explain/faults/grammar_faults.h"
#include "explain/wording.h"

typedef struct {
  bool is_named;     /* by a rule, a restriction or a %prec */
  bool ranks_a_rule; /* that can end before a token with a precedence */
} TokenUse;

/* A rule has a copy of a token's precedence; the place of the declaration tells whose. */
static uint32_t declaration_number(KeyTable *declarations, Precedence precedence) {
  const uintptr_t key[] = {(uintptr_t)precedence.location.source, precedence.location.begin};
  return key_table_add(declarations, key, sizeof key, NULL);
}

/* Also gives the tokens before which a rule with a precedence can end. */
static TokenUse *find_uses(Arena *arena, const Analysis *analysis, const BitSet **after_ranked_rules) {
  const Grammar *grammar = analysis->grammar;
  KeyTable declarations = {.arena = arena};
  IdVector ranked = {0};
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].precedence.level &&
        declaration_number(&declarations, grammar->symbols[token].precedence) == ranked.count)
      VECTOR_PUSH(arena, ranked, token);
  const BitSet *ranked_set = bit_set_from(analysis->sets, ranked.items, ranked.count);

  TokenUse *uses = ARENA_ARRAY(arena, TokenUse, grammar->symbol_count);
  VECTOR(Value) follows = {0};
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
    for (uint32_t i = 0; i < rule->length; i++)
      uses[rule->body[i].symbol].is_named = true;
    for (uint32_t i = 0; i < rule->restrictions.count; i++)
      uses[rule->restrictions.items[i]].is_named = true;
    const Rule *owner = &grammar->rules[rule->owner];
    const Precedence precedence = owner->operator_group == rule->head
                                      ? grammar->symbols[rule->body[0].symbol].precedence
                                      : rule->precedence;
    const uint32_t number = precedence.level ? declaration_number(&declarations, precedence) : NO_ID;
    if (number >= ranked.count)
      continue;
    uses[ranked.items[number]].is_named = true;
    uses[ranked.items[number]].ranks_a_rule |= bit_set_overlaps(analysis->follow[owner->head], ranked_set);
    VECTOR_PUSH(arena, follows, (Value){.set = analysis->follow[owner->head]});
  }
  *after_ranked_rules = lattice_join_all(&set_lattice, analysis->sets, follows.items, follows.count).set;
  return uses;
}

void warn_of_unused_tokens(Diagnostics *diagnostics, const Analysis *analysis, bool has_conflicts) {
  const Grammar *grammar = analysis->grammar;
  Arena scratch = {0};
  const BitSet *after_ranked_rules = NULL;
  const TokenUse *uses = find_uses(&scratch, analysis, &after_ranked_rules);
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
    const Symbol *symbol = &grammar->symbols[token];
    const bool can_decide =
        has_conflicts && (uses[token].ranks_a_rule || bit_set_has(after_ranked_rules, token));
    if (symbol->precedence.level && !can_decide)
      report_warning(diagnostics, WARNING_UNUSED_PRECEDENCE, symbol->precedence.location,
                     "the precedence of %s decides nothing%s", word_symbol(&scratch, grammar, token),
                     uses[token].is_named ? "" : ": no rule uses it");
    else if (!uses[token].is_named)
      report_warning(diagnostics, WARNING_UNUSED_TOKEN, symbol->location, "no rule uses the token %s",
                     word_symbol(&scratch, grammar, token));
  }
  arena_free(&scratch);
}
