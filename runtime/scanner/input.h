/* The text of the input, and its lines and columns, which are worked out only when asked for. */
#ifndef GRAMC_INPUT_H
#define GRAMC_INPUT_H

#include "runtime/base/positions.h"
#include "runtime/scanner/scanner.h"

typedef struct gramc_input {
  gramc_window window;
  gramc_scanner scanner;
  bool is_pushed; /* the caller's lexer supplies the tokens */
  bool is_prefix; /* the end of the window is not the end of a sentence */

  gramc_position origin;             /* of the window's first byte */
  gramc_position settled;            /* few positions before it are asked for again */
  gramc_position latest;             /* that was asked for */
  GRAMC_ARRAY(gramc_position) index; /* at even distances from the start; see gramc_seek_position */
} gramc_input;

/* Starts an input, with an empty window on these bytes. */
GRAMC_INTERNAL void gramc_input_reset(gramc_input *input, const unsigned char *bytes);

static inline const char *gramc_bytes_at(const gramc_input *input, uint64_t offset) {
  return (const char *)input->window.bytes + (size_t)(offset - input->window.offset);
}

#if GRAMC_HAS_RESCANS
/* Whether its tokens can change with those before them. Pushed ones never do. */
static inline bool gramc_needs_rescans(const gramc_input *input) {
  return !input->is_pushed && input->scanner.lexicon->needs_rescans;
}
#endif

enum { GRAMC_MARK_LENGTH = 3 };
/* Whether the window starts the input, with a byte-order mark that is skipped. */
GRAMC_INTERNAL bool gramc_starts_with_mark(const gramc_input *input);

/* The offset is in the window, or that of a mode that was never closed. Quick for offsets in order. */
GRAMC_INTERNAL gramc_position gramc_position_at(gramc_input *input, uint64_t offset);
/* The same where the window is the whole input. Quick for offsets in any order, and it cannot fail. */
GRAMC_INTERNAL gramc_position gramc_seek_position(gramc_input *input, uint64_t offset);
GRAMC_INTERNAL gramc_location gramc_location_at(gramc_input *input, uint64_t offset, size_t length);

#endif
