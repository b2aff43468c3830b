/* A cyclic A becomes empty(A) | filled(A). The first takes only rules that get nearer to ε. The second goes
   down a path of unit steps that repeats no symbol, to a rule that leaves the cycle or splits its span.

   $end matches nothing too, but only at the end of the input. Where just one way to ε or one path is kept,
   it is one without $end if there is any, so those are looked for first. */
#include "machine/cycles.h"

#include "machine/unproductive.h"

#include <inttypes.h>

/* A path to each member of a cycle starts at each member where a parse can enter it. */
enum { MOST_PATH_STEPS = 1000000 };

typedef enum { VARIANT_EMPTY, VARIANT_FILLED, VARIANT_BASE, VARIANT_COUNT } Variant;

typedef struct {
  uint32_t nonterminal;
  Variant variant;
} Request;

typedef struct {
  Arena scratch;
  Productions *productions;
  uint32_t count;        /* of the nonterminals that were there before */
  uint32_t *empty_order; /* when each was found nullable, or NO_ID */
  uint32_t empty_count;
  uint32_t anywhere_count; /* so many were found before $end counted as nullable */
  bool end_is_nullable;
  bool *may_be_end; /* it has a way to match nothing that holds $end */
  Components cycles;
  uint32_t *variants[VARIANT_COUNT];
  VECTOR(Request) requests;
  uint32_t *visited_from, *path_node;
  bool *is_entered; /* other than by a unit step around its own cycle */
} Remover;

static bool step_is_nullable(const Remover *remover, Step step) {
  return step.kind == STEP_CALL ? remover->empty_order[step.id] != NO_ID
                                : step.kind != STEP_TOKEN || (step_is_end(step) && remover->end_is_nullable);
}

static bool step_is_nullable_anywhere(const Remover *remover, Step step) {
  return step.kind == STEP_CALL ? remover->empty_order[step.id] < remover->anywhere_count
                                : step.kind != STEP_TOKEN;
}

static bool step_can_be_filled(Step step) {
  return step_is_symbol(step) && !step_is_end(step);
}

/* The end of the sequence that starts at its first step that cannot match nothing. */
static Sequence skip_nullable(const Remover *remover, Sequence sequence) {
  while (sequence != EMPTY_SEQUENCE &&
         step_is_nullable(remover, sequence_head(remover->productions, sequence)))
    sequence = sequence_tail(remover->productions, sequence);
  return sequence;
}

static bool update_nullable(void *context, uint32_t nonterminal) {
  Remover *remover = context;
  const IdVector alternatives = alternatives_of(remover->productions, nonterminal);
  for (uint32_t i = 0; i < alternatives.count && remover->empty_order[nonterminal] == NO_ID; i++)
    if (skip_nullable(remover, alternatives.items[i]) == EMPTY_SEQUENCE) {
      remover->empty_order[nonterminal] = remover->empty_count++;
      return true;
    }
  return false;
}

static bool update_may_be_end(void *context, uint32_t nonterminal) {
  const Remover *remover = context;
  const IdVector alternatives = alternatives_of(remover->productions, nonterminal);
  for (uint32_t i = 0; i < alternatives.count && !remover->may_be_end[nonterminal]; i++) {
    if (skip_nullable(remover, alternatives.items[i]) != EMPTY_SEQUENCE)
      continue;
    SEQUENCE_EACH (rest, remover->productions, alternatives.items[i]) {
      const Step step = sequence_head(remover->productions, rest);
      if (step.kind == STEP_CALL ? remover->may_be_end[step.id] : step_is_end(step))
        return remover->may_be_end[nonterminal] = true;
    }
  }
  return false;
}

static void find_nullable(Remover *remover, const Graph *calls) {
  remover->empty_order = ids_unset(&remover->scratch, remover->count);
  remover->may_be_end = ARENA_ARRAY(&remover->scratch, bool, remover->count);
  graph_settle(calls, update_nullable, remover);
  remover->anywhere_count = remover->empty_count;
  remover->end_is_nullable = remover->productions->grammar->matches_end;
  if (remover->end_is_nullable) {
    graph_settle(calls, update_nullable, remover);
    graph_settle(calls, update_may_be_end, remover);
  }
}

/* Matching the end ranks as a shift, so a first round of x* that did only that would beat taking none. Such a
   repetition is split as a cyclic nonterminal is, and its empty variant has no round. */
static bool refuses_empty_round(const Remover *remover, uint32_t nonterminal) {
  const Nonterminal *at = &remover->productions->nonterminals.items[nonterminal];
  return remover->may_be_end[nonterminal] && at->origin != NO_ID && !at->is_continuation &&
         remover->productions->grammar->symbols[at->origin].kind == SYMBOL_STAR;
}

