#include "lexer/keywords.h"

#include "base/key_table.h"

/* Follows a literal through an automaton, in all the ASCII spellings that it matches. */
typedef struct {
  Arena *arena;
  const Dfa *dfa;
  IdVector states, next;
  uint32_t *last_step, step; /* when each state was last reached */
} Walker;

static Walker walker_on(Arena *arena, const Dfa *dfa) {
  return (Walker){.arena = arena, .dfa = dfa, .last_step = ARENA_ARRAY(arena, uint32_t, dfa->state_count)};
}

static void reach(Walker *walker, uint32_t state) {
  if (walker->last_step[state] != walker->step)
    VECTOR_PUSH(walker->arena, walker->next, state);
  walker->last_step[state] = walker->step;
}

/* Returns the states in which it ends. Marks those that it leaves in `passed`, unless that is NULL. */
static IdVector walk(Walker *walker, const Lexeme *lexeme, bool *passed) {
  walker->states.count = 0;
  VECTOR_PUSH(walker->arena, walker->states, walker->dfa->starts[MAIN_MODE]);
  for (uint32_t at = 0; at < lexeme->literal.length; at++) {
    const uint32_t byte = (unsigned char)lexeme->literal.bytes[at];
    const IdVector states = walker->states;
    walker->step++;
    walker->next.count = 0;
    for (uint32_t i = 0; i < states.count; i++) {
      if (passed)
        passed[states.items[i]] = true;
      reach(walker, dfa_next(walker->dfa, states.items[i], byte));
      if (lexeme->ignores_case && is_ascii_letter(byte))
        reach(walker, dfa_next(walker->dfa, states.items[i], byte ^ CASE_BIT));
    }
    walker->states = walker->next;
    walker->next = states;
  }
  return walker->states;
}

static bool is_plain_literal(const Lexeme *lexeme, uint32_t longest) {
  if (lexeme->pattern || lexeme->token == NO_ID || lexeme->action || !lexeme_is_simple(lexeme) ||
      lexeme->literal.length > longest)
    return false;
  for (uint32_t at = 0; lexeme->ignores_case && at < lexeme->literal.length; at++)
    if ((unsigned char)lexeme->literal.bytes[at] > LAST_ASCII)
      return false;
  return true;
}

static bool always_wins(Walker *whole, const Lexicon *lexicon, uint32_t literal) {
  const IdVector ends = walk(whole, &lexicon->lexemes.items[literal], NULL);
  for (uint32_t i = 0; i < ends.count; i++)
    if (whole->dfa->accepted[ends.items[i]] != literal)
      return false;
  return true;
}

static bool has_hosts(Walker *patterns, const Lexicon *lexicon, uint32_t literal) {
  const IdVector ends = walk(patterns, &lexicon->lexemes.items[literal], NULL);
  for (uint32_t i = 0; i < ends.count; i++) {
    const uint32_t host = patterns->dfa->accepted[ends.items[i]];
    if (host == NO_ID || lexicon->lexemes.items[host].token == NO_ID ||
        !lexeme_is_simple(&lexicon->lexemes.items[host]))
      return false;
  }
  return true;
}

/* Adds the literal's text as a hash sees it; false if that was there already. */
static bool add_folded_text(KeyTable *texts, Literal literal) {
  char *folded = arena_string(texts->arena, literal.bytes, literal.length);
  size_t length = 0;
  for (size_t at = 0; at < literal.length; at++) {
    folded[at] |= CASE_BIT;
    length = folded[at] == CASE_BIT ? length : at + 1;
  }
  bool is_new = false;
  key_table_add(texts, folded, length, &is_new);
  return is_new;
}

static IdVector choose_keywords(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, uint32_t longest) {
  Arena scratch = {0};
  Walker whole = walker_on(&scratch, dfa), patterns = walker_on(&scratch, dfa_of_patterns(&scratch, lexicon));
  KeyTable texts = {.arena = &scratch};
  IdVector keywords = {0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    if (is_plain_literal(&lexicon->lexemes.items[i], longest) && always_wins(&whole, lexicon, i) &&
        has_hosts(&patterns, lexicon, i) && add_folded_text(&texts, lexicon->lexemes.items[i].literal))
      VECTOR_PUSH(arena, keywords, i);
  arena_free(&scratch);
  return keywords;
}

Keywords keywords_extract(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, uint32_t longest) {
  Keywords keywords = {.lexemes = choose_keywords(arena, lexicon, dfa, longest),
                       .is_host = ARENA_ARRAY(arena, bool, lexicon->lexemes.count)};
  bool *is_keyword = ARENA_ARRAY(arena, bool, lexicon->lexemes.count);
  for (uint32_t i = 0; i < keywords.lexemes.count; i++)
    is_keyword[keywords.lexemes.items[i]] = true;
  keywords.dfa = keywords.lexemes.count ? dfa_build_without(arena, lexicon, is_keyword) : dfa;
  keywords.is_ascii_only = ARENA_ARRAY(arena, bool, keywords.dfa->state_count);
  Walker walker = walker_on(arena, keywords.dfa);
  for (uint32_t i = 0; i < keywords.lexemes.count; i++) {
    const Lexeme *keyword = &lexicon->lexemes.items[keywords.lexemes.items[i]];
    const bool has_wide_cases = keyword->ignores_case && lexicon->encoding == ENCODING_UTF8;
    const IdVector ends = walk(&walker, keyword, has_wide_cases ? keywords.is_ascii_only : NULL);
    for (uint32_t j = 0; j < ends.count; j++)
      keywords.is_host[keywords.dfa->accepted[ends.items[j]]] = true;
  }
  return keywords;
}
