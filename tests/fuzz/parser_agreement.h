/* What a generated parser makes of any text does not depend on chunks, on the tree, or on the engine. */
#ifndef TESTS_FUZZ_PARSER_AGREEMENT_H
#define TESTS_FUZZ_PARSER_AGREEMENT_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SHORT_INPUT = 16 };

typedef struct {
  bool recovers, builds_tree, keeps_skipped;
  size_t chunk; /* or 0 for the whole text */
} Manner;

typedef struct {
  char *bytes;
  size_t length;
} Printed;

typedef struct {
  int status;
  Printed tree, errors;
} Outcome;

typedef Outcome Parser(const char *text, size_t length, Manner manner);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void require_same(Printed one, Printed other) {
  if (one.length == other.length && memcmp(one.bytes, other.bytes, one.length) == 0)
    return;
  fprintf(stderr, "%s\n-- against --\n%s\n", one.bytes, other.bytes);
  abort();
}

static void outcome_free(Outcome outcome) {
  free(outcome.tree.bytes);
  free(outcome.errors.bytes);
}

/* Frees the other outcome. */
static void require_agreement(Outcome one, Outcome other) {
  require_same(one.errors, other.errors);
  if (other.tree.length)
    require_same(one.tree, other.tree);
  if (one.status != other.status)
    abort();
  outcome_free(other);
}

/* The length chooses the manner, so that any file can be a seed. Recovery is slow, and so is rare. */
static int check_agreement(Parser *predictive, Parser *earley, const uint8_t *bytes, size_t length) {
  const char *text = (const char *)bytes;
  const bool recovers = length % 16 == 0, keeps_skipped = length % 3 == 0;
  const size_t chunk = 1 + length % 37;
  const Outcome whole = predictive(text, length, (Manner){recovers, true, keeps_skipped, 0});
  require_agreement(whole, predictive(text, length, (Manner){recovers, true, keeps_skipped, chunk}));
  /* With no tree, the parser runs its table as jumps. */
  require_agreement(whole,
                    predictive(text, length, (Manner){recovers, false, false, length % 5 ? 0 : chunk}));
  /* The engines may choose different repairs, and Earley's search for one is the slowest. */
  const Manner general = {recovers, true, keeps_skipped, length % 7 ? 0 : chunk};
  if (!recovers || !whole.status)
    require_agreement(whole, earley(text, length, general));
  else if (length <= SHORT_INPUT)
    outcome_free(earley(text, length, general));
  outcome_free(whole);
  return 0;
}

#endif
