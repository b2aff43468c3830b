#include "explain/forest/count.h"

#include "runtime/api/forest.h"

#include <gmp.h>
#include <stdlib.h>

typedef struct {
  const gramc_forest *forest;
  mpz_t *trees;   /* by packing */
  uint32_t *uses; /* still to come: a count can be as long as the input, so each is freed after its last */
  mpz_t product;
} Counter;

/* Left to itself, GMP aborts without memory. */
static void *reallocate(void *block, size_t old_size, size_t new_size) {
  (void)old_size;
  void *resized = realloc(block, new_size);
  if (!resized)
    out_of_memory();
  return resized;
}

static void *allocate(size_t size) {
  return reallocate(NULL, 0, size);
}

static void multiply_by(Counter *counter, uint32_t packing) {
  if (!packing)
    return;
  mpz_mul(counter->product, counter->product, counter->trees[packing]);
  if (!--counter->uses[packing])
    mpz_clear(counter->trees[packing]);
}

static void count_packing(Counter *counter, uint32_t packing) {
  const gramc_forest *forest = counter->forest;
  const gramc_forest_way *way = gramc_ways_of(forest, packing);
  mpz_init(counter->trees[packing]);
  for (uint32_t left = forest->packings.items[packing].way_count; left; left--, way++) {
    mpz_set_ui(counter->product, 1);
    for (uint32_t i = 0; i < way->child_count; i++)
      multiply_by(counter, gramc_packing_of(forest, forest->children.items[way->first_child + i]));
    multiply_by(counter, way->before);
    mpz_add(counter->trees[packing], counter->trees[packing], counter->product);
  }
}

const char *forest_count(Arena *arena, const gramc_forest *forest) {
  if (gramc_forest_has_cycle(forest))
    return "infinite";
  mp_set_memory_functions(allocate, reallocate, NULL);
  Counter counter = {.forest = forest,
                     .trees = ARENA_ARRAY(arena, mpz_t, forest->packings.count),
                     .uses = ARENA_ARRAY(arena, uint32_t, forest->packings.count)};
  for (size_t i = 0; i < forest->ways.count; i++)
    counter.uses[forest->ways.items[i].before]++;
  for (size_t i = 0; i < forest->children.count; i++)
    counter.uses[gramc_packing_of(forest, forest->children.items[i])]++;
  mpz_init(counter.product);
  for (uint32_t packing = 1; packing < forest->packings.count; packing++)
    count_packing(&counter, packing);
  mpz_ptr total = counter.trees[forest->packings.count - 1];
  const char *digits = mpz_get_str(ARENA_ARRAY(arena, char, mpz_sizeinbase(total, 10) + 2), 10, total);
  mpz_clears(total, counter.product, NULL);
  return digits;
}
