#include "emit/yacc/packed_steps.h"

#include "emit/c_writer.h"
#include "machine/thresholds.h"

/* The last column is for a token that the grammar does not have. */
PackedSteps packed_steps_new(Arena *arena, const Tables *tables) {
  const Steps *steps = tables->steps;
  return (PackedSteps){tables, packing_of(arena, &steps->actions, tables->grammar->token_count + 1),
                       packing_of(arena, &steps->gotos, steps->states.count)};
}

static void write_array(Text *text, const char *stem, const char *name, const IdVector *values) {
  c_write_array(text, c_plain_unsigned_type(ids_largest(values)),
                arena_format(text->arena, "yy_own_%s_%s", stem, name), values->items, values->count);
}

static void write_packing(Text *text, const char *remark, const char *stem, const Packing *packing) {
  c_write_remark(text, remark);
  write_array(text, stem, "rows", &packing->rows);
  write_array(text, stem, "cells", &packing->cells);
}

void packed_steps_write(Text *text, const PackedSteps *packed) {
  text_format(text, "typedef %s gramc_frame;\n", c_plain_unsigned_type(packed->tables->steps->states.count));
  write_packing(text,
                "The step for each state and token. A row is its first cell and its default; a cell, its "
                "column and step.",
                "step", &packed->actions);
  write_packing(text, "Likewise, the state behind each nonterminal and state.", "goto", &packed->gotos);
}

void packed_steps_write_state(Text *text, const PackedSteps *packed, uint32_t state) {
  const Steps *steps = packed->tables->steps;
  const uint32_t otherwise = steps->actions.rows.items[state].otherwise;
  Arena scratch = {0};
  SparseEntries entries = {0};
  sparse_read_row(&scratch, &steps->actions, state, &entries);
  text_format(text, "    YY_HOLD_TOKEN(%u);\n", state);
  if (entries.count > thresholds.coded_tokens)
    text_format(text, "    YY_TRY_CELLS(%u);\n", packed->actions.rows.items[2 * (size_t)state]);
  for (uint32_t i = 0; entries.count <= thresholds.coded_tokens && i < entries.count; i++)
    text_format(text, "    YY_TRY(%u, %u);\n", entries.items[i].column, entries.items[i].value);
  if (otherwise == steps->error_step)
    text_add(text, "    goto yyerrlab;\n");
  else
    text_format(text, "    goto yy_own_rule_%u;\n", otherwise);
  arena_free(&scratch);
}
