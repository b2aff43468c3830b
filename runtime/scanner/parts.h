/* What the files of the scanner call in each other. */
#ifndef GRAMC_SCANNER_PARTS_H
#define GRAMC_SCANNER_PARTS_H

#include "runtime/base/utf8.h"
#include "runtime/scanner/nesting.h"

/* A gramc_rest here is the window from the scanner's position on, where the lengths in its progress start. */

GRAMC_INTERNAL gramc_scanner_state gramc_next_state(const gramc_lexicon *lexicon, gramc_scanner_state state,
                                                    unsigned char byte);

GRAMC_SCANNER_INLINE gramc_progress gramc_fresh_progress(gramc_scanner_state start) {
  return (gramc_progress){GRAMC_PHASE_MATCHING, 0, start, 0, 0, 0, false};
}

/* The state behind a \z, or 0. */
GRAMC_SCANNER_INLINE gramc_scanner_state gramc_state_at_end(const gramc_lexicon *lexicon,
                                                            gramc_scanner_state state) {
#if GRAMC_HAS_END_ANCHORS
  if (lexicon->at_end)
    return lexicon->at_end[state];
#endif
  (void)lexicon, (void)state;
  return 0;
}

/* Runs the automaton up to `end`; false if it stops before. */
GRAMC_INTERNAL bool gramc_run_to(const gramc_lexicon *lexicon, gramc_progress *progress,
                                 const unsigned char *bytes, size_t end);
GRAMC_INTERNAL bool gramc_can_go_on(const gramc_lexicon *lexicon, gramc_scanner_state state);
/* Runs it as far as it goes. GRAMC_SCAN_TOKEN once it has stopped, with a match or without. */
GRAMC_INTERNAL gramc_scan_result gramc_run(gramc_scanner *scanner, gramc_progress *progress, gramc_rest rest);

GRAMC_SCANNER_INLINE gramc_scanner_state gramc_mode_start(const gramc_scanner *scanner) {
#if GRAMC_HAS_MODES
  return scanner->lexicon->starts[scanner->context.nesting.mode];
#else
  return scanner->lexicon->starts[0];
#endif
}

/* The functions below that return a result leave the length of what they found in the scanner's progress.
   GRAMC_SCAN_TOKEN stands for skipped text too. */

/* Finds out why the automaton stopped without a match. */
GRAMC_INTERNAL gramc_scan_result gramc_diagnose(gramc_scanner *scanner, gramc_rest rest);
GRAMC_INTERNAL gramc_scan_result gramc_mend(gramc_scanner *scanner, gramc_rest rest);

#if GRAMC_HAS_EMPTY_MATCHES
/* The lexeme that is taken here with no text, if nothing longer matches; or 0. */
GRAMC_INTERNAL gramc_lexeme_number gramc_empty_match(const gramc_scanner *scanner, bool is_at_end);
/* Once it has been taken. */
GRAMC_INTERNAL void gramc_count_empty_match(gramc_scanner *scanner);
#endif

#if GRAMC_HAS_RECURSION
GRAMC_INTERNAL void gramc_pushdown_reset(gramc_scanner *scanner);
/* Like gramc_run, for a rival that has a deep state. */
GRAMC_INTERNAL gramc_scan_result gramc_run_recursive(gramc_scanner *scanner, const gramc_guard *guard,
                                                     gramc_progress *progress, gramc_rest rest);
#endif

#if GRAMC_HAS_TERMINATORS
/* Prepares to seek the terminator of the opener that has matched; false without memory. */
GRAMC_INTERNAL bool gramc_spell_terminator(gramc_scanner *scanner, gramc_rest rest);
GRAMC_INTERNAL gramc_scan_result gramc_seek_terminator(gramc_scanner *scanner, gramc_rest rest);
/* How many of the bytes are UTF-8. */
GRAMC_INTERNAL size_t gramc_well_formed_length(const unsigned char *bytes, size_t length);
#endif

