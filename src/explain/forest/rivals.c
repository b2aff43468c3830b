#include "explain/forest/rivals.h"

/* A node of the forest, which some tree starts to make while it is in step. */
typedef struct {
  gramc_forest_node node;
  uint32_t begin;
  uint32_t parent, parent_reading, position; /* the visit that led here, by which reading and child */
  uint32_t owner; /* the nearest visit, from this one up, to a node of the chosen tree */
  uint32_t end;   /* the step that makes it, for such a visit */
} Visit;

/* A reduction in place of a step of the chosen tree. */
typedef struct {
  uint32_t visit, reading, step;
} Rival;

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  const gramc_parser *parser;
  const gramc_forest *forest;
  const ChosenTree *chosen;
  KeyTable seen;
  VECTOR(Visit) visits;
  VECTOR(Rival) rivals;
  bool *may_shift; /* by step: some tree shifts there */
} Search;

/* Returns the step that makes the node in the chosen tree, or NO_ID. */
static uint32_t add_visit(Search *search, Visit visit) {
  const uint32_t key[] = {visit.node, visit.begin};
  const uint32_t id = key_table_add(&search->seen, key, sizeof key, NULL);
  if (id == search->visits.count) {
    visit.end = chosen_tree_find_from(search->chosen, search->parser,
                                      phrase_in_forest(search->forest, visit.node), visit.begin);
    visit.owner = visit.end != NO_ID || !id ? id : search->visits.items[visit.parent].owner;
    VECTOR_PUSH(search->arena, search->visits, visit);
  }
  return search->visits.items[id].end;
}

static void follow_reading(Search *search, uint32_t id, gramc_reading reading) {
  const ChosenStep *steps = search->chosen->steps.items;
  const uint32_t begin = search->visits.items[id].begin;
  uint32_t step = begin;
  for (uint32_t i = 0; i < reading.child_count; i++, step++) {
    const gramc_forest_node child = gramc_forest_child(search->forest, reading, i);
    if (gramc_forest_reading_count(search->forest, child)) {
      step = add_visit(search, (Visit){child, step, id, (uint32_t)reading.index, i, 0, 0});
    } else {
      search->may_shift[step] = true;
      step = steps[step].rule ? NO_ID : step;
    }
    if (step == NO_ID)
      return;
  }
  if (steps[step].rule != reading.rule || steps[step].begin != begin)
    VECTOR_PUSH(search->arena, search->rivals, (Rival){id, (uint32_t)reading.index, step});
}

static gramc_reading reading_at(const Search *search, uint32_t visit, uint32_t index) {
  return gramc_forest_reading(search->forest, search->visits.items[visit].node, index);
}

static Precedence precedence_of(const Search *search, gramc_reading reading) {
  const Grammar *grammar = search->grammar;
  const Rule *rule = &grammar->rules[reading.rule - 1];
  for (size_t i = reading.child_count; rule->operator_group && i > 0; i--) {
    const SymbolId symbol =
        (SymbolId)gramc_forest_symbol(search->forest, gramc_forest_child(search->forest, reading, i - 1));
    if (symbol_is_token(grammar, symbol))
      return grammar->symbols[symbol].precedence;
  }
  return rule->precedence;
}

/* A shift is never such a rival: it loses by precedence or not at all. */
static bool loses_by_precedence(const Search *search, Rival rival) {
  const Precedence token =
      search->grammar->symbols[search->chosen->steps.items[rival.step].next_token].precedence;
  const Precedence rule = precedence_of(search, reading_at(search, rival.visit, rival.reading));
  return search->may_shift[rival.step] && rule.level &&
         (rule.level < token.level || (rule.level == token.level && token.associativity == ASSOCIATE_RIGHT));
}

static void add_flat_node(const Search *search, FlatTree *tree, gramc_reading reading, bool is_closed) {
  VECTOR_PUSH(search->arena, *tree, flat_node_of_reading(search->forest, reading, is_closed));
}

/* The way down to the rival. All that lies to its left is as in the chosen tree, and so is closed. */
static FlatTree tree_of_rival(const Search *search, Rival rival) {
  const Visit *visits = search->visits.items;
  IdVector path = {0};
  for (uint32_t id = rival.visit; id != visits[rival.visit].owner; id = visits[id].parent)
    VECTOR_PUSH(search->arena, path, id);
  FlatTree tree = {0};
  while (path.count) {
    const Visit *visit = &visits[VECTOR_POP(path)];
    const gramc_reading reading = reading_at(search, visit->parent, visit->parent_reading);
    add_flat_node(search, &tree, reading, false);
    for (uint32_t i = 0; i < visit->position; i++)
      add_flat_node(search, &tree,
                    gramc_forest_reading(search->forest, gramc_forest_child(search->forest, reading, i), 0),
                    true);
  }
  add_flat_node(search, &tree, reading_at(search, rival.visit, rival.reading), false);
  return tree;
}

static RivalryVector list_rivalries(const Search *search, uint32_t most) {
  const ChosenTree *chosen = search->chosen;
  uint32_t *rival_of_step = ids_unset(search->arena, chosen->steps.count);
  for (uint32_t i = search->rivals.count; i-- > 0;) {
    const Visit *owner = &search->visits.items[search->visits.items[search->rivals.items[i].visit].owner];
    if (owner->end != NO_ID && !loses_by_precedence(search, search->rivals.items[i]))
      rival_of_step[owner->end] = i;
  }
  uint32_t *last_of_symbol = ids_unset(search->arena, search->grammar->user_symbol_count);
  RivalryVector rivalries = {0};
  for (uint32_t i = 0; i < chosen->steps.count && rivalries.count < most; i++) {
    const ChosenStep *step = &chosen->steps.items[i];
    uint32_t *last = &last_of_symbol[gramc_symbol_of(search->parser, step->node)];
    if (rival_of_step[i] == NO_ID || (*last != NO_ID && *last >= step->begin))
      continue;
    *last = i;
    VECTOR_PUSH(search->arena, rivalries,
                (Rivalry){step->node, tree_of_rival(search, search->rivals.items[rival_of_step[i]])});
  }
  return rivalries;
}

RivalryVector forest_find_rivals(Arena *arena, const Grammar *grammar, const gramc_parser *parser,
                                 const gramc_forest *forest, const ChosenTree *chosen, uint32_t most) {
  Search search = {.arena = arena,
                   .grammar = grammar,
                   .parser = parser,
                   .forest = forest,
                   .chosen = chosen,
                   .seen = {.arena = arena},
                   .may_shift = ARENA_ARRAY(arena, bool, chosen->steps.count + 1)};
  add_visit(&search, (Visit){.node = gramc_forest_root(forest)});
  for (uint32_t id = 0; id < search.visits.count; id++) {
    const size_t count = gramc_forest_reading_count(forest, search.visits.items[id].node);
    for (uint32_t i = 0; i < count && i < MOST_RIVAL_READINGS; i++)
      follow_reading(&search, id, reading_at(&search, id, i));
  }
  return list_rivalries(&search, most);
}
