/* A literal in a parser rule is the token of the lexer rule that is just that literal, or else one of its
 * own. */
#include "front/antlr/antlr_grammar.h"
#include "front/gram_spelling.h"

#include <string.h>

static bool has_surrogate(IdVector characters) {
  for (uint32_t i = 0; i < characters.count; i++)
    if (characters.items[i] >= FIRST_SURROGATE && characters.items[i] <= LAST_SURROGATE)
      return true;
  return false;
}

static bool has_cases(AntlrGrammar *grammar, IdVector characters) {
  for (uint32_t i = 0; i < characters.count; i++) {
    const uint32_t character = characters.items[i];
    const CharacterSet cases =
        case_folding_close(&grammar->folding, character_set_of(grammar->arena, character, character));
    if (cases.count > 1 || cases.items[0].last > cases.items[0].first)
      return true;
  }
  return false;
}

static const char *spell(AntlrGrammar *grammar, IdVector characters, bool ignores_case) {
  return arena_format(grammar->arena, "%s%s", spell_quoted(grammar->arena, characters, ENCODING_UTF8),
                      ignores_case && has_cases(grammar, characters) ? "i" : "");
}

/* They move when another text is added. */
static AntlrAliases *aliases_of(AntlrGrammar *grammar, IdVector characters) {
  uint32_t *folded = ARENA_ARRAY(grammar->arena, uint32_t, characters.count);
  for (uint32_t i = 0; i < characters.count; i++)
    folded[i] = case_fold(characters.items[i], ENCODING_UTF8);
  const uint32_t id = key_table_add(&grammar->alias_texts, folded, characters.count * sizeof *folded, NULL);
  if (id == grammar->aliases.count)
    VECTOR_PUSH(grammar->arena, grammar->aliases, (AntlrAliases){0});
  return &grammar->aliases.items[id];
}

void antlr_note_literal(AntlrGrammar *grammar, AntlrSymbol *symbol) {
  const AntlrAlternatives alternatives = symbol->rule->alternatives;
  const AntlrElements elements = alternatives.items[0]->elements;
  if (alternatives.count > 1 || elements.count != 1 || elements.items[0]->kind != ANTLR_LITERAL ||
      elements.items[0]->suffix.length)
    return;
  const IdVector characters = antlr_literal_characters(grammar, elements.items[0]->word);
  if (has_surrogate(characters))
    return;
  symbol->literal = spell(grammar, characters, symbol->ignores_case);
  AntlrAliases *aliases = aliases_of(grammar, characters);
  VECTOR_PUSH(grammar->arena, *aliases, symbol);
}

/* The first that is spelt so; or else, as a .gram file would take it, the first in another case. */
static AntlrSymbol *find_alias(AntlrGrammar *grammar, AntlrAliases aliases, IdVector characters) {
  const char *quoted = spell(grammar, characters, false);
  for (uint32_t i = 0; i < aliases.count; i++)
    if (string_starts_with(aliases.items[i]->literal, quoted))
      return aliases.items[i];
  for (uint32_t i = 0; grammar->ignores_case && i < aliases.count; i++)
    if (aliases.items[i]->ignores_case)
      return aliases.items[i];
  return NULL;
}

const char *antlr_literal_token(AntlrGrammar *grammar, Word literal) {
  const IdVector characters = antlr_literal_characters(grammar, literal);
  const AntlrAliases aliases = *aliases_of(grammar, characters);
  AntlrSymbol *symbol = find_alias(grammar, aliases, characters);
  if (has_surrogate(characters))
    report_error(grammar->diagnostics, literal.location, "this literal holds half of a surrogate pair");
  else if (!symbol && grammar->main->kind == ANTLR_PARSER)
    report_error(grammar->diagnostics, literal.location,
                 "no lexer rule is just this literal; add one to %.*s, as in NAME : '%.*s' ;",
                 WORD_TEXT(grammar->lexer->name), WORD_TEXT(literal));
  if (!symbol)
    return spell(grammar, characters, grammar->ignores_case);
  symbol->is_named = true;
  const bool is_its_text = aliases.count == 1 && symbol->effect.outcome == MATCH_TOKEN &&
                           words_equal(symbol->effect.type, symbol->name);
  return is_its_text ? symbol->literal : arena_string(grammar->arena, symbol->name.text, symbol->name.length);
}
