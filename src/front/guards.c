/* %soft <*>, %after and %if. */
#include "base/c_words.h"
#include "front/builder.h"

static void read_soft_tags(Builder *builder, const Declaration *declaration, bool *are_all_soft) {
  for (uint32_t i = 0; i < declaration->entries.count; i++) {
    const Word word = declaration->entries.items[i]->symbol;
    if (word.kind == WORD_TAG && word_is(word, "*"))
      *are_all_soft = true;
    else if (word.kind == WORD_TAG)
      report_warning(builder->diagnostics, WARNING_NOTATION, word.location,
                     "a type means nothing to %%soft; name the tokens, or write <*> for all");
  }
}

static void read_after(Builder *builder, GuardDraft draft) {
  IdVector after = {0};
  for (uint32_t i = 0; i < draft.entry->after.count; i++) {
    const Word word = draft.entry->after.items[i];
    const SymbolDraft *token = require_token(builder, resolve_symbol(builder, word), word.location);
    if (token->id < FIRST_USER_TOKEN && !token->is_undefined)
      report_error(builder->diagnostics, word.location, "the lexer makes no token %s for another to follow",
                   quoted_name(builder, token));
    VECTOR_PUSH(builder->arena, after, token->id);
  }
  ids_sort_unique(&after);
  builder->grammar->lexicon.lexemes.items[draft.lexeme].guards.after = after;
}

/* A statement would only get an error from the compiler, far from its cause. */
static bool is_expression(const char *code) {
  const char *first = c_skip_gaps(code), *last = first;
  for (const char *at = first; *at; at = c_skip_gaps(at + c_piece_length(at)))
    last = at;
  return *first && *last != ';' && !c_starts_with_word(first, "return");
}

static void read_condition(Builder *builder, GuardDraft draft) {
  const Word condition = draft.entry->condition;
  if (!condition.code)
    return;
  if (!is_expression(condition.code->text))
    report_error(builder->diagnostics, condition.location,
                 "%%if takes an expression, with no 'return' and no ';'");
  builder->grammar->lexicon.lexemes.items[draft.lexeme].guards.condition =
      resolve_condition(builder, condition.code);
}

void read_guards(Builder *builder) {
  for (uint32_t i = 0; i < builder->guards.count; i++) {
    read_after(builder, builder->guards.items[i]);
    read_condition(builder, builder->guards.items[i]);
  }
  bool are_all_soft = false;
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++)
    if (builder->syntax->declarations.items[i]->directive->kind == DIRECTIVE_SOFT)
      read_soft_tags(builder, builder->syntax->declarations.items[i], &are_all_soft);
  for (uint32_t i = 0; are_all_soft && i < builder->symbols.count; i++)
    builder->symbols.items[i]->has_soft_literals = builder->symbols.items[i]->has_soft_patterns = true;
}
