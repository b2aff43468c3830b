/* gramc check: every diagnostic, and one line of verdict. */
#include "cli/session.h"
#include "explain/committed/lr_report.h"
#include "explain/wording.h"

ExitStatus command_check(Session *session) {
  diagnostics_enable_by_default(session->diagnostics, WARNING_LL1);
  if (session_load(session) && session_diagnose(session)) {
    session_flush(session);
    const char *commitment =
        session->grammar->commits ? word_commitment(session->arena, session->machine) : NULL;
    printf("%s: %s\n", session->grammar->source->path,
           commitment ? commitment : word_verdict(session->arena, session->grammar, &session->conflicts));
  }
  return session_status(session);
}
