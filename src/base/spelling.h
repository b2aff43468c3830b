/* Finds what a misspelt word was meant to be. Start as `Spelling spelling = {.word = word}`, offer each
   candidate, then read `best`. */
#ifndef BASE_SPELLING_H
#define BASE_SPELLING_H

#include <stddef.h>

typedef struct {
  const char *word;
  const char *best; /* the first of the nearest candidates, or NULL where none is near enough to suggest */
  size_t distance;
} Spelling;

void spelling_consider(Spelling *spelling, const char *candidate);

#endif
