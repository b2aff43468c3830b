#include "runtime/machine/stack.h"

#include <string.h>

/* A walk looks for a memo, and leaves one, where it enters each block of this many frames. */
enum { GRAMC_MEMO_STRIDE = 8, GRAMC_MEMOS_FOR_BLOCK = 4 };

GRAMC_INTERNAL bool gramc_find_exit(const gramc_tables *tables, uint32_t state, uint32_t kind,
                                    gramc_exit_path *path) {
  uint32_t below[GRAMC_LONGEST_EXIT], height = 0;
  for (path->length = 0; path->length < GRAMC_LONGEST_EXIT;) {
    const gramc_production *production = gramc_production_of(tables, gramc_sole_step(tables, state, kind));
    if (!production)
      break;
    path->states[path->length] = below[height] = state;
    path->productions[path->length++] = production;
    if (production->length > height) {
      path->depth = production->length - height - 1;
      path->symbol = production->head;
      return true;
    }
    height -= production->length;
    state = gramc_state_after(tables, below[height++], production->head);
  }
  return false;
}

/* Walks on to the first completion in a lower block. False where the walk ends before. */
static bool gramc_leave_block(const gramc_stack *stack, gramc_completion *at, uint32_t kind) {
  gramc_exit_path path;
  for (const uint32_t block = at->depth / GRAMC_MEMO_STRIDE; at->depth / GRAMC_MEMO_STRIDE == block;) {
    const uint32_t below = stack->frames.items[at->depth - 1].state;
    if (!gramc_find_exit(stack->tables, gramc_state_after(stack->tables, below, at->symbol), kind, &path))
      return false;
    *at = (gramc_completion){at->depth - path.depth, path.symbol};
  }
  return true;
}

static gramc_exit_memo *gramc_memo_for(const gramc_stack *stack, gramc_completion at, uint32_t kind) {
  const uint32_t hash = (at.depth * 0x9E3779B1U + at.symbol * 0x85EBCA6BU + kind) * 0xC2B2AE35U;
  return &stack->memos.items[(uint64_t)hash * stack->memos.count >> 32];
}

static bool gramc_recall_exit(const gramc_stack *stack, gramc_completion *at, uint32_t kind) {
  const uint32_t stamp = stack->frames.items[at->depth - 1].stamp;
  const gramc_exit_memo *memo = stamp && stack->memos.count ? gramc_memo_for(stack, *at, kind) : NULL;
  if (!memo || memo->stamp != stamp || memo->symbol != at->symbol || memo->kind != kind)
    return false;
  *at = memo->last;
  return true;
}

/* Starts the memos afresh where they are too few for the stack, or their stamps run out. */
static bool gramc_prepare_memos(gramc_stack *stack) {
  const size_t wanted =
      GRAMC_MEMOS_FOR_BLOCK * (stack->frames.count / GRAMC_MEMO_STRIDE + stack->tables->token_count);
  if (stack->memos.count >= wanted && stack->stamps <= INT32_MAX)
    return true;
  stack->memos.count = stack->stamps = 0;
  for (size_t i = 0; i < stack->frames.count; i++)
    stack->frames.items[i].stamp = 0;
  if (!GRAMC_RESERVE(stack->memory, stack->memos, 2 * wanted))
    return false;
  stack->memos.count = 2 * wanted;
  memset(stack->memos.items, 0, stack->memos.count * sizeof *stack->memos.items);
  return true;
}

GRAMC_INTERNAL gramc_completion gramc_last_completion(gramc_stack *stack, gramc_completion first,
                                                      uint32_t kind) {
  gramc_completion last = first;
  size_t blocks = 0;
  while (gramc_leave_block(stack, &last, kind) && !gramc_recall_exit(stack, &last, kind))
    blocks++;
  if (blocks < 2 || !gramc_prepare_memos(stack))
    return last;
  for (gramc_completion at = first; blocks-- && gramc_leave_block(stack, &at, kind);) {
    gramc_frame *frame = &stack->frames.items[at.depth - 1];
    if (!frame->stamp)
      frame->stamp = ++stack->stamps;
    *gramc_memo_for(stack, at, kind) = (gramc_exit_memo){frame->stamp, at.symbol, kind, last};
  }
  return last;
}
