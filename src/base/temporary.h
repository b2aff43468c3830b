/* Temporary files that an interrupted run does not leave behind. */
#ifndef BASE_TEMPORARY_H
#define BASE_TEMPORARY_H

#include "base/arena.h"

#include <stdbool.h>

typedef struct Temporary {
  const char *path; /* NULL once renamed */
  const struct Temporary *previous;
} Temporary;

/* From here on, a signal that ends the program first removes the temporary files. */
void temporaries_begin(void);
/* Creates a file in the folder of `beside`. Returns its descriptor, or -1 with the cause in errno. */
int temporary_create(Arena *arena, Temporary *temporary, const char *beside);
/* Puts such signals off until the end, so that none comes between two renames. */
void temporaries_hold_signals(void);
bool temporary_rename(Temporary *temporary, const char *path);
/* Removes the files that were not renamed, and treats signals as before. */
void temporaries_end(void);

#endif
