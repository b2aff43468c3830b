/* The ways in, the cursor and completion, in each engine; and calls in an order that nobody meant. */
#include "tests/unit/runtime_fixture.h"

#include <string.h>
#include <unistd.h>

enum { ENGINES = 2 };

static gramc_parser *statement_parser(int engine) {
  return runtime_parser(runtime_statements, engine, (gramc_options){.build_tree = true});
}

static gramc_status feed(gramc_parser *parser, const char *text) {
  return gramc_feed(parser, text, strlen(text));
}

TEST_LOOP(each_input_starts_afresh, ENGINES) {
  static const char tree[] = "(file (statement \"c\" \"=\" (sum (atom \"d\")) \";\"))";
  gramc_parser *parser = statement_parser(_i);
  ck_assert_int_eq(runtime_parse(parser, "a = b;", 0), GRAMC_OK);
  ck_assert_int_eq(runtime_parse(parser, "c = d;", 2), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), tree);
  ck_assert_int_eq(gramc_finish(parser), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), "(file)");
  feed(parser, "do |[[a");
  ck_assert_int_eq(runtime_parse(parser, "c = d;", 0), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), tree);
  feed(parser, "do a = \"b");
  gramc_reset(parser);
  ck_assert_uint_eq(gramc_root(parser), 0);
  ck_assert_int_eq(runtime_parse(parser, "c = d;", 1), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), tree);
  feed(parser, "do |[[a");
  gramc_free(parser);
  gramc_free(NULL);
}
END_TEST

