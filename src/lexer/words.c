#include "lexer/words.h"

#include "base/ascii.h"
#include "base/text.h"
#include "grammar/pattern.h"

enum { LONG_S = 0x17F, KELVIN_SIGN = 0x212A, MOST_WORDS = 64 };

typedef struct {
  Text text;
  uint32_t longest;
  bool has_fixed_case, has_either_case; /* some letter */
} Speller;

static bool is_only(CharacterRange range, uint32_t character) {
  return range.first == character && range.last == character;
}

static bool is_letter_in_any_case(CharacterSet set) {
  const uint32_t upper = set.items[0].first, wide = upper == 'S'   ? LONG_S
                                                    : upper == 'K' ? KELVIN_SIGN
                                                                   : NO_ID;
  return upper >= 'A' && upper <= 'Z' && is_only(set.items[0], upper) &&
         is_only(set.items[1], upper | CASE_BIT) &&
         (set.count == 2 || (set.count == 3 && is_only(set.items[2], wide)));
}

static bool spell_character(Speller *speller, CharacterSet set) {
  if (set.count == 1 && set.items[0].first == set.items[0].last && set.items[0].first <= LAST_ASCII)
    speller->has_fixed_case |= is_ascii_letter(set.items[0].first);
  else if (set.count > 1 && is_letter_in_any_case(set))
    speller->has_either_case = true;
  else
    return false;
  text_add_char(&speller->text, (char)set.items[0].first);
  return speller->text.length <= speller->longest && !(speller->has_fixed_case && speller->has_either_case);
}

static bool spell(Speller *speller, const Pattern *pattern) {
  if (pattern->is_character)
    return spell_character(speller, pattern->set);
  if (pattern->kind != PATTERN_SEQUENCE || pattern->matches_empty)
    return false;
  for (uint32_t i = 0; i < pattern->parts.count; i++)
    if (!spell(speller, pattern->parts.items[i]))
      return false;
  return true;
}

static bool add_words(Arena *arena, Lexeme word, const Pattern *pattern, uint32_t longest,
                      LexemeVector *words) {
  if (!pattern->is_character &&
      (pattern->kind == PATTERN_CHOICE || (pattern->kind == PATTERN_SEQUENCE && pattern->parts.count == 1))) {
    for (uint32_t i = 0; i < pattern->parts.count; i++)
      if (!add_words(arena, word, pattern->parts.items[i], longest, words))
        return false;
    return true;
  }
  Speller speller = {.text.arena = arena, .longest = longest};
  if (words->count == MOST_WORDS || !spell(&speller, pattern))
    return false;
  word.pattern = NULL;
  word.literal = (Literal){text_string(&speller.text), (uint32_t)speller.text.length};
  word.ignores_case = speller.has_either_case;
  VECTOR_PUSH(arena, *words, word);
  return true;
}

bool lexeme_spell_words(Arena *arena, const Lexeme *lexeme, uint32_t longest, LexemeVector *words) {
  if (lexeme->pattern)
    return add_words(arena, *lexeme, lexeme->pattern, longest, words);
  for (uint32_t at = 0; lexeme->ignores_case && at < lexeme->literal.length; at++)
    if ((unsigned char)lexeme->literal.bytes[at] > LAST_ASCII)
      return false;
  VECTOR_PUSH(arena, *words, *lexeme);
  return lexeme->literal.length <= longest;
}
