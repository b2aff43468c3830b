/* Which parts of the runtime a parser needs. */
#ifndef EMIT_RUNTIME_FILES_H
#define EMIT_RUNTIME_FILES_H

#include "base/text.h"
#include "machine/tables.h"

/* Those that do not follow from the tables. */
typedef struct {
  bool pushed_values, fast_path, reports, main;
} RuntimeParts;

/* The switches of runtime/base/profile.h, and all of runtime/scanner/profile.h. */
const char *runtime_profile(Arena *arena, const Tables *tables, const RuntimeParts *parts);

void runtime_paste(Text *text, const Tables *tables, const RuntimeParts *parts);

#endif
