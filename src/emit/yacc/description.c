/* y.output, laid out as Bison's readers and their scripts expect. */
#include "base/output.h"
#include "emit/yacc/automaton_view.h"
#include "machine/commitment.h"

#include <string.h>

static void write_conflicts(Text *text, const Machine *machine) {
  bool has_any = false;
  for (uint32_t id = 0; id < machine->automaton->states.count; id++) {
    const Choices choices = choices_of_state(&machine->choices, id);
    const ConflictTally tally = choices_tally(&choices);
    if (!tally.shift_reduce && !tally.reduce_reduce)
      continue;
    text_format(text, "State %u conflicts:", machine->numbers[id]);
    if (tally.shift_reduce)
      text_format(text, " %u shift/reduce%s", tally.shift_reduce, tally.reduce_reduce ? "," : "");
    if (tally.reduce_reduce)
      text_format(text, " %u reduce/reduce", tally.reduce_reduce);
    text_add_char(text, '\n');
    has_any = true;
  }
  text_add(text, has_any ? "\n\n" : "");
}

/* A rule with the head of the one before it has a bar in its place. Returns its head. */
static uint32_t write_rule(Text *text, const AutomatonView *view, ItemView item, uint32_t last_head) {
  const RuleView rule = view_rule(view->arena, view, item.rule);
  const char *head = view_symbol_name(view, rule.head);
  text_format(text, "%5u %*s%c", item.rule, (int)strlen(head), rule.head == last_head ? "" : head,
              rule.head == last_head ? '|' : ':');
  view_write_body(text, view, &rule, item.dot);
  return rule.head;
}

static void write_rules(Text *text, const AutomatonView *view, const char *title, uint32_t first,
                        uint32_t end) {
  uint32_t head = NO_ID;
  if (first == end)
    return;
  text_format(text, "%s\n", title);
  for (uint32_t number = first; number < end; number++) {
    text_add(text, view_rule(view->arena, view, number).head == head ? "" : "\n");
    head = write_rule(text, view, (ItemView){.rule = number, .dot = NO_ID}, head);
    text_add_char(text, '\n');
  }
  text_add(text, "\n\n");
}

static void write_tokens(Text *text, const AutomatonView *view) {
  text_add(text, "Terminals, with their codes\n\n");
  for (uint32_t symbol = 0; symbol < view->symbols.token_count; symbol++)
    if (view->symbols.all.items[symbol].id != NO_ID)
      text_format(text, "    %s (%u)\n", view_symbol_name(view, symbol),
                  view->symbols.all.items[symbol].code);
}

static void write_lookahead(Text *text, const AutomatonView *view, const BitSet *tokens) {
  const char *separator = "  [";
  BIT_SET_EACH (token, tokens) {
    text_format(text, "%s%s", separator, view_symbol_name(view, view->symbols.number_of[token]));
    separator = ", ";
  }
  text_add(text, tokens ? "]" : "");
}

static void write_action(Text *text, const AutomatonView *view, ActionKind kind, ActionView action) {
  if (kind == ACTION_SHIFT || kind == ACTION_GOTO)
    text_format(text, "%sgo to state %u\n", kind == ACTION_SHIFT ? "shift, and " : "", action.target);
  else if (kind == ACTION_ERROR || !action.target)
    text_add(text, kind == ACTION_ERROR ? "error (nonassociative)\n" : "accept\n");
  else
    text_format(text, "%sreduce using rule %u (%s)%s\n", action.has_lost ? "[" : "", action.target,
                view_symbol_name(view, view_rule(view->arena, view, action.target).head),
                action.has_lost ? "]" : "");
}

static void write_actions(Text *text, const AutomatonView *view, ActionKind kind,
                          const ActionViews *actions) {
  size_t width = 0;
  for (uint32_t i = 0; i < actions->count; i++) {
    const size_t length = strlen(view_symbol_name(view, actions->items[i].symbol));
    width = length > width ? length : width;
  }
  text_add(text, actions->count ? "\n" : "");
  for (uint32_t i = 0; i < actions->count; i++) {
    text_format(text, "    %-*s  ", (int)width, view_symbol_name(view, actions->items[i].symbol));
    write_action(text, view, kind, actions->items[i]);
  }
}

static void write_state(Text *text, const AutomatonView *view, const StateView *state, const void *context) {
  const DescriptionOptions *options = context;
  uint32_t head = NO_ID;
  text_format(text, "\n\nState %u\n\n", state->number);
  for (uint32_t i = 0; i < state->items.count && (options->closures || state->items.items[i].is_in_kernel);
       i++) {
    head = write_rule(text, view, state->items.items[i], head);
    write_lookahead(text, view, options->lookaheads ? state->items.items[i].lookahead : NULL);
    text_add_char(text, '\n');
  }
  for (ActionKind kind = 0; kind < ACTION_KIND_COUNT; kind++)
    write_actions(text, view, kind, &state->actions[kind]);
  for (uint32_t i = 0; options->settlements && i < state->settlements.count; i++) {
    const SettlementView settlement = state->settlements.items[i];
    text_format(text, "%s    Conflict between rule %u and token %s resolved as %s.\n", i ? "" : "\n",
                settlement.rule, view_symbol_name(view, settlement.symbol), settlement.winner);
  }
}

Text view_description(const AutomatonView *view, const DescriptionOptions *options) {
  Text text = {.arena = view->arena};
  const YaccSymbols *symbols = &view->symbols;
  text_add(&text, OUTPUT_MARK " " PACKAGE_VERSION "\n\n");
  write_rules(&text, view, "Rules useless in grammar", symbols->useful_rule_count + 1,
              symbols->rules.count + 1);
  write_conflicts(&text, view->machine);
  write_rules(&text, view, "Grammar", 0, symbols->useful_rule_count + 1);
  write_tokens(&text, view);
  view_write_states(&text, view, write_state, options);
  return text;
}
