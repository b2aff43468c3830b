#include "machine/ending.h"

#include "analysis/prospects.h"

/* A copy of a state is known by a key: the number of that state, then the prospect behind the production of
   each item in its kernel. */
typedef struct {
  Arena scratch;
  const Automaton *model;
  const Bnf *bnf;
  Passage *of_symbol, *of_item;            /* the second from the dot on */
  bool *symbol_meets_end, *item_meets_end; /* it can match the end, with nothing but the end behind that */
  Automaton *automaton;
  KeyTable copies;
  Prospect *behind;  /* for each nonterminal that the state in hand predicts */
  IdVector improved; /* those whose productions have yet to hear of it */
  IdVector key;
  uint64_t item_count;
} Copier;

static bool update_symbol(void *context, uint32_t symbol) {
  const Copier *copier = context;
  const Bnf *bnf = copier->bnf;
  const IdVector productions = bnf->symbols.items[symbol].productions;
  bool has_changed = false;
  for (uint32_t i = 0; i < productions.count; i++) {
    const Production *production = &bnf->productions.items[productions.items[i]];
    uint32_t item = production_end(production);
    copier->of_item[item] = passage_of_nothing(bit_set_has(production->forbidden, TOKEN_END));
    for (; item > production->first_item; item--) {
      const uint32_t passed = bnf->items.items[item - 1].symbol;
      const bool may_end = copier->of_item[item].before[PROSPECT_MAY_END] == PROSPECT_MAY_END;
      copier->of_item[item - 1] = passage_concatenate(copier->of_symbol[passed], copier->of_item[item]);
      copier->item_meets_end[item - 1] =
          copier->item_meets_end[item] || (may_end && copier->symbol_meets_end[passed]);
    }
    has_changed |= passage_widen(&copier->of_symbol[symbol], copier->of_item[item]);
    has_changed |= copier->item_meets_end[item] && !copier->symbol_meets_end[symbol];
    copier->symbol_meets_end[symbol] |= copier->item_meets_end[item];
  }
  return has_changed;
}

static void find_passages(Copier *copier) {
  const Bnf *bnf = copier->bnf;
  copier->of_symbol = ARENA_ARRAY(&copier->scratch, Passage, bnf->symbols.count);
  copier->of_item = ARENA_ARRAY(&copier->scratch, Passage, bnf->items.count);
  copier->symbol_meets_end = ARENA_ARRAY(&copier->scratch, bool, bnf->symbols.count);
  copier->item_meets_end = ARENA_ARRAY(&copier->scratch, bool, bnf->items.count);
  for (SymbolId token = 0; token < bnf->grammar->token_count; token++)
    copier->of_symbol[token] = passage_of_token(token);
  copier->symbol_meets_end[TOKEN_END] = true;
  const Graph uses = bnf_uses(&copier->scratch, bnf);
  graph_settle(&uses, update_symbol, copier);
}

static const uint32_t *key_of(const Copier *copier, uint32_t copy) {
  return copier->copies.keys.items[copy].bytes;
}

static uint32_t copy_for_key(Copier *copier) {
  return key_table_add(&copier->copies, copier->key.items, copier->key.count * sizeof(uint32_t), NULL);
}

static void offer_to_predicted(Copier *copier, uint32_t item, Prospect behind) {
  const uint32_t symbol = copier->bnf->items.items[item].symbol;
  if (symbol == NO_ID || bnf_is_token(copier->bnf, symbol) ||
      copier->of_item[item + 1].before[behind] <= copier->behind[symbol])
    return;
  copier->behind[symbol] = copier->of_item[item + 1].before[behind];
  VECTOR_PUSH(&copier->scratch, copier->improved, symbol);
}

static void predict_prospects(Copier *copier, const State *state, const uint32_t *prospects) {
  const Bnf *bnf = copier->bnf;
  for (uint32_t i = state->shift_count; i < state->transition_count; i++)
    copier->behind[state->transitions[i].symbol] = PROSPECT_NONE;
  for (uint32_t i = 0; i < state->kernel_count; i++)
    offer_to_predicted(copier, state->kernel[i], (Prospect)prospects[i]);
  while (copier->improved.count) {
    const uint32_t head = VECTOR_POP(copier->improved);
    const IdVector productions = bnf->symbols.items[head].productions;
    for (uint32_t i = 0; i < productions.count; i++)
      offer_to_predicted(copier, bnf->productions.items[productions.items[i]].first_item,
                         copier->behind[head]);
  }
}

static Prospect prospect_behind(const Copier *copier, const State *state, const uint32_t *prospects,
                                uint32_t item) {
  const uint32_t at = ids_find(state->kernel, state->kernel_count, item);
  return at != NO_ID ? (Prospect)prospects[at] : copier->behind[production_of_item(copier->bnf, item)->head];
}

/* Makes the key of the copy that a transition leads to, and returns the best prospect there. An item that
   cannot meet the end has no use for the difference, which would only make more copies. */
