/* Which characters differ only in case: by Unicode's simple case folding, or for bytes by ASCII's. */
#ifndef GRAMMAR_CASE_FOLDING_H
#define GRAMMAR_CASE_FOLDING_H

#include "grammar/lexicon.h"

/* The characters that fold alike form a ring. */
typedef struct {
  uint32_t character;
  uint32_t next; /* the index of the next link of its ring */
} CaseLink;

/* Start one as `CaseFolding folding = {.arena = arena, .encoding = encoding}`; its first use fills it. */
typedef struct {
  Arena *arena;
  Encoding encoding;
  VECTOR(CaseLink) links; /* by ascending character */
} CaseFolding;

/* The one character that stands for all cases of this one. */
uint32_t case_fold(uint32_t character, Encoding encoding);
/* The set with every other case of its members. */
CharacterSet case_folding_close(CaseFolding *folding, CharacterSet set);

#endif
