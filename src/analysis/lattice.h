/* The values that analyses compute, and their orders. */
#ifndef ANALYSIS_LATTICE_H
#define ANALYSIS_LATTICE_H

#include "base/bit_set.h"

/* The cost of a sentence is its length. Lengths can be exponential, so sums stop at SATURATED_COST. */
typedef uint32_t Cost;
#define NO_SENTENCE UINT32_MAX
#define SATURATED_COST (UINT32_MAX - 1)

typedef union {
  bool holds;
  Cost cost;
  const BitSet *set;
} Value;

typedef struct {
  Value bottom;
  Value (*join)(SetPool *sets, Value a, Value b);
  bool (*equal)(Value a, Value b);
} Lattice;

extern const Lattice truth_lattice; /* false below true */
extern const Lattice cost_lattice;  /* NO_SENTENCE at the bottom, 0 at the top */
extern const Lattice set_lattice;   /* ordered by inclusion */

/* Joins in pairs, then pairs of pairs: one by one, n small sets would cost n * n. Overwrites `values`. */
Value lattice_join_all(const Lattice *lattice, SetPool *sets, Value *values, uint32_t count);

static inline Cost cost_sum(Cost a, Cost b) {
  if (a == NO_SENTENCE || b == NO_SENTENCE)
    return NO_SENTENCE;
  return a > SATURATED_COST - b ? SATURATED_COST : a + b;
}

static inline Cost cost_least(Cost a, Cost b) {
  return a < b ? a : b;
}

#endif
