#include "lower/automaton.h"

#include "lower/lookahead.h"

/* Gives every place in an alternative a nonterminal, which leaves alternatives of one step and a call. */
typedef struct {
  Productions *productions;
  uint32_t *of_sequence;
} Splitter;

/* A call at the very end needs no frame: it is a jump. */
static bool is_jump(const Productions *productions, Sequence sequence) {
  return sequence_callee(productions, sequence) != NO_ID &&
         sequence_tail(productions, sequence) == EMPTY_SEQUENCE;
}

/* The empty sequence ends every alternative, so sharing its state would mix all FOLLOW sets. */
static uint32_t place_of(Splitter *splitter, uint32_t owner, Sequence sequence, bool *is_new) {
  Productions *productions = splitter->productions;
  *is_new = false;
  if (is_jump(productions, sequence))
    return sequence_callee(productions, sequence);
  if (sequence != EMPTY_SEQUENCE && splitter->of_sequence[sequence] != NO_ID)
    return splitter->of_sequence[sequence];
  *is_new = true;
  return splitter->of_sequence[sequence] = nonterminal_add_like(productions, owner, true);
}

static void split_alternative(Splitter *splitter, uint32_t owner, Sequence sequence) {
  Productions *productions = splitter->productions;
  for (bool is_new = true; is_new; sequence = sequence_tail(productions, sequence)) {
    if (sequence == EMPTY_SEQUENCE || is_jump(productions, sequence)) {
      nonterminal_extend(productions, owner, sequence);
      return;
    }
    const uint32_t next = place_of(splitter, owner, sequence_tail(productions, sequence), &is_new);
    nonterminal_extend(productions, owner,
                       sequence_prepend(productions, sequence_head(productions, sequence),
                                        sequence_of(productions, step_call(next))));
    owner = next;
  }
}

static void split_alternatives(Productions *productions) {
  Arena scratch = {0};
  Splitter splitter = {.productions = productions,
                       .of_sequence = ids_unset(&scratch, (size_t)productions->sequences.keys.count + 1)};
  const IdVector reachable = productions_reachable(&scratch, productions);
  for (uint32_t at = 0; at < reachable.count; at++) {
    const IdVector alternatives = alternatives_of(productions, reachable.items[at]);
    productions->nonterminals.items[reachable.items[at]].alternatives = (IdVector){0};
    for (uint32_t i = 0; i < alternatives.count; i++)
      split_alternative(&splitter, reachable.items[at], alternatives.items[i]);
  }
  arena_free(&scratch);
}

static Edge edge_of(const Productions *productions, Sequence alternative) {
  if (alternative == EMPTY_SEQUENCE)
    return (Edge){.kind = EDGE_EXIT};
  const Step step = sequence_head(productions, alternative);
  if (is_jump(productions, alternative))
    return (Edge){.kind = EDGE_GO, .next = step.id};
  static const EdgeKind kinds[] = {
      [STEP_TOKEN] = EDGE_SHIFT, [STEP_MARK] = EDGE_MARK, [STEP_GUARD] = EDGE_GO, [STEP_CALL] = EDGE_CALL};
  const uint32_t next = sequence_callee(productions, sequence_tail(productions, alternative));
  return (Edge){.kind = kinds[step.kind], .operand = step.id, .next = next};
}

static State state_of(Arena *arena, Lookahead *lookahead, uint32_t nonterminal) {
  const Productions *productions = lookahead->productions;
  const IdVector alternatives = alternatives_of(productions, nonterminal);
  Edge *edges = ARENA_ARRAY(arena, Edge, alternatives.count);
  State state = {.origin = productions->nonterminals.items[nonterminal].origin,
                 .edges = edges,
                 .edge_count = alternatives.count,
                 .first = lookahead->beginnings[nonterminal].first,
                 .pass = lookahead->beginnings[nonterminal].pass,
                 .follow = lookahead->follow[nonterminal]};
  for (uint32_t i = 0; i < alternatives.count; i++) {
    const Sequence alternative = alternatives.items[i];
    edges[i] = edge_of(productions, alternative);
    edges[i].tokens = sequence_lookahead(lookahead, alternative, state.follow);
    state.has_guard |=
        alternative != EMPTY_SEQUENCE && sequence_head(productions, alternative).kind == STEP_GUARD;
  }
  return state;
}

const Automaton *automaton_build(Arena *arena, Productions *productions) {
  split_alternatives(productions);
  Arena scratch = {0};
  Lookahead *lookahead = lookahead_new(&scratch, productions);
  State *states = ARENA_ARRAY(arena, State, productions->nonterminals.count);
  for (uint32_t at = 0; at < lookahead->reachable.count; at++)
    states[lookahead->reachable.items[at]] = state_of(arena, lookahead, lookahead->reachable.items[at]);
  arena_free(&scratch);
  Automaton *automaton = ARENA_NEW(arena, Automaton);
  *automaton = (Automaton){productions->sets, productions->markers, states, productions->nonterminals.count,
                           productions->roots};
  return automaton;
}
