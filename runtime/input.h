/* The text of the input, and the tokens that have been read from it but not yet shifted. */
#ifndef GRAMC_INPUT_H
#define GRAMC_INPUT_H

#include "machine.h"

typedef struct gramc_position {
  uint64_t offset;
  size_t line, column;
  bool follows_return; /* a line feed here is the rest of CR LF */
} gramc_position;

enum {
  GRAMC_IS_INSERTED = 1, /* by recovery */
  GRAMC_IS_TIED = 2,     /* %nonassoc forbids it here */
  GRAMC_IS_REPORTED = 4, /* its error is in the list already */
  GRAMC_IS_VALUED = 8    /* the caller's lexer gave it a value */
};

typedef struct gramc_queued {
  gramc_token token; /* for text that is no token: the kind `token_count`, and its fault's index as action */
  unsigned flags;
#if GRAMC_HAS_PUSHED_VALUES
  gramc_slot slot;
#endif
} gramc_queued;

typedef struct gramc_flaw {
  gramc_lexical_fault fault;
  uint32_t kind; /* of the token that had started, or 0 */
} gramc_flaw;

typedef struct gramc_input {
  gramc_window window;
  unsigned char *buffer; /* holds the window, unless that is the caller's whole text */
  size_t capacity;
  gramc_scanner scanner;
  bool is_pushed; /* the caller's lexer supplies the tokens */
  bool is_prefix; /* the end of the window is not the end of a sentence */

  GRAMC_ARRAY(gramc_queued) queue;
  size_t front; /* the tokens before it have been shifted */
  GRAMC_ARRAY(gramc_flaw) flaws;

  gramc_position origin;  /* of the window's first byte */
  gramc_position settled; /* the open brackets before it know their lines */
  gramc_position latest;  /* that was asked for */

  GRAMC_ARRAY(char) chunk; /* of a FILE; empty before the first is read */
  bool comes_in_lines;
} gramc_input;

/* How much of a line, on each side of an error, its excerpt shows. */
enum { GRAMC_EXCERPT_REACH = 60 };

enum { GRAMC_MARK_LENGTH = 3 };
/* Whether the window starts the input, with a byte-order mark that is skipped. */
GRAMC_INTERNAL bool gramc_starts_with_mark(const gramc_input *input);

GRAMC_INTERNAL void gramc_input_reset(gramc_parser *parser);
/* Copies bytes to the end of the window, and drops those that nothing needs. False once the parser stops. */
GRAMC_INTERNAL bool gramc_window_append(gramc_parser *parser, const char *bytes, size_t length);

static inline const char *gramc_bytes_at(const gramc_input *input, uint64_t offset) {
  return (const char *)input->window.bytes + (size_t)(offset - input->window.offset);
}

/* The offset is in the window, or that of a mode that was never closed. Quick for offsets in order. */
GRAMC_INTERNAL gramc_position gramc_position_at(gramc_parser *parser, uint64_t offset);

/* Gives the open brackets before an offset their lines. */
GRAMC_INTERNAL void gramc_settle_lines(gramc_parser *parser, uint64_t before);

/* Reads tokens until the queue has one at this distance from its front. NULL where the input does not reach
   that far yet, or the parser has stopped. Reading may move the tokens that are there. */
GRAMC_INTERNAL gramc_queued *gramc_read_token(gramc_parser *parser, size_t index);

static inline size_t gramc_queue_length(const gramc_input *input) {
  return input->queue.count - input->front;
}

static inline gramc_queued *gramc_queued_at(const gramc_input *input, size_t index) {
  return &input->queue.items[input->front + index];
}

/* Puts a token into the queue, at a distance from its front. */
GRAMC_INTERNAL gramc_queued *gramc_enqueue(gramc_parser *parser, size_t index, gramc_token token);
/* Takes a token out of the queue without shifting it. */
GRAMC_INTERNAL void gramc_delete_token(gramc_parser *parser, size_t index);
/* What the lexer found wrong with a queued token, or NULL. */
GRAMC_INTERNAL const gramc_flaw *gramc_flaw_of(const gramc_parser *parser, const gramc_token *token);

/* Text such as `tru` only happens to start as a literal does, and is no literal with a fault in it. */
static inline bool gramc_is_broken_literal(const gramc_machine *machine, const gramc_flaw *flaw) {
  return flaw->kind && machine->terminals[flaw->kind].flags & GRAMC_IS_LITERAL &&
         flaw->fault.cause != GRAMC_CAUSE_OPEN_MODE && flaw->fault.cause != GRAMC_CAUSE_ILL_FORMED;
}

/* Makes a %soft keyword the token that it otherwise is. False for any other token. */
GRAMC_INTERNAL bool gramc_demote(const gramc_machine *machine, gramc_token *token);

#endif
