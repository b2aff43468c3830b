/* $end and restrictions in random rules: every engine against brute force, on all short inputs. */
#include "explain/engines/textbook.h"
#include "explain/forest/count.h"
#include "machine/thresholds.h"
#include "runtime/api/forest.h"
#include "tests/unit/forest_oracle.h"
#include "tests/unit/runtime_fixture.h"

#include <stdlib.h>
#include <string.h>

enum { BATCHES = 2, GRAMMARS_IN_A_BATCH = 60, CYCLES = 40, MOST_RULES = 24, INPUTS = 40, WORK = 300000 };

typedef enum { AUTO, EARLEY, TINY, COMMITTED, ENGINE_COUNT } Engine;

typedef struct {
  Arena *arena;
  const Analysis *analysis;
  gramc_parser *parsers[ENGINE_COUNT];
  const gramc_tables *as_written;
  Lookahead *lookahead;
  bool may_backtrack, has_exact_errors, commits_to_nothing;
} Subject;

/* Puts $end in place of some tokens of the rules, beside others, and at the end of some rules. */
static const char *with_ends(Arena *arena, const char *source, Random *random) {
  static const char *const endings[] = {"$end ", "$end ", "$end? ", "('a' | $end) ", "!$end "};
  const char *rules = strstr(source, "%%");
  Text text = {.arena = arena};
  for (const char *at = source; *at; at++) {
    const bool is_in_rules = !rules || at > rules;
    if (is_in_rules && at[0] == '\'' && at[-1] == ' ' && at[-2] != 'c' /* of %prec */ &&
        !random_below(random, 5)) {
      text_format(&text, random_below(random, 3) ? "(%.3s | $end)" : "%.0s$end", at);
      at += 2;
      continue;
    }
    if (*at == ';' && !strpbrk(strrchr(text_string(&text), ':'), "!%") && !random_below(random, 5))
      text_add(&text, endings[random_below(random, COUNT_OF(endings))]);
    text_add_char(&text, *at);
  }
  return text_string(&text);
}

static gramc_parser *parser_of(const Tables *tables) {
  return gramc_create(&tables->runtime, &(gramc_options){.build_tree = true});
}

static void add_committed_parser(Subject *subject) {
  Arena *arena = subject->arena;
  const char *source = arena_format(arena, "%%commit\n%s", subject->analysis->grammar->source->text);
  const Tables *tables = runtime_tables(arena, analysis_run(arena, grammar_from_text(arena, source)), false);
  subject->parsers[COMMITTED] = parser_of(tables);
  subject->commits_to_nothing = !tables->steps->machine->choices.count;
}

static Subject subject_of(Arena *arena, const Analysis *analysis) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  const char *source = analysis->grammar->source->text;
  const Tables *tables = runtime_tables(arena, analysis, false);
  const Machine *as_written = machine_for_forests(arena, analysis, diagnostics);
  Subject subject = {arena,
                     analysis,
                     {parser_of(tables), parser_of(runtime_tables(arena, analysis, true))},
                     &tables_build(arena, as_written, tables->dfa, TABLES_USUAL, diagnostics)->runtime,
                     textbook_productions(arena, analysis, diagnostics),
                     .may_backtrack = !textbook_refuse_left_recursion(analysis, diagnostics),
                     .has_exact_errors = !tables->runtime.has_ties && !strstr(source, " !")};
  const Thresholds usual = thresholds;
  thresholds = (Thresholds){0};
  subject.parsers[TINY] = parser_of(runtime_tables(arena, analysis, false));
  thresholds = usual;
  add_committed_parser(&subject);
  return subject;
}

static void require(const Subject *subject, const char *input, bool holds, const char *what) {
  if (!holds)
    ck_abort_msg("%s is wrong for '%s' in\n%s", what, input, subject->analysis->grammar->source->text);
}

static void check_error(const Subject *subject, const char *input) {
  const Grammar *grammar = subject->analysis->grammar;
  const gramc_error *error = gramc_error_at(subject->parsers[AUTO], 0);
  const char *before = arena_string(subject->arena, input, (size_t)error->offset);
  size_t count = 0;
  require(subject, input, !*before || oracle_can_go_on(subject->arena, grammar, before), "the first error");
  for (SymbolId token = FIRST_USER_TOKEN; token < grammar->token_count; token++) {
    const char *longer = arena_format(subject->arena, "%s%c", before, grammar->symbols[token].name[1]);
    if (oracle_can_go_on(subject->arena, grammar, longer))
      require(subject, input,
              count < error->expected_count && error->expected[count++] == (gramc_symbol)token,
              "an expected token");
  }
  count += oracle_count_trees(subject->arena, grammar, before) > 0;
  require(subject, input, count == error->expected_count, "the number of expected tokens");
}

static void check_forest(const Subject *subject, const char *input, double trees) {
  gramc_forest *forest = NULL;
  require(subject, input,
          gramc_forest_create(subject->as_written, subject->parsers[AUTO], &forest) == GRAMC_OK,
          "the forest");
  const double counted = strtod(forest_count(subject->arena, forest), NULL);
  require(subject, input, counted >= trees * (1 - 1e-13) && counted <= trees * (1 + 1e-13), "the count");
  gramc_forest_free(forest);
}

