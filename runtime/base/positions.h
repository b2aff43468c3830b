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

#endif
