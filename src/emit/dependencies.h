/* The rule for make or Ninja that -MD and -MF ask for. */
#ifndef EMIT_DEPENDENCIES_H
#define EMIT_DEPENDENCIES_H

#include "base/output.h"

/* Adds the file `path`, which says that the output's files are made from its inputs. Returns NULL, or else
   the name that a rule cannot hold. */
const char *dependencies_add(Output *output, const char *path);

#endif
