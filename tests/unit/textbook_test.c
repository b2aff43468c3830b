/* The textbook's engines against the runtime, on random grammars with sampled and spoilt sentences. */
#include "analysis/context.h"
#include "explain/engines/textbook.h"
#include "explain/sample/sampler.h"
#include "machine/thresholds.h"
#include "tests/unit/large_grammar.h"
#include "tests/unit/runtime_fixture.h"

#include <string.h>

enum { GRAMMARS = 200, MOST_RULES = 30, SENTENCES = 12, LONGEST = 7, WORK = 300000 };

/* The rule of each node and the text of each leaf, as they are entered and left. */
static const char *result_of(Arena *arena, const gramc_parser *parser, gramc_status status) {
  Text text = {.arena = arena};
  text_format(&text, "status %d:", (int)status);
  const gramc_node root = status == GRAMC_OK ? gramc_root(parser) : 0;
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk))
    text_format(&text, walk.is_leaving ? ")" : " (%u@%zu", gramc_rule_of(parser, walk.node),
                gramc_offset_of(parser, walk.node));
  return text_string(&text);
}

static bool is_left_recursive(const Analysis *analysis) {
  Arena arena = {0};
  const bool is_refused = textbook_refuse_left_recursion(analysis, diagnostics_new(&arena));
  arena_free(&arena);
  return is_refused;
}

typedef struct {
  Sampler *sampler;
  Textbook textbook;
} Pair;

static Pair pair_for(Arena *arena, const Analysis *analysis, Recognizer *recognize, uint32_t seed) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  const SampleSettings settings = {.seed = seed, .longest = NO_ID};
  return (Pair){sampler_new(arena, runtime_tables(arena, analysis, false), settings, diagnostics, NULL),
                {.analysis = analysis,
                 .recognize = recognize,
                 .lookahead = textbook_productions(arena, analysis, diagnostics),
                 .most_work = WORK}};
}

/* Replaces one character of the sampler's text by another of its own. */
static void spoil(Sampler *sampler) {
  const uint32_t length = (uint32_t)sampler->text.length;
  if (length) {
    const char other = sampler->text.bytes[dice_roll(&sampler->dice, length)];
    sampler->text.bytes[dice_roll(&sampler->dice, length)] = other;
  }
}

/* On the sampler's text. Returns whether there were trees to compare. */
static bool compare(const Pair *pair) {
  Arena *arena = pair->sampler->arena;
  gramc_parser *parser = pair->sampler->parser;
  const gramc_text sentence = {text_string(&pair->sampler->text), pair->sampler->text.length};
  const char *expected = result_of(arena, parser, gramc_parse(parser, sentence.text, sentence.length));
  const gramc_status status = textbook_parse(&pair->textbook, parser, sentence);
  const char *result = result_of(arena, parser, status);
  ck_assert_msg(status == GRAMC_LIMIT || strcmp(result, expected) == 0,
                "on '%s', %s\nrather than %s\nin\n%.2000s", sentence.text, result, expected,
                pair->textbook.analysis->grammar->source->text);
  return status == GRAMC_OK;
}

/* Returns the number of trees compared. Large wild grammars have too many trees to be quick. */
static uint32_t compare_on_grammar(Arena *arena, Recognizer *recognize, uint32_t seed) {
  const Analysis *analysis = analysis_run(arena, random_grammar(arena, seed));
  if (analysis->grammar->rule_count > MOST_RULES || !analysis->productive[analysis->grammar->start] ||
      (recognize == recognize_by_backtracking && is_left_recursive(analysis)))
    return 0;
  const Pair pair = pair_for(arena, analysis, recognize, seed);
  pair.sampler->settings.longest = LONGEST;
  uint32_t trees = 0;
  for (uint32_t round = 0; round < SENTENCES; round++) {
    pair.sampler->deriver.budget = (Budget){WORK};
    if (sampler_try(pair.sampler, (DerivationPlan){.target = NO_ID, .room = LONGEST, .wish = round}) !=
        SAMPLE_GOOD)
      pair.sampler->text.length = 0;
    if (round % 2)
      spoil(pair.sampler);
    trees += compare(&pair);
  }
  sampler_free(pair.sampler);
  return trees;
}

TEST_LOOP(an_engine_gives_the_tree_and_the_verdict_of_the_runtime, 2) {
  uint32_t trees = 0;
  for (uint32_t seed = 0; seed < GRAMMARS; seed++) {
    Arena arena = {0};
    trees += compare_on_grammar(&arena, _i ? recognize_by_backtracking : recognize_by_cyk, seed);
    arena_free(&arena);
  }
  ck_assert_uint_gt(trees, GRAMMARS);
}

enum { LARGE_GRAMMARS = 9, RULES_FOR_A_COMPARISON = 8 };

static DerivationPlan plan_through(Arena *arena, const Grammar *grammar, const Contexts *contexts,
                                   RuleId rule) {
  DerivationPlan plan = {.target = rule, .room = 4, .wish = 8};
  for (Place place = contexts->cheapest[grammar->rules[rule].head]; place.rule != NO_ID;
       place = contexts->cheapest[grammar->rules[place.rule].head])
    VECTOR_PUSH(arena, plan.spine, place);
  return plan;
}

/* No declaration of these grammars removes a sentence. The last few get thresholds that are all tiny. */
TEST_LOOP(each_rule_of_a_large_grammar_is_parsed_right, LARGE_GRAMMARS) {
  Arena *arena = test_arena();
  Random random = {(uint64_t)_i};
  const Grammar *grammar = grammar_from_text(arena, large_grammar_text(arena, &random, _i % 2));
  const Analysis *analysis = analysis_run(arena, grammar);
  const Thresholds usual = thresholds;
  thresholds = _i < LARGE_GRAMMARS * 2 / 3 ? usual : (Thresholds){0};
  Pair pair = pair_for(arena, analysis, recognize_by_cyk, (uint32_t)_i);
  thresholds = usual;
  const Contexts contexts = contexts_find(arena, analysis);
  pair.textbook.most_work = MOST_TEXTBOOK_WORK;
  uint32_t trees = 0;
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    pair.sampler->deriver.budget = (Budget){WORK};
    const SampleVerdict verdict = sampler_try(pair.sampler, plan_through(arena, grammar, &contexts, rule));
    ck_assert_msg(verdict == SAMPLE_GOOD, "seed %d, rule %u: verdict %d", _i, rule, verdict);
    if (rule % RULES_FOR_A_COMPARISON == 0) {
      trees += compare(&pair);
      spoil(pair.sampler);
      compare(&pair);
    }
  }
  ck_assert_uint_gt(trees, 50);
  sampler_free(pair.sampler);
}
END_TEST
