/* A cyclic A becomes empty(A) | filled(A). The first takes only rules that get nearer to ε. The second goes
   down a path of unit steps that repeats no symbol, to a rule that leaves the cycle or splits its span.

   $end matches nothing too, but only at the end of the input. Where just one way to ε or one path is kept,
   it is one without $end if there is any, so those are looked for first.

   A restriction can close the way that is kept, and leave another open. Which ways are open depends only on
   the first token of the span and on the token behind it. So each search is made again for each class of
   those tokens that the cycle tells apart, and any way that it then finds is kept as well. */
#include "machine/cycles.h"

#include "machine/passing.h"
#include "machine/unproductive.h"

#include <inttypes.h>

/* A path to each member of a cycle starts at each member where a parse can enter it. */
enum { MOST_PATH_STEPS = 1000000 };

typedef enum {
  VARIANT_EMPTY,
  VARIANT_MENDED, /* the empty variant, and those for the tokens before which restrictions close it */
  VARIANT_FILLED,
  VARIANT_BASE
} Variant;

typedef struct {
  uint32_t nonterminal;
  Variant variant;
  SymbolId next; /* the token before which an empty variant has to get through, or NO_ID */
} Request;

/* The tokens that a cycle treats alike: at the start of a span, and behind it. */
typedef struct {
  SetVector firsts, nexts;
} Classes;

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
  Classes *classes; /* for each cycle */
  Passing passing;
  const BitSet **kept_tokens; /* for each member of a cycle, those before which its empty variant is open */
  KeyTable requests;
  IdVector variants; /* for each request */
  uint32_t search_count, *visited_in, *path_node;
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

static Step requested_step(Remover *remover, Request request, FieldId field) {
  const uint32_t id = key_table_add(&remover->requests, &request, sizeof request, NULL);
  if (id == remover->variants.count)
    VECTOR_PUSH(&remover->scratch, remover->variants, add_variant(remover->productions, request.nonterminal));
  return step_with_field(step_call(remover->variants.items[id]), field);
}

static Step variant_step(Remover *remover, Step call, Variant variant) {
  return requested_step(remover, (Request){call.id, variant, NO_ID}, call.field);
}

/* Those before which a nonterminal can match nothing, though its empty variant cannot. */
static const BitSet *lost_tokens(const Remover *remover, uint32_t nonterminal) {
  if (!remover->cycles.on_cycle[nonterminal])
    return NULL;
  return bit_set_difference(remover->productions->sets, remover->passing.of_nonterminal[nonterminal],
                            remover->kept_tokens[nonterminal]);
}

/* Within an empty variant, a call on the same cycle stays with that variant's order, lest a symbol repeat. */
static Step empty_step(Remover *remover, Step call, const Request *within) {
  if (within && on_same_cycle(remover, within->nonterminal, call.id))
    return requested_step(remover, (Request){call.id, VARIANT_EMPTY, within->next}, call.field);
  return variant_step(remover, call, lost_tokens(remover, call.id) ? VARIANT_MENDED : VARIANT_EMPTY);
}

static Step filled_step(Remover *remover, Step step) {
  const bool differs = step.kind == STEP_CALL && step_is_nullable(remover, step);
  return differs ? variant_step(remover, step, VARIANT_FILLED) : step;
}

static Sequence emptied_within(Remover *remover, const Request *within, Sequence front, Sequence cut,
                               Sequence back) {
  Productions *productions = remover->productions;
  VECTOR(Step) steps = {0};
  for (; front != cut; front = sequence_tail(productions, front)) {
    const Step step = sequence_head(productions, front);
    VECTOR_PUSH(&remover->scratch, steps, step.kind == STEP_CALL ? empty_step(remover, step, within) : step);
  }
  while (steps.count)
    back = sequence_prepend(productions, VECTOR_POP(steps), back);
  return back;
}

/* The steps of `front` before `cut`, each matching nothing, then `back`. */
static Sequence emptied(Remover *remover, Sequence front, Sequence cut, Sequence back) {
  return emptied_within(remover, NULL, front, cut, back);
}

/* The sequence, where the step at the head of `start` is the first to match something, and `back` follows. */
static Sequence starting_at(Remover *remover, Sequence sequence, Sequence start, Sequence back) {
  const Step filled = filled_step(remover, sequence_head(remover->productions, start));
  return emptied(remover, sequence, start, sequence_prepend(remover->productions, filled, back));
}

/* Without a token, as for NO_ID, restrictions do not count. */
static bool steps_pass_token(const Remover *remover, Sequence front, Sequence cut, SymbolId token) {
  return token == NO_ID || bit_set_has(steps_pass(&remover->passing, front, cut), token);
}