#if GRAMC_HAS_CAPTURES
/* Finds the group in the opener that has matched; false without memory. */
GRAMC_INTERNAL bool gramc_find_group(gramc_scanner *scanner, const gramc_terminator *terminator,
                                     const unsigned char *opener, gramc_division *found);
#endif

#if GRAMC_HAS_LONG_BACKUP
/* Dead ends are kept only at the multiples of this offset. */
enum { GRAMC_DEAD_END_SPACING = 32 };

/* NULL where nothing is known of the place. */
GRAMC_INTERNAL const gramc_dead_end *gramc_find_dead_end(const gramc_scanner *scanner, uint64_t offset,
                                                         gramc_scanner_state state);
/* Remembers the way from the longest match to where the automaton stopped, if it is long; false without
 * memory. */
GRAMC_INTERNAL bool gramc_remember_way(gramc_scanner *scanner, const gramc_progress *progress,
                                       gramc_rest rest, gramc_scanner_state goal);
#endif

#if GRAMC_HAS_INDENTATION
/* Counts the leading blanks of a new line, which starts at `offset`. GRAMC_SCAN_TOKEN once they have ended.
 */
GRAMC_INTERNAL gramc_scan_result gramc_measure_line(gramc_scanner *scanner, uint64_t offset, gramc_rest rest);
/* What would come before a token, if the line had one here. */
GRAMC_INTERNAL gramc_layout gramc_layout_due(const gramc_scanner *scanner);
/* An empty line has a token after all. False where its blanks match no level, with that as the fault. */
GRAMC_INTERNAL bool gramc_open_line(gramc_scanner *scanner);
/* Takes one INDENT or DEDENT that is due. */
GRAMC_INTERNAL uint32_t gramc_take_layout(gramc_scanner *scanner);
/* The next token that the end of the input makes, or 0. */
GRAMC_INTERNAL uint32_t gramc_close_lines(gramc_scanner *scanner);

/* Takes a line end, and tells whether it is a NEWLINE. */
GRAMC_SCANNER_INLINE bool gramc_end_line(gramc_context *context) {
  const bool has_tokens = context->line.phase == GRAMC_LINE_OPEN;
  if (has_tokens && context->nesting.brackets)
    return false;
  context->line.phase = GRAMC_LINE_NEW;
  context->line.blanks = context->line.passed = 0;
  return has_tokens;
}
#endif

/* Whether the scanner stands within a line's leading blanks, which need no %skip. */
GRAMC_SCANNER_INLINE bool gramc_is_in_indentation(const gramc_scanner *scanner) {
#if GRAMC_HAS_INDENTATION
  return scanner->position < scanner->context.line.blanks_end;
#else
  (void)scanner;
  return false;
#endif
}

#if GRAMC_HAS_GUARDS
GRAMC_INTERNAL void gramc_start_rivalry(gramc_scanner *scanner, gramc_rest rest);
/* Like gramc_run, for all the automata of the mode: it leaves the progress of the winner. */
GRAMC_INTERNAL gramc_scan_result gramc_run_rivals(gramc_scanner *scanner, gramc_rest rest);

GRAMC_SCANNER_INLINE void gramc_note_token(gramc_context *context, uint32_t kind) {
  context->earlier = context->last;
  context->last = kind;
}

GRAMC_SCANNER_INLINE bool gramc_holds(gramc_scanner *scanner, const gramc_token *token) {
  const gramc_judge *judge = &scanner->judge;
  scanner->context.asked_at = token->offset + 1;
  return judge->holds && judge->holds(judge->parser, token);
}

GRAMC_SCANNER_INLINE bool gramc_starts_line(const gramc_scanner *scanner, uint64_t offset,
                                            const unsigned char *first) {
  return offset == scanner->text_start || first[-1] == '\n' || (first[-1] == '\r' && *first != '\n');
}

GRAMC_SCANNER_INLINE bool gramc_may_follow(const gramc_lexicon *lexicon, const gramc_guard *guard,
                                           uint32_t last) {
  return !guard->after || lexicon->after_bits[guard->after - 1 + last / 8] >> last % 8 & 1;
}
#endif

#endif
