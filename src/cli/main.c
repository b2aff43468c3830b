#include "cli/help.h"
#include "cli/session.h"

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

  const ExitStatus status = dispatch(&session);
  return session_finish(&session) ? status : STATUS_CANNOT_RUN;
}

int main(int count, char **words) {
  Arena arena = {0};
  const ExitStatus status = run(&arena, count, words);
  arena_free(&arena);
  return (int)status;
}
