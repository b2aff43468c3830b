/* The grammar with its EBNF as loops, and without cycles. Every engine starts from this.

   An alternative is a sequence of steps. Besides tokens and nonterminals, a step can be a *marker*, which
   matches nothing and says "reduce here". A parse puts out its tokens and markers in order, as a yacc parser
   would, so any form that keeps that stream looks the same to the user. */
#ifndef MACHINE_PRODUCTIONS_H
#define MACHINE_PRODUCTIONS_H

#include "base/bit_set.h"
#include "base/graph.h"
#include "machine/markers.h"

typedef enum {
  STEP_TOKEN,
  STEP_MARK,
  STEP_GUARD, /* matches nothing, and only where the next token is not in its set */
  STEP_CALL,
} StepKind;

typedef struct {
  StepKind kind;
  uint32_t id;
  FieldId field; /* of what a token or a call matches */
} Step;

/* A list of steps. Each is stored once, so `==` compares them, and alternatives share their ends. */
typedef uint32_t Sequence;
enum { EMPTY_SEQUENCE = 0 };

typedef struct {
  SymbolId origin;      /* the symbol as written that it stands for, or for a part of; NO_ID for a root */
  bool is_continuation; /* it is the rest of that symbol, after a beginning that has been read */
  bool is_variant;      /* it matches part of what another does, to break a cycle */
  IdVector alternatives;
} Nonterminal;

typedef struct {
  Arena *arena;
  SetPool *sets;
  const Grammar *grammar;
  Markers *markers;
  const BitSet *all_tokens;
  KeyTable sequences;
  VECTOR(const BitSet *) guards;
  VECTOR(Nonterminal) nonterminals; /* cycles_remove abandons some: only those that a root reaches count */
  IdVector roots;                   /* `start $end`, for each start symbol */
} Productions;

Productions *productions_new(Arena *arena, SetPool *sets, const Grammar *grammar, Markers *markers);

uint32_t nonterminal_add(Productions *productions, SymbolId origin, bool is_continuation);
void nonterminal_extend(Productions *productions, uint32_t nonterminal, Sequence alternative);
void productions_add_roots(Productions *productions);

static inline IdVector alternatives_of(const Productions *productions, uint32_t nonterminal) {
  return productions->nonterminals.items[nonterminal].alternatives;
}

/* Whether it leaves one more value on the stack. A continuation only changes that of its beginning. */
static inline bool nonterminal_has_slot(const Productions *productions, uint32_t id) {
  const Nonterminal *nonterminal = &productions->nonterminals.items[id];
  return nonterminal->origin != NO_ID && !nonterminal->is_continuation &&
         productions->markers->slots.has_slot[nonterminal->origin];
}

static inline Step step_call(uint32_t nonterminal) {
  return (Step){STEP_CALL, nonterminal, FIELD_NONE};
}

/* The first nonterminals of the productions are those of the grammar, in order. */
static inline uint32_t nonterminal_of(const Grammar *grammar, SymbolId symbol) {
  return symbol - grammar->token_count;
}

static inline Step step_symbol(const Grammar *grammar, SymbolId symbol) {
  return symbol_is_token(grammar, symbol) ? (Step){STEP_TOKEN, symbol, FIELD_NONE}
                                          : step_call(nonterminal_of(grammar, symbol));
}

static inline Step step_with_field(Step step, FieldId field) {
  step.field = field;
  return step;
}

static inline Step step_mark(uint32_t marker) {
  return (Step){STEP_MARK, marker, FIELD_NONE};
}

static inline bool step_is_symbol(Step step) {
  return step.kind == STEP_TOKEN || step.kind == STEP_CALL;
}

static inline bool step_is_end(Step step) {
  return step.kind == STEP_TOKEN && step.id == TOKEN_END;
}

Sequence sequence_prepend(Productions *productions, Step head, Sequence tail);
Sequence sequence_of(Productions *productions, Step step);
/* `tail`, allowed only before tokens outside `forbidden`. */
Sequence sequence_guarded(Productions *productions, const BitSet *forbidden, Sequence tail);
/* The steps of `front` that come before its own end `cut`, then those of `back`. */
Sequence sequence_splice(Productions *productions, Sequence front, Sequence cut, Sequence back);
Sequence sequence_join(Productions *productions, Sequence front, Sequence back);

/* Neither takes the empty sequence. */
Step sequence_head(const Productions *productions, Sequence sequence);
Sequence sequence_tail(const Productions *productions, Sequence sequence);
/* The nonterminal that is its very first step, or NO_ID. */
uint32_t sequence_callee(const Productions *productions, Sequence sequence);
/* Its end that starts with its last token or nonterminal; empty where it has none. */
Sequence sequence_last_symbol(const Productions *productions, Sequence sequence);

/* Visits each end of a sequence that is not empty, the longest first. */
#define SEQUENCE_EACH(rest, productions, sequence)                                                           \
  for (Sequence rest = (sequence); (rest) != EMPTY_SEQUENCE; (rest) = sequence_tail((productions), (rest)))

/* The nonterminals that the roots reach, in the order met. */
IdVector productions_reachable(Arena *arena, const Productions *productions);

#endif