static bool gets_nearer_to_empty(const Remover *remover, uint32_t nonterminal, Sequence alternative,
                                 SymbolId next) {
  const uint32_t *order = next == NO_ID ? remover->empty_order : passing_order(&remover->passing, next);
  SEQUENCE_EACH (rest, remover->productions, alternative) {
    const uint32_t callee = sequence_callee(remover->productions, rest);
    if (on_same_cycle(remover, nonterminal, callee) && order[callee] >= order[nonterminal])
      return false;
  }
  return skip_nullable(remover, alternative) == EMPTY_SEQUENCE &&
         steps_pass_token(remover, alternative, EMPTY_SEQUENCE, next);
}

static const BitSet *tokens_kept_by(const Remover *remover, uint32_t member, Sequence alternative) {
  const Productions *productions = remover->productions;
  const BitSet *tokens = steps_pass(&remover->passing, alternative, EMPTY_SEQUENCE);
  SEQUENCE_EACH (rest, productions, alternative) {
    const uint32_t callee = sequence_callee(productions, rest);
    if (on_same_cycle(remover, member, callee))
      tokens = bit_set_intersection(productions->sets, tokens, remover->kept_tokens[callee]);
  }
  return tokens;
}

static bool update_kept_tokens(void *context, uint32_t nonterminal) {
  const Remover *remover = context;
  const IdVector alternatives = alternatives_of(remover->productions, nonterminal);
  const BitSet **tokens = &remover->kept_tokens[nonterminal], *old = *tokens;
  for (uint32_t i = 0; remover->cycles.on_cycle[nonterminal] && i < alternatives.count; i++)
    if (gets_nearer_to_empty(remover, nonterminal, alternatives.items[i], NO_ID))
      *tokens = bit_set_union(remover->productions->sets, *tokens,
                              tokens_kept_by(remover, nonterminal, alternatives.items[i]));
  return *tokens != old;
}

static const Classes *classes_of(const Remover *remover, uint32_t member) {
  return &remover->classes[remover->cycles.of_node[member]];
}

static SymbolId token_of_class(const BitSet *tokens) {
  return bit_set_next(tokens, 0);
}

