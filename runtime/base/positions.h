/* Lines and columns. */
#ifndef GRAMC_POSITIONS_H
#define GRAMC_POSITIONS_H

#include "runtime/base/profile.h"

typedef struct gramc_position {
  uint64_t offset;
  size_t line, column;
  bool follows_return; /* a line feed here is the rest of CR LF */
} gramc_position;

/* The position behind the bytes that start at `at`. */
GRAMC_INTERNAL gramc_position gramc_position_after(gramc_position at, const unsigned char *byte,
                                                   size_t length, bool is_utf8);

/* Makes a span reach to the end of a later part, if that holds any text. */
static inline void gramc_extend_span(gramc_location *span, const gramc_location *part) {
  if (!part->length)
    return;
  if (!span->length)
    *span = *part;
  span->length = part->offset + part->length - span->offset;
  span->last_line = part->last_line;
  span->last_column = part->last_column;
}

#endif
