/* Keywords are literals, or patterns that only spell words, that a token's pattern matches too. Without them
   the automaton cuts the same tokens and is far smaller, and one look-up tells a keyword from the pattern's
   token. */
#ifndef LEXER_KEYWORDS_H
#define LEXER_KEYWORDS_H

#include "base/ascii.h"
#include "lexer/dfa.h"

typedef struct {
  IdVector lexemes;   /* the keywords of the main mode */
  LexemeVector words; /* those as literals; no two differ only in CASE_BITs or in final NULs */
  const Dfa *dfa;     /* without them in that mode */
  bool *is_host;      /* for each outcome there: its text may be a keyword */
  /* For each state there: a character beyond ASCII may go on to spell a keyword, as U+017F is a case of s. */
  bool *is_ascii_only;
} Keywords;

/* Literals longer than `longest` bytes stay in the automaton. */
Keywords keywords_extract(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, uint32_t longest);

/* For each lexeme that is a %soft literal: the pattern lexeme that takes its text otherwise. Else NO_ID. */
const uint32_t *keywords_soft_hosts(Arena *arena, const Lexicon *lexicon);

#endif
