#include "lower/left_recursion.h"

/* Each goal gets its own copy of the rules of its cycle. */
enum { FREE_ALTERNATIVES = 20000, MOST_GROWTH = 8 };

/* One alternative of a member of a cycle. */
typedef struct {
  uint32_t head;
  Sequence rest;        /* without its left corner, where that is on the cycle */
  const BitSet *shares; /* of the operand that it ends in */
} Corner;

typedef VECTOR(Corner) CornerVector;

typedef struct {
  Arena scratch;
  Productions *productions;
  const Operands *operands;
  uint32_t count; /* of the nonterminals that were there before */
  Components cycles;
  Graph goals;          /* from each component to the goals that climb it */
  CornerVector *starts; /* for each member, its alternatives that start off the cycle */
  CornerVector *climbs; /* for each member X, the alternatives that start with X */
  uint32_t *shared_start;
} Transform;

/* A/X, for an X whose own operators may not be in `barred`. */
typedef struct {
  uint32_t nonterminal, corner;
  const BitSet *barred;
} Rest;

typedef struct {
  Transform *transform;
  uint32_t base;
  const Operand *operand; /* or NULL */
  KeyTable known;
  VECTOR(Rest) rests;
} Goal;

static Sequence call_rest(Goal *goal, uint32_t corner, const BitSet *barred) {
  Productions *productions = goal->transform->productions;
  const uint32_t key[] = {corner, bit_set_number(barred)};
  bool is_new = false;
  const uint32_t index = key_table_add(&goal->known, key, sizeof key, &is_new);
  if (is_new)
    VECTOR_PUSH(goal->known.arena, goal->rests,
                (Rest){nonterminal_add_like(productions, goal->base, true), corner, barred});
  return sequence_of(productions, step_call(goal->rests.items[index].nonterminal));
}

static Sequence then_climb(Goal *goal, Corner corner) {
  return sequence_join(goal->transform->productions, corner.rest,
                       call_rest(goal, corner.head, corner.shares));
}

/* An expression has an operand for each level of precedence. They call the rules that they have in common,
   rather than each having a copy. */
static bool can_share(const Goal *goal, Corner corner) {
  return goal->operand && !corner.shares;
}

static Sequence call_then_climb(Goal *goal, uint32_t callee, uint32_t corner) {
  return sequence_prepend(goal->transform->productions, step_call(callee), call_rest(goal, corner, NULL));
}

static void add_starts(Goal *goal, uint32_t target, uint32_t member) {
  Transform *transform = goal->transform;
  Productions *productions = transform->productions;
  const bool is_defined = transform->shared_start[member] != NO_ID;
  for (uint32_t i = 0; i < transform->starts[member].count; i++) {
    const Corner corner = transform->starts[member].items[i];
    if (!can_share(goal, corner)) {
      nonterminal_extend(productions, target, then_climb(goal, corner));
    } else if (!is_defined) {
      if (transform->shared_start[member] == NO_ID)
        transform->shared_start[member] = nonterminal_add_like(productions, member, false);
      nonterminal_extend(productions, transform->shared_start[member], corner.rest);
    }
  }
  if (goal->operand && transform->shared_start[member] != NO_ID)
    nonterminal_extend(productions, target, call_then_climb(goal, transform->shared_start[member], member));
}

/* Keeps an operator rule from starting with a barred token. False where nothing is left of it. */
static bool bar_operator(Productions *productions, Corner *corner, const BitSet *barred) {
  const Step first = sequence_head(productions, corner->rest);
  if (first.kind == STEP_TOKEN)
    return !bit_set_has(barred, first.id);
  corner->rest = sequence_guarded(productions, barred, corner->rest);
  return true;
}

static void add_climbs(Goal *goal, Rest rest) {
  Productions *productions = goal->transform->productions;
  const CornerVector climbs = goal->transform->climbs[rest.corner];
  const BitSet *barred = rest.barred;
  if (goal->operand && rest.corner == goal->base)
    barred = bit_set_union(productions->sets, barred,
                           bit_set_union(productions->sets, goal->operand->leaves, goal->operand->refuses));
  uint32_t operators = NO_ID;
  for (uint32_t i = 0; i < climbs.count; i++) {
    Corner corner = climbs.items[i];
    const bool is_operator = corner.head == rest.corner;
    if (is_operator && !bar_operator(productions, &corner, barred))
      continue;
    if (!is_operator || !can_share(goal, corner)) {
      nonterminal_extend(productions, rest.nonterminal, then_climb(goal, corner));
      continue;
    }
    if (operators == NO_ID) {
      operators = nonterminal_add_like(productions, goal->base, true);
      nonterminal_extend(productions, rest.nonterminal, call_then_climb(goal, operators, rest.corner));
    }
    nonterminal_extend(productions, operators, corner.rest);
  }
}

static void add_exits(const Goal *goal, uint32_t target) {
  Productions *productions = goal->transform->productions;
  const Operand operand = goal->operand ? *goal->operand : (Operand){0};
  const BitSet *forbidden = bit_set_union(productions->sets, operand.takes, operand.refuses);
  nonterminal_extend(productions, target, sequence_guarded(productions, forbidden, EMPTY_SEQUENCE));
  if (!operand.refuses)
    return;
  const BitSet *others = bit_set_difference(productions->sets, productions->all_tokens, operand.refuses);
  nonterminal_extend(
      productions, target,
      sequence_guarded(productions, others, sequence_of(productions, step_mark(operand.error_marker))));
}

