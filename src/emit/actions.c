#include "emit/actions.h"

#include "emit/c_writer.h"

#include <string.h>

typedef struct {
  CodeFile *file;
  Text *text;
  const Tables *tables;
  const Grammar *grammar;
  const Values *values;
  KeyTable mentioned; /* the places whose values some action refers to */
} Writer;

/* What the references in one piece of code stand for. */
typedef struct {
  const char *result; /* the slot of $$ */
  SymbolId symbol;    /* whose value that is */
  RuleId rule;        /* or NO_ID */
} Scope;

bool actions_exist(const Tables *tables) {
  const Grammar *grammar = tables->grammar;
  bool exists = false;
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    exists |= tables->markers->slots.has_slot[symbol];
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    exists |= grammar->rules[rule].action != NULL;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    exists |= grammar->lexicon.lexemes.items[i].action != NULL;
  return exists;
}

static bool mentions(const Code *code, ReferenceKind kind) {
  for (uint32_t i = 0; code && i < code->references.count; i++)
    if (code->references.items[i].kind == kind)
      return true;
  return false;
}

static bool is_mentioned(const Writer *writer, Place place) {
  return key_table_find(&writer->mentioned, &place, sizeof place) != NO_ID;
}

static void find_mentions(Writer *writer) {
  for (RuleId rule = 0; rule < writer->grammar->rule_count; rule++) {
    const Code *code = writer->grammar->rules[rule].action;
    for (uint32_t i = 0; code && i < code->references.count; i++) {
      const Reference *reference = &code->references.items[i];
      const Place place = {reference->rule, (uint32_t)reference->position};
      if (reference->kind == REFERENCE_VALUE)
        key_table_add(&writer->mentioned, &place, sizeof place, NULL);
    }
  }
}

static const char *operand_slot(const Writer *writer, const Scope *scope, const Reference *reference) {
  const Slots *slots = &writer->tables->markers->slots;
  const int64_t from_owner =
      reference->position < 0
          ? (int64_t)reference->position
          : slots_before(writer->grammar, slots, (Place){reference->rule, (uint32_t)reference->position});
  const int64_t index = from_owner - slots_before(writer->grammar, slots, (Place){scope->rule, 0});
  return arena_format(writer->values->arena, "gramc_operands[%d]", (int)index);
}

static void write_reference(const Writer *writer, const Scope *scope, const Reference *reference) {
  static const char *const fixed[] = {[REFERENCE_TEXT] =
                                          "gramc_bytes_at(&gramc_self->input, gramc_lexeme_token->offset)",
                                      [REFERENCE_LENGTH] = "gramc_lexeme_token->length",
                                      [REFERENCE_STRING] = "gramc_self->string.items",
                                      [REFERENCE_CONTEXT] = "gramc_self->options.context",
                                      [REFERENCE_ABORT] = "return gramc_abort(gramc_self)"};
  if (reference->kind == REFERENCE_RESULT) {
    values_write_access(writer->values, writer->file, scope->result, scope->symbol, reference->type);
  } else if (reference->kind == REFERENCE_VALUE) {
    const SymbolId symbol = reference->position < 0
                                ? NO_ID
                                : writer->grammar->rules[reference->rule].body[reference->position].symbol;
    values_write_access(writer->values, writer->file, operand_slot(writer, scope, reference), symbol,
                        reference->type);
  } else if (reference->kind == REFERENCE_RESULT_LOCATION) {
    text_format(writer->text, "%s.location", scope->result);
  } else if (reference->kind == REFERENCE_LOCATION) {
    text_format(writer->text, "%s.location", operand_slot(writer, scope, reference));
  } else {
    text_add(writer->text, fixed[reference->kind]);
  }
}

static void write_code(const Writer *writer, const Scope *scope, const Code *code) {
  uint32_t copied = 0;
  text_add(writer->text, "  {");
  code_file_enter(writer->file, code->location);
  for (uint32_t i = 0; i < code->references.count; i++) {
    const Reference *reference = &code->references.items[i];
    code_file_verbatim(writer->file, code->text + copied, reference->begin - copied);
    write_reference(writer, scope, reference);
    copied = reference->end;
  }
  code_file_verbatim(writer->file, code->text + copied, strlen(code->text + copied));
  code_file_leave(writer->file);
  text_add(writer->text, "  }\n");
}

/* ---- Rules ---- */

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

