/* Sentences of a grammar, each checked by the grammar's own lexer and parser before it is printed. */
#ifndef EXPLAIN_SAMPLE_SAMPLER_H
#define EXPLAIN_SAMPLE_SAMPLER_H

#include "explain/sample/lexeme_texts.h"
#include "explain/sample/random_derivation.h"
#include "explain/token_sentences.h"
#include "machine/tables.h"

enum { LONGEST_SAMPLE = 1000000, MOST_SAMPLE_WORK = 30000000 };

typedef struct {
  bool has_token_names; /* in place of text */
  bool spans_lines;     /* sentences end with a NUL, and may hold line ends */
  uint64_t seed;
  uint32_t longest; /* in tokens, or NO_ID */
} SampleSettings;

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  SampleSettings settings;
  FILE *stream;
  const Analysis *analysis; /* without the rules whose tokens cannot be written */
  TokenNames names;
  LexemeTexts texts; /* empty for token names */
  gramc_parser *parser;
  Dice dice;
  Deriver deriver;
  uint32_t most_tokens; /* of the sentences checked so far */
  Text text;            /* of the sentence last checked */
} Sampler;

/* The grammar must have one start symbol, and `tables` be its own. Returns NULL after reporting that no
   sentence can be written. */
Sampler *sampler_new(Arena *arena, const Tables *tables, SampleSettings settings, Diagnostics *diagnostics,
                     FILE *stream);
void sampler_free(Sampler *sampler);

/* From the least trouble to the most. */
typedef enum {
  SAMPLE_TOO_LONG,
  SAMPLE_REJECTED,   /* by a restriction, %nonassoc or %commit */
  SAMPLE_UNWRITABLE, /* no text was found that reads back as its tokens */
  SAMPLE_TOO_COSTLY, /* to parse */
  SAMPLE_GOOD,       /* the sampler has its text, and the parser its tree */
} SampleVerdict;

SampleVerdict sampler_check(Sampler *sampler, IdVector tokens, bool is_random);
/* Derives a sentence, and checks it. */
SampleVerdict sampler_try(Sampler *sampler, DerivationPlan plan);
void sampler_print(const Sampler *sampler);
/* Why sentences with this verdict are not printed. */
const char *word_sample_verdict(const Sampler *sampler, SampleVerdict verdict);

/* Each reports what it cannot do. */
void sample_at_random(Sampler *sampler, uint32_t count);
void sample_cover(Sampler *sampler);
void sample_all(Sampler *sampler);
/* Sentential forms are symbols' names, and no parser checks them. */
void sample_forms(Arena *arena, const Analysis *analysis, SampleSettings settings, Diagnostics *diagnostics,
                  FILE *stream);

/* Prints a text, and what ends a sentence. */
void sample_print(const Text *text, SampleSettings settings, FILE *stream);
/* Replaces the text with the names of some symbols. */
void symbols_write_names(const Grammar *grammar, const SymbolId *symbols, uint32_t count, Text *text);

#endif
