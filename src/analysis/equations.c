#include "analysis/equations.h"

#include "base/heap.h"

/* The state of one solution. A term is stale from when something that it reads changes until it is joined. */
typedef struct {
  Equations *equations;
  Arena *scratch;
  bool *is_stale;
  uint32_t *first_stale, *next_stale; /* a list of terms for each symbol */
  VECTOR(Value) gathered;
} Solver;

static Solver solver_new(Equations *equations) {
  Arena *scratch = &equations->scratch;
  return (Solver){.equations = equations,
                  .scratch = scratch,
                  .is_stale = ARENA_ARRAY(scratch, bool, equations->terms.count),
                  .first_stale = ids_unset(scratch, equations->symbol_count),
                  .next_stale = ids_unset(scratch, equations->terms.count)};
}

static Graph readers_of_symbols(Equations *equations) {
  return graph_from_arcs(&equations->scratch, equations->symbol_count, &equations->readings);
}

static Value evaluate(const Equations *equations, uint32_t term) {
  return equations->evaluate(equations, equations->terms.items[term].place);
}

/* Returns whether the term is the first stale one of its symbol. */
static bool make_stale(Solver *solver, uint32_t term) {
  if (solver->is_stale[term])
    return false;
  uint32_t *first = &solver->first_stale[solver->equations->terms.items[term].target];
  solver->is_stale[term] = true;
  solver->next_stale[term] = *first;
  *first = term;
  return solver->next_stale[term] == NO_ID;
}

static void gather(Solver *solver, SymbolId symbol) {
  VECTOR_PUSH(solver->scratch, solver->gathered, solver->equations->values[symbol]);
  for (uint32_t term = solver->first_stale[symbol]; term != NO_ID; term = solver->next_stale[term]) {
    VECTOR_PUSH(solver->scratch, solver->gathered, evaluate(solver->equations, term));
    solver->is_stale[term] = false;
  }
  solver->first_stale[symbol] = NO_ID;
}

static Value join_gathered(Solver *solver) {
  const uint32_t count = solver->gathered.count;
  solver->gathered.count = 0;
  return lattice_join_all(solver->equations->lattice, solver->equations->sets, solver->gathered.items, count);
}

/* The nodes are the symbols, then the terms: a change costs the terms that read it, not all their fellows. */
static bool update_node(void *context, uint32_t node) {
  Solver *solver = context;
  Equations *equations = solver->equations;
  if (node >= equations->symbol_count) {
    make_stale(solver, node - equations->symbol_count);
    return true;
  }
  const Value old = equations->values[node];
  gather(solver, node);
  equations->values[node] = join_gathered(solver);
  return !equations->lattice->equal(old, equations->values[node]);
}

static void solve_by_work_list(Equations *equations) {
  Solver solver = solver_new(equations);
  const uint32_t first_term = equations->symbol_count;
  ArcVector arcs = equations->readings;
  for (uint32_t i = 0; i < arcs.count; i++)
    arcs.items[i] = (Arc){first_term + arcs.items[i].to, arcs.items[i].from};
  for (uint32_t term = 0; term < equations->terms.count; term++)
    VECTOR_PUSH(solver.scratch, arcs, (Arc){equations->terms.items[term].target, first_term + term});
  const Graph graph = graph_from_arcs(solver.scratch, first_term + equations->terms.count, &arcs);
  graph_settle(&graph, update_node, &solver);
}

static void solve_closure(Equations *equations) {
  Solver solver = solver_new(equations);
  ArcVector arcs = equations->readings;
  for (uint32_t i = 0; i < arcs.count; i++)
    arcs.items[i] = (Arc){equations->terms.items[arcs.items[i].to].target, arcs.items[i].from};
  const Graph graph = graph_from_arcs(solver.scratch, equations->symbol_count, &arcs);
  const Components components = graph_components(solver.scratch, &graph);
  for (uint32_t term = 0; term < equations->terms.count; term++)
    make_stale(&solver, term);
  for (uint32_t component = 0; component < components.count; component++) {
    GRAPH_EACH_SUCCESSOR (member, &components.members, component)
      gather(&solver, member);
    const Value value = join_gathered(&solver);
    GRAPH_EACH_SUCCESSOR (member, &components.members, component)
      equations->values[member] = value;
  }
}

