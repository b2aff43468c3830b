/* What the scanner as code calls for a match that is more than a token's kind. With a constant lexicon and
   lexeme, compilers keep only what that lexeme needs. */
#ifndef GRAMC_SCANNER_CODED_H
#define GRAMC_SCANNER_CODED_H

#include "runtime/scanner/parts.h"

#include <string.h>

/* The text that has matched, from `first` to `end`, and how far the scanner may read. */
typedef struct gramc_candidate {
  const gramc_lexicon *lexicon;
  gramc_scanner *scanner;
  const gramc_window *window;
  const unsigned char *first, *end, *limit;
} gramc_candidate;

GRAMC_SCANNER_INLINE uint64_t gramc_offset_in(const gramc_window *window, const unsigned char *at) {
  return window->offset + (size_t)(at - window->bytes);
}

#if GRAMC_HAS_GUARDS
/* Beyond this, reading in vain must not happen again and again. */
enum { GRAMC_SHORT_READ = 64 };

typedef enum gramc_answer { GRAMC_FORBIDDEN, GRAMC_ALLOWED, GRAMC_UNSURE } gramc_answer;

GRAMC_SCANNER_INLINE gramc_answer gramc_ask_parser(const gramc_scanner *scanner, uint32_t kind) {
  const gramc_judge *judge = &scanner->judge;
  if (scanner->is_glancing)
    return GRAMC_UNSURE;
  if (!judge->fits || judge->fits(judge->parser, (gramc_layout){0, 0}, kind))
    return GRAMC_ALLOWED;
  return scanner->memory->failure ? GRAMC_UNSURE : GRAMC_FORBIDDEN;
}

GRAMC_SCANNER_INLINE gramc_answer gramc_ask_condition(gramc_candidate match, gramc_lexeme_number number) {
  const gramc_token token = {gramc_offset_in(match.window, match.first), (size_t)(match.end - match.first),
                             match.lexicon->lexemes[number].kind, number};
  if (match.scanner->is_glancing)
    return GRAMC_UNSURE;
  return gramc_holds(match.scanner, &token) ? GRAMC_ALLOWED : GRAMC_FORBIDDEN;
}

GRAMC_SCANNER_INLINE gramc_answer gramc_ask_text_ahead(gramc_candidate match, const gramc_guard *guard) {
  const size_t left = (size_t)(match.limit - match.end);
  gramc_progress ahead = gramc_fresh_progress(guard->look_ahead);
  const bool goes_on =
      gramc_run_to(match.lexicon, &ahead, match.end, left < GRAMC_SHORT_READ ? left : GRAMC_SHORT_READ);
  if (guard->flags & GRAMC_GUARD_LAZY || (goes_on && !ahead.match_state))
    return GRAMC_UNSURE;
  return !ahead.match_state == ((guard->flags & GRAMC_GUARD_NEGATIVE) != 0) ? GRAMC_ALLOWED : GRAMC_FORBIDDEN;
}

/* For the longest match of a lexeme, in a line that is open. */
GRAMC_SCANNER_INLINE gramc_answer gramc_ask_guards(gramc_candidate match, gramc_lexeme_number number) {
  const gramc_lexeme *lexeme = &match.lexicon->lexemes[number];
  const gramc_guard *guard = &lexeme->guard;
  if (!gramc_may_follow(match.lexicon, guard, match.scanner->context.last) ||
      (guard->flags & GRAMC_GUARD_LINE_START &&
       !gramc_starts_line(match.scanner, gramc_offset_in(match.window, match.first), match.first)))
    return GRAMC_FORBIDDEN;
  gramc_answer answer = guard->look_ahead ? gramc_ask_text_ahead(match, guard) : GRAMC_ALLOWED;
  if (answer == GRAMC_ALLOWED && guard->flags & GRAMC_GUARD_SOFT)
    answer = gramc_ask_parser(match.scanner, lexeme->kind);
  return answer == GRAMC_ALLOWED && guard->flags & GRAMC_GUARD_CONDITION ? gramc_ask_condition(match, number)
                                                                         : answer;
}

