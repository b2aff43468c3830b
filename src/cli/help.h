/* --help and --version, in the form that help2man reads. */
#ifndef CLI_HELP_H
#define CLI_HELP_H

#include "base/arena.h"
#include "cli/commands.h"

/* The help of the first command covers all of them. */
void help_print(Arena *arena, const Command *command);
/* One entry of a list of options. */
void help_print_option(const char *term, const char *words);
/* What follows the first line of any program's version. */
void version_print_terms(void);
void version_print(void);

#endif
