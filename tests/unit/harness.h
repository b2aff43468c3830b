/* Unit tests on Check. Each registers itself, in a suite named after its file, and runs in a process of
   its own. */
#ifndef TESTS_UNIT_HARNESS_H
#define TESTS_UNIT_HARNESS_H

#include "base/arena.h"

#include <check.h>

/* Defines a test that runs `count` times, with `_i` from 0: once for each row of a table, or each seed. */
#define TEST_LOOP(name, count)                                                                               \
  static const TTest *name;                                                                                  \
  __attribute__((constructor)) static void name##_register(void) {                                           \
    harness_register(__FILE__, name, (int)(count));                                                          \
  }                                                                                                          \
  START_TEST(name)

#define TEST(name) TEST_LOOP(name, 1)

void harness_register(const char *file, const TTest *test, int count);

/* An arena that is freed when the test ends. */
Arena *test_arena(void);
/* The string `count` times over, in that arena. */
const char *repeated(const char *string, size_t count);

#endif
