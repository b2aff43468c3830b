/* The machine: it reads tokens, and shifts and reduces as the table says, with the values and the tree. It
   returns at a fork, at an error, or for more input. */
#ifndef GRAMC_MACHINE_H
#define GRAMC_MACHINE_H

#include "runtime/machine/stack.h"
#include "runtime/machine/values.h"
#include "runtime/tree/tree.h"

enum {
  GRAMC_IS_INSERTED = 1, /* by recovery */
  GRAMC_IS_SETTLED = 2,  /* it was pushed as a %soft keyword, and stays one */
  GRAMC_IS_REPORTED = 4, /* its error is in the list already */
  GRAMC_IS_VALUED = 8    /* the caller's lexer gave it a value */
};

/* A token that has been read but not shifted: there is one as a rule, and more while a choice is open. */
typedef struct gramc_queued {
  gramc_token token; /* for text that is no token: the kind `token_count`, and its fault's index as action */
  unsigned flags;
#if GRAMC_HAS_PUSHED_VALUES
  gramc_slot slot;
#endif
} gramc_queued;

#if GRAMC_HAS_PUSHED_VALUES
/* Gives a slot the value that came with a token. False where none did. */
static inline bool gramc_take_pushed_value(const gramc_queued *queued, gramc_slot *slot) {
  if (!(queued->flags & GRAMC_IS_VALUED))
    return false;
  slot->value = queued->slot.value;
  slot->tag = queued->slot.tag;
  return true;
}
#endif

typedef struct gramc_flaw {
  gramc_lexical_fault fault;
  uint32_t kind; /* of the token that had started, or 0 */
} gramc_flaw;

/* The stack as it was before the machine looked at the next token, which an error goes back to. Most
   reductions only pop. That of an empty rule pushes, so it first saves the states that are in its way. */
typedef struct gramc_anchor {
  uint32_t state;
  uint32_t saved_count; /* of the frames above the intact ones */
  size_t intact;
} gramc_anchor;

/* A few rules can describe an empty tree that would take for ever to put out. */
enum { GRAMC_LONGEST_EMPTY_RUN = 20000000 };

typedef struct gramc_empty_run {
  uint64_t shifts;     /* how many came before it */
  uint32_t reductions; /* of no symbols, since then */
} gramc_empty_run;

/* Counts one more, and tells whether that is within the limit. */
static inline bool gramc_count_empty(gramc_empty_run *run, uint64_t shifts) {
  run->reductions = run->shifts == shifts ? run->reductions + 1 : 1;
  run->shifts = shifts;
  return run->reductions <= GRAMC_LONGEST_EMPTY_RUN;
}

typedef struct gramc_reduction {
  uint32_t production, depth;
} gramc_reduction;

#define GRAMC_HAS_LINE (UINT64_C(1) << 63)

typedef struct gramc_machine {
  const gramc_tables *tables;
  gramc_memory *memory;
  const gramc_options *options;
  gramc_input input;
  GRAMC_ARRAY(gramc_queued) queue;
  size_t front; /* the tokens before it have been shifted */
  GRAMC_ARRAY(gramc_flaw) flaws;

  gramc_stack stack; /* it has room for a frame above its last, which holds the place of the top state */
  bool has_looked;   /* at the token in front, so that the anchor is set */
  gramc_anchor anchor;
  uint64_t shifts, insertions;
  gramc_empty_run empty_run;

  gramc_values values;
  gramc_tree tree;
  /* The reductions since the anchor, which the tree does not have yet where a repair may take them back. */
  GRAMC_ARRAY(gramc_reduction) unconfirmed;
  bool keeps_all_nodes;  /* whatever %inline and %collapse say */
  gramc_location thrown; /* what recovery has thrown away for the last `error` */
} gramc_machine;

typedef enum gramc_halt {
  GRAMC_HALT_NONE,
  GRAMC_HALT_WAITING, /* for more input, or after a failure */
  GRAMC_HALT_SOFT,    /* the token in front is a pushed %soft keyword that is not settled */
  GRAMC_HALT_FORK,
  GRAMC_HALT_ERROR,
  GRAMC_HALT_ACCEPT
} gramc_halt;

static inline bool gramc_stands_for_thrown(const gramc_machine *machine, const gramc_token *token) {
  return GRAMC_HAS_ERROR_RULES && token->kind == GRAMC_ERROR_SYMBOL && machine->thrown.length;
}

#if GRAMC_HAS_LOCATIONS
static inline gramc_location gramc_token_location(gramc_machine *machine, const gramc_token *token) {
  if (gramc_stands_for_thrown(machine, token))
    return machine->thrown;
  return gramc_location_at(&machine->input, token->offset, token->length);
}
#endif

/* Starts an input. False after a failure. */
GRAMC_INTERNAL bool gramc_machine_start(gramc_machine *machine, uint32_t state);
GRAMC_INTERNAL gramc_halt gramc_machine_run(gramc_machine *machine);
GRAMC_INTERNAL gramc_halt gramc_take_step(gramc_machine *machine, uint32_t step);
/* Puts a token on the stack, with its leaf and its value. False after a failure. */
GRAMC_INTERNAL bool gramc_stack_token(gramc_machine *machine, uint32_t state, gramc_queued *queued);
/* Discards the values that a parse has left behind. */
GRAMC_INTERNAL void gramc_machine_abandon(gramc_machine *machine);
GRAMC_INTERNAL void gramc_machine_release(gramc_machine *machine);

/* Makes room for one more frame. False after a failure. */
GRAMC_INTERNAL bool gramc_grow_stack(gramc_machine *machine);

