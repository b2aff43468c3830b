/* gramc G.gram: writes a parser and its header. */
#include "base/path.h"
#include "cli/generate_yacc.h"
#include "cli/session.h"
#include "dfa/tables.h"
#include "emit/actions.h"

#include <string.h>

static const char *source_path(const Session *session) {
  const Options *options = session->options;
  if (options->output)
    return options->output;
  return strcmp(options->grammar, "-") == 0
             ? "-"
             : path_with_extension(session->arena, path_name(options->grammar), ".c");
}

/* A parser with actions always needs the tree's steps, and has its fast path for them unless it falls back.
 */
static unsigned programs_of_use(const Tables *tables) {
  if (!actions_exist(tables))
    return WANTS_RECOGNIZER | WANTS_CHOOSER;
  return tables->runtime.has_fallback ? WANTS_CHOOSER : 0;
}

ExitStatus command_generate(Session *session) {
  const Options *options = session->options;
  if (!session_load(session))
    return session_status(session);
  if (session->grammar->yacc)
    return generate_yacc(session);
  if (options->header || options->file_prefix || options->name_prefix || options->debug || options->verbose)
    return session_cannot_run(session,
                              "-d, -b, -p, -t and -v are for Bison files: those named .y, or any under -y");
  if (!session_diagnose(session) || !session_tabulate(session) ||
      (options->forest && !session_tabulate_forests(session)))
    return session_status(session);
  tables_add_programs(session->arena, session->tables, programs_of_use(session->tables));
  const char *source = source_path(session), *header = path_with_extension(session->arena, source, ".h");
  const ParserSettings settings = {options->no_lines ? NULL : source, options->no_lines ? NULL : header,
                                   options->main};
  const ParserFiles files =
      parser_files_write(session->arena, session->tables, &settings, session->diagnostics);
  Output output = session_output(session);
  /* The C file holds the API too, so it can go to standard output alone. */
  session_add_parser(session, &output, &files, source, path_is_stream(source) ? NULL : header);
  return session_commit(session, &output);
}
