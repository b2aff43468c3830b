/* Linked in place of machine/thresholds.c, so that small grammars take the ways that large ones do. */
#include "machine/thresholds.h"

Thresholds thresholds = {0};
