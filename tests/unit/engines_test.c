/* Neither the engine nor a threshold ever changes a result. */
#include "machine/thresholds.h"
#include "tests/unit/runtime_fixture.h"

#include <string.h>

enum { BATCHES = 10, GRAMMARS_IN_A_BATCH = 30, SENTENCES = 24 };

typedef enum { AUTO, EARLEY, ALL_TINY, SOME_TINY, ENGINE_COUNT } Engine;

static uint32_t maybe_tiny(Random *random, uint64_t usual, uint32_t end) {
  return random_below(random, 3) ? (uint32_t)usual : random_below(random, end);
}

/* Small enough to run out half way through a small grammar. */
static Thresholds some_tiny(Thresholds usual, Random *random) {
  Thresholds some = usual;
  some.spare_states = maybe_tiny(random, usual.spare_states, 40);
  some.states_for_item = some.spare_states < usual.spare_states ? 0 : usual.states_for_item;
  some.splitting_work = maybe_tiny(random, usual.splitting_work, 200);
  some.proof_work = maybe_tiny(random, usual.proof_work, 30);
  some.fork_work = maybe_tiny(random, usual.fork_work, 100);
  some.all_forks_work = maybe_tiny(random, usual.all_forks_work, 300);
  some.known_frames = maybe_tiny(random, usual.known_frames, 2);
  some.probe_branches = maybe_tiny(random, usual.probe_branches, 4);
  return some;
}

static gramc_parser *parser_for(Arena *arena, const Analysis *analysis, Engine engine, Random *random) {
  const Thresholds usual = thresholds;
  thresholds = engine == ALL_TINY ? (Thresholds){0} : engine == SOME_TINY ? some_tiny(usual, random) : usual;
  const Tables *tables = runtime_tables(arena, analysis, engine == EARLEY);
  thresholds = usual;
  return gramc_create(&tables->runtime, &(gramc_options){.build_tree = true});
}

/* Returns how many inputs were accepted. */
static unsigned compare_engines(uint32_t seed) {
  Arena arena = {0};
  Random random = {seed};
  const char *source = random_grammar_text(&arena, &random, (GrammarFamily)(seed % FAMILY_COUNT));
  const Analysis *analysis = analysis_run(&arena, grammar_from_text(&arena, source));
  /* Where declarations remove sentences, the two tables may notice that at different tokens. */
  const bool errors_are_exact = !strstr(source, "%nonassoc") && !strstr(source, " !");
  gramc_parser *parsers[ENGINE_COUNT] = {NULL};
  unsigned accepted = 0;
  for (Engine engine = 0; engine < ENGINE_COUNT && analysis->productive[analysis->grammar->start]; engine++)
    parsers[engine] = parser_for(&arena, analysis, engine, &random);
  for (unsigned i = 0; parsers[AUTO] && i < 2 * SENTENCES; i++) {
    const char *input = random_sentence(&arena, analysis, &random);
    input = input && i % 4 == 0 ? damaged_sentence(&arena, input, &random) : input;
    for (Engine engine = EARLEY; input && engine < ENGINE_COUNT; engine++) {
      const bool shows_error = errors_are_exact || engine == EARLEY;
      const char *want = runtime_steps(&arena, parsers[engine], input, shows_error);
      const char *got = runtime_steps(&arena, parsers[AUTO], input, shows_error);
      accepted += want[0] == '(';
      if (strcmp(got, want) != 0)
        ck_abort_msg("seed %u, engine %d, input '%s':\n%s\nwant %s\n got %s", seed, engine, input, source,
                     want, got);
    }
  }
  for (Engine engine = 0; engine < ENGINE_COUNT; engine++)
    gramc_free(parsers[engine]);
  arena_free(&arena);
  return accepted;
}

TEST_LOOP(engines_give_the_same_events_and_errors, BATCHES) {
  unsigned accepted = 0;
  for (uint32_t seed = 0; seed < GRAMMARS_IN_A_BATCH; seed++)
    accepted += compare_engines((uint32_t)_i * GRAMMARS_IN_A_BATCH + seed);
  ck_assert_uint_gt(accepted, GRAMMARS_IN_A_BATCH);
}
END_TEST
