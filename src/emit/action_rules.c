/* A function for each marker that has code, and gramc_reduce_slots, which calls them by number. */
#include "emit/action_code.h"
#include "emit/actions.h"
#include "emit/c_writer.h"
#include "emit/ownership.h"

#include <string.h>

/* What one function is written from. */
typedef struct {
  const Marker *marker;
  const Code *action; /* or NULL */
  ResultUse result_use;
  bool needs_result;
  bool passes_value; /* the result starts as the first operand */
  bool *is_named;    /* for each operand: by the action, as $1 or by reading $$; or a list takes it */
} Reduction;

static Reduction reduction_of(const ActionWriter *writer, const Marker *marker) {
  const Rule *rule = marker->kind == MARKER_REDUCE ? &writer->grammar->rules[marker->rule] : NULL;
  const Code *action = rule ? rule->action : NULL;
  Reduction reduction = {marker, action, code_result_use(action),
                         .is_named = ARENA_ARRAY(writer->values->arena, bool, marker->operand_count + 1)};
  reduction.needs_result = marker->has_slot || reduction.result_use != RESULT_IGNORED;
  reduction.passes_value = reduction.needs_result && rule && rule_passes_value(writer->grammar, rule) &&
                           writer->tables->markers->slots.has_slot[rule->body[0].symbol];
  reduction.is_named[0] = reduction.passes_value && reduction.result_use == RESULT_READ;
  if (marker_gathers(writer->tables->markers, marker)) {
    reduction.passes_value = marker->kind == MARKER_NEXT_ITEM;
    reduction.is_named[marker->operand_count - 1] = list_has_items(writer->grammar, marker->result);
  }
  for (uint32_t i = 0; marker_joins(writer->tables->markers, marker) && i < marker->operand_count; i++)
    reduction.is_named[i] =
        writer->grammar->symbols[marker->result].list && value_is_joined(writer->grammar, rule, i);
  for (uint32_t i = 0; action && i < action->references.count; i++) {
    const Reference *reference = &action->references.items[i];
    if (reference->kind == REFERENCE_VALUE && reference->rule == marker->rule)
      reduction.is_named[reference->position] = true;
  }
  return reduction;
}

