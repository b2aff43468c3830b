/* Matches with no text. Each changes the mode or ends the input, but modes can lead round in a circle. */
#include "runtime/scanner/parts.h"

/* As in ANTLR, nothing is matched behind a token or skipped text that reaches the end of the input. */
static bool gramc_may_match_end(const gramc_scanner *scanner) {
  return gramc_held_length(scanner) ||
         (scanner->position == scanner->text_start && !scanner->context.standstill.at);
}

GRAMC_INTERNAL gramc_lexeme_number gramc_empty_match(const gramc_scanner *scanner, bool is_at_end) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  const gramc_standstill *run = &scanner->context.standstill;
  if (!lexicon->empty_matches || (is_at_end && !gramc_may_match_end(scanner)) ||
      (run->at == scanner->position + 1 && run->count == lexicon->most_empty_matches))
    return 0;
  return lexicon->empty_matches[2 * scanner->context.nesting.mode + is_at_end];
}

GRAMC_INTERNAL void gramc_count_empty_match(gramc_scanner *scanner) {
  gramc_context *context = &scanner->context;
  gramc_standstill *run = &context->standstill;
  if (run->at != scanner->position + 1 || context->nesting.depth < run->lowest)
    *run = (gramc_standstill){scanner->position + 1, context->nesting.depth, 0};
  run->count++;
  /* To take back the token that starts here must not undo this. */
  if (context->changed_at == run->at)
    context->changed_at = 0;
}
