#include "grammar/yacc.h"

#include <string.h>

const YaccDefine *yacc_find_define(const YaccSettings *settings, const char *name) {
  for (uint32_t i = 0; i < settings->defines.count; i++)
    if (strcmp(settings->defines.items[i].name, name) == 0)
      return &settings->defines.items[i];
  return NULL;
}
