/* Even odds for all rules would make most sentences tiny and some endless. So each symbol gets a wish for
   tokens, which it spends on a rule and shares out among that rule's symbols. The sentence as a whole has a
   slack, which no choice may exceed. */
#include "explain/sample/random_derivation.h"

#include "analysis/prospects.h"

enum {
  MOST_DRAWS = 32,
  ODDS_AGAINST_ENDING = 6, /* while there is a wish for more */
  ODDS_AGAINST_EXCESS = 8, /* of a rule that is longer than wished */
  ODDS_AGAINST_BLANKS = 5,
  CHOICES_FOR_A_TOKEN = 64
};

typedef struct {
  Deriver *deriver;
  const DerivationPlan *plan;
  uint32_t slack;
  /* Cycles and empty rules can go on without adding tokens. After these, shortest rules end it. */
  uint64_t choices_left;
  bool has_ended; /* $end has been derived */
} Derivation;

typedef struct {
  Graph uses;
  bool *is_inked; /* for each symbol: it can derive more than blanks */
} InkSearch;

static bool update_ink(void *context, uint32_t symbol) {
  const InkSearch *search = context;
  GRAPH_EACH_SUCCESSOR (used, &search->uses, symbol)
    if (search->is_inked[used] && !search->is_inked[symbol])
      return search->is_inked[symbol] = true;
  return false;
}

static bool *find_inked(Arena *arena, const Grammar *grammar) {
  const CharacterSet *sets = grammar->lexicon.characters;
  ArcVector arcs = {0};
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    for (uint32_t at = 0; at < rule->length; at++)
      VECTOR_PUSH(arena, arcs, (Arc){rule->head, rule->body[at].symbol});
  InkSearch search = {graph_from_arcs(arena, grammar->symbol_count, &arcs),
                      ARENA_ARRAY(arena, bool, grammar->symbol_count)};
  for (SymbolId token = 0; token < grammar->token_count; token++)
    search.is_inked[token] = sets[token].count && VECTOR_LAST(sets[token]).last > ' ';
  graph_settle(&search.uses, update_ink, &search);
  return search.is_inked;
}

/* Where blanks are in the rules, they would take most of each sentence. */
Deriver deriver_new(Arena *arena, const Analysis *analysis, Dice *dice) {
  const Grammar *grammar = analysis->grammar;
  const bool *is_inked = grammar->lexicon.characters ? find_inked(arena, grammar) : NULL;
  bool *grows = ARENA_ARRAY(arena, bool, grammar->symbol_count);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    grows[symbol] = !analysis->finite[symbol] && (!is_inked || is_inked[symbol] || !is_inked[grammar->start]);
  return (Deriver){.arena = arena, .analysis = analysis, .grows = grows, .dice = dice};
}

uint32_t rule_excess(const Analysis *analysis, RuleId rule) {
  const Cost cost = suffix_at(analysis, (Place){rule, 0})->cost;
  return cost >= SATURATED_COST ? NO_SENTENCE
                                : cost - analysis->shortest[analysis->grammar->rules[rule].head];
}

static uint32_t count_growing(const Deriver *deriver, RuleId id) {
  const Rule *rule = &deriver->analysis->grammar->rules[id];
  uint32_t count = 0;
  for (uint32_t i = 0; i < rule->length; i++)
    count += deriver->grows[rule->body[i].symbol];
  return count;
}

/* No token can follow $end, so that is left for last. */
static bool fits_ending(const Derivation *derivation, RuleId rule, DueSymbol due) {
  const Analysis *analysis = derivation->deriver->analysis;
  if (!analysis->passages)
    return true;
  const Passage passage = passage_of_rule(analysis->passages, &analysis->grammar->rules[rule]);
  if (derivation->has_ended)
    return passage.before[PROSPECT_MAY_END] == PROSPECT_MAY_END;
  const bool needs_end = analysis->passages[due.symbol].before[PROSPECT_GOES_ON] == PROSPECT_NONE;
  return passage.before[due.may_be_last || needs_end ? PROSPECT_MAY_END : PROSPECT_GOES_ON] != PROSPECT_NONE;
}

/* Of the rules that fit, or else of all. */
static RuleId shortest_fitting_rule(const Derivation *derivation, DueSymbol due) {
  const Analysis *analysis = derivation->deriver->analysis;
  const IdVector rules = analysis->grammar->symbols[due.symbol].rules;
  RuleId best = analysis->shortest_rule[due.symbol];
  if (fits_ending(derivation, best, due))
    return best;
  uint64_t bound = (uint64_t)derivation->slack + 1;
  for (uint32_t i = 0; i < rules.count; i++)
    if (rule_excess(analysis, rules.items[i]) < bound && fits_ending(derivation, rules.items[i], due)) {
      best = rules.items[i];
      bound = rule_excess(analysis, best);
    }
  return best;
}

