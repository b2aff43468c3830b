#include "grammar/case_folding.h"

#include <unicase.h>

enum {
  LAST_CASED_CHARACTER = 0x1FFFF,
  CAPITAL_I_WITH_DOT = 0x130, /* These two fold only in Turkic text. */
  SMALL_DOTLESS_I = 0x131,
};

uint32_t case_fold(uint32_t character, Encoding encoding) {
  if ((encoding == ENCODING_BYTES && character > LAST_ASCII) || character == CAPITAL_I_WITH_DOT ||
      character == SMALL_DOTLESS_I)
    return character;
  return uc_tolower(uc_toupper(character));
}

/* The index of the first link whose character is not less than this one. */
static uint32_t link_from(const CaseFolding *folding, uint32_t character) {
  uint32_t low = 0, high = folding->links.count;
  while (low < high) {
    const uint32_t middle = low + (high - low) / 2;
    if (folding->links.items[middle].character < character)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static CharacterSet cased_characters(const CaseFolding *folding) {
  const uint32_t last = folding->encoding == ENCODING_BYTES ? LAST_ASCII : LAST_CASED_CHARACTER;
  CharacterSet cased = {0};
  for (uint32_t character = 0; character <= last; character++) {
    const uint32_t folded = case_fold(character, folding->encoding);
    if (folded != character) {
      VECTOR_PUSH(folding->arena, cased, (CharacterRange){character, character});
      VECTOR_PUSH(folding->arena, cased, (CharacterRange){folded, folded});
    }
  }
  character_set_normalize(&cased);
  return cased;
}

static void link_rings(CaseFolding *folding) {
  const CharacterSet cased = cased_characters(folding);
  for (uint32_t i = 0; i < cased.count; i++)
    for (uint32_t character = cased.items[i].first; character <= cased.items[i].last; character++) {
      const CaseLink alone = {character, folding->links.count};
      VECTOR_PUSH(folding->arena, folding->links, alone);
    }
  CaseLink *links = folding->links.items;
  for (uint32_t i = 0; i < folding->links.count; i++) {
    const uint32_t head = link_from(folding, case_fold(links[i].character, folding->encoding));
    if (head != i) {
      links[i].next = links[head].next;
      links[head].next = i;
    }
  }
}

CharacterSet case_folding_close(CaseFolding *folding, CharacterSet set) {
  if (!folding->links.count)
    link_rings(folding);
  const CaseLink *links = folding->links.items;
  CharacterSet closed = {0};
  character_set_add(folding->arena, &closed, set);
  for (uint32_t i = 0; i < set.count; i++) {
    const uint32_t end = link_from(folding, set.items[i].last + 1);
    for (uint32_t link = link_from(folding, set.items[i].first); link < end; link++)
      for (uint32_t other = links[link].next; other != link; other = links[other].next) {
        const CharacterRange range = {links[other].character, links[other].character};
        if (character_set_coverage(set, range) == COVERS_NONE)
          VECTOR_PUSH(folding->arena, closed, range);
      }
  }
  character_set_normalize(&closed);
  return closed;
}