/* Each further variant is guarded to its own class, so no two of them compete. */
static void add_mended(Remover *remover, uint32_t target, uint32_t member) {
  Productions *productions = remover->productions;
  const SetVector classes = classes_of(remover, member)->nexts;
  const BitSet *lost = lost_tokens(remover, member);
  nonterminal_extend(productions, target,
                     sequence_of(productions, variant_step(remover, step_call(member), VARIANT_EMPTY)));
  for (uint32_t i = 0; i < classes.count; i++) {
    if (!bit_set_overlaps(classes.items[i], lost))
      continue;
    const BitSet *others = bit_set_difference(productions->sets, productions->all_tokens, classes.items[i]);
    const Step call = requested_step(
        remover, (Request){member, VARIANT_EMPTY, token_of_class(classes.items[i])}, FIELD_NONE);
    nonterminal_extend(
        productions, target,
        sequence_prepend(productions, call, sequence_guarded(productions, others, EMPTY_SEQUENCE)));
  }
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

/* The paths from one root. All its searches share their beginnings, so none is there twice. */
typedef struct {
  Arena arena;
  uint32_t root, target;
  KeyTable steps;       /* the unit steps that have been taken, each from a node of the paths */
  IdVector nodes;       /* to which they lead */
  SymbolId first, next; /* the tokens of the search in hand, or NO_ID */
  IdVector queue;
} Paths;

/* The node behind the unit step at `start`, in an alternative of `member`. */
static uint32_t take_unit_step(Remover *remover, Paths *paths, uint32_t member, Sequence alternative,
                               Sequence start) {
  Productions *productions = remover->productions;
  const uint32_t key[] = {remover->path_node[member], alternative, start};
  const uint32_t id = key_table_add(&paths->steps, key, sizeof key, NULL);
  if (id < paths->nodes.count)
    return paths->nodes.items[id];
  const Step call = sequence_head(productions, start);
  const uint32_t node = add_variant(productions, call.id);
  VECTOR_PUSH(&paths->arena, paths->nodes, node);
  Sequence path = emptied(remover, sequence_tail(productions, start), EMPTY_SEQUENCE, EMPTY_SEQUENCE);
  path = sequence_prepend(productions, step_with_field(step_call(node), call.field), path);
  nonterminal_extend(productions, remover->path_node[member], emptied(remover, alternative, start, path));
  return node;
}

static void visit(Remover *remover, Paths *paths, uint32_t member, uint32_t node) {
  remover->visited_in[member] = remover->search_count;
  remover->path_node[member] = node;
  VECTOR_PUSH(&paths->arena, paths->queue, member);
}

/* Extends the paths by the unit steps of one alternative of `member`. */
static void extend_paths(Remover *remover, Paths *paths, uint32_t member, Sequence alternative,
                         bool may_need_end) {
  EACH_POSSIBLE_START (start, remover, alternative) {
    const uint32_t callee = unit_callee(remover, start);
    const Sequence after = sequence_tail(remover->productions, start);
    if (on_same_cycle(remover, member, callee) && remover->visited_in[callee] != remover->search_count &&
        (may_need_end || !needs_end_to_be_empty(remover, after)) &&
        steps_pass_token(remover, alternative, start, paths->first) &&
        steps_pass_token(remover, after, EMPTY_SEQUENCE, paths->next))
      visit(remover, paths, callee, take_unit_step(remover, paths, member, alternative, start));
  }
}

/* The first alternative of each node leaves the cycle. */
static void add_base(Remover *remover, uint32_t member) {
  Productions *productions = remover->productions;
  if (!alternatives_of(productions, remover->path_node[member]).count)
    nonterminal_extend(productions, remover->path_node[member],
                       sequence_of(productions, variant_step(remover, step_call(member), VARIANT_BASE)));
}

/* Finds one path to each member that the root can reach between these tokens. */
static void search_paths(Remover *remover, Paths *paths, SymbolId first, SymbolId next) {
  remover->search_count++;
  paths->first = first;
  paths->next = next;
  paths->queue.count = 0;
  visit(remover, paths, paths->root, paths->target);
  for (uint32_t round = 0; round < (remover->end_is_nullable ? 2U : 1U); round++)
    for (uint32_t at = 0; at < paths->queue.count; at++) {
      const uint32_t member = paths->queue.items[at];
      const IdVector alternatives = alternatives_of(remover->productions, member);
      add_base(remover, member);
      for (uint32_t i = 0; i < alternatives.count; i++)
        extend_paths(remover, paths, member, alternatives.items[i], round > 0);
    }
}

static void add_paths(Remover *remover, uint32_t target, uint32_t root) {
  const Classes *classes = classes_of(remover, root);
  Paths paths = {.root = root, .target = target};
  paths.steps.arena = &paths.arena;
  search_paths(remover, &paths, NO_ID, NO_ID);
  for (uint32_t first = 0; first < classes->firsts.count; first++)
    for (uint32_t next = 0; next < classes->nexts.count; next++)
      search_paths(remover, &paths, token_of_class(classes->firsts.items[first]),
                   token_of_class(classes->nexts.items[next]));
  arena_free(&paths.arena);
}

static void add_alternatives(Remover *remover, uint32_t target, Request request) {
  const IdVector alternatives = alternatives_of(remover->productions, request.nonterminal);
  for (uint32_t i = 0; i < alternatives.count; i++) {
    const Sequence alternative = alternatives.items[i];
    if (request.variant != VARIANT_EMPTY)
      add_filled(remover, target, request.nonterminal, alternative);
    else if (gets_nearer_to_empty(remover, request.nonterminal, alternative, request.next) &&
             (i + 1 == alternatives.count || !refuses_empty_round(remover, request.nonterminal)))
      nonterminal_extend(remover->productions, target,
                         emptied_within(remover, &request, alternative, EMPTY_SEQUENCE, EMPTY_SEQUENCE));
  }
}

static void build_variant(Remover *remover, uint32_t target, Request request) {
  if (request.variant == VARIANT_FILLED && remover->cycles.on_cycle[request.nonterminal])
    add_paths(remover, target, request.nonterminal);
  else if (request.variant == VARIANT_MENDED)
    add_mended(remover, target, request.nonterminal);
  else
    add_alternatives(remover, target, request);
}

static void build_variants(Remover *remover) {
  remover->requests.arena = &remover->scratch;
  remover->visited_in = ids_unset(&remover->scratch, remover->count);
  remover->path_node = ids_unset(&remover->scratch, remover->count);
  for (uint32_t nonterminal = 0; nonterminal < remover->count; nonterminal++) {
    if (remover->is_entered[nonterminal])
      variant_step(remover, step_call(nonterminal), VARIANT_FILLED);
    if (remover->is_entered[nonterminal] && remover->empty_order[nonterminal] != NO_ID)
      empty_step(remover, step_call(nonterminal), NULL);
  }
  for (uint32_t at = 0; at < remover->variants.count; at++)
    build_variant(remover, remover->variants.items[at],
                  *(const Request *)remover->requests.keys.items[at].bytes);
}

/* Nothing calls a nonterminal that is not entered any more. */
static void replace_by_variants(Remover *remover, uint32_t nonterminal) {
  Productions *productions = remover->productions;
  const Step call = step_call(nonterminal);
  productions->nonterminals.items[nonterminal].alternatives = (IdVector){0};
  if (!remover->is_entered[nonterminal])
    return;
  if (step_is_nullable(remover, call))
    nonterminal_extend(productions, nonterminal, sequence_of(productions, empty_step(remover, call, NULL)));
  nonterminal_extend(productions, nonterminal,
                     sequence_of(productions, variant_step(remover, call, VARIANT_FILLED)));
}

static void split_classes(Remover *remover, SetVector *classes, const BitSet *tokens) {
  SetPool *sets = remover->productions->sets;
  for (uint32_t i = classes->count; tokens != remover->productions->all_tokens && i--;) {
    const BitSet *inside = bit_set_intersection(sets, classes->items[i], tokens);
    if (!inside || inside == classes->items[i])
      continue;
    const BitSet *outside = bit_set_difference(sets, classes->items[i], tokens);
    classes->items[i] = inside;
    VECTOR_PUSH(&remover->scratch, *classes, outside);
  }
}

static void split_by_alternative(Remover *remover, Classes *classes, uint32_t member, Sequence alternative) {
  const Productions *productions = remover->productions;
  const Passing *passing = &remover->passing;
  EACH_POSSIBLE_START (start, remover, alternative)
    if (on_same_cycle(remover, member, unit_callee(remover, start))) {
      split_classes(remover, &classes->firsts, steps_pass(passing, alternative, start));
      split_classes(remover, &classes->nexts,
                    steps_pass(passing, sequence_tail(productions, start), EMPTY_SEQUENCE));
    }
  if (skip_nullable(remover, alternative) == EMPTY_SEQUENCE)
    SEQUENCE_EACH (rest, productions, alternative)
      split_classes(remover, &classes->nexts, step_passes(passing, sequence_head(productions, rest)));
}

static Classes classes_find(Remover *remover, uint32_t cycle) {
  Classes classes = {0};
  VECTOR_PUSH(&remover->scratch, classes.firsts, remover->productions->all_tokens);
  VECTOR_PUSH(&remover->scratch, classes.nexts, remover->productions->all_tokens);
  GRAPH_EACH_SUCCESSOR (member, &remover->cycles.members, cycle) {
    const IdVector alternatives = alternatives_of(remover->productions, member);
    for (uint32_t i = 0; remover->cycles.on_cycle[member] && i < alternatives.count; i++)
      split_by_alternative(remover, &classes, member, alternatives.items[i]);
  }
  return classes;
}

static void survey_restrictions(Remover *remover, const Graph *calls) {
  remover->passing = passing_find(&remover->scratch, remover->productions, calls);
  remover->kept_tokens = ARENA_ARRAY(&remover->scratch, const BitSet *, remover->count);
  graph_settle(calls, update_kept_tokens, remover);
  remover->classes = ARENA_ARRAY(&remover->scratch, Classes, remover->cycles.count);
  for (uint32_t cycle = 0; cycle < remover->cycles.count; cycle++)
    remover->classes[cycle] = classes_find(remover, cycle);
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

/* For each cycle, the steps of the paths from one entry: one for each way to start a rule of a member, in
   each search. */
static const uint64_t *count_starts(Remover *remover) {
  uint64_t *starts = ARENA_ARRAY(&remover->scratch, uint64_t, remover->count);
  for (uint32_t member = 0; member < remover->count; member++) {
    const IdVector alternatives = alternatives_of(remover->productions, member);
    const Classes *classes = classes_of(remover, member);
    for (uint32_t i = 0; i < alternatives.count; i++)
      EACH_POSSIBLE_START (start, remover, alternatives.items[i])
        starts[remover->cycles.of_node[member]] += (uint64_t)classes->firsts.count * classes->nexts.count;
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
                      "are also used elsewhere, times the cases that its restrictions tell apart");
  return false;
}

bool cycles_remove(Productions *productions, Diagnostics *diagnostics) {
  Remover remover = {.productions = productions, .count = productions->nonterminals.count};
  const Graph calls = call_graph(&remover, false);
  find_nullable(&remover, &calls);
  const Graph units = call_graph(&remover, true);
  remover.cycles = graph_components(&remover.scratch, &units);
  find_entries(&remover);
  survey_restrictions(&remover, &calls);
  const bool fits = is_within_limit(&remover, diagnostics);
  if (fits)
    build_variants(&remover);
  for (uint32_t nonterminal = 0; fits && nonterminal < remover.count; nonterminal++)
    if (is_split(&remover, nonterminal))
      replace_by_variants(&remover, nonterminal);
  arena_free(&remover.scratch);
  if (remover.variants.count)
    productions_drop_unproductive(productions);
  return fits;
}
