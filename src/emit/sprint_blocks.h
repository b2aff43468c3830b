/* The straight-line code for one cell, and for all after it that needs no token. */
#ifndef EMIT_SPRINT_BLOCKS_H
#define EMIT_SPRINT_BLOCKS_H

#include "base/text.h"
#include "lower/tables.h"

/* A state is entered either before its token is read, or with the token in hand. */
typedef enum { ENTRY_FRESH, ENTRY_HELD, ENTRY_KINDS } EntryKind;

typedef struct {
  Arena *arena;
  const Tables *tables;
  const uint32_t *sole_returns;
  const bool *has_action; /* for each token: some lexeme of it has one */

  /* What the blocks so far need. */
  bool *is_wanted[ENTRY_KINDS];
  IdVector wanted[ENTRY_KINDS];
  bool returns[ENTRY_KINDS], stops[ENTRY_KINDS];
  uint32_t margin; /* the most that one adds to any stack */
} Sprint;

Sprint sprint_new(Arena *arena, const Tables *tables);

/* The label of a state, which has to be written once it has been asked for. */
const char *sprint_label(Sprint *sprint, EntryKind kind, uint32_t state);

/* Whether only the table can do what the cell says. */
bool sprint_avoids(const Sprint *sprint, uint32_t cell);

/* Statements that pop a frame into `state`. */
const char *sprint_pop(const Sprint *sprint);

/* Statements that end in a jump, for a cell of the state that is not avoided. `token` is NO_ID where none has
   been read, and any of its tokens otherwise. */
const char *sprint_block(Sprint *sprint, uint32_t state, uint32_t cell, SymbolId token);

#endif