/* Before giving up. The tables do not read what is forbidden, so they would not know how far this has. */
GRAMC_SCANNER_INLINE void gramc_note_vain_read(gramc_candidate match) {
  if (match.end - match.first > GRAMC_SHORT_READ)
    match.scanner->slow_until = gramc_offset_in(match.window, match.end);
}
#endif

#if GRAMC_HAS_TERMINATORS
/* Both return the end of the token, or NULL where only gramc_scan can say. */

/* The grammar bounds the length of a terminator with no group, so the plainest search is linear. */
GRAMC_SCANNER_INLINE const unsigned char *gramc_pass_terminator(gramc_candidate match,
                                                                gramc_lexeme_number number) {
  const gramc_terminator *sought = &match.lexicon->terminators[match.lexicon->lexemes[number].terminator - 1];
  const unsigned char *at = match.end;
  for (;; at++) {
    at = (const unsigned char *)memchr(at, (unsigned char)sought->before[0], (size_t)(match.limit - at));
    if (!at || (size_t)(match.limit - at) < sought->before_length)
      return NULL;
    if (memcmp(at, sought->before, sought->before_length) == 0)
      break;
  }
  const size_t length = (size_t)(at - match.end) + sought->before_length;
  return !match.lexicon->is_utf8 || gramc_well_formed_length(match.end, length) == length ? match.end + length
                                                                                          : NULL;
}

/* For a terminator that repeats a group of the opener. */
GRAMC_SCANNER_INLINE const unsigned char *gramc_pass_echo(gramc_candidate match, gramc_lexeme_number number) {
  gramc_progress *progress = &match.scanner->progress;
  const gramc_rest rest = {match.first, (size_t)(match.limit - match.first), false};
  progress->length = progress->match_length = (size_t)(match.end - match.first);
  progress->lexeme = number;
  const bool is_found = gramc_spell_terminator(match.scanner, rest) &&
                        gramc_seek_terminator(match.scanner, rest) == GRAMC_SCAN_TOKEN;
  progress->phase = GRAMC_PHASE_BETWEEN;
  return is_found ? match.first + progress->length : NULL;
}
#endif

#if GRAMC_HAS_CONTEXT
GRAMC_SCANNER_INLINE bool gramc_nest_match(gramc_candidate match, gramc_lexeme_number number) {
  return gramc_nest(match.lexicon, match.scanner, &match.lexicon->lexemes[number],
                    gramc_offset_in(match.window, match.first));
}
#endif

#if GRAMC_HAS_INDENTATION
/* Both return the token that comes next, with no text; 0 for none; or GRAMC_SCAN_SLOW. */

/* Before any scan in a line that is not open. */
GRAMC_SCANNER_INLINE uint32_t gramc_enter_line(gramc_candidate match) {
  const gramc_line_phase phase = match.scanner->context.line.phase;
  const gramc_rest rest = {match.first, (size_t)(match.limit - match.first), false};
  if (!rest.length)
    return GRAMC_SCAN_SLOW;
  if (phase == GRAMC_LINE_DUE)
    return gramc_take_layout(match.scanner);
  return phase != GRAMC_LINE_NEW ||
                 gramc_measure_line(match.scanner, gramc_offset_in(match.window, match.first), rest) ==
                     GRAMC_SCAN_TOKEN
             ? 0
             : GRAMC_SCAN_SLOW;
}

/* Once it is sure that an empty line has a token. */
GRAMC_SCANNER_INLINE uint32_t gramc_begin_line(gramc_scanner *scanner) {
  gramc_line *line = &scanner->context.line;
  const size_t target = line->target;
  if (gramc_open_line(scanner))
    return line->phase == GRAMC_LINE_DUE ? gramc_take_layout(scanner) : 0;
  line->phase = GRAMC_LINE_EMPTY;
  line->target = target;
  return GRAMC_SCAN_SLOW;
}
#endif

#endif
