/* The textbook's engines against the runtime, on random grammars with sampled and spoilt sentences. */
#include "explain/engines/textbook.h"
#include "explain/sample/sampler.h"
#include "runtime/api/print.h"
#include "tests/unit/harness.h"
#include "tests/unit/random_grammar.h"

#include <string.h>

enum { GRAMMARS = 200, MOST_RULES = 18, SENTENCES = 12, LONGEST = 7, WORK = 300000 };

/* The rule of each node and the text of each leaf, as they are entered and left. */
static const char *result_of(Arena *arena, const gramc_parser *parser, gramc_status status) {
  Text text = {.arena = arena};
  text_format(&text, "status %d:", (int)status);
  const gramc_node root = status == GRAMC_OK ? gramc_root(parser) : 0;
  for (gramc_walk walk = {root, root, false}; walk.node; gramc_walk_on(parser, &walk))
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

/* Every other sentence has one character replaced by another of its own. */
static gramc_text draw_sentence(Sampler *sampler, uint32_t round) {
  sampler->deriver.budget = (Budget){WORK};
  if (sampler_try(sampler, (DerivationPlan){.target = NO_ID, .room = LONGEST, .wish = round}) != SAMPLE_GOOD)
    sampler->text.length = 0;
  const uint32_t length = (uint32_t)sampler->text.length;
  if (round % 2 && length) {
    const char other = sampler->text.bytes[dice_roll(&sampler->dice, length)];
    sampler->text.bytes[dice_roll(&sampler->dice, length)] = other;
  }
  return (gramc_text){text_string(&sampler->text), length};
}

/* Returns the number of trees compared. Large wild grammars take too long to lower. */
static uint32_t compare_on_grammar(Arena *arena, Recognizer *recognize, uint32_t seed) {
  const Grammar *grammar = random_grammar(arena, seed);
  const Analysis *analysis = analysis_run(arena, grammar);
  if (grammar->rule_count > MOST_RULES || !analysis->productive[grammar->start] ||
      (recognize == recognize_by_backtracking && is_left_recursive(analysis)))
    return 0;
  Diagnostics *diagnostics = diagnostics_new(arena);
  const Tables *tables = tables_build(arena, lower(arena, analysis, REWRITE_ALL, diagnostics),
                                      dfa_build(arena, grammar, diagnostics), false, diagnostics);
  Sampler *sampler =
      sampler_new(arena, tables, (SampleSettings){.seed = seed, .longest = LONGEST}, diagnostics, NULL);
  const Textbook textbook = {.analysis = analysis,
                             .recognize = recognize,
                             .lookahead = textbook_productions(arena, analysis, diagnostics),
                             .most_work = WORK};
  uint32_t trees = 0;
  for (uint32_t round = 0; round < SENTENCES; round++) {
    const gramc_text sentence = draw_sentence(sampler, round);
    const char *expected =
        result_of(arena, sampler->parser, gramc_parse(sampler->parser, sentence.text, sentence.length));
    const gramc_status status = textbook_parse(&textbook, sampler->parser, sentence);
    const char *result = result_of(arena, sampler->parser, status);
    ck_assert_msg(status == GRAMC_LIMIT || strcmp(result, expected) == 0,
                  "on '%s', %s\nrather than %s\nin\n%s", sentence.text, result, expected,
                  grammar->source->text);
    trees += status == GRAMC_OK;
  }
  sampler_free(sampler);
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
