/* Texts that the lexer takes for a given lexeme. */
#ifndef EXPLAIN_SAMPLE_LEXEME_TEXTS_H
#define EXPLAIN_SAMPLE_LEXEME_TEXTS_H

#include "base/graph.h"
#include "base/text.h"
#include "explain/sample/dice.h"
#include "lexer/dfa.h"

/* A lexeme that can win in a mode. */
typedef struct {
  uint32_t lexeme, mode;
  Literal shortest; /* without its terminator; with no bytes where it nests too deeply for the automaton */
  bool needs_end;   /* of the input, behind that */
} Winner;

typedef struct {
  const Lexicon *lexicon;
  const Dfa *dfa;
  bool spans_lines; /* a text may hold line ends but no NUL; otherwise it is the other way round */
  VECTOR(Winner) winners;
  Graph of_token; /* to its winners; those of TOKEN_END are for skipped text */
} LexemeTexts;

LexemeTexts lexeme_texts_new(Arena *arena, const Grammar *grammar, const Dfa *dfa, bool spans_lines);

static inline bool token_has_text(const LexemeTexts *texts, SymbolId token) {
  return texts->of_token.first[token] < texts->of_token.first[token + 1] ||
         (texts->spans_lines && token_changes_level(&texts->lexicon->indentation, token));
}

/* Adds a random text of the winner, or with no dice a short one. Returns the state that the automaton is then
   in, which is dead behind a terminator; or NO_ID where it found no text. */
uint32_t lexeme_text_add(const LexemeTexts *texts, const Winner *winner, Dice *dice, Text *text);

#endif
