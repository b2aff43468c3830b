/* What the statements of an action in a .gram file do: where they replace $$, and where they jump out. */
#include "base/c_words.h"
#include "front/builder.h"
#include "front/c_statements.h"

#include <stdlib.h>

static bool is_assigned(const Code *code, const Reference *reference) {
  const char *next = c_skip_gaps(code->text + reference->end);
  return next[0] == '=' && next[1] != '=';
}

/* Marks each statement `$$ = ...;` that comes before any other use of $$. */
static void find_replacements(Code *code, const StatementVector *statements) {
  const Statement *items = statements->items;
  uint32_t at = 0;
  Reference *previous = NULL;
  for (uint32_t i = 0; i < code->references.count; i++) {
    Reference *reference = &code->references.items[i];
    if (reference->kind != REFERENCE_RESULT)
      continue;
    if (previous && reference->begin < items[at].end)
      previous->replaces = false;
    while (at < statements->count && items[at].begin < reference->begin)
      at++;
    if (at == statements->count || items[at].begin != reference->begin || !is_assigned(code, reference))
      return;
    reference->replaces = true;
    previous = reference;
  }
}

static void warn_of_jump(Builder *builder, const Code *code, const char *word) {
  const uint32_t begin = code->location.begin + (uint32_t)(word - code->text);
  const uint32_t length = (uint32_t)c_word_length(word);
  report_warning(builder->diagnostics, WARNING_ACTION_JUMP,
                 (Location){code->location.source, begin, begin + length},
                 "'%.*s' only ends this action, and the parse goes on; write $abort to end the parse",
                 (int)length, word);
}

static void check_stray_jumps(Builder *builder, const Code *code, const StatementVector *statements) {
  for (uint32_t i = 0; i < statements->count; i++) {
    const Statement *statement = &statements->items[i];
    const char *word = code->text + statement->begin;
    if (!statement->is_in_loop && (c_starts_with_word(word, "continue") ||
                                   (c_starts_with_word(word, "break") && !statement->is_in_switch)))
      warn_of_jump(builder, code, word);
  }
}

static int by_place(const void *a, const void *b) {
  const uint32_t first = ((const Reference *)a)->begin, second = ((const Reference *)b)->begin;
  return (first > second) - (first < second);
}

static void check_returns(Builder *builder, Code *code) {
  const uint32_t count = code->references.count;
  for (const char *word = code->text; (word = c_find_identifier(word, "return")) != NULL;) {
    const bool is_reference = word > code->text && (word[-1] == '$' || word[-1] == '@' || word[-1] == '[');
    if (!is_reference)
      warn_of_jump(builder, code, word);
    word += c_word_length(word);
    const uint32_t end = (uint32_t)(word - code->text);
    if (!is_reference && *c_skip_gaps(word) == ';')
      VECTOR_PUSH(builder->arena, code->references,
                  (Reference){.kind = REFERENCE_NO_VALUE, .begin = end, .end = end});
  }
  if (code->references.count > count)
    qsort(code->references.items, code->references.count, sizeof(Reference), by_place);
}

static void read_flow(Builder *builder, Code *code) {
  const StatementVector statements = c_statements(builder->scratch, code->text);
  find_replacements(code, &statements);
  check_stray_jumps(builder, code, &statements);
  check_returns(builder, code);
}

void read_action_flow(Builder *builder) {
  for (uint32_t i = 0; i < builder->token_actions.count; i++)
    read_flow(builder, builder->token_actions.items[i].code);
  for (RuleId id = 0; id < builder->rules.count; id++)
    if (builder->rules.items[id]->action)
      read_flow(builder, builder->rules.items[id]->action->word.code);
}
