/* The notations that are translated to .gram, by the endings of their files. */
#ifndef FRONT_NOTATIONS_H
#define FRONT_NOTATIONS_H

#include "front/reader.h"
#include "front/translation.h"

/* Writes the translation of its first file, and reports that file's faults. */
typedef void Translator(Translation *translation, const ReaderOptions *options, Diagnostics *diagnostics);

typedef struct {
  const char *ending;
  Translator *translate;
  ForeignNotation words;
} NotationRow;

/* NULL for a file that is read as it is. */
const NotationRow *notation_of(const char *path);

/* Moves each location of a grammar that was read from a translation to the place that it stands for. */
void grammar_relocate(Arena *arena, Grammar *grammar);

#endif
