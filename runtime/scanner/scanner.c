#include "runtime/scanner/parts.h"

#include <string.h>

GRAMC_INTERNAL void gramc_scanner_reset(gramc_scanner *scanner) {
  scanner->position = scanner->error_end = 0;
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
#if GRAMC_HAS_CONTEXT
  memset(&scanner->context, 0, sizeof scanner->context);
  gramc_drop_marks(scanner);
  scanner->text_start = 0;
#endif
#if GRAMC_HAS_MODES
  scanner->open_modes.count = 0;
#endif
#if GRAMC_HAS_INDENTATION
  scanner->keeps_lines_open = false;
#endif
#if GRAMC_HAS_GUARDS
  scanner->slow_until = 0;
#endif
#if GRAMC_HAS_RECURSION
  gramc_pushdown_reset(scanner);
#endif
#if GRAMC_HAS_LONG_BACKUP
  GRAMC_RELEASE(scanner->memory, scanner->dead_ends);
  scanner->horizon = 0;
#endif
}

GRAMC_INTERNAL void gramc_scanner_free(gramc_scanner *scanner) {
  gramc_scanner_reset(scanner);
#if GRAMC_HAS_MODES
  GRAMC_RELEASE(scanner->memory, scanner->open_modes);
#endif
#if GRAMC_HAS_INDENTATION
  GRAMC_RELEASE(scanner->memory, scanner->levels);
  GRAMC_RELEASE(scanner->memory, scanner->blanks);
#endif
#if GRAMC_HAS_TERMINATORS
  GRAMC_RELEASE(scanner->memory, scanner->sought);
#endif
#if GRAMC_HAS_CAPTURES
  GRAMC_RELEASE(scanner->memory, scanner->divisions);
#endif
}

/* A comment that runs to the end of its line would seem to end at a byte that is not UTF-8. Returns the form
   of the character behind the match if it is such a comment. */
static gramc_character_form gramc_form_behind_comment(const gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  const gramc_progress *progress = &scanner->progress;
  const bool is_comment = lexicon->bodies[progress->match_state] == progress->match_state &&
                          !lexicon->lexemes[progress->lexeme].kind;
  if (!is_comment || !lexicon->is_utf8 || progress->match_length == rest.length)
    return GRAMC_CHARACTER_WHOLE;
  return gramc_decode_utf8(rest, progress->match_length).form;
}

static gramc_scan_result gramc_find_longest(gramc_scanner *scanner, gramc_rest rest) {
#if GRAMC_HAS_GUARDS
  if (scanner->lexicon->first_rivals)
    return gramc_run_rivals(scanner, rest);
#endif
  return gramc_run(scanner, &scanner->progress, rest);
}

static gramc_scan_result gramc_match(gramc_scanner *scanner, gramc_rest rest) {
  gramc_progress *progress = &scanner->progress;
  const gramc_scan_result result = gramc_find_longest(scanner, rest);
  if (result != GRAMC_SCAN_TOKEN)
    return result;
  progress->lexeme = scanner->lexicon->matches[progress->match_state];
#if GRAMC_HAS_INDENTATION
  if (!progress->lexeme && gramc_is_in_indentation(scanner)) {
    progress->length = (size_t)(scanner->context.line.blanks_end - scanner->position);
    return GRAMC_SCAN_TOKEN;
  }
#endif
#if GRAMC_HAS_EMPTY_MATCHES
  if (!progress->lexeme && (progress->lexeme = gramc_empty_match(scanner, false)) != 0) {
    progress->length = 0;
    return GRAMC_SCAN_TOKEN;
  }
#endif
  if (!progress->lexeme || gramc_form_behind_comment(scanner, rest) != GRAMC_CHARACTER_WHOLE)
    return gramc_diagnose(scanner, rest);
  progress->length = progress->match_length;
#if GRAMC_HAS_TERMINATORS
  if (scanner->lexicon->lexemes[progress->lexeme].terminator)
    return gramc_spell_terminator(scanner, rest) ? gramc_seek_terminator(scanner, rest)
                                                 : GRAMC_SCAN_NO_MEMORY;
#endif
  return GRAMC_SCAN_TOKEN;
}

static gramc_scan_result gramc_scan_end(gramc_scanner *scanner, gramc_token *token) {
  *token = (gramc_token){scanner->position, 0, 0, 0};
#if GRAMC_HAS_MODES
  gramc_nesting *nesting = &scanner->context.nesting;
  if (nesting->open_mode && !scanner->lexicon->is_unbalanced) {
    const gramc_open_mode innermost = scanner->open_modes.items[nesting->open_mode - 1];
    scanner->unclosed = innermost;
    nesting->open_mode = nesting->mode = 0;
    scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_OPEN_MODE, innermost.offset, 0, true};
    token->offset = innermost.offset;
    token->kind = innermost.opener;
    return GRAMC_SCAN_UNTERMINATED;
  }
#endif
#if GRAMC_HAS_INDENTATION
  token->kind = gramc_close_lines(scanner);
