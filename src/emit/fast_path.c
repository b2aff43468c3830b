#include "emit/fast_path.h"

#include "base/embedded.h"
#include "base/template.h"
#include "emit/actions.h"
#include "emit/rule_code.h"
#include "emit/state_code.h"
#include "emit/tree_code.h"

#include <string.h>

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
  if (production->flags)
    text_format(writer->text, "    GRAMC_REDUCE_VALUES(%u);\n", number);
  else if (production->marker != NO_ID && markers->all.items[production->marker].has_code)
    write_marker(writer->text, markers, production->marker);
  return true;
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
  const RuleWriter writer = {text, tables, "", states_are_worth_coding(tables), write_reduction, NULL};
  const char *rest = embedded_file("templates/fast_path.c.in");
  for (const char *hole; (hole = template_next_hole(text, &rest)) != NULL;) {
    if (strcmp(hole, "BEGIN") == 0)
      write_begin(text, tables);
    else if (strcmp(hole, "BUILDS_TREE") == 0)
      tree_code_write_test(text, tables);
    else if (strcmp(hole, "ENTER") == 0)
      write_enter(text, tables, writer.has_coded_states);
    else if (strcmp(hole, "EVALUATE") == 0)
      write_evaluation(text, tables);
    else if (strcmp(hole, "RULES") == 0)
      rule_code_write(&writer);
    else if (strcmp(hole, "FORK") == 0)
      text_add(text, writer.has_coded_states && tables->steps->forks.count ? "at_fork:\n" : "");
    else if (strcmp(hole, "STATES") == 0 && writer.has_coded_states)
      state_code_write(text, tables);
    else if (strcmp(hole, "STATES") != 0 && !writer.has_coded_states)
      text_add(text, strcmp(hole, "REDUCE") == 0 ? "reduce:\n" : "look_up:\n");
  }
}
