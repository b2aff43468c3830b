#include "base/spelling.h"

#include "base/text.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

/* Longer words get no suggestion, which bounds the cost of each candidate. */
enum { LONGEST_WORD = 64 };

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

static bool same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* The fewest insertions, deletions, replacements and swaps of neighbours that make `a` into `b`. */
static size_t edit_distance(const char *a, size_t a_length, const char *b, size_t b_length) {
  size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
  for (size_t j = 0; j <= b_length; j++)
    cost[0][j] = j;
  for (size_t i = 1; i <= a_length; i++) {
    cost[i][0] = i;
    for (size_t j = 1; j <= b_length; j++) {
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                         cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[a_length][b_length];
}

void spelling_consider(Spelling *spelling, const char *candidate) {
  const size_t word_length = strlen(spelling->word);
  const size_t candidate_length = strlen(candidate);
  const size_t longer = word_length > candidate_length ? word_length : candidate_length;
  const size_t allowed = (longer + 1) / 3;
  if (longer > LONGEST_WORD || longer - least(word_length, candidate_length) > allowed)
    return;
  const size_t distance = edit_distance(spelling->word, word_length, candidate, candidate_length);
  if (distance <= allowed && (!spelling->best || distance < spelling->distance)) {
    spelling->best = candidate;
    spelling->distance = distance;
  }
}

const char *spelling_hint(Arena *arena, const Spelling *spelling, const char *prefix) {
  return spelling->best ? arena_format(arena, "; did you mean '%s%s'?", prefix, spelling->best) : "";
}
