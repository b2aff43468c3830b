/* From spans to a tree. The spans become a forest of the runtime's links, so that the choice between trees is
   the runtime's own, and the chosen steps go to the parser as those of any other engine do. */
#include "explain/engines/engines.h"
#include "machine/tables.h"
#include "runtime/earley/choice.h"

/* Here each marker is an item of its own, and no link is a shortcut. */
enum { VIA_UNSET = GRAMC_VIA_SHORTCUT, LINK_WORK = 4 };

/* The beginning of an alternative derives the tokens up to a position. */
typedef struct {
  uint32_t position, derivation;
} Prefix;

typedef VECTOR(Prefix) PrefixVector;

typedef struct {
  Recognition *run;
  const Productions *productions;
  uint32_t *of_span; /* its derivation, or 0 while nothing needs it */
  bool *is_asked;    /* for the last span of each row */
  IdVector asked;    /* a span of each row that is needed */
  PrefixVector prefixes, longer;
  uint32_t *longer_at; /* for each position; an entry counts only where its prefix agrees */
} Linker;

static void add_way(Linker *linker, uint32_t *derivation, uint32_t before, uint32_t via, uint32_t after) {
  gramc_chart *chart = &linker->run->parser->lookahead.chart;
  const gramc_link link = {before, via, after, 0};
  budget_spend(&linker->run->budget, LINK_WORK);
  if (chart->links.items[*derivation].via == VIA_UNSET)
    chart->links.items[*derivation] = link;
  else
    *derivation = gramc_add_way(chart, *derivation, link);
}

/* Its link stays unset until its row is reached. */
static uint32_t derivation_of(Linker *linker, uint32_t id) {
  if (linker->of_span[id])
    return linker->of_span[id];
  const Span span = span_at(&linker->run->spans, id);
  const uint32_t last = spans_last_of_row(&linker->run->spans, span.node, span.from);
  if (!linker->is_asked[last])
    VECTOR_PUSH(linker->run->arena, linker->asked, id);
  linker->is_asked[last] = true;
  add_way(linker, &linker->of_span[id], 0, VIA_UNSET, 0);
  return linker->of_span[id];
}

static uint32_t *longer_derivation(Linker *linker, uint32_t position) {
  uint32_t *at = &linker->longer_at[position];
  if (*at >= linker->longer.count || linker->longer.items[*at].position != position) {
    *at = linker->longer.count;
    VECTOR_PUSH(linker->run->arena, linker->longer, (Prefix){position, 0});
  }
  return &linker->longer.items[*at].derivation;
}

/* The items behind those of the markers take no step, and give a field to the symbol before them. */
static void add_longer(Linker *linker, uint32_t position, gramc_link link, FieldId field) {
  if (field) {
    uint32_t unnamed = 0;
    add_way(linker, &unnamed, link.before, link.via, link.after);
    link =
        (gramc_link){unnamed, gramc_via_item(linker->productions->markers->all.count + field, false), 0, 0};
  }
  add_way(linker, longer_derivation(linker, position), link.before, link.via, link.after);
}

static void extend_prefix(Linker *linker, Prefix prefix, Step step) {
  const Spans *spans = &linker->run->spans;
  if (step.kind == STEP_CALL) {
    SPANS_EACH_OF_ROW (id, spans, step.id, prefix.position) {
      const uint32_t inside = derivation_of(linker, id);
      add_longer(linker, span_at(spans, id).to, (gramc_link){prefix.derivation, GRAMC_VIA_NOTHING, inside, 0},
                 step.field);
    }
  } else if (step_matches(linker->run, step, prefix.position)) {
    const uint32_t via = step.kind == STEP_MARK    ? gramc_via_item(step.id, false)
                         : step.kind == STEP_TOKEN ? GRAMC_VIA_SHIFT
                                                   : GRAMC_VIA_NOTHING;
    add_longer(linker, prefix.position + step_takes_token(step), (gramc_link){prefix.derivation, via, 0, 0},
               step.field);
  }
}

static void link_alternative(Linker *linker, Span row, Sequence rest) {
  Recognition *run = linker->run;
  linker->prefixes.count = 0;
  VECTOR_PUSH(run->arena, linker->prefixes, (Prefix){row.from, 0});
  for (; rest != EMPTY_SEQUENCE && linker->prefixes.count; rest = sequence_tail(linker->productions, rest)) {
    const PrefixVector shorter = linker->prefixes;
    linker->longer.count = 0;
    for (uint32_t i = 0; i < shorter.count && budget_spend(&run->budget, 1); i++)
      extend_prefix(linker, shorter.items[i], sequence_head(linker->productions, rest));
    linker->prefixes = linker->longer;
    linker->longer = shorter;
  }
  for (uint32_t i = 0; i < linker->prefixes.count; i++) {
    const Prefix whole = linker->prefixes.items[i];
    const uint32_t id = spans_find(&run->spans, (Span){row.node, row.from, whole.position});
    if (id != NO_ID)
      add_way(linker, &linker->of_span[id], whole.derivation, GRAMC_VIA_NOTHING, 0);
  }
}