static bool suits(const Derivation *derivation, RuleId rule, DueSymbol due) {
  const Analysis *analysis = derivation->deriver->analysis;
  Dice *dice = derivation->deriver->dice;
  const uint32_t excess = rule_excess(analysis, rule);
  if (excess > derivation->slack || !fits_ending(derivation, rule, due))
    return false;
  if (analysis->finite[due.symbol])
    return true;
  if (!derivation->deriver->grows[due.symbol])
    return !excess || dice_one_in(dice, ODDS_AGAINST_BLANKS);
  if (excess > due.wish)
    return dice_one_in(dice, due.wish ? ODDS_AGAINST_EXCESS : ODDS_AGAINST_EXCESS * ODDS_AGAINST_EXCESS);
  return !due.wish || count_growing(derivation->deriver, rule) ||
         dice_one_in(dice, ODDS_AGAINST_ENDING + due.wish);
}

/* NO_ID for a symbol that may as well be left out. */
static RuleId choose_rule(Derivation *derivation, DueSymbol due) {
  const Analysis *analysis = derivation->deriver->analysis;
  const DerivationPlan *plan = derivation->plan;
  const IdVector rules = analysis->grammar->symbols[due.symbol].rules;
  const RuleId offered = plan->offer ? plan->offer(plan->context, due.symbol, derivation->slack) : NO_ID;
  if (offered != NO_ID && fits_ending(derivation, offered, due))
    return offered;
  if (!derivation->choices_left)
    return analysis->nullable[due.symbol] ? NO_ID : analysis->shortest_rule[due.symbol];
  derivation->choices_left--;
  for (uint32_t draw = 0; !plan->offer && draw < MOST_DRAWS && rules.count > 1; draw++) {
    const RuleId rule = rules.items[dice_roll(derivation->deriver->dice, rules.count)];
    if (suits(derivation, rule, due))
      return rule;
  }
  return shortest_fitting_rule(derivation, due);
}

/* Puts a rule's body on the stack. `inner` is the position at which the spine goes on, or NO_ID. */
static void push_body(Deriver *deriver, RuleId id, DueSymbol head, uint32_t inner) {
  const Analysis *analysis = deriver->analysis;
  const Rule *rule = &analysis->grammar->rules[id];
  const uint32_t excess = rule_excess(analysis, id);
  uint32_t wish = head.wish > excess ? head.wish - excess : 0, sharers = count_growing(deriver, id);
  VECTOR_PUSH(deriver->arena, deriver->rules, id);
  budget_spend(&deriver->budget, 1 + (uint64_t)rule->length);
  for (uint32_t at = rule->length; at--;) {
    DueSymbol due = {rule->body[at].symbol, 0, at == inner ? head.level - 1 : NO_ID, head.may_be_last};
    if (deriver->grows[due.symbol])
      due.wish = --sharers ? dice_roll(deriver->dice, 2 * wish / (sharers + 1) + 1) : wish;
    wish -= due.wish;
    head.may_be_last &= analysis->nullable[due.symbol] && !due.wish && due.level == NO_ID;
    VECTOR_PUSH(deriver->arena, deriver->due, due);
  }
}

static void expand(Derivation *derivation, DueSymbol due) {
  Deriver *deriver = derivation->deriver;
  if (due.symbol == TOKEN_END) {
    derivation->has_ended = true;
  } else if (symbol_is_token(deriver->analysis->grammar, due.symbol)) {
    VECTOR_PUSH(deriver->arena, deriver->tokens, due.symbol);
  } else if (due.level != NO_ID) {
    const Place place =
        due.level ? derivation->plan->spine.items[due.level - 1] : (Place){derivation->plan->target, NO_ID};
    push_body(deriver, place.rule, due, place.position);
  } else {
    const RuleId rule = choose_rule(derivation, due);
    if (rule == NO_ID)
      return;
    derivation->slack -= rule_excess(deriver->analysis, rule);
    push_body(deriver, rule, due, NO_ID);
  }
}

static uint64_t least_length(const Analysis *analysis, const DerivationPlan *plan) {
  uint64_t length = analysis->shortest[analysis->grammar->start];
  for (uint32_t i = 0; i < plan->spine.count; i++)
    length += rule_excess(analysis, plan->spine.items[i].rule);
  return length + (plan->target == NO_ID ? 0 : rule_excess(analysis, plan->target));
}

bool derive_sentence(Deriver *deriver, const DerivationPlan *plan) {
  const uint64_t least = least_length(deriver->analysis, plan);
  if (least > plan->longest)
    return false;
  Derivation derivation = {deriver, plan, cost_least(plan->room, plan->longest - (uint32_t)least),
                           CHOICES_FOR_A_TOKEN * (least + plan->wish + MOST_DRAWS), false};
  deriver->tokens.count = deriver->rules.count = deriver->due.count = 0;
  VECTOR_PUSH(deriver->arena, deriver->due,
              (DueSymbol){deriver->analysis->grammar->start, plan->wish,
                          plan->target == NO_ID ? NO_ID : plan->spine.count, true});
  while (deriver->due.count && deriver->budget.left)
    expand(&derivation, VECTOR_POP(deriver->due));
  return deriver->budget.left > 0;
}
