#ifndef TESTS_UNIT_PRINTED_H
#define TESTS_UNIT_PRINTED_H

#include "base/diagnostics.h"

/* What diagnostics_print writes. */
const char *printed(Diagnostics *diagnostics);

#endif
