/* Moore's minimization, for an automaton with a stack. */
#ifndef DFA_MERGING_H
#define DFA_MERGING_H

#include "dfa/whole.h"

/* NULL where the result has too many edges to be code, or takes too long to find. */
const WholeAutomaton *states_merge(Arena *arena, const WholeAutomaton *automaton);

#endif