static bool is_split(const Remover *remover, uint32_t nonterminal) {
  return remover->cycles.on_cycle[nonterminal] || refuses_empty_round(remover, nonterminal);
}

/* Visits the ends of a sequence that start at a step with only nullable ones before it, none of them $end. */
#define EACH_POSSIBLE_START(rest, remover, sequence)                                                         \
  for (Sequence rest = (sequence); (rest) != EMPTY_SEQUENCE;                                                 \
       (rest) = step_is_nullable_anywhere((remover), sequence_head((remover)->productions, (rest)))          \
                    ? sequence_tail((remover)->productions, (rest))                                          \
                    : EMPTY_SEQUENCE)

/* The nonterminal at the head of `rest`, if all after it can match nothing. */
static uint32_t unit_callee(const Remover *remover, Sequence rest) {
  const uint32_t callee = sequence_callee(remover->productions, rest);
  const bool is_unit =
      callee != NO_ID && skip_nullable(remover, sequence_tail(remover->productions, rest)) == EMPTY_SEQUENCE;
  return is_unit ? callee : NO_ID;
}

static Graph call_graph(Remover *remover, bool units_only) {
  const Productions *productions = remover->productions;
  ArcVector arcs = {0};
  for (uint32_t caller = 0; caller < remover->count; caller++) {
    const IdVector alternatives = alternatives_of(productions, caller);
    for (uint32_t i = 0; i < alternatives.count; i++) {
      const Sequence solid = units_only ? skip_nullable(remover, alternatives.items[i]) : EMPTY_SEQUENCE;
      SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
        const uint32_t callee = sequence_callee(productions, rest);
        if (callee != NO_ID &&
            (solid == EMPTY_SEQUENCE || (rest == solid && unit_callee(remover, rest) != NO_ID)))
          VECTOR_PUSH(&remover->scratch, arcs, (Arc){caller, callee});
      }
    }
  }
  return graph_from_arcs(&remover->scratch, remover->count, &arcs);
}

static bool on_same_cycle(const Remover *remover, uint32_t a, uint32_t b) {
  return b != NO_ID && remover->cycles.of_node[a] == remover->cycles.of_node[b];
}

static uint32_t add_variant(Productions *productions, uint32_t model) {
  const Nonterminal like = productions->nonterminals.items[model];
  const uint32_t variant = nonterminal_add(productions, like.origin, like.is_continuation);
  productions->nonterminals.items[variant].is_variant = true;
  return variant;
}

static Step variant_step(Remover *remover, Step call, Variant variant) {
  const uint32_t nonterminal = call.id;
  uint32_t *made = &remover->variants[variant][nonterminal];
  if (*made == NO_ID) {
    *made = add_variant(remover->productions, nonterminal);
    VECTOR_PUSH(&remover->scratch, remover->requests, (Request){nonterminal, variant});
  }
  return step_with_field(step_call(*made), call.field);
}

static Step filled_step(Remover *remover, Step step) {
  const bool differs = step.kind == STEP_CALL && step_is_nullable(remover, step);
  return differs ? variant_step(remover, step, VARIANT_FILLED) : step;
}

/* The steps of `front` before `cut`, each matching nothing, then `back`. */
static Sequence emptied(Remover *remover, Sequence front, Sequence cut, Sequence back) {
  Productions *productions = remover->productions;
  VECTOR(Step) steps = {0};
  for (; front != cut; front = sequence_tail(productions, front)) {
    const Step step = sequence_head(productions, front);
    VECTOR_PUSH(&remover->scratch, steps,
                step.kind == STEP_CALL ? variant_step(remover, step, VARIANT_EMPTY) : step);
  }
  while (steps.count)
    back = sequence_prepend(productions, VECTOR_POP(steps), back);
  return back;
}

/* The sequence, where the step at the head of `start` is the first to match something, and `back` follows. */
static Sequence starting_at(Remover *remover, Sequence sequence, Sequence start, Sequence back) {
  const Step filled = filled_step(remover, sequence_head(remover->productions, start));
  return emptied(remover, sequence, start, sequence_prepend(remover->productions, filled, back));
}

static bool gets_nearer_to_empty(const Remover *remover, uint32_t nonterminal, Sequence alternative) {
  SEQUENCE_EACH (rest, remover->productions, alternative) {
    const uint32_t callee = sequence_callee(remover->productions, rest);
    if (on_same_cycle(remover, nonterminal, callee) &&
        remover->empty_order[callee] >= remover->empty_order[nonterminal])
      return false;
  }
  return skip_nullable(remover, alternative) == EMPTY_SEQUENCE;
}

