#include "machine/shapes.h"

#include "machine/thresholds.h"

typedef struct {
  Arena *arena;
  Shapes *shapes;
  KeyTable known;
  IdVector first_of_key;
} Twinning;

/* For a repetition `first more`, with more → item #next more | #last, adds rolled → first | rolled item
   #next. A cycle may have changed that form. */
static uint32_t add_rolled(Productions *productions, SymbolId symbol) {
  const IdVector alternatives = alternatives_of(productions, nonterminal_of(productions->grammar, symbol));
  const Sequence call =
      alternatives.count ? sequence_last_symbol(productions, alternatives.items[0]) : EMPTY_SEQUENCE;
  const uint32_t more = sequence_callee(productions, call);
  if (more == NO_ID || !productions->nonterminals.items[more].is_continuation)
    return NO_ID;
  const Sequence again = alternatives_of(productions, more).items[0];
  if (sequence_last_symbol(productions, again) != call)
    return NO_ID;
  const uint32_t rolled = nonterminal_add(productions, symbol, false);
  nonterminal_extend(productions, rolled,
                     sequence_splice(productions, alternatives.items[0], call, EMPTY_SEQUENCE));
  nonterminal_extend(productions, rolled,
                     sequence_prepend(productions, step_call(rolled),
                                      sequence_splice(productions, again, call, EMPTY_SEQUENCE)));
  return rolled;
}

/* Recursion follows the nesting of groups, which the reader limits. */
static uint32_t twin_of(Twinning *work, uint32_t nonterminal) {
  const Shapes *shapes = work->shapes;
  const Productions *productions = shapes->productions;
  const SymbolId origin = productions->nonterminals.items[nonterminal].origin;
  if (shapes->twins[nonterminal] != NO_ID)
    return shapes->twins[nonterminal];
  shapes->twins[nonterminal] = nonterminal;
  if (origin == NO_ID || !symbol_is_helper(productions->grammar, origin) || shapes->holds_action[origin])
    return nonterminal;
  const IdVector alternatives = alternatives_of(productions, nonterminal);
  VECTOR(Step) key = {0};
  for (uint32_t i = 0; i < alternatives.count; i++) {
    SEQUENCE_EACH (rest, productions, alternatives.items[i]) {
      Step step = sequence_head(productions, rest);
      if (step.kind == STEP_CALL)
        step.id = step.id == nonterminal ? NO_ID : twin_of(work, step.id);
      else if (step.kind == STEP_MARK)
        step.id = productions->markers->all.items[step.id].effect;
      VECTOR_PUSH(work->arena, key, step);
    }
    VECTOR_PUSH(work->arena, key, (Step){STEP_TOKEN, NO_ID, FIELD_NONE});
  }
  const uint32_t number = key_table_add(&work->known, key.items, key.count * sizeof *key.items, NULL);
  if (number == work->first_of_key.count)
    VECTOR_PUSH(work->arena, work->first_of_key, nonterminal);
  return shapes->twins[nonterminal] = work->first_of_key.items[number];
}

static void find_twins(Shapes *shapes) {
  Arena scratch = {0};
  Twinning work = {&scratch, shapes, {.arena = &scratch}, {0}};
  for (uint32_t nonterminal = 0; nonterminal < shapes->productions->nonterminals.count; nonterminal++)
    if (shapes->is_rolled[nonterminal] || shapes->is_shared[nonterminal])
      twin_of(&work, nonterminal);
  for (uint32_t nonterminal = 0; nonterminal < shapes->productions->nonterminals.count; nonterminal++)
    if (shapes->twins[nonterminal] == NO_ID)
      shapes->twins[nonterminal] = nonterminal;
  arena_free(&scratch);
}

/* A helper has a later id than the one in which it stands. */
static void survey_counts(const Shapes *shapes) {
  const Grammar *grammar = shapes->productions->grammar;
  Arena scratch = {0};
  uint32_t *copies = ARENA_ARRAY(&scratch, uint32_t, grammar->symbol_count);
  for (SymbolId id = grammar->user_symbol_count; id < grammar->symbol_count; id++) {
    const Symbol *helper = &grammar->symbols[id];
    const uint32_t around = copies[grammar->rules[helper->parent.rule].head];
    const uint32_t own = helper->count.most == UNBOUNDED ? helper->count.least : helper->count.most;
    copies[id] = symbol_continues_count(helper) ? around : own;
    shapes->is_shared[nonterminal_of(grammar, id)] =
        around > thresholds.own_copies && !shapes->holds_action[id] &&
        grammar->rules[helper->parent.rule].body[helper->parent.position].role != ROLE_REST;
  }
  arena_free(&scratch);
}

