/* What a parser is built with. This profile suits every grammar, and `gramc parse` runs on it. A generated
   parser has its own in this place, with the narrowest types and only the parts that its grammar needs. */
#ifndef GRAMC_PROFILE_H
#define GRAMC_PROFILE_H

#include <stdint.h>

/* The linkage of the functions that are no part of the API. */
#define GRAMC_INTERNAL

#endif
