/* For each state, the first step of the shortest input that leads to its exit. Recovery follows these steps
   to close what is open. */
#ifndef LOWER_WAYS_OUT_H
#define LOWER_WAYS_OUT_H

#include "lower/tables.h"

/* A state that only `error` leads out of gets the error cell. */
const gramc_way_out *ways_out_find(Arena *arena, const Tables *tables);

#endif
