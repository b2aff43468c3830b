#include "runtime/scanner/parts.h"

#include <string.h>

GRAMC_INTERNAL void gramc_scanner_reset(gramc_scanner *scanner) {
  scanner->position = scanner->error_end = 0;
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
#if GRAMC_HAS_MODES
  scanner->mode = 0;
  scanner->open_modes.count = 0;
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
#if GRAMC_HAS_TERMINATORS
  GRAMC_RELEASE(scanner->memory, scanner->sought);
#endif
#if GRAMC_HAS_CAPTURES
  GRAMC_RELEASE(scanner->memory, scanner->divisions);
#endif
}

static const gramc_scanner_state *gramc_row_of(const gramc_lexicon *lexicon, gramc_scanner_state state) {
  return lexicon->transitions + (lexicon->rows ? lexicon->rows[state] : state) * lexicon->class_count;
}

static gramc_scanner_state gramc_next_by_class(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                               size_t byte_class) {
  if (lexicon->rows)
    for (size_t i = lexicon->first_patches[state]; i < lexicon->first_patches[state + 1]; i += 2)
      if (lexicon->patches[i] == byte_class)
        return lexicon->patches[i + 1];
  return gramc_row_of(lexicon, state)[byte_class];
}

GRAMC_INTERNAL gramc_scanner_state gramc_next_state(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                                    unsigned char byte) {
  return gramc_next_by_class(lexicon, state, lexicon->classes[byte]);
}

/* Runs the automaton up to `end`; false if it stops before. */
static bool gramc_run_to(const gramc_lexicon *lexicon, gramc_progress *progress, const unsigned char *bytes,
                         size_t end) {
  const unsigned char *classes = lexicon->classes;
  gramc_scanner_state state = progress->state;
  size_t at = progress->length;
  for (;;) {
    /* While the state stays, no look-up waits for the one before it. */
    const gramc_scanner_state *row = gramc_row_of(lexicon, state);
    gramc_scanner_state next = 0;
    if (!lexicon->rows || lexicon->first_patches[state] == lexicon->first_patches[state + 1])
      while (at < end && (next = row[classes[bytes[at]]]) == state)
        at++;
    else if (at < end)
      next = gramc_next_state(lexicon, state, bytes[at]);
    if (lexicon->matches[state]) {
      progress->match_state = state;
      progress->match_length = at;
    }
    if (at == end || !next)
      break;
    state = next;
    at++;
  }
  progress->state = state;
  progress->length = at;
  return at == end;
}

static bool gramc_can_go_on(const gramc_lexicon *lexicon, gramc_scanner_state state) {
  for (size_t i = 0; i < lexicon->class_count; i++)
    if (gramc_next_by_class(lexicon, state, i))
      return true;
  return false;
}

