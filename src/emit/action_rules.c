/* A function for each marker that has code, and gramc_reduce_slots, which calls them by number. */
#include "emit/action_code.h"
#include "emit/actions.h"
#include "emit/c_writer.h"

#include <string.h>

/* The places whose values some action refers to. */
typedef KeyTable Mentions;

static Mentions find_mentions(Arena *arena, const Grammar *grammar) {
  Mentions mentions = {.arena = arena};
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    const Code *code = grammar->rules[rule].action;
    for (uint32_t i = 0; code && i < code->references.count; i++) {
      const Reference *reference = &code->references.items[i];
      const Place place = {reference->rule, (uint32_t)reference->position};
      if (reference->kind == REFERENCE_VALUE)
        key_table_add(&mentions, &place, sizeof place, NULL);
    }
  }
  return mentions;
}

/* What one function is written from. */
typedef struct {
  const Marker *marker;
  const Mentions *mentions;
  const Code *action; /* or NULL */
  bool needs_result;
  bool passes_value; /* the result starts as the first operand */
} Reduction;

static Reduction reduction_of(const ActionWriter *writer, const Mentions *mentions, uint32_t id) {
  const Markers *markers = writer->tables->markers;
  const Marker *marker = &markers->all.items[id];
  const Rule *rule = marker->kind == MARKER_REDUCE ? &writer->grammar->rules[marker->rule] : NULL;
  Reduction reduction = {marker, mentions, .action = rule ? rule->action : NULL};
  reduction.needs_result = marker->has_slot || code_mentions(reduction.action, REFERENCE_RESULT) ||
                           code_mentions(reduction.action, REFERENCE_RESULT_LOCATION);
  reduction.passes_value = reduction.needs_result && rule && rule_passes_value(writer->grammar, rule) &&
                           markers->slots.has_slot[rule->body[0].symbol];
  return reduction;
}

static bool is_mentioned(const Reduction *reduction, uint32_t position) {
  const Place place = {reduction->marker->rule, position};
  return reduction->marker->kind == MARKER_REDUCE &&
         key_table_find(reduction->mentions, &place, sizeof place) != NO_ID;
}

const char *actions_function(Arena *arena, const Markers *markers, uint32_t marker) {
  static const char *const kinds[] = {[MARKER_REDUCE] = "rule",
                                      [MARKER_ABSENT] = "absent",
                                      [MARKER_FIRST_ITEM] = "first_item",
                                      [MARKER_NEXT_ITEM] = "next_item"};
  const Marker *at = &markers->all.items[marker];
  if (at->kind == MARKER_REDUCE)
    return arena_format(arena, "gramc_rule_%u", at->rule + 1);
  return arena_format(arena, "gramc_%s_%u", kinds[at->kind], at->result);
}

static void write_rule_comment(const ActionWriter *writer, const Marker *marker) {
  const Grammar *grammar = writer->grammar;
  Text rule = {.arena = writer->values->arena};
  text_format(&rule, "%s :", grammar->symbols[marker->result].name);
  for (uint32_t i = 0; i < marker->operand_count && rule.length < C_LINE_WIDTH; i++)
    text_format(&rule, " %s", grammar->symbols[marker->operands[i].symbol].name);
  text_add_char(writer->text, '\n');
  c_write_comment(writer->text, text_string(&rule));
}

/* Discards the operands that nothing else will: no action names them, and they do not become the result. */
static void write_discards(const ActionWriter *writer, const Reduction *reduction) {
  for (uint32_t i = 0, slot = 0; i < reduction->marker->operand_count; i++) {
    const SymbolId symbol = reduction->marker->operands[i].symbol;
    const bool is_taken = (i == 0 && reduction->passes_value) || is_mentioned(reduction, i);
    if (writer->grammar->symbols[symbol].destructor && !is_taken)
      text_format(writer->text, "  gramc_discard(&gramc_self->machine.values, &gramc_operands[%u]);\n", slot);
    slot += writer->tables->markers->slots.has_slot[symbol];
  }
}