static inline bool gramc_push_state(gramc_machine *machine, uint32_t state) {
  gramc_stack *stack = &machine->stack;
  if ((stack->frames.count >= machine->options->max_depth ||
       stack->frames.count + 2 > stack->frames.capacity) &&
      !gramc_grow_stack(machine))
    return false;
  gramc_frame *frame = &stack->frames.items[stack->frames.count++];
  frame->state = (gramc_step_index)stack->state;
  frame->stamp = 0;
  stack->state = state;
  return true;
}

/* Before an empty rule pushes the frame at `depth`. */
static inline void gramc_save_frames(gramc_anchor *anchor, gramc_frame *frames, size_t depth) {
  for (; anchor->intact > depth; anchor->saved_count++) {
    anchor->intact--;
    frames[anchor->intact].saved = frames[anchor->intact].state;
  }
}

/* Makes the anchor the stack, and the stack the anchor. */
GRAMC_INTERNAL void gramc_swap_anchor(gramc_machine *machine);

/* Gives the tokens on the stack before an offset their lines, which outlast their text. */
GRAMC_INTERNAL void gramc_settle_lines(gramc_machine *machine, uint64_t before);

/* ---- The tree. Each is false after a failure. ---- */

GRAMC_INTERNAL bool gramc_build_leaf(gramc_machine *machine, size_t depth, const gramc_queued *queued);
/* `depth` is that of the production's first symbol. */
GRAMC_INTERNAL bool gramc_build_reduction(gramc_machine *machine, gramc_reduction reduction, bool has_looked);
/* For a rule of this shape. */
GRAMC_INTERNAL bool gramc_build_node(gramc_machine *machine, size_t depth, uint32_t rule, unsigned shape);
/* Makes the reductions since the anchor final. */
GRAMC_INTERNAL bool gramc_confirm(gramc_machine *machine);

/* ---- The queue ---- */

static inline size_t gramc_queue_length(const gramc_machine *machine) {
  return machine->queue.count - machine->front;
}

static inline gramc_queued *gramc_queued_at(const gramc_machine *machine, size_t index) {
  return &machine->queue.items[machine->front + index];
}

/* Counts the token in front as shifted. It stays where it is until the queue changes again. */
static inline gramc_queued *gramc_take_token(gramc_machine *machine) {
  gramc_queued *queued = &machine->queue.items[machine->front++];
  machine->has_looked = false;
  machine->shifts++;
  machine->insertions += (queued->flags & GRAMC_IS_INSERTED) != 0;
  return queued;
}

/* Where the next token starts, or else the text that has not been read. */
static inline uint64_t gramc_next_offset(const gramc_machine *machine) {
  return gramc_queue_length(machine) ? gramc_queued_at(machine, 0)->token.offset
                                     : machine->input.scanner.position;
}

/* Reads tokens until the queue has one at this distance from its front. NULL where the input does not reach
   that far yet, or after a failure. Reading may move the tokens that are there. */
GRAMC_INTERNAL gramc_queued *gramc_read_token(gramc_machine *machine, size_t index);
/* Puts a token into the queue, at a distance from its front. NULL after a failure. */
GRAMC_INTERNAL gramc_queued *gramc_enqueue(gramc_machine *machine, size_t index, gramc_token token);
/* Takes a token out of the queue without shifting it. */
GRAMC_INTERNAL void gramc_delete_token(gramc_machine *machine, size_t index);
#if GRAMC_HAS_RESCANS
/* Whether the last token of the queue was scanned, and might be another if it were scanned again. */
GRAMC_INTERNAL bool gramc_can_take_back(const gramc_machine *machine);
GRAMC_INTERNAL void gramc_take_back(gramc_machine *machine);
/* Takes back all but the first `kept` tokens, to be scanned again from the mark behind those. */
GRAMC_INTERNAL void gramc_unread(gramc_machine *machine, size_t kept, const gramc_mark *mark);
#endif
GRAMC_INTERNAL void gramc_discard_queued(gramc_machine *machine, gramc_queued *queued);
/* Gives the tree text that is no part of the sentence, if the options ask for that. */
GRAMC_INTERNAL bool gramc_set_aside(gramc_machine *machine, const gramc_token *token, gramc_node_kind kind);

/* What the lexer found wrong with a queued token, or NULL. */
GRAMC_INTERNAL const gramc_flaw *gramc_flaw_of(const gramc_machine *machine, const gramc_token *token);

/* Text such as `tru` only happens to start as a literal does, and is no literal with a fault in it. */
static inline bool gramc_is_broken_literal(const gramc_tables *tables, const gramc_flaw *flaw) {
  return flaw->kind && tables->terminals[flaw->kind].flags & GRAMC_IS_LITERAL &&
         flaw->fault.cause != GRAMC_CAUSE_OPEN_MODE && flaw->fault.cause != GRAMC_CAUSE_ILL_FORMED &&
         flaw->fault.cause != GRAMC_CAUSE_LONE_RETURN && !gramc_is_forbidden(&flaw->fault);
}

/* The scanner asks its guards itself. What is pushed has met none, so a %soft keyword is settled here. */
static inline bool gramc_is_unsettled(const gramc_machine *machine, const gramc_queued *queued) {
  return GRAMC_HAS_SOFT_TOKENS && machine->input.is_pushed && !(queued->flags & GRAMC_IS_SETTLED) &&
         queued->token.kind < machine->tables->token_count &&
         machine->tables->terminals[queued->token.kind].flags & GRAMC_IS_SOFT;
}

/* Makes such a keyword the token whose pattern matches it. False for any other token. */
GRAMC_INTERNAL bool gramc_demote(const gramc_tables *tables, gramc_token *token);

#endif
