/* The files that a command writes. */
#include "base/path.h"
#include "cli/session.h"
#include "emit/dependencies.h"

#include <string.h>

Output session_output(const Session *session) {
  Output output = {.arena = session->arena, .force = session->options->force};
  const SourceVector *files = &session->grammar->files;
  for (uint32_t i = strcmp(session->options->grammar, "-") == 0; i < files->count; i++)
    output_protect(&output, files->items[i]->path);
  return output;
}

void session_add_parser(Session *session, Output *output, const ParserFiles *files, const char *source,
                        const char *header) {
  output_add(output, source, files->source.bytes, files->source.length);
  if (header && strcmp(source, header) == 0)
    session_cannot_run(session, "'%s' would be both the parser and its header; name a .c file", source);
  else if (header)
    output_add(output, header, files->header.bytes, files->header.length);
}

static void add_dependencies(Session *session, Output *output) {
  const char *first = output->files.items[0].path;
  const char *path = session->options->dependency_file;
  const char *unfit = first;
  if (path ? strcmp(first, "-") != 0 : !path_is_stream(first))
    unfit = dependencies_add(output, path ? path : path_with_extension(session->arena, first, ".d"),
                             session->options->build_tool, session->grammar->translation != NULL,
                             session->diagnostics);
  if (unfit)
    session_cannot_run(session, "a rule for make cannot name '%s'", unfit);
}

ExitStatus session_commit(Session *session, Output *output) {
  if (session->options->dependencies || session->options->dependency_file)
    add_dependencies(session, output);
  const ExitStatus status = session_status(session);
  if (status != STATUS_SUCCESS)
    return status;
  const char *problem = output_commit(output);
  return problem ? session_cannot_run(session, "%s", problem) : STATUS_SUCCESS;
}
