/* What to type about a conflict, to be rid of Earley: a precedence, or a restriction. */
#include "explain/conflicts/fix.h"
#include "explain/wording.h"

/* Each conflict of a nonterminal reads its rules again, so it reads only so many. */
enum { MOST_OPERATOR_RULES = 500 };

static const char *spell_tokens(Arena *arena, const Grammar *grammar, const BitSet *tokens,
                                const char *mark) {
  Text text = {.arena = arena};
  SymbolId token = bit_set_next(tokens, 0);
  for (int i = 0; i < MOST_SPELT && token != NO_ID; i++, token = bit_set_next(tokens, token + 1))
    text_format(&text, "%s%s%s", i ? " " : "", mark, grammar->symbols[token].name);
  text_add(&text, token == NO_ID ? "" : " ...");
  return text_string(&text);
}

static SymbolId last_token(const Grammar *grammar, const Rule *rule) {
  for (uint32_t at = rule->length; at--;)
    if (symbol_is_token(grammar, rule->body[at].symbol))
      return rule->body[at].symbol;
  return NO_ID;
}

/* Rules open to the left beside rules open to the right are ambiguous, unless their operators have a
   precedence. */
static Fix fix_operators(Arena *arena, const Analysis *analysis, SymbolId head) {
  const Grammar *grammar = analysis->grammar;
  const IdVector rules = grammar->symbols[head].rules;
  bool opens_left = false, opens_right = false;
  RuleId hiding = NO_ID;
  IdVector lacking = {0};
  for (uint32_t i = 0; i < rules.count && i < MOST_OPERATOR_RULES; i++) {
    const Rule *rule = &grammar->rules[rules.items[i]];
    opens_left |= starts_with_head(rule);
    opens_right |= ends_with_head(rule);
    const SymbolId second = starts_with_head(rule) ? rule->body[1].symbol : NO_ID;
    if (symbol_is_token(grammar, second) && !grammar->symbols[second].precedence.level)
      VECTOR_PUSH(arena, lacking, second);
    if (!ends_with_head(rule) || rule->precedence.level)
      continue;
    if (last_token(grammar, rule) != NO_ID)
      VECTOR_PUSH(arena, lacking, last_token(grammar, rule));
    else if (rule->length == 3 && second != NO_ID && second != head)
      hiding = rules.items[i];
    else
      return (Fix){.kind = FIX_NONE}; /* as in `e e`, no token can lend the rule a precedence */
  }
  if (hiding != NO_ID)
    return (Fix){.kind = FIX_OPERATORS, .rule = hiding};
  if (!opens_left || !opens_right || !lacking.count)
    return (Fix){.kind = FIX_NONE};
  const BitSet *tokens = bit_set_from(analysis->sets, lacking.items, lacking.count);
  return (Fix){FIX_PRECEDENCE, NO_ID, tokens,
               arena_format(arena, "%%left %s", spell_tokens(arena, grammar, tokens, ""))};
}

/* What an option holds, without the parentheses of a plain group. */
static const char *spell_operand(Arena *arena, const Grammar *grammar, const Symbol *option) {
  RuleId rule = option->rules.items[0];
  const Symbol *operand = &grammar->symbols[symbol_at(grammar, (Place){rule, 0})];
  if (option->is_separated) {
    const SymbolId plus = symbol_at(grammar, (Place){rule, 0});
    return arena_format(arena, "%s+ %% %s", symbol_spelling(grammar, repeated_item(grammar, plus)->symbol),
                        symbol_spelling(grammar, separator_of(grammar, plus)->symbol));
  }
  if (operand->kind == SYMBOL_GROUP && operand->rules.count == 1)
    rule = operand->rules.items[0];
  return word_body(arena, grammar, rule, 0, grammar->rules[rule].length);
}

