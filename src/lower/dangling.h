/* The dangling else, where a precedence gives it to the nearest if.

   Take A → α B and A → α B t β, where t can follow A only by way of that second rule. Whenever an outer A
   could take the t, the inner one can take it instead. So where the shift wins, the first rule never has to
   end before t. */
#ifndef LOWER_DANGLING_H
#define LOWER_DANGLING_H

#include "lower/productions.h"

/* Gives each such first rule the restriction that its precedence amounts to. */
void dangling_restrict(Productions *productions);

#endif