/* Returns the derivation of the whole input, or 0. */
static uint32_t link_spans(Recognition *run) {
  Linker linker = {.run = run,
                   .productions = run->lookahead->productions,
                   .of_span = ARENA_ARRAY(run->arena, uint32_t, spans_count(&run->spans)),
                   .is_asked = ARENA_ARRAY(run->arena, bool, spans_count(&run->spans)),
                   .longer_at = ARENA_ARRAY(run->arena, uint32_t, run->tokens.count + 1)};
  run->parser->lookahead.chart.links.count = 0;
  gramc_add_link(&run->parser->lookahead.chart, (gramc_link){0}); /* the empty derivation */
  if (run->parser->memory.failure)
    return 0;
  const uint32_t whole =
      derivation_of(&linker, spans_find(&run->spans, (Span){run->root, 0, end_position(run)}));
  while (linker.asked.count && run->budget.left && !run->parser->memory.failure) {
    const Span row = span_at(&run->spans, VECTOR_POP(linker.asked));
    const IdVector alternatives = alternatives_of(linker.productions, row.node);
    for (uint32_t i = 0; i < alternatives.count; i++)
      link_alternative(&linker, row, alternatives.items[i]);
  }
  return run->budget.left && !run->parser->memory.failure ? whole : 0;
}

/* The machine was built from the same productions, so it knows their markers under the same numbers. */
static uint32_t choose(const Recognition *run, uint32_t whole) {
  gramc_chart *chart = &run->parser->lookahead.chart;
  const uint32_t marker_count = run->lookahead->productions->markers->all.count;
  const uint32_t item_count = marker_count + run->analysis->grammar->fields.count;
  gramc_table_index *numbers = ARENA_ARRAY(run->arena, gramc_table_index, item_count + 1);
  for (uint32_t item = 0; item <= item_count; item++)
    numbers[item] = item < marker_count ? item : marker_count;
  gramc_tables stepwise = *chart->tables;
  stepwise.item_marks = stepwise.marks = numbers;
  chart->tables = &stepwise;
  chart->ties.count = 0;
  const uint32_t chosen =
      gramc_choose(chart, whole, &(gramc_numbers){run->tokens.items, run->tokens.count, 0});
  chart->tables = run->parser->tables;
  return chart->ties.count ? 0 : chosen;
}

/* `depth` is the number of symbols on the stack. False after a failure. */
static bool add_item_to_tree(const Recognition *run, uint32_t item, size_t *depth) {
  gramc_machine *machine = &run->parser->machine;
  const Grammar *grammar = run->analysis->grammar;
  const Markers *markers = run->lookahead->productions->markers;
  if (item >= markers->all.count) {
    gramc_tree_name(&machine->tree, *depth - 1, true, item - markers->all.count);
    return true;
  }
  const Marker *marker = &markers->all.items[item];
  if (marker_leaves_stacks(marker))
    return true;
  if (!marker->operand_count)
    gramc_tree_push(&machine->tree, *depth);
  *depth = *depth + 1 - marker->operand_count;
  return symbol_is_helper(grammar, marker->result) ||
         gramc_build_node(machine, *depth - 1, rule_number(grammar, marker->rule),
                          node_shape(grammar, marker->result));
}

static bool add_to_tree(const Recognition *run, uint32_t via, size_t *depth) {
  gramc_machine *machine = &run->parser->machine;
  const bool shifts = via == GRAMC_VIA_SHIFT && gramc_queued_at(machine, 0)->token.kind != TOKEN_END;
  const gramc_queued *token = shifts ? gramc_take_token(machine) : NULL;
  if (!machine->options->build_tree || via == GRAMC_VIA_NOTHING)
    return true;
  if (!gramc_tree_deepen(&machine->tree, *depth + 1))
    return false;
  if (via != GRAMC_VIA_SHIFT)
    return add_item_to_tree(run, gramc_item_of_via(via), depth);
  if (token)
    return gramc_build_leaf(machine, (*depth)++, token);
  gramc_tree_push(&machine->tree, (*depth)++);
  return true;
}

bool spans_replay(Recognition *run) {
  gramc_parser *parser = run->parser;
  const gramc_chart *chart = &parser->lookahead.chart;
  const uint32_t whole = link_spans(run);
  uint32_t next = whole ? choose(run, whole) : 0;
  if (!next)
    return false;
  /* A chosen derivation is a binary tree of links, to be read in order. */
  IdVector open = {0};
  size_t depth = 0;
  while (next || open.count) {
    for (; next; next = chart->links.items[next].before)
      VECTOR_PUSH(run->arena, open, next);
    const gramc_link link = chart->links.items[VECTOR_POP(open)];
    if (!add_to_tree(run, link.via, &depth))
      return false;
    next = link.after;
  }
  return !parser->options.build_tree || gramc_tree_finish(&parser->machine.tree);
}
