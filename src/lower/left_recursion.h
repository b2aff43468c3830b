/* Left recursion, direct and indirect, turned into loops by the left-corner transform.

   On a cycle of left corners, a goal A starts with a rule that does not start on the cycle, and then climbs.
   A/X is "the rest of an A, once an X has been read":

     A   → β A/B    for each B → β that starts off the cycle
     A/X → γ A/B    for each B → X γ
     A/A → ε */
#ifndef LOWER_LEFT_RECURSION_H
#define LOWER_LEFT_RECURSION_H

#include "lower/precedence.h"

/* Also defines the operands. Left recursion behind a nullable symbol stays, as does a cycle that would grow
   too much; they become fallback cells. */
void left_recursion_remove(Productions *productions, const Operands *operands);

#endif
