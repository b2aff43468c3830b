/* gramc report: one page about the grammar, or the diagram of one nonterminal. */
#include "explain/report/report.h"

#include "base/spelling.h"
#include "cli/session.h"
#include "explain/report/railroad.h"

#include <string.h>

/* Returns NO_ID after reporting that --rule names none. */
static SymbolId nonterminal_to_draw(Session *session) {
  const Grammar *grammar = session->grammar;
  Spelling spelling = {.word = session->options->rule};
  if (!spelling.word)
    return grammar->start;
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    if (strcmp(grammar->symbols[symbol].name, spelling.word) == 0)
      return symbol;
    spelling_consider(&spelling, grammar->symbols[symbol].name);
  }
  session_cannot_run(session, "the grammar has no rule for '%s'%s", spelling.word,
                     spelling_hint(session->arena, &spelling, ""));
  return NO_ID;
}

ExitStatus command_report(Session *session) {
  const Options *options = session->options;
  if (options->rule && options->report_format != REPORT_SVG)
    return session_cannot_run(session, "'--rule' needs '--format=svg'");
  if (!session_load(session))
    return session_status(session);
  Text text = {.arena = session->arena};
  if (options->report_format == REPORT_SVG) {
    const SymbolId nonterminal = nonterminal_to_draw(session);
    if (nonterminal != NO_ID)
      railroad_write(&text, &(Railroad){.grammar = session->grammar}, nonterminal);
  } else if (session_resolve(session)) {
    text = report_page(session->arena, session->analysis, &session->conflicts);
  }
  session_flush(session);
  Output output = session_output(session);
  output_add(&output, options->output ? options->output : "-", text.bytes, text.length);
  return session_commit(session, &output);
}
