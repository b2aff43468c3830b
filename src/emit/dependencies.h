/* The rule that -MD and -MF ask for. */
#ifndef EMIT_DEPENDENCIES_H
#define EMIT_DEPENDENCIES_H

#include "base/diagnostics.h"
#include "base/output.h"

/* Who reads the rule. They quote names in different ways. */
typedef enum { BUILD_TOOL_MAKE, BUILD_TOOL_NINJA, BUILD_TOOL_CMAKE_MAKE, BUILD_TOOL_CMAKE_NINJA } BuildTool;

/* Adds the file `path`, which says that the output's files are made from its inputs. Returns NULL, or else
   the name that a rule cannot hold. A name that the tool may misread gets a note. */
const char *dependencies_add(Output *output, const char *path, BuildTool tool, bool is_translated,
                             Diagnostics *diagnostics);

#endif
