/* A few sentences that use every rule, after Purdom: each heads for a rule that is still unused, and takes
   others on its way. A user's rule counts only where the parser's own tree has it. */
#include "explain/sample/sampler.h"

#include "explain/wording.h"

enum { ROOM_FOR_OTHERS = 40, MOST_TRIES = 200, MOST_DETOURS = 4, GREATEST_WISH = 12 };

typedef struct {
  Sampler *sampler;
  const Grammar *grammar;
  Contexts contexts;
  bool *is_covered;
  bool *is_noted;    /* for each user's rule */
  uint32_t *offered; /* for each symbol, how many of its rules have been offered in passing */
  RuleId target;
  PlaceVector spine;
  KeyTable printed;
} Cover;

/* Another round of a repetition, where its item has rules left to offer. */
static RuleId offer_round(const Cover *cover, SymbolId nonterminal, uint32_t slack) {
  const Symbol *symbol = &cover->grammar->symbols[nonterminal];
  if (symbol->kind != SYMBOL_STAR)
    return NO_ID;
  const RuleId round = symbol->rules.items[0];
  const SymbolId item = repeated_item(cover->grammar, nonterminal)->symbol;
  const uint32_t excess = rule_excess(cover->sampler->analysis, round);
  const bool has_more = cover->offered[item] < cover->grammar->symbols[item].rules.count;
  return has_more && excess && excess <= slack / 2 ? round : NO_ID;
}

static RuleId offer_unused(void *context, SymbolId nonterminal, uint32_t slack) {
  const Cover *cover = context;
  const Analysis *analysis = cover->sampler->analysis;
  const IdVector rules = cover->grammar->symbols[nonterminal].rules;
  const RuleId round = offer_round(cover, nonterminal, slack);
  if (round != NO_ID) {
    cover->offered[nonterminal] += !cover->offered[nonterminal];
    return round;
  }
  for (uint32_t *at = &cover->offered[nonterminal]; *at < rules.count; ++*at) {
    const RuleId rule = rules.items[*at];
    if (!cover->is_covered[rule] && rule != cover->target && rule_excess(analysis, rule) <= ROOM_FOR_OTHERS)
      return rule_excess(analysis, rule) <= slack ? rules.items[(*at)++] : NO_ID;
  }
  return NO_ID;
}

static RuleId offer_nothing(void *context, SymbolId nonterminal, uint32_t slack) {
  (void)context, (void)nonterminal, (void)slack;
  return NO_ID;
}

/* From a symbol out to the start symbol: a few steps at random, then by the cheapest way. */
static PlaceVector find_spine(Cover *cover, SymbolId symbol, uint32_t detours) {
  Sampler *sampler = cover->sampler;
  for (cover->spine.count = 0;; detours -= detours > 0) {
    const PlaceVector places = cover->contexts.occurrences[symbol];
    const Place place = detours && places.count ? places.items[dice_roll(&sampler->dice, places.count)]
                                                : cover->contexts.cheapest[symbol];
    if (place.rule == NO_ID || !budget_spend(&sampler->deriver.budget, 1))
      return cover->spine;
    VECTOR_PUSH(sampler->arena, cover->spine, place);
    symbol = cover->grammar->rules[place.rule].head;
  }
}

/* First with all that fits beside the rule, then with the least, then in other surroundings. */
static SampleVerdict try_rule(Cover *cover, RuleId rule, uint32_t tries) {
  Dice *dice = &cover->sampler->dice;
  DerivationPlan plan = {.target = rule, .room = ROOM_FOR_OTHERS, .context = cover};
  cover->target = rule;
  plan.offer = tries == 0 ? offer_unused : tries == 1 ? offer_nothing : NULL;
  plan.wish = plan.offer ? 0 : dice_roll(dice, GREATEST_WISH + 1);
  plan.spine =
      find_spine(cover, cover->grammar->rules[rule].head, plan.offer ? 0 : dice_roll(dice, MOST_DETOURS + 1));
  return sampler_try(cover->sampler, plan);
}

static bool tree_has_rule(const gramc_parser *parser, uint32_t number) {
  const gramc_node root = gramc_root(parser);
  gramc_walk_step walk = gramc_walk_from(root);
  while (walk.node && gramc_rule_of(parser, walk.node) != number)
    gramc_walk_on(parser, &walk);
  return walk.node != 0;
}

static void print_once(Cover *cover) {
  const Text *text = &cover->sampler->text;
  bool is_new = false;
  key_table_add(&cover->printed, text_string(text), text->length, &is_new);
  if (is_new)
    sampler_print(cover->sampler);
}

