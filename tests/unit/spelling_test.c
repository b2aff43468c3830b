#include "base/compiler.h"
#include "base/spelling.h"
#include "tests/unit/harness.h"

static const char *const candidates[] = {"check", "analyze", "parse", "sparse"};

static const struct {
  const char *word, *meant;
} slips[] = {
    {"chek", "check"},    {"cehck", "check"}, {"CHECK", "check"}, {"analyse", "analyze"},
    {"sparce", "sparse"}, {"xyzzy", NULL},    {"c", NULL},        {"", NULL},
};

TEST_LOOP(the_nearest_word_is_suggested_if_it_is_near, COUNT_OF(slips)) {
  Spelling spelling = {.word = slips[_i].word};
  for (size_t i = 0; i < COUNT_OF(candidates); i++)
    spelling_consider(&spelling, candidates[i]);
  ck_assert_pstr_eq(spelling.best, slips[_i].meant);
}
