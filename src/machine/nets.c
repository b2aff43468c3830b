#include "machine/nets.h"

static bool is_unrolled(const Shapes *shapes, uint32_t nonterminal, Stage stage) {
  const uint32_t rolled = shapes->rolled[nonterminal];
  return rolled != NO_ID && stage != STAGE_CLOSED && shapes->is_unrolled[shapes->twins[rolled]];
}

/* Each way out of a count would pass a marker for each item so far, which only a list needs. */
static IdVector without_idle_marker(Arena *arena, Productions *productions, IdVector alternatives) {
  Sequence last = EMPTY_SEQUENCE;
  SEQUENCE_EACH (rest, productions, alternatives.items[0])
    last = rest;
  const Step step = last == EMPTY_SEQUENCE ? step_call(NO_ID) : sequence_head(productions, last);
  const Marker *marker = step.kind == STEP_MARK ? &productions->markers->all.items[step.id] : NULL;
  if (!marker || marker->kind != MARKER_REDUCE || marker->has_code)
    return alternatives;
  alternatives.items = arena_copy(arena, alternatives.items, alternatives.count, sizeof *alternatives.items);
  alternatives.items[0] = sequence_splice(productions, alternatives.items[0], last, EMPTY_SEQUENCE);
  return alternatives;
}

IdVector shaped_alternatives(Arena *arena, const Shapes *shapes, uint32_t nonterminal, Stage stage) {
  Productions *productions = shapes->productions;
  IdVector alternatives = alternatives_of(productions, nonterminal);
  const uint32_t rolled = shapes->rolled[nonterminal];
  const SymbolId origin = productions->nonterminals.items[nonterminal].origin;
  if (origin != NO_ID && alternatives.count && symbol_continues_count(&productions->grammar->symbols[origin]))
    return without_idle_marker(arena, productions, alternatives);
  if (rolled == NO_ID || is_unrolled(shapes, nonterminal, stage) ||
      (stage == STAGE_WIDE_OPEN && shapes->holds_action[origin]))
    return alternatives;
  const uint32_t more =
      sequence_callee(productions, sequence_last_symbol(productions, alternatives.items[0]));
  alternatives.items = arena_copy(arena, alternatives.items, alternatives.count, sizeof *alternatives.items);
  alternatives.items[0] =
      sequence_prepend(productions, step_call(stage == STAGE_CLOSED ? rolled : shapes->twins[rolled]),
                       alternatives_of(productions, more).items[1]);
  return alternatives;
}

bool marker_wraps(const Markers *markers, const Marker *marker, Stage stage) {
  if (marker_takes_item(marker))
    return false;
  return marker_is_visible(markers, marker) ? stage != STAGE_WIDE_OPEN
                                            : stage == STAGE_CLOSED && marker->has_code;
}

typedef struct {
  Arena *arena;
  const Shapes *shapes;
  SymbolId origin;
  Stage stage;
  Net net;
  KeyTable known;
  ArcVector arcs;
} Builder;

/* Whether some marker of the nonterminal's own is visible, or with `or_code` moves values. */
static bool has_own_effect(const Productions *productions, uint32_t nonterminal, bool or_code) {
  const IdVector alternatives = alternatives_of(productions, nonterminal);
  for (uint32_t i = 0; i < alternatives.count; i++)
    SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
      const Step step = sequence_head(productions, rest);
      const Marker *marker = step.kind == STEP_MARK ? &productions->markers->all.items[step.id] : NULL;
      if (marker && (marker_is_visible(productions->markers, marker) || (or_code && marker->has_code)))
        return true;
    }
  return false;
}

/* In `(',' item)*`, the group is no more than brackets. */
static bool is_mere_sequence(const Builder *builder, uint32_t nonterminal) {
  const Productions *productions = builder->shapes->productions;
  const Grammar *grammar = productions->grammar;
  const SymbolId origin = productions->nonterminals.items[nonterminal].origin;
  const SymbolKind around = grammar->symbols[builder->origin].kind;
  return grammar->symbols[origin].kind == SYMBOL_GROUP && around != SYMBOL_NONTERMINAL &&
         around != SYMBOL_GROUP && alternatives_of(productions, nonterminal).count == 1 &&
         !has_own_effect(productions, nonterminal, true);
}

