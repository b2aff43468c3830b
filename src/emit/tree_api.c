#include "emit/tree_api.h"

#include "base/c_words.h"
#include "emit/c_writer.h"
#include "emit/constants.h"

#include <string.h>

/* The alternatives with one label, or those of one nonterminal that have none. */
typedef struct {
  const char *name, *test; /* the test is C, and true of their nodes */
  IdVector rules;
} NodeType;

typedef struct {
  Text *text;
  const TreeApi *api;
  KeyTable taken;
  uint32_t type;                    /* 1 + the number of the one in hand */
  uint32_t *symbol_met, *field_met; /* the last type that has met each */
} Writer;

/* A name that C can take as it is comes before one that is made up. */
static const char *const *name_all(Arena *arena, NameVector spellings) {
  const char **names = ARENA_ARRAY(arena, const char *, spellings.count);
  KeyTable taken = {.arena = arena};
  for (uint32_t id = 0; id < spellings.count; id++)
    if (spellings.items[id] && !spellings.items[id][c_word_length(spellings.items[id])])
      names[id] = constant_unique(&taken, spellings.items[id]);
  for (uint32_t id = 0; id < spellings.count; id++)
    if (spellings.items[id] && !names[id])
      names[id] = constant_unique(&taken, spellings.items[id]);
  return names;
}

TreeApi tree_api_new(Arena *arena, const Grammar *grammar, const char *const *symbols) {
  return (TreeApi){grammar, symbols, name_all(arena, grammar->labels), name_all(arena, grammar->fields)};
}

static void write_constants(Text *text, const char *stem, NameVector spellings, const char *const *names) {
  text_format(text, "  GRAMC_NO_%s = 0", stem);
  for (uint32_t id = 0; id < spellings.count; id++) {
    if (!names[id])
      continue;
    text_format(text, ",\n  GRAMC_%s_%s = %u", stem, names[id], id);
    if (strcmp(spellings.items[id], names[id]) != 0) {
      text_add_char(text, ' ');
      c_write_comment(text, spellings.items[id]);
    }
  }
}

void tree_api_write_enums(Text *text, const TreeApi *api) {
  text_add(text, "\n/* Each %as of the grammar, and each [name]. Their values change with the grammar. */\n"
                 "typedef enum gramc_label_id {\n");
  write_constants(text, "LABEL", api->grammar->labels, api->labels);
  text_add(text, "\n} gramc_label_id;\n\ntypedef enum gramc_field_id {\n");
  write_constants(text, "FIELD", api->grammar->fields, api->fields);
  text_add(text, "\n} gramc_field_id;\n");
}

static void write_accessor(Writer *writer, const NodeType *type, FieldId field) {
  Text *text = writer->text;
  if (!writer->taken.keys.count)
    text_add(text, "\n/* Each gives a node's first child with a field; or 0 where it has none, or is of "
                   "another label. */\n");
  const char *name = constant_unique(
      &writer->taken, arena_format(text->arena, "%s_%s", type->name, writer->api->fields[field]));
  text_format(text,
              "GRAMC_ACCESSOR gramc_node gramc_get_%s(const gramc_parser *parser, gramc_node node) {\n"
              "  return %s ? gramc_child_by_field(parser, node, GRAMC_FIELD_%s) : 0;\n}\n",
              name, type->test, writer->api->fields[field]);
}

/* A node also has the fields of what is inlined in it. */
static void write_accessors(Writer *writer, NodeType *type) {
  const Grammar *grammar = writer->api->grammar;
  for (uint32_t at = 0; at < type->rules.count; at++) {
    const Rule *rule = &grammar->rules[type->rules.items[at]];
    for (const Occurrence *child = rule->body; child < rule->body + rule->length; child++) {
      const Symbol *symbol = &grammar->symbols[child->symbol];
      const bool opens = symbol_is_helper(grammar, child->symbol) || symbol->node_use == NODE_INLINED;
      if (child->field >= FIRST_FIELD && writer->field_met[child->field] != writer->type)
        write_accessor(writer, type, child->field);
      for (uint32_t i = 0;
           opens && writer->symbol_met[child->symbol] != writer->type && i < symbol->rules.count; i++)
        VECTOR_PUSH(writer->text->arena, type->rules, symbol->rules.items[i]);
      writer->field_met[child->field] = writer->symbol_met[child->symbol] = writer->type;
    }
  }
}

/* Those of the labels, by id, then those of the symbols. */
static NodeType *find_types(Arena *arena, const TreeApi *api) {
  const Grammar *grammar = api->grammar;
  NodeType *types = ARENA_ARRAY(arena, NodeType, grammar->labels.count + grammar->user_symbol_count);
  for (RuleId id = 0; id < grammar->user_rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    NodeType *type = &types[rule->label ? rule->label : grammar->labels.count + rule->head];
    if (grammar->symbols[rule->head].node_use == NODE_INLINED && !grammar->symbols[rule->head].is_start)
      continue;
    type->name = rule->label ? api->labels[rule->label] : api->symbols[rule->head];
    type->test = arena_format(
        arena,
        rule->label ? "gramc_label_of(parser, node) == GRAMC_LABEL_%s"
                    : "gramc_symbol_of(parser, node) == GRAMC_RULE_%s && !gramc_label_of(parser, node)",
        type->name);
    VECTOR_PUSH(arena, type->rules, id);
  }
  return types;
}

void tree_api_write_accessors(Text *text, const TreeApi *api) {
  const Grammar *grammar = api->grammar;
  Arena *arena = text->arena;
  if (grammar->fields.count == FIRST_FIELD)
    return;
  NodeType *types = find_types(arena, api);
  Writer writer = {text,
                   api,
                   {.arena = arena},
                   1,
                   ARENA_ARRAY(arena, uint32_t, grammar->symbol_count),
                   ARENA_ARRAY(arena, uint32_t, grammar->fields.count)};
  text_add(text, "\n#ifdef __GNUC__\n#define GRAMC_ACCESSOR static inline "
                 "__attribute__((__unused__))\n#else\n#define GRAMC_ACCESSOR static inline\n#endif\n");
  for (; writer.type <= grammar->labels.count + grammar->user_symbol_count; writer.type++)
    write_accessors(&writer, &types[writer.type - 1]);
}