static Prospect draft_target(Copier *copier, const State *state, const uint32_t *prospects, uint32_t target) {
  const State *next = &copier->model->states.items[target];
  Prospect best = PROSPECT_NONE;
  copier->key.count = 0;
  VECTOR_PUSH(&copier->scratch, copier->key, target);
  for (uint32_t i = 0; i < next->kernel_count; i++) {
    const uint32_t item = next->kernel[i];
    const Prospect behind = prospect_behind(copier, state, prospects, item - 1);
    best = prospect_best(best, copier->of_item[item].before[behind]);
    VECTOR_PUSH(&copier->scratch, copier->key,
                behind && !copier->item_meets_end[item] ? PROSPECT_GOES_ON : behind);
  }
  copier->item_count += next->kernel_count;
  return best;
}

/* Every goto stays, so that a copy's nodes are those of its model. */
static void add_copy(Copier *copier, const uint32_t *key) {
  const State *model = &copier->model->states.items[key[0]];
  State copy = *model;
  copy.transitions = ARENA_ARRAY(copier->automaton->arena, Transition, model->transition_count);
  copy.shift_count = copy.transition_count = 0;
  predict_prospects(copier, model, key + 1);
  for (uint32_t i = 0; i < model->transition_count; i++) {
    const Transition transition = model->transitions[i];
    const bool is_shift = i < model->shift_count;
    const Prospect prospect = draft_target(copier, model, key + 1, transition.target);
    if (is_shift && passage_of_token(transition.symbol).before[prospect] == PROSPECT_NONE)
      continue;
    copy.transitions[copy.transition_count++] = (Transition){transition.symbol, copy_for_key(copier)};
    copy.shift_count += is_shift;
  }
  copy.has_lost_shifts = copy.shift_count < model->shift_count;
  VECTOR_PUSH(copier->automaton->arena, copier->automaton->states, copy);
}

static bool copy_states(Copier *copier) {
  const Automaton *automaton = copier->automaton;
  copier->behind = ARENA_ARRAY(&copier->scratch, Prospect, copier->bnf->symbols.count);
  for (uint32_t start = 0; start < copier->bnf->roots.count; start++)
    key_table_add(&copier->copies, (const uint32_t[]){start, PROSPECT_MAY_END}, 2 * sizeof start, NULL);
  while (automaton->states.count < copier->copies.keys.count && copier->item_count <= MOST_ITEMS)
    add_copy(copier, key_of(copier, automaton->states.count));
  return automaton->states.count == copier->copies.keys.count;
}

/* A fork stays one where its shift is lost, since it may be all that stops a loop of empty rules. Rivals are
   told apart by the second token, and at the end there is none. */
static Choice choice_in_copy(Choice choice, uint32_t copy) {
  if (choice.rivals.count && choice.token == TOKEN_END)
    return (Choice){.state = copy, .token = choice.token, .steps = choice.steps, .need = NEEDS_EARLEY};
  choice.state = copy;
  return choice;
}

static Choices copy_choices(Arena *arena, const Copier *copier, const Choices *models) {
  Choices choices = {0};
  for (uint32_t copy = 0; copy < copier->automaton->states.count; copy++) {
    const Choices own = choices_of_state(models, key_of(copier, copy)[0]);
    for (uint32_t i = 0; i < own.count; i++)
      VECTOR_PUSH(arena, choices, choice_in_copy(own.items[i], copy));
  }
  return choices;
}

static const Row *copy_rows(Arena *arena, const Copier *copier, const Row *models) {
  Row *rows = ARENA_ARRAY(arena, Row, copier->automaton->states.count);
  for (uint32_t copy = 0; copy < copier->automaton->states.count; copy++)
    rows[copy] = models[key_of(copier, copy)[0]];
  return rows;
}

/* The vectors count as full, so that they move before they grow. */
static const Bnf *with_end_production(Arena *arena, const Bnf *model) {
  Bnf *bnf = arena_copy(arena, model, 1, sizeof *model);
  bnf->arena = arena;
  bnf->symbols.capacity = bnf->symbols.count;
  bnf->productions.capacity = bnf->productions.count;
  bnf->items.capacity = bnf->items.count;
  bnf->end_production = bnf->productions.count;
  const Production production = {.head = bnf_add_symbol(bnf, TOKEN_END, bnf->symbols.items[TOKEN_END].slots),
                                 .marker = marker_add(bnf->source->markers, MARKER_END, 0, TOKEN_END),
                                 .choice = NO_ID};
  bnf_add_production(bnf, production, &(Pieces){0});
  return bnf;
}

const Machine *machine_with_ending(Arena *arena, const Machine *machine, const Row *rows) {
  const Automaton *model = machine->automaton;
  Copier copier = {.model = model, .bnf = model->bnf, .automaton = ARENA_NEW(arena, Automaton)};
  copier.copies.arena = &copier.scratch;
  *copier.automaton =
      (Automaton){.arena = arena, .bnf = with_end_production(arena, model->bnf), .sets = model->sets};
  find_passages(&copier);
  Machine *copy = copy_states(&copier) ? ARENA_NEW(arena, Machine) : NULL;
  if (copy)
    *copy = (Machine){.automaton = copier.automaton,
                      .lookaheads = machine->lookaheads,
                      .choices = copy_choices(arena, &copier, &machine->choices),
                      .open_ties = machine->open_ties,
                      .is_committed = machine->is_committed,
                      .method = machine->method,
                      .rows = rows ? copy_rows(arena, &copier, rows) : NULL};
  arena_free(&copier.scratch);
  return copy;
}