/* Terms offer their costs to their symbols, and the cheapest offer of all is taken. */
typedef struct {
  Equations *equations;
  Heap offers;
  Cost *best_offer; /* for each symbol */
  Place *reasons;
} Auction;

static void offer(Auction *auction, uint32_t term) {
  const Term *offered = &auction->equations->terms.items[term];
  const Cost cost = evaluate(auction->equations, term).cost;
  if (cost >= auction->best_offer[offered->target])
    return;
  auction->best_offer[offered->target] = cost;
  auction->reasons[offered->target] = offered->place;
  heap_add(&auction->offers, cost, offered->target);
}

static Solution solve_cheapest_first(Arena *arena, Equations *equations) {
  Arena *scratch = &equations->scratch;
  const uint32_t count = equations->symbol_count;
  const Graph readers = readers_of_symbols(equations);
  Auction auction = {
      equations, {.arena = scratch}, ARENA_ARRAY(scratch, Cost, count), ARENA_ARRAY(arena, Place, count)};
  for (SymbolId symbol = 0; symbol < count; symbol++) {
    auction.best_offer[symbol] = equations->values[symbol].cost;
    auction.reasons[symbol].rule = NO_ID;
  }
  /* A term that needs all it reads waits for the last of them, so that a long rule is summed once. */
  uint32_t *awaited = ARENA_ARRAY(scratch, uint32_t, equations->terms.count);
  for (uint32_t i = 0; equations->is_strict && i < equations->readings.count; i++)
    awaited[equations->readings.items[i].to]++;
  for (uint32_t term = 0; term < equations->terms.count; term++)
    if (!awaited[term])
      offer(&auction, term);
  Solution solution = {.reasons = auction.reasons};
  for (SymbolId symbol = heap_take(&auction.offers); symbol != NO_ID; symbol = heap_take(&auction.offers)) {
    if (equations->values[symbol].cost == auction.best_offer[symbol])
      continue;
    equations->values[symbol].cost = auction.best_offer[symbol];
    VECTOR_PUSH(arena, solution.order, symbol);
    GRAPH_EACH_SUCCESSOR (term, &readers, symbol)
      if (!awaited[term] || !--awaited[term])
        offer(&auction, term);
  }
  return solution;
}

Solution equations_solve(Arena *arena, Equations equations) {
  Solution solution = {0};
  switch (equations.schedule) {
  case SCHEDULE_WORK_LIST:
    solve_by_work_list(&equations);
    break;
  case SCHEDULE_CLOSURE:
    solve_closure(&equations);
    break;
  case SCHEDULE_CHEAPEST_FIRST:
    solution = solve_cheapest_first(arena, &equations);
    break;
  }
  solution.values = arena_copy(arena, equations.values, equations.symbol_count, sizeof(Value));
  arena_free(&equations.scratch);
  return solution;
}

IterateVector equations_iterate(Arena *arena, Equations equations) {
  Solver solver = solver_new(&equations);
  const Graph readers = readers_of_symbols(&equations);
  IterateVector iterates = {0};
  IdVector due = {0};
  for (SymbolId symbol = 0; symbol < equations.symbol_count; symbol++)
    if (!equations.lattice->equal(equations.values[symbol], equations.lattice->bottom))
      VECTOR_PUSH(arena, iterates, (Iterate){0, symbol, equations.values[symbol]});
  for (uint32_t term = 0; term < equations.terms.count; term++)
    if (make_stale(&solver, term))
      VECTOR_PUSH(solver.scratch, due, equations.terms.items[term].target);
  for (uint32_t round = 1; due.count; round++) {
    const uint32_t first_of_round = iterates.count;
    ids_sort(due.items, due.count);
    for (uint32_t i = 0; i < due.count; i++) {
      gather(&solver, due.items[i]);
      const Value value = join_gathered(&solver);
      if (!equations.lattice->equal(value, equations.values[due.items[i]]))
        VECTOR_PUSH(arena, iterates, (Iterate){round, due.items[i], value});
    }
    due.count = 0;
    for (uint32_t i = first_of_round; i < iterates.count; i++) {
      equations.values[iterates.items[i].symbol] = iterates.items[i].value;
      GRAPH_EACH_SUCCESSOR (term, &readers, iterates.items[i].symbol)
        if (make_stale(&solver, term))
          VECTOR_PUSH(solver.scratch, due, equations.terms.items[term].target);
    }
  }
  arena_free(&equations.scratch);
  return iterates;
}
