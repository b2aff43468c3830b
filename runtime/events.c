#include "events.h"

#include <string.h>

GRAMC_INTERNAL void gramc_discard(gramc_parser *parser, gramc_slot *slot) {
  if (slot->tag >= GRAMC_TAG_DESTRUCTOR)
    parser->machine->code.destroy(parser, slot);
  slot->tag = GRAMC_TAG_PLAIN;
}

GRAMC_INTERNAL void gramc_discard_queued(gramc_parser *parser, gramc_queued *queued) {
#if GRAMC_HAS_PUSHED_VALUES
  if (queued->flags & GRAMC_IS_VALUED)
    gramc_discard(parser, &queued->slot);
#else
  (void)parser;
  (void)queued;
#endif
}

GRAMC_INTERNAL void gramc_discard_slots(gramc_parser *parser, size_t count) {
  while (parser->slots.count > count)
    gramc_discard(parser, &parser->slots.items[--parser->slots.count]);
}

GRAMC_INTERNAL const char *gramc_token_string(gramc_parser *parser, const gramc_token *token) {
  if (!GRAMC_ROOM(parser, parser->string, token->length + 1))
    return NULL;
  memcpy(parser->string.items, gramc_bytes_at(&parser->input, token->offset), token->length);
  parser->string.items[token->length] = '\0';
  return parser->string.items;
}

GRAMC_INTERNAL gramc_outcome gramc_abort(gramc_parser *parser) {
  gramc_fail(parser, GRAMC_ABORTED, "an action ended the parse");
  return GRAMC_OUTCOME_STOP;
}

#if GRAMC_HAS_LOCATIONS
GRAMC_INTERNAL gramc_location gramc_token_location(gramc_parser *parser, const gramc_token *token) {
  const gramc_position first = gramc_position_at(parser, token->offset);
  const gramc_position last = gramc_position_at(parser, token->offset + token->length);
  const gramc_location location = {token->offset, token->length, first.line,
                                   first.column,  last.line,     last.column};
  return location;
}

static gramc_location gramc_end_of(gramc_location location) {
  const gramc_location end = {location.offset + location.length,
                              0,
                              location.last_line,
                              location.last_column,
                              location.last_line,
                              location.last_column};
  return end;
}

GRAMC_INTERNAL gramc_location gramc_span_of(const gramc_parser *parser, const gramc_slot *slots,
                                            size_t count) {
  static const gramc_location start = {0, 0, 1, 1, 1, 1};
  gramc_location span = slots > parser->slots.items ? gramc_end_of(slots[-1].location) : start;
  for (size_t i = 0; i < count; i++) {
    const gramc_location part = slots[i].location;
    if (!part.length)
      continue;
    if (!span.length)
      span = part;
    span.length = part.offset + part.length - span.offset;
    span.last_line = part.last_line;
    span.last_column = part.last_column;
  }
  return span;
}
#endif

static gramc_outcome gramc_shift_value(gramc_parser *parser, const gramc_queued *queued) {
  const gramc_machine *machine = parser->machine;
  gramc_slot *slot = &parser->slots.items[parser->slots.count];
  gramc_outcome outcome = GRAMC_OUTCOME_GO_ON;
#if GRAMC_HAS_LOCATIONS
  slot->location = gramc_token_location(parser, &queued->token);
#endif
#if GRAMC_HAS_PUSHED_VALUES
  if (queued->flags & GRAMC_IS_VALUED) {
    slot->value = queued->slot.value;
    slot->tag = queued->slot.tag;
  } else
#endif
    outcome = machine->code.evaluate(parser, &queued->token, slot);
  if (outcome == GRAMC_OUTCOME_GO_ON && machine->terminals[queued->token.kind].flags & GRAMC_HAS_SLOT)
    parser->slots.count++;
  return outcome;
}

GRAMC_INTERNAL gramc_outcome gramc_shift(gramc_parser *parser) {
  gramc_queued *queued = gramc_queued_at(&parser->input, 0);
  const gramc_token *token = &queued->token;
  const gramc_bracket bracket = {token->offset, token->kind, false};
  const gramc_node_kind kind = queued->flags & GRAMC_IS_INSERTED ? GRAMC_NODE_INSERTED : GRAMC_NODE_TOKEN;
  if ((parser->machine->terminals[token->kind].flags & GRAMC_IS_BRACKET &&
       !GRAMC_ADD(parser, parser->brackets, bracket)) ||
      (parser->options.build_tree && !gramc_tree_shift(parser, token, kind)) ||
      (parser->runs_actions && !GRAMC_ROOM(parser, parser->slots, 1)))
    return GRAMC_OUTCOME_STOP;
  gramc_outcome outcome = GRAMC_OUTCOME_GO_ON;
  if (parser->runs_actions)
    outcome = gramc_shift_value(parser, queued);
  else
    gramc_discard_queued(parser, queued);
  parser->shifted_end = token->offset + token->length;
  parser->statistics.tokens += kind == GRAMC_NODE_TOKEN;
  parser->input.front++;
  return outcome;
}

static gramc_outcome gramc_reduce_values(gramc_parser *parser, uint32_t id) {
  const gramc_marker *marker = &parser->machine->markers[id];
  if (!GRAMC_ROOM(parser, parser->slots, 1))
    return GRAMC_OUTCOME_STOP;
  /* As in yacc, the operands are the action's even where it fails. */
  parser->slots.count -= marker->slots;
  const gramc_outcome outcome =
      parser->machine->code.reduce(parser, id, &parser->slots.items[parser->slots.count]);
  parser->slots.count += outcome == GRAMC_OUTCOME_GO_ON && marker->has_slot;
  return outcome;
}

GRAMC_INTERNAL gramc_outcome gramc_reduce(gramc_parser *parser, uint32_t marker) {
  const gramc_marker *data = &parser->machine->markers[marker];
  parser->brackets.count -= data->brackets < parser->brackets.count ? data->brackets : parser->brackets.count;
  /* A repair goes back to the anchor, so the tree does not hear of reductions before a misfit. */
  const bool is_final = parser->sight != GRAMC_MISFITS || parser->machine->has_error_rules;
  if (parser->options.build_tree && is_final && !gramc_tree_reduce(parser, data))
    return GRAMC_OUTCOME_STOP;
  return parser->runs_actions && data->has_code ? gramc_reduce_values(parser, marker) : GRAMC_OUTCOME_GO_ON;
}
