/* The passes that take a grammar from its file to its tables. */
#include "cli/session.h"

#include "explain/conflicts/conflict_report.h"
#include "explain/faults/grammar_faults.h"
#include "front/reader.h"

bool session_load(Session *session) {
  const char *path = session->options->grammar;
  const char *problem = NULL;
  const Source *source = source_read(session->arena, path, &problem);
  if (!source) {
    if (problem == source_too_large)
      report_limit(session->diagnostics, (Location){0}, "cannot read '%s': %s", path, problem);
    else
      session_cannot_run(session, "cannot read '%s': %s", path, problem);
    return false;
  }
  session->grammar = (session->options->yacc ? grammar_read_yacc : grammar_read)(session->arena, source,
                                                                                 session->diagnostics);
  if (!session->grammar)
    return false;
  session->analysis = analysis_run(session->arena, session->grammar);
  session->conflicts = conflicts_find(session->arena, session->analysis);
  return true;
}

static bool session_build_machine(Session *session) {
  if (!session->machine)
    session->machine =
        machine_build(session->arena, session->analysis, &session->conflicts, session->diagnostics);
  return session->machine != NULL;
}

bool session_resolve(Session *session) {
  return !session->conflicts.count || session_build_machine(session);
}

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

bool session_tabulate(Session *session) {
  if (session_status(session) == STATUS_SUCCESS && session_build_machine(session))
    session->tables = tables_build(session->arena, session->machine, session->dfa,
                                   session->options->engine == ENGINE_EARLEY, session->diagnostics);
  return session->tables != NULL;
}

bool session_tabulate_forests(Session *session) {
  const Machine *machine = machine_for_forests(session->arena, session->analysis, session->diagnostics);
  if (machine)
    session->tables->forest =
        tables_build(session->arena, machine, session->dfa, false, session->diagnostics);
  return session->tables->forest != NULL;
}
