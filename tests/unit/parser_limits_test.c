/* Limits, allocations that fail, and the memory of streams. */
#include "tests/unit/failing_allocator.h"
#include "tests/unit/runtime_fixture.h"

#include <stdlib.h>
#include <string.h>

/* The bits of the index choose the engine, the tree, recovery and chunks. */
TEST_LOOP(each_allocation_fails_in_turn, 16) {
  const gramc_tables *machine = runtime_machine(grammar_from_text(test_arena(), runtime_statements), _i & 1);
  const char *input =
      arena_format(test_arena(), "# note\n a = %sb%s; |%sa%s?; c = \"\\q\"; do |[a", repeated("(", 33),
                   repeated(")", 33), repeated("[", 12), repeated("]", 12));
  const size_t chunk = _i & 8 ? 7 : 0;
  FailingAllocator allocator = {0};
  const gramc_options options = {.build_tree = _i & 2,
                                 .keep_skipped = true,
                                 .recover = _i & 4,
                                 .reallocate = failing_reallocate,
                                 .allocator = &allocator};
  gramc_parser *parser = gramc_create(machine, &options);
  const char *right = runtime_outcome(parser, runtime_parse(parser, input, chunk));
  gramc_free(parser);
  for (size_t calls = allocator.calls; calls; calls--) {
    allocator = (FailingAllocator){.failing_call = calls};
    parser = gramc_create(machine, &options);
    ck_assert(!parser == (calls == 1));
    if (parser) {
      ck_assert_int_eq(runtime_parse(parser, input, chunk), GRAMC_OUT_OF_MEMORY);
      ck_assert_str_eq(gramc_error_at(parser, gramc_error_count(parser) - 1)->message, "out of memory");
      ck_assert_str_eq(runtime_outcome(parser, runtime_parse(parser, input, chunk)), right);
    }
    gramc_free(parser);
    ck_assert_uint_eq(allocator.bytes, 0);
  }
}
END_TEST

static const struct {
  const char *grammar;
  gramc_options options;
  const char *piece, *name, *sentence;
} limits[] = {
    {"s : '(' s ')' | 'a' ;", {.max_depth = 100}, "(", "(max_depth)", "((a))"},
    {"s : '(' s ')' | 'a' ;", {.max_memory = 50000}, "(", "(max_memory)", "((a))"},
    {"s : 'a'* ;", {.max_memory = 50000, .build_tree = true}, "a", "(max_memory)", "aaa"},
    {"%token A /a+/\n%%\ns : A ;", {.max_memory = 50000}, "a", "(max_memory)", "aaa"},
    {"s : ('a' ';')* ;", {.max_errors = 5, .recover = true}, "a;a;a;a;a;;", "(max_errors)", "a;"},
    {"s : 'a' s 'a' | 'a' ;", {.max_work = 10000}, "a", "(max_work)", "aaa"},
};

/* The input never ends, so only the limit can stop it. */
TEST_LOOP(a_limit_stops_an_endless_input_and_names_itself, 2 * COUNT_OF(limits)) {
  const size_t row = (size_t)_i / 2;
  gramc_parser *parser = runtime_parser(limits[row].grammar, _i % 2, limits[row].options);
  while (gramc_feed(parser, limits[row].piece, strlen(limits[row].piece)) == GRAMC_OK)
    continue;
  ck_assert_int_eq(gramc_finish(parser), GRAMC_LIMIT);
  ck_assert_ptr_nonnull(
      strstr(gramc_error_at(parser, gramc_error_count(parser) - 1)->message, limits[row].name));
  if (limits[row].options.max_memory)
    ck_assert_uint_le(gramc_statistics_of(parser).peak_bytes, limits[row].options.max_memory);
  ck_assert_int_eq(runtime_parse(parser, limits[row].sentence, 1), GRAMC_OK);
  gramc_free(parser);
}
END_TEST

TEST(a_limit_below_the_size_of_a_parser_is_named_too) {
  gramc_parser *parser = runtime_parser("s : 'a' ;", false, (gramc_options){.max_memory = 1});
  ck_assert_int_eq(runtime_parse(parser, "a", 0), GRAMC_LIMIT);
  ck_assert_str_eq(gramc_error_at(parser, 0)->message, "the input needs too much memory (max_memory)");
  gramc_free(parser);
}
END_TEST

TEST_LOOP(one_input_leaves_its_memory_to_the_next, 2) {
  gramc_parser *parser =
      runtime_parser("%token A /a+/\n%%\ns : '(' s ')' | A ;", _i, (gramc_options){.max_memory = 200000});
  ck_assert_int_eq(runtime_parse(parser, repeated("(", 100000), 0), GRAMC_LIMIT);
  ck_assert_int_eq(runtime_parse(parser, repeated("a", 40000), 1000), GRAMC_OK);
  gramc_free(parser);
}
END_TEST

/* The bits of the index choose the engine, and a chunk as large as the input. */
TEST_LOOP(a_stream_needs_no_more_memory_for_being_long, 4) {
  gramc_parser *parser = runtime_parser(runtime_statements, _i & 1, (gramc_options){.max_memory = 60000});
  const char *input =
      arena_format(test_arena(), "do %s end", repeated("alpha = (beta); |[[a]]?; # note\n", 3000));
  ck_assert_int_eq(runtime_parse(parser, input, _i & 2 ? strlen(input) : 100), GRAMC_OK);
  ck_assert_uint_gt(gramc_statistics_of(parser).fallback_tokens, 0);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(offsets_pass_four_gibibytes, 2) {
  const uint64_t start = UINT32_MAX - 3000;
  gramc_parser *parser = runtime_parser(runtime_statements, _i, (gramc_options){.recover = true});
  /* As if so much had been read and dropped. */
  gramc_open(parser);
  gramc_input *input = &parser->machine.input;
  input->window.offset = input->scanner.position = input->origin.offset = start;
  input->settled = input->latest = input->origin;
  runtime_parse(parser, arena_format(test_arena(), "do\n%s|[a?;", repeated("a = bbbb;\n", 1000)), 64);
  ck_assert_uint_eq(gramc_error_at(parser, 0)->offset, start + 10006);
  ck_assert_str_eq(gramc_error_at(parser, 0)->excerpt, "|[a?;");
  ck_assert_ptr_nonnull(
      strstr(runtime_errors(parser), "1002:4: unexpected '?'; expected ']' (to close '[' on line 1002)"));
  gramc_free(parser);
}
END_TEST