static void check_textbook(const Subject *subject, const char *input, Recognizer *recognize,
                           gramc_status wanted) {
  const Textbook textbook = {.analysis = subject->analysis,
                             .recognize = recognize,
                             .lookahead = subject->lookahead,
                             .most_work = WORK};
  const gramc_status status =
      textbook_parse(&textbook, subject->parsers[EARLEY], (gramc_text){input, strlen(input)});
  require(subject, input, status == wanted || status == GRAMC_LIMIT, "a textbook engine's verdict");
  if (status == GRAMC_OK)
    require(subject, input,
            !strcmp(runtime_tree(subject->parsers[EARLEY]), runtime_tree(subject->parsers[AUTO])),
            "a textbook engine's tree");
}

static void check_other_engines(const Subject *subject, const char *input, const char *wanted, double trees) {
  for (Engine engine = EARLEY; engine < ENGINE_COUNT; engine++) {
    const char *steps =
        runtime_steps(subject->arena, subject->parsers[engine], input, subject->has_exact_errors);
    if (engine == COMMITTED && !subject->commits_to_nothing)
      require(subject, input, *steps != '(' || trees > 0, "the committed parser's verdict");
    else
      require(subject, input, !strcmp(steps, wanted), arena_format(subject->arena, "engine %d", engine));
  }
  const gramc_status status = *wanted == '(' ? GRAMC_OK : GRAMC_SYNTAX_ERROR;
  check_textbook(subject, input, recognize_by_cyk, status);
  if (subject->may_backtrack)
    check_textbook(subject, input, recognize_by_backtracking, status);
}

/* Returns whether a sentence can begin so, as far as the parser can tell. */
static bool check_input(const Subject *subject, const char *input) {
  gramc_parser *parser = subject->parsers[AUTO];
  const double trees = oracle_count_trees(subject->arena, subject->analysis->grammar, input);
  const char *steps = runtime_steps(subject->arena, parser, input, subject->has_exact_errors);
  const bool accepts = *steps == '(';
  require(subject, input, accepts == (trees > 0) || (!accepts && parser->tables->has_ties), "the verdict");
  check_other_engines(subject, input, steps, trees);
  if (accepts)
    check_forest(subject, input, trees);
  else if (subject->has_exact_errors)
    check_error(subject, input);
  return accepts || !input[gramc_error_at(parser, 0)->offset];
}

/* The shortest inputs first, and none that goes on behind an error. */
static void check_grammar(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  const Subject subject = subject_of(arena, analysis);
  NameVector inputs = {0};
  VECTOR_PUSH(arena, inputs, "");
  for (uint32_t at = 0; at < inputs.count && at < INPUTS; at++) {
    const char *input = inputs.items[at];
    const bool goes_on = check_input(&subject, input) && strlen(input) < 7;
    for (SymbolId token = FIRST_USER_TOKEN; goes_on && token < grammar->token_count; token++)
      VECTOR_PUSH(arena, inputs, arena_format(arena, "%s%c", input, grammar->symbols[token].name[1]));
  }
  for (Engine engine = 0; engine < ENGINE_COUNT; engine++)
    gramc_free(subject.parsers[engine]);
}

TEST_LOOP(every_engine_matches_the_end_as_brute_force_does, BATCHES) {
  uint32_t checked = 0;
  for (uint32_t i = 0; i < GRAMMARS_IN_A_BATCH; i++) {
    const uint32_t seed = (uint32_t)_i * GRAMMARS_IN_A_BATCH + i;
    Arena arena = {0};
    Random random = {seed};
    const char *source = random_grammar_text(&arena, &random, (GrammarFamily)(seed % FAMILY_COUNT));
    const Grammar *grammar = grammar_from_text(&arena, with_ends(&arena, source, &random));
    const Analysis *analysis = analysis_run(&arena, grammar);
    if (grammar->matches_end && grammar->rule_count <= MOST_RULES && analysis->productive[grammar->start]) {
      check_grammar(&arena, analysis);
      checked++;
    }
    arena_free(&arena);
  }
  ck_assert_uint_gt(checked, GRAMMARS_IN_A_BATCH / 4);
}
END_TEST

/* Short rules over few names, so that most lie on a cycle, and many of them with a restriction. */
static const char *restricted_cycles(Arena *arena, Random *random) {
  static const char *const bodies[] = {"",    "",    "X",   "X",     "X",      "X", "X X",
                                       "X X", "'a'", "'b'", "X 'a'", "X $end", "X?"};
  static const char *const endings[] = {"", "", "", "", "!'a'", "!'b'", "!$end", "!'a' !$end"};
  Text text = {.arena = arena};
  text_add(&text, "S : A | A 'a' 'a' | A 'b' 'a' ;\n");
  for (uint32_t rule = 0; rule < 7; rule++) {
    text_format(&text, "%c : ", "ABC"[rule % 3]);
    for (const char *at = bodies[random_below(random, COUNT_OF(bodies))]; *at; at++)
      text_add_char(&text, (char)(*at == 'X' ? "ABC"[random_below(random, 3)] : *at));
    text_format(&text, " %s ;\n", endings[random_below(random, COUNT_OF(endings))]);
  }
  return text_string(&text);
}

TEST(a_restriction_on_a_cycle_loses_no_other_way_round_it) {
  for (uint32_t seed = 0; seed < CYCLES; seed++) {
    Arena arena = {0};
    Random random = {seed};
    const Grammar *grammar = grammar_from_text(&arena, restricted_cycles(&arena, &random));
    const Analysis *analysis = analysis_run(&arena, grammar);
    if (analysis->productive[grammar->start])
      check_grammar(&arena, analysis);
    arena_free(&arena);
  }
}
END_TEST
