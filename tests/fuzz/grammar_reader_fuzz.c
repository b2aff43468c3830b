/* Any text is refused with an error, or becomes a grammar whose ids and references are all in range. */
#include "front/reader.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void require(bool condition) {
  if (!condition)
    abort();
}

static void check_action(const Grammar *grammar, const Code *action) {
  uint32_t end = 0;
  for (uint32_t i = 0; action && i < action->references.count; i++) {
    const Reference *reference = &action->references.items[i];
    require(end <= reference->begin && reference->begin <= reference->end);
    require((reference->begin == reference->end) == (reference->kind == REFERENCE_NO_VALUE));
    end = reference->end;
    require(end <= strlen(action->text));
    if (reference->kind == REFERENCE_VALUE || reference->kind == REFERENCE_LOCATION)
      require(reference->rule < grammar->rule_count &&
              reference->position < (int32_t)grammar->rules[reference->rule].length);
  }
}

static void check_grammar(const Grammar *grammar) {
  require(!symbol_is_token(grammar, grammar->start) && !symbol_is_helper(grammar, grammar->start));
  for (RuleId id = 0; id < grammar->rule_count; id++) {
    const Rule *rule = &grammar->rules[id];
    require(!symbol_is_token(grammar, rule->head) && rule->owner < grammar->user_rule_count);
    require(symbol_is_helper(grammar, rule->head) == (id >= grammar->user_rule_count));
    for (uint32_t position = 0; position < rule->length; position++)
      require(rule->body[position].symbol < grammar->symbol_count);
    check_action(grammar, rule->action);
  }
  for (SymbolId id = 0; id < grammar->symbol_count; id++) {
    const Symbol *symbol = &grammar->symbols[id];
    require(strlen(symbol->name) > 0 && (grammar->yacc || strlen(symbol->display) > 0));
    if (symbol_is_helper(grammar, id))
      require(grammar->rules[symbol->parent.rule].body[symbol->parent.position].symbol == id);
  }
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const Lexeme *lexeme = &grammar->lexicon.lexemes.items[i];
    require(lexeme->modes.count && (lexeme->pattern || lexeme->literal.length));
    require(lexeme->token == NO_ID ||
            (lexeme->token >= FIRST_USER_TOKEN && lexeme->token < grammar->token_count));
  }
}

static void read_as(const char *path, const char *bytes, size_t length) {
  Arena arena = {0};
  const char *problem = NULL;
  const Source *source = source_from_bytes(&arena, path, bytes, length, &problem);
  /* The fuzzer is to read no file but its input.  */
  if (source && !strstr(source->text, "%include")) {
    Diagnostics *diagnostics = diagnostics_new(&arena);
    const Grammar *grammar = grammar_read(&arena, source, diagnostics);
    require(!grammar == (diagnostics_error_count(diagnostics) > 0));
    if (grammar)
      check_grammar(grammar);
  }
  arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  read_as("fuzz.gram", (const char *)bytes, length);
  read_as("fuzz.y", (const char *)bytes, length);
  return 0;
}
