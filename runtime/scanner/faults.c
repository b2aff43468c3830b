/* Lexical errors: what is wrong, and how much text to give up for it. */
#include "runtime/scanner/parts.h"

static gramc_character gramc_character_at(const gramc_lexicon *lexicon, gramc_rest rest, size_t at) {
  return lexicon->is_utf8 ? gramc_decode_utf8(rest, at)
                          : (gramc_character){GRAMC_CHARACTER_WHOLE, rest.bytes[at], 1};
}

/* The start of the character in which the automaton stopped. */
static size_t gramc_fault_start(const gramc_lexicon *lexicon, gramc_rest rest, size_t stop) {
  size_t at = 0;
  while (at < stop) {
    const gramc_character character = gramc_character_at(lexicon, rest, at);
    if (character.form != GRAMC_CHARACTER_WHOLE || at + character.length > stop)
      break;
    at += character.length;
  }
  return at;
}

static gramc_lexical_cause gramc_cause_of(const gramc_lexicon *lexicon, gramc_character character) {
  if (character.form == GRAMC_CHARACTER_ILL_FORMED)
    return GRAMC_CAUSE_ILL_FORMED;
  if (!lexicon->is_utf8 && character.code >= GRAMC_FIRST_NON_ASCII)
    return GRAMC_CAUSE_BYTE;
  return GRAMC_CAUSE_CHARACTER;
}

static bool gramc_is_blank(uint32_t code) {
  return code == ' ' || (code >= '\t' && code <= '\r');
}

/* No lexeme starts with this character. */
static gramc_scan_result gramc_reject_character(gramc_scanner *scanner, gramc_rest rest,
                                                gramc_character character) {
  const bool may_be_mark = !scanner->position && (rest.bytes[0] | 1) == 0xFF;
  if (may_be_mark && rest.length < 2 && !rest.is_last)
    return GRAMC_SCAN_MORE;
  if (may_be_mark && rest.length >= 2 && rest.bytes[1] == (rest.bytes[0] ^ 1))
    scanner->fault.cause = GRAMC_CAUSE_UTF16;
  else if (scanner->lexicon->skips_nothing && gramc_is_blank(character.code))
    scanner->fault.cause = GRAMC_CAUSE_BLANK;
  scanner->progress.length = character.length;
  return character.form == GRAMC_CHARACTER_WHOLE ? GRAMC_SCAN_UNEXPECTED : GRAMC_SCAN_ILL_FORMED;
}

static gramc_scan_result gramc_broken_lexeme(const gramc_scanner *scanner) {
  return scanner->fault.cause == GRAMC_CAUSE_ILL_FORMED ? GRAMC_SCAN_ILL_FORMED : GRAMC_SCAN_UNTERMINATED;
}

static bool gramc_wants_line_feed(const gramc_lexicon *lexicon, gramc_scanner_state state) {
  for (unsigned byte = 0; byte <= UINT8_MAX; byte++)
    if ((gramc_next_state(lexicon, state, (unsigned char)byte) != 0) != (byte == '\n'))
      return false;
  return true;
}

GRAMC_INTERNAL gramc_scan_result gramc_diagnose(gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  gramc_progress *progress = &scanner->progress;
  const size_t at = gramc_fault_start(lexicon, rest, progress->length);
  scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_END, scanner->position + at, 0, at > 0};
  if (at < rest.length) {
    const gramc_character character = gramc_character_at(lexicon, rest, at);
    if (character.form == GRAMC_CHARACTER_CUT)
      return GRAMC_SCAN_MORE;
    scanner->fault.cause = gramc_cause_of(lexicon, character);
    scanner->fault.character = character.code;
    if (!at)
      return gramc_reject_character(scanner, rest, character);
  }
  if (at && rest.bytes[at - 1] == '\r' && gramc_wants_line_feed(lexicon, progress->state))
    scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_LONE_RETURN, scanner->position + at - 1, 0, true};
  progress->lexeme = lexicon->goals[progress->state];
  progress->length = at;
  progress->state = progress->match_state = lexicon->bodies[progress->state];
  if (!progress->state)
    return gramc_broken_lexeme(scanner);
  progress->phase = GRAMC_PHASE_MENDING;
  return gramc_mend(scanner, rest);
}

/* After a fault in a string, its rest would scan as other tokens, and its closing quote would open a new one.
   So read on from the state for its plain text, past all that does not fit, to its end or the line's. */
GRAMC_INTERNAL gramc_scan_result gramc_mend(gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  gramc_progress *progress = &scanner->progress;
  const gramc_scanner_state body = progress->match_state;
  for (; progress->state == body || !lexicon->matches[progress->state]; progress->length++) {
    if (progress->length == rest.length)
      return rest.is_last ? gramc_broken_lexeme(scanner) : GRAMC_SCAN_MORE;
    const unsigned char byte = rest.bytes[progress->length];
    gramc_scanner_state next = gramc_next_state(lexicon, progress->state, byte);
    if (!next)
      next = gramc_next_state(lexicon, body, byte);
    if (!next && (byte == '\n' || byte == '\r' || (lexicon->matches[body] && byte < GRAMC_FIRST_NON_ASCII)))
      break;
    progress->state = next ? next : body;
  }
  return gramc_broken_lexeme(scanner);
}
