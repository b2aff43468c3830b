/* From spans to a tree. The spans become a forest of the runtime's links, so that the choice between trees is
   the runtime's own, and the chosen steps go to the parser as those of any other engine do. */
#include "explain/engines/engines.h"
#include "runtime/choice.h"
#include "runtime/events.h"

/* The cells that links name here: each makes one step, or none. */
enum { CELL_UNSET, CELL_PASS, CELL_SHIFT, CELL_FIRST_MARKER, LINK_WORK = 4 };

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

static void add_way(Linker *linker, uint32_t *derivation, uint32_t before, uint32_t cell, uint32_t inside) {
  gramc_parser *parser = linker->run->parser;
  gramc_link link = {.before = before, .via = 2 * cell, .inside = inside};
  budget_spend(&linker->run->budget, LINK_WORK);
  if (!*derivation) {
    *derivation = gramc_add_link(parser, link);
    return;
  }
  const gramc_link first = parser->chart.links.items[*derivation];
  link.other = first.via == 2 * CELL_UNSET ? 0 : gramc_add_link(parser, first);
  parser->chart.links.items[*derivation] = link;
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
  add_way(linker, &linker->of_span[id], 0, CELL_UNSET, 0);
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

static void extend_prefix(Linker *linker, Prefix prefix, Step step) {
  const Spans *spans = &linker->run->spans;
  if (step.kind == STEP_CALL) {
    SPANS_EACH_OF_ROW (id, spans, step.id, prefix.position) {
      const uint32_t inside = derivation_of(linker, id);
      add_way(linker, longer_derivation(linker, span_at(spans, id).to), prefix.derivation, CELL_PASS, inside);
    }
  } else if (step_matches(linker->run, step, prefix.position)) {
    const uint32_t cell = step.kind == STEP_MARK    ? CELL_FIRST_MARKER + step.id
                          : step.kind == STEP_TOKEN ? CELL_SHIFT
                                                    : CELL_PASS;
    add_way(linker, longer_derivation(linker, prefix.position + (cell == CELL_SHIFT)), prefix.derivation,
            cell, 0);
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
      add_way(linker, &linker->of_span[id], whole.derivation, CELL_PASS, 0);
  }
}

/* Returns the derivation of the whole input, or 0. */
static uint32_t link_spans(Recognition *run) {
  Linker linker = {.run = run,
                   .productions = run->lookahead->productions,
                   .of_span = ARENA_ARRAY(run->arena, uint32_t, spans_count(&run->spans)),
                   .is_asked = ARENA_ARRAY(run->arena, bool, spans_count(&run->spans)),
                   .longer_at = ARENA_ARRAY(run->arena, uint32_t, run->tokens.count + 1)};
  run->parser->chart.links.count = 0;
  gramc_add_link(run->parser, (gramc_link){0}); /* the empty derivation */
  const uint32_t whole =
      derivation_of(&linker, spans_find(&run->spans, (Span){run->root, 0, run->tokens.count}));
  while (linker.asked.count && run->budget.left && !run->parser->failure) {
    const Span row = span_at(&run->spans, VECTOR_POP(linker.asked));
    const IdVector alternatives = alternatives_of(linker.productions, row.node);
    for (uint32_t i = 0; i < alternatives.count; i++)
      link_alternative(&linker, row, alternatives.items[i]);
  }
  return run->budget.left && !run->parser->failure ? whole : 0;
}

/* Lowering numbers these markers first, so the parser's machine knows them under the same numbers. */
static uint32_t choose(const Recognition *run, uint32_t whole) {
  gramc_parser *parser = run->parser;
  const uint32_t marker_count = run->lookahead->productions->markers->all.count;
  gramc_cell *cells = ARENA_ARRAY(run->arena, gramc_cell, CELL_FIRST_MARKER + marker_count);
  gramc_marker_index *marks = ARENA_ARRAY(run->arena, gramc_marker_index, marker_count);
  cells[CELL_SHIFT].operation = GRAMC_OP_SHIFT;
  for (uint32_t marker = 0; marker < marker_count; marker++) {
    marks[marker] = marker;
    cells[CELL_FIRST_MARKER + marker] = (gramc_cell){.mark_count = 1, .marks = marker};
  }
  const gramc_machine *own = parser->machine;
  gramc_machine stepwise = *own;
  stepwise.cells = cells;
  stepwise.marks = marks;
  parser->machine = &stepwise;
  parser->chart.length = run->tokens.count;
  const uint32_t chosen = gramc_choose(parser, whole);
  parser->machine = own;
  parser->chart.length = 0;
  return chosen;
}

/* False where the parser cannot go on. */
static bool take_cell(gramc_parser *parser, uint32_t cell) {
  const gramc_queued *next = gramc_queued_at(&parser->input, 0);
  if (next->flags & GRAMC_IS_TIED)
    return false;
  if (cell == CELL_SHIFT && next->token.kind != TOKEN_END)
    return gramc_shift(parser) == GRAMC_OUTCOME_GO_ON;
  if (cell < CELL_FIRST_MARKER ||
      parser->machine->markers[cell - CELL_FIRST_MARKER].kind == GRAMC_MARKER_IDLE)
    return true;
  return gramc_reduce(parser, cell - CELL_FIRST_MARKER) == GRAMC_OUTCOME_GO_ON;
}

bool spans_replay(Recognition *run) {
  gramc_parser *parser = run->parser;
  const uint32_t whole = link_spans(run);
  uint32_t next = whole ? choose(run, whole) : 0;
  if (!next)
    return false;
  /* A chosen derivation is a binary tree of links, to be read in order. */
  IdVector open = {0};
  while (next || open.count) {
    for (; next; next = parser->chart.links.items[next].before)
      VECTOR_PUSH(run->arena, open, next);
    const gramc_link link = parser->chart.links.items[VECTOR_POP(open)];
    if (!take_cell(parser, link.via / 2))
      return false;
    next = link.inside;
  }
  return !parser->options.build_tree || gramc_tree_finish(parser);
}
