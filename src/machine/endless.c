#include "machine/endless.h"

typedef enum { FATE_UNKNOWN, FATE_STOPS, FATE_GROWS, FATE_CYCLES, FATE_EXITS } FateKind;

/* What becomes of a state on top of the stack, before one token. It exits by a reduction that pops it. */
typedef struct {
  FateKind kind;
  uint32_t head, depth; /* of that reduction, and how many more states it pops */
} Fate;

/* A state, with the nonterminal that has just been reduced on top of it. */
typedef struct {
  uint32_t state, head, rounds;
} Frame;

typedef struct {
  Arena scratch;
  const Machine *machine;
  const State *states;
  SymbolId token;
  Fate *fates;
  VECTOR(Frame) frames;
} Walker;

/* While it waits for the fate of those above, a state counts as growing: it does if it is among them. */
static void begin_fate(Walker *walker, uint32_t state) {
  const Bnf *bnf = walker->machine->automaton->bnf;
  const uint32_t step = row_step(&walker->machine->rows[state], walker->token);
  const Production *production = step < bnf->productions.count ? &bnf->productions.items[step] : NULL;
  if (!production) {
    walker->fates[state].kind = FATE_STOPS;
  } else if (production->length) {
    walker->fates[state] = (Fate){FATE_EXITS, production->head, production->length - 1};
  } else {
    walker->fates[state].kind = FATE_GROWS;
    VECTOR_PUSH(&walker->scratch, walker->frames, (Frame){state, production->head, 0});
  }
}

/* Follows the frames until the lowest has a fate, and returns that. Those above it keep theirs. */
static Fate run_frames(Walker *walker) {
  for (;;) {
    Frame *frame = &VECTOR_LAST(walker->frames);
    const State *state = &walker->states[frame->state];
    const uint32_t above = state_after(state, frame->head);
    Fate fate = walker->fates[above];
    if (fate.kind == FATE_UNKNOWN) {
      begin_fate(walker, above);
    } else if (fate.kind == FATE_EXITS && !fate.depth && frame->rounds++ < state->transition_count) {
      frame->head = fate.head;
    } else {
      if (fate.kind == FATE_EXITS && !fate.depth--)
        fate.kind = FATE_CYCLES;
      if (!--walker->frames.count)
        return fate;
      walker->fates[frame->state] = fate;
    }
  }
}

/* Gives each state that a goto leads to its fate, and so each that is on a loop. Returns a nonterminal that
   is reduced to itself for ever, or NO_ID. */
static uint32_t find_fates(Walker *walker) {
  const uint32_t count = walker->machine->automaton->states.count;
  for (uint32_t id = 0; id < count; id++)
    walker->fates[id].kind = FATE_UNKNOWN;
  for (uint32_t id = 0; id < count; id++) {
    const State *state = &walker->states[id];
    for (uint32_t i = state->shift_count;
         walker->machine->numbers[id] != NO_ID && i < state->transition_count; i++) {
      VECTOR_PUSH(&walker->scratch, walker->frames, (Frame){id, state->transitions[i].symbol, 0});
      const Fate fate = run_frames(walker);
      if (fate.kind == FATE_CYCLES)
        return fate.head;
    }
  }
  return NO_ID;
}

/* The last token stands for text that is none, and so for the default. */
static Row row_without(Arena *arena, const Row *old, const IdVector *tokens, SymbolId last) {
  Row row = {.otherwise = VECTOR_LAST(*tokens) == last ? STEP_ERROR : old->otherwise};
  uint32_t passed = 0;
  for (SymbolId token = 0; token < last; token++) {
    const bool is_cut = passed < tokens->count && tokens->items[passed] == token;
    const uint32_t step = is_cut ? STEP_ERROR : row_step(old, token);
    passed += is_cut;
    if (step != row.otherwise)
      VECTOR_PUSH(arena, row.cells, (Cell){token, step});
  }
  return row;
}

static bool may_be_endless(const Automaton *automaton) {
  const Analysis *analysis = automaton->bnf->source->markers->analysis;
  for (SymbolId symbol = 0; symbol < analysis->grammar->symbol_count; symbol++)
    if (analysis->cyclic[symbol])
      return true;
  return automaton_has_empty_loop(automaton);
}

static void report_cycle(const Bnf *bnf, uint32_t head, Diagnostics *diagnostics) {
  const Symbol *symbol = &bnf->grammar->symbols[bnf->symbols.items[head].origin];
  Diagnostic *error = report_error(
      diagnostics, symbol->location,
      "with its conflicts settled as yacc does, the parser can reduce '%s' to itself for ever", symbol->name);
  diagnostic_add_note(error, (Location){0}, "remove the cycle, or do not commit");
}

const Row *rows_that_end(Arena *arena, const Machine *machine, Diagnostics *diagnostics) {
  const Automaton *automaton = machine->automaton;
  if (!may_be_endless(automaton))
    return machine->rows;
  const uint32_t count = automaton->states.count, last = automaton->bnf->grammar->token_count;
  Walker walker = {.machine = machine, .states = automaton->states.items};
  walker.fates = ARENA_ARRAY(&walker.scratch, Fate, count);
  IdVector *endless = ARENA_ARRAY(&walker.scratch, IdVector, count);
  uint32_t cycle = NO_ID;
  for (; walker.token <= last && (cycle = find_fates(&walker)) == NO_ID; walker.token++)
    for (uint32_t id = 0; id < count; id++)
      if (walker.fates[id].kind == FATE_GROWS)
        VECTOR_PUSH(&walker.scratch, endless[id], walker.token);
  Row *rows = arena_copy(arena, machine->rows, count, sizeof *rows);
  for (uint32_t id = 0; id < count; id++)
    if (endless[id].count)
      rows[id] = row_without(arena, &rows[id], &endless[id], last);
  arena_free(&walker.scratch);
  if (cycle != NO_ID)
    report_cycle(automaton->bnf, cycle, diagnostics);
  return cycle == NO_ID ? rows : NULL;
}
