/* What the reader takes from a file as a whole, and the limits on one. */
#include "base/text.h"
#include "tests/unit/grammar_dump.h"

#include <string.h>

static const Grammar *read_sound(const char *path, const char *text) {
  const char *messages = NULL;
  const Grammar *grammar = read_grammar_bytes(path, text, strlen(text), &messages);
  ck_assert_str_eq(messages, "");
  return grammar;
}

static const GrammarCase names[] = {{"a/my-lang.v2.gram", "my_lang_v2"},
                                    {"2d.gram", "grammar_2d"},
                                    {"my grammar", "my_grammar"},
                                    {"-", "grammar"},
                                    {"語.gram", "grammar"}};

TEST_LOOP(makes_a_name_of_the_stem, COUNT_OF(names)) {
  ck_assert_str_eq(read_sound(names[_i].text, "s : ;")->name, names[_i].expected);
}
END_TEST

TEST(keeps_settings_and_code) {
  const Grammar *grammar =
      read_sound("g.gram", "%name calc %expect 2 %encoding bytes\n"
                           "%{ a \"%}\" %} %union { int b; } %{c%} %union { int d; }\n"
                           "%code top {e} %code requires {f} %code provides {g} %code { $h }\n"
                           "%% s : ; %%\n i { ");
  const CodeSections *code = &grammar->code;
  ck_assert_str_eq(grammar->name, "calc");
  ck_assert(grammar->has_expectation && grammar->expected_fallbacks == 2);
  ck_assert(grammar->lexicon.encoding == ENCODING_BYTES && !grammar->yacc);
  ck_assert_str_eq(code->prologue.items[0]->text, " a \"%}\" ");
  ck_assert_str_eq(code->value_union->text, " int b;  int d; ");
  ck_assert_str_eq(code->body.items[0]->text, "c");
  ck_assert_str_eq(code->top.items[0]->text, "e");
  ck_assert_str_eq(code->required.items[0]->text, "f");
  ck_assert_str_eq(code->provided.items[0]->text, "g");
  ck_assert_uint_eq(code->body.items[1]->references.count, 0);
  ck_assert_str_eq(code->epilogue->text, "\n i { ");
  ck_assert_uint_eq(location_position(code->top.items[0]->location).column, 12);
}
END_TEST

TEST(ignores_the_expectation_of_a_bison_file) {
  ck_assert(!read_sound("g.yy", "%expect 2\n%%\ns : ;")->has_expectation);
}
END_TEST

static const char *nested(size_t groups, size_t operators) {
  return arena_format(test_arena(), "s : %s'b'%s%s ;", repeated("('a' ", groups), repeated("?", operators),
                      repeated(")*", groups));
}

TEST(reads_nesting_up_to_the_limit) {
  ck_assert_uint_eq(read_sound("g.gram", nested(1000, 0))->rule_count, 3001);
}
END_TEST

TEST(refuses_deeper_nesting) {
  ck_assert_str_eq(dump_grammar("g.gram", nested(100000, 0), DUMP_RULES),
                   "1:5005: error: groups and operators nest deeper than the limit of 1000\n");
  ck_assert_str_eq(dump_grammar("g.gram", nested(0, 100000), DUMP_RULES),
                   "1:5: error: groups and operators nest deeper than the limit of 1000\n");
}
END_TEST

TEST(refuses_too_many_modes) {
  Text text = {.arena = test_arena()};
  for (int mode = 1; mode < 300; mode++)
    text_format(&text, "%%mode m%d\n", mode);
  text_add(&text, "%token A /a/ %in m299\n%%\ns : A ;");
  ck_assert_str_eq(dump_grammar("g.gram", text_string(&text), DUMP_RULES),
                   "255:7: error: the lexer has more modes than the limit of 255\n");
}
END_TEST

TEST(gives_up_on_what_is_no_grammar) {
  const char *messages = dump_grammar("g.gram", repeated("~\n", 5000), DUMP_RULES);
  ck_assert_str_eq(strstr(messages, "1001:"),
                   "1001:1: error: after 1000 errors, the rest of the file is not read\n");
}
END_TEST
