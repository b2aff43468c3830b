/* A bound on a search, in steps of work and not by the clock, so that every run gives the same result. */
#ifndef BASE_BUDGET_H
#define BASE_BUDGET_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  uint64_t left;
} Budget;

/* Returns false once the budget is spent. */
static inline bool budget_spend(Budget *budget, uint64_t work) {
  budget->left -= work < budget->left ? work : budget->left;
  return budget->left > 0;
}

#endif
