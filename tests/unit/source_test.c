#include "base/source.h"

#include "base/compiler.h"
#include "tests/unit/harness.h"

#include <string.h>

typedef struct {
  const char *bytes;
  size_t length;
  const char *expected;
} Saved;

#define SAVED(bytes, expected)                                                                               \
  { (bytes), sizeof(bytes) - 1, (expected) }

static const Saved readable[] = {
    SAVED("", ""),
    SAVED("a\r\nb\rc\n\r", "a\nb\nc\n\n"),
    SAVED("\xEF\xBB\xBF"
          "a",
          "a"),
    SAVED("\xFF\xFE"
          "a\0\r\0\n\0\xE9\0\x3D\xD8\0\xDE",
          "a\né😀"),
    SAVED("\xFE\xFF\0a\xD8\x3D\xDE\0", "a😀"),
    SAVED("\xFF\xFE\0\0"
          "a\0\0\0",
          "a"),
    SAVED("\0\0\xFE\xFF\0\x01\xF6\0", "😀"),
    SAVED("// caf\xE9", "// caf\xE9"),
};

TEST_LOOP(decodes_however_it_was_saved, COUNT_OF(readable)) {
  const char *problem = NULL;
  const Source *source =
      source_from_bytes(test_arena(), "g", readable[_i].bytes, readable[_i].length, &problem);
  ck_assert_str_eq(source->text, readable[_i].expected);
  ck_assert_uint_eq(source->length, strlen(readable[_i].expected));
}
END_TEST

static const Saved unreadable[] = {
    SAVED("s\0:\0", "the file looks like UTF-16 without a byte-order mark; save it as UTF-8"),
    SAVED("\0s\0:", "the file looks like UTF-16 without a byte-order mark; save it as UTF-8"),
    SAVED("s : \0", "the file holds a NUL byte, so it is not text in UTF-8"),
    SAVED("\xFF\xFE"
          "a\0b",
          "the file has the byte-order mark of UTF-16, but is not valid UTF-16"),
    SAVED("\xFF\xFE\x3D\xD8"
          "a\0",
          "the file has the byte-order mark of UTF-16, but is not valid UTF-16"),
    SAVED("\0\0\xFE\xFF\0\x11\0\0", "the file has the byte-order mark of UTF-32, but is not valid UTF-32"),
};

TEST_LOOP(names_the_cause, COUNT_OF(unreadable)) {
  const char *problem = NULL;
  ck_assert_ptr_null(
      source_from_bytes(test_arena(), "g", unreadable[_i].bytes, unreadable[_i].length, &problem));
  ck_assert_str_eq(problem, unreadable[_i].expected);
}
END_TEST

TEST(refuses_a_file_past_the_limit) {
  const char *problem = NULL;
  const char *bytes = ARENA_ARRAY(test_arena(), char, SOURCE_SIZE_LIMIT + 1);
  ck_assert_ptr_null(source_from_bytes(test_arena(), "g", bytes, SOURCE_SIZE_LIMIT + 1, &problem));
  ck_assert_ptr_eq(problem, source_too_large);
}
END_TEST

TEST(counts_columns_in_characters) {
  static const char text[] = "a\n\té\xE9x\n";
  const char *problem = NULL;
  const Source *source = source_from_bytes(test_arena(), "g", text, strlen(text), &problem);
  const Position x = location_position((Location){source, 6, 7}),
                 end = location_position((Location){source, 8, 8});
  ck_assert(x.line == 2 && x.column == 4);
  ck_assert(end.line == 3 && end.column == 1);
}
END_TEST
