/* gramc report: one page about the grammar, or the diagram of one nonterminal. */
#include "explain/report/report.h"

#include "cli/session.h"
#include "explain/report/railroad.h"

ExitStatus command_report(Session *session) {
  const Options *options = session->options;
  if (options->rule && options->report_format != REPORT_SVG)
    return session_cannot_run(session, "'--rule' needs '--format=svg'");
  if (!session_load(session))
    return session_status(session);
  Text text = {.arena = session->arena};
  if (options->report_format == REPORT_SVG) {
    const SymbolId nonterminal = session_find_nonterminal(session, options->rule);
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
