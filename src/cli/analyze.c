/* gramc analyze: the sets, the properties and the LL(1) table of the grammar as written. */
#include "cli/session.h"
#include "explain/survey/survey.h"

ExitStatus command_analyze(Session *session) {
  if (!session_load(session) || !session_resolve(session))
    return session_status(session);
  const Options *options = session->options;
  Survey survey = survey_new(session->arena, session->analysis, &session->conflicts);
  if (options->k.given && !survey_add_lookahead(session->arena, &survey, (uint32_t)options->k.value)) {
    report_limit(session->diagnostics, (Location){0},
                 "the sets for --k=%u are too large; try a smaller number", (unsigned)options->k.value);
    return session_status(session);
  }
  if (options->steps)
    survey_add_iterations(session->arena, &survey);
  session_flush(session);
  (options->analyze_format == ANALYZE_JSON ? survey_write_json : survey_write_text)(&survey, stdout);
  return session_status(session);
}
