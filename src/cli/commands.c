#include "cli/commands.h"

#include "cli/session.h"

/* Replace this with command_generate, in generate.c. */
static ExitStatus cannot_generate(Session *session) {
  return session_cannot_run(session, "this build cannot write parsers");
}

const Command commands[] = {
    {COMMAND_GENERATE, "", "Write a parser in C, and its header, for the grammar", cannot_generate, false},
    {COMMAND_CHECK, "check", "Print every diagnostic and a verdict, and write nothing", command_check, false},
    {COMMAND_ANALYZE, "analyze", "Print the sets, the properties and the LL(1) table", command_analyze,
     false},
    {.name = NULL},
};
