/* The sizes and budgets at which gramc builds a parser in another way. None of them can change a result: past
   one, a parser is slower or larger. The tests also link a set in which all are tiny. */
#ifndef MACHINE_THRESHOLDS_H
#define MACHINE_THRESHOLDS_H

#include <stdint.h>

typedef struct {
  uint32_t states_for_item, spare_states; /* past them, EBNF opens no further, or the rules are chopped */
  uint32_t own_copies;                    /* past them, the copies of a count's operand are one nonterminal */
  uint32_t choices_for_unrolling;     /* with more, a second machine takes too long for what it can gain */
  uint64_t splitting_work;            /* past it, merged states stay merged */
  uint32_t copies_for_state;          /* likewise, in a grammar that is not LR(1) */
  uint32_t split_transitions;         /* with more, such a grammar is not split at all */
  uint64_t absorption_work;           /* for all proofs of absorption.h; past it, the choices stay forks */
  uint64_t proof_work;                /* for one derivation in a proof; past it, the choice stays a fork */
  uint64_t fork_work, all_forks_work; /* past either, a fork is left to Earley */
  uint64_t blaming_work;              /* past it, a fork is told of as the nearest conflict */
  uint32_t known_frames;              /* that the search at a fork may assume below it */
  uint32_t probe_branches;            /* see most_branches in gramc_tables */
  uint32_t peeks;                     /* see most_peeks there */
  uint32_t coded_cells;               /* up to this many, states are written out as code */
  uint32_t coded_gotos;               /* likewise, for the states that a nonterminal leads to */
  uint32_t coded_tokens;              /* likewise, for the tokens of one state of yyparse */
  uint32_t scanner_copies;            /* states that scan, times states of the lexer */
  uint32_t program_work;              /* past it, a %characters grammar gets no automaton */
  uint32_t open_fences, edge_work, subset_work; /* see most_fences and so on in gramc_program */
  uint32_t coded_work, coded_edges; /* up to these, all of a recognizer's states are written out as code */
} Thresholds;

/* Only tests change them. */
extern Thresholds thresholds;

#endif
