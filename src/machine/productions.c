#include "machine/productions.h"

#include "base/compiler.h"

typedef struct {
  Step head;
  Sequence tail;
} Link;

Productions *productions_new(Arena *arena, SetPool *sets, const Grammar *grammar, Markers *markers) {
  Productions *productions = ARENA_NEW(arena, Productions);
  *productions = (Productions){.arena = arena,
                               .sets = sets,
                               .grammar = grammar,
                               .markers = markers,
                               .all_tokens = bit_set_below(sets, grammar->token_count),
                               .sequences = {.arena = arena}};
  return productions;
}

uint32_t nonterminal_add(Productions *productions, SymbolId origin, bool is_continuation) {
  const Nonterminal added = {.origin = origin, .is_continuation = is_continuation};
  VECTOR_PUSH(productions->arena, productions->nonterminals, added);
  return productions->nonterminals.count - 1;
}

void nonterminal_extend(Productions *productions, uint32_t nonterminal, Sequence alternative) {
  VECTOR_PUSH(productions->arena, productions->nonterminals.items[nonterminal].alternatives, alternative);
}

void productions_add_roots(Productions *productions) {
  const Grammar *grammar = productions->grammar;
  for (uint32_t i = 0; i < grammar->starts.count; i++) {
    const uint32_t root = nonterminal_add(productions, NO_ID, false);
    nonterminal_extend(productions, root,
                       sequence_prepend(productions, step_symbol(grammar, grammar->starts.items[i]),
                                        sequence_of(productions, step_symbol(grammar, TOKEN_END))));
    VECTOR_PUSH(productions->arena, productions->roots, root);
  }
}

Sequence sequence_prepend(Productions *productions, Step head, Sequence tail) {
  const Link link = {head, tail};
  return key_table_add(&productions->sequences, &link, sizeof link, NULL) + 1;
}

Sequence sequence_of(Productions *productions, Step step) {
  return sequence_prepend(productions, step, EMPTY_SEQUENCE);
}

Sequence sequence_guarded(Productions *productions, const BitSet *forbidden, Sequence tail) {
  if (!forbidden)
    return tail;
  const uint32_t id = bit_set_number(forbidden);
  while (productions->guards.count <= id)
    VECTOR_PUSH(productions->arena, productions->guards, NULL);
  productions->guards.items[id] = forbidden;
  return sequence_prepend(productions, (Step){STEP_GUARD, id, FIELD_NONE}, tail);
}

static const Link *link_of(const Productions *productions, Sequence sequence) {
  return productions->sequences.keys.items[sequence - 1].bytes;
}

Step sequence_head(const Productions *productions, Sequence sequence) {
  return link_of(productions, sequence)->head;
}

Sequence sequence_tail(const Productions *productions, Sequence sequence) {
  return link_of(productions, sequence)->tail;
}

Sequence sequence_splice(Productions *productions, Sequence front, Sequence cut, Sequence back) {
  if (cut == back)
    return front;
  Step room[32];
  VECTOR(Step) steps = {room, 0, COUNT_OF(room)};
  for (; front != cut; front = sequence_tail(productions, front))
    VECTOR_PUSH(productions->arena, steps, sequence_head(productions, front));
  while (steps.count)
    back = sequence_prepend(productions, VECTOR_POP(steps), back);
  return back;
}

Sequence sequence_join(Productions *productions, Sequence front, Sequence back) {
  return sequence_splice(productions, front, EMPTY_SEQUENCE, back);
}

uint32_t sequence_callee(const Productions *productions, Sequence sequence) {
  if (sequence == EMPTY_SEQUENCE)
    return NO_ID;
  const Step head = sequence_head(productions, sequence);
  return head.kind == STEP_CALL ? head.id : NO_ID;
}

Sequence sequence_last_symbol(const Productions *productions, Sequence sequence) {
  Sequence last = EMPTY_SEQUENCE;
  SEQUENCE_EACH (rest, productions, sequence)
    if (step_is_symbol(sequence_head(productions, rest)))
      last = rest;
  return last;
}

IdVector productions_reachable(Arena *arena, const Productions *productions) {
  bool *is_met = ARENA_ARRAY(arena, bool, productions->nonterminals.count);
  IdVector met = {0};
  for (uint32_t i = 0; i < productions->roots.count; i++)
    VECTOR_PUSH(arena, met, productions->roots.items[i]);
  for (uint32_t at = 0; at < met.count; at++) {
    const IdVector alternatives = alternatives_of(productions, met.items[at]);
    for (uint32_t i = 0; i < alternatives.count; i++)
      SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
        const uint32_t callee = sequence_callee(productions, rest);
        if (callee == NO_ID || is_met[callee])
          continue;
        is_met[callee] = true;
        VECTOR_PUSH(arena, met, callee);
      }
  }
  return met;
}
