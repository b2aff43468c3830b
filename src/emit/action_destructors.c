/* gramc_destroy, which runs the %destructor that a slot's tag names. */
#include "emit/action_code.h"
#include "emit/c_writer.h"

void write_destructors(const ActionWriter *writer) {
  const Values *values = writer->values;
  text_add(writer->text, "\n/* Runs the %destructor that the tag names. */\n"
                         "static void gramc_destroy(gramc_parser *gramc_self, gramc_slot *gramc_made) {\n"
                         "  (void)gramc_self;\n"
                         "  switch (gramc_made->tag) {\n");
  for (uint32_t i = 0; i < values->destroyed.count; i++) {
    const SymbolId id = values->destroyed.items[i];
    const Symbol *symbol = &writer->grammar->symbols[id];
    c_write_case(writer->text, values->tags[id], symbol->type ? symbol->type : symbol->name);
    write_action_code(&(ActionScope){writer, id, NO_ID, false}, symbol->destructor);
    text_add(writer->text, "    break;\n");
  }
  text_add(writer->text, "  default:\n    break;\n  }\n}\n");
}