static void survey_markers(const Shapes *shapes) {
  const Markers *markers = shapes->productions->markers;
  const Grammar *grammar = shapes->productions->grammar;
  for (const Marker *marker = markers->all.items; marker && marker < markers->all.items + markers->all.count;
       marker++) {
    const RuleId owner = grammar->rules[marker->rule].owner;
    if (symbol_is_helper(grammar, marker->result) && marker_is_visible(markers, marker))
      shapes->acts[owner] = true;
    else if (symbol_is_helper(grammar, marker->result))
      shapes->has_values[owner] |= marker->has_code;
  }
}

static void survey_variants(const Shapes *shapes) {
  const Productions *productions = shapes->productions;
  for (uint32_t id = 0; id < productions->nonterminals.count; id++) {
    const Nonterminal *piece = &productions->nonterminals.items[id];
    if (piece->is_variant && (piece->is_continuation || shapes->holds_action[piece->origin]))
      shapes->looks_down[helper_owner(productions->grammar, piece->origin)] = true;
  }
}

Shapes shapes_new(Arena *arena, Productions *productions) {
  const Grammar *grammar = productions->grammar;
  const uint32_t most = productions->nonterminals.count + grammar->symbol_count;
  Shapes shapes = {.productions = productions,
                   .keeps_twin_paths = grammar->is_ordered,
                   .stages = ARENA_ARRAY(arena, Stage, grammar->user_rule_count),
                   .acts = ARENA_ARRAY(arena, bool, grammar->user_rule_count),
                   .has_values = ARENA_ARRAY(arena, bool, grammar->user_rule_count),
                   .looks_down = ARENA_ARRAY(arena, bool, grammar->user_rule_count),
                   .rolled = ids_unset(arena, most),
                   .twins = ids_unset(arena, most),
                   .is_rolled = ARENA_ARRAY(arena, bool, most),
                   .is_shared = ARENA_ARRAY(arena, bool, most),
                   .is_unrolled = ARENA_ARRAY(arena, bool, most),
                   .holds_action = productions->markers->holds_action};
  for (SymbolId symbol = grammar->user_symbol_count; symbol < grammar->symbol_count; symbol++) {
    const uint32_t rolled =
        symbol_repeats(&grammar->symbols[symbol]) ? add_rolled(productions, symbol) : NO_ID;
    shapes.rolled[nonterminal_of(grammar, symbol)] = rolled;
    if (rolled != NO_ID)
      shapes.is_rolled[rolled] = true;
  }
  survey_counts(&shapes);
  survey_markers(&shapes);
  survey_variants(&shapes);
  find_twins(&shapes);
  return shapes;
}

Shapes shapes_copy(Arena *arena, const Shapes *shapes) {
  Shapes copy = *shapes;
  copy.stages =
      arena_copy(arena, shapes->stages, shapes->productions->grammar->user_rule_count, sizeof(Stage));
  copy.is_unrolled =
      arena_copy(arena, shapes->is_unrolled, shapes->productions->nonterminals.count, sizeof(bool));
  return copy;
}

/* An action must find the values before it in their places, which takes a reduction that reaches them all.
   A piece that breaks a cycle stays a nonterminal, which has no such reduction before it. */
bool shapes_open(const Shapes *shapes, SymbolId helper) {
  const RuleId rule = helper_owner(shapes->productions->grammar, helper);
  const Stage stage = shapes->stages[rule];
  if (shapes->looks_down[rule] && shapes->has_values[rule])
    return false;
  if (stage == STAGE_CLOSED)
    shapes->stages[rule] = shapes->acts[rule] && shapes->has_values[rule] ? STAGE_WIDE_OPEN : STAGE_OPEN;
  else if (shapes->holds_action[helper])
    shapes->stages[rule] = STAGE_WIDE_OPEN;
  return shapes->stages[rule] != stage;
}

Stage shapes_stage(const Shapes *shapes, SymbolId symbol) {
  const Grammar *grammar = shapes->productions->grammar;
  return symbol != NO_ID && symbol_is_helper(grammar, symbol) ? shapes->stages[helper_owner(grammar, symbol)]
                                                              : STAGE_CLOSED;
}
