/* The table of a committed parser with yacc's interface, which needs no runtime. */
#ifndef EMIT_YACC_PACKED_STEPS_H
#define EMIT_YACC_PACKED_STEPS_H

#include "base/text.h"
#include "emit/yacc/packing.h"
#include "machine/tables.h"

typedef struct {
  const Tables *tables;
  Packing actions, gotos;
} PackedSteps;

PackedSteps packed_steps_new(Arena *arena, const Tables *tables);
void packed_steps_write(Text *text, const PackedSteps *packed);
/* The code for a state that needs a token, where a reduction is known to lead to it. */
void packed_steps_write_state(Text *text, const PackedSteps *packed, uint32_t state);

#endif
