#include "emit/values.h"

#include "emit/c_types.h"
#include "emit/union_members.h"
#include "runtime/machine/values.h"

#include <string.h>

static uint32_t add_type(Values *values, const char *type) {
  return type ? key_table_add(&values->types, type, strlen(type) + 1, NULL) : NO_ID;
}

static void add_types_in(Values *values, const Code *code) {
  for (uint32_t i = 0; i < code->references.count; i++)
    add_type(values, code->references.items[i].type);
}

static uint32_t tag_of(Values *values, KeyTable *destructors, SymbolId id) {
  const Symbol *symbol = &values->grammar->symbols[id];
  const uintptr_t key[] = {(uintptr_t)symbol->destructor, add_type(values, symbol->type),
                           symbol->has_text_value};
  const uint32_t text = symbol->has_text_value ? GRAMC_TAG_TEXT : GRAMC_TAG_PLAIN;
  if (!symbol->destructor)
    return text;
  const uint32_t index = key_table_add(destructors, key, sizeof key, NULL);
  if (index == values->destroyed.count)
    VECTOR_PUSH(values->arena, values->destroyed, id);
  return GRAMC_TAG_DESTRUCTOR * (index + 1) + text;
}

Values values_new(Arena *arena, const Grammar *grammar) {
  Values values = {arena,
                   grammar,
                   {.arena = arena},
                   {.arena = arena},
                   {0},
                   ARENA_ARRAY(arena, uint32_t, grammar->symbol_count)};
  KeyTable destructors = {.arena = arena};
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    values.tags[symbol] = tag_of(&values, &destructors, symbol);
  const CodeVector codes = grammar_codes(arena, grammar);
  for (uint32_t i = 0; i < codes.count; i++) {
    add_types_in(&values, codes.items[i]);
    c_collect_array_types(&values.arrays, codes.items[i]->text);
  }
  return values;
}

void values_write_union(const Values *values, CodeFile *file) {
  const Code *members = values->grammar->code.value_union;
  text_add(&file->ours, "/* The value of any symbol. */\ntypedef union gramc_value {\n  gramc_text text;\n");
  if (members) {
    text_add(&file->ours, "  union {");
    code_file_copy(file, members);
    text_add(&file->ours, "  } own;\n");
  }
  for (uint32_t i = 0; !members && i < values->types.keys.count; i++) {
    text_add(&file->ours, "  ");
    code_file_declare(file, c_unqualified(values->arena, values->types.keys.items[i].bytes),
                      arena_format(values->arena, "type_%u", i + 1));
    text_add(&file->ours, ";\n");
  }
  text_add(&file->ours, "} gramc_value;\n");
}

void values_write_access(const Values *values, CodeFile *file, const char *slot, SymbolId symbol,
                         const char *type) {
  if (!type && symbol != NO_ID)
    type = values->grammar->symbols[symbol].type;
  text_format(&file->ours, "%svalue.", slot);
  if (!type) {
    text_add(&file->ours, "text");
  } else if (values->grammar->code.value_union) {
    text_add(&file->ours, "own.");
    code_file_verbatim(file, type, strlen(type));
  } else {
    text_format(&file->ours, "type_%u", key_table_find(&values->types, type, strlen(type) + 1) + 1);
  }
}

const char *values_c_type(const Values *values, SymbolId symbol) {
  const Code *members = values->grammar->code.value_union;
  const char *type = values->grammar->symbols[symbol].type;
  if (members)
    type = union_member_type(values->arena, members->text, type);
  return type && c_type_can_be_passed(type, &values->arrays) ? c_unqualified(values->arena, type) : NULL;
}
