/* Finds what a misspelt word was meant to be. Start as `Spelling spelling = {.word = word}`, offer each
   candidate, then read `best`. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include "base/arena.h"

typedef struct {
  const char *word;
  const char *best; /* the first of the nearest candidates, or NULL where none is near enough to suggest */
  size_t distance;
} Spelling;

void spelling_consider(Spelling *spelling, const char *candidate);
/* The end of a message about the word: "; did you mean 'PREFIXBEST'?", or "" where nothing is near. */
const char *spelling_hint(Arena *arena, const Spelling *spelling, const char *prefix);

#endif
