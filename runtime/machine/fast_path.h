/* What the fast path of a generated parser is made of. It is the machine's loop with the cursor and the tops
   of the stacks in locals, and with code for each rule. It leaves hard forks, errors and a full stack to
   gramc_machine_run, which starts it again at once. */
#ifndef GRAMC_FAST_PATH_H
#define GRAMC_FAST_PATH_H

#include "runtime/machine/machine.h"

#ifdef __GNUC__
#define GRAMC_RARELY(condition) __builtin_expect((condition), 0)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL __attribute__((__noinline__))
#else
#define GRAMC_RARELY(condition) (condition)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL
#endif

/* In place of a kind, while no token is in hand. */
#define GRAMC_NO_TOKEN GRAMC_SCAN_SLOW

/* Small enough to come back in registers. */
typedef struct gramc_scanned {
  const unsigned char *end;
  uint32_t kind, action;
} gramc_scanned;

/* What the fast path needs less often than its locals. */
typedef struct gramc_fast_path {
  const unsigned char *start, *cursor; /* around the token in hand */
  const unsigned char *limit;          /* the scanner stops here: at the cursor, while it may not run */
  uint64_t to_offset;                  /* what to add to an address in the window */
  gramc_frame *frames, *end;
  uint32_t action;
  bool is_borrowed; /* the last token is still in the queue */
} gramc_fast_path;

/* A symbol takes at most `most_slots`, so a stack with room for a frame has room for its values. False after
   a failure. */
GRAMC_INTERNAL bool gramc_fast_path_begin(gramc_machine *machine, gramc_fast_path *path, size_t most_slots);
/* Takes the next token from the queue, with the scanner at the path's cursor. Returns its kind. */
GRAMC_INTERNAL uint32_t gramc_fast_path_read(gramc_machine *machine, gramc_fast_path *path);
GRAMC_INTERNAL void gramc_fast_path_end(gramc_machine *machine, gramc_fast_path *path, uint32_t kind);

#if GRAMC_HAS_FORKS
/* A fork of the fast path: its stack, the token in hand, and the one behind that or GRAMC_NO_TOKEN. */
typedef struct gramc_glance {
  const gramc_frame *top;
  uint32_t state, kinds[2];
} gramc_glance;

/* The one step of a fork after which the tokens fit, where a few more steps show that; or else an error. */
GRAMC_INTERNAL uint32_t gramc_obvious_step(const gramc_tables *tables, const gramc_fork *fork,
                                           const gramc_glance *glance);
#endif

/* Before the reduction of an empty rule. False where that is one too many. */
static inline bool gramc_allows_empty(gramc_machine *machine, const gramc_fast_path *path,
                                      const gramc_frame *top, uint64_t shifts) {
  gramc_save_frames(&machine->anchor, path->frames, (size_t)(top - path->frames));
  return gramc_count_empty(&machine->empty_run, shifts);
}

static inline void gramc_set_text(gramc_slot *slot, const unsigned char *start, const unsigned char *end) {
  slot->value.text.text = (const char *)start;
  slot->value.text.length = (size_t)(end - start);
  slot->tag = GRAMC_TAG_TEXT;
}

/* Gives a slot its location, and its value if that came with the token. Tells whether it did. */
static inline bool gramc_prepare_slot(gramc_machine *machine, const gramc_fast_path *path, gramc_slot *slot,
                                      const gramc_token *token) {
#if GRAMC_HAS_LOCATIONS
  slot->location = gramc_location_of(machine, token);
#endif
#if GRAMC_HAS_PUSHED_VALUES
  if (path->is_borrowed && gramc_take_pushed_value(gramc_queued_at(machine, 0), slot))
    return true;
#endif
  (void)machine, (void)path, (void)slot, (void)token;
  return false;
}

#endif