#endif
  return GRAMC_SCAN_TOKEN;
}

static gramc_rest gramc_rest_of(const gramc_scanner *scanner, const gramc_window *window) {
  const size_t passed = (size_t)(scanner->position - window->offset);
  return (gramc_rest){passed ? window->bytes + passed : window->bytes, window->length - passed,
                      window->is_last};
}

/* False if the window is too short to tell whether there is one. */
static bool gramc_pass_byte_order_mark(gramc_scanner *scanner, const gramc_window *window) {
  static const unsigned char mark[] = {0xEF, 0xBB, 0xBF};
  const size_t length = window->length < sizeof mark ? window->length : sizeof mark;
  if (length && memcmp(window->bytes, mark, length) != 0)
    return true;
  if (length < sizeof mark)
    return window->is_last;
  scanner->position = sizeof mark;
#if GRAMC_HAS_CONTEXT
  scanner->text_start = sizeof mark;
#endif
  return true;
}

static gramc_scan_result gramc_resume(gramc_scanner *scanner, gramc_rest rest) {
  if (scanner->progress.phase == GRAMC_PHASE_BETWEEN) {
    scanner->progress = gramc_fresh_progress(gramc_mode_start(scanner));
#if GRAMC_HAS_EMPTY_MATCHES
    /* Dead ends count only behind a match. */
    if (gramc_empty_match(scanner, false))
      scanner->progress.match_state = scanner->progress.state;
#endif
#if GRAMC_HAS_GUARDS
    if (scanner->lexicon->first_rivals)
      gramc_start_rivalry(scanner, rest);
#endif
  }
#if GRAMC_HAS_TERMINATORS
  if (scanner->progress.phase == GRAMC_PHASE_SEEKING)
    return gramc_seek_terminator(scanner, rest);
#endif
  return scanner->progress.phase == GRAMC_PHASE_MENDING ? gramc_mend(scanner, rest)
                                                        : gramc_match(scanner, rest);
}

#if GRAMC_HAS_MORE
/* Messages speak of the whole that a %more has started, be it a fault or the opener of a mode. */
static void gramc_join_pieces(gramc_scanner *scanner, const gramc_token *whole) {
  scanner->fault.is_inside = true;
#if GRAMC_HAS_MODES
  const size_t innermost = scanner->context.nesting.open_mode;
  if (innermost && scanner->open_modes.items[innermost - 1].offset == whole->offset)
    scanner->open_modes.items[innermost - 1].opener = whole->kind;
#endif
  (void)whole;
}
#endif

/* Moves behind the lexeme, or the error, that has been found. */
static gramc_scan_result gramc_take(gramc_scanner *scanner, gramc_scan_result result, gramc_token *token) {
  const gramc_lexeme_number number = scanner->progress.lexeme;
  const gramc_lexeme *lexeme = &scanner->lexicon->lexemes[number];
  const bool is_match = result == GRAMC_SCAN_TOKEN;
  const size_t held = gramc_held_length(scanner);
  *token = (gramc_token){scanner->position - held, held + scanner->progress.length, lexeme->kind,
                         is_match && lexeme->has_action ? (uint32_t)number : 0};
#if GRAMC_HAS_CONTEXT
  if (is_match && !gramc_nest(scanner->lexicon, scanner, lexeme, token->offset))
    return GRAMC_SCAN_NO_MEMORY;
#endif
#if GRAMC_HAS_EMPTY_MATCHES
  if (is_match && !scanner->progress.length)
    gramc_count_empty_match(scanner);
#endif
#if GRAMC_HAS_MORE
  if (held)
    gramc_join_pieces(scanner, token);
  scanner->context.held = is_match && lexeme->is_more ? token->length : 0;
#endif
  scanner->position += scanner->progress.length;
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
#if GRAMC_HAS_INDENTATION
  if (is_match && number && number == scanner->lexicon->line_end && !gramc_end_line(&scanner->context))
    token->kind = 0;
#endif
  return is_match && !token->kind ? GRAMC_SCAN_SKIPPED : result;
}

/* An error that touches the one before it is part of that. */
static gramc_scan_result gramc_join_errors(gramc_scanner *scanner, gramc_scan_result result,
                                           const gramc_token *token) {
  if (result == GRAMC_SCAN_TOKEN || result == GRAMC_SCAN_SKIPPED || gramc_has_stalled(result) ||
      !token->length)
    return result;
  const bool is_sequel = token->offset && token->offset == scanner->error_end;
  scanner->error_end = scanner->position;
  return is_sequel ? GRAMC_SCAN_SEQUEL : result;
}

#if GRAMC_HAS_INDENTATION
/* Whether what has been found makes a line more than blanks and comments. */
static bool gramc_opens_line(const gramc_scanner *scanner, gramc_scan_result result) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  const gramc_lexeme_number number = scanner->progress.lexeme;
  if (!number)
    return result != GRAMC_SCAN_TOKEN;
  return number != lexicon->line_end && lexicon->lexemes[number].kind;
}

