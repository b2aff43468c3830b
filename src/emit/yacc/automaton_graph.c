/* The automaton for Graphviz. */
#include "base/output.h"
#include "emit/yacc/automaton_view.h"

static void write_label(Text *text, const Text *label) {
  text_add(text, "label=\"");
  for (const char *byte = text_string(label); *byte; byte++)
    if (*byte == '\n')
      text_add(text, "\\l");
    else
      text_format(text, *byte == '"' || *byte == '\\' ? "\\%c" : "%c", *byte);
  text_add(text, "\"]\n");
}

static void write_edges(Text *text, const AutomatonView *view, const StateView *state, ActionKind kind) {
  for (uint32_t i = 0; i < state->actions[kind].count; i++) {
    const ActionView action = state->actions[kind].items[i];
    Text label = {.arena = view->arena};
    text_add(&label, view_symbol_name(view, action.symbol));
    text_format(text, "  %u -> %u [style=%s ", state->number, action.target,
                kind == ACTION_SHIFT ? "solid" : "dashed");
    write_label(text, &label);
  }
}

static void write_state(Text *text, const AutomatonView *view, const StateView *state, const void *options) {
  const ActionViews *reductions = &state->actions[ACTION_REDUCE];
  Text label = {.arena = view->arena};
  (void)options;
  text_format(&label, "State %u\n", state->number);
  for (uint32_t i = 0; i < state->items.count && state->items.items[i].is_in_kernel; i++) {
    const RuleView rule = view_rule(view->arena, view, state->items.items[i].rule);
    text_format(&label, "%u %s:", state->items.items[i].rule, view_symbol_name(view, rule.head));
    view_write_body(&label, view, &rule, state->items.items[i].dot);
    text_add_char(&label, '\n');
  }
  for (uint32_t i = 0; i < reductions->count; i++)
    text_format(&label, "%s: reduce %u%s\n", view_symbol_name(view, reductions->items[i].symbol),
                reductions->items[i].target, reductions->items[i].has_lost ? " (loses)" : "");
  text_format(text, "  %u [", state->number);
  write_label(text, &label);
  write_edges(text, view, state, ACTION_SHIFT);
  write_edges(text, view, state, ACTION_GOTO);
}

Text view_graph(const AutomatonView *view) {
  Text text = {.arena = view->arena};
  text_add(&text, "// " OUTPUT_MARK " " PACKAGE_VERSION
                  "\ndigraph automaton {\n  node [fontname=courier shape=box]\n"
                  "  edge [fontname=courier]\n");
  view_write_states(&text, view, write_state, NULL);
  text_add(&text, "}\n");
  return text;
}
