/* For a small grammar, the table is also written out as jumps, with the cursor and the tops of the stacks in
   locals. That *sprint* handles only the usual case. At an error, a fork, the end of the window or a full
   stack, it hands back to the table, which starts it again as soon as it can. */
#ifndef GRAMC_SPRINT_H
#define GRAMC_SPRINT_H

#include "events.h"

#ifdef __GNUC__
#define GRAMC_RARELY(condition) __builtin_expect((condition), 0)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL __attribute__((noinline))
#else
#define GRAMC_RARELY(condition) (condition)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL
#endif

#define GRAMC_POP(frame) (*--(frame) & ~GRAMC_HAS_LANDINGS)
#define GRAMC_ANCHOR(number) (anchor_state = state = (number), anchor_frame = frame, anchor_bracket = bracket)

/* Small enough to come back in registers. */
typedef struct gramc_scanned {
  const unsigned char *end;
  uint32_t kind, action;
} gramc_scanned;

#define GRAMC_CALL_SCANNER()                                                                                 \
  (scanned = gramc_scan_once(cursor, limit, &run.start), start = run.start, cursor = scanned.end,            \
   kind = scanned.kind, action = scanned.action)

/* Each stack has a margin behind its `end`, so that it is enough to check after pushing. */
typedef struct gramc_sprinter {
  const unsigned char *cursor, *limit, *start;
  uint64_t to_offset; /* what to add to an address in the window */
  uint32_t *frame, *frame_end;
  gramc_bracket *bracket, *bracket_end;
  gramc_slot *slot, *slot_end;
#if GRAMC_HAS_ERROR_RULES
  const uint32_t *intact; /* of the last refuge */
  size_t refuge_height, anchor_height;
#endif
} gramc_sprinter;

/* False where the stacks have no room for a sprint. */
GRAMC_INTERNAL bool gramc_sprint_begin(gramc_parser *parser, gramc_sprinter *run, size_t margin);
/* Hands a token that has been read but not shifted to the table. */
GRAMC_INTERNAL void gramc_sprint_hold(gramc_parser *parser, gramc_token token, uint32_t state,
                                      const uint32_t *frame, const gramc_bracket *bracket);
GRAMC_INTERNAL void gramc_sprint_end(gramc_parser *parser, uint32_t state, uint64_t position,
                                     const uint32_t *frame, const gramc_bracket *bracket,
                                     const gramc_slot *slot, uint64_t tokens);

#if GRAMC_HAS_ERROR_RULES
/* With error rules, what happens before a token that does not fit is the table's business. So the sprint asks
   this before a reduction that cannot be undone, and goes back to its anchor where the answer is no. */
static inline bool gramc_sprint_fits(gramc_parser *parser, uint32_t cell, const uint32_t *frame,
                                     uint32_t kind) {
  return gramc_cell_fits(parser, cell, (size_t)(frame - parser->stack.frames.items), kind);
}

/* These keep the refuges. The first two are false after the parser has stopped. */
GRAMC_INTERNAL bool gramc_sprint_note(gramc_parser *parser, gramc_sprinter *run, uint32_t state,
                                      const uint32_t *frame, const gramc_bracket *bracket,
                                      const gramc_slot *slot);
GRAMC_INTERNAL bool gramc_sprint_pop(gramc_parser *parser, gramc_sprinter *run, const uint32_t *frame);
/* Reductions are about to reach down this many symbols. */
GRAMC_INTERNAL void gramc_sprint_reach(gramc_parser *parser, gramc_sprinter *run, size_t length);
#endif

static inline void gramc_sprint_text(gramc_slot *slot, const unsigned char *start, const unsigned char *end) {
  slot->value.text.text = (const char *)start;
  slot->value.text.length = (size_t)(end - start);
  slot->tag = GRAMC_TAG_TEXT;
}

/* The token for an action, whose slot gets its location. */
static inline gramc_token gramc_sprint_token(gramc_parser *parser, gramc_slot *slot,
                                             const unsigned char *start, const unsigned char *end,
                                             uint32_t kind, uint32_t action) {
  const gramc_window *window = &parser->input.window;
  const gramc_token token = {window->offset + (size_t)(start - window->bytes), (size_t)(end - start), kind,
                             action};
#if GRAMC_HAS_LOCATIONS
  slot->location = gramc_token_location(parser, &token);
#else
  (void)slot;
#endif
  return token;
}

#endif
