#include "runtime/base/utf8.h"

GRAMC_INTERNAL gramc_character gramc_decode_utf8(gramc_rest rest, size_t at) {
  const unsigned char lead = rest.bytes[at];
  gramc_character character = {GRAMC_CHARACTER_WHOLE, lead, 1};
  if (lead < GRAMC_FIRST_NON_ASCII)
    return character;
  character.form = GRAMC_CHARACTER_ILL_FORMED;
  if (lead < 0xC2 || lead > 0xF4)
    return character;
  const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  uint32_t code = lead & (0x7FU >> length);
  /* The second byte rules out overlong forms, surrogates, and what lies beyond U+10FFFF. */
  unsigned least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  unsigned most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (; character.length < length; character.length++, least = 0x80, most = 0xBF) {
    if (at + character.length == rest.length) {
      character.form = rest.is_last ? GRAMC_CHARACTER_ILL_FORMED : GRAMC_CHARACTER_CUT;
      return character;
    }
    const unsigned byte = rest.bytes[at + character.length];
    if (byte < least || byte > most)
      return character;
    code = code << 6 | (byte & 0x3F);
  }
  return (gramc_character){GRAMC_CHARACTER_WHOLE, code, length};
}

GRAMC_INTERNAL size_t gramc_character_length(const char *text, size_t length) {
  const gramc_character character =
      gramc_decode_utf8((gramc_rest){(const unsigned char *)text, length, true}, 0);
  return character.form == GRAMC_CHARACTER_WHOLE ? character.length : 0;
}

GRAMC_INTERNAL size_t gramc_visible_length(const char *text, size_t length) {
  const size_t size = gramc_character_length(text, length);
  const unsigned char byte = (unsigned char)text[0];
  return !size || byte < ' ' || byte == 0x7F || (byte == 0xC2 && (unsigned char)text[1] < 0xA0) ? 0 : size;
}
