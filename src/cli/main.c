#include "cli/help.h"
#include "cli/session.h"

#include <errno.h>
#include <string.h>

static ExitStatus refuse_usage(const Command *command, const char *problem) {
  fprintf(stderr, "gramc: error: %s\nTry 'gramc %s%s--help' for more information.\n", problem, command->name,
          *command->name ? " " : "");
  return STATUS_CANNOT_RUN;
}

static ExitStatus dispatch(Session *session) {
  if (session->options->help)
    help_print(session->arena, session->options->command);
  else if (session->options->version)
    version_print();
  else
    return session->options->command->run(session);
  return STATUS_SUCCESS;
}

static ExitStatus run(Arena *arena, int count, char *const *words) {
  Options options;
  Session session;
  const char *problem = options_parse(arena, count, words, &options);
  if (!problem)
    problem = session_start(&session, arena, &options);
  if (problem)
    return refuse_usage(options.command, problem);

  ExitStatus status = dispatch(&session);
  /* An earlier failure can leave the error flag set, and nothing to flush. */
  errno = EIO;
  if (fflush(stdout) != 0 || ferror(stdout))
    status = session_cannot_run(&session, "cannot write standard output: %s", strerror(errno));
  diagnostics_print(session.diagnostics, stderr);
  return status;
}

int main(int count, char **words) {
  Arena arena = {0};
  const ExitStatus status = run(&arena, count, words);
  arena_free(&arena);
  return (int)status;
}
