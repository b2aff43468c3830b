/* The API of a parser. A generated header is this file, with the grammar's name in place of the stem. */
#ifndef GRAMC_API_H
#define GRAMC_API_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* A parser holds all of its own state, so each thread can have one. It can be used again after any status. */
typedef struct gramc_parser gramc_parser;

typedef enum gramc_status {
  GRAMC_OK = 0,
  GRAMC_SYNTAX_ERROR,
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
  bool keep_skipped; /* the tree also holds skipped text, such as comments, and what a repair deleted */

  size_t max_depth;  /* of the stack; 16,000,000 */
  size_t max_memory; /* in bytes; 4 GiB, or 1 GiB where addresses have 32 bits */
  size_t max_errors; /* 100 */
  uint64_t max_work; /* steps of the fallback engine, beyond 256 for each token; 300,000,000 */

  /* Acts as realloc, and as free where `new_size` is 0. `block` is NULL for a new block. */
  void *(*reallocate)(void *allocator, void *block, size_t old_size, size_t new_size);
  void *allocator;
} gramc_options;

/* Takes NULL. */
void gramc_free(gramc_parser *parser);

/* ---- Ways in ---- */

/* Parses a whole text, which needs no NUL and no padding. The tree points into it. */
gramc_status gramc_parse(gramc_parser *parser, const char *text, size_t length);
/* A terminal or a pipe is read a line at a time. */
gramc_status gramc_parse_file(gramc_parser *parser, FILE *file);

/* Parses the next chunk, which may end anywhere, and need not outlive the call. The status is OK while more
   input is of use, so errors that the parser recovers from show only in that of gramc_finish. */
gramc_status gramc_feed(gramc_parser *parser, const char *chunk, size_t length);
/* Parses the next token of the caller's own lexer. The input is the pushed texts in a row: push what lies
   between tokens as skipped text, and offsets, lines and columns are those of the source. Push -1 for text
   that is no token. */
gramc_status gramc_push(gramc_parser *parser, gramc_symbol token, const char *text, size_t length);
gramc_status gramc_push_skipped(gramc_parser *parser, const char *text, size_t length);
/* Ends an input that was fed or pushed, whatever its status so far. What is fed next starts a new input. */
gramc_status gramc_finish(gramc_parser *parser);
/* Drops the input so far, its errors and its tree. */
void gramc_reset(gramc_parser *parser);

/* Chooses the start symbol for the inputs to come. False where %start does not name this rule. */
bool gramc_set_start(gramc_parser *parser, gramc_symbol rule);

/* For completion: ends the input so far as a prefix, and gives the tokens that can follow it. They last until
   the next call on the parser. */
gramc_status gramc_complete(gramc_parser *parser, const gramc_symbol **tokens, size_t *count);

/* ---- Errors ---- */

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

/* Errors last until the next input starts. */
size_t gramc_error_count(const gramc_parser *parser);
/* NULL past the last one. */
const gramc_error *gramc_error_at(const gramc_parser *parser, size_t index);

/* As the grammar spells it: NAME, 'text' or $end. NULL for a number that is no symbol. */
const char *gramc_symbol_name(const gramc_parser *parser, gramc_symbol symbol);

/* ---- The tree ---- */

/* A cursor on the tree, which lasts until the next input starts. 0 is no node; every function takes it. */
typedef uint32_t gramc_node;

typedef enum gramc_node_kind {
  GRAMC_NODE_NONE,
  GRAMC_NODE_RULE,
  GRAMC_NODE_TOKEN,
  GRAMC_NODE_INSERTED, /* a token that a repair made up, or the `error` of an error rule; it has no text */
  GRAMC_NODE_DELETED,  /* text that a repair left out */
  GRAMC_NODE_SKIPPED
} gramc_node_kind;

/* The value of a token that has no type. The text has no NUL after it. */
typedef struct gramc_text {
  const char *text;
  size_t length;
} gramc_text;

/* 0 where no tree was asked for, or the input could not be repaired. */
gramc_node gramc_root(const gramc_parser *parser);
gramc_node gramc_first_child(const gramc_parser *parser, gramc_node node);
gramc_node gramc_next_sibling(const gramc_parser *parser, gramc_node node);
gramc_node gramc_parent(const gramc_parser *parser, gramc_node node);

gramc_node_kind gramc_kind_of(const gramc_parser *parser, gramc_node node);
/* -1 for text that is no token. */
gramc_symbol gramc_symbol_of(const gramc_parser *parser, gramc_node node);
/* Which alternative made the node, counting all of the grammar's from 1; 0 for a leaf. */
unsigned gramc_rule_of(const gramc_parser *parser, gramc_node node);
size_t gramc_offset_of(const gramc_parser *parser, gramc_node node);
/* From its first token to its last. */
gramc_text gramc_text_of(const gramc_parser *parser, gramc_node node);
/* Prints a node on one line, as (sum (term "1") "+" (term "2")). */
void gramc_print_tree(const gramc_parser *parser, gramc_node node, FILE *stream);

/* ---- Actions and figures ---- */

/* What @1 and @$ are. The last line and column are those just behind the text. */
typedef struct gramc_location {
  uint64_t offset, length;
  size_t first_line, first_column, last_line, last_column;
} gramc_location;

typedef struct gramc_statistics {
  uint64_t tokens;
  uint64_t fallback_tokens; /* those of them that the predictive table alone could not parse */
  size_t peak_bytes;
} gramc_statistics;

/* Of the last input. */
gramc_statistics gramc_statistics_of(const gramc_parser *parser);

#endif
