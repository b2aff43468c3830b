/* gramc convert: writes a grammar as a .gram file. */
#include "cli/session.h"

ExitStatus command_convert(Session *session) {
  const Options *options = session->options;
  if (!session_load(session))
    return session_status(session);
  const Source *converted = session->grammar->translation;
  if (!converted)
    converted = session->grammar->source;
  session_flush(session);
  Output output = session_output(session);
  output_add(&output, options->output ? options->output : "-", converted->text, converted->length);
  return session_commit(session, &output);
}
