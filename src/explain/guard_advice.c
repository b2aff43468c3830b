#include "explain/guard_advice.h"

#include "lexer/dfa.h"

void note_unrun_conditions(const Grammar *grammar, Diagnostics *diagnostics) {
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const Code *condition = grammar->lexicon.lexemes.items[i].guards.condition;
    if (condition) {
      report_note(diagnostics, condition->location, "gramc parse runs no C, so it takes each %%if as false");
      return;
    }
  }
}

GuardAdviser guard_adviser_new(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
  return (GuardAdviser){arena, grammar, diagnostics, ARENA_ARRAY(arena, const Dfa *, grammar->token_count),
                        ARENA_ARRAY(arena, bool, grammar->token_count)};
}

static const Dfa *lexer_without(const GuardAdviser *adviser, SymbolId token) {
  const Lexicon *lexicon = &adviser->grammar->lexicon;
  if (!adviser->without[token]) {
    bool *omitted = ARENA_ARRAY(adviser->arena, bool, lexicon->lexemes.count);
    for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
      omitted[i] =
          lexicon->lexemes.items[i].token == token || lexeme_has_hard_guard(&lexicon->lexemes.items[i]);
    adviser->without[token] = dfa_build_without(adviser->arena, lexicon, omitted);
  }
  return adviser->without[token];
}

/* The lexeme of the longest match, or NO_ID. */
static uint32_t match_at(const Dfa *dfa, uint32_t mode, const char *text) {
  uint32_t lexeme = NO_ID;
  for (uint32_t state = dfa->starts[mode]; *text && state != DEAD_STATE; text++) {
    state = dfa_next(dfa, state, (unsigned char)*text);
    lexeme = dfa->accepted[state] == NO_ID ? lexeme : dfa->accepted[state];
  }
  return lexeme;
}

static bool would_fit(const gramc_error *error, SymbolId token) {
  for (size_t i = 0; i < error->expected_count; i++)
    if ((SymbolId)error->expected[i] == token)
      return true;
  return token == NO_ID;
}

/* One that would have matched in place of a lexeme of the error's token, and would fit; or NO_ID. */
static uint32_t find_loser(const GuardAdviser *adviser, const Lexeme *winner, const gramc_error *error) {
  const Dfa *dfa = lexer_without(adviser, winner->token);
  const char *text = error->excerpt + error->excerpt_offset; /* which stops before a line end */
  for (uint32_t i = 0; i < winner->modes.count; i++) {
    const uint32_t loser = match_at(dfa, winner->modes.items[i], *text ? text : "\n");
    if (loser != NO_ID && would_fit(error, adviser->grammar->lexicon.lexemes.items[loser].token))
      return loser;
  }
  return NO_ID;
}

/* Its author has thought about its place, or has no say in it. */
static bool needs_no_advice(const Lexicon *lexicon, SymbolId token) {
  for (const Lexeme *lexeme = lexicon->lexemes.items;
       lexeme < lexicon->lexemes.items + lexicon->lexemes.count; lexeme++)
    if (lexeme->token == token && (lexeme->guards.is_soft || lexeme->guards.after.count || lexeme->ends_line))
      return true;
  return false;
}

void advise_guard(const GuardAdviser *adviser, const gramc_error *error) {
  const Grammar *grammar = adviser->grammar;
  const SymbolId token = (SymbolId)error->found;
  if (grammar->notation || error->found < FIRST_USER_TOKEN || !error->length ||
      needs_no_advice(&grammar->lexicon, token))
    return;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count && !adviser->is_advised[token]; i++) {
    const Lexeme *winner = &grammar->lexicon.lexemes.items[i];
    const uint32_t loser = winner->token == token ? find_loser(adviser, winner, error) : NO_ID;
    if (loser == NO_ID)
      continue;
    adviser->is_advised[token] = true;
    const char *name = grammar->symbols[token].name;
    const Lexeme *other = &grammar->lexicon.lexemes.items[loser];
    report_note(adviser->diagnostics, winner->location,
                "%s was found where %s matches too, and would fit; if that is meant, add %%soft %s", name,
                other->token == NO_ID && !other->is_more ? "a %skip" : lexeme_name(grammar, loser), name);
  }
}
