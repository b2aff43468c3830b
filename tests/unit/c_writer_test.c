#include "emit/c_writer.h"
#include "tests/unit/lexer_fixture.h"

#include <string.h>

static const char *string_of(const char *bytes, size_t length) {
  Text text = {.arena = test_arena()};
  c_write_string(&text, bytes, length);
  return text_string(&text);
}

TEST(strings_stay_text) {
  static const char bytes[] = "?\?\?=\"\\\n\0"
                              "1\xFF gramc_x";
  ck_assert_str_eq(string_of(bytes, sizeof bytes - 1), "\"?\\?\\?=\\\"\\\\\\n\\0001\\377 gramc\\137x\"");
  ck_assert_str_eq(string_of(NULL, 0), "\"\"");
}
END_TEST

TEST(a_string_too_long_for_c99_is_an_array) {
  const char *bytes = repeated("a", 4096), *start = "(const char[]){ '\\141', ";
  ck_assert_int_eq(string_of(bytes, 4095)[0], '"');
  ck_assert_int_eq(strncmp(string_of(bytes, 4096), start, strlen(start)), 0);
}
END_TEST

TEST(comments_cannot_be_closed_or_continued) {
  Text text = {.arena = test_arena()};
  c_write_comment(&text, "*/*/ ?\?/\né\\");
  ck_assert_str_eq(text_string(&text), "/* *\\/\\*\\/ ?\\?/\\n\\xC3\\xA9\\ */");
}
END_TEST

TEST(bytes_are_readable_and_never_negative) {
  Text text = {.arena = test_arena()};
  for (const char *byte = "a'\"\\\t\x7F\xE9"; *byte; byte++)
    c_write_byte(&text, (unsigned char)*byte);
  ck_assert_str_eq(text_string(&text), "'a''\\'''\"''\\\\''\\t'0x7F0xE9");
}
END_TEST

TEST(types_are_the_narrowest) {
  ck_assert_str_eq(c_unsigned_type(255), "uint8_t");
  ck_assert_str_eq(c_unsigned_type(256), "uint16_t");
  ck_assert_str_eq(c_unsigned_type(65536), "uint32_t");
  ck_assert_str_eq(c_unsigned_type(UINT64_C(1) << 32), "uint64_t");
}
END_TEST

TEST(arrays_wrap_and_are_never_empty) {
  const uint32_t zeros[37] = {0};
  Text text = {.arena = test_arena()};
  c_write_array(&text, "int", "none", NULL, 0);
  c_write_array(&text, "int", "many", zeros, COUNT_OF(zeros));
  ck_assert_str_eq(
      text_string(&text),
      arena_format(test_arena(),
                   "static const int none[] = {0};\nstatic const int many[] = {\n %s\n  0,\n};\n",
                   repeated(" 0,", 36)));
}
END_TEST
