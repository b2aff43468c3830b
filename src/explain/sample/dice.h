/* Steele, Lea and Flood's SplitMix64, so that a seed gives the same numbers on every platform. */
#ifndef EXPLAIN_SAMPLE_DICE_H
#define EXPLAIN_SAMPLE_DICE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
  uint64_t state;
} Dice;

/* A number from 0 up to but not including `bound`, which is 1 or more. */
static inline uint32_t dice_roll(Dice *dice, uint32_t bound) {
  uint64_t mixed = dice->state += UINT64_C(0x9E3779B97F4A7C15);
  mixed = (mixed ^ mixed >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
  mixed = (mixed ^ mixed >> 27) * UINT64_C(0x94D049BB133111EB);
  return (uint32_t)((mixed ^ mixed >> 31) % bound);
}

static inline bool dice_one_in(Dice *dice, uint32_t odds) {
  return dice_roll(dice, odds) == 0;
}

#endif
