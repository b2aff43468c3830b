/* The moves of one state, sorted into a loop and branches. */
#ifndef EMIT_SCANNER_BRANCHES_H
#define EMIT_SCANNER_BRANCHES_H

#include "emit/scanner_plan.h"

/* The bytes on which a state makes one move. */
typedef struct {
  Move move;
  ByteSet bytes;
  uint32_t byte_count;
} Branch;

typedef struct {
  ByteSet loop; /* bytes that keep the state, and that are passed before it branches */
  bool has_loop;
  VECTOR(Branch) branches; /* in the order of their first bytes */
  uint32_t ascii_branch_count;
  uint32_t widest; /* the branch that needs no test */
} StateBranches;

/* `blanks` is NULL but for a token's first byte, which never loops, and is never one of them. */
StateBranches state_branches(Arena *arena, const ScannerPlan *plan, uint32_t state, const ByteSet *blanks);

/* The likely end of the loop: one byte that ends the lexeme, such as a closing quote; or none. */
ByteSet branches_usual_ends(const StateBranches *code);

/* The branch that is likely enough to deserve a test before a jump table, or NO_ID. */
uint32_t branches_favourite(const ScannerPlan *plan, const StateBranches *code);

#endif
