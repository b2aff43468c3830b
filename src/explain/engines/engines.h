/* The textbook's parsers. Each recognises one input, and can say how in a trace. */
#ifndef EXPLAIN_ENGINES_ENGINES_H
#define EXPLAIN_ENGINES_ENGINES_H

#include "explain/engines/spans.h"
#include "explain/engines/trace.h"
#include "machine/lookahead.h"
#include "runtime/api/parser.h"

typedef struct {
  Arena *arena;
  const Analysis *analysis;
  Lookahead *lookahead; /* of the grammar as written, with loops for EBNF, and without cycles */
  gramc_parser *parser; /* whose queue holds the input */
  SymbolId start;
  uint32_t root;   /* the nonterminal for `start $end` */
  IdVector tokens; /* they end with $end; NO_ID is text that is no token */
  Budget budget;
  Spans spans;  /* of the productions' nonterminals */
  Trace *trace; /* or NULL */
} Recognition;

/* Whether the tokens are a sentence, restrictions obeyed. That means nothing once the budget is spent. */
typedef bool Recognizer(Recognition *run);

/* These leave the spans of all the input's derivations. `backtrack` takes no left recursion. */
Recognizer recognize_by_cyk, recognize_by_backtracking;
/* These need a trace, and leave no spans. The second follows the runtime's own shifts and reductions. */
Recognizer recognize_by_earley, recognize_by_runtime;

/* Chooses among the trees that the spans make up, and gives the parser its shifts and reductions. False where
   %nonassoc forbids the input, the budget is spent, or the parser has stopped. */
bool spans_replay(Recognition *run);

/* No step leads past the end of the input, so that it can be matched more than once. */
static inline uint32_t end_position(const Recognition *run) {
  return run->tokens.count - 1;
}

static inline bool step_takes_token(Step step) {
  return step.kind == STEP_TOKEN && !step_is_end(step);
}

/* Whether a step other than a call matches at a position. */
static inline bool step_matches(const Recognition *run, Step step, uint32_t position) {
  if (step.kind == STEP_MARK)
    return true;
  const SymbolId token = run->tokens.items[position];
  if (step.kind == STEP_TOKEN)
    return step.id == token;
  return !bit_set_has(run->lookahead->productions->guards.items[step.id], token);
}

/* A trace whose rows are configurations, each with the step that is taken from it. */
static inline void trace_begin_steps(const Recognition *run) {
  trace_add_row(run->trace, (TraceRow){{"step", "input", "stack", "rules", "action"}});
}

static inline void trace_add_step(const Recognition *run, uint32_t position, const char *stack,
                                  IdVector numbers, const char *action) {
  const char *input =
      trace_first_symbols(run->trace, run->tokens.items + position, run->tokens.count - position);
  trace_add_row(run->trace, (TraceRow){{arena_format(run->arena, "%u", (unsigned)run->trace->rows.count),
                                        input, stack, trace_numbers(run->trace, numbers), action}});
}

#endif
