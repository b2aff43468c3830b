#include "base/embedded.h"
#include "base/text.h"
#include "tests/unit/harness.h"

#include <stdio.h>
#include <string.h>

TEST(each_embedded_file_equals_its_source) {
  ck_assert_ptr_nonnull(embedded_file("runtime/base/memory.c"));
  for (const EmbeddedFile *file = embedded_files; file->path; file++) {
    FILE *stream = fopen(arena_format(test_arena(), "%s/%s", SOURCE_ROOT, file->path), "rb");
    ck_assert_ptr_nonnull(stream);
    const size_t length = strlen(file->text);
    char *bytes = arena_allocate(test_arena(), length + 1, 1);
    ck_assert_uint_eq(fread(bytes, 1, length + 1, stream), length);
    fclose(stream);
    ck_assert_msg(strcmp(embedded_file(file->path), bytes) == 0, "%s differs", file->path);
  }
}

TEST(other_paths_have_no_text) {
  ck_assert_ptr_null(embedded_file("runtime/base/memory"));
}
