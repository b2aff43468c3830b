#include "emit/scanner_branches.h"

static Branch *branch_for(Arena *arena, StateBranches *code, Move move) {
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (moves_equal(code->branches.items[i].move, move))
      return &code->branches.items[i];
  VECTOR_PUSH(arena, code->branches, (Branch){.move = move});
  return &VECTOR_LAST(code->branches);
}

StateBranches state_branches(Arena *arena, const ScannerPlan *plan, uint32_t state, const ByteSet *blanks) {
  StateBranches code = {.has_loop = false};
  uint32_t gap = 0; /* the first of the loop's bytes just before this one */
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const Move move = scanner_move(plan, state, byte);
    if (blanks ? blanks->has[byte] : move.kind == MOVE_GO && move.target == state) {
      code.loop.has[byte] = true;
      code.has_loop = !blanks;
      continue;
    }
    Branch *branch = branch_for(arena, &code, move);
    /* The loop's bytes never get to a test, so they may join two ranges into one. */
    for (uint32_t joined = gap && branch->bytes.has[gap - 1] ? gap : byte; joined <= byte; joined++)
      branch->bytes.has[joined] = true;
    gap = byte + 1;
    if (++branch->byte_count > code.branches.items[code.widest].byte_count)
      code.widest = (uint32_t)(branch - code.branches.items);
    if (byte <= LAST_ASCII)
      code.ascii_branch_count = code.branches.count;
  }
  return code;
}

ByteSet branches_usual_ends(const StateBranches *code) {
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (code->branches.items[i].byte_count == 1 && code->branches.items[i].move.kind == MOVE_MATCH)
      return code->branches.items[i].bytes;
  return (ByteSet){{false}};
}

/* Names and strings are the commonest tokens: those with the widest loops, and the most ways to start. */
uint32_t branches_favourite(const ScannerPlan *plan, const StateBranches *code) {
  uint32_t favourite = NO_ID, best_score = 0;
  for (uint32_t i = 0; i < code->branches.count; i++) {
    const Move move = code->branches.items[i].move;
    if (move.kind != MOVE_GO || i == code->widest)
      continue;
    const uint32_t outcome = plan->dfa->outcome_of[move.target];
    if (outcome != NO_ID && plan->is_comment[outcome])
      continue;
    uint32_t loops = 0;
    for (uint32_t byte = 0; byte <= LAST_ASCII; byte++)
      loops += dfa_next(plan->dfa, move.target, byte) == move.target;
    const uint32_t score = loops * loops * code->branches.items[i].byte_count;
    if (score > best_score) {
      best_score = score;
      favourite = i;
    }
  }
  return favourite;
}
