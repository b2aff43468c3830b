/* The user's code in a parser with gramc's own interface, where each reference becomes a part of a slot. */
#include "emit/action_code.h"

bool action_words_errors(const Code *code) {
  return code_mentions(code, REFERENCE_ABORT_WITH) || code_mentions(code, REFERENCE_REPORT);
}

bool action_may_fail(const Code *code) {
  return code_mentions(code, REFERENCE_ABORT) || action_words_errors(code);
}

int operand_index(const ActionWriter *writer, RuleId rule, Place place) {
  const Slots *slots = &writer->tables->markers->slots;
  return (int)slots_before(writer->grammar, slots, place) -
         (int)slots_before(writer->grammar, slots, (Place){rule, 0});
}

static const char *operand_slot(const ActionScope *scope, const Reference *reference) {
  return arena_format(scope->writer->values->arena, "gramc_operands[%d].",
                      operand_index(scope->writer, scope->rule, reference_place(reference)));
}

static const char *result_slot(const ActionScope *scope, const Reference *reference) {
  return scope->drops_first && reference->replaces
             ? "gramc_replace(&gramc_self->machine.values, gramc_operands, gramc_made)->"
             : "gramc_made->";
}

static void write_reference(CodeFile *file, const void *context, const Reference *reference) {
  static const char *const fixed[] = {
      [REFERENCE_TEXT] = "gramc_bytes_at(&gramc_self->machine.input, gramc_lexeme_token->offset)",
      [REFERENCE_LENGTH] = "gramc_lexeme_token->length",
      [REFERENCE_STRING] = "gramc_self->machine.values.string.items",
      [REFERENCE_CONTEXT] = "gramc_self->options.context",
      [REFERENCE_ABORT] = "return gramc_abort(&gramc_self->machine.values)",
      [REFERENCE_ABORT_WITH] = "return GRAMC_ABORT_WITH",
      [REFERENCE_REPORT] = "GRAMC_REPORT",
      [REFERENCE_NO_VALUE] = " 0",
      [REFERENCE_RESULT_LOCATION] = "gramc_made->location",
  };
  const ActionScope *scope = context;
  const Values *values = scope->writer->values;
  if (reference->kind == REFERENCE_RESULT)
    values_write_access(values, file, result_slot(scope, reference), scope->symbol, reference->type);
  else if (reference->kind == REFERENCE_VALUE)
    values_write_access(values, file, operand_slot(scope, reference),
                        values->grammar->rules[reference->rule].body[reference->position].symbol,
                        reference->type);
  else if (reference->kind == REFERENCE_LOCATION)
    text_format(&file->ours, "%slocation", operand_slot(scope, reference));
  else
    text_add(&file->ours, fixed[reference->kind]);
}

void write_action_code(const ActionScope *scope, const Code *code) {
  text_add(scope->writer->text, "  do {");
  code_file_expand(scope->writer->file, code, write_reference, scope);
  text_add(scope->writer->text, "  } while (0);\n");
}

void write_action_expression(const ActionScope *scope, const Code *code) {
  text_add(scope->writer->text, "(");
  code_file_expand(scope->writer->file, code, write_reference, scope);
  text_add(scope->writer->text, "  )");
}

void write_action_function(const ActionScope *scope, const Code *code, const char *name) {
  const bool is_token = scope->rule == NO_ID;
  const char *source = is_token ? "gramc_lexeme_token" : "gramc_operands";
  text_format(scope->writer->text,
              "\nstatic inline bool %s(gramc_parser *gramc_self, %s *%s,\n    gramc_slot *gramc_made) {\n"
              "  (void)gramc_self, (void)%s, (void)gramc_made;\n",
              name, is_token ? "const gramc_token" : "gramc_slot", source, source);
  write_action_code(scope, code);
  text_add(scope->writer->text, "  return true;\n}\n");
}

const char *spell_tag(Arena *arena, uint32_t tag) {
  static const char *const names[] = {"GRAMC_TAG_PLAIN", "GRAMC_TAG_TEXT", "GRAMC_TAG_VACANT",
                                      "GRAMC_TAG_VACANT | GRAMC_TAG_TEXT"};
  return tag < COUNT_OF(names) ? names[tag] : arena_format(arena, "%u", tag);
}