/* Adds the ways in which the alternative matches something, other than by one unit step around a cycle. */
static void add_filled(Remover *remover, uint32_t target, uint32_t nonterminal, Sequence alternative) {
  Productions *productions = remover->productions;
  EACH_POSSIBLE_START (start, remover, alternative) {
    const Sequence after = sequence_tail(productions, start);
    if (!step_can_be_filled(sequence_head(productions, start)))
      continue;
    if (!on_same_cycle(remover, nonterminal, unit_callee(remover, start))) {
      nonterminal_extend(productions, target, starting_at(remover, alternative, start, after));
      continue;
    }
    EACH_POSSIBLE_START (second, remover, after)
      if (step_can_be_filled(sequence_head(productions, second))) {
        const Sequence back = starting_at(remover, after, second, sequence_tail(productions, second));
        nonterminal_extend(productions, target, starting_at(remover, alternative, start, back));
      }
  }
}

static bool needs_end_to_be_empty(const Remover *remover, Sequence sequence) {
  SEQUENCE_EACH (rest, remover->productions, sequence)
    if (!step_is_nullable_anywhere(remover, sequence_head(remover->productions, rest)))
      return true;
  return false;
}

/* Extends the paths from `root` by the unit steps of one alternative of `node`. */
static void extend_paths(Remover *remover, uint32_t root, uint32_t node, Sequence alternative,
                         bool may_need_end, IdVector *queue) {
  Productions *productions = remover->productions;
  EACH_POSSIBLE_START (start, remover, alternative) {
    const uint32_t next = unit_callee(remover, start);
    if (!on_same_cycle(remover, root, next) || remover->visited_from[next] == root ||
        (!may_need_end && needs_end_to_be_empty(remover, sequence_tail(productions, start))))
      continue;
    remover->visited_from[next] = root;
    remover->path_node[next] = add_variant(productions, next);
    VECTOR_PUSH(&remover->scratch, *queue, next);
    Sequence path = emptied(remover, sequence_tail(productions, start), EMPTY_SEQUENCE, EMPTY_SEQUENCE);
    path = sequence_prepend(
        productions,
        step_with_field(step_call(remover->path_node[next]), sequence_head(productions, start).field), path);
    nonterminal_extend(productions, remover->path_node[node], emptied(remover, alternative, start, path));
  }
}

static void add_paths(Remover *remover, uint32_t target, uint32_t root) {
  IdVector queue = {0};
  VECTOR_PUSH(&remover->scratch, queue, root);
  remover->visited_from[root] = root;
  remover->path_node[root] = target;
  for (uint32_t round = 0, based = 0; round <= remover->end_is_nullable; round++)
    for (uint32_t at = 0; at < queue.count; at++) {
      const uint32_t node = queue.items[at];
      if (at == based)
        nonterminal_extend(remover->productions, remover->path_node[node],
                           sequence_of(remover->productions,
                                       variant_step(remover, step_call(queue.items[based++]), VARIANT_BASE)));
      const IdVector alternatives = alternatives_of(remover->productions, node);
      for (uint32_t i = 0; i < alternatives.count; i++)
        extend_paths(remover, root, node, alternatives.items[i], round > 0, &queue);
    }
}

static void build_variant(Remover *remover, Request request) {
  const uint32_t target = remover->variants[request.variant][request.nonterminal];
  if (request.variant == VARIANT_FILLED && remover->cycles.on_cycle[request.nonterminal]) {
    add_paths(remover, target, request.nonterminal);
    return;
  }
  const IdVector alternatives = alternatives_of(remover->productions, request.nonterminal);
  for (uint32_t i = 0; i < alternatives.count; i++) {
    const Sequence alternative = alternatives.items[i];
    if (request.variant != VARIANT_EMPTY)
      add_filled(remover, target, request.nonterminal, alternative);
    else if (gets_nearer_to_empty(remover, request.nonterminal, alternative) &&
             (i + 1 == alternatives.count || !refuses_empty_round(remover, request.nonterminal)))
      nonterminal_extend(remover->productions, target,
                         emptied(remover, alternative, EMPTY_SEQUENCE, EMPTY_SEQUENCE));
  }
}

