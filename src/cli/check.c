/* gramc check: every diagnostic, and one line of verdict. */
#include "cli/check.h"

#include "explain/conflicts/conflict_report.h"
#include "explain/faults/grammar_faults.h"
#include "explain/wording.h"

/* `gramc parse` and `sample` are about inputs, so they speak of conflicts only when asked. */
static FallbackPolicy policy_for(const Session *session) {
  const Options *options = session->options;
  if (options->engine == ENGINE_LL)
    return FALLBACK_FORBIDDEN;
  if (session->grammar->yacc && !diagnostics_is_enabled(session->diagnostics, WARNING_FALLBACK))
    return FALLBACK_INTENDED;
  return options->engine == ENGINE_AUTO && !(options->command->id & (COMMAND_PARSE | COMMAND_SAMPLE))
             ? FALLBACK_WARNED
             : FALLBACK_INTENDED;
}

bool session_diagnose(Session *session) {
  const Options *options = session->options;
  session->dfa = dfa_build(session->arena, session->grammar, session->diagnostics);
  if (!report_grammar_faults(session->diagnostics, session->analysis, &session->conflicts) || !session->dfa ||
      !session_resolve(session))
    return false;
  report_conflicts(session->diagnostics, session->analysis, &session->conflicts, policy_for(session),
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
