#include "explain/forest/count.h"
#include "explain/forest/flat_tree.h"
#include "runtime/api/forest.h"
#include "tests/unit/failing_allocator.h"
#include "tests/unit/forest_oracle.h"
#include "tests/unit/runtime_fixture.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
  const Analysis *analysis;
  const gramc_tables *machine, *as_written; /* NULL for an empty language */
} Subject;

static Subject subject_of(const char *text) {
  Arena *arena = test_arena();
  Diagnostics *diagnostics = diagnostics_new(arena);
  const Grammar *grammar = grammar_from_text(arena, text);
  const Analysis *analysis = analysis_run(arena, grammar);
  if (!analysis->productive[grammar->start])
    return (Subject){analysis, NULL, NULL};
  const Tables *tables = runtime_tables(arena, analysis, false);
  const Machine *as_written = machine_for_forests(arena, analysis, diagnostics);
  return (Subject){analysis, &tables->runtime,
                   &tables_build(arena, as_written, tables->dfa, TABLES_ALL_FORKS, diagnostics)->runtime};
}

/* The children of a reading make up its node's text, and come before it. Returns its trees. */
static double check_reading(const Subject *subject, const gramc_forest *forest, gramc_reading reading,
                            const double *trees) {
  const Phrase whole = phrase_in_forest(forest, reading.node);
  bool is_well = subject->analysis->grammar->rules[reading.rule - 1].head == whole.symbol;
  uint64_t end = whole.offset;
  double product = 1;
  for (size_t i = 0; i < reading.child_count; i++) {
    const gramc_forest_node child = gramc_forest_child(forest, reading, i);
    const Phrase part = phrase_in_forest(forest, child);
    is_well &= part.offset == end && (child < reading.node || gramc_forest_has_cycle(forest));
    end += part.length;
    product *= trees[child];
  }
  if (!is_well || end != whole.offset + whole.length)
    ck_abort_msg("reading %zu of node %u is wrong", reading.index, reading.node);
  return product;
}

/* EBNF can give one node billions. */
enum { MOST_READINGS = 200 };

/* Returns the number of trees that the API leads to; not a number where some readings were left out. */
static double check_nodes(Arena *arena, const Subject *subject, const gramc_forest *forest) {
  const gramc_forest_node root = gramc_forest_root(forest);
  double *trees = ARENA_ARRAY(arena, double, root + 1);
  KeyTable phrases = {.arena = arena};
  for (gramc_forest_node node = 1; node <= root; node++) {
    const Phrase phrase = phrase_in_forest(forest, node);
    if (key_table_add(&phrases, &phrase, sizeof phrase, NULL) != node - 1)
      ck_abort_msg("node %u is there twice", node);
    const size_t count = gramc_forest_reading_count(forest, node);
    double total = count > MOST_READINGS ? NAN : (double)!count;
    for (size_t i = 0; i < count && i < MOST_READINGS; i++)
      total += check_reading(subject, forest, gramc_forest_reading(forest, node, i), trees);
    trees[node] = total;
  }
  return gramc_forest_has_cycle(forest) ? INFINITY : trees[root];
}

static void check_first_readings_end(Arena *arena, const gramc_forest *forest) {
  const gramc_forest_node root = gramc_forest_root(forest);
  ArcVector arcs = {0};
  for (gramc_forest_node node = 1; node <= root; node++) {
    const gramc_reading reading = gramc_forest_reading(forest, node, 0);
    for (size_t i = 0; i < reading.child_count; i++)
      VECTOR_PUSH(arena, arcs, (Arc){node, gramc_forest_child(forest, reading, i)});
  }
  const Graph graph = graph_from_arcs(arena, root + 1, &arcs);
  ck_assert(!memchr(graph_components(arena, &graph).on_cycle, true, root + 1));
}

static bool is_near(double a, double b) {
  return a == b || (a > b * (1 - 1e-13) && a < b * (1 + 1e-13));
}

