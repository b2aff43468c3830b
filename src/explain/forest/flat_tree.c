#include "explain/forest/flat_tree.h"

#include "explain/wording.h"
#include "runtime/api/parser.h"
#include "runtime/api/print.h"

#include <string.h>

Phrase phrase_in_tree(const gramc_parser *parser, gramc_node node) {
  return (Phrase){(uint64_t)gramc_symbol_of(parser, node), gramc_offset_of(parser, node),
                  gramc_text_of(parser, node).length};
}

Phrase phrase_in_forest(const gramc_forest *forest, gramc_forest_node node) {
  const gramc_location location = gramc_forest_location(forest, node);
  return (Phrase){(uint64_t)gramc_forest_symbol(forest, node), location.offset, location.length};
}

static bool is_among(const KeyTable *phrases, Phrase phrase) {
  return phrases && key_table_find(phrases, &phrase, sizeof phrase) != NO_ID;
}

FlatTree flat_tree_of_node(Arena *arena, const gramc_parser *parser, gramc_node top, const KeyTable *closed) {
  FlatTree tree = {0};
  uint32_t depth = 0;
  for (gramc_walk_step walk = gramc_walk_from(top); walk.node; gramc_walk_on(parser, &walk)) {
    if (gramc_kind_of(parser, walk.node) == GRAMC_NODE_SKIPPED)
      continue;
    if (!walk.is_leaving) {
      const Phrase phrase = phrase_in_tree(parser, walk.node);
      walk.is_leaving = depth && is_among(closed, phrase);
      VECTOR_PUSH(arena, tree,
                  (FlatNode){phrase, {.rule = gramc_rule_of(parser, walk.node)}, depth++, walk.is_leaving});
    }
    depth -= walk.is_leaving;
  }
  return tree;
}

FlatNode flat_node_of_reading(const gramc_forest *forest, gramc_reading reading, bool is_closed) {
  return (FlatNode){
      .phrase = phrase_in_forest(forest, reading.node), .reading = reading, .is_closed = is_closed};
}

void flat_tree_complete(Arena *arena, FlatTree *tree, const gramc_forest *forest, const KeyTable *closed) {
  typedef struct {
    gramc_forest_node node;
    uint32_t depth;
  } Pending;
  Arena scratch = {0};
  VECTOR(Pending) pending = {0};
  VECTOR_PUSH(&scratch, pending, (Pending){tree->items[0].reading.node, 0});
  for (uint32_t at = 0; pending.count; at++) {
    const Pending next = VECTOR_POP(pending);
    if (at == tree->count)
      VECTOR_PUSH(arena, *tree,
                  flat_node_of_reading(forest, gramc_forest_reading(forest, next.node, 0),
                                       is_among(closed, phrase_in_forest(forest, next.node))));
    FlatNode *node = &tree->items[at];
    node->depth = next.depth;
    for (size_t i = node->is_closed ? 0 : node->reading.child_count; i > 0; i--)
      VECTOR_PUSH(&scratch, pending,
                  (Pending){gramc_forest_child(forest, node->reading, i - 1), next.depth + 1});
  }
  arena_free(&scratch);
}

uint32_t flat_tree_endings(const FlatTree *tree, uint32_t index) {
  const FlatNode *node = &tree->items[index];
  return node->depth + (node->reading.rule != 0) - (index + 1 < tree->count ? node[1].depth : 0);
}

static bool continues_run(const FlatNode *run, const FlatNode *next) {
  return !run->reading.rule && !next->reading.rule && run->depth == next->depth &&
         run->phrase.offset + run->phrase.length == next->phrase.offset;
}

FlatTree flat_tree_with_runs(Arena *arena, const gramc_parser *parser, const FlatTree *tree) {
  FlatTree joined = {0};
  if (!parser->tables->character_range_count)
    return *tree;
  for (uint32_t i = 0; i < tree->count; i++)
    if (i && continues_run(&VECTOR_LAST(joined), &tree->items[i]))
      VECTOR_LAST(joined).phrase.length += tree->items[i].phrase.length;
    else
      VECTOR_PUSH(arena, joined, tree->items[i]);
  return joined;
}

gramc_text phrase_text(const gramc_parser *parser, Phrase phrase) {
  return (gramc_text){gramc_bytes_at(&parser->machine.input, phrase.offset), (size_t)phrase.length};
}

void print_quoted(gramc_text text, FILE *stream) {
  char buffer[4 * GRAMC_LONGEST_PIECE];
  gramc_writer writer = gramc_writer_on(stream, buffer, sizeof buffer);
  gramc_write_string(&writer, text);
  gramc_flush(&writer);
}

const char *phrase_quote(Arena *arena, const gramc_parser *parser, Phrase phrase) {
  enum { LONGEST = 40, LONGEST_ESCAPE = sizeof "\\u0000" };
  gramc_text text = phrase_text(parser, phrase);
  if (text.length > LONGEST)
    text.length = character_boundary(text.text, LONGEST);
  char quoted[LONGEST * LONGEST_ESCAPE] = "";
  FILE *stream = fmemopen(quoted, sizeof quoted, "w");
  if (stream) {
    print_quoted(text, stream);
    fclose(stream);
  } else {
    out_of_memory();
  }
  return arena_format(arena, "%s%s", quoted, text.length < phrase.length ? "..." : "");
}
