/* %until: finds the first terminator behind an opener, and reads no byte twice. */
#include "runtime/scanner/parts.h"

#include <string.h>

/* How many bytes of the terminator end the text, when `found` did before this byte. */
static size_t gramc_extend_found(const gramc_sought_byte *sought, size_t found, unsigned char byte) {
  while (found && sought[found].byte != byte)
    found = sought[found - 1].border;
  return sought[found].byte == byte ? found + 1 : 0;
}

static bool gramc_add_sought(gramc_scanner *scanner, const char *bytes, size_t length) {
  if (!GRAMC_RESERVE(scanner->memory, scanner->sought, length))
    return false;
  gramc_sought_byte *sought = scanner->sought.items;
  for (size_t i = 0; i < length; i++) {
    const size_t at = scanner->sought.count++;
    sought[at].byte = (unsigned char)bytes[i];
    sought[at].border = at ? gramc_extend_found(sought, sought[at - 1].border, sought[at].byte) : 0;
  }
  return true;
}

GRAMC_INTERNAL bool gramc_spell_terminator(gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  const gramc_terminator *terminator =
      &lexicon->terminators[lexicon->lexemes[scanner->progress.lexeme].terminator - 1];
  scanner->progress.phase = GRAMC_PHASE_SEEKING;
  scanner->sought.count = scanner->found = 0;
  size_t group_begin = 0, group_end = 0;
#if GRAMC_HAS_CAPTURES
  gramc_division division = {0, 0, 0, 0};
  if (terminator->has_group && !gramc_find_group(scanner, terminator, rest.bytes, &division))
    return false;
  group_begin = division.group_begin;
  group_end = division.group_end;
#endif
  return gramc_add_sought(scanner, terminator->before, terminator->before_length) &&
         gramc_add_sought(scanner, (const char *)rest.bytes + group_begin, group_end - group_begin) &&
         gramc_add_sought(scanner, terminator->after, terminator->after_length);
}

static bool gramc_is_ascii_word(const unsigned char *bytes) {
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return !(word & UINT64_MAX / UINT8_MAX * GRAMC_FIRST_NON_ASCII);
}

GRAMC_INTERNAL size_t gramc_well_formed_length(const unsigned char *bytes, size_t length) {
  const gramc_rest text = {bytes, length, true};
  for (size_t at = 0; at < length; at++) {
    while (length - at > sizeof(uint64_t) && gramc_is_ascii_word(bytes + at))
      at += sizeof(uint64_t);
    if (bytes[at] < GRAMC_FIRST_NON_ASCII)
      continue;
    const gramc_character character = gramc_decode_utf8(text, at);
    if (character.form != GRAMC_CHARACTER_WHOLE)
      return at;
    at += character.length - 1;
  }
  return length;
}

/* The automaton has not seen the text behind the opener. */
static gramc_scan_result gramc_check_encoding(gramc_scanner *scanner, const unsigned char *bytes) {
  const gramc_progress *progress = &scanner->progress;
  const size_t at =
      progress->match_length +
      gramc_well_formed_length(bytes + progress->match_length, progress->length - progress->match_length);
  if (at == progress->length)
    return GRAMC_SCAN_TOKEN;
  scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_ILL_FORMED, scanner->position + at, bytes[at], true};
  return GRAMC_SCAN_ILL_FORMED;
}

GRAMC_INTERNAL gramc_scan_result gramc_seek_terminator(gramc_scanner *scanner, gramc_rest rest) {
  const gramc_sought_byte *sought = scanner->sought.items;
  size_t at = scanner->progress.length, found = scanner->found;
  while (found < scanner->sought.count && at < rest.length) {
    const unsigned char *next =
        found ? rest.bytes + at
              : (const unsigned char *)memchr(rest.bytes + at, sought->byte, rest.length - at);
    at = next ? (size_t)(next - rest.bytes) + 1 : rest.length;
    found = next ? gramc_extend_found(sought, found, *next) : 0;
  }
  scanner->progress.length = at;
  scanner->found = found;
  if (found == scanner->sought.count)
    return scanner->lexicon->is_utf8 ? gramc_check_encoding(scanner, rest.bytes) : GRAMC_SCAN_TOKEN;
  if (!rest.is_last)
    return GRAMC_SCAN_MORE;
  scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_END, scanner->position + at, 0, true};
  return GRAMC_SCAN_UNTERMINATED;
}
