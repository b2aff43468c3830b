/* The text of a grammar file, and places in it. */
#ifndef BASE_SOURCE_H
#define BASE_SOURCE_H

#include "base/arena.h"
#include "base/vector.h"

#include <stdint.h>

typedef struct SourcePiece SourcePiece;

typedef struct Source {
  const char *path; /* as the user gave it */
  const char *text; /* UTF-8 with line feeds and no byte-order mark, however it was saved; a NUL follows */
  uint32_t length;
  const uint32_t *line_starts;
  uint32_t line_count;
  const uint32_t *trailing_bytes; /* those that continue a character, and so take no column */
  uint32_t trailing_count;
  uint32_t lines_before; /* where the text is only a part of its file */
  /* Where the text is the translation of another: that one, and where each piece came from, in order. */
  const struct Source *original;
  const SourcePiece *pieces;
  uint32_t piece_count;
} Source;

/* The bytes from `begin` up to `end`. A zeroed Location is nowhere. */
typedef struct {
  const Source *source;
  uint32_t begin, end;
} Location;

/* It reaches up to the next piece. */
struct SourcePiece {
  uint32_t begin;
  Location origin;
};

typedef VECTOR(SourcePiece) SourcePieces;

/* Both count from 1. */
typedef struct {
  uint32_t line, column;
} Position;

/* A part of a file, without its text. The end is exclusive. A zeroed Region is nowhere. */
typedef struct {
  const char *path;
  Position start, end;
} Region;

enum { SOURCE_SIZE_LIMIT = 64 * 1024 * 1024 };

/* The one `*problem` that is a stated limit and not a fault: compare the pointers. */
extern const char source_too_large[];

/* Decodes the bytes of a file. Returns NULL, with the cause in `*problem`, where they are not text. */
const Source *source_from_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                                const char **problem);
/* Reads and decodes a file; "-" is standard input. Returns NULL with the cause in `*problem`. */
const Source *source_read(Arena *arena, const char *path, const char **problem);

/* A column is a character: a tab is one, and so is a byte that is not UTF-8. */
Position location_position(Location location);

/* What a place in a translation stands for; any other place, as it is. */
Location location_as_written(Location location);

/* From the beginning of `first` to the end of `last`. */
static inline Location location_span(Location first, Location last) {
  return (Location){first.source, first.begin, last.end};
}

#endif
