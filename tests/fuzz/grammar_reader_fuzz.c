/* Any text is refused with an error, or becomes a grammar whose ids and references are all in range,
   and which converts to one with the same rules. */
#include "front/convert/conversion.h"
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

static void check_same_rule(const Grammar *old, const Grammar *new, RuleId id) {
  const Rule *before = &old->rules[id], *after = &new->rules[id];
  require(before->length == after->length && before->precedence.level == after->precedence.level);
  for (uint32_t at = 0; at < before->length; at++) {
    const Symbol *was = &old->symbols[before->body[at].symbol], *is = &new->symbols[after->body[at].symbol];
    require(was->kind == is->kind && was->precedence.level == is->precedence.level);
  }
}

static void check_conversion(Arena *arena, const Grammar *grammar) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  const char *problem = NULL;
  const Text text = grammar_convert(arena, grammar, &(ReaderOptions){0}, "new.gram", diagnostics);
  const Source *source = source_from_bytes(arena, "new.gram", text.bytes, text.length, &problem);
  const Grammar *converted = grammar_read(arena, source, diagnostics);
  require(converted && converted->user_rule_count >= grammar->user_rule_count);
  for (RuleId id = 0; id < grammar->user_rule_count; id++)
    check_same_rule(grammar, converted, id);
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
    if (grammar) {
      check_grammar(grammar);
      check_conversion(&arena, grammar);
    }
  }
  arena_free(&arena);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  read_as("fuzz.gram", (const char *)bytes, length);
  read_as("fuzz.y", (const char *)bytes, length);
  return 0;
}