static void check_sentence(const Subject *subject, const char *sentence) {
  const Grammar *grammar = subject->analysis->grammar;
  Arena arena = {0};
  gramc_parser *parser = gramc_create(subject->machine, &(gramc_options){.build_tree = true});
  if (gramc_parse(parser, sentence, strlen(sentence)) == GRAMC_OK) {
    gramc_forest *forest = NULL;
    ck_assert_int_eq(gramc_forest_create(subject->as_written, parser, &forest), GRAMC_OK);
    const double expected = oracle_count_trees(&arena, grammar, sentence);
    const double counted = strtod(forest_count(&arena, forest), NULL),
                 walked = check_nodes(&arena, subject, forest);
    ck_assert_msg(is_near(counted, expected) && (isnan(walked) || is_near(walked, expected)),
                  "%s\n'%s': %g trees, not %g or %g", grammar->source->text, sentence, expected, counted,
                  walked);
    check_first_readings_end(&arena, forest);
    gramc_forest_free(forest);
  } else {
    ck_assert(parser->tables->has_ties || oracle_count_trees(&arena, grammar, sentence) == 0);
  }
  gramc_free(parser);
  arena_free(&arena);
}

/* Takes rules at random while `*freedom` lasts, and then the shortest. */
static void derive(Text *sentence, const Analysis *analysis, SymbolId symbol, Random *random, int *freedom) {
  const Grammar *grammar = analysis->grammar;
  if (symbol_is_token(grammar, symbol)) {
    text_add_char(sentence, grammar->symbols[symbol].name[1]);
    return;
  }
  const IdVector rules = grammar->symbols[symbol].rules;
  RuleId rule = rules.items[random_below(random, rules.count)];
  if (--*freedom < 0 || !rule_is_productive(analysis, rule))
    rule = analysis->shortest_rule[symbol];
  for (uint32_t i = 0; i < grammar->rules[rule].length; i++)
    derive(sentence, analysis, grammar->rules[rule].body[i].symbol, random, freedom);
}

/* Restricts about one rule in three. */
static const char *restricted(const char *text, Random *random) {
  Text result = {.arena = test_arena()};
  for (; *text; text++) {
    if (*text == ';' && !random_below(random, 3))
      text_format(&result, "!'%c' ", "ab"[random_below(random, 2)]);
    text_add_char(&result, *text);
  }
  return text_string(&result);
}

/* A tangle of cycles gives a machine that takes seconds to build. */
static bool has_many_cycles(const char *text) {
  const Analysis *analysis = analysis_run(test_arena(), grammar_from_text(test_arena(), text));
  uint32_t count = 0;
  for (SymbolId symbol = 0; symbol < analysis->grammar->symbol_count; symbol++)
    count += analysis->cyclic[symbol];
  return count > 2;
}

TEST_LOOP(a_forest_holds_exactly_the_trees_of_the_grammar, 8) {
  enum { GRAMMARS = 30, SENTENCES = 8, LONGEST = 10 };
  Random random = {(uint64_t)_i};
  for (int i = 0; i < GRAMMARS; i++) {
    const char *text = random_grammar_text(test_arena(), &random, (GrammarFamily)(_i % FAMILY_COUNT));
    if (has_many_cycles(text))
      continue;
    const Subject subject = subject_of(_i < FAMILY_COUNT ? text : restricted(text, &random));
    for (int tries = 0; subject.machine && tries < SENTENCES; tries++) {
      Text sentence = {.arena = test_arena()};
      int freedom = 2 * tries;
      derive(&sentence, subject.analysis, subject.analysis->grammar->start, &random, &freedom);
      if (sentence.length <= LONGEST)
        check_sentence(&subject, text_string(&sentence));
    }
  }
}

static const char *const right_recursions[] = {
    "s : 'a' s | 'a' ;",
    "s : 'a' s | 'a' | 'a' 'a' | 'a' 'a' 'a' ;",
    "s : 'a' s | t ; t : 'a' t | ;",
    "s : l l ; l : 'a' m | ; m : l ;",
    "s : 'a' s | 'a'+ ;",
    "s : 'a' s | t ; t : t | u ; u : 'a' u | 'a' ;",
    "s : a | 'a' ; a : b ; b : c ; c : d ; d : e ; e : f ; f : g ; g : h ; h : i | s ; i : 'a' i | 'a' ;",
};

