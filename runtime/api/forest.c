/* The life of a forest. */
#include "runtime/api/forest.h"

static bool gramc_forest_take_leaf(gramc_forest *forest, gramc_parser *parser, gramc_node leaf) {
  size_t at = 0;
  do {
    const gramc_token part = gramc_token_in_leaf(parser, leaf, at);
    const gramc_forest_token token = {gramc_location_at(&parser->machine.input, part.offset, part.length),
                                      (gramc_symbol)part.kind};
    if (!GRAMC_APPEND(&forest->memory, forest->tokens, token))
      return false;
    at += part.length;
  } while (at < gramc_text_of(parser, leaf).length);
  return true;
}

static bool gramc_forest_take_tokens(gramc_forest *forest, gramc_parser *parser) {
  const gramc_node root = gramc_root(parser);
  forest->text = gramc_bytes_at(&parser->machine.input, 0);
  for (gramc_walk_step walk = gramc_walk_from(root); walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_node_kind kind = gramc_kind_of(parser, walk.node);
    if (!walk.is_leaving && (kind == GRAMC_NODE_TOKEN || kind == GRAMC_NODE_INSERTED) &&
        !gramc_forest_take_leaf(forest, parser, walk.node))
      return false;
  }
  return true;
}

static bool gramc_forest_grow(gramc_forest *forest, const gramc_parser *parser) {
  const gramc_start *start = forest->tables->starts;
  while ((gramc_symbol)start->symbol != gramc_symbol_of(parser, gramc_root(parser)))
    start++;
  gramc_spans spans = {{NULL, 0, 0}, {NULL, 0, 0}};
  const bool is_packed =
      gramc_find_spans(forest, *start, parser->options.max_work, &spans) && gramc_forest_pack(forest, &spans);
  GRAMC_RELEASE(&forest->memory, spans.all);
  GRAMC_RELEASE(&forest->memory, spans.splits);
  return is_packed && gramc_forest_order(forest);
}

static void gramc_forest_release(gramc_forest *forest) {
  GRAMC_RELEASE(&forest->memory, forest->tokens);
  GRAMC_RELEASE(&forest->memory, forest->nodes);
  GRAMC_RELEASE(&forest->memory, forest->packings);
  GRAMC_RELEASE(&forest->memory, forest->ways);
  GRAMC_RELEASE(&forest->memory, forest->children);
}

void gramc_forest_free(gramc_forest *forest) {
  if (!forest)
    return;
  gramc_forest_release(forest);
  gramc_memory last = forest->memory;
  gramc_resize(&last, forest, sizeof *forest, 0);
}

/* Adds the error to the parser's, and leaves the parser as ready for the next input as it was. */
static gramc_status gramc_forest_refuse(gramc_parser *parser, gramc_status status, const char *reason) {
  const gramc_phase_of_input phase = parser->phase;
  gramc_stop(parser, status, reason);
  parser->phase = phase;
  return status;
}

static gramc_status gramc_forest_lacks_tree(gramc_parser *parser) {
  if (parser->memory.failure || parser->recovery.errors.count)
    return parser->memory.failure ? parser->memory.failure : GRAMC_SYNTAX_ERROR;
  parser->phase = parser->phase == GRAMC_INPUT_OPEN ? GRAMC_INPUT_STOPPED : parser->phase;
  return gramc_forest_refuse(parser, GRAMC_ABORTED,
                             "a forest needs a finished input, and the option build_tree");
}

GRAMC_INTERNAL gramc_status gramc_forest_create(const gramc_tables *as_written, gramc_parser *parser,
                                                gramc_forest **forest) {
  *forest = NULL;
  if (!gramc_root(parser))
    return gramc_forest_lacks_tree(parser);
  /* Where there is a tree, only an earlier try for a forest can have failed. */
  parser->memory.failure = GRAMC_OK;
  parser->failure.message = NULL;
  gramc_forest made = {.tables = as_written, .memory = parser->memory};
  if (gramc_forest_take_tokens(&made, parser) && gramc_forest_grow(&made, parser))
    *forest = gramc_resize(&made.memory, NULL, 0, sizeof made);
  parser->memory.peak = made.memory.peak;
  if (*forest) {
    **forest = made;
    return GRAMC_OK;
  }
  gramc_forest_release(&made);
  return gramc_forest_refuse(parser, made.memory.failure, made.memory.reason);
}
