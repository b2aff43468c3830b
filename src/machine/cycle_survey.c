/* Which nonterminals are nullable, which are on cycles, and which tokens each cycle treats alike. */
#include "machine/cycle_parts.h"

bool step_is_nullable(const Remover *remover, Step step) {
  return step.kind == STEP_CALL ? remover->empty_order[step.id] != NO_ID
                                : step.kind != STEP_TOKEN || (step_is_end(step) && remover->end_is_nullable);
}

bool step_is_nullable_anywhere(const Remover *remover, Step step) {
  return step.kind == STEP_CALL ? remover->empty_order[step.id] < remover->anywhere_count
                                : step.kind != STEP_TOKEN;
}

Sequence skip_nullable(const Remover *remover, Sequence sequence) {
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

static void find_nullable(Remover *remover) {
  remover->empty_order = ids_unset(&remover->scratch, remover->count);
  remover->may_be_end = ARENA_ARRAY(&remover->scratch, bool, remover->count);
  graph_settle(&remover->calls, update_nullable, remover);
  remover->anywhere_count = remover->empty_count;
  remover->end_is_nullable = remover->productions->grammar->matches_end;
  if (remover->end_is_nullable) {
    graph_settle(&remover->calls, update_nullable, remover);
    graph_settle(&remover->calls, update_may_be_end, remover);
  }
}

bool refuses_empty_round(const Remover *remover, uint32_t nonterminal) {
  const Nonterminal *at = &remover->productions->nonterminals.items[nonterminal];
  return remover->may_be_end[nonterminal] && at->origin != NO_ID && !at->is_continuation &&
         remover->productions->grammar->symbols[at->origin].kind == SYMBOL_STAR;
}

bool is_split(const Remover *remover, uint32_t nonterminal) {
  return remover->cycles.on_cycle[nonterminal] || refuses_empty_round(remover, nonterminal);
}

uint32_t unit_callee(const Remover *remover, Sequence rest) {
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

bool on_same_cycle(const Remover *remover, uint32_t a, uint32_t b) {
  return b != NO_ID && remover->cycles.of_node[a] == remover->cycles.of_node[b];
}

bool steps_pass_token(const Remover *remover, Sequence front, Sequence cut, SymbolId token) {
  return token == NO_ID || bit_set_has(steps_pass(&remover->passing, front, cut), token);
}

bool gets_nearer_to_empty(const Remover *remover, uint32_t nonterminal, Sequence alternative, SymbolId next) {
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

const Classes *classes_of(const Remover *remover, uint32_t member) {
  return &remover->classes[remover->cycles.of_node[member]];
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

static void survey_restrictions(Remover *remover) {
  remover->passing = passing_find(&remover->scratch, remover->productions, &remover->calls);
  remover->kept_tokens = ARENA_ARRAY(&remover->scratch, const BitSet *, remover->count);
  graph_settle(&remover->calls, update_kept_tokens, remover);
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

void cycles_survey(Remover *remover) {
  remover->calls = call_graph(remover, false);
  find_nullable(remover);
  const Graph units = call_graph(remover, true);
  remover->cycles = graph_components(&remover->scratch, &units);
  find_entries(remover);
  survey_restrictions(remover);
}