static void write_rule_comment(const Writer *writer, const Marker *marker) {
  const Grammar *grammar = writer->grammar;
  Text rule = {.arena = writer->values->arena};
  text_format(&rule, "%s :", grammar->symbols[marker->result].name);
  for (uint32_t i = 0; i < marker->operand_count && rule.length < C_LINE_WIDTH; i++)
    text_format(&rule, " %s", grammar->symbols[marker->operands[i].symbol].name);
  text_add_char(writer->text, '\n');
  c_write_comment(writer->text, text_string(&rule));
}

/* Discards the operands that nothing else will: no action names them, and they do not become the result. */
static void write_discards(const Writer *writer, const Marker *marker, bool keeps_first) {
  for (uint32_t i = 0, slot = 0; i < marker->operand_count; i++) {
    const SymbolId symbol = marker->operands[i].symbol;
    const bool is_taken = (i == 0 && keeps_first) ||
                          (marker->kind == MARKER_REDUCE && is_mentioned(writer, (Place){marker->rule, i}));
    if (writer->grammar->symbols[symbol].destructor && !is_taken)
      text_format(writer->text, "  gramc_discard(gramc_self, &gramc_operands[%u]);\n", slot);
    slot += writer->tables->markers->slots.has_slot[symbol];
  }
}

/* A group's action that names $1 and leaves $$ alone has taken that value; the copy in $$ is not the owner.
 */
static uint32_t result_tag(const Writer *writer, const Marker *marker, const Code *action) {
  const uint32_t tag = writer->values->tags[marker->result];
  const bool is_taken = action && symbol_is_helper(writer->grammar, marker->result) &&
                        is_mentioned(writer, (Place){marker->rule, 0}) && !mentions(action, REFERENCE_RESULT);
  return marker->kind != MARKER_REDUCE || is_taken ? tag & GRAMC_TAG_TEXT : tag;
}

static void write_result(const Writer *writer, const Marker *marker, const gramc_marker *counts,
                         bool passes) {
  text_add(writer->text, "  gramc_slot gramc_made;\n");
  text_add(writer->text, passes ? "  gramc_made.value = gramc_operands[0].value;\n"
                                : "  memset(&gramc_made.value, 0, sizeof gramc_made.value);\n");
  if (writer->tables->markers->slots.has_locations)
    text_format(writer->text, "  gramc_made.location = gramc_span_of(gramc_self, gramc_operands, %u);\n",
                counts->slots);
  const Code *action = marker->kind == MARKER_REDUCE ? writer->grammar->rules[marker->rule].action : NULL;
  const uint32_t tag = result_tag(writer, marker, action);
  /* An option that is absent, or a value that is already taken, stays one that is not to be destroyed. */
  if (passes && !action && tag >= GRAMC_TAG_DESTRUCTOR &&
      symbol_is_helper(writer->grammar, marker->operands[0].symbol))
    text_format(writer->text,
                "  gramc_made.tag = gramc_operands[0].tag < GRAMC_TAG_DESTRUCTOR ? %uU : %uU;\n",
                tag & GRAMC_TAG_TEXT, tag);
  else
    text_format(writer->text, "  gramc_made.tag = %u;\n", tag);
}

static void write_marker(const Writer *writer, uint32_t id, const char *name) {
  const Marker *marker = &writer->tables->markers->all.items[id];
  const gramc_marker *counts = &writer->tables->machine.markers[id];
  const Rule *rule = marker->kind == MARKER_REDUCE ? &writer->grammar->rules[marker->rule] : NULL;
  const Code *action = rule ? rule->action : NULL;
  const bool needs_result =
      counts->has_slot || mentions(action, REFERENCE_RESULT) || mentions(action, REFERENCE_RESULT_LOCATION);
  const bool passes = needs_result && rule && rule_passes_value(writer->grammar, rule) &&
                      writer->tables->markers->slots.has_slot[rule->body[0].symbol];
  write_rule_comment(writer, marker);
  text_format(writer->text,
              "\nstatic inline gramc_outcome %s(gramc_parser *gramc_self, gramc_slot *gramc_operands) {\n",
              name);
  text_add(writer->text, "  (void)gramc_self;\n  (void)gramc_operands;\n");
  if (needs_result)
    write_result(writer, marker, counts, passes);
  write_discards(writer, marker, passes);
  if (action)
    write_code(writer, &(Scope){"gramc_made", marker->result, marker->rule}, action);
  if (needs_result)
    text_add(writer->text,
             counts->has_slot ? "  gramc_operands[0] = gramc_made;\n" : "  (void)gramc_made;\n");
  text_add(writer->text, "  return GRAMC_OUTCOME_GO_ON;\n}\n");
}

