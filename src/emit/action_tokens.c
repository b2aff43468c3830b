/* gramc_evaluate, which gives a token its value, and gramc_test_condition, which evaluates its %if. */
#include "emit/action_code.h"
#include "emit/c_writer.h"

static void write_zero_values(const ActionWriter *writer) {
  const Grammar *grammar = writer->grammar;
  const size_t before = writer->text->length;
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].type)
      c_write_case(writer->text, token, grammar->symbols[token].name);
  if (writer->text->length > before)
    text_add(writer->text, "    memset(&gramc_made->value, 0, sizeof gramc_made->value);\n"
                           "    gramc_made->tag = GRAMC_TAG_PLAIN;\n"
                           "    break;\n");
}

static void write_text_value(const ActionWriter *writer, uint32_t tag) {
  text_format(writer->text,
              "    gramc_made->value.text.text = gramc_bytes_at(&gramc_self->machine.input, "
              "gramc_lexeme_token->offset);\n"
              "    gramc_made->value.text.length = gramc_lexeme_token->length;\n"
              "    gramc_made->tag = %s;\n"
              "    break;\n",
              spell_tag(writer->values->arena, tag));
}

static void write_default_values(const ActionWriter *writer) {
  const Grammar *grammar = writer->grammar;
  text_add(writer->text, "  switch (gramc_lexeme_token->kind) {\n");
  write_zero_values(writer);
  /* A text is a value with no action, so its %destructor is due with none. */
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (!grammar->symbols[token].type && grammar->symbols[token].destructor) {
      c_write_case(writer->text, token, grammar->symbols[token].name);
      write_text_value(writer, writer->values->tags[token]);
    }
  text_add(writer->text, "  default:\n");
  write_text_value(writer, GRAMC_TAG_TEXT);
  text_add(writer->text, "  }\n");
}

static const char *action_name(const ActionWriter *writer, uint32_t number) {
  return arena_format(writer->values->arena, "gramc_token_action_%u", number);
}

static void write_call(const ActionWriter *writer, const Lexeme *lexeme, uint32_t number) {
  c_write_case(writer->text, number, writer->grammar->symbols[lexeme->token].name);
  if (code_mentions(lexeme->action, REFERENCE_STRING))
    text_add(writer->text, "    if (!gramc_make_string(&gramc_self->machine.values, "
                           "&gramc_self->machine.input, gramc_lexeme_token))\n"
                           "      return false;\n");
  text_format(writer->text, "    %s(gramc_self, gramc_lexeme_token, gramc_made);\n",
              action_name(writer, number));
  if (writer->values->tags[lexeme->token] >= GRAMC_TAG_DESTRUCTOR)
    text_format(writer->text, "    gramc_made->tag = %u;\n", writer->values->tags[lexeme->token]);
  text_add(writer->text, action_may_fail(lexeme->action)
                             ? "    return !gramc_self->memory.failure || "
                               "gramc_fail_action(&gramc_self->machine.values, gramc_made, NULL);\n"
                             : "    break;\n");
}

void write_token_actions(const ActionWriter *writer) {
  const Lexeme *lexemes = writer->grammar->lexicon.lexemes.items;
  IdVector active = {0};
  for (uint32_t i = 0; i < writer->grammar->lexicon.lexemes.count; i++)
    if (lexemes[i].action && lexemes[i].token != NO_ID) {
      VECTOR_PUSH(writer->values->arena, active, i);
      write_action_function(&(ActionScope){writer, lexemes[i].token, NO_ID, false}, lexemes[i].action,
                            action_name(writer, i + 1));
    }
  text_add(
      writer->text,
      "\n/* A token's value is its text, or zero if it has a type, until its action says otherwise. */\n"
      "static inline bool gramc_evaluate(\n"
      "    gramc_parser *gramc_self, const gramc_token *gramc_lexeme_token, gramc_slot *gramc_made) {\n");
  write_default_values(writer);
  text_add(writer->text, active.count ? "  switch (gramc_lexeme_token->action) {\n" : "");
  for (uint32_t i = 0; i < active.count; i++)
    write_call(writer, &lexemes[active.items[i]], active.items[i] + 1);
  text_add(writer->text, active.count ? "  default:\n    break;\n  }\n" : "");
  text_add(writer->text, "  return true;\n}\n");
}

void write_token_conditions(const ActionWriter *writer) {
  const Lexicon *lexicon = &writer->grammar->lexicon;
  text_add(writer->text, "\nstatic bool gramc_test_condition(gramc_parser *gramc_self, const gramc_token "
                         "*gramc_lexeme_token) {\n"
                         "  (void)gramc_self;\n"
                         "  switch (gramc_lexeme_token->action) {\n");
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (!lexeme->guards.condition)
      continue;
    c_write_case(writer->text, i + 1, lexeme_name(writer->grammar, i));
    text_add(writer->text, "    return ");
    write_action_expression(&(ActionScope){writer, lexeme->token, NO_ID, false}, lexeme->guards.condition);
    text_add(writer->text, " ? true : false;\n");
  }
  text_add(writer->text, "  default:\n    return false;\n  }\n}\n");
}
