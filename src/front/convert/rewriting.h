/* Copies a file from its start to its end, with changes on the way. What is not changed keeps its layout. */
#ifndef FRONT_CONVERT_REWRITING_H
#define FRONT_CONVERT_REWRITING_H

#include "base/source.h"
#include "base/text.h"

typedef struct {
  Text *text;
  const Source *source;
  uint32_t done; /* the offset up to which the source has been dealt with */
} Rewriting;

void rewrite_copy_to(Rewriting *rewriting, uint32_t offset);

/* Each of these first copies what lies before the place. */

/* Blanks keep the word apart from its neighbours. */
void rewrite_as_word(Rewriting *rewriting, Location place, const char *word);
/* Whatever the place holds, none of its bytes is changed or lost. */
void rewrite_as_comment(Rewriting *rewriting, Location place);

#endif
