/* An %if that a fork has peeked at has not seen the actions before its token. So outside a stretch, only this
   fork is decided, as yacc would if the token does not fit, and the token is scanned again in its time. */
#include "runtime/api/parser.h"

GRAMC_INTERNAL void gramc_begin_peek(gramc_parser *parser) {
  gramc_scanner *scanner = &parser->machine.input.scanner;
  if (parser->peek.kept || !scanner->judge.holds)
    return;
  parser->peek = (gramc_peeking){gramc_queue_length(&parser->machine), gramc_mark_scanner(scanner)};
  scanner->judge.has_asked = false;
}

GRAMC_INTERNAL gramc_verdict gramc_end_peek(gramc_parser *parser, gramc_verdict verdict) {
  gramc_lookahead *lookahead = &parser->lookahead;
  gramc_scanner *scanner = &parser->machine.input.scanner;
  if (!parser->peek.kept)
    return verdict;
  if (scanner->judge.has_asked && !lookahead->is_falling_back && !parser->memory.failure) {
    if (verdict == GRAMC_VERDICT_MISFIT)
      gramc_fork_give_in(lookahead);
    lookahead->decisions.count = 1;
    gramc_unread(&parser->machine, parser->peek.kept, &parser->peek.mark);
    verdict = GRAMC_VERDICT_DECIDED;
  }
  parser->peek.kept = 0;
  gramc_drop_marks(scanner);
  return verdict;
}
