#include "emit/fast_path.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/actions.h"
#include "emit/rule_code.h"
#include "emit/state_code.h"
#include "emit/tree_code.h"

#include <string.h>

typedef struct {
  RuleWriter rules; /* first, so that its callbacks can get back here */
  bool *is_fused;   /* by production; see fused_production */
} Writer;

static void write_marker(Text *text, const Markers *markers, uint32_t id) {
  const Marker *marker = &markers->all.items[id];
  if (marker->slots)
    text_format(text, "    slot -= %u;\n", marker->slots);
  text_format(text, "    if (!%s(parser, slot))\n      goto leave;\n",
              actions_function(text->arena, markers, id));
  text_add(text, marker->has_slot ? "    slot++;\n" : "");
}

static bool write_reduction(const RuleWriter *writer, uint32_t number) {
  const Markers *markers = writer->tables->markers;
  const Production *production = &writer->tables->bnf->productions.items[number];
  if (!production->length)
    text_add(writer->text, "    GRAMC_PUSH_EMPTY();\n");
  else if (production->length > 1)
    text_format(writer->text, "    top -= %u;\n", production->length - 1);
  tree_code_write(writer, number);
  if (((const Writer *)writer)->is_fused[number])
    text_format(writer->text, "  built_%u:\n", number);
  if (production->flags)
    text_format(writer->text, "    GRAMC_REDUCE_VALUES(%u);\n", number);
  else if (production->marker != NO_ID && markers->all.items[production->marker].has_code)
    write_marker(writer->text, markers, production->marker);
  return true;
}

static const gramc_production *default_of(const gramc_tables *tables, uint32_t state) {
  return gramc_production_of(tables, tables->actions.rows[state].otherwise);
}

/* In `sum : term ('+' term)*`, a term alone becomes a sum by way of an empty repetition. Returns the
   production that a state's default leads to in that way, or NO_ID. */
static uint32_t fused_production(const Tables *tables, uint32_t state) {
  const gramc_tables *runtime = &tables->runtime;
  const gramc_production *empty = default_of(runtime, state);
  if (!empty || empty->length || empty->rule || empty->flags || runtime->symbol_slots[empty->head] ||
      (empty->marker && runtime->markers[empty->marker - 1].has_code))
    return NO_ID;
  const uint32_t next = gramc_state_after(runtime, state, empty->head);
  const gramc_production *whole = next >= runtime->first_eager ? default_of(runtime, next) : NULL;
  const bool wraps = whole && whole->length == 2 && whole->rule && !whole->shape && !whole->flags &&
                     symbol_leaves_one_node(tables->grammar, runtime->state_symbols[state]);
  return wraps ? (uint32_t)(whole - runtime->productions) : NO_ID;
}

/* Most reductions are in chains from an operand up through the levels of its operators. The states of a chain
   are code even in a large grammar, so that each step is a jump of its own, which is easy to predict. */
static bool is_in_chain(const RuleWriter *writer, uint32_t state) {
  const gramc_production *usual = default_of(&writer->tables->runtime, state);
  const uint32_t fused = fused_production(writer->tables, state);
  if (fused != NO_ID)
    ((const Writer *)writer)->is_fused[fused] = true;
  return fused != NO_ID || (usual && usual->length == 1);
}

static void write_chain_state(const RuleWriter *writer, uint32_t state) {
  const gramc_tables *runtime = &writer->tables->runtime;
  const uint32_t fused = fused_production(writer->tables, state);
  text_format(writer->text, "    GRAMC_UNLESS_DEFAULT(%u);\n", state);
  if (fused != NO_ID)
    text_format(writer->text, "    if (GRAMC_WRAPS_AT_ONCE(%u))\n      goto built_%u;\n",
                runtime->productions[fused].rule, fused);
  text_format(writer->text, "    goto rule_%u;\n", runtime->actions.rows[state].otherwise);
}

static void write_begin(Text *text, const Tables *tables) {
  uint32_t most_slots = 0;
  for (uint32_t symbol = 0; symbol < tables->runtime.symbol_count; symbol++)
    if (tables->runtime.symbol_slots[symbol] > most_slots)
      most_slots = tables->runtime.symbol_slots[symbol];
  text_format(text, "  if (!gramc_fast_path_begin(machine, &path, %u))\n", most_slots);
}

static void write_enter(Text *text, const Tables *tables, bool has_coded_states) {
  if (!has_coded_states) {
    text_add(text, "  if (state < tables->first_eager)\n"
                   "    goto consult;\n"
                   "  step = tables->actions.rows[state].otherwise;\n"
                   "  goto reduce;\n"
                   "consult:\n"
                   "  if (kind != GRAMC_NO_TOKEN)\n"
                   "    goto look_up;\n"
                   "  GRAMC_SET_ANCHOR();\n"
                   "  GRAMC_CALL_SCANNER();\n"
                   "  goto look_up;\n");
    return;
  }
  text_add(text, "  switch (state) {\n");
  for (uint32_t state = 1; state < tables->runtime.first_reduction; state++)
    text_format(text, "  case %u: goto state_%u;\n", state, state);
  text_add(text, "  default: goto leave;\n  }\n");
}

static void write_evaluation(Text *text, const Tables *tables) {
  if (actions_exist(tables))
    text_add(text, "    if (tables->terminals[kind].flags & GRAMC_HAS_VALUE) {\n"
                   "      GRAMC_EVALUATE(kind, action);\n"
                   "      slot += tables->symbol_slots[kind];\n"
                   "    }\n");
}

void fast_path_write(Text *text, const Tables *tables) {
  const bool has_coded_states = states_are_worth_coding(tables);
  const Writer writer = {{text, tables, "", has_coded_states, write_reduction,
                          has_coded_states ? NULL : write_chain_state, is_in_chain},
                         ARENA_ARRAY(text->arena, bool, tables->bnf->productions.count)};
  const char *rest = embedded_file("templates/fast_path.c.in");
  for (const char *hole; (hole = template_next_hole(text, &rest)) != NULL;) {
    if (strcmp(hole, "BEGIN") == 0)
      write_begin(text, tables);
    else if (strcmp(hole, "BUILDS_TREE") == 0)
      tree_code_write_test(text, tables);
    else if (strcmp(hole, "ENTER") == 0)
      write_enter(text, tables, has_coded_states);
    else if (strcmp(hole, "EVALUATE") == 0)
      write_evaluation(text, tables);
    else if (strcmp(hole, "RULES") == 0)
      rule_code_write(&writer.rules);
    else if (strcmp(hole, "FORK") == 0)
      text_add(text, has_coded_states && tables->steps->forks.count ? "at_fork:\n" : "");
    else if (strcmp(hole, "STATES") == 0 && has_coded_states)
      state_code_write(text, tables);
    else if (strcmp(hole, "STATES") != 0 && !has_coded_states)
      text_add(text, strcmp(hole, "REDUCE") == 0 ? "reduce:\n" : "look_up:\n");
  }
}
