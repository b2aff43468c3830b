#include "analysis/lattice.h"

static Value either(SetPool *sets, Value a, Value b) {
  (void)sets;
  return (Value){.holds = a.holds || b.holds};
}

static bool same_truth(Value a, Value b) {
  return a.holds == b.holds;
}

const Lattice truth_lattice = {{.holds = false}, either, same_truth};

static Value cheaper(SetPool *sets, Value a, Value b) {
  (void)sets;
  return (Value){.cost = cost_least(a.cost, b.cost)};
}

static bool same_cost(Value a, Value b) {
  return a.cost == b.cost;
}

const Lattice cost_lattice = {{.cost = NO_SENTENCE}, cheaper, same_cost};

static Value united(SetPool *sets, Value a, Value b) {
  return (Value){.set = bit_set_union(sets, a.set, b.set)};
}

static bool same_set(Value a, Value b) {
  return a.set == b.set;
}

const Lattice set_lattice = {{.set = NULL}, united, same_set};

Value lattice_join_all(const Lattice *lattice, SetPool *sets, Value *values, uint32_t count) {
  for (size_t step = 1; step < count; step *= 2)
    for (size_t i = 0; i + step < count; i += 2 * step)
      values[i] = lattice->join(sets, values[i], values[i + step]);
  return count ? values[0] : lattice->bottom;
}
