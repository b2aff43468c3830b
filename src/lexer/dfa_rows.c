#include "lexer/dfa_rows.h"

enum { MOST_PLAIN_CELLS = 16384, MOST_PATCHES = 6 };

static const uint32_t *row_at(const Dfa *dfa, uint32_t state) {
  return dfa->transitions + (size_t)state * dfa->class_count;
}

static uint32_t count_differences(const Dfa *dfa, uint32_t state, uint32_t other) {
  uint32_t count = 0;
  for (uint32_t i = 0; i < dfa->class_count; i++)
    count += row_at(dfa, state)[i] != row_at(dfa, other)[i];
  return count;
}

/* The state whose row this one borrows: the looping successor that most classes lead to, or the dead state,
 or else itself. A state that loops keeps its own row, so no lender ever borrows. */
static uint32_t choose_lender(const Dfa *dfa, uint32_t state) {
  uint32_t leader = DEAD_STATE, lead = 0; /* Boyer and Moore's majority vote */
  bool loops = false;
  for (uint32_t i = 0; i < dfa->class_count; i++) {
    const uint32_t next = row_at(dfa, state)[i];
    loops |= next == state;
    if (next == DEAD_STATE || row_at(dfa, next)[i] != next)
      continue;
    leader = lead ? leader : next;
    lead = next == leader ? lead + 1 : lead - 1;
  }
  if (loops)
    return state;
  if (count_differences(dfa, state, leader) <= MOST_PATCHES)
    return leader;
  return count_differences(dfa, state, DEAD_STATE) <= MOST_PATCHES ? DEAD_STATE : state;
}

DfaRows dfa_share_rows(Arena *arena, const Dfa *dfa) {
  if ((size_t)dfa->state_count * dfa->class_count <= MOST_PLAIN_CELLS)
    return (DfaRows){0};
  DfaRows rows = {.row_of = ids_unset(arena, dfa->state_count),
                  .first_patch = ARENA_ARRAY(arena, uint32_t, dfa->state_count + 1)};
  uint32_t row_count = 0;
  for (uint32_t state = 0; state < dfa->state_count; state++) {
    const uint32_t lender = choose_lender(dfa, state);
    const bool is_new = rows.row_of[lender] == NO_ID;
    if (is_new)
      rows.row_of[lender] = row_count++;
    rows.row_of[state] = rows.row_of[lender];
    for (uint32_t i = 0; i < dfa->class_count; i++) {
      if (is_new)
        VECTOR_PUSH(arena, rows.cells, row_at(dfa, lender)[i]);
      if (row_at(dfa, state)[i] != row_at(dfa, lender)[i]) {
        VECTOR_PUSH(arena, rows.patches, i);
        VECTOR_PUSH(arena, rows.patches, row_at(dfa, state)[i]);
      }
    }
    rows.first_patch[state + 1] = rows.patches.count;
  }
  return rows;
}
