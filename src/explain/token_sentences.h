/* Sentences written as token names between blanks, such as `NUM '+' NUM`, which need no lexer. */
#ifndef EXPLAIN_TOKEN_SENTENCES_H
#define EXPLAIN_TOKEN_SENTENCES_H

#include "base/key_table.h"
#include "grammar/grammar.h"
#include "runtime/api/api.h"

typedef struct {
  KeyTable spellings;
  IdVector tokens; /* for each spelling */
} TokenNames;

/* A token goes by its name, by its alias or its text in either kind of quotes, and else by its bare text. */
TokenNames token_names_new(Arena *arena, const Grammar *grammar);

/* A run of blanks, or a word. */
typedef struct {
  size_t length;
  bool is_blank;
  SymbolId token; /* or NO_ID */
} SentencePiece;

/* The piece that starts at an offset before the end of the sentence. */
SentencePiece token_sentence_piece(const TokenNames *names, gramc_text sentence, size_t at);
/* Parses token names, or text where `names` is NULL. */
gramc_status sentence_parse(const TokenNames *names, gramc_parser *parser, gramc_text sentence);

#endif
