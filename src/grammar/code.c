#include "grammar/code.h"

static const Reference *first_mention(const Code *code, ReferenceKind kind) {
  for (uint32_t i = 0; code && i < code->references.count; i++)
    if (code->references.items[i].kind == kind)
      return &code->references.items[i];
  return NULL;
}

bool code_mentions(const Code *code, ReferenceKind kind) {
  return first_mention(code, kind) != NULL;
}

ResultUse code_result_use(const Code *code) {
  const Reference *first = first_mention(code, REFERENCE_RESULT);
  return !first ? RESULT_IGNORED : first->replaces ? RESULT_REPLACED : RESULT_READ;
}
