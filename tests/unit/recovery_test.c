/* Properties of parses with recovery, on random grammars and random text. */
#include "tests/unit/runtime_fixture.h"

#include <string.h>

enum { INPUTS = 8, LONGEST = 12 };

static const char *random_text(Random *random, const Grammar *grammar) {
  Text text = {.arena = test_arena()};
  const uint32_t count = grammar->token_count - FIRST_USER_TOKEN;
  for (uint32_t length = random_below(random, LONGEST); length; length--) {
    const bool is_stray = !count || !random_below(random, 4 * LONGEST);
    text_add_bytes(
        &text, is_stray ? "@" : grammar->symbols[FIRST_USER_TOKEN + random_below(random, count)].name + 1, 1);
  }
  return text_string(&text);
}

static void check_spelling(const gramc_parser *parser, const char *input) {
  Text kept = {.arena = test_arena()};
  for (gramc_walk_step walk = gramc_walk_from(gramc_root(parser)); walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_text text = gramc_text_of(parser, walk.node);
    if (!walk.is_leaving && gramc_kind_of(parser, walk.node) != GRAMC_NODE_RULE)
      text_add_bytes(&kept, text.text, text.length);
  }
  ck_assert_str_eq(text_string(&kept), input);
}

/* The leaves other than the deleted ones are a sentence. */
static void check_sentence(const gramc_parser *parser) {
  gramc_parser *judge = gramc_create(parser->tables, NULL);
  for (gramc_walk_step walk = gramc_walk_from(gramc_root(parser)); walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_node_kind kind = gramc_kind_of(parser, walk.node);
    if (!walk.is_leaving && kind != GRAMC_NODE_RULE && kind != GRAMC_NODE_DELETED)
      gramc_push(judge, gramc_symbol_of(parser, walk.node), NULL, 0);
  }
  ck_assert_msg(gramc_finish(judge) == GRAMC_OK || parser->tables->has_ties, "%s", runtime_tree(parser));
  gramc_free(judge);
}

static void check_repairs(uint32_t seed) {
  const Grammar *grammar = random_grammar(test_arena(), seed);
  const gramc_tables *machine = runtime_machine(grammar, seed % 3 == 0);
  if (!machine)
    return;
  const gramc_options options = {.recover = true, .build_tree = true, .keep_skipped = true};
  gramc_parser *parser = gramc_create(machine, &options), *plain = gramc_create(machine, NULL);
  Random random = {seed};
  for (int i = 0; i < INPUTS; i++) {
    const char *input = random_text(&random, grammar);
    const gramc_status status = runtime_parse(parser, input, 0);
    const char *whole = runtime_outcome(parser, status);
    ck_assert_msg(gramc_root(parser), "%s\nno tree for %s", grammar->source->text, input);
    check_spelling(parser, input);
    check_sentence(parser);
    ck_assert_str_eq(runtime_outcome(parser, runtime_parse(parser, input, 1 + random_below(&random, 3))),
                     whole);
    ck_assert_int_eq(runtime_parse(plain, input, 0), status);
    if (status != GRAMC_OK)
      ck_assert_uint_eq(gramc_error_at(plain, 0)->offset, gramc_error_at(parser, 0)->offset);
  }
  gramc_free(parser);
  gramc_free(plain);
}

TEST_LOOP(repairs_give_a_sentence_and_do_not_depend_on_chunks, 8) {
  for (uint32_t seed = (uint32_t)_i; seed < 64; seed += 8)
    check_repairs(seed);
}
END_TEST

/* `error` takes the place of some tokens in the rules, and blanks are skipped. */
static const Grammar *grammar_with_error_rules(Random *random, GrammarFamily family) {
  Text text = {.arena = test_arena()};
  text_add(&text, "%skip / /\n%%\n");
  for (const char *at = random_grammar_text(test_arena(), random, family); *at; at++) {
    const size_t length = *at == '\'' ? 3 : 1;
    if (length > 1 && !random_below(random, 4))
      text_add(&text, "error");
    else
      text_add_bytes(&text, at, length);
    at += length - 1;
  }
  return grammar_from_text(test_arena(), text_string(&text));
}

static const char *with_skipped_text(Random *random, const char *input) {
  Text text = {.arena = test_arena()};
  text_add(&text, random_below(random, 4) ? "" : "\xEF\xBB\xBF");
  for (; *input; input++)
    text_format(&text, "%*s%c", (int)random_below(random, 3), "", *input);
  return text_string(&text);
}

TEST_LOOP(the_leaves_spell_the_input_whatever_error_rules_do, 8) {
  uint32_t recovered = 0;
  for (uint32_t seed = (uint32_t)_i; seed < 400; seed += 8) {
    Random random = {seed};
    const Grammar *grammar = grammar_with_error_rules(&random, seed % (FAMILY_EBNF + 1));
    const gramc_tables *machine = runtime_machine(grammar, seed % 5 == 0);
    const gramc_options options = {.recover = seed % 2, .build_tree = true, .keep_skipped = true};
    gramc_parser *parser = machine ? gramc_create(machine, &options) : NULL;
    for (int i = 0; parser && i < INPUTS; i++) {
      const char *input = with_skipped_text(&random, random_text(&random, grammar));
      runtime_parse(parser, input, random_below(&random, 3));
      if (gramc_root(parser))
        check_spelling(parser, input);
      recovered += gramc_root(parser) && strstr(runtime_tree(parser), "<error>");
    }
    gramc_free(parser);
  }
  ck_assert_uint_gt(recovered, 20);
}
END_TEST

/* Long enough for the window to move, and with so little memory that repairs do not wait for the end. */
TEST_LOOP(a_long_stream_gives_the_errors_of_the_whole_text, 4) {
  static const char *const right[] = {"żółw = (a + \"亀\");\r\n", "do a = b; end\r", "|[[a]]?; # note\n",
                                      "x = y;"};
  static const char *const wrong[] = {"do ",  "a = (",    "\"\\q\"",      "|[[a]!;",
                                      "\xFF", "end end ", "= = = = = = ="};
  Random random = {(uint64_t)_i};
  Text text = {.arena = test_arena()};
  for (int i = 0; i < 300; i++)
    text_add(&text, random_below(&random, 50) ? right[random_below(&random, COUNT_OF(right))]
                                              : wrong[random_below(&random, COUNT_OF(wrong))]);
  gramc_parser *parser =
      runtime_parser(runtime_statements, _i % 2, (gramc_options){.recover = true, .max_memory = 400000});
  const char *whole = runtime_outcome(parser, runtime_parse(parser, text_string(&text), 0));
  ck_assert_uint_gt(gramc_error_count(parser), 1);
  ck_assert_str_eq(runtime_outcome(parser, runtime_parse(parser, text_string(&text), 1 + 3 * (size_t)_i)),
                   whole);
  gramc_free(parser);
}
END_TEST
