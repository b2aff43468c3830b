/* Our code stands behind some of the user's, whose macros may have any name outside the prefix. So a member,
   parameter or local of ours that a macro could meet moves into the prefix. */
#ifndef EMIT_GUARDED_NAMES_H
#define EMIT_GUARDED_NAMES_H

#include "base/key_table.h"
#include "base/text.h"

/* A zeroed one guards nothing. */
typedef struct {
  KeyTable api;    /* the members of the API's types, which the user may write */
  KeyTable macros; /* those that the user's code is seen to define */
  bool has_unseen; /* it includes a header, so that any name outside `api` may be one */
} NameGuard;

NameGuard name_guard_new(Arena *arena);
void name_guard_read(NameGuard *guard, const char *code);

/* Adds code of ours, with a stem before each name that is in danger. */
void add_with_guarded_names(Text *text, const char *code, const NameGuard *guard);

#endif
