#include "emit/values.h"

#include "emit/c_types.h"
#include "emit/union_members.h"
#include "machine/slots.h"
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

/* Numbers the lists by the type of their items. Those that are items come first. */
static void number_lists(Values *values) {
  const Grammar *grammar = values->grammar;
  KeyTable known = {.arena = values->arena};
  for (SymbolId id = grammar->symbol_count; id-- > grammar->user_symbol_count;) {
    if (!grammar->symbols[id].list)
      continue;
    const SymbolId item = repeated_item(grammar, grammar->symbols[id].list)->symbol;
    const Symbol *symbol = &grammar->symbols[item];
    const uint32_t key[] = {add_type(values, symbol->type), symbol->has_text_value, values->list_types[item]};
    values->list_types[id] = key_table_add(&known, key, sizeof key, NULL) + 1;
    if (values->list_types[id] > values->lists.count)
      VECTOR_PUSH(values->arena, values->lists, grammar->symbols[id].list);
  }
}

Values values_new(Arena *arena, const Grammar *grammar) {
  Values values = {.arena = arena,
                   .grammar = grammar,
                   .types = {.arena = arena},
                   .arrays = {.arena = arena},
                   .tags = ARENA_ARRAY(arena, uint32_t, grammar->symbol_count),
                   .list_types = ARENA_ARRAY(arena, uint32_t, grammar->symbol_count)};
  KeyTable destructors = {.arena = arena};
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    values.tags[symbol] = tag_of(&values, &destructors, symbol);
  const CodeVector codes = grammar_codes(arena, grammar);
  for (uint32_t i = 0; i < codes.count; i++) {
    add_types_in(&values, codes.items[i]);
    c_collect_array_types(&values.arrays, codes.items[i]->text);
  }
  number_lists(&values);
  return values;
}

static void write_member(const Values *values, CodeFile *file, const char *type) {
  if (values->grammar->code.value_union) {
    text_add(&file->ours, "own.");
    code_file_verbatim(file, type, strlen(type));
  } else {
    text_format(&file->ours, "type_%u", key_table_find(&values->types, type, strlen(type) + 1) + 1);
  }
}

/* C99 cannot name the type of a union's member, so that is left to an extension only where it has no name. */
static void write_items_member(const Values *values, CodeFile *file, SymbolId item) {
  const Code *members = values->grammar->code.value_union;
  const char *type = values->grammar->symbols[item].type;
  const char *plain = type && members ? union_member_type(values->arena, members->text, type) : type;
  if (!type && values->list_types[item]) {
    text_format(&file->ours, "gramc_list_%u *", values->list_types[item]);
  } else if (!type) {
    text_add(&file->ours, "gramc_text *");
  } else if (plain && !strchr(plain, '{')) {
    const char *declared = c_declaration(values->arena, c_unqualified(values->arena, plain), "(*items)");
    code_file_verbatim(file, declared, strlen(declared));
    return;
  } else {
    text_add(&file->ours, "__typeof__(((gramc_plain_value *)0)->");
    write_member(values, file, type);
    text_add(&file->ours, ") *");
  }
  code_file_verbatim(file, "items", strlen("items"));
}

/* The members that actions name keep those names, whatever macros the grammar may have. */
static void write_list_type(const Values *values, CodeFile *file, uint32_t index) {
  static const char count[] = ";\n  size_t count;\n";
  const SymbolId list = values->lists.items[index];
  text_add(&file->ours, "\ntypedef struct {\n  ");
  if (list_has_items(values->grammar, list))
    write_items_member(values, file, repeated_item(values->grammar, list)->symbol);
  else
    text_add(&file->ours, "void *gramc_no_items");
  code_file_verbatim(file, count, strlen(count));
  text_format(&file->ours, "  struct gramc_store *gramc_store;\n} gramc_list_%u;\n", index + 1);
}

static void write_lists(const Values *values, CodeFile *file) {
  text_add(
      &file->ours,
      "\n/* The value of a repetition, and the same for each type of item. */\n"
      "typedef struct {\n  void *items;\n  size_t count;\n  struct gramc_store *store;\n} gramc_list;\n");
  for (uint32_t i = 0; i < values->lists.count; i++)
    write_list_type(values, file, i);
  text_add(
      &file->ours,
      "\ntypedef union gramc_value {\n  gramc_text text;\n  gramc_plain_value plain;\n  gramc_list list;\n");
  for (uint32_t i = 1; i <= values->lists.count; i++)
    text_format(&file->ours, "  gramc_list_%u list_%u;\n", i, i);
  text_add(&file->ours, "} gramc_value;\n");
}

void values_write_union(const Values *values, CodeFile *file) {
  const Code *members = values->grammar->code.value_union;
  const char *name = values->lists.count ? "gramc_plain_value" : "gramc_value";
  text_format(&file->ours, "/* The value of a symbol. */\ntypedef union %s {\n  gramc_text text;\n", name);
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
  text_format(&file->ours, "} %s;\n", name);
  if (values->lists.count)
    write_lists(values, file);
}

void values_write_access(const Values *values, CodeFile *file, const char *slot, SymbolId symbol,
                         const char *type) {
  if (!type && symbol != NO_ID)
    type = values->grammar->symbols[symbol].type;
  text_format(&file->ours, "%svalue.%s", slot, type && values->lists.count ? "plain." : "");
  if (type)
    write_member(values, file, type);
  else if (symbol != NO_ID && values->list_types[symbol])
    text_format(&file->ours, "list_%u", values->list_types[symbol]);
  else
    text_add(&file->ours, "text");
}

const char *values_c_type(const Values *values, SymbolId symbol) {
  const Code *members = values->grammar->code.value_union;
  const char *type = values->grammar->symbols[symbol].type;
  if (members)
    type = union_member_type(values->arena, members->text, type);
  return type && c_type_can_be_passed(type, &values->arrays) ? c_unqualified(values->arena, type) : NULL;
}