/* A group's action that names $1 and leaves $$ alone has taken that value, so $$ does not own its copy. */
static uint32_t result_tag(const ActionWriter *writer, const Reduction *reduction) {
  const Marker *marker = reduction->marker;
  const uint32_t tag = writer->values->tags[marker->result];
  const bool is_taken = reduction->action && symbol_is_helper(writer->grammar, marker->result) &&
                        is_mentioned(reduction, 0) && !code_mentions(reduction->action, REFERENCE_RESULT);
  return marker->kind != MARKER_REDUCE || is_taken ? tag & GRAMC_TAG_TEXT : tag;
}

static void write_result(const ActionWriter *writer, const Reduction *reduction) {
  text_add(writer->text, "  gramc_slot gramc_made;\n");
  text_add(writer->text, reduction->passes_value
                             ? "  gramc_made.value = gramc_operands[0].value;\n"
                             : "  memset(&gramc_made.value, 0, sizeof gramc_made.value);\n");
  if (writer->tables->markers->slots.has_locations)
    text_format(writer->text,
                "  gramc_made.location = gramc_span_of(&gramc_self->machine.values, gramc_operands, %u);\n",
                reduction->marker->slots);
  const uint32_t tag = result_tag(writer, reduction);
  /* An option that is absent, or a value that is already taken, stays one that is not to be destroyed. */
  if (reduction->passes_value && !reduction->action && tag >= GRAMC_TAG_DESTRUCTOR &&
      symbol_is_helper(writer->grammar, reduction->marker->operands[0].symbol))
    text_format(writer->text,
                "  gramc_made.tag = gramc_operands[0].tag < GRAMC_TAG_DESTRUCTOR ? %uU : %uU;\n",
                tag & GRAMC_TAG_TEXT, tag);
  else
    text_format(writer->text, "  gramc_made.tag = %s;\n", spell_tag(writer->values->arena, tag));
}

static void write_function(const ActionWriter *writer, const Reduction *reduction, const char *name) {
  const Marker *marker = reduction->marker;
  const bool has_slot = reduction->marker->has_slot;
  write_rule_comment(writer, marker);
  text_format(writer->text,
              "\nstatic inline bool %s(gramc_parser *gramc_self, gramc_slot *gramc_operands) {\n", name);
  text_add(writer->text,
           has_slot ? "  (void)gramc_self;\n" : "  (void)gramc_self;\n  (void)gramc_operands;\n");
  if (reduction->needs_result)
    write_result(writer, reduction);
  write_discards(writer, reduction);
  if (reduction->action)
    write_action_code(&(ActionScope){writer, "gramc_made.", marker->result, marker->rule}, reduction->action,
                      2);
  if (reduction->needs_result)
    text_add(writer->text, has_slot ? "  gramc_operands[0] = gramc_made;\n" : "  (void)gramc_made;\n");
  text_add(writer->text, "  return true;\n}\n");
}

void write_rule_actions(const ActionWriter *writer) {
  Arena *arena = writer->values->arena;
  const Markers *markers = writer->tables->markers;
  const Mentions mentions = find_mentions(arena, writer->grammar);
  KeyTable written = {.arena = arena};
  Text cases = {.arena = arena};
  for (uint32_t id = 0; id < markers->all.count; id++) {
    if (!markers->all.items[id].has_code)
      continue;
    const Reduction reduction = reduction_of(writer, &mentions, id);
    const char *name = actions_function(arena, markers, id);
    bool is_new = false;
    key_table_add(&written, name, strlen(name), &is_new);
    if (is_new)
      write_function(writer, &reduction, name);
    text_format(&cases, "  case %u: return %s(gramc_self, gramc_operands);\n", id, name);
  }
  text_format(writer->text,
              "\nstatic bool gramc_reduce_slots(gramc_parser *gramc_self, uint32_t gramc_which,\n"
              "    gramc_slot *gramc_operands) {\n"
              "%s  switch (gramc_which) {\n%s  default: return true;\n  }\n}\n",
              cases.length ? "" : "  (void)gramc_self;\n  (void)gramc_operands;\n", text_string(&cases));
}