/* Like gramc_resume, for a line that has had no token. Where one is found and something comes before it, the
   line is due, and the token is dropped: its guards are asked again once the parser has got there. */
static gramc_scan_result gramc_resume_line(gramc_scanner *scanner, gramc_rest rest) {
  gramc_scan_result result = GRAMC_SCAN_TOKEN;
  if (scanner->context.line.phase == GRAMC_LINE_NEW)
    result = gramc_measure_line(scanner, scanner->position, rest);
  if (result == GRAMC_SCAN_TOKEN)
    result = gramc_resume(scanner, rest);
  if (gramc_has_stalled(result) || !gramc_opens_line(scanner, result) || gramc_open_line(scanner))
    return result;
  scanner->fault.offset = scanner->position;
  scanner->progress.length = scanner->progress.lexeme = 0;
  return GRAMC_SCAN_MISALIGNED;
}

static gramc_scan_result gramc_scan_in_line(gramc_scanner *scanner, gramc_rest rest, gramc_token *token) {
  const gramc_line *line = &scanner->context.line;
  if (line->phase != GRAMC_LINE_DUE) {
    const gramc_scan_result result = gramc_resume_line(scanner, rest);
    if (gramc_has_stalled(result))
      return result;
    if (line->phase != GRAMC_LINE_DUE || result == GRAMC_SCAN_MISALIGNED)
      return gramc_take(scanner, result, token);
  }
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
  *token = (gramc_token){scanner->position, 0, gramc_take_layout(scanner), 0};
  return GRAMC_SCAN_TOKEN;
}
#endif

/* Takes one lexeme, or one error. */
static gramc_scan_result gramc_scan_lexeme(gramc_scanner *scanner, gramc_rest rest, gramc_token *token) {
#if GRAMC_HAS_INDENTATION
  if (scanner->lexicon->line_end && scanner->context.line.phase != GRAMC_LINE_OPEN)
    return gramc_scan_in_line(scanner, rest, token);
#endif
  const gramc_scan_result result = gramc_resume(scanner, rest);
  return gramc_has_stalled(result) ? result : gramc_take(scanner, result, token);
}

/* Where no text is left. */
static gramc_scan_result gramc_scan_last(gramc_scanner *scanner, gramc_token *token) {
#if GRAMC_HAS_EMPTY_MATCHES
  scanner->progress.length = 0;
  if ((scanner->progress.lexeme = gramc_empty_match(scanner, true)) != 0)
    return gramc_take(scanner, GRAMC_SCAN_TOKEN, token);
#endif
#if GRAMC_HAS_MORE
  if (scanner->context.held) {
    scanner->context.nesting.open_mode = 0; /* one mistake makes one error */
    scanner->progress.length = scanner->progress.lexeme = 0;
    scanner->fault =
        (gramc_lexical_fault){GRAMC_CAUSE_NO_MORE, scanner->position - scanner->context.held, 0, true};
    return gramc_join_errors(scanner, gramc_take(scanner, GRAMC_SCAN_UNTERMINATED, token), token);
  }
#endif
  return gramc_scan_end(scanner, token);
}

static gramc_scan_result gramc_scan_on(gramc_scanner *scanner, const gramc_window *window,
                                       gramc_token *token) {
  if (!scanner->position && scanner->lexicon->is_utf8 && !scanner->lexicon->reads_mark) {
    if (!gramc_pass_byte_order_mark(scanner, window))
      return GRAMC_SCAN_MORE;
    *token = (gramc_token){0, (size_t)scanner->position, 0, 0};
    if (token->length && scanner->reports_skipped)
      return GRAMC_SCAN_SKIPPED;
  }
  for (;;) {
    const gramc_rest rest = gramc_rest_of(scanner, window);
    if (!rest.length && !rest.is_last)
      return GRAMC_SCAN_MORE;
    const gramc_scan_result result =
        rest.length ? gramc_join_errors(scanner, gramc_scan_lexeme(scanner, rest, token), token)
                    : gramc_scan_last(scanner, token);
    if (result == GRAMC_SCAN_SKIPPED && gramc_held_length(scanner))
      continue;
#if GRAMC_HAS_GUARDS
    if (!gramc_has_stalled(result) && result != GRAMC_SCAN_SKIPPED && result != GRAMC_SCAN_SEQUEL)
      gramc_note_token(&scanner->context, token->kind ? token->kind : scanner->context.last);
#endif
    if (scanner->reports_skipped || (result != GRAMC_SCAN_SKIPPED && result != GRAMC_SCAN_SEQUEL))
      return result;
  }
}

GRAMC_INTERNAL gramc_scan_result gramc_scan(gramc_scanner *scanner, const gramc_window *window,
                                            gramc_token *token) {
  scanner->position += gramc_held_length(scanner);
  const gramc_scan_result result = gramc_scan_on(scanner, window, token);
  scanner->position -= gramc_held_length(scanner);
  return result;
}
