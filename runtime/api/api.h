/* The API of a parser. A generated header is base/types.h and this file, with
   the grammar's name in place of the stem. */
#ifndef GRAMC_API_H
#define GRAMC_API_H

#include "runtime/api/names.h"
#include "runtime/base/types.h"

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

/* Errors last until the next input starts. */
size_t gramc_error_count(const gramc_parser *parser);
/* NULL past the last one. */
const gramc_error *gramc_error_at(const gramc_parser *parser, size_t index);

/* As the grammar spells it: NAME, 'text' or $end. NULL for a number that is no symbol. */
const char *gramc_symbol_name(const gramc_parser *parser, gramc_symbol symbol);

/* ---- The tree ---- */

/* 0 where no tree was asked for, or the input could not be repaired. */
gramc_node gramc_root(const gramc_parser *parser);
gramc_node gramc_first_child(const gramc_parser *parser, gramc_node node);
gramc_node gramc_next_sibling(const gramc_parser *parser, gramc_node node);
gramc_node gramc_parent(const gramc_parser *parser, gramc_node node);

/* Each of these four takes a step for each sibling that it passes, so go through a long list with
   gramc_next_sibling or gramc_next_in_field. An index counts from 0. */
size_t gramc_child_count(const gramc_parser *parser, gramc_node node);
gramc_node gramc_child_at(const gramc_parser *parser, gramc_node node, size_t index);
/* The first child with the field. */
gramc_node gramc_child_by_field(const gramc_parser *parser, gramc_node node, gramc_field_id field);
/* The next sibling with the same field as this node. */
gramc_node gramc_next_in_field(const gramc_parser *parser, gramc_node node);

/* A loop over a node and those next siblings that have its field. */
#define GRAMC_FOR_EACH(each, parser, first)                                                                  \
  for (gramc_node each = (first); (each); (each) = gramc_next_in_field((parser), (each)))

/* The %as of its alternative, and the [name] of its place in its parent. */
gramc_label_id gramc_label_of(const gramc_parser *parser, gramc_node node);
gramc_field_id gramc_field_of(const gramc_parser *parser, gramc_node node);
/* As the grammar spells them; NULL for none. */
const char *gramc_label_name(const gramc_parser *parser, gramc_label_id label);
const char *gramc_field_name(const gramc_parser *parser, gramc_field_id field);

gramc_node_kind gramc_kind_of(const gramc_parser *parser, gramc_node node);
/* -1 for text that is no token. */
gramc_symbol gramc_symbol_of(const gramc_parser *parser, gramc_node node);
/* Which alternative made the node, counting all of the grammar's from 1; 0 for a leaf. */
unsigned gramc_rule_of(const gramc_parser *parser, gramc_node node);
size_t gramc_offset_of(const gramc_parser *parser, gramc_node node);
/* From its first token to its last. */
gramc_text gramc_text_of(const gramc_parser *parser, gramc_node node);
/* The same with lines and columns. Those are worked out on demand, which changes the parser. */
gramc_location gramc_location_of(gramc_parser *parser, gramc_node node);
/* Prints a node on one line, as (sum (term "1") "+" (term "2")). */
void gramc_print_tree(const gramc_parser *parser, gramc_node node, FILE *stream);

/* Enters a node, walks its children, and leaves it, with no recursion:

     for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk))

   To pass over a node's children, set `is_leaving` on entering it. */
typedef struct gramc_walk_step {
  gramc_node node; /* 0 at the end */
  bool is_leaving;
  gramc_node top_node;
} gramc_walk_step;

gramc_walk_step gramc_walk_from(gramc_node node);
void gramc_walk_on(const gramc_parser *parser, gramc_walk_step *walk);

/* ---- Figures ---- */

typedef struct gramc_statistics {
  uint64_t tokens;
  uint64_t fallback_tokens; /* those of them that the table alone could not parse */
  size_t peak_bytes;
} gramc_statistics;

/* Of the last input. */
gramc_statistics gramc_statistics_of(const gramc_parser *parser);

#endif