TEST_LOOP(an_error_lasts_until_the_input_is_finished, ENGINES) {
  gramc_parser *parser = statement_parser(_i);
  ck_assert_int_eq(feed(parser, "a b "), GRAMC_SYNTAX_ERROR);
  ck_assert_int_eq(feed(parser, "= c;"), GRAMC_SYNTAX_ERROR);
  ck_assert_int_eq(gramc_finish(parser), GRAMC_SYNTAX_ERROR);
  ck_assert_uint_eq(gramc_error_count(parser), 1);
  ck_assert_ptr_null(gramc_error_at(parser, 1));
  ck_assert_uint_eq(gramc_root(parser), 0);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(no_text_needs_no_pointer, ENGINES) {
  gramc_parser *parser =
      runtime_parser("s : 'a' ;", _i, (gramc_options){.recover = true, .build_tree = true});
  ck_assert_int_eq(gramc_parse(parser, NULL, 0), GRAMC_SYNTAX_ERROR);
  ck_assert_str_eq(runtime_tree(parser), "(s <'a'>)");
  ck_assert_int_eq(gramc_feed(parser, NULL, 0), GRAMC_OK);
  ck_assert_int_eq(gramc_push_skipped(parser, NULL, 0), GRAMC_OK);
  ck_assert_int_eq(gramc_push(parser, runtime_symbol(parser, "'a'"), NULL, 0), GRAMC_OK);
  ck_assert_int_eq(gramc_finish(parser), GRAMC_OK);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(pushed_tokens_have_the_places_of_their_texts, ENGINES) {
  static const gramc_symbol strays[] = {-1, GRAMC_END_SYMBOL, GRAMC_ERROR_SYMBOL, 1000};
  gramc_parser *parser = statement_parser(_i);
  for (size_t i = 0; i < COUNT_OF(strays); i++) {
    gramc_push(parser, runtime_symbol(parser, "NAME"), "a", 1);
    gramc_push_skipped(parser, "\n  ", 3);
    gramc_push(parser, strays[i], "~", 1);
    ck_assert_int_eq(gramc_finish(parser), GRAMC_SYNTAX_ERROR);
    ck_assert_str_eq(runtime_errors(parser), "2:3: unknown token '~'; expected '='");
  }
  gramc_free(parser);
}
END_TEST

TEST(text_is_fed_or_pushed_but_not_both) {
  gramc_parser *parser = statement_parser(0);
  feed(parser, "a");
  ck_assert_int_eq(gramc_push(parser, runtime_symbol(parser, "'='"), "=", 1), GRAMC_ABORTED);
  ck_assert_int_eq(gramc_finish(parser), GRAMC_ABORTED);
  gramc_push(parser, runtime_symbol(parser, "NAME"), "a", 1);
  ck_assert_int_eq(feed(parser, "= b;"), GRAMC_ABORTED);
  ck_assert_str_eq(runtime_errors(parser), "1:2: one input cannot be both fed and pushed");
  gramc_free(parser);
}
END_TEST

TEST_LOOP(a_start_symbol_holds_from_the_next_input_on, ENGINES) {
  gramc_parser *parser = statement_parser(_i);
  ck_assert(!gramc_set_start(parser, runtime_symbol(parser, "atom")));
  feed(parser, "a = ");
  ck_assert(gramc_set_start(parser, runtime_symbol(parser, "sum")));
  ck_assert_int_eq(runtime_parse(parser, "b;", 1), GRAMC_OK);
  ck_assert_int_eq(runtime_parse(parser, "b", 1), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), "(sum (atom \"b\"))");
  gramc_free(parser);
}
END_TEST

static const char *completions(gramc_parser *parser, const char *prefix) {
  const gramc_symbol *tokens = NULL;
  size_t count = 0;
  Text text = {.arena = test_arena()};
  feed(parser, prefix);
  text_add(&text, gramc_complete(parser, &tokens, &count) == GRAMC_OK ? "ok" : "wrong");
  for (size_t i = 0; i < count; i++)
    text_format(&text, " %s", gramc_symbol_name(parser, tokens[i]));
  return text_string(&text);
}

TEST_LOOP(completion_lists_what_can_follow, ENGINES) {
  gramc_parser *parser = statement_parser(_i);
  ck_assert_str_eq(completions(parser, ""), "ok NAME 'do' '|' $end");
  ck_assert_str_eq(completions(parser, "a = (b"), "ok '+' ')'");
  ck_assert_str_eq(completions(parser, "|[[a]]"), "ok '!' '?'");
  ck_assert_str_eq(completions(parser, "a = = b; c = (d"), "wrong");
  gramc_free(parser);
  parser = runtime_parser(runtime_statements, _i, (gramc_options){.recover = true});
  ck_assert_str_eq(completions(parser, "a = = b; c = (d"), "wrong '+' ')'");
  ck_assert_str_eq(completions(parser, "a = b; c ) ) ) ) ) )"), "wrong '='");
  gramc_free(parser);
  parser = runtime_parser("%mode inner\n%token '<' %push inner\n%token '>' %in inner %pop\n%%\ns : '<' '>' ;",
                          _i, (gramc_options){0});
  ck_assert_str_eq(completions(parser, "<"), "ok '>'");
  gramc_free(parser);
}
END_TEST

TEST_LOOP(a_cursor_walks_the_tree_and_its_comments, ENGINES) {
  gramc_parser *parser =
      runtime_parser(runtime_statements, _i, (gramc_options){.build_tree = true, .keep_skipped = true});
  runtime_parse(parser, "#one\na=b;#two", 1);
  const gramc_node root = gramc_root(parser), comment = gramc_first_child(parser, root);
  const gramc_node statement = gramc_next_sibling(parser, gramc_next_sibling(parser, comment));
  ck_assert_int_eq(gramc_kind_of(parser, comment), GRAMC_NODE_SKIPPED);
  ck_assert_int_eq(gramc_symbol_of(parser, statement), runtime_symbol(parser, "statement"));
  ck_assert_uint_eq(gramc_rule_of(parser, statement), 2);
  ck_assert_uint_eq(gramc_parent(parser, statement), root);
  ck_assert_uint_eq(gramc_offset_of(parser, root), 5);
  ck_assert_uint_eq(gramc_text_of(parser, root).length, 4);
  ck_assert_mem_eq(gramc_text_of(parser, gramc_next_sibling(parser, statement)).text, "#two", 4);
  ck_assert_int_eq(gramc_kind_of(parser, gramc_parent(parser, root)), GRAMC_NODE_NONE);
  ck_assert_int_eq(gramc_symbol_of(parser, UINT32_MAX), -1);
  gramc_free(parser);
}
END_TEST

/* A pipe is read by lines, which may hold NULs, be longer than a chunk, and lack their end. */
TEST_LOOP(a_file_and_a_pipe_give_every_byte, 10) {
  gramc_parser *parser = runtime_parser("%encoding bytes\n%token ALL /(.|\\n)+/\n%%\ns : ALL ;", false,
                                        (gramc_options){.build_tree = true});
  Text text = {.arena = test_arena()};
  text_add_bytes(&text, "a\0\n\n\0b\n", 7);
  text_add(&text, repeated("x", 16380 + (size_t)_i / 2));
  text_add_bytes(&text, "\n\0", (size_t)_i % 3);
  int ends[2];
  ck_assert_int_eq(pipe(ends), 0);
  ck_assert_int_eq(write(ends[1], text.bytes, text.length), (ssize_t)text.length);
  close(ends[1]);
  FILE *files[] = {fdopen(ends[0], "rb"), fmemopen(text.bytes, text.length, "rb")};
  for (size_t i = 0; i < COUNT_OF(files); i++) {
    ck_assert_int_eq(gramc_parse_file(parser, files[i]), GRAMC_OK);
    const gramc_text all = gramc_text_of(parser, gramc_root(parser));
    ck_assert(all.length == text.length && memcmp(all.text, text.bytes, all.length) == 0);
    fclose(files[i]);
  }
  gramc_free(parser);
}
END_TEST

TEST(a_file_that_cannot_be_read_is_not_an_empty_one) {
  gramc_parser *parser = statement_parser(0);
  FILE *folder = fopen(SOURCE_ROOT, "rb");
  ck_assert_int_eq(gramc_parse_file(parser, folder), GRAMC_READ_ERROR);
  fclose(folder);
  gramc_free(parser);
}
END_TEST
