/* Sentences written as token names between blanks, such as `NUM '+' NUM`, which need no lexer. */
#ifndef EXPLAIN_TOKEN_SENTENCES_H
#define EXPLAIN_TOKEN_SENTENCES_H

#include "base/key_table.h"
#include "grammar/grammar.h"
#include "runtime/api.h"

typedef struct {
  KeyTable spellings;
  IdVector tokens; /* for each spelling */
} TokenNames;

/* A token goes by its name, by its alias or its text in either kind of quotes, and else by its bare text. */
TokenNames token_names_new(Arena *arena, const Grammar *grammar);

gramc_status token_sentence_parse(const TokenNames *names, gramc_parser *parser, gramc_text sentence);

#endif