static void build_variants(Remover *remover) {
  for (Variant variant = 0; variant < VARIANT_COUNT; variant++)
    remover->variants[variant] = ids_unset(&remover->scratch, remover->count);
  remover->visited_from = ids_unset(&remover->scratch, remover->count);
  remover->path_node = ids_unset(&remover->scratch, remover->count);
  for (uint32_t nonterminal = 0; nonterminal < remover->count; nonterminal++) {
    if (remover->is_entered[nonterminal])
      variant_step(remover, step_call(nonterminal), VARIANT_FILLED);
    if (remover->is_entered[nonterminal] && remover->empty_order[nonterminal] != NO_ID)
      variant_step(remover, step_call(nonterminal), VARIANT_EMPTY);
  }
  for (uint32_t at = 0; at < remover->requests.count; at++)
    build_variant(remover, remover->requests.items[at]);
}

static void replace_by_variants(const Remover *remover, uint32_t nonterminal) {
  Productions *productions = remover->productions;
  productions->nonterminals.items[nonterminal].alternatives = (IdVector){0};
  for (Variant variant = VARIANT_EMPTY; variant <= VARIANT_FILLED; variant++)
    if (remover->variants[variant][nonterminal] != NO_ID)
      nonterminal_extend(productions, nonterminal,
                         sequence_of(productions, step_call(remover->variants[variant][nonterminal])));
}

static void find_entries(Remover *remover) {
  const Productions *productions = remover->productions;
  remover->is_entered = ARENA_ARRAY(&remover->scratch, bool, remover->count);
  for (uint32_t caller = 0; caller < remover->count; caller++) {
    const IdVector alternatives = alternatives_of(productions, caller);
    for (uint32_t i = 0; i < alternatives.count; i++) {
      uint32_t symbols = 0;
      SEQUENCE_EACH (rest, productions, alternatives.items[i])
        symbols += step_is_symbol(sequence_head(productions, rest));
      SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
        const uint32_t callee = sequence_callee(productions, rest);
        if (callee != NO_ID && (symbols > 1 || !on_same_cycle(remover, caller, callee)))
          remover->is_entered[callee] = is_split(remover, callee);
      }
    }
  }
}

/* For each cycle, the steps of the paths from one entry: one for each way to start a rule of a member. */
static const uint64_t *count_starts(Remover *remover) {
  uint64_t *starts = ARENA_ARRAY(&remover->scratch, uint64_t, remover->count);
  for (uint32_t member = 0; member < remover->count; member++) {
    const IdVector alternatives = alternatives_of(remover->productions, member);
    for (uint32_t i = 0; i < alternatives.count; i++)
      EACH_POSSIBLE_START (start, remover, alternatives.items[i])
        starts[remover->cycles.of_node[member]]++;
  }
  return starts;
}

static bool is_within_limit(Remover *remover, Diagnostics *diagnostics) {
  const Productions *productions = remover->productions;
  const uint64_t *starts = count_starts(remover);
  const uint32_t *cycle_of = remover->cycles.of_node;
  uint64_t steps = 0;
  uint32_t largest = NO_ID;
  for (uint32_t member = 0; member < remover->count; member++)
    if (remover->is_entered[member]) {
      steps += starts[cycle_of[member]];
      largest = largest == NO_ID || starts[cycle_of[member]] > starts[cycle_of[largest]] ? member : largest;
    }
  if (steps <= MOST_PATH_STEPS)
    return true;
  const Symbol *symbol = &productions->grammar->symbols[productions->nonterminals.items[largest].origin];
  diagnostic_add_note(report_limit(diagnostics, symbol->location,
                                   "breaking the cycles, such as that through '%s', would take %" PRIu64
                                   " steps; the limit is %d",
                                   symbol->name, steps, MOST_PATH_STEPS),
                      (Location){0},
                      "a cycle takes a step for each of its alternatives, times those of its symbols that "
                      "are also used elsewhere");
  return false;
}

bool cycles_remove(Productions *productions, Diagnostics *diagnostics) {
  Remover remover = {.productions = productions, .count = productions->nonterminals.count};
  const Graph calls = call_graph(&remover, false);
  find_nullable(&remover, &calls);
  const Graph units = call_graph(&remover, true);
  remover.cycles = graph_components(&remover.scratch, &units);
  find_entries(&remover);
  const bool fits = is_within_limit(&remover, diagnostics);
  if (fits)
    build_variants(&remover);
  for (uint32_t nonterminal = 0; fits && nonterminal < remover.count; nonterminal++)
    if (is_split(&remover, nonterminal))
      replace_by_variants(&remover, nonterminal);
  arena_free(&remover.scratch);
  if (remover.requests.count)
    productions_drop_unproductive(productions);
  return fits;
}
