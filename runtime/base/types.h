/* The types of the API, which the other folders use too. */
#ifndef GRAMC_TYPES_H
#define GRAMC_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* A parser holds all of its own state, so each thread can have one. It can be used again after any status. */
typedef struct gramc_parser gramc_parser;

typedef enum gramc_status {
  GRAMC_OK = 0,
  GRAMC_SYNTAX_ERROR, /* also after $report in an action */
  GRAMC_OUT_OF_MEMORY,
  GRAMC_LIMIT,     /* the last error names the limit */
  GRAMC_ABORTED,   /* by $abort in an action, or by feeding and pushing one input */
  GRAMC_READ_ERROR /* of a FILE; errno says why */
} gramc_status;

/* One of the constants for tokens and rules. */
typedef int gramc_symbol;

/* A field that is zero has its default. */
typedef struct gramc_options {
  void *context;     /* $context in actions */
  bool recover;      /* repair the input after an error, to find more errors and finish the tree */
  bool build_tree;   /* see gramc_root */
  bool keep_skipped; /* the tree also holds skipped text, such as comments, and what recovery deleted */

  size_t max_depth;  /* of the stack; 16,000,000 */
  size_t max_memory; /* in bytes; 4 GiB, or 1 GiB where addresses have 32 bits */
  size_t max_errors; /* 100 */
  uint64_t max_work; /* steps of the fallback engine, beyond 256 for each token; 300,000,000 */

  /* Acts as realloc, and as free where `new_size` is 0. `block` is NULL for a new block. */
  void *(*reallocate)(void *allocator, void *block, size_t old_size, size_t new_size);
  void *allocator;
} gramc_options;

/* Offsets count bytes from 0. Lines and columns count from 1, and a column is one character. */
typedef struct gramc_error {
  uint64_t offset;
  size_t length;
  size_t line, column;
  const char *message;
  gramc_symbol found; /* -1 where the text is no token, or the error is not one of syntax */
  const gramc_symbol *expected;
  size_t expected_count;
  const char *repair;    /* what recovery did, such as "inserted ';'"; or "" */
  const char *excerpt;   /* the line around the error, cut short; it grows as that line is fed */
  size_t excerpt_offset; /* where in it the error is */
} gramc_error;

/* A cursor on the tree, which lasts until the next input starts. 0 is no node; every function takes it. */
typedef uint32_t gramc_node;

typedef enum gramc_node_kind {
  GRAMC_NODE_NONE,
  GRAMC_NODE_RULE,
  GRAMC_NODE_TOKEN,
  GRAMC_NODE_INSERTED, /* a token that a repair made up, or the `error` of an error rule; it has no text */
  GRAMC_NODE_DELETED,  /* text that a repair left out, or an error rule threw away */
  GRAMC_NODE_SKIPPED
} gramc_node_kind;

/* The value of a token that has no type. The text has no NUL after it. */
typedef struct gramc_text {
  const char *text;
  size_t length;
} gramc_text;

/* What @1 and @$ are. The last line and column are those just behind the text. */
typedef struct gramc_location {
  uint64_t offset, length;
  size_t first_line, first_column, last_line, last_column;
} gramc_location;

#endif
