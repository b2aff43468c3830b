/* What a lexeme does to the modes and the brackets. It is inline for the scanner that is written as code. */
#ifndef GRAMC_SCANNER_NESTING_H
#define GRAMC_SCANNER_NESTING_H

#include "runtime/scanner/scanner.h"

#if GRAMC_HAS_MODES
GRAMC_SCANNER_INLINE bool gramc_push_mode(gramc_scanner *scanner, const gramc_lexeme *lexeme,
                                          uint64_t offset) {
  gramc_nesting *nesting = &scanner->context.nesting;
  const gramc_open_mode opened = {offset, lexeme->kind, nesting->mode, nesting->open_mode, 0, 0};
  scanner->open_modes.count =
      nesting->open_mode > scanner->marked_modes ? nesting->open_mode : scanner->marked_modes;
  if (!GRAMC_APPEND(scanner->memory, scanner->open_modes, opened))
    return false;
  nesting->open_mode = scanner->open_modes.count;
  return true;
}

/* False without memory. A pop with nothing to return from does nothing, so that one `}` can end both a block
 * and an interpolation.
 */
GRAMC_SCANNER_INLINE bool gramc_change_mode(gramc_scanner *scanner, const gramc_lexeme *lexeme,
                                            uint64_t offset) {
  gramc_nesting *nesting = &scanner->context.nesting;
  if (lexeme->mode_change == GRAMC_MODE_PUSH && !gramc_push_mode(scanner, lexeme, offset))
    return false;
  if (lexeme->mode_change != GRAMC_MODE_POP) {
    nesting->mode = lexeme->next_mode;
  } else if (nesting->open_mode) {
    const gramc_open_mode *left = &scanner->open_modes.items[nesting->open_mode - 1];
    nesting->mode = left->outer_mode;
    nesting->open_mode = left->below;
  }
  return true;
}
#endif

#if GRAMC_HAS_CONTEXT
/* False without memory. */
GRAMC_SCANNER_INLINE bool gramc_nest(const gramc_lexicon *lexicon, gramc_scanner *scanner,
                                     const gramc_lexeme *lexeme, uint64_t offset) {
  gramc_context *context = &scanner->context;
  bool changes_mode = false;
#if GRAMC_HAS_MODES
  changes_mode = lexeme->mode_change != GRAMC_MODE_STAY;
#endif
  if (!changes_mode && gramc_brackets_after(lexicon, 1, lexeme->kind) == 1)
    return true;
#if GRAMC_HAS_RESCANS
  context->before = context->nesting;
  context->changed_at = offset + 1;
#endif
  context->nesting.brackets = gramc_brackets_after(lexicon, context->nesting.brackets, lexeme->kind);
#if GRAMC_HAS_MODES
  if (changes_mode)
    return gramc_change_mode(scanner, lexeme, offset);
#endif
  return true;
}
#endif

#endif
