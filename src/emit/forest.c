#include "emit/forest.h"

#include "base/embedded.h"
#include "emit/descriptor.h"

#include <string.h>

void forest_write_api(Text *text) {
  const char *api = strstr(embedded_file("runtime/forest_api.h"), "\n/* ---- ");
  text_add_bytes(text, api, (size_t)(strstr(api, "\n#endif") - api));
}

void forest_write_tables(Text *text, const Tables *as_written) {
  static const char *const own[] = {"state", "row", "choice", "cell", "mark", "marker", "start"};
  static const char *const shared[] = {"terminal", "name", "rule_head"};
  const gramc_machine *machine = &as_written->machine;
  text_add(text, "\n/* ---- The grammar as written, from which forests are made ---- */\n");
  descriptor_write_automaton(text, as_written, "gramc_forest");
  text_add(text, "\nstatic const gramc_machine gramc_forest_tables = {\n");
  for (size_t i = 0; i < COUNT_OF(own); i++)
    text_format(text, "  .%ss = gramc_forest_%s_table,\n", own[i], own[i]);
  for (size_t i = 0; i < COUNT_OF(shared); i++)
    text_format(text, "  .%ss = gramc_%s_table,\n", shared[i], shared[i]);
  text_format(text,
              "  .lexicon = &gramc_lexicon_tables,\n  .token_count = %u,\n  .symbol_count = %u,\n"
              "  .start_count = %u,\n  .callee_count = %u,\n};\n\n"
              "gramc_status gramc_forest_new(gramc_parser *parser, gramc_forest **forest) {\n"
              "  return gramc_forest_create(&gramc_forest_tables, parser, forest);\n}\n",
              machine->token_count, machine->symbol_count, machine->start_count, machine->callee_count);
}
