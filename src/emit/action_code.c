/* The user's code in a parser with gramc's own interface, where each reference becomes a part of a slot. */
#include "emit/action_code.h"

bool code_mentions(const Code *code, ReferenceKind kind) {
  for (uint32_t i = 0; code && i < code->references.count; i++)
    if (code->references.items[i].kind == kind)
      return true;
  return false;
}

static const char *operand_slot(const ActionScope *scope, const Reference *reference) {
  const Grammar *grammar = scope->writer->grammar;
  const Slots *slots = &scope->writer->tables->markers->slots;
  const int64_t from_owner =
      reference->position < 0
          ? (int64_t)reference->position
          : slots_before(grammar, slots, (Place){reference->rule, (uint32_t)reference->position});
  const int64_t index = from_owner - slots_before(grammar, slots, (Place){scope->rule, 0});
  return arena_format(scope->writer->values->arena, "gramc_operands[%d].", (int)index);
}

static SymbolId operand_symbol(const Grammar *grammar, const Reference *reference) {
  return reference->position < 0 ? NO_ID : grammar->rules[reference->rule].body[reference->position].symbol;
}

static void write_reference(CodeFile *file, const void *context, const Reference *reference) {
  static const char *const fixed[] = {
      [REFERENCE_TEXT] = "gramc_bytes_at(&gramc_self->machine.input, gramc_lexeme_token->offset)",
      [REFERENCE_LENGTH] = "gramc_lexeme_token->length",
      [REFERENCE_STRING] = "gramc_self->machine.values.string.items",
      [REFERENCE_CONTEXT] = "gramc_self->options.context",
      [REFERENCE_ABORT] = "return gramc_abort(&gramc_self->memory)",
  };
  const ActionScope *scope = context;
  const Values *values = scope->writer->values;
  if (reference->kind == REFERENCE_RESULT)
    values_write_access(values, file, scope->result, scope->symbol, reference->type);
  else if (reference->kind == REFERENCE_VALUE)
    values_write_access(values, file, operand_slot(scope, reference),
                        operand_symbol(values->grammar, reference), reference->type);
  else if (reference->kind == REFERENCE_RESULT_LOCATION)
    text_format(&file->ours, "%slocation", scope->result);
  else if (reference->kind == REFERENCE_LOCATION)
    text_format(&file->ours, "%slocation", operand_slot(scope, reference));
  else
    text_add(&file->ours, fixed[reference->kind]);
}

void write_action_code(const ActionScope *scope, const Code *code, int indentation) {
  text_format(scope->writer->text, "%*s{", indentation, "");
  code_file_expand(scope->writer->file, code, write_reference, scope);
  text_format(scope->writer->text, "%*s}\n", indentation, "");
}

const char *spell_tag(Arena *arena, uint32_t tag) {
  if (tag >= GRAMC_TAG_DESTRUCTOR)
    return arena_format(arena, "%u", tag);
  return tag == GRAMC_TAG_TEXT ? "GRAMC_TAG_TEXT" : "GRAMC_TAG_PLAIN";
}
