/* What a parser says of a wrong input, and how it repairs it: in each engine, whole and a byte at a time. */
#include "tests/unit/runtime_fixture.h"

#include <string.h>

static const char modes[] = "%mode string\n"
                            "%token NAME /[a-z]+/\n"
                            "%token OPEN '\"' %push string\n"
                            "%token CLOSE '\"' %in string %pop\n"
                            "%token TEXT /[^\"$]+/ %in string\n"
                            "%token '${' %in string %push main\n"
                            "%token '}' %pop\n"
                            "%skip /\\s+/\n"
                            "%%\n"
                            "value : NAME | OPEN (TEXT | '${' value '}')* CLOSE ;\n";

static const char functions[] = "%skip /\\s+/\n%left '<' '>'\n%%\n"
                                "s : ('def' 'f' body | 'let' '<' 'f' '>' | e ';')* ;\n"
                                "body : '(' ')' s 'end' ;\n"
                                "e : e '<' e | e '>' e | 'x' ;\n";

static const struct {
  const char *grammar, *input, *errors;
} cases[] = {
    {runtime_statements, "a = b c;", "1:7: unexpected name 'c'; expected ';' or '+' [inserted '+']"},
    {runtime_statements, "a = = b;", "1:5: unexpected '='; expected name, string, '(' or '<<' [deleted '=']"},
    {runtime_statements, "a = (b +\r\nc;",
     "2:2: unexpected ';'; expected ')' (to close '(' on line 1) or '+' [inserted ')']"},
    {runtime_statements, "do\ndo end\n\ra = b;",
     "4:7: unexpected end of input; expected 'end' (to close 'do' on line 1), name, 'do' or '|' "
     "[inserted 'end']"},
    {runtime_statements, "|[\n[a]\n?;",
     "3:1: unexpected '?'; expected ']' (to close '[' on line 1) [inserted ']']"},
    {runtime_statements, "żółw = 亀 @;",
     "1:10: unexpected character '@'; expected ';' or '+' [deleted text]"},
    {runtime_statements, "a = \"one \\q two\";",
     "1:11: unexpected character 'q' in string [deleted text, inserted string]"},
    {runtime_statements, "a = \"one\n;",
     "1:5: unterminated string at the end of the line [deleted text, inserted string]"},
    {runtime_statements, "a = b; # caf\xE9 noir\n",
     "1:13: the input is not UTF-8: ill-formed sequence at byte 0xE9 [deleted text]"},
    {runtime_statements, "a = < b;",
     "1:5: unexpected text '<'; expected name, string, '(' or '<<' [deleted text]"},
    {runtime_statements, "\xFF\xFE= ; = ; = ;",
     "1:1: the input starts with a UTF-16 byte-order mark; convert it to UTF-8"},
    {runtime_statements, "a = b ) ) ) ) ) ) ) ) ; c = d; e = f;",
     "1:7: unexpected ')'; expected ';' or '+' [skipped ahead]"},
    {runtime_statements, "a = ((((((b; c = d; e = ;",
     "1:12: unexpected ';'; expected ')' (to close '(' on line 1) or '+' [inserted ')' ')' ')' ')' ')' ')']\n"
     "1:25: unexpected ';'; expected name, string, '(' or '<<' [inserted name]"},
    {modes, "\n \"a${\n b", "2:4: this '${' is never closed [deleted text, inserted '}' '\"']"},
    {functions, "def f\n() x < x",
     "2:9: unexpected end of input; expected '<', '>' or ';' [inserted ';' 'end']"},
    {functions, "def f\n() def f () end",
     "2:16: unexpected end of input; expected 'end' (to close 'def' on line 1), 'def', 'let' or 'x' "
     "[inserted 'end']"},
    {"s : ('a'|'b'|'c'|'d'|'e'|'f'|'g'|'h')* 'z' ;", "a",
     "1:2: unexpected end of input; expected 'z', 'a', 'b' or 6 other tokens [inserted 'z']"},
    {"%nonassoc '<'\n%%\ne : e '<' e | 'x' ;", "x<x<x",
     "1:4: unexpected '<'; it cannot be chained with the operator before it"},
};