/* Runs the automaton as far as it goes; true if more input could take it further. */
static bool gramc_run(gramc_scanner *scanner, gramc_rest rest) {
  gramc_progress *progress = &scanner->progress;
  if (!progress->state)
    return false;
#if GRAMC_HAS_LONG_BACKUP
  while (scanner->position + progress->length < scanner->horizon) {
    const gramc_dead_end place = {scanner->position + progress->length, progress->state};
    const size_t past = (size_t)(place.offset % GRAMC_DEAD_END_SPACING);
    if (!past && progress->match_state && gramc_is_dead_end(scanner, place))
      return false;
    const size_t end = progress->length + GRAMC_DEAD_END_SPACING - past;
    if (end > rest.length)
      break;
    if (!gramc_run_to(scanner->lexicon, progress, rest.bytes, end))
      return false;
  }
#endif
  return gramc_run_to(scanner->lexicon, progress, rest.bytes, rest.length) && !rest.is_last &&
         gramc_can_go_on(scanner->lexicon, progress->state);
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

static gramc_scan_result gramc_match(gramc_scanner *scanner, gramc_rest rest) {
  gramc_progress *progress = &scanner->progress;
  if (gramc_run(scanner, rest))
    return GRAMC_SCAN_MORE;
  progress->lexeme = scanner->lexicon->matches[progress->match_state];
  if (!progress->lexeme || gramc_form_behind_comment(scanner, rest) != GRAMC_CHARACTER_WHOLE)
    return gramc_diagnose(scanner, rest);
#if GRAMC_HAS_LONG_BACKUP
  if (progress->length - progress->match_length > GRAMC_DEAD_END_SPACING &&
      !gramc_remember_dead_ends(scanner, rest))
    return GRAMC_SCAN_NO_MEMORY;
#endif
  progress->length = progress->match_length;
#if GRAMC_HAS_TERMINATORS
  if (scanner->lexicon->lexemes[progress->lexeme].terminator)
    return gramc_spell_terminator(scanner, rest) ? gramc_seek_terminator(scanner, rest)
                                                 : GRAMC_SCAN_NO_MEMORY;
#endif
  return GRAMC_SCAN_TOKEN;
}

#if GRAMC_HAS_MODES
/* Popping the main mode leaves it, so that one `}` can end both a block and an interpolation. */
static bool gramc_change_mode(gramc_scanner *scanner, gramc_lexeme_number number) {
  const gramc_lexeme *lexemes = scanner->lexicon->lexemes;
  const gramc_open_mode opened = {scanner->position, number, 0, 0};
  if (lexemes[number].mode_change == GRAMC_MODE_PUSH &&
      !GRAMC_APPEND(scanner->memory, scanner->open_modes, opened))
    return false;
  if (lexemes[number].mode_change == GRAMC_MODE_POP && scanner->open_modes.count)
    scanner->open_modes.count--;
  const size_t depth = scanner->open_modes.count;
  scanner->mode = depth ? lexemes[scanner->open_modes.items[depth - 1].opener].pushed_mode : 0;
  return true;
}
#endif

static gramc_scan_result gramc_scan_end(gramc_scanner *scanner, gramc_token *token) {
  *token = (gramc_token){scanner->position, 0, 0, 0};
#if GRAMC_HAS_MODES
  if (scanner->open_modes.count) {
    const gramc_open_mode innermost = scanner->open_modes.items[scanner->open_modes.count - 1];
    scanner->unclosed = innermost;
    scanner->open_modes.count = 0;
    scanner->mode = 0;
    scanner->fault = (gramc_lexical_fault){GRAMC_CAUSE_OPEN_MODE, innermost.offset, 0, true};
    token->offset = innermost.offset;
    token->kind = scanner->lexicon->lexemes[innermost.opener].kind;
    return GRAMC_SCAN_UNTERMINATED;
  }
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
  return true;
}

static gramc_scan_result gramc_resume(gramc_scanner *scanner, gramc_rest rest) {
  if (scanner->progress.phase == GRAMC_PHASE_BETWEEN) {
    const gramc_scanner_state *start = scanner->lexicon->starts;
#if GRAMC_HAS_MODES
    start += scanner->mode;
#endif
    scanner->progress = (gramc_progress){GRAMC_PHASE_MATCHING, 0, *start, 0, 0, 0};
  }
#if GRAMC_HAS_TERMINATORS
  if (scanner->progress.phase == GRAMC_PHASE_SEEKING)
    return gramc_seek_terminator(scanner, rest);
#endif
  return scanner->progress.phase == GRAMC_PHASE_MENDING ? gramc_mend(scanner, rest)
                                                        : gramc_match(scanner, rest);
}

/* Moves behind the lexeme, or the error, that has been found. */
static gramc_scan_result gramc_take(gramc_scanner *scanner, gramc_scan_result result, gramc_token *token) {
  const gramc_lexeme_number number = scanner->progress.lexeme;
  const gramc_lexeme *lexeme = &scanner->lexicon->lexemes[number];
  const bool is_match = result == GRAMC_SCAN_TOKEN;
#if GRAMC_HAS_MODES
  if (is_match && lexeme->mode_change != GRAMC_MODE_STAY && !gramc_change_mode(scanner, number))
    return GRAMC_SCAN_NO_MEMORY;
#endif
  *token = (gramc_token){scanner->position, scanner->progress.length, lexeme->kind,
                         is_match && lexeme->has_action ? (uint32_t)number : 0};
  scanner->position += token->length;
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
  return is_match && !lexeme->kind ? GRAMC_SCAN_SKIPPED : result;
}

/* An error that touches the one before it is part of that. */
static gramc_scan_result gramc_join_errors(gramc_scanner *scanner, gramc_scan_result result,
                                           const gramc_token *token) {
  if (result == GRAMC_SCAN_TOKEN || result == GRAMC_SCAN_NO_MEMORY || result == GRAMC_SCAN_SKIPPED)
    return result;
  const bool is_sequel = token->offset && token->offset == scanner->error_end;
  scanner->error_end = scanner->position;
  return is_sequel ? GRAMC_SCAN_SEQUEL : result;
}

GRAMC_INTERNAL gramc_scan_result gramc_scan(gramc_scanner *scanner, const gramc_window *window,
                                            gramc_token *token) {
  if (!scanner->position && scanner->lexicon->is_utf8) {
    if (!gramc_pass_byte_order_mark(scanner, window))
      return GRAMC_SCAN_MORE;
    *token = (gramc_token){0, (size_t)scanner->position, 0, 0};
    if (token->length && scanner->reports_skipped)
      return GRAMC_SCAN_SKIPPED;
  }
  for (;;) {
    const gramc_rest rest = gramc_rest_of(scanner, window);
    if (!rest.length)
      return rest.is_last ? gramc_scan_end(scanner, token) : GRAMC_SCAN_MORE;
    gramc_scan_result result = gramc_resume(scanner, rest);
    if (result == GRAMC_SCAN_MORE || result == GRAMC_SCAN_NO_MEMORY)
      return result;
    result = gramc_join_errors(scanner, gramc_take(scanner, result, token), token);
    if (scanner->reports_skipped || (result != GRAMC_SCAN_SKIPPED && result != GRAMC_SCAN_SEQUEL))
      return result;
  }
}
