#include "runtime/scanner/parts.h"

GRAMC_INTERNAL gramc_mark gramc_mark_scanner(gramc_scanner *scanner) {
  const gramc_context *context = &scanner->context;
  const size_t level =
      context->line.target > context->line.level ? context->line.target : context->line.level;
  if (scanner->marked_modes < context->nesting.open_mode)
    scanner->marked_modes = context->nesting.open_mode;
  if (scanner->marked_levels < level)
    scanner->marked_levels = level;
  return (gramc_mark){scanner->position, scanner->error_end, *context};
}

GRAMC_INTERNAL void gramc_go_to_mark(gramc_scanner *scanner, const gramc_mark *mark) {
  scanner->position = mark->position;
  scanner->error_end = mark->error_end;
  scanner->context = mark->context;
  scanner->progress.phase = GRAMC_PHASE_BETWEEN;
}

GRAMC_INTERNAL void gramc_drop_marks(gramc_scanner *scanner) {
  scanner->marked_modes = scanner->marked_levels = 0;
}

#if GRAMC_HAS_RESCANS
GRAMC_INTERNAL void gramc_unscan(gramc_scanner *scanner, const gramc_token *token) {
  gramc_context *context = &scanner->context;
  if (context->changed_at == token->offset + 1)
    context->nesting = context->before;
  context->changed_at = scanner->error_end = 0;
  scanner->position = token->offset;
}

static bool gramc_has_indentation(const gramc_lexicon *lexicon) {
#if GRAMC_HAS_INDENTATION
  return lexicon->line_end != 0;
#else
  (void)lexicon;
  return false;
#endif
}

GRAMC_INTERNAL bool gramc_needs_rescans(const gramc_lexicon *lexicon) {
#if GRAMC_HAS_GUARDS
  if (lexicon->first_rivals)
    return true;
#endif
  return gramc_has_indentation(lexicon);
}

GRAMC_INTERNAL bool gramc_has_ended_line(const gramc_scanner *scanner) {
  return gramc_has_indentation(scanner->lexicon) && scanner->context.line.phase != GRAMC_LINE_OPEN;
}
#endif
