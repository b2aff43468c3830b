#include "explain/conflicts/late_actions.h"

#include "base/text.h"

enum { MOST_SHOWN = 3 };

#define MANY_STEPS (NO_ID - 1)

/* What is known of each state. */
typedef struct {
  const Automaton *automaton;
  RuleId *ahead;     /* a rule with an action that can be reduced from there on, or NO_ID */
  RuleId *opening;   /* the rule that every way from there reduces first; NO_ID until known, or MANY_STEPS */
  bool *branches;    /* those ways part before they reduce it */
  RuleId after_exit; /* any caller may be there, so this is any rule with an action */
} Search;

static RuleId action_of_edge(const Search *search, const Edge *edge) {
  const Markers *markers = search->automaton->markers;
  if (edge->kind == EDGE_EXIT)
    return NO_ID;
  if (edge->kind == EDGE_MARK) {
    const Marker *marker = &markers->all.items[edge->operand];
    if (marker->kind == MARKER_REDUCE && markers->analysis->grammar->rules[marker->rule].action)
      return marker->rule;
  }
  const RuleId inside = edge->kind == EDGE_CALL ? search->ahead[edge->operand] : NO_ID;
  return inside != NO_ID ? inside : search->ahead[edge->next];
}

static bool update_state(void *context, uint32_t id) {
  const Search *search = context;
  const State *state = &search->automaton->states[id];
  if (search->ahead[id] != NO_ID)
    return false;
  for (uint32_t i = 0; i < state->edge_count && search->ahead[id] == NO_ID; i++)
    search->ahead[id] = action_of_edge(search, &state->edges[i]);
  return search->ahead[id] != NO_ID;
}

static bool update_opening(void *context, uint32_t id) {
  const Search *search = context;
  const State *state = &search->automaton->states[id];
  const RuleId before = search->opening[id];
  const bool branched = search->branches[id];
  search->branches[id] |= state->edge_count > 1;
  for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++) {
    RuleId first = MANY_STEPS;
    if (edge->kind == EDGE_MARK) {
      first = search->automaton->markers->all.items[edge->operand].rule;
    } else if (edge->kind == EDGE_CALL || edge->kind == EDGE_GO) {
      const uint32_t onward = edge->kind == EDGE_CALL ? edge->operand : edge->next;
      first = search->opening[onward];
      search->branches[id] |= search->branches[onward];
    }
    if (first != NO_ID && first != search->opening[id])
      search->opening[id] = search->opening[id] == NO_ID ? first : MANY_STEPS;
  }
  return search->opening[id] != before || search->branches[id] != branched;
}

static Search search_actions(Arena *arena, const Automaton *automaton) {
  Search search = {automaton, ids_unset(arena, automaton->state_count),
                   ids_unset(arena, automaton->state_count), ARENA_ARRAY(arena, bool, automaton->state_count),
                   NO_ID};
  ArcVector arcs = {0};
  for (uint32_t id = 0; id < automaton->state_count; id++)
    for (uint32_t i = 0; i < automaton->states[id].edge_count; i++) {
      const Edge *edge = &automaton->states[id].edges[i];
      if (edge->kind != EDGE_EXIT)
        VECTOR_PUSH(arena, arcs, (Arc){id, edge->next});
      if (edge->kind == EDGE_CALL)
        VECTOR_PUSH(arena, arcs, (Arc){id, edge->operand});
    }
  const Graph graph = graph_from_arcs(arena, automaton->state_count, &arcs);
  graph_settle(&graph, update_state, &search);
  graph_settle(&graph, update_opening, &search);
  search.after_exit = search.ahead[automaton->roots.items[0]];
  return search;
}

/* The parser reads on until a way fails, which may be behind the end of the nonterminal. */
static RuleId action_behind(const Search *search, const State *state, SymbolId token) {
  for (uint32_t i = 0; i < state->edge_count; i++)
    if (bit_set_has(state->edges[i].tokens, token) && action_of_edge(search, &state->edges[i]) != NO_ID)
      return action_of_edge(search, &state->edges[i]);
  return bit_set_has(state->pass, token) ? search->after_exit : NO_ID;
}

