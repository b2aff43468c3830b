#include "lower/inlining.h"

/* A nonterminal with more alternatives than this, such as a list of keywords, is spelt out only in part. */
enum { FEW_ALTERNATIVES = 16 };

typedef struct {
  Lookahead *lookahead;
  const BitSet **own, **open;
} OpenEnds;

/* The tokens that one alternative can end before, and that another can take. */
static const BitSet *own_open_tokens(Lookahead *lookahead, uint32_t nonterminal) {
  Arena scratch = {0};
  SetPool *sets = lookahead->productions->sets;
  const IdVector alternatives = alternatives_of(lookahead->productions, nonterminal);
  const BitSet *ending =
      bit_set_intersection(sets, lookahead->beginnings[nonterminal].pass, lookahead->follow[nonterminal]);
  const HeadGroups groups =
      ending ? head_groups(&scratch, lookahead, &alternatives, ending) : (HeadGroups){0};
  const BitSet *open = bit_set_intersection(sets, contested_tokens(&scratch, sets, &groups), ending);
  arena_free(&scratch);
  return open;
}

/* open(A) = own(A) ∪ the union of open(B) ∩ pass(β), over A → α B β */
static bool update_open(void *context, uint32_t nonterminal) {
  const OpenEnds *ends = context;
  const Productions *productions = ends->lookahead->productions;
  const IdVector alternatives = alternatives_of(productions, nonterminal);
  const BitSet *open = ends->own[nonterminal], *old = ends->open[nonterminal];
  for (uint32_t i = 0; ends->lookahead->follow[nonterminal] && i < alternatives.count; i++)
    SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
      const uint32_t callee = sequence_callee(productions, rest);
      if (callee == NO_ID || !ends->open[callee])
        continue;
      const BitSet *pass = sequence_beginning(ends->lookahead, sequence_tail(productions, rest)).pass;
      open = bit_set_union(productions->sets, open,
                           bit_set_intersection(productions->sets, ends->open[callee], pass));
    }
  ends->open[nonterminal] = open;
  return open != old;
}

static const BitSet *const *find_open_ends(Arena *arena, Lookahead *lookahead) {
  const uint32_t count = lookahead->calls.node_count;
  OpenEnds ends = {lookahead, ARENA_ARRAY(arena, const BitSet *, count),
                   ARENA_ARRAY(arena, const BitSet *, count)};
  for (uint32_t at = 0; at < lookahead->reachable.count; at++)
    ends.own[lookahead->reachable.items[at]] = own_open_tokens(lookahead, lookahead->reachable.items[at]);
  graph_settle(&lookahead->calls, update_open, &ends);
  return ends.open;
}

Inliner inliner_new(Arena *arena, Lookahead *lookahead, bool finds_open_ends) {
  const Graph corners = productions_left_corners(arena, lookahead->productions, &lookahead->reachable);
  return (Inliner){lookahead, graph_components(arena, &corners).of_node,
                   finds_open_ends ? find_open_ends(arena, lookahead) : NULL};
}

static bool is_open_call(const Inliner *inliner, Step step, Sequence rest) {
  return inliner->open && step.kind == STEP_CALL && inliner->open[step.id] &&
         bit_set_overlaps(inliner->open[step.id], sequence_beginning(inliner->lookahead, rest).first);
}

Sequence inliner_open_call(const Inliner *inliner, Sequence sequence) {
  const Productions *productions = inliner->lookahead->productions;
  SEQUENCE_EACH (rest, productions, inliner->open ? sequence : EMPTY_SEQUENCE)
    if (is_open_call(inliner, sequence_head(productions, rest), sequence_tail(productions, rest)))
      return rest;
  return EMPTY_SEQUENCE;
}

/* Whether the group's nonterminal is being spelt out already, further out. Doing it again would never end. */
static bool is_recursion(const Productions *productions, const HeadGroup *group) {
  const Nonterminal *callee = &productions->nonterminals.items[group->head.id];
  if (callee->is_continuation)
    return false;
  for (uint32_t i = 0; i < group->rests.count; i++)
    SEQUENCE_EACH (rest, productions, group->rests.items[i]) {
      const Step step = sequence_head(productions, rest);
      if (step.kind == STEP_MARK && productions->markers->all.items[step.id].result == callee->origin)
        return true;
      if (step.kind == STEP_CALL && productions->nonterminals.items[step.id].is_continuation &&
          productions->nonterminals.items[step.id].origin == callee->origin)
        return true;
    }
  return false;
}

typedef struct {
  Arena *arena;
  const Inliner *inliner;
  Productions *productions;
  const BitSet *contested;
  VECTOR(const HeadGroup *) rivals;
  bool markers_wait;
  Inlined result;
} Round;

static bool is_call(const HeadGroup *group) {
  return !group->is_exit && group->head.kind == STEP_CALL;
}

/* Of two nonterminals, the higher one goes first, since it may start with the other. */
static bool may_meet_rival(const Round *round, const HeadGroup *group) {
  const uint32_t *height = round->inliner->height;
  const Beginning beginning = round->inliner->lookahead->beginnings[group->head.id];
  bool may_meet = false;
  for (uint32_t i = 0; i < round->rivals.count; i++) {
    const HeadGroup *rival = round->rivals.items[i];
    if (rival == group || rival->is_exit || !bit_set_overlaps(rival->tokens, group->tokens))
      continue;
    if (is_call(rival) && height[rival->head.id] > height[group->head.id])
      return false;
    may_meet |= step_is_symbol(rival->head) || beginning.may_reduce || beginning.pass;
  }
  return may_meet;
}