TEST_LOOP(errors_are_worded_and_repaired, COUNT_OF(cases)) {
  for (int earley = 0; earley < 2; earley++) {
    gramc_parser *parser = runtime_parser(cases[_i].grammar, earley, (gramc_options){.recover = true});
    for (size_t chunk = 0; chunk < 2; chunk++) {
      ck_assert_int_eq(runtime_parse(parser, cases[_i].input, chunk), GRAMC_SYNTAX_ERROR);
      ck_assert_str_eq(runtime_errors(parser), cases[_i].errors);
    }
    gramc_free(parser);
  }
}
END_TEST

TEST(utf16_without_a_mark_is_named) {
  gramc_parser *parser = runtime_parser(runtime_statements, false, (gramc_options){.recover = true});
  gramc_parse(parser, "a\0=\0b\0;\0", 8);
  ck_assert_str_eq(runtime_errors(parser),
                   "1:2: unexpected character U+0000; if the input is UTF-16, convert it to UTF-8");
  gramc_free(parser);
}
END_TEST

TEST_LOOP(an_excerpt_has_whole_characters_however_the_input_came, 3) {
  gramc_parser *parser = runtime_parser(runtime_statements, false, (gramc_options){0});
  const char *word = repeated("亀", 500);
  runtime_parse(parser, arena_format(test_arena(), "a = %s = %s", word, word), (size_t)_i);
  const gramc_error *error = gramc_error_at(parser, 0);
  ck_assert_str_eq(error->excerpt,
                   arena_format(test_arena(), "%s = %s", repeated("亀", 19), repeated("亀", 20)));
  ck_assert_int_eq(error->excerpt[error->excerpt_offset], '=');
  ck_assert_uint_eq(error->column, 506);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(openers_keep_their_place_after_their_text_is_gone, 2) {
  gramc_parser *parser = runtime_parser(_i ? modes : runtime_statements, false, (gramc_options){0});
  runtime_parse(
      parser,
      arena_format(test_arena(), "\n\n %s%s", _i ? "\"" : "do", repeated(_i ? "${a}\n" : " a=b;\n", 5000)),
      100);
  ck_assert_ptr_nonnull(
      strstr(runtime_errors(parser), _i ? "3:2: this '\"' is never closed" : "'do' on line 3"));
  ck_assert_uint_lt(gramc_statistics_of(parser).peak_bytes, 20000);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(the_tree_marks_what_was_repaired, 2) {
  gramc_parser *parser = runtime_parser(
      runtime_statements, _i, (gramc_options){.recover = true, .build_tree = true, .keep_skipped = true});
  runtime_parse(parser, "a==(b);c=(d", 0);
  ck_assert_str_eq(runtime_tree(parser),
                   "(file (statement \"a\" \"=\" \"=\" (sum (atom \"(\" (sum (atom \"b\")) \")\")) \";\") "
                   "(statement \"c\" \"=\" (sum (atom \"(\" (sum (atom \"d\")) <')'>)) <';'>))");
  gramc_node node = gramc_first_child(parser, gramc_first_child(parser, gramc_root(parser)));
  node = gramc_next_sibling(parser, gramc_next_sibling(parser, node));
  ck_assert_int_eq(gramc_kind_of(parser, node), GRAMC_NODE_DELETED);
  gramc_free(parser);
}
END_TEST

TEST_LOOP(all_that_is_open_at_the_end_is_closed, 4) {
  enum { DEPTH = 3000 };
  gramc_parser *parser =
      runtime_parser(runtime_statements, _i % 2, (gramc_options){.recover = true, .build_tree = true});
  runtime_parse(parser,
                arena_format(test_arena(), "%s%s%s", repeated("do ", DEPTH),
                             _i / 2 ? "|" : "a = ", repeated(_i / 2 ? "[" : "(", DEPTH)),
                0);
  ck_assert_uint_eq(gramc_error_count(parser), 1);
  const char *tree = runtime_tree(parser),
             *ending = arena_format(test_arena(), "%s)", repeated(" <'end'>)", DEPTH));
  ck_assert(strlen(tree) > strlen(ending) && strcmp(tree + strlen(tree) - strlen(ending), ending) == 0);
  gramc_free(parser);
}
END_TEST