/* The tree does not show EBNF, so for that the derivation counts. */
static void print_and_cover(Cover *cover) {
  const Sampler *sampler = cover->sampler;
  const gramc_node root = gramc_root(sampler->parser);
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(sampler->parser, &walk))
    if (gramc_rule_of(sampler->parser, walk.node))
      cover->is_covered[gramc_rule_of(sampler->parser, walk.node) - 1] = true;
  for (uint32_t i = 0; i < sampler->deriver.rules.count; i++) {
    const RuleId rule = sampler->deriver.rules.items[i];
    cover->is_covered[rule] |= cover->is_covered[cover->grammar->rules[rule].owner];
  }
  print_once(cover);
}

static void note_failure(const Cover *cover, RuleId id, SampleVerdict verdict) {
  const Sampler *sampler = cover->sampler;
  const Rule *rule = &cover->grammar->rules[id];
  const char *name = word_rule(sampler->arena, cover->grammar, id);
  if (cover->is_noted[rule->owner])
    return;
  cover->is_noted[rule->owner] = true;
  if (verdict == SAMPLE_GOOD)
    report_note(
        sampler->diagnostics, rule->location,
        "%s derives one of these sentences, but the parser chooses another tree for each that was tried",
        name);
  else
    report_note(sampler->diagnostics, rule->location,
                "of the sentences that use %s%s, none that was tried will do: %s",
                rule->owner == id ? "" : "this part of ", name, word_sample_verdict(sampler, verdict));
}

static void cover_rule(Cover *cover, RuleId rule) {
  Sampler *sampler = cover->sampler;
  SampleVerdict best = SAMPLE_TOO_LONG;
  /* A sentence that has a tree with the rule, if not the chosen one. */
  Text derived = {.arena = sampler->arena};
  for (uint32_t tries = 0; tries < MOST_TRIES && sampler->deriver.budget.left; tries++) {
    const SampleVerdict verdict = try_rule(cover, rule, tries);
    if (verdict == SAMPLE_GOOD && tree_has_rule(sampler->parser, rule_number(cover->grammar, rule))) {
      print_and_cover(cover);
      return;
    }
    if (verdict == SAMPLE_GOOD && best != SAMPLE_GOOD)
      text_add_bytes(&derived, text_string(&sampler->text), sampler->text.length);
    best = verdict > best ? verdict : best;
  }
  if (best == SAMPLE_GOOD) {
    sampler->text = derived;
    print_once(cover);
  }
  if (sampler->deriver.budget.left)
    note_failure(cover, rule, best);
}

/* Whether it is in a count, and not the first item, the first separator or the first option. */
static bool is_later_copy(const Grammar *grammar, const Symbol *helper) {
  const Rule *rule = &grammar->rules[helper->parent.rule];
  const Symbol *around = &grammar->symbols[rule->head];
  const bool is_separator = rule->body[helper->parent.position].role == ROLE_SEPARATOR;
  if (symbol_continues_count(around))
    return !is_separator;
  return around->form == FORM_COUNTED && helper->parent.position > is_separator &&
         !symbol_continues_count(helper);
}

/* One character does for a class, and one copy for a count. A helper comes behind the one around it. */
static void excuse_repeats(const Cover *cover) {
  const Grammar *grammar = cover->grammar;
  for (RuleId id = grammar->user_rule_count; id < grammar->rule_count; id++) {
    const Symbol *helper = &grammar->symbols[grammar->rules[id].head];
    cover->is_covered[id] = helper->form == FORM_CLASS || cover->is_covered[helper->parent.rule] ||
                            is_later_copy(grammar, helper);
  }
}

void sample_cover(Sampler *sampler) {
  const Grammar *grammar = sampler->analysis->grammar;
  Cover cover = {.sampler = sampler,
                 .grammar = grammar,
                 .printed.arena = sampler->arena,
                 .contexts = contexts_find(sampler->arena, sampler->analysis),
                 .is_covered = ARENA_ARRAY(sampler->arena, bool, grammar->rule_count),
                 .is_noted = ARENA_ARRAY(sampler->arena, bool, grammar->user_rule_count),
                 .offered = ARENA_ARRAY(sampler->arena, uint32_t, grammar->symbol_count)};
  excuse_repeats(&cover);
  sampler->deriver.budget = (Budget){MOST_SAMPLE_WORK};
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    if (!cover.is_covered[rule] && rule_is_useful(sampler->analysis, rule))
      cover_rule(&cover, rule);
    if (!sampler->deriver.budget.left) {
      report_limit(sampler->diagnostics, grammar->rules[rule].location,
                   "covering the rules takes over %d steps; stopped at rule %u", MOST_SAMPLE_WORK,
                   (unsigned)rule_number(grammar, rule));
      return;
    }
  }
}
