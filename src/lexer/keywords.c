#include "lexer/keywords.h"

#include "base/key_table.h"
#include "lexer/words.h"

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

/* None where it can be no keyword. %soft is the one guard that a keyword may have. */
static LexemeVector words_of(Arena *arena, const Lexeme *lexeme, uint32_t longest) {
  Lexeme firm = *lexeme;
  firm.guards.is_soft = false;
  LexemeVector words = {0};
  const bool is_plain = lexeme->token != NO_ID && !lexeme->action && lexeme_is_simple(&firm);
  return is_plain && lexeme_spell_words(arena, lexeme, longest, &words) ? words : (LexemeVector){0};
}

/* The automaton finds a lone sign sooner than a hash does, as beside a token for any other character. */
static bool is_sign(Literal text) {
  return text.length == 1 && !is_ascii_letter((unsigned char)text.bytes[0]);
}

static bool always_wins(Walker *whole, const Lexeme *word, uint32_t lexeme) {
  const IdVector ends = walk(whole, word, NULL);
  for (uint32_t i = 0; i < ends.count; i++)
    if (whole->dfa->accepted[ends.items[i]] != lexeme)
      return false;
  return true;
}

static bool has_hosts(Walker *hosts, const Lexicon *lexicon, const Lexeme *word) {
  const IdVector ends = walk(hosts, word, NULL);
  for (uint32_t i = 0; i < ends.count; i++) {
    const uint32_t host = hosts->dfa->accepted[ends.items[i]];
    if (host == NO_ID || lexicon->lexemes.items[host].token == NO_ID)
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

static Keywords choose_keywords(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, uint32_t longest) {
  Arena scratch = {0};
  LexemeVector *words = ARENA_ARRAY(&scratch, LexemeVector, lexicon->lexemes.count);
  bool *is_no_host = ARENA_ARRAY(&scratch, bool, lexicon->lexemes.count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    words[i] = words_of(arena, &lexicon->lexemes.items[i], longest);
    is_no_host[i] = words[i].count || !lexicon->lexemes.items[i].pattern;
  }
  Walker whole = walker_on(&scratch, dfa),
         hosts = walker_on(&scratch, dfa_build_without(&scratch, lexicon, is_no_host));
  KeyTable texts = {.arena = &scratch};
  Keywords keywords = {0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    bool is_keyword = words[i].count > 0;
    for (uint32_t j = 0; is_keyword && j < words[i].count; j++) {
      const Lexeme *word = &words[i].items[j];
      is_keyword = !is_sign(word->literal) && always_wins(&whole, word, i) &&
                   has_hosts(&hosts, lexicon, word) && add_folded_text(&texts, word->literal);
    }
    if (is_keyword)
      VECTOR_PUSH(arena, keywords.lexemes, i);
    for (uint32_t j = 0; is_keyword && j < words[i].count; j++)
      VECTOR_PUSH(arena, keywords.words, words[i].items[j]);
  }
  arena_free(&scratch);
  return keywords;
}

/* They stay in their other modes, where no look-up is made. */
static const Dfa *without_keywords(Arena *arena, const Lexicon *lexicon, IdVector keywords) {
  Arena scratch = {0};
  Lexicon rest = *lexicon;
  rest.lexemes.items = arena_copy(&scratch, lexicon->lexemes.items, lexicon->lexemes.count, sizeof(Lexeme));
  for (uint32_t i = 0; i < keywords.count; i++) {
    const IdVector modes = lexicon->lexemes.items[keywords.items[i]].modes;
    IdVector others = {0};
    for (uint32_t j = 0; j < modes.count; j++)
      if (modes.items[j] != MAIN_MODE)
        VECTOR_PUSH(&scratch, others, modes.items[j]);
    rest.lexemes.items[keywords.items[i]].modes = others;
  }
  const Dfa *dfa = dfa_build_without(arena, &rest, NULL);
  arena_free(&scratch);
  return dfa;
}

Keywords keywords_extract(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, uint32_t longest) {
  Keywords keywords = choose_keywords(arena, lexicon, dfa, longest);
  keywords.dfa = keywords.lexemes.count ? without_keywords(arena, lexicon, keywords.lexemes) : dfa;
  keywords.is_host = ARENA_ARRAY(arena, bool, keywords.dfa->outcome_count);
  keywords.is_ascii_only = ARENA_ARRAY(arena, bool, keywords.dfa->state_count);
  Walker walker = walker_on(arena, keywords.dfa);
  for (uint32_t i = 0; i < keywords.words.count; i++) {
    const Lexeme *keyword = &keywords.words.items[i];
    const bool has_wide_cases = keyword->ignores_case && lexicon->encoding == ENCODING_UTF8;
    const IdVector ends = walk(&walker, keyword, has_wide_cases ? keywords.is_ascii_only : NULL);
    for (uint32_t j = 0; j < ends.count; j++)
      keywords.is_host[keywords.dfa->outcome_of[ends.items[j]]] = true;
  }
  return keywords;
}

/* The token pattern that takes the keyword's text in the first of its modes where one does, or NO_ID. */
static uint32_t soft_host(const Dfa *patterns, const Lexicon *lexicon, const Lexeme *keyword) {
  for (uint32_t i = 0; i < keyword->modes.count; i++) {
    const uint32_t start = patterns->starts[keyword->modes.items[i]];
    const uint32_t host = patterns->accepted[dfa_run(patterns, start, keyword->literal)];
    if (host != NO_ID && lexicon->lexemes.items[host].token != NO_ID && !lexicon->lexemes.items[host].until)
      return host;
  }
  return NO_ID;
}

const uint32_t *keywords_soft_hosts(Arena *arena, const Lexicon *lexicon) {
  uint32_t *hosts = ids_unset(arena, lexicon->lexemes.count);
  if (!lexicon_features(lexicon).soft)
    return hosts;
  Arena scratch = {0};
  const Lexeme *lexemes = lexicon->lexemes.items;
  bool *is_no_host = ARENA_ARRAY(&scratch, bool, lexicon->lexemes.count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    is_no_host[i] = !lexemes[i].pattern || lexemes[i].ends_line || lexeme_has_hard_guard(&lexemes[i]) ||
                    lexeme_is_recursive(&lexemes[i]);
  const Dfa *patterns = dfa_build_without(&scratch, lexicon, is_no_host);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    if (lexemes[i].guards.is_soft && !lexemes[i].pattern)
      hosts[i] = soft_host(patterns, lexicon, &lexemes[i]);
  arena_free(&scratch);
  return hosts;
}
