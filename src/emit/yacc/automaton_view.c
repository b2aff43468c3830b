#include "emit/yacc/automaton_view.h"

#include "base/heap.h"
#include "machine/rows.h"
#include "machine/yacc_order.h"

AutomatonView automaton_view_new(Arena *arena, const Machine *machine, const YaccInterface *interface) {
  const Analysis *analysis = machine->automaton->bnf->source->markers->analysis;
  return (AutomatonView){arena, machine, analysis->grammar, yacc_symbols_new(arena, interface, analysis)};
}

const char *view_symbol_name(const AutomatonView *view, uint32_t symbol) {
  const YaccToken *end = &view->grammar->yacc->tokens[TOKEN_END];
  if (symbol == TOKEN_END && !end->c_name && !end->alias)
    return "$end";
  return symbol == NO_ID ? "$default" : view->symbols.all.items[symbol].spelling;
}

RuleView view_rule(Arena *arena, const AutomatonView *view, uint32_t number) {
  const uint32_t *number_of = view->symbols.number_of;
  const Rule *rule = number ? &view->grammar->rules[view->symbols.rules.items[number - 1]] : NULL;
  RuleView shown = {.head = rule ? number_of[rule->head] : view->symbols.token_count};
  for (uint32_t i = 0; i < (rule ? rule->length : 2); i++)
    VECTOR_PUSH(arena, shown.body,
                number_of[rule ? rule->body[i].symbol
                          : i  ? TOKEN_END
                               : view->grammar->start]);
  return shown;
}

void view_write_body(Text *text, const AutomatonView *view, const RuleView *rule, uint32_t dot) {
  text_add(text, rule->body.count ? "" : " %empty");
  for (uint32_t i = 0; i < rule->body.count; i++)
    text_format(text, "%s %s", i == dot ? " •" : "", view_symbol_name(view, rule->body.items[i]));
  text_add(text, dot == rule->body.count ? " •" : "");
}

/* One state in the making. */
typedef struct {
  Arena *arena;
  const AutomatonView *view;
  const Machine *machine;
  const Bnf *bnf;
  uint32_t id;
  const State *state;
  StateView shown;
} Viewer;

static uint32_t rule_of(const Viewer *viewer, uint32_t production) {
  const Marker *marker = production_marker(viewer->bnf, &viewer->bnf->productions.items[production]);
  return marker ? viewer->view->symbols.rule_numbers[marker->rule] : 0;
}

static uint32_t symbol_of(const Viewer *viewer, uint32_t symbol) {
  return viewer->view->symbols.number_of[viewer->bnf->symbols.items[symbol].origin];
}

static void add_items(Viewer *viewer, Heap *items, bool is_in_kernel) {
  const Automaton *automaton = viewer->machine->automaton;
  const bool reads =
      !state_is_eager(automaton, viewer->state) || viewer->machine->method.defaults == DEFAULTS_ACCEPTING;
  for (uint32_t id; (id = heap_take(items)) != NO_ID;) {
    const Item *item = &viewer->bnf->items.items[id];
    const BitSet *lookahead =
        reads && item->symbol == NO_ID
            ? reduction_tokens(&viewer->machine->lookaheads, viewer->state, item->production)
            : NULL;
    VECTOR_PUSH(
        viewer->arena, viewer->shown.items,
        (ItemView){rule_of(viewer, item->production), item_dot(viewer->bnf, id), is_in_kernel, lookahead});
  }
}

static void view_items(Viewer *viewer) {
  const State *state = viewer->state;
  const Bnf *bnf = viewer->bnf;
  Heap items = {.arena = viewer->arena};
  for (uint32_t i = 0; i < state->kernel_count; i++)
    heap_add(&items, rule_of(viewer, bnf->items.items[state->kernel[i]].production), state->kernel[i]);
  add_items(viewer, &items, true);
  for (uint32_t at = state->shift_count; at < state->transition_count; at++) {
    const IdVector predicted = bnf->symbols.items[state->transitions[at].symbol].productions;
    for (uint32_t i = 0; i < predicted.count; i++)
      heap_add(&items, rule_of(viewer, predicted.items[i]),
               bnf->productions.items[predicted.items[i]].first_item);
  }
  add_items(viewer, &items, false);
}

