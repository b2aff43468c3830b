/* A fork can read a token sooner than yacc would, so that its %if has not seen all the actions before it.
   Outside a stretch, such a token is scanned again in its time. */
#include "runtime/api/parser.h"

GRAMC_INTERNAL void gramc_begin_peek(gramc_parser *parser) {
  gramc_scanner *scanner = &parser->machine.input.scanner;
  if (!parser->peek.kept && scanner->judge.holds)
    parser->peek = (gramc_peeking){gramc_queue_length(&parser->machine), gramc_mark_scanner(scanner)};
}

/* Only this fork is decided then, and as yacc would where the token does not fit. */
GRAMC_INTERNAL gramc_verdict gramc_end_peek(gramc_parser *parser, gramc_verdict verdict) {
  gramc_lookahead *lookahead = &parser->lookahead;
  gramc_scanner *scanner = &parser->machine.input.scanner;
  if (!parser->peek.kept)
    return verdict;
  if (scanner->context.asked_at != parser->peek.mark.context.asked_at && !lookahead->is_falling_back &&
      !parser->memory.failure) {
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

static bool gramc_was_read_early(const gramc_machine *machine, const gramc_fork *fork) {
  const gramc_anchor *anchor = &machine->anchor;
  const bool was_read_here = anchor->state == machine->stack.state &&
                             anchor->intact == machine->stack.frames.count && !anchor->saved_count;
  return fork->flags & GRAMC_READS_EARLY && was_read_here && gramc_queue_length(machine) == 1 &&
         machine->input.scanner.context.asked_at == gramc_next_offset(machine) + 1 &&
         gramc_can_take_back(machine);
}

GRAMC_INTERNAL void gramc_undo_early_read(gramc_parser *parser, const gramc_fork *fork, uint32_t step) {
  if (step != fork->otherwise || !gramc_was_read_early(&parser->machine, fork))
    return;
  gramc_lookahead_drop(&parser->lookahead);
  gramc_take_back(&parser->machine);
}
