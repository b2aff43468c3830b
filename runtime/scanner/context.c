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
  context->changed_at = context->asked_at = scanner->error_end = 0;
  context->last = context->earlier;
#if GRAMC_HAS_EMPTY_MATCHES
  if (context->standstill.at > token->offset + 1)
    context->standstill.at = 0;
#endif
  scanner->position = token->offset;
}

GRAMC_INTERNAL bool gramc_has_ended_line(const gramc_scanner *scanner) {
  return scanner->lexicon->line_end && scanner->context.line.phase != GRAMC_LINE_OPEN;
}
#endif
