/* The commands. Each has a file of its own, and a row in commands.c. */
#ifndef CLI_COMMANDS_H
#define CLI_COMMANDS_H

#include "base/status.h"

#include <stdbool.h>

/* Bits, so that an option can name the set of commands that take it. */
typedef enum {
  COMMAND_GENERATE = 1 << 0,
  COMMAND_CHECK = 1 << 1,
  COMMAND_ANALYZE = 1 << 2,
  COMMAND_PARSE = 1 << 3,
  COMMAND_SAMPLE = 1 << 4,
  COMMAND_REPORT = 1 << 5,
  COMMAND_CONVERT = 1 << 6,
  EVERY_COMMAND = (1 << 7) - 1,
} CommandSet;

typedef struct Session Session;

typedef struct {
  CommandSet id;
  const char *name; /* "" for the first row, which runs where no command is named */
  const char *summary;
  ExitStatus (*run)(Session *session);
  bool takes_inputs; /* files after the grammar; status 1 then tells of them, not of the grammar */
} Command;

/* A NULL name ends it. */
extern const Command commands[];

ExitStatus command_generate(Session *session);
ExitStatus command_check(Session *session);
ExitStatus command_analyze(Session *session);
ExitStatus command_parse(Session *session);
ExitStatus command_sample(Session *session);
ExitStatus command_report(Session *session);
ExitStatus command_convert(Session *session);

#endif
