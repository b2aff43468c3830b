/* The order and the numbers of a Bison file's tokens. */
#include "front/builder.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum { ERROR_NUMBER = 256 };

/* Offsets in the file, or NO_ID. */
typedef struct {
  SymbolDraft *token;
  uint32_t declared, named, quoted; /* its first %token, and the first mention of its name and of its alias */
} Mentions;

static uint32_t least(uint32_t a, uint32_t b) {
  return a < b ? a : b;
}

static void note_mention(Builder *builder, Mentions *all, Word word, bool declares) {
  const SymbolDraft *symbol = find_symbol(builder, word);
  if (!symbol || symbol->symbol.kind != SYMBOL_TOKEN || symbol->is_undefined)
    return;
  Mentions *mentions = &all[symbol->id];
  uint32_t *first = word.kind == WORD_STRING ? &mentions->quoted
                    : declares               ? &mentions->declared
                                             : &mentions->named;
  *first = least(*first, word.location.begin);
}

/* A %token moves a name to its own place. */
static uint32_t place_of(const Mentions *mentions) {
  return least(mentions->declared == NO_ID ? mentions->named : mentions->declared, mentions->quoted);
}

static int compare_mentions(const void *left, const void *right) {
  const Mentions *a = left, *b = right;
  if (place_of(a) != place_of(b))
    return place_of(a) < place_of(b) ? -1 : 1;
  return (a->token->id > b->token->id) - (a->token->id < b->token->id);
}

/* Offsets in several files have no order, but Bison has no %include either. */
void order_yacc_tokens(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  const uint32_t count = builder->symbols.count;
  if (syntax->files.count > 1)
    return;
  Mentions *all = ARENA_ARRAY(builder->scratch, Mentions, count);
  for (SymbolId id = 0; id < count; id++)
    all[id] = (Mentions){builder->symbols.items[id], NO_ID, NO_ID, NO_ID};
  for (uint32_t i = 0; i < syntax->declarations.count; i++) {
    const Declaration *declaration = syntax->declarations.items[i];
    for (uint32_t j = 0; j < declaration->entries.count; j++) {
      const Entry *entry = declaration->entries.items[j];
      note_mention(builder, all, entry->symbol, declaration->directive->kind == DIRECTIVE_TOKEN);
      note_mention(builder, all, entry->string, false);
    }
  }
  for (uint32_t i = 0; i < syntax->uses.count; i++)
    note_mention(builder, all, syntax->uses.items[i]->word, false);
  qsort(all + FIRST_USER_TOKEN, count - FIRST_USER_TOKEN, sizeof *all, compare_mentions);
  for (SymbolId id = 0; id < count; id++) {
    builder->symbols.items[id] = all[id].token;
    all[id].token->id = id;
  }
}

void set_token_number(Builder *builder, SymbolDraft *token, uint32_t number, Location location) {
  if (!builder->yacc)
    report_error(builder->diagnostics, location, "only the tokens of a Bison file (.y) have numbers");
  else if (token->yacc.number != NO_ID && token->yacc.number != number && !token->is_undefined)
    report_error(builder->diagnostics, location, "%s already has the number %u", quoted_name(builder, token),
                 token->yacc.number);
  else
    token->yacc.number = number;
}

/* Returns the highest. */
static uint32_t collect_given_numbers(Builder *builder, KeyTable *numbers) {
  SymbolId *owners = ids_unset(builder->scratch, builder->grammar->token_count);
  uint32_t highest = ERROR_NUMBER;
  for (SymbolId id = 0; id < builder->grammar->token_count; id++) {
    const SymbolDraft *token = builder->symbols.items[id];
    const uint32_t number = token->yacc.number;
    bool is_new = false;
    if (number == NO_ID)
      continue;
    const uint32_t owner = key_table_add(numbers, &number, sizeof number, &is_new);
    if (is_new)
      owners[owner] = id;
    else
      report_error(builder->diagnostics, token->symbol.location, "%s has the number %u, and so has %s",
                   quoted_name(builder, token), number,
                   quoted_name(builder, builder->symbols.items[owners[owner]]));
    highest = number > highest ? number : highest;
  }
  return highest;
}

/* As in Bison: 256 for `error` where it is free, then numbers after the highest one given. */
void number_yacc_tokens(Builder *builder) {
  KeyTable numbers = {.arena = builder->scratch};
  const uint32_t error_number = ERROR_NUMBER;
  YaccToken *error = &builder->symbols.items[TOKEN_ERROR]->yacc;
  builder->symbols.items[TOKEN_END]->yacc.number = 0;
  uint32_t highest = collect_given_numbers(builder, &numbers);
  if (error->number == NO_ID)
    error->number =
        key_table_find(&numbers, &error_number, sizeof error_number) == NO_ID ? error_number : ++highest;
  builder->yacc->undefined_number = ++highest;
  YaccToken *tokens = ARENA_ARRAY(builder->arena, YaccToken, builder->grammar->token_count);
  for (SymbolId id = 0; id < builder->grammar->token_count; id++) {
    tokens[id] = builder->symbols.items[id]->yacc;
    if (tokens[id].c_name && strcmp(tokens[id].c_name, "YYUNDEF") == 0)
      tokens[id] = (YaccToken){
          .alias = tokens[id].alias, .quoted = tokens[id].quoted, .number = builder->yacc->undefined_number};
    else if (tokens[id].number == NO_ID)
      tokens[id].number = ++highest;
  }
  if (highest > INT_MAX)
    report_error(builder->diagnostics, VECTOR_LAST(builder->syntax->declarations)->location,
                 "the numbers of the tokens run past %d", INT_MAX);
  builder->yacc->tokens = tokens;
}
