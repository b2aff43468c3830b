/* The error for a name that nothing defines. */
#include "base/spelling.h"
#include "base/text.h"
#include "front/builder.h"

#include <string.h>

/* In pairs of letters compared. Once it is spent, errors come without suggestions. */
enum { SPELLING_BUDGET = 50 * 1000 * 1000, TYPICAL_NAME_LENGTH = 12 };

bool spend_on_spelling(Builder *builder, const Spelling *spelling) {
  if (builder->spelling_work >= SPELLING_BUDGET)
    return false;
  builder->spelling_work += (strlen(spelling->word) + 1) * TYPICAL_NAME_LENGTH;
  return true;
}

static void consider_all(Builder *builder, Spelling *spelling, const SymbolDraftVector *symbols) {
  for (uint32_t i = 0; i < symbols->count && spend_on_spelling(builder, spelling); i++)
    if (symbols->items[i]->yacc.c_name)
      spelling_consider(spelling, symbols->items[i]->symbol.name);
}

SymbolDraft *report_undefined(Builder *builder, Word name) {
  Spelling spelling = {.word = arena_string(builder->scratch, name.text, name.length)};
  if (builder->yacc && word_is(name, "YYUNDEF"))
    return add_named_symbol(builder, name, SYMBOL_TOKEN);
  consider_all(builder, &spelling, &builder->nonterminals);
  consider_all(builder, &spelling, &builder->symbols);
  SymbolDraft *symbol = arena_copy(builder->scratch, builder->invalid, 1, sizeof *symbol);
  symbol->symbol.name = spelling.word;
  bind_name(builder, name, symbol);
  symbol->undefined_error =
      report_error(builder->diagnostics, name.location, "'%s' has no rule and is not a declared token%s",
                   spelling.word, spelling_hint(builder->scratch, &spelling, ""));
  return symbol;
}
