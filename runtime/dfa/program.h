/* A %characters grammar as routines, of which a deterministic automaton with a stack is made.

   A *recognizer* only tells whether the input is a sentence. A *chooser* also has the order of %ordered, and
   the *effects* of a parse on the tree and on the values. */
#ifndef GRAMC_PROGRAM_H
#define GRAMC_PROGRAM_H

#include "runtime/base/profile.h"

typedef enum gramc_operation {
  GRAMC_OP_END,   /* of a list of effects */
  GRAMC_OP_TAKE,  /* a token */
  GRAMC_OP_CALL,  /* a routine */
  GRAMC_OP_FENCE, /* behind a call that can nest: what follows may be kept on the stack */
  GRAMC_OP_ORDER, /* of the parses that have come so far together, that with the lowest rank wins */
  GRAMC_OP_PUSH,  /* the first of the effects: a symbol that matches nothing */
  GRAMC_OP_DROP,  /* this many symbols join the one below them */
  GRAMC_OP_NODE,  /* for the top symbol: its rule, and its shape */
  GRAMC_OP_FIELD, /* of the top symbol */
  GRAMC_OP_CODE,  /* that of a marker */
  GRAMC_OP_DEFER, /* the effects that stood behind a tail call; 0 before the first such call */
  GRAMC_OP_RESUME /* those that have been deferred since then */
} gramc_operation;

enum { GRAMC_OPERATIONS = 16, GRAMC_SHAPES = 8, GRAMC_TOKENS_A_WORD = 32 };

static inline uint32_t gramc_instruction(gramc_operation operation, uint32_t operand) {
  return operand * GRAMC_OPERATIONS + (uint32_t)operation;
}

static inline gramc_operation gramc_operation_of(uint32_t instruction) {
  return (gramc_operation)(instruction % GRAMC_OPERATIONS);
}

static inline uint32_t gramc_operand_of(uint32_t instruction) {
  return instruction / GRAMC_OPERATIONS;
}

/* Of some instructions. Those of several are the union. */
enum { GRAMC_NEEDS_TOKEN = 1, GRAMC_MAY_NEST = 2 };

static inline uint32_t gramc_traits_of(const uint32_t *routine_traits, uint32_t instruction) {
  const gramc_operation operation = gramc_operation_of(instruction);
  if (operation == GRAMC_OP_CALL)
    return routine_traits[gramc_operand_of(instruction)];
  return operation == GRAMC_OP_TAKE ? GRAMC_NEEDS_TOKEN : operation == GRAMC_OP_FENCE ? GRAMC_MAY_NEST : 0;
}

struct gramc_dfa_run;

typedef struct gramc_program {
  const uint32_t
      *routines; /* the first alternative of each, and one more; `start $end` for each start comes first */
  const uint32_t *traits; /* of each */
  const uint32_t *bodies; /* the first instruction of each alternative, and one more */
  const uint32_t
      *starters; /* for each alternative, where in `sets` the tokens are before which it can start */
  const uint32_t *sets, *instructions;
  const uint32_t *deferred;    /* lists of effects; NULL in a recognizer */
  const uint32_t *byte_tokens; /* `error` for a byte that is no token, or no whole character */
  uint32_t token_count;
  /* Past any of these, a state is unknown: in one thread, for one edge, and for all. */
  uint32_t most_fences, most_edge_work, most_work;

  /* All of a recognizer's states as code, with numbers of their own; or NULL. `pass` takes the characters of
     one byte, up to `limit` or one that does not fit, and `step` takes $end and the others. */
  const unsigned char *(*pass)(struct gramc_dfa_run *run, const unsigned char *at,
                               const unsigned char *limit);
  uint32_t (*step)(uint32_t state, uint32_t token);
  const uint32_t *coded_starts;
} gramc_program;

#endif