static LateAction delay_at_fork(const Search *search, const State *state, Fork fork) {
  const SymbolId token = bit_set_next(fork.falling ? fork.falling : fork.peeking, 0);
  RuleId action = token == NO_ID ? NO_ID : action_behind(search, state, token);
  if (action == NO_ID && fork.falling)
    action = search->after_exit;
  const Delay delay = fork.falling ? DELAY_FALLBACK : DELAY_PEEK;
  return (LateAction){state->origin, token, action, action == NO_ID ? DELAY_NONE : delay};
}

/* Of a state where the parser may have no token in hand. */
static LateAction delay_at_rest(const Search *search, uint32_t id) {
  const Grammar *grammar = search->automaton->markers->analysis->grammar;
  const RuleId rule = search->opening[id];
  if (rule >= MANY_STEPS || !search->branches[id] || search->ahead[id] == NO_ID)
    return (LateAction){.delay = DELAY_NONE};
  return (LateAction){search->automaton->states[id].origin, NO_ID,
                      grammar->rules[rule].action ? rule : search->ahead[id], DELAY_ONE_TOKEN};
}

static void keep_longest(const Grammar *grammar, LateAction *of_symbol, LateAction late) {
  late.nonterminal = late.nonterminal == NO_ID ? grammar->start : late.nonterminal;
  if (late.delay > of_symbol[late.nonterminal].delay)
    of_symbol[late.nonterminal] = late;
}

LateActions late_actions_find(Arena *arena, const Lowered *lowered) {
  const Automaton *automaton = lowered->automaton;
  const Grammar *grammar = lowered->analysis->grammar;
  Arena scratch = {0};
  const Search search = search_actions(&scratch, automaton);
  LateAction *of_symbol = ARENA_ARRAY(&scratch, LateAction, grammar->symbol_count);
  keep_longest(grammar, of_symbol, delay_at_rest(&search, automaton->roots.items[0]));
  for (uint32_t id = 0; id < automaton->state_count; id++) {
    const State *state = &automaton->states[id];
    keep_longest(grammar, of_symbol, delay_at_fork(&search, state, lowered->forks.of_state[id]));
    for (const Edge *edge = state->edges; edge < state->edges + state->edge_count; edge++)
      if (edge->kind != EDGE_EXIT && edge->kind != EDGE_GO)
        keep_longest(grammar, of_symbol, delay_at_rest(&search, edge->next));
  }
  LateActions late = {0};
  for (Delay delay = DELAY_FALLBACK; delay != DELAY_NONE; delay--)
    for (SymbolId symbol = grammar->token_count; symbol < grammar->symbol_count; symbol++)
      if (of_symbol[symbol].delay == delay)
        VECTOR_PUSH(arena, late, of_symbol[symbol]);
  arena_free(&scratch);
  return late;
}

static const char *word_place(Arena *arena, const Grammar *grammar, const LateAction *late) {
  const char *name = grammar->symbols[late->nonterminal].name;
  if (late->delay == DELAY_ONE_TOKEN)
    return arena_format(
        arena, "in '%s', the parser reads a token before an empty rule that all ways start with", name);
  return arena_format(arena, "in '%s' at %s, the parser reads %s", name, grammar->symbols[late->token].name,
                      late->delay == DELAY_FALLBACK ? "on until one way is left" : "up to two more tokens");
}

void late_actions_report(Diagnostics *diagnostics, const Grammar *grammar, const LateActions *late) {
  if (!late->count)
    return;
  Arena scratch = {0};
  Location action = grammar->rules[late->items[0].action].action->location;
  action.end = action.begin--;
  Diagnostic *warning = report_warning(
      diagnostics, WARNING_LATE_ACTION, action,
      "actions such as this can run later than under Bison, which matters if they steer yylex");
  for (uint32_t i = 0; i < late->count && i < MOST_SHOWN; i++)
    diagnostic_add_note(warning, (Location){0}, "%s", word_place(&scratch, grammar, &late->items[i]));
  if (late->count > MOST_SHOWN)
    diagnostic_add_note(warning, (Location){0}, "-v lists all %u places", late->count);
  arena_free(&scratch);
}

void late_actions_list(FILE *stream, const Grammar *grammar, const LateActions *late) {
  Arena scratch = {0};
  fputs(late->count ? "\nActions that can run later than under Bison\n" : "", stream);
  for (uint32_t i = 0; i < late->count; i++)
    fprintf(stream, "  %s; an action behind that is on line %u\n",
            word_place(&scratch, grammar, &late->items[i]),
            location_position(grammar->rules[late->items[i].action].action->location).line);
  arena_free(&scratch);
}
