/* Cocke, Younger and Kasami: the least set of spans (X, i, j) closed under

     (ε, i, i)
     (X β, i, j)   if (X, i, k) and (β, k, j)
     (A, i, j)     if (α, i, j), for a rule A : α

   The ends of rules get spans as nonterminals do, which stands in for a normal form. A span needs only those
   that begin where it does or later, so the table is filled from the last position to the first. */
#include "explain/engines/engines.h"

#include <stdlib.h>

/* The nodes are the nonterminals, and behind them the sequences. */
typedef struct {
  Recognition *run;
  const Productions *productions;
  Graph heads;     /* from an alternative to its nonterminals */
  Graph by_tail;   /* from β to each X β */
  Graph by_callee; /* from A to each A β */
  Graph by_token;  /* from t to each t β */
} Table;

static uint32_t node_of(const Table *table, Sequence sequence) {
  return table->productions->nonterminals.count + sequence;
}

static Table table_new(Recognition *run) {
  const Productions *productions = run->lookahead->productions;
  const uint32_t sequence_count = productions->sequences.keys.count + 1;
  bool *is_met = ARENA_ARRAY(run->arena, bool, sequence_count);
  ArcVector heads = {0}, by_tail = {0}, by_callee = {0}, by_token = {0};
  for (uint32_t at = 0; at < run->lookahead->reachable.count; at++) {
    const uint32_t nonterminal = run->lookahead->reachable.items[at];
    const IdVector alternatives = alternatives_of(productions, nonterminal);
    for (uint32_t i = 0; i < alternatives.count; i++) {
      VECTOR_PUSH(run->arena, heads, (Arc){alternatives.items[i], nonterminal});
      for (Sequence rest = alternatives.items[i]; rest != EMPTY_SEQUENCE && !is_met[rest];
           rest = sequence_tail(productions, rest)) {
        const Step step = sequence_head(productions, rest);
        is_met[rest] = true;
        if (step_takes_token(step))
          VECTOR_PUSH(run->arena, by_token, (Arc){step.id, rest});
        else
          VECTOR_PUSH(run->arena, by_tail, (Arc){sequence_tail(productions, rest), rest});
        if (step.kind == STEP_CALL)
          VECTOR_PUSH(run->arena, by_callee, (Arc){step.id, rest});
      }
    }
  }
  return (Table){run,
                 productions,
                 graph_from_arcs(run->arena, sequence_count, &heads),
                 graph_from_arcs(run->arena, sequence_count, &by_tail),
                 graph_from_arcs(run->arena, productions->nonterminals.count, &by_callee),
                 graph_from_arcs(run->arena, productions->grammar->token_count, &by_token)};
}

/* Given (X, from, middle), joins it to each span of β, for each X β that `users` lists for X. */
static void join_to_tails(const Table *table, const Graph *users, Span head) {
  Recognition *run = table->run;
  GRAPH_EACH_SUCCESSOR (sequence, users, head.node) {
    if (!budget_spend(&run->budget, 1))
      return;
    SPANS_EACH_OF_ROW (tail, &run->spans, node_of(table, sequence_tail(table->productions, sequence)),
                       head.to)
      spans_add(&run->spans, (Span){node_of(table, sequence), head.from, span_at(&run->spans, tail).to});
  }
}

/* Given (β, from, to), gives that span to each X β whose X matches nothing there, and to each A : β. */
static void widen_to_users(const Table *table, Sequence tail, Span span) {
  Recognition *run = table->run;
  GRAPH_EACH_SUCCESSOR (sequence, &table->by_tail, tail) {
    const Step step = sequence_head(table->productions, sequence);
    budget_spend(&run->budget, 1);
    if (step.kind == STEP_CALL ? spans_find(&run->spans, (Span){step.id, span.from, span.from}) != NO_ID
                               : step_matches(run, step, span.from))
      spans_add(&run->spans, (Span){node_of(table, sequence), span.from, span.to});
  }
  GRAPH_EACH_SUCCESSOR (nonterminal, &table->heads, tail)
    spans_add(&run->spans, (Span){nonterminal, span.from, span.to});
}

static void fill_from(const Table *table, uint32_t position) {
  Recognition *run = table->run;
  const uint32_t first_sequence = node_of(table, EMPTY_SEQUENCE);
  uint32_t next = spans_count(&run->spans);
  spans_add(&run->spans, (Span){first_sequence, position, position});
  if (position < end_position(run) && run->tokens.items[position] != NO_ID)
    join_to_tails(table, &table->by_token, (Span){run->tokens.items[position], position, position + 1});
  for (; next < spans_count(&run->spans) && run->budget.left; next++) {
    const Span span = span_at(&run->spans, next);
    if (span.node < first_sequence)
      join_to_tails(table, &table->by_callee, span);
    else
      widen_to_users(table, span.node - first_sequence, span);
  }
}

static int compare_spans(const void *left, const void *right) {
  const Span *a = left, *b = right;
  if (a->to - a->from != b->to - b->from)
    return a->to - a->from < b->to - b->from ? -1 : 1;
  if (a->from != b->from)
    return a->from < b->from ? -1 : 1;
  return (a->node > b->node) - (a->node < b->node);
}

/* The first nonterminals of the productions are the user's. */
static void trace_table(const Recognition *run) {
  const Grammar *grammar = run->analysis->grammar;
  VECTOR(Span) spans = {0};
  for (uint32_t id = 0; id < spans_count(&run->spans); id++) {
    const Span span = span_at(&run->spans, id);
    if (span.node < grammar->user_symbol_count - grammar->token_count)
      VECTOR_PUSH(run->arena, spans, span);
  }
  if (spans.count > 1)
    qsort(spans.items, spans.count, sizeof(Span), compare_spans);
  trace_add_row(run->trace, (TraceRow){{"length", "span", "tokens", "nonterminals"}});
  for (uint32_t at = 0; at < spans.count && trace_takes_row(run->trace);) {
    const Span cell = spans.items[at];
    Text names = {.arena = run->arena};
    for (; at < spans.count && spans.items[at].from == cell.from && spans.items[at].to == cell.to; at++)
      text_format(&names, names.length ? " %s" : "%s",
                  trace_symbol(run->trace, grammar->token_count + spans.items[at].node));
    trace_add_row(
        run->trace,
        (TraceRow){{arena_format(run->arena, "%u", (unsigned)(cell.to - cell.from)),
                    arena_format(run->arena, "%u..%u", (unsigned)cell.from, (unsigned)cell.to),
                    trace_first_symbols(run->trace, run->tokens.items + cell.from, cell.to - cell.from),
                    text_string(&names)}});
  }
}

bool recognize_by_cyk(Recognition *run) {
  const Table table = table_new(run);
  for (uint32_t position = run->tokens.count; position-- && run->budget.left;)
    fill_from(&table, position);
  if (run->trace && run->budget.left)
    trace_table(run);
  return spans_find(&run->spans, (Span){run->root, 0, end_position(run)}) != NO_ID;
}
