/* What the files that remove cycles share. Only they include this. */
#ifndef MACHINE_CYCLE_PARTS_H
#define MACHINE_CYCLE_PARTS_H

#include "machine/passing.h"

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
  Graph calls;
  Components cycles;
  Classes *classes; /* for each cycle */
  Passing passing;
  const BitSet **kept_tokens; /* for each member of a cycle, those before which its empty variant is open */
  KeyTable requests;
  IdVector variants; /* for each request */
  uint32_t search_count, *visited_in, *path_node;
  bool *is_entered; /* other than by a unit step around its own cycle */
} Remover;

/* Visits the ends of a sequence that start at a step with only nullable ones before it, none of them $end. */
#define EACH_POSSIBLE_START(rest, remover, sequence)                                                         \
  for (Sequence rest = (sequence); (rest) != EMPTY_SEQUENCE;                                                 \
       (rest) = step_is_nullable_anywhere((remover), sequence_head((remover)->productions, (rest)))          \
                    ? sequence_tail((remover)->productions, (rest))                                          \
                    : EMPTY_SEQUENCE)

/* cycle_survey.c: fills in what is known of the nonterminals as they are. */
void cycles_survey(Remover *remover);
bool step_is_nullable(const Remover *remover, Step step);
bool step_is_nullable_anywhere(const Remover *remover, Step step);
/* The end of the sequence that starts at its first step that cannot match nothing. */
Sequence skip_nullable(const Remover *remover, Sequence sequence);
/* Matching the end ranks as a shift, so a first round of x* that did only that would beat taking none. Such a
   repetition is split as a cyclic nonterminal is, and its empty variant has no round. */
bool refuses_empty_round(const Remover *remover, uint32_t nonterminal);
bool is_split(const Remover *remover, uint32_t nonterminal);
/* The nonterminal at the head of `rest`, if all after it can match nothing. */
uint32_t unit_callee(const Remover *remover, Sequence rest);
bool on_same_cycle(const Remover *remover, uint32_t a, uint32_t b);
/* Without a token, as for NO_ID, restrictions do not count. */
bool steps_pass_token(const Remover *remover, Sequence front, Sequence cut, SymbolId token);
bool gets_nearer_to_empty(const Remover *remover, uint32_t nonterminal, Sequence alternative, SymbolId next);
const Classes *classes_of(const Remover *remover, uint32_t member);

/* cycle_variants.c: puts variants in the place of each nonterminal that is split. */
void cycles_replace(Remover *remover);

#endif
