#include "base/diagnostics.h"
#include "base/text.h"
#include "tests/unit/harness.h"
#include "tests/unit/printed.h"

#include <string.h>

/* The first `part` in a file of this text. */
static Location find_in(const char *path, const char *text, const char *part) {
  const char *problem = NULL;
  const Source *source = source_from_bytes(test_arena(), path, text, strlen(text), &problem);
  ck_assert_ptr_nonnull(source);
  const uint32_t begin = (uint32_t)(strstr(source->text, part) - source->text);
  return (Location){source, begin, begin + (uint32_t)strlen(part)};
}

static const struct {
  const char *text, *part, *expected;
} excerpts[] = {
    {"a\ns : word ;\n", "word", "g:2:5: error: m\n    2 | s : word ;\n      |     ^~~~\n"},
    {"s :\tx\ty", "x\ty", "g:1:5: error: m\n    1 | s :     x       y\n      |         ^~~~~~~~~\n"},
    {"語e\xCC\x81 文字", "文字", "g:1:5: error: m\n    1 | 語e\xCC\x81 文字\n      |     ^~~~\n"},
    {"\033[2J\xE9 x", "x", "g:1:7: error: m\n    1 | <U+001B>[2J<E9> x\n      |                 ^\n"},
    {"a b\nc d\n", "b\nc", "g:1:3: error: m\n    1 | a b\n      |   ^\n"},
    {"a\n", "\n", "g:1:2: error: m\n    1 | a\n      |  ^\n"},
};

TEST_LOOP(the_caret_stands_under_the_place, COUNT_OF(excerpts)) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  report_error(diagnostics, find_in("g", excerpts[_i].text, excerpts[_i].part), "m");
  ck_assert_str_eq(printed(diagnostics), excerpts[_i].expected);
}

TEST(a_long_line_is_clipped_around_the_caret) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  report_error(diagnostics, find_in("g", arena_format(test_arena(), "%0500dx%0500d", 0, 0), "x"), "m");
  ck_assert_str_eq(
      printed(diagnostics),
      arena_format(test_arena(), "g:1:501: error: m\n    1 | ...%060dx%099d...\n      | %63s^\n", 0, 0, ""));
}

TEST(diagnostics_come_in_source_order_with_their_notes) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  const Location b = find_in("g", "a b", "b"), a = {b.source, 0, 1};
  report_note(diagnostics, (Location){0}, "last");
  Diagnostic *warning = report_warning(diagnostics, WARNING_CYCLE, b, "second");
  diagnostic_add_note(warning, a, "elsewhere");
  diagnostic_add_note(warning, (Location){0}, "two\nlines\a");
  report_error(diagnostics, a, "first");
  ck_assert_str_eq(printed(diagnostics), "g:1:1: error: first\n    1 | a b\n      | ^\n"
                                         "g:1:3: warning: second [-Wcycle]\n    1 | a b\n      |   ^\n"
                                         "g:1:1: note: elsewhere\n    1 | a b\n      | ^\n"
                                         "  note: two\n    lines<U+0007>\n"
                                         "gramc: note: last\n");
  ck_assert_str_eq(printed(diagnostics), "");
}

static const char off[] = "", on[] = "gramc: warning: m [-Wll1]\n",
                  fatal[] = "gramc: error: m [-Werror=ll1]\n";

static const struct {
  const char *flags[3], *expected;
} settings[] = {
    {{NULL}, off},
    {{"ll1"}, on},
    {{"all"}, on},
    {{"ll1", "no-ll1"}, off},
    {{"no-ll1", "all"}, off},
    {{"all", "no-all"}, off},
    {{"no-all", "all"}, on},
    {{"ll1", "no-all"}, on},
    {{"error"}, off},
    {{"error", "ll1"}, fatal},
    {{"error=ll1"}, fatal},
    {{"error=ll1", "no-ll1"}, off},
    {{"no-error=ll1"}, off},
    {{"no-error=ll1", "ll1", "error"}, on},
    {{"ll1", "error", "no-error"}, on},
};

TEST_LOOP(flags_combine_as_in_gcc, COUNT_OF(settings)) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  for (size_t i = 0; i < COUNT_OF(settings[_i].flags) && settings[_i].flags[i]; i++)
    ck_assert(diagnostics_apply_flag(diagnostics, settings[_i].flags[i]));
  report_warning(diagnostics, WARNING_LL1, (Location){0}, "m");
  ck_assert_str_eq(printed(diagnostics), settings[_i].expected);
  ck_assert_uint_eq(diagnostics_error_count(diagnostics), settings[_i].expected == fatal);
}

TEST(colour_marks_the_place_the_severity_and_the_caret) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  diagnostics_set_color(diagnostics, COLOR_ALWAYS);
  report_error(diagnostics, find_in("g", "ab", "ab"), "m");
  ck_assert_str_eq(printed(diagnostics),
                   "\033[1mg:1:1: \033[1;31merror:\033[0m m\n    1 | ab\n      | \033[1;32m^~\033[0m\n");
}

static const char *printed_as(DiagnosticFormat format) {
  Diagnostics *diagnostics = diagnostics_new(test_arena());
  diagnostics_set_format(diagnostics, format);
  Diagnostic *warning =
      report_warning(diagnostics, WARNING_TYPE, find_in("a b\xE9", "é xy", "xy"), "\"\xFF\n");
  diagnostic_add_note(warning, (Location){0}, "n");
  return printed(diagnostics);
}

TEST(json_is_valid_whatever_the_bytes) {
  ck_assert_str_eq(
      printed_as(DIAGNOSTICS_JSON),
      "[{\"message\": \"\\\"\xEF\xBF\xBD\\n\", \"file\": \"a b\xEF\xBF\xBD\", \"line\": 1, \"column\": 3, "
      "\"end_line\": 1, \"end_column\": 5, \"severity\": \"warning\", \"warning\": \"type\", "
      "\"notes\": [{\"message\": \"n\"}]}]\n");
}

TEST(sarif_has_uris_regions_and_related_locations) {
  ck_assert_str_eq(printed_as(DIAGNOSTICS_SARIF),
                   "{\"version\": \"2.1.0\", \"runs\": [{\"tool\": {\"driver\": {\"name\": \"gramc\", "
                   "\"version\": \"" PACKAGE_VERSION
                   "\"}}, \"columnKind\": \"unicodeCodePoints\", \"results\": [{\"ruleId\": \"type\", "
                   "\"level\": \"warning\", "
                   "\"message\": {\"text\": \"\\\"\xEF\xBF\xBD\\n\"}, \"locations\": [{\"physicalLocation\": "
                   "{\"artifactLocation\": "
                   "{\"uri\": \"a%20b%E9\"}, \"region\": {\"startLine\": 1, \"startColumn\": 3, \"endLine\": "
                   "1, \"endColumn\": 5}}}], "
                   "\"relatedLocations\": [{\"id\": 0, \"message\": {\"text\": \"n\"}}]}]}]}\n");
}
