/* --help and --version, in the form that help2man reads. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "base/arena.h"
#include "cli/commands.h"

/* The help of the first command covers all of them. */
void help_print(Arena *arena, const Command *command);
void version_print(void);

#endif
