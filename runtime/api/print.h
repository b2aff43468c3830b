/* Texts and numbers, written out through a buffer: a call of stdio for each piece would take most of the
 * time. */
#ifndef GRAMC_PRINT_H
#define GRAMC_PRINT_H

#include "runtime/api/api.h"
#include "runtime/base/profile.h"

#include <string.h>

/* The most bytes that one piece may have. */
enum { GRAMC_LONGEST_PIECE = 64 };

typedef struct gramc_writer {
  FILE *stream;
  char *start, *at, *full; /* from `full` on, it has room for just one piece */
  size_t flushes;
} gramc_writer;

static inline gramc_writer gramc_writer_on(FILE *stream, char *buffer, size_t size) {
  gramc_writer writer = {stream, NULL, NULL, buffer + size - GRAMC_LONGEST_PIECE, 0};
  writer.start = writer.at = buffer;
  return writer;
}

GRAMC_INTERNAL void gramc_flush(gramc_writer *writer);

/* Where the next piece goes. */
static inline char *gramc_room_for_piece(gramc_writer *writer) {
  if (writer->at > writer->full)
    gramc_flush(writer);
  return writer->at;
}

static inline void gramc_write_piece(gramc_writer *writer, const char *piece) {
  const size_t length = strlen(piece);
  writer->at = (char *)memcpy(gramc_room_for_piece(writer), piece, length) + length;
}

/* A JSON string. A byte that is not UTF-8 is read as Latin-1. */
GRAMC_INTERNAL void gramc_write_string(gramc_writer *writer, gramc_text text);

#endif