TEST_LOOP(chains_that_leo_skips_share_their_nodes, COUNT_OF(right_recursions)) {
  const Subject subject = subject_of(right_recursions[_i]);
  for (size_t length = 7; length < 26; length += 3)
    check_sentence(&subject, repeated("a", length));
}

TEST(each_allocation_may_fail) {
  static const char sentence[] = "nnnnnnn;nn;aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa";
  const Subject subject = subject_of("s : (e | ';')* r ; e : e e | e | 'n' ; r : 'a' r | 'a' | 'a' 'a' ;");
  FailingAllocator allocator = {0};
  gramc_parser *parser = gramc_create(
      subject.machine,
      &(gramc_options){.build_tree = true, .reallocate = failing_reallocate, .allocator = &allocator});
  ck_assert_int_eq(gramc_parse(parser, sentence, strlen(sentence)), GRAMC_OK);
  const size_t held = allocator.bytes;
  gramc_forest *forest = NULL;
  size_t allowed = 0;
  for (; !forest; allowed++) {
    ck_assert_uint_eq(allocator.bytes, held);
    allocator.failing_call = allocator.calls + allowed + 1;
    const gramc_status status = gramc_forest_create(subject.as_written, parser, &forest);
    ck_assert_int_eq(status, allocator.calls >= allocator.failing_call ? GRAMC_OUT_OF_MEMORY : GRAMC_OK);
    ck_assert_uint_eq(gramc_error_count(parser), forest ? 0 : 1);
  }
  ck_assert_uint_gt(allowed, 30);
  gramc_free(parser);
  gramc_forest_free(forest);
  ck_assert_uint_eq(allocator.bytes, 0);
}

TEST(a_refusal_says_why_and_leaves_the_parser_ready) {
  const Subject subject = subject_of("s : 'a' ;");
  gramc_forest *forest = NULL;
  gramc_parser *parser = gramc_create(subject.machine, NULL);
  ck_assert_int_eq(gramc_parse(parser, "a", 1), GRAMC_OK);
  ck_assert_int_eq(gramc_forest_create(subject.as_written, parser, &forest), GRAMC_ABORTED);
  ck_assert_ptr_nonnull(strstr(gramc_error_at(parser, 0)->message, "build_tree"));
  gramc_feed(parser, "b", 1);
  ck_assert_int_eq(gramc_finish(parser), GRAMC_SYNTAX_ERROR);
  ck_assert_int_eq(gramc_forest_create(subject.as_written, parser, &forest), GRAMC_SYNTAX_ERROR);
  ck_assert_ptr_null(forest);
  gramc_free(parser);
}

TEST(what_is_out_of_range_is_nothing) {
  const Subject subject = subject_of("s : 'a' ;");
  gramc_forest *forest = NULL;
  gramc_parser *parser = gramc_create(subject.machine, &(gramc_options){.build_tree = true});
  gramc_parse(parser, "a", 1);
  ck_assert_int_eq(gramc_forest_create(subject.as_written, parser, &forest), GRAMC_OK);
  static const gramc_forest_node strays[] = {0, 3, UINT32_MAX};
  for (size_t i = 0; i < COUNT_OF(strays); i++) {
    ck_assert_int_eq(gramc_forest_symbol(forest, strays[i]), -1);
    ck_assert_uint_eq(gramc_forest_text(forest, strays[i]).length, 0);
    ck_assert_uint_eq(gramc_forest_reading(forest, strays[i], 0).rule, 0);
    ck_assert_uint_eq(gramc_forest_next_ambiguity(forest, strays[i]), 0);
  }
  ck_assert_uint_eq(gramc_forest_reading(forest, 2, 1).rule, 0);
  ck_assert_uint_eq(gramc_forest_child(forest, gramc_forest_reading(forest, 2, 0), 0), 1);
  ck_assert_uint_eq(gramc_forest_child(forest, gramc_forest_reading(forest, 2, 0), 1), 0);
  gramc_forest_free(forest);
  gramc_free(parser);
}
