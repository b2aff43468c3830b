/* A grammar in another notation is read by writing it as a .gram file, and reading that. So `gramc convert`
   prints just what every other command reads. Each piece of that text knows the place that it stands for. */
#ifndef FRONT_TRANSLATION_H
#define FRONT_TRANSLATION_H

#include "base/diagnostics.h"
#include "base/text.h"
#include "grammar/character_set.h"
#include "grammar/grammar.h"

typedef struct {
  Location location;
  const char *text; /* as a .gram file spells it */
} Comment;

typedef struct {
  Arena *arena;
  Text text;
  SourcePieces pieces;
  SourceVector files; /* each that has been read, the main one first */
  VECTOR(Comment) comments;
  uint32_t written_comments;
  size_t line_start;
  bool is_in_comment; /* that runs to the end of the line */
} Translation;

/* Its first line names the file. */
Translation translation_start(Arena *arena, const Source *source);

/* Comments are written in the order noted, each in front of the first piece that is behind it in its file. */
void translation_note_comment(Translation *translation, Location location, const char *text);
/* Writes the comments before a place; all that are left where that is nowhere. */
void translation_write_comments(Translation *translation, Location before);

/* Starts a line for what stands at `next`, which may be nowhere. A blank line before that place is kept. */
void translation_line(Translation *translation, Location next, int indent);
void translation_blank_line(Translation *translation);
/* Adds a piece behind a blank, or on a new line if this one is full. `origin` may be nowhere. */
void translation_word(Translation *translation, Location origin, const char *format, ...) PRINTF_LIKE(3, 4);
/* Adds one that touches the piece before it. */
void translation_join(Translation *translation, Location origin, const char *format, ...) PRINTF_LIKE(3, 4);

/* The whole text. Returns NULL after reporting a limit. */
const Source *translation_finish(Translation *translation, Diagnostics *diagnostics);

#endif