static void write_rules(const Writer *writer) {
  Arena *arena = writer->values->arena;
  const Markers *markers = writer->tables->markers;
  KeyTable written = {.arena = arena};
  Text cases = {.arena = arena};
  for (uint32_t id = 0; id < markers->all.count; id++) {
    if (!writer->tables->machine.markers[id].has_code)
      continue;
    const char *name = actions_function(arena, markers, id);
    bool is_new = false;
    key_table_add(&written, name, strlen(name), &is_new);
    if (is_new)
      write_marker(writer, id, name);
    text_format(&cases, "  case %u:\n    return %s(parser, operands);\n", id, name);
  }
  text_format(writer->text,
              "\nstatic gramc_outcome gramc_reduce_slots(gramc_parser *parser, uint32_t marker, gramc_slot "
              "*operands) {\n"
              "  switch (marker) {\n%s  default:\n    (void)parser;\n    (void)operands;\n"
              "    return GRAMC_OUTCOME_GO_ON;\n  }\n}\n",
              text_string(&cases));
}

/* ---- Tokens and destructors ---- */

static void write_token_action(const Writer *writer, const Lexeme *lexeme, uint32_t number) {
  text_format(writer->text, "  case %u:\n", number);
  if (mentions(lexeme->action, REFERENCE_STRING))
    text_add(
        writer->text,
        "    if (!gramc_token_string(gramc_self, gramc_lexeme_token))\n      return GRAMC_OUTCOME_STOP;\n");
  write_code(writer, &(Scope){"gramc_made[0]", lexeme->token, NO_ID}, lexeme->action);
  if (writer->values->tags[lexeme->token] >= GRAMC_TAG_DESTRUCTOR)
    text_format(writer->text, "    gramc_made->tag = %u;\n", writer->values->tags[lexeme->token]);
  text_add(writer->text, "    break;\n");
}

static void write_tokens(const Writer *writer) {
  const Grammar *grammar = writer->grammar;
  text_add(writer->text, "\nstatic inline gramc_outcome gramc_evaluate(gramc_parser *gramc_self, const "
                         "gramc_token *gramc_lexeme_token,\n"
                         "                                           gramc_slot *gramc_made) {\n"
                         "  switch (gramc_lexeme_token->kind) {\n");
  bool has_typed = false;
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].type) {
      text_format(writer->text, "  case %u:\n", token);
      has_typed = true;
    }
  if (has_typed)
    text_add(writer->text, "    memset(&gramc_made->value, 0, sizeof gramc_made->value);\n"
                           "    gramc_made->tag = GRAMC_TAG_PLAIN;\n    break;\n");
  text_add(
      writer->text,
      "  default:\n"
      "    gramc_made->value.text.text = gramc_bytes_at(&gramc_self->input, gramc_lexeme_token->offset);\n"
      "    gramc_made->value.text.length = gramc_lexeme_token->length;\n"
      "    gramc_made->tag = GRAMC_TAG_TEXT;\n  }\n"
      "  switch (gramc_lexeme_token->action) {\n");
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    if (grammar->lexicon.lexemes.items[i].action && grammar->lexicon.lexemes.items[i].token != NO_ID)
      write_token_action(writer, &grammar->lexicon.lexemes.items[i], i + 1);
  text_add(writer->text, "  default:\n    break;\n  }\n  return GRAMC_OUTCOME_GO_ON;\n}\n");
}

static void write_destructors(const Writer *writer) {
  text_add(writer->text,
           "\nstatic void gramc_destroy(gramc_parser *gramc_self, gramc_slot *gramc_dropped) {\n"
           "  (void)gramc_self;\n  switch (gramc_dropped->tag) {\n");
  for (uint32_t i = 0; i < writer->values->destroyed.count; i++) {
    const SymbolId symbol = writer->values->destroyed.items[i];
    text_format(writer->text, "  case %u:\n", writer->values->tags[symbol]);
    write_code(writer, &(Scope){"gramc_dropped[0]", symbol, NO_ID},
               writer->grammar->symbols[symbol].destructor);
    text_add(writer->text, "    break;\n");
  }
  text_add(writer->text, "  default:\n    break;\n  }\n}\n");
}

void actions_write(CodeFile *file, const Tables *tables, const Values *values) {
  Writer writer = {file, &file->ours, tables, tables->grammar, values, {.arena = values->arena}};
  find_mentions(&writer);
  write_tokens(&writer);
  write_rules(&writer);
  write_destructors(&writer);
}