const char *actions_function(Arena *arena, const Markers *markers, uint32_t marker) {
  static const char *const kinds[] = {[MARKER_REDUCE] = "rule",
                                      [MARKER_ABSENT] = "absent",
                                      [MARKER_FIRST_ITEM] = "first_item",
                                      [MARKER_NEXT_ITEM] = "next_item",
                                      [MARKER_NO_SEPARATOR] = "no_separator",
                                      [MARKER_END] = "end"};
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

static bool may_own(const ActionWriter *writer, const Reduction *reduction, uint32_t position) {
  return writer->tables->markers->slots.may_own[reduction->marker->operands[position].symbol];
}

/* Whether $$ starts as a value that is still the parser's while the action runs. */
static bool borrows_first(const ActionWriter *writer, const Reduction *reduction) {
  return reduction->passes_value && !reduction->is_named[0] && may_own(writer, reduction, 0);
}

/* Marks the values that the action takes, in the slots that anything looks at again. */
static void write_releases(const ActionWriter *writer, const Ownership *ownership,
                           const Reduction *reduction) {
  const RuleId rule = reduction->marker->rule;
  for (uint32_t i = 0; reduction->action && i < reduction->action->references.count; i++) {
    const Reference *reference = &reduction->action->references.items[i];
    const Place value = reference_place(reference);
    const bool is_passed =
        !value.position && reduction->passes_value && reduction->result_use == RESULT_IGNORED;
    if (reference->kind == REFERENCE_VALUE && (value.rule != rule || is_passed) &&
        ownership_is_taken(ownership, rule, value))
      text_format(writer->text, "  gramc_release_value(&gramc_operands[%d]);\n",
                  operand_index(writer, rule, value));
  }
}

/* Discards the operands that the action does not name, and that do not become the result. */
static void write_discards(const ActionWriter *writer, const Reduction *reduction) {
  for (uint32_t i = 0, slot = 0; i < reduction->marker->operand_count; i++) {
    if (may_own(writer, reduction, i) && !reduction->is_named[i] && (i || !reduction->passes_value))
      text_format(writer->text, "  gramc_discard(&gramc_self->machine.values, &gramc_operands[%u]);\n", slot);
    slot += writer->tables->markers->slots.has_slot[reduction->marker->operands[i].symbol];
  }
}

/* A helper has no value but the one that it passes on, or that its action sets. */
static const char *result_tag(const ActionWriter *writer, const Reduction *reduction) {
  Arena *arena = writer->values->arena;
  const uint32_t tag = writer->values->tags[reduction->marker->result];
  if (reduction->result_use != RESULT_IGNORED)
    return spell_tag(arena, tag);
  if (symbol_is_helper(writer->grammar, reduction->marker->result))
    return reduction->passes_value ? "gramc_operands[0].tag"
                                   : spell_tag(arena, (tag & GRAMC_TAG_TEXT) | GRAMC_TAG_VACANT);
  return reduction->passes_value && tag >= GRAMC_TAG_DESTRUCTOR
             ? arena_format(arena, "gramc_handed_tag(gramc_operands, %u)", tag)
             : spell_tag(arena, tag);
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
  text_format(writer->text, "  gramc_made.tag = %s;\n", result_tag(writer, reduction));
}

/* The array of a list that the action names goes when the action has ended. */
static void write_list_discards(const ActionWriter *writer, const Reduction *reduction) {
  for (uint32_t i = 0, slot = 0; i < reduction->marker->operand_count; i++) {
    const SymbolId operand = reduction->marker->operands[i].symbol;
    if (reduction->is_named[i] && writer->grammar->symbols[operand].list)
      text_format(writer->text,
                  "  gramc_release_value(&gramc_operands[%u]);\n"
                  "  gramc_discard(&gramc_self->machine.values, &gramc_operands[%u]);\n",
                  slot, slot);
    slot += writer->tables->markers->slots.has_slot[operand];
  }
}

static void write_call(const ActionWriter *writer, const Reduction *reduction, const char *name) {
  const char *made = reduction->needs_result ? "&gramc_made" : "NULL";
  text_format(writer->text, "  %s(gramc_self, gramc_operands, %s);\n", name, made);
  write_list_discards(writer, reduction);
  if (action_may_fail(reduction->action))
    text_format(writer->text,
                "  if (gramc_self->memory.failure)\n"
                "    return gramc_fail_action(&gramc_self->machine.values, %s, %s);\n",
                made, borrows_first(writer, reduction) ? "gramc_operands" : "NULL");
}

/* The arguments of gramc_list_append or gramc_list_prepend. */
static void write_item(const ActionWriter *writer, SymbolId item, uint32_t slot) {
  const char *access = arena_format(writer->values->arena, "gramc_operands[%u].", slot);
  text_format(writer->text, "&gramc_self->machine.values, &gramc_made, &gramc_operands[%u],\n      &", slot);
  values_write_access(writer->values, writer->file, access, item, NULL);
  text_add(writer->text, ", sizeof ");
  values_write_access(writer->values, writer->file, access, item, NULL);
}

static void write_append(const ActionWriter *writer, const Marker *marker) {
  if (!list_has_items(writer->grammar, marker->result)) {
    text_add(writer->text, "  gramc_made.value.list.count++;\n");
    return;
  }
  text_add(writer->text, "  if (!gramc_list_append(");
  write_item(writer, marker->operands[marker->operand_count - 1].symbol, marker->slots - 1);
  text_add(writer->text, "))\n    return false;\n");
}

/* The list of a count is that of its rest, if it has one, behind its own items. */
static void write_counted_list(const ActionWriter *writer, const Marker *marker) {
  const bool has_items = list_has_items(writer->grammar, marker->result);
  for (uint32_t i = marker->operand_count, slot = marker->slots; i--;) {
    const Occurrence operand = marker->operands[i];
    slot -= writer->tables->markers->slots.has_slot[operand.symbol];
    if (operand.role == ROLE_REST) {
      text_format(
          writer->text,
          "  gramc_made.value = gramc_operands[%u].value;\n  gramc_made.tag = gramc_operands[%u].tag;\n",
          slot, slot);
    } else if (operand.role == ROLE_ITEM && has_items) {
      text_add(writer->text, "  gramc_list_prepend(");
      write_item(writer, operand.symbol, slot);
      text_add(writer->text, ");\n");
    } else if (operand.role == ROLE_ITEM) {
      text_add(writer->text, "  gramc_made.value.list.count++;\n");
    }
  }
  text_add(writer->text, has_items ? "  if (gramc_self->memory.failure)\n    return false;\n" : "");
}

static void write_join(const ActionWriter *writer, const Marker *marker) {
  if (writer->grammar->symbols[marker->result].list)
    write_counted_list(writer, marker);
  else
    text_format(writer->text, "  gramc_join_texts(&gramc_made, gramc_operands, %u);\n", marker->slots);
}

static void write_function(const ActionWriter *writer, const Ownership *ownership, const Marker *marker,
                           const char *name) {
  const Reduction reduction = reduction_of(writer, marker);
  const char *action = arena_format(writer->values->arena, "%s_action", name);
  write_rule_comment(writer, marker);
  if (reduction.action)
    write_action_function(
        &(ActionScope){writer, marker->result, marker->rule, borrows_first(writer, &reduction)},
        reduction.action, action);
  text_format(writer->text,
              "\nstatic inline bool %s(gramc_parser *gramc_self, gramc_slot *gramc_operands) {\n"
              "  (void)gramc_self, (void)gramc_operands;\n",
              name);
  if (writer->values->destroyed.count)
    write_releases(writer, ownership, &reduction);
  if (reduction.needs_result)
    write_result(writer, &reduction);
  write_discards(writer, &reduction);
  if (reduction.action)
    write_call(writer, &reduction, action);
  if (marker_gathers(writer->tables->markers, marker))
    write_append(writer, marker);
  if (marker_joins(writer->tables->markers, marker))
    write_join(writer, marker);
  text_add(writer->text, marker->has_slot ? "  gramc_operands[0] = gramc_made;\n" : "");
  text_add(writer->text, "  return true;\n}\n");
}

void write_rule_actions(const ActionWriter *writer) {
  Arena *arena = writer->values->arena;
  const Markers *markers = writer->tables->markers;
  const Ownership ownership = ownership_new(arena, writer->grammar);
  KeyTable written = {.arena = arena};
  Text cases = {.arena = arena};
  for (uint32_t id = 0; id < markers->all.count; id++) {
    if (!markers->all.items[id].has_code)
      continue;
    const char *name = actions_function(arena, markers, id);
    bool is_new = false;
    key_table_add(&written, name, strlen(name), &is_new);
    if (is_new)
      write_function(writer, &ownership, &markers->all.items[id], name);
    text_format(&cases, "  case %u: return %s(gramc_self, gramc_operands);\n", id, name);
  }
  text_format(writer->text,
              "\nstatic bool gramc_reduce_slots(gramc_parser *gramc_self, uint32_t gramc_which,\n"
              "    gramc_slot *gramc_operands) {\n"
              "%s  switch (gramc_which) {\n%s  default: return true;\n  }\n}\n",
              cases.length ? "" : "  (void)gramc_self;\n  (void)gramc_operands;\n", text_string(&cases));
}
