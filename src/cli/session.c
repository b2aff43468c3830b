#include "cli/session.h"

#include "base/path.h"
#include "base/spelling.h"
#include "base/text.h"
#include "emit/dependencies.h"

#include <string.h>

static const char *unknown_warning(Arena *arena, const char *flag) {
  static const char *const prefixes[] = {"", "no-", "error=", "no-error="};
  Spelling spelling = {.word = flag};
  spelling_consider(&spelling, "all");
  spelling_consider(&spelling, "error");
  for (size_t i = 0; i < COUNT_OF(prefixes); i++)
    for (WarningKind kind = 0; kind < WARNING_KIND_COUNT; kind++)
      spelling_consider(&spelling, arena_format(arena, "%s%s", prefixes[i], warning_name(kind)));
  return arena_format(arena, "unknown warning '-W%s'%s", flag, spelling_hint(arena, &spelling, "-W"));
}

const char *session_start(Session *session, Arena *arena, const Options *options) {
  *session = (Session){.arena = arena, .options = options, .diagnostics = diagnostics_new(arena)};
  diagnostics_set_format(session->diagnostics, options->diagnostics);
  diagnostics_set_color(session->diagnostics, options->color);
  if (options->no_warnings)
    diagnostics_silence_warnings(session->diagnostics);
  for (uint32_t i = 0; i < options->warnings.count; i++)
    if (!diagnostics_apply_flag(session->diagnostics, options->warnings.items[i]))
      return unknown_warning(arena, options->warnings.items[i]);
  return NULL;
}

ExitStatus session_cannot_run(Session *session, const char *format, ...) {
  Text message = {.arena = session->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&message, format, arguments);
  va_end(arguments);
  report_error(session->diagnostics, (Location){0}, "%s", text_string(&message));
  session->cannot_run = true;
  return STATUS_CANNOT_RUN;
}

ExitStatus session_status(const Session *session) {
  if (session->cannot_run)
    return STATUS_CANNOT_RUN;
  if (diagnostics_reached_limit(session->diagnostics))
    return STATUS_LIMIT;
  if (!diagnostics_error_count(session->diagnostics))
    return STATUS_SUCCESS;
  return session->options->command->takes_inputs ? STATUS_CANNOT_RUN : STATUS_REJECTED;
}

void session_flush(const Session *session) {
  if (session->options->diagnostics == DIAGNOSTICS_TEXT)
    diagnostics_print(session->diagnostics, stderr);
}

Output session_output(const Session *session) {
  Output output = {.arena = session->arena, .force = session->options->force};
  const SourceVector *files = &session->grammar->files;
  for (uint32_t i = strcmp(session->options->grammar, "-") == 0; i < files->count; i++)
    output_protect(&output, files->items[i]->path);
  return output;
}

static void add_dependencies(Session *session, Output *output) {
  const char *first = output->files.items[0].path;
  const char *path = session->options->dependency_file;
  const char *unfit = first;
  if (strcmp(first, "-") != 0)
    unfit = dependencies_add(output, path ? path : path_with_extension(session->arena, first, ".d"));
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