static Fix fix_restriction(Arena *arena, const Grammar *grammar, RuleId rule, const BitSet *tokens) {
  const SymbolId id = grammar->rules[rule].head;
  const Symbol *head = &grammar->symbols[id];
  const char *text = spell_tokens(arena, grammar, tokens, "!");
  if (head->kind == SYMBOL_OPTION && head->form != FORM_COUNTED)
    text = arena_format(arena, "(%s | %s)", spell_operand(arena, grammar, head), text);
  else if (symbol_repeats(head) || head->form == FORM_COUNTED)
    text = arena_format(arena, "%s (%s)", symbol_spelling(grammar, id), text);
  return (Fix){FIX_RESTRICTION, rule, tokens, text};
}

/* The alternative that only a token from outside can select, where another starts with that token. */
static RuleId only_empty_alternative(const Explanation *explanation) {
  RuleId empty = NO_ID;
  for (uint32_t i = 0; i < explanation->alternatives.count; i++) {
    if (explanation->alternatives.items[i].is_by_follow && empty != NO_ID)
      return NO_ID;
    if (explanation->alternatives.items[i].is_by_follow)
      empty = explanation->alternatives.items[i].rule;
  }
  return explanation->token == TOKEN_END ? NO_ID : empty;
}

/* A rule that ends with a left-recursive nonterminal, before a token with which that could go on. */
static RuleId rule_that_cuts_short(const Analysis *analysis, const Contexts *contexts,
                                   const Conflict *conflict) {
  const PlaceVector places = contexts->occurrences[conflict->nonterminal];
  for (uint32_t i = 0; i < places.count && i < MOST_OPERATOR_RULES; i++) {
    const Rule *rule = &analysis->grammar->rules[places.items[i].rule];
    if (places.items[i].position + 1 == rule->length && !rule->restrictions.count &&
        analysis->corner_cycle[rule->head] != analysis->corner_cycle[conflict->nonterminal] &&
        bit_set_overlaps(analysis->follow[rule->head], conflict->undecided))
      return places.items[i].rule;
  }
  return NO_ID;
}

static Fix fix_early_end(Arena *arena, const Analysis *analysis, const Explanation *explanation) {
  const Ambiguity *ambiguity = explanation->ambiguity;
  const Conflict *conflict = explanation->conflict;
  /* All the tokens with which a left recursion goes on compete with the end of the rule alike. */
  const bool takes_all = conflict->kind == CONFLICT_LEFT_RECURSION &&
                         bit_set_has(conflict->undecided, ambiguity->next_token) &&
                         !bit_set_has(conflict->undecided, TOKEN_END);
  return fix_restriction(arena, analysis->grammar, ambiguity->early_rule,
                         takes_all ? conflict->undecided : bit_set_of(analysis->sets, ambiguity->next_token));
}

Fix fix_fallback(Arena *arena, const Analysis *analysis, const Contexts *contexts,
                 const Explanation *explanation) {
  const Grammar *grammar = analysis->grammar;
  const Conflict *conflict = explanation->conflict;
  const Ambiguity *ambiguity = explanation->ambiguity;
  if (conflict->kind == CONFLICT_LEFT_RECURSION && !symbol_is_helper(grammar, conflict->nonterminal)) {
    const Fix fix = fix_operators(arena, analysis, conflict->nonterminal);
    if (fix.kind != FIX_NONE)
      return fix;
  }
  const RuleId empty = only_empty_alternative(explanation);
  if (empty != NO_ID && conflict->kind == CONFLICT_FIRST_FOLLOW &&
      (!ambiguity || ambiguity->early_rule == empty))
    return fix_restriction(arena, grammar, empty, conflict->tokens);
  if (ambiguity && ambiguity->early_rule != NO_ID &&
      grammar->symbols[grammar->rules[ambiguity->early_rule].head].kind != SYMBOL_ACTION)
    return fix_early_end(arena, analysis, explanation);
  const bool may_be_cut =
      !ambiguity && conflict->kind == CONFLICT_LEFT_RECURSION && !bit_set_has(conflict->undecided, TOKEN_END);
  const RuleId cutting = may_be_cut ? rule_that_cuts_short(analysis, contexts, conflict) : NO_ID;
  if (cutting != NO_ID)
    return fix_restriction(arena, grammar, cutting, conflict->undecided);
  return (Fix){.kind = ambiguity ? FIX_ONE_TREE : FIX_DISTINGUISH};
}
