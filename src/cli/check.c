/* gramc check: every diagnostic, and one line of verdict. */
#include "cli/check.h"

#include "explain/conflict_report.h"
#include "explain/grammar_faults.h"
#include "explain/wording.h"

bool session_diagnose(Session *session) {
  if (!report_grammar_faults(session->diagnostics, session->analysis, &session->conflicts))
    return false;
  const Options *options = session->options;
  const FallbackPolicy policy = options->engine == ENGINE_AUTO ? FALLBACK_WARNED
                                : options->engine == ENGINE_LL ? FALLBACK_FORBIDDEN
                                                               : FALLBACK_INTENDED;
  report_conflicts(session->diagnostics, session->analysis, &session->conflicts, policy,
                   options->command->id == COMMAND_CHECK ? session->conflicts.count : CONFLICTS_IN_A_BUILD);
  return true;
}

ExitStatus command_check(Session *session) {
  diagnostics_enable_by_default(session->diagnostics, WARNING_LL1);
  if (session_load(session) && session_diagnose(session)) {
    session_flush(session);
    printf("%s: %s\n", session->grammar->source->path, word_verdict(session->arena, &session->conflicts));
  }
  return session_status(session);
}
