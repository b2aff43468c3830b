#include "cli/session.h"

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