static void add_action(Viewer *viewer, ActionKind kind, ActionView action) {
  VECTOR_PUSH(viewer->arena, viewer->shown.actions[kind], action);
}

static void view_transitions(Viewer *viewer) {
  const State *state = viewer->state;
  const uint32_t *order = transitions_in_order(viewer->arena, viewer->bnf, state);
  for (uint32_t i = 0; i < state->transition_count; i++) {
    const Transition transition = state->transitions[order[i]];
    if (i >= state->shift_count ||
        row_step(&viewer->machine->rows[viewer->id], transition.symbol) == STEP_SHIFT)
      add_action(viewer, i < state->shift_count ? ACTION_SHIFT : ACTION_GOTO,
                 (ActionView){symbol_of(viewer, transition.symbol),
                              viewer->machine->numbers[transition.target], false});
  }
}

static void view_choice(Viewer *viewer, const Choice *choice) {
  const uint32_t symbol = symbol_of(viewer, choice->token);
  if (choice->is_tie)
    add_action(viewer, ACTION_ERROR, (ActionView){symbol, 0, false});
  for (uint32_t i = choice_has_shift(choice);
       i < choice->steps.count && (choice->steps.count > 1 || choice->is_tie); i++)
    add_action(viewer, ACTION_REDUCE,
               (ActionView){symbol, rule_of(viewer, choice->steps.items[i]), i || choice->is_tie});
  for (uint32_t i = 0; i < choice->defeats.count && choice->defeats.items[i].cause == BY_PRECEDENCE; i++) {
    const Defeat defeat = choice->defeats.items[i];
    const bool is_last =
        i + 1 == choice->defeats.count || choice->defeats.items[i + 1].cause != BY_PRECEDENCE;
    const bool reduces = defeat.loser == STEP_SHIFT;
    VECTOR_PUSH(viewer->arena, viewer->shown.settlements,
                (SettlementView){symbol, rule_of(viewer, reduces ? defeat.winner : defeat.loser),
                                 reduces                     ? "reduce"
                                 : is_last && choice->is_tie ? "error"
                                                             : "shift"});
  }
}

static void view_reductions(Viewer *viewer) {
  const Row *row = &viewer->machine->rows[viewer->id];
  const Choices choices = choices_of_state(&viewer->machine->choices, viewer->id);
  uint32_t passed = 0;
  for (uint32_t i = 0; i <= row->cells.count; i++) {
    const Cell cell = i < row->cells.count ? row->cells.items[i] : (Cell){NO_ID, row->otherwise};
    bool is_shown = false;
    for (; passed < choices.count && choices.items[passed].token <= cell.token; passed++) {
      view_choice(viewer, &choices.items[passed]);
      is_shown = choices.items[passed].token == cell.token && choices.items[passed].steps.count > 1;
    }
    if (!is_shown && cell.step < viewer->bnf->productions.count)
      add_action(viewer, ACTION_REDUCE,
                 (ActionView){cell.token == NO_ID ? NO_ID : symbol_of(viewer, cell.token),
                              rule_of(viewer, cell.step), false});
  }
  if (state_is_final(viewer->machine->automaton, viewer->state))
    add_action(viewer, ACTION_REDUCE, (ActionView){NO_ID, 0, false});
}

void view_write_states(Text *text, const AutomatonView *view, StateWriter *write, const void *options) {
  const Automaton *automaton = view->machine->automaton;
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    if (view->machine->numbers[id] == NO_ID)
      continue;
    Arena scratch = {0};
    AutomatonView passing = *view;
    passing.arena = &scratch;
    Viewer viewer = {&scratch,
                     view,
                     view->machine,
                     automaton->bnf,
                     id,
                     &automaton->states.items[id],
                     {.number = view->machine->numbers[id]}};
    view_items(&viewer);
    view_transitions(&viewer);
    view_reductions(&viewer);
    write(text, &passing, &viewer.shown, options);
    arena_free(&scratch);
  }
}
