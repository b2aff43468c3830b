/* All that `gramc analyze` prints, and its two forms. */
#ifndef EXPLAIN_SURVEY_SURVEY_H
#define EXPLAIN_SURVEY_SURVEY_H

#include "analysis/conflicts.h"
#include "analysis/equations.h"
#include "analysis/words.h"

#include <stdio.h>

typedef struct {
  IdVector tokens;
  bool is_cut; /* the sentence goes on */
} ShortSentence;

/* For each symbol, the start of its shortest sentence. */
const ShortSentence *short_sentences(Arena *arena, const Analysis *analysis);

/* A fact that a symbol has or lacks. */
typedef struct {
  const char *name;
  const bool *holds;
} Property;

/* The iterates of one analysis, for the user's nonterminals. */
typedef struct {
  const char *name;
  bool has_sets; /* or else truths */
  IterateVector iterates;
} Iteration;

typedef struct {
  const Analysis *analysis;
  const ConflictVector *conflicts;
  VECTOR(Property) properties;
  const ShortSentence *shortest;
  Words words;
  const Value *first_k, *follow_k; /* or NULL */
  VECTOR(Iteration) iterations;
} Survey;

Survey survey_new(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts);
/* Returns false where the sets are too large. */
bool survey_add_lookahead(Arena *arena, Survey *survey, uint32_t k);
void survey_add_iterations(Arena *arena, Survey *survey);

void survey_write_text(const Survey *survey, FILE *stream);
void survey_write_json(const Survey *survey, FILE *stream);

#endif
