/* What a lexeme does to the modes and the brackets. It is inline for the scanner that is written as code. */
#ifndef GRAMC_SCANNER_NESTING_H
#define GRAMC_SCANNER_NESTING_H

#include "runtime/scanner/scanner.h"

#if GRAMC_HAS_MODES
/* Entries of the open modes up to this one must stay. */
GRAMC_SCANNER_INLINE size_t gramc_needed_modes(const gramc_lexicon *lexicon, const gramc_scanner *scanner) {
  size_t needed = scanner->context.nesting.open_mode;
#if GRAMC_HAS_RESCANS
  if (lexicon->needs_rescans && needed < scanner->context.before.open_mode)
    needed = scanner->context.before.open_mode;
#endif
  (void)lexicon;
  return needed > scanner->marked_modes ? needed : scanner->marked_modes;
}

/* False without memory. A pop with nothing to return from does nothing, so that one `}` can end both a block
   and an interpolation. */
GRAMC_SCANNER_INLINE bool gramc_change_mode(const gramc_lexicon *lexicon, gramc_scanner *scanner,
                                            const gramc_lexeme *lexeme, uint64_t offset) {
  const gramc_mode_change *change = &lexeme->mode_change;
  gramc_nesting *nesting = &scanner->context.nesting;
  uint32_t pops = 0;
  for (; pops < change->pops && nesting->open_mode; pops++) {
    const gramc_open_mode *left = &scanner->open_modes.items[nesting->open_mode - 1];
    nesting->mode = left->outer_mode;
    nesting->open_mode = left->below;
  }
  if (change->switched)
    nesting->mode = change->switched - 1;
  for (uint32_t i = 0; i < change->push_count; i++) {
    const gramc_open_mode opened = {offset, lexeme->kind, nesting->mode, nesting->open_mode, 0, 0};
    scanner->open_modes.count = gramc_needed_modes(lexicon, scanner);
    if (!GRAMC_APPEND(scanner->memory, scanner->open_modes, opened))
      return false;
    nesting->open_mode = scanner->open_modes.count;
    nesting->mode = lexicon->pushed_modes[change->first_push + i];
  }
#if GRAMC_HAS_EMPTY_MATCHES
  nesting->depth = nesting->depth - pops + change->push_count;
#endif
  return true;
}
#endif

#if GRAMC_HAS_CONTEXT
/* False without memory. The offset is where the token starts, with any %more. */
GRAMC_SCANNER_INLINE bool gramc_nest(const gramc_lexicon *lexicon, gramc_scanner *scanner,
                                     const gramc_lexeme *lexeme, uint64_t offset) {
  gramc_context *context = &scanner->context;
  bool changes_mode = false;
#if GRAMC_HAS_MODES
  changes_mode = lexeme->mode_change.pops || lexeme->mode_change.switched || lexeme->mode_change.push_count;
#endif
  if (!changes_mode && gramc_brackets_after(lexicon, 1, lexeme->kind) == 1)
    return true;
#if GRAMC_HAS_RESCANS
  if (!GRAMC_HAS_MORE || context->changed_at != offset + 1)
    context->before = context->nesting;
  context->changed_at = offset + 1;
#endif
  context->nesting.brackets = gramc_brackets_after(lexicon, context->nesting.brackets, lexeme->kind);
#if GRAMC_HAS_MODES
  if (changes_mode)
    return gramc_change_mode(lexicon, scanner, lexeme, offset);
#endif
  (void)offset;
  return true;
}
#endif

#endif
