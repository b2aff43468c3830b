/* Parses a sentential form with the automaton, nonterminals and all. */
#ifndef MACHINE_SENTENTIAL_H
#define MACHINE_SENTENTIAL_H

#include "machine/choices.h"

/* Whether `head` derives the symbols before the dot of `front`, then those behind the dot of the item `rest`,
   with no reduction between the two parts, and no restriction but that of `rest` at the end. The state in
   which `front` starts must predict `head`. False too where the search gives up. */
bool form_reduces_to(const Automaton *automaton, Reader front, uint32_t rest, uint32_t head);

#endif
