/* A committed machine in Bison's terms: its numbers for rules and states, and its names for symbols. */
#ifndef EMIT_YACC_AUTOMATON_VIEW_H
#define EMIT_YACC_AUTOMATON_VIEW_H

#include "emit/yacc/symbols.h"
#include "machine/machine.h"

typedef struct {
  Arena *arena;
  const Machine *machine;
  const Grammar *grammar;
  YaccSymbols symbols;
} AutomatonView;

typedef struct {
  uint32_t head; /* symbols go by Bison's numbers */
  IdVector body;
} RuleView;

typedef struct {
  uint32_t rule, dot;
  bool is_in_kernel;
  const BitSet *lookahead; /* of an item that ends where the state reads a token; by SymbolId */
} ItemView;

typedef enum { ACTION_SHIFT, ACTION_ERROR, ACTION_REDUCE, ACTION_GOTO, ACTION_KIND_COUNT } ActionKind;

typedef struct {
  uint32_t symbol; /* NO_ID for the default */
  uint32_t target; /* a state, or a rule: 0 to accept */
  bool has_lost;
} ActionView;

typedef VECTOR(ActionView) ActionViews;

/* A conflict that precedence settles. */
typedef struct {
  uint32_t symbol, rule;
  const char *winner; /* "shift", "reduce" or "error" */
} SettlementView;

typedef struct {
  uint32_t number;
  VECTOR(ItemView) items; /* the kernel first */
  ActionViews actions[ACTION_KIND_COUNT];
  VECTOR(SettlementView) settlements;
} StateView;

AutomatonView automaton_view_new(Arena *arena, const Machine *machine, const YaccInterface *interface);

const char *view_symbol_name(const AutomatonView *view, uint32_t symbol);
/* Rule 0 is that of $accept. */
RuleView view_rule(Arena *arena, const AutomatonView *view, uint32_t number);
/* Its body, with a • at `dot` unless that is NO_ID. */
void view_write_body(Text *text, const AutomatonView *view, const RuleView *rule, uint32_t dot);

typedef void StateWriter(Text *text, const AutomatonView *view, const StateView *state, const void *options);
/* Goes through the states that a step leads to, in order. */
void view_write_states(Text *text, const AutomatonView *view, StateWriter *write, const void *options);

/* What --report adds to the states. */
typedef struct {
  bool closures, lookaheads, settlements;
} DescriptionOptions;

/* y.output, and the files of --graph and --xml. */
Text view_description(const AutomatonView *view, const DescriptionOptions *options);
Text view_graph(const AutomatonView *view);
Text view_xml(const AutomatonView *view);

#endif
