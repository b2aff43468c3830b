/* Looking ahead of the machine: whether tokens fit, and which step to take at a fork. */
#ifndef GRAMC_LOOKAHEAD_H
#define GRAMC_LOOKAHEAD_H

#include "runtime/earley/chart.h"
#include "runtime/lookahead/probe.h"

enum { GRAMC_DEFAULT_WORK = 300000000 };

typedef struct gramc_lookahead {
  gramc_stack *stack;
  gramc_probe probe;
  gramc_trial peek; /* down all ways of the open fork, if the probe's mark counts its tokens */
#if GRAMC_HAS_FALLBACK
  gramc_chart chart;
  gramc_trial stretch;
  bool has_stretch; /* no trial has used the chart since */
#endif
  gramc_numbers kinds; /* the tokens that the open fork has taken */
  gramc_numbers decisions;
  size_t next_decision;
  const gramc_trial *place; /* where the next token is wanted, if not behind those; or NULL */
  bool is_falling_back;
  bool may_leap; /* nothing needs the steps of a stretch, but only the stack behind it */
} gramc_lookahead;

GRAMC_INTERNAL void gramc_lookahead_init(gramc_lookahead *lookahead, gramc_stack *stack, uint64_t max_work);
GRAMC_INTERNAL void gramc_lookahead_release(gramc_lookahead *lookahead);

/* Forgets the fork and all decisions, after the tokens or the stack have changed. */
static inline void gramc_lookahead_drop(gramc_lookahead *lookahead) {
  lookahead->kinds.count = lookahead->decisions.count = lookahead->next_decision = 0;
  lookahead->is_falling_back = false;
}

/* ---- Trials, with whichever engine the grammar needs. ---- */

/* Starts on top of the stack. False after a failure. */
GRAMC_INTERNAL bool gramc_trial_start(gramc_lookahead *lookahead, gramc_trial *trial);
/* False, with the trial as it was, where the token does not fit. */
GRAMC_INTERNAL bool gramc_trial_advance(gramc_lookahead *lookahead, gramc_trial *trial, uint32_t kind);
/* Whether a token can be the next. */
GRAMC_INTERNAL bool gramc_fits(gramc_lookahead *lookahead, uint32_t kind);
#if GRAMC_HAS_SOFT_TOKENS
/* The same at the place where a token is being scanned, behind `count` more tokens of the kind `before`. */
GRAMC_INTERNAL bool gramc_can_follow(gramc_lookahead *lookahead, uint32_t before, size_t count,
                                     uint32_t kind);
#endif

#if GRAMC_HAS_FORKS
/* ---- Forks. They ask the real stack, then a few more tokens, and only then the fallback. ---- */

typedef enum gramc_verdict {
  GRAMC_VERDICT_MORE,
  GRAMC_VERDICT_MISFIT, /* no way takes this token, and the fork is as it was; or there has been a failure */
  GRAMC_VERDICT_DECIDED,
  GRAMC_VERDICT_LEAP /* one way is left in the chart, and no decisions are listed */
} gramc_verdict;

typedef struct gramc_turn {
  uint32_t step;
  bool is_tie; /* %nonassoc forbids the token; the step is that for going on all the same */
} gramc_turn;

/* Offers the next token to the fork at which the machine stands, beginning with the one in front. */
GRAMC_INTERNAL gramc_verdict gramc_fork_take(gramc_lookahead *lookahead, const gramc_fork *fork,
                                             uint32_t kind);
/* After a misfit further on, decides for the best way up to that token. */
GRAMC_INTERNAL void gramc_fork_give_in(gramc_lookahead *lookahead);

static inline bool gramc_is_decided(const gramc_lookahead *lookahead) {
  return lookahead->next_decision < lookahead->decisions.count;
}

/* Whether any step of a fork that alone fits may be taken, with no word to the lookahead. */
static inline bool gramc_is_plain_fork(const gramc_lookahead *lookahead, const gramc_fork *fork) {
  return !(fork->flags & GRAMC_IS_TIE) && !lookahead->kinds.count && !gramc_is_decided(lookahead) &&
         !gramc_falls_back_at_once(lookahead->stack->tables, fork);
}

/* The step to take at a fork that is decided. */
GRAMC_INTERNAL gramc_turn gramc_fork_turn(gramc_lookahead *lookahead, const gramc_fork *fork);
#endif

#endif
