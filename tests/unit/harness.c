#include "tests/unit/harness.h"

#include "base/key_table.h"
#include "base/text.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Only there to end a hang: no test measures time. */
enum { TIMEOUT_SECONDS = 120 };

static Arena registry, per_test;
static KeyTable suite_names = {.arena = &registry};
static VECTOR(TCase *) cases;
static SRunner *runner;

Arena *test_arena(void) {
  return &per_test;
}

const char *repeated(const char *string, size_t count) {
  Text text = {.arena = test_arena()};
  while (count--)
    text_add(&text, string);
  return text_string(&text);
}

static void free_test_arena(void) {
  arena_free(&per_test);
}

static void add_suite(const char *name) {
  TCase *tests = tcase_create(name);
  tcase_set_timeout(tests, TIMEOUT_SECONDS);
  tcase_add_checked_fixture(tests, NULL, free_test_arena);
  VECTOR_PUSH(&registry, cases, tests);
  Suite *suite = suite_create(name);
  suite_add_tcase(suite, tests);
  if (!runner)
    runner = srunner_create(NULL);
  srunner_add_suite(runner, suite);
}

void harness_register(const char *file, const TTest *test, int count) {
  const char *base = strrchr(file, '/') + 1;
  const char *suffix = strstr(base, "_test.c");
  const size_t length = suffix ? (size_t)(suffix - base) : strlen(base);
  bool is_new = false;
  const uint32_t suite = key_table_add(&suite_names, base, length, &is_new);
  if (is_new)
    add_suite(arena_string(&registry, base, length));
  tcase_add_loop_test(cases.items[suite], test, 0, count);
}

int main(void) {
  srunner_run_all(runner, CK_ENV);
  const int failed = srunner_ntests_failed(runner);
  const int passed = srunner_ntests_run(runner) - failed;
  printf("%d passed, %d failed\n", passed, failed);
  srunner_free(runner);
  arena_free(&registry);
  return passed && !failed ? EXIT_SUCCESS : EXIT_FAILURE;
}
