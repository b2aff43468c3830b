#include "grammar/yacc.h"

#include <string.h>

const YaccDefine *yacc_find_define(const YaccSettings *settings, const char *name) {
  for (uint32_t i = 0; i < settings->defines.count; i++)
    if (strcmp(settings->defines.items[i].name, name) == 0)
      return &settings->defines.items[i];
  return NULL;
}

unsigned yacc_define_choice(const YaccDefine *define, const char *words, Diagnostics *diagnostics) {
  if (!define)
    return 0;
  const char *value = *define->value ? define->value : "true";
  unsigned position = 0;
  for (const char *word = words; *word; position++) {
    const size_t length = strcspn(word, "|");
    if (length == strlen(value) && memcmp(word, value, length) == 0)
      return position;
    word += length + (word[length] == '|');
  }
  report_error(diagnostics, define->location, "gramc cannot honour '%%define %s %s'; it takes %s",
               define->name, value, words);
  return 0;
}

bool yacc_read_method(const YaccSettings *settings, LrMethod *method, Diagnostics *diagnostics) {
  const size_t earlier_errors = diagnostics_error_count(diagnostics);
  const YaccDefine *defaults = yacc_find_define(settings, "lr.default-reduction");
  method->type = (LrType)yacc_define_choice(yacc_find_define(settings, "lr.type"), "lalr|ielr|canonical-lr",
                                            diagnostics);
  method->defaults =
      !defaults && method->type == LR_CANONICAL
          ? DEFAULTS_ACCEPTING
          : (DefaultReductions)yacc_define_choice(defaults, "most|consistent|accepting", diagnostics);
  method->keeps_unreachable = yacc_define_choice(yacc_find_define(settings, "lr.keep-unreachable-state"),
                                                 "false|true", diagnostics) != 0;
  return diagnostics_error_count(diagnostics) == earlier_errors;
}
