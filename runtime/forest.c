/* The life of a forest. */
#include "forest.h"

#include "print.h"

static bool gramc_forest_take_tokens(gramc_forest *forest, gramc_parser *parser) {
  const gramc_node root = gramc_root(parser);
  forest->text = gramc_bytes_at(&parser->input, 0);
  for (gramc_walk walk = {root, root, false}; walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_node_kind kind = gramc_kind_of(parser, walk.node);
    if (walk.is_leaving || (kind != GRAMC_NODE_TOKEN && kind != GRAMC_NODE_INSERTED))
      continue;
    const size_t offset = gramc_offset_of(parser, walk.node),
                 length = gramc_text_of(parser, walk.node).length;
    const gramc_position first = gramc_position_at(parser, offset);
    const gramc_position last = gramc_position_at(parser, offset + length);
    const gramc_forest_token token = {{offset, length, first.line, first.column, last.line, last.column},
                                      gramc_symbol_of(parser, walk.node)};
    if (!GRAMC_ADD(forest->engine, forest->tokens, token))
      return false;
  }
  return true;
}

static bool gramc_forest_grow(gramc_forest *forest) {
  gramc_memory *memory = &forest->engine->memory;
  gramc_history history = {.forest = forest};
  const uint32_t root = gramc_history_record(&history);
  const bool is_packed = root && gramc_forest_pack(&history, root);
  GRAMC_RELEASE(memory, history.set_of_link);
  GRAMC_RELEASE(memory, history.endings);
  GRAMC_RELEASE(memory, history.first_ending);
  GRAMC_RELEASE(memory, history.derivation_of_call);
  gramc_chart_free(forest->engine);
  return is_packed && gramc_forest_order(forest);
}

static void gramc_forest_release(gramc_forest *forest) {
  gramc_memory *memory = &forest->engine->memory;
  GRAMC_RELEASE(memory, forest->tokens);
  GRAMC_RELEASE(memory, forest->nodes);
  GRAMC_RELEASE(memory, forest->packings);
  GRAMC_RELEASE(memory, forest->ways);
  GRAMC_RELEASE(memory, forest->children);
  gramc_free(forest->engine);
}

void gramc_forest_free(gramc_forest *forest) {
  if (!forest)
    return;
  gramc_forest last = *forest;
  gramc_resize(&last.engine->memory, forest, sizeof *forest, 0);
  gramc_forest_release(&last);
}

/* Adds the error to the parser's, and leaves the parser as ready for the next input as it was. */
static gramc_status gramc_forest_refuse(gramc_parser *parser, gramc_status status, const char *message) {
  const gramc_phase_of_input phase = parser->phase;
  gramc_fail(parser, status, message);
  parser->phase = phase;
  return status;
}

static gramc_status gramc_forest_lacks_tree(gramc_parser *parser) {
  if (parser->failure || parser->errors.list.count)
    return parser->failure ? parser->failure : GRAMC_SYNTAX_ERROR;
  parser->phase = parser->phase == GRAMC_INPUT_OPEN ? GRAMC_INPUT_STOPPED : parser->phase;
  return gramc_forest_refuse(parser, GRAMC_ABORTED,
                             "a forest needs a finished input, and the option build_tree");
}

GRAMC_INTERNAL gramc_status gramc_forest_create(const gramc_machine *as_written, gramc_parser *parser,
                                                gramc_forest **forest) {
  *forest = NULL;
  if (!gramc_root(parser))
    return gramc_forest_lacks_tree(parser);
  parser->failure = GRAMC_OK; /* where there is a tree, only an earlier try for a forest can have failed */
  gramc_forest made = {.engine = gramc_create(as_written, &parser->options)};
  gramc_parser *engine = made.engine;
  if (!engine)
    return gramc_forest_refuse(parser, GRAMC_OUT_OF_MEMORY, "out of memory");
  engine->memory.limit -= parser->memory.used;
  gramc_set_start(engine, gramc_symbol_of(parser, gramc_root(parser)));
  if (gramc_forest_take_tokens(&made, parser) && gramc_forest_grow(&made))
    *forest = gramc_resize(&engine->memory, NULL, 0, sizeof made);
  if (parser->memory.used + engine->memory.peak > parser->memory.peak)
    parser->memory.peak = parser->memory.used + engine->memory.peak;
  if (*forest) {
    **forest = made;
    return GRAMC_OK;
  }
  gramc_fail_memory(engine); /* unless it has failed already */
  const gramc_status status = gramc_forest_refuse(parser, engine->failure, engine->errors.last.message);
  gramc_forest_release(&made);
  return status;
}