static uint32_t base_of(const Transform *transform, uint32_t nonterminal) {
  const Operand *operand = operand_of(transform->operands, nonterminal);
  return operand ? operand->base : nonterminal;
}

static void define_goal(Transform *transform, uint32_t nonterminal) {
  Arena scratch = {0};
  Goal goal = {.transform = transform,
               .base = base_of(transform, nonterminal),
               .operand = operand_of(transform->operands, nonterminal),
               .known = {.arena = &scratch}};
  transform->productions->nonterminals.items[nonterminal].alternatives = (IdVector){0};
  GRAPH_EACH_SUCCESSOR (member, &transform->cycles.members, transform->cycles.of_node[goal.base])
    add_starts(&goal, nonterminal, member);
  for (uint32_t at = 0; at < goal.rests.count; at++) {
    const Rest rest = goal.rests.items[at];
    add_climbs(&goal, rest);
    if (rest.corner == goal.base)
      add_exits(&goal, rest.nonterminal);
  }
  arena_free(&scratch);
}

static bool starts_on_cycle(const Transform *transform, uint32_t head, Sequence alternative) {
  const uint32_t corner = sequence_callee(transform->productions, alternative);
  return corner != NO_ID && transform->cycles.of_node[corner] == transform->cycles.of_node[head];
}

/* Sorts the member's alternatives by their left corners, and returns their number. */
static uint32_t sort_corners(Transform *transform, uint32_t member) {
  const Productions *productions = transform->productions;
  const IdVector alternatives = alternatives_of(productions, member);
  for (uint32_t i = 0; i < alternatives.count; i++) {
    const Sequence alternative = alternatives.items[i];
    const uint32_t last = sequence_callee(productions, sequence_last_symbol(productions, alternative));
    const Operand *operand = operand_of(transform->operands, last);
    Corner corner = {member, alternative, operand ? operand->shares : NULL};
    CornerVector *group = &transform->starts[member];
    if (starts_on_cycle(transform, member, alternative)) {
      group = &transform->climbs[sequence_callee(productions, alternative)];
      corner.rest = sequence_tail(productions, alternative);
    }
    VECTOR_PUSH(&transform->scratch, *group, corner);
  }
  return alternatives.count;
}

static void transform_cycle(Transform *transform, uint32_t component) {
  uint64_t size = 0, goal_count = 0;
  GRAPH_EACH_SUCCESSOR (member, &transform->cycles.members, component)
    size += sort_corners(transform, member);
  /* Operands have no other definition, so they are outside the budget. */
  GRAPH_EACH_SUCCESSOR (goal, &transform->goals, component)
    goal_count += !operand_of(transform->operands, goal);
  const bool fits = goal_count <= MOST_GROWTH || goal_count * size <= FREE_ALTERNATIVES;
  GRAPH_EACH_SUCCESSOR (goal, &transform->goals, component)
    if (fits || operand_of(transform->operands, goal))
      define_goal(transform, goal);
}

/* A goal is a member that is called other than as a left corner of its own cycle, or an operand. */
static void find_goals(Transform *transform, const IdVector *reachable) {
  const Productions *productions = transform->productions;
  bool *is_goal = ARENA_ARRAY(&transform->scratch, bool, transform->count);
  ArcVector goals = {0};
  for (uint32_t at = 0; at < reachable->count; at++) {
    const IdVector alternatives = alternatives_of(productions, reachable->items[at]);
    for (uint32_t i = 0; i < alternatives.count; i++)
      SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
        const uint32_t callee = sequence_callee(productions, rest);
        if (callee == NO_ID || is_goal[callee] || !transform->cycles.on_cycle[base_of(transform, callee)] ||
            (rest == alternatives.items[i] && starts_on_cycle(transform, reachable->items[at], rest)))
          continue;
        is_goal[callee] = true;
        VECTOR_PUSH(&transform->scratch, goals,
                    (Arc){transform->cycles.of_node[base_of(transform, callee)], callee});
      }
  }
  transform->goals = graph_from_arcs(&transform->scratch, transform->cycles.count, &goals);
}

void left_recursion_remove(Productions *productions, const Operands *operands) {
  Transform transform = {
      .productions = productions, .operands = operands, .count = productions->nonterminals.count};
  transform.starts = ARENA_ARRAY(&transform.scratch, CornerVector, transform.count);
  transform.climbs = ARENA_ARRAY(&transform.scratch, CornerVector, transform.count);
  transform.shared_start = ids_unset(&transform.scratch, transform.count);
  const IdVector reachable = productions_reachable(&transform.scratch, productions);
  const Graph corners = productions_left_corners(&transform.scratch, productions, &reachable);
  transform.cycles = graph_components(&transform.scratch, &corners);
  find_goals(&transform, &reachable);
  for (uint32_t component = 0; component < transform.cycles.count; component++)
    if (transform.goals.first[component] != transform.goals.first[component + 1])
      transform_cycle(&transform, component);
  arena_free(&transform.scratch);
}
