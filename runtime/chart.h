/* Earley's algorithm over the cells of the table, with the parser's stack as its context.

   An item is a cell and the *call* that it is in; a call, one for each nonterminal and position, lists all
   that wait for it to end. Only the calls outlive their Earley set. The table has done the prediction and the
   lookahead already, so a set holds only items that can take the next token. */
#ifndef GRAMC_CHART_H
#define GRAMC_CHART_H

#include "probe.h"

#if GRAMC_HAS_FALLBACK

/* One way in which an item came about: the derivation `before`, then a cell, then the derivation `inside` of
   the call that the cell made. A derivation is the index of its first link; 0 is the empty one. Together they
   are a shared packed forest. */
typedef struct gramc_link {
  uint32_t before, via, inside;
  uint32_t other; /* the next way for the same item, or 0 */
} gramc_link;

/* `via` is twice a cell, plus 1 where that is the branch taken at a fork. In place of it: */
#define GRAMC_VIA_SHORTCUT UINT32_MAX

typedef struct gramc_item {
  uint32_t cell; /* or GRAMC_COMPLETED */
  uint32_t call, derivation;
  uint32_t sibling; /* the item of the same call before it in this set, or GRAMC_NO_ITEM */
} gramc_item;

#define GRAMC_COMPLETED UINT32_MAX
#define GRAMC_NO_ITEM UINT32_MAX

/* What goes on in `state`, after a token has been shifted or a call has ended. */
typedef struct gramc_waiter {
  uint32_t state, call;
  uint32_t before, via;
  uint32_t next; /* the waiter for the same call before it, or 0 */
} gramc_waiter;

typedef struct gramc_call {
  uint32_t waiters;
  uint32_t item;   /* its last one, if that is of this set */
  uint32_t callee; /* for a frame of the parser, its depth */
  uint32_t memos;
  uint32_t so_far; /* its derivation, where a stretch closes before it has ended */
  uint8_t height;  /* in calls, by first waiters, modulo 256 */
  bool is_frame;
  bool is_alone; /* it has one waiter, and so has each call below it */
} gramc_call;

/* Leo's shortcut: with this token next, ending one call ends all those up to `top`, and does nothing else. A
   link with GRAMC_VIA_SHORTCUT has one as `before`, and `next` is then the call that ended first. */
typedef struct gramc_shortcut {
  uint32_t kind, top, next;
} gramc_shortcut;

typedef enum gramc_recording {
  GRAMC_RECORD_NOTHING,
  GRAMC_RECORD_ONE_WAY, /* any tree will do */
  GRAMC_RECORD_ALL
} gramc_recording;

typedef GRAMC_ARRAY(uint32_t) gramc_numbers;

typedef struct gramc_chart {
  GRAMC_ARRAY(gramc_item) items;
  GRAMC_ARRAY(gramc_waiter) ways; /* those that wait for the next token */
  GRAMC_ARRAY(gramc_waiter) waiters;
  GRAMC_ARRAY(gramc_call) calls;
  GRAMC_ARRAY(gramc_link) links;
  GRAMC_ARRAY(gramc_shortcut) shortcuts;
  gramc_numbers call_of_callee, call_of_frame; /* an entry counts only where its call agrees */
  size_t first_new_call;
  uint32_t kind; /* of the next token */
  gramc_recording recording;
  gramc_recording from_first_fork; /* what all ways do alike before that needs no record */
  bool has_forked;
  uint64_t work, allowance;

  /* The fallback stretch. */
  bool is_open;
  gramc_trial trial;
  size_t length;           /* in tokens; once it is closed, those of them still to shift */
  gramc_numbers decisions; /* the branch to take at each of its forks */
  size_t next_decision;
  gramc_numbers pending;          /* what is left of a walk over a derivation */
  gramc_numbers junction_of_link; /* for the choice; an entry counts only where its junction agrees */
} gramc_chart;

/* The first waiter of a call is the one that never leads back to it. */
static inline const gramc_waiter *gramc_first_waiter(const gramc_chart *chart, uint32_t call) {
  const gramc_waiter *waiter = &chart->waiters.items[chart->calls.items[call].waiters];
  while (waiter->next)
    waiter = &chart->waiters.items[waiter->next];
  return waiter;
}

/* Clears the chart, and starts it in a state over the first `depth` frames. */
GRAMC_INTERNAL bool gramc_chart_start(gramc_parser *parser, uint32_t state, size_t depth, gramc_trial *trial);
/* Builds the next Earley set. False, with the trial as it was, where the token does not fit. */
GRAMC_INTERNAL bool gramc_chart_advance(gramc_parser *parser, gramc_trial *trial, uint32_t kind);
GRAMC_INTERNAL void gramc_chart_free(gramc_parser *parser);

/* Adds a link, and returns its index; or 0 after the parser has stopped. */
GRAMC_INTERNAL uint32_t gramc_add_link(gramc_parser *parser, gramc_link link);
/* Adds a link to a derivation. */
GRAMC_INTERNAL bool gramc_add_other_way(gramc_parser *parser, uint32_t derivation, gramc_link link);
/* Grows an array to `count` numbers or more; the new ones are 0. */
GRAMC_INTERNAL bool gramc_extend_numbers(gramc_parser *parser, gramc_numbers *numbers, size_t count);

/* The call for the first `depth` frames; 0 after the parser has stopped. */
GRAMC_INTERNAL uint32_t gramc_frame_call(gramc_parser *parser, size_t depth);
/* The last waiter of a call, which for a frame is made when first asked for; likewise 0. */
GRAMC_INTERNAL uint32_t gramc_last_waiter(gramc_parser *parser, uint32_t call);

/* The topmost call that ends with this one, before the next token; perhaps itself. */
GRAMC_INTERNAL uint32_t gramc_shortcut_top(gramc_parser *parser, uint32_t call);
/* Spells out the links that a shortcut stands for, if the link is one. */
GRAMC_INTERNAL bool gramc_unfold_shortcut(gramc_parser *parser, uint32_t link);

#endif
#endif
