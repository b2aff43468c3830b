/* A cyclic A becomes empty(A) | filled(A). The first takes only rules that get nearer to ε. The second goes
   down a path of unit steps that repeats no symbol, to a rule that leaves the cycle or splits its span.

   $end matches nothing too, but only at the end of the input. Where just one way to ε or one path is kept,
   it is one without $end if there is any, so those are looked for first.

   A restriction can close the way that is kept, and leave another open. Which ways are open depends only on
   the first token of the span and on the token behind it. So each search is made again for each class of
   those tokens that the cycle tells apart, and any way that it then finds is kept as well. */
#include "machine/cycle_parts.h"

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

static bool step_can_be_filled(Step step) {
  return step_is_symbol(step) && !step_is_end(step);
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

void cycles_replace(Remover *remover) {
  build_variants(remover);
  for (uint32_t nonterminal = 0; nonterminal < remover->count; nonterminal++)
    if (is_split(remover, nonterminal))
      replace_by_variants(remover, nonterminal);
}