static bool has_open_call(const Round *round, const HeadGroup *group) {
  for (uint32_t i = 0; i < group->rests.count; i++)
    if (is_open_call(round->inliner, group->head, group->rests.items[i]))
      return true;
  return false;
}

static void add_with_rests(Round *round, Sequence front, const HeadGroup *group) {
  for (uint32_t i = 0; i < group->rests.count; i++)
    VECTOR_PUSH(round->arena, round->result.alternatives,
                sequence_join(round->productions, front, group->rests.items[i]));
}

/* The contested tokens of a nonterminal, and all others of the alternatives that start with one of those. */
static const BitSet *tokens_to_spell_out(const Round *round, uint32_t nonterminal) {
  Lookahead *lookahead = round->inliner->lookahead;
  const IdVector alternatives = alternatives_of(round->productions, nonterminal);
  const BitSet *tokens = round->contested, *before = NULL;
  while (tokens != before) {
    before = tokens;
    for (uint32_t i = 0; i < alternatives.count; i++) {
      const BitSet *first = sequence_beginning(lookahead, alternatives.items[i]).first;
      if (bit_set_overlaps(first, tokens))
        tokens = bit_set_union(round->productions->sets, tokens, first);
    }
  }
  return tokens;
}

static void spell_out(Round *round, const HeadGroup *group, bool is_open) {
  Productions *productions = round->productions;
  Lookahead *lookahead = round->inliner->lookahead;
  const IdVector alternatives = alternatives_of(productions, group->head.id);
  const bool is_partial =
      !is_open && alternatives.count > FEW_ALTERNATIVES && !lookahead->beginnings[group->head.id].pass;
  const BitSet *tokens = is_partial ? tokens_to_spell_out(round, group->head.id) : NULL;
  for (uint32_t i = 0; i < alternatives.count; i++)
    if (!is_partial || bit_set_overlaps(sequence_beginning(lookahead, alternatives.items[i]).first, tokens))
      add_with_rests(round, alternatives.items[i], group);
  if (is_partial)
    add_with_rests(round, sequence_guarded(productions, tokens, sequence_of(productions, group->head)),
                   group);
  round->result.has_changed = true;
}

static bool can_wait(const Productions *productions, Step step) {
  return step.kind == STEP_MARK &&
         marker_can_wait(productions->markers, &productions->markers->all.items[step.id]);
}

/* Adds the alternative, with the markers at its start moved behind the symbol after them. Where that is a
   continuation, which may hold the end of their rule, it is spelt out first. */
static void add_waiting(Round *round, Sequence alternative) {
  Productions *productions = round->productions;
  Sequence rest = alternative;
  while (rest != EMPTY_SEQUENCE && can_wait(productions, sequence_head(productions, rest)))
    rest = sequence_tail(productions, rest);
  if (rest == EMPTY_SEQUENCE || !step_is_symbol(sequence_head(productions, rest))) {
    VECTOR_PUSH(round->arena, round->result.alternatives, alternative);
    return;
  }
  const Step next = sequence_head(productions, rest);
  const Sequence after = sequence_tail(productions, rest);
  round->result.has_changed = true;
  if (next.kind == STEP_TOKEN || !productions->nonterminals.items[next.id].is_continuation) {
    VECTOR_PUSH(round->arena, round->result.alternatives,
                sequence_prepend(productions, next, sequence_splice(productions, alternative, rest, after)));
    return;
  }
  const IdVector inner = alternatives_of(productions, next.id);
  for (uint32_t i = 0; i < inner.count; i++)
    VECTOR_PUSH(
        round->arena, round->result.alternatives,
        sequence_splice(productions, alternative, rest, sequence_join(productions, inner.items[i], after)));
}

static void add_group(Round *round, const HeadGroup *group) {
  Productions *productions = round->productions;
  if (group->is_exit) {
    VECTOR_PUSH(round->arena, round->result.alternatives, EMPTY_SEQUENCE);
    return;
  }
  const bool competes = bit_set_overlaps(group->tokens, round->contested);
  const bool is_open = has_open_call(round, group);
  const bool could_wait = competes && can_wait(productions, group->head);
  round->result.could_wait |= could_wait;
  if (is_call(group) && (is_open || (competes && may_meet_rival(round, group))) &&
      !is_recursion(productions, group))
    spell_out(round, group, is_open);
  else if (could_wait && round->markers_wait)
    for (uint32_t i = 0; i < group->rests.count; i++)
      add_waiting(round, sequence_prepend(productions, group->head, group->rests.items[i]));
  else
    add_with_rests(round, sequence_of(productions, group->head), group);
}

Inlined inliner_round(Arena *arena, const Inliner *inliner, const HeadGroups *groups, bool markers_wait) {
  Productions *productions = inliner->lookahead->productions;
  Round round = {.arena = arena,
                 .inliner = inliner,
                 .productions = productions,
                 .contested = contested_tokens(arena, productions->sets, groups),
                 .markers_wait = markers_wait};
  for (uint32_t i = 0; i < groups->count; i++)
    if (bit_set_overlaps(groups->items[i].tokens, round.contested))
      VECTOR_PUSH(arena, round.rivals, &groups->items[i]);
  for (uint32_t i = 0; i < groups->count; i++)
    add_group(&round, &groups->items[i]);
  return round.result;
}