/* A cycle is ambiguous in any shape, and its variants would make a net very large. */
static bool is_spliced(const Builder *builder, uint32_t nonterminal) {
  const Productions *productions = builder->shapes->productions;
  const Nonterminal *callee = &productions->nonterminals.items[nonterminal];
  if (!symbol_is_helper(productions->grammar, callee->origin) || builder->shapes->is_rolled[nonterminal] ||
      builder->shapes->is_shared[nonterminal] || callee->is_variant)
    return false;
  if (callee->is_continuation || builder->stage == STAGE_WIDE_OPEN)
    return true;
  return builder->stage == STAGE_OPEN ? !has_own_effect(productions, nonterminal, false)
                                      : is_mere_sequence(builder, nonterminal);
}

static NodeKind kind_of_node(const Builder *builder, Sequence rest) {
  const Productions *productions = builder->shapes->productions;
  if (rest == EMPTY_SEQUENCE)
    return NODE_END;
  const Step step = sequence_head(productions, rest);
  if (step.kind != STEP_MARK)
    return step.kind == STEP_CALL && is_spliced(builder, step.id) ? NODE_BRANCH : NODE_STEP;
  const Marker *marker = &productions->markers->all.items[step.id];
  const bool cuts =
      marker_takes_item(marker)
          ? !is_unrolled(builder->shapes, nonterminal_of(productions->grammar, marker->result),
                         builder->stage)
          : builder->stage == STAGE_WIDE_OPEN && marker_is_visible(productions->markers, marker);
  return cuts ? NODE_CUT : NODE_STEP;
}

static uint32_t node_for(Builder *builder, Sequence rest, uint32_t slots) {
  const uint32_t id = key_table_add(&builder->known, &rest, sizeof rest, NULL);
  if (id == builder->net.nodes.count)
    VECTOR_PUSH(builder->arena, builder->net.nodes, (Node){kind_of_node(builder, rest), rest, slots, 0});
  builder->net.nodes.items[id].entries++;
  return id;
}

static void add_arc(Builder *builder, uint32_t from, Sequence rest, uint32_t slots) {
  const Arc arc = {from, node_for(builder, rest, slots)};
  VECTOR_PUSH(builder->arena, builder->arcs, arc);
}

static void expand_node(Builder *builder, uint32_t id) {
  Productions *productions = builder->shapes->productions;
  const Markers *markers = productions->markers;
  const Node node = builder->net.nodes.items[id];
  const Step step = sequence_head(productions, node.rest);
  const Sequence tail = sequence_tail(productions, node.rest);
  uint32_t slots = node.slots;
  if (node.kind == NODE_BRANCH) {
    const IdVector alternatives =
        shaped_alternatives(builder->arena, builder->shapes, step.id, builder->stage);
    builder->net.has_loop |= productions->nonterminals.items[step.id].is_continuation;
    for (uint32_t i = 0; i < alternatives.count; i++)
      add_arc(builder, id, sequence_join(productions, alternatives.items[i], tail), slots);
    return;
  }
  if (step.kind == STEP_MARK) {
    const Marker *marker = &markers->all.items[step.id];
    slots = slots - marker->slots + marker->has_slot;
    builder->net.defers |=
        node.kind == NODE_STEP && marker->has_code && !marker_wraps(markers, marker, builder->stage);
  } else if (step.kind != STEP_GUARD) {
    slots += step.kind == STEP_TOKEN ? markers->slots.has_slot[step.id]
                                     : nonterminal_has_slot(productions, step.id);
  }
  add_arc(builder, id, tail, slots);
}

Net net_build(Arena *arena, const Shapes *shapes, Sequence body, SymbolId origin, Stage stage) {
  Builder builder = {
      .arena = arena, .shapes = shapes, .origin = origin, .stage = stage, .known = {.arena = arena}};
  node_for(&builder, body, 0);
  for (uint32_t id = 0; id < builder.net.nodes.count; id++)
    if (builder.net.nodes.items[id].kind != NODE_END)
      expand_node(&builder, id);
  builder.net.arcs = graph_from_arcs(arena, builder.net.nodes.count, &builder.arcs);
  return builder.net;
}
