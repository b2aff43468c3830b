/* Questions about a finished automaton. */
#include "lexer/dfa.h"

const char *lexeme_name(const Grammar *grammar, uint32_t lexeme) {
  const Lexeme *named = &grammar->lexicon.lexemes.items[lexeme];
  if (named->token == NO_ID && grammar->notation)
    return "this rule";
  return named->token != NO_ID ? grammar->symbols[named->token].name : named->is_more ? "%more" : "%skip";
}

uint32_t dfa_run(const Dfa *dfa, uint32_t state, Literal text) {
  for (uint32_t i = 0; i < text.length; i++)
    state = dfa_next(dfa, state, (unsigned char)text.bytes[i]);
  return state;
}

bool dfa_can_accept(const Dfa *dfa, uint32_t state, uint32_t lexeme) {
  const uint32_t outcome = dfa->outcome_of[state];
  for (uint32_t i = 0; outcome != NO_ID && i < dfa->outcomes[outcome].count; i++)
    if (dfa->outcomes[outcome].items[i] == lexeme)
      return true;
  return false;
}

uint32_t dfa_empty_winner(const Dfa *dfa, const Lexicon *lexicon, uint32_t mode, bool is_at_end) {
  const uint32_t outcome = is_at_end ? dfa->outcome_of[dfa->at_end[dfa->starts[mode]]] : NO_ID;
  for (uint32_t i = 0; outcome != NO_ID && i < dfa->outcomes[outcome].count; i++)
    if (lexeme_may_be_empty(&lexicon->lexemes.items[dfa->outcomes[outcome].items[i]]))
      return dfa->outcomes[outcome].items[i];
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (!lexeme_may_be_empty(lexeme) || !lexeme->pattern->matches_empty || !lexeme_changes_mode(lexeme))
      continue;
    for (uint32_t j = 0; j < lexeme->modes.count; j++)
      if (lexeme->modes.items[j] == mode)
        return i;
  }
  return NO_ID;
}

bool dfa_is_last(const Dfa *dfa, uint32_t state) {
  for (uint32_t i = 0; i < dfa->class_count; i++)
    if (dfa->transitions[(size_t)state * dfa->class_count + i] != DEAD_STATE)
      return false;
  return dfa->at_end[state] == DEAD_STATE && !dfa->is_deep[state];
}

uint32_t dfa_sole_byte(const Dfa *dfa, const Lexicon *lexicon, SymbolId token) {
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const uint32_t state = dfa_next(dfa, dfa->starts[MAIN_MODE], byte);
    if (dfa->accepted[state] == NO_ID)
      continue;
    const Lexeme *lexeme = &lexicon->lexemes.items[dfa->accepted[state]];
    if (lexeme->token == token && lexeme_is_simple(lexeme) && !lexeme->action && dfa_is_last(dfa, state))
      return byte;
  }
  return NO_ID;
}
