/* A committed parser beside the free one for the same grammar. */
#include "explain/committed/lr_conflicts.h"
#include "machine/thresholds.h"
#include "tests/unit/runtime_fixture.h"

#include <string.h>

enum { BATCHES = 10, GRAMMARS_IN_A_BATCH = 30, SENTENCES = 40, EXAMPLE_WORK = 20000 };

typedef enum { FREE, COMMITTED, BY_EARLEY, ALL_TINY, VARIANT_COUNT } Variant;

typedef struct {
  Arena arena;
  const char *source;
  const Analysis *analysis;
  const Machine *machine; /* committed */
  LrConflicts conflicts;
  gramc_parser *parsers[VARIANT_COUNT];
} Subject;

static void build_parsers(Subject *subject) {
  const Thresholds usual = thresholds;
  Grammar *grammar = arena_copy(&subject->arena, subject->analysis->grammar, 1, sizeof *grammar);
  grammar->commits = true;
  const Analysis *committed = analysis_run(&subject->arena, grammar);
  for (Variant variant = 0; variant < VARIANT_COUNT; variant++) {
    thresholds = variant == ALL_TINY ? (Thresholds){0} : usual;
    const Tables *tables = runtime_tables(&subject->arena, variant == FREE ? subject->analysis : committed,
                                          variant == BY_EARLEY);
    subject->parsers[variant] =
        gramc_create(&tables->runtime, &(gramc_options){.build_tree = true, .recover = true});
    subject->machine = tables->steps->machine;
    ck_assert(variant == FREE || tables->runtime.has_fallback == (variant == BY_EARLEY));
  }
  thresholds = usual;
  subject->conflicts = lr_conflicts_find(&subject->arena, subject->machine);
}

/* NULL where it is rejected. */
static const char *tree_of(Subject *subject, Variant variant, const char *input) {
  const char *steps = runtime_steps(&subject->arena, subject->parsers[variant], input, false);
  return *steps == '(' ? steps : NULL;
}

static void expect_same(Subject *subject, Variant variant, const char *input) {
  const char *want = tree_of(subject, variant, input), *got = tree_of(subject, COMMITTED, input);
  ck_assert_msg(want && got ? strcmp(want, got) == 0 : want == got,
                "variant %d, input '%s':\n%s\nwant %s\n got %s", variant, input, subject->source,
                want ? want : "error", got ? got : "error");
}

/* A conflict within EBNF, or between two ways round a cycle, is settled before the steps that tell trees
 * apart. */
static bool settles_only_steps(const Subject *subject) {
  const Bnf *bnf = subject->machine->automaton->bnf;
  for (uint32_t i = 0; i < subject->conflicts.count; i++) {
    const LrConflict *conflict = &subject->conflicts.items[i];
    if (conflict->winner == conflict->loser)
      return false;
    for (const Rivalry *cell = conflict->cells.items; cell < conflict->cells.items + conflict->cells.count;
         cell++)
      for (int side = cell->steps[0] == STEP_SHIFT; side < 2; side++)
        if (!production_is_step(bnf, &bnf->productions.items[cell->steps[side]]))
          return false;
  }
  return true;
}

/* What yacc's choices get through is the tree that the free parser chooses too. */
static unsigned compare_on_inputs(Subject *subject, Random *random) {
  const bool loses_nothing = !subject->conflicts.count && !strchr(subject->source, '%');
  unsigned accepted = 0;
  for (unsigned i = 0; i < SENTENCES; i++) {
    const char *input = random_sentence(&subject->arena, subject->analysis, random);
    if (!input)
      continue;
    input = i % 4 ? input : damaged_sentence(&subject->arena, input, random);
    const bool is_accepted = tree_of(subject, COMMITTED, input) != NULL;
    if (loses_nothing || (is_accepted && settles_only_steps(subject)))
      expect_same(subject, FREE, input);
    else if (is_accepted && !strstr(subject->source, "%nonassoc"))
      ck_assert_msg(tree_of(subject, FREE, input), "'%s' is no sentence of\n%s", input, subject->source);
    expect_same(subject, BY_EARLEY, input);
    expect_same(subject, ALL_TINY, input);
    accepted += is_accepted;
  }
  return accepted;
}

static const char *text_of(Subject *subject, IdVector tokens) {
  Text text = {.arena = &subject->arena};
  for (uint32_t i = 0; i < tokens.count; i++)
    text_add_char(&text, subject->analysis->grammar->symbols[tokens.items[i]].name[1]);
  return text_string(&text);
}

/* Returns how many sentences are said to be lost. */
static unsigned check_examples(Subject *subject) {
  const Atlas atlas = atlas_new(&subject->arena, subject->machine);
  unsigned lost = 0;
  for (uint32_t i = 0; i < subject->conflicts.count; i++) {
    const LrExplanation explanation =
        lr_conflict_explain(&subject->arena, &atlas, &subject->conflicts.items[i], EXAMPLE_WORK);
    const char *input = text_of(subject, explanation.examples[1].tokens);
    if (explanation.is_lost || explanation.ambiguity)
      ck_assert_msg((tree_of(subject, COMMITTED, input) == NULL) == explanation.is_lost, "'%s' in\n%s", input,
                    subject->source);
    if (explanation.examples[1].is_found && !strstr(subject->source, "%nonassoc"))
      ck_assert_msg(tree_of(subject, FREE, input), "'%s' is no sentence of\n%s", input, subject->source);
    lost += explanation.is_lost;
  }
  return lost;
}

TEST_LOOP(a_committed_parser_keeps_the_trees_of_the_sentences_that_it_does_not_lose, BATCHES) {
  unsigned accepted = 0, lost = 0;
  for (uint32_t seed = (uint32_t)_i * GRAMMARS_IN_A_BATCH; seed < ((uint32_t)_i + 1) * GRAMMARS_IN_A_BATCH;
       seed++) {
    Random random = {seed};
    Subject subject = {0};
    subject.source = random_grammar_text(&subject.arena, &random, (GrammarFamily)(seed % FAMILY_COUNT));
    subject.analysis = analysis_run(&subject.arena, grammar_from_text(&subject.arena, subject.source));
    if (subject.analysis->productive[subject.analysis->grammar->start]) {
      build_parsers(&subject);
      accepted += compare_on_inputs(&subject, &random);
      lost += check_examples(&subject);
    }
    for (Variant variant = 0; variant < VARIANT_COUNT; variant++)
      gramc_free(subject.parsers[variant]);
    arena_free(&subject.arena);
  }
  ck_assert_uint_gt(accepted, GRAMMARS_IN_A_BATCH);
  ck_assert_uint_gt(lost, 0);
}
END_TEST
