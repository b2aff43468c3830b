/* The choice reads all the trees at once, one step at a time, and at each step keeps those that take the
   best.

   A link points back to what is `before` it, and *calls* what is `after` it. When a tree enters a call, the
   links of that call are *unfolded* into arcs that point forwards. Only links that lead to an end of the call
   which some tree needs are reached that way, so every path that waits for a step leads to a complete parse.

   A first round passes over the markers of EBNF. Where that leaves several parses, a second round counts
   them. Under %ordered every marker counts from the start. */
#include "runtime/earley/choice.h"

/* A derivation, in one unfolding. A tree can come to it again after more steps, as with `'a' | 'a'+`. */
typedef struct gramc_junction {
  uint32_t derivation;
  uint32_t chosen;  /* the link by which a tree has last come here, or 0 */
  uint32_t step;    /* when that was */
  uint32_t onward;  /* the arcs that start here */
  uint32_t callers; /* the arcs whose call ends here */
} gramc_junction;

/* A link, in one unfolding. */
typedef struct gramc_arc {
  uint32_t link, to;
  uint32_t from; /* of a caller: the chosen link at its start */
  uint32_t next;
} gramc_arc;

/* A tree on its way along an arc. */
typedef struct gramc_path {
  uint32_t link, to, from;
  uint32_t inside; /* the chosen link at the end of its call, once that has come */
  uint32_t steps;  /* how many of its own it has taken */
  uint32_t next;
} gramc_path;

/* Index 0 of each array stands for none. */
typedef struct gramc_chooser {
  gramc_chart *chart;
  const gramc_numbers *kinds;
  GRAMC_ARRAY(gramc_junction) junctions;
  GRAMC_ARRAY(gramc_arc) arcs;
  GRAMC_ARRAY(gramc_path) paths;
  size_t first_junction; /* of those made since the last step; only these can be shared */
  size_t unfolded;
  uint32_t ready, blocked, spare; /* the paths that can go on, that wait for a step, and that are over */
  uint32_t step;
  uint32_t position;
  bool counts_ebnf, leaves_several, passes_over_calls;
} gramc_chooser;

/* A step is a marker, or one of these. */
#define GRAMC_STEP_SHIFT UINT32_MAX
#define GRAMC_STEP_NONE (UINT32_MAX - 1)

static void gramc_list_path(const gramc_chooser *chooser, uint32_t *list, uint32_t path) {
  chooser->paths.items[path].next = *list;
  *list = path;
}

static uint32_t gramc_take_path(const gramc_chooser *chooser, uint32_t *list) {
  const uint32_t path = *list;
  *list = chooser->paths.items[path].next;
  return path;
}

static bool gramc_start_path(gramc_chooser *chooser, gramc_arc arc, uint32_t from, uint32_t inside) {
  const gramc_path path = {arc.link, arc.to, from, inside, 0, 0};
  const uint32_t id =
      chooser->spare ? gramc_take_path(chooser, &chooser->spare) : (uint32_t)chooser->paths.count;
  if (id < chooser->paths.count)
    chooser->paths.items[id] = path;
  else if (!GRAMC_APPEND(chooser->chart->memory, chooser->paths, path))
    return false;
  gramc_list_path(chooser, &chooser->ready, id);
  return true;
}

static bool gramc_list_arc(gramc_chooser *chooser, uint32_t *list, gramc_arc arc) {
  arc.next = *list;
  *list = (uint32_t)chooser->arcs.count;
  return GRAMC_APPEND(chooser->chart->memory, chooser->arcs, arc);
}

/* Returns 0 after a failure. */
static uint32_t gramc_junction_of(gramc_chooser *chooser, uint32_t derivation) {
  gramc_chart *chart = chooser->chart;
  gramc_numbers *known = &chart->junction_of_link;
  const gramc_junction junction = {derivation, 0, 0, 0, 0};
  if (derivation >= known->count && !gramc_extend_numbers(chart->memory, known, chart->links.count))
    return 0;
  const uint32_t id = known->items[derivation];
  if (id >= chooser->first_junction && id < chooser->junctions.count &&
      chooser->junctions.items[id].derivation == derivation)
    return id;
  known->items[derivation] = (uint32_t)chooser->junctions.count;
  return GRAMC_APPEND(chart->memory, chooser->junctions, junction) ? known->items[derivation] : 0;
}

static bool gramc_unfold_link(gramc_chooser *chooser, gramc_arc arc) {
  const uint32_t before = chooser->chart->links.items[arc.link].before;
  if (!before)
    return gramc_start_path(chooser, arc, 0, 0);
  const uint32_t id = gramc_junction_of(chooser, before);
  gramc_junction *start = &chooser->junctions.items[id];
  return id && gramc_list_arc(chooser, &start->onward, arc) &&
         (!start->chosen || gramc_start_path(chooser, arc, start->chosen, 0));
}

/* Returns the junction where the derivation ends, or 0. */
static uint32_t gramc_unfold(gramc_chooser *chooser, uint32_t derivation) {
  const uint32_t end = gramc_junction_of(chooser, derivation);
  for (; end && chooser->unfolded < chooser->junctions.count; chooser->unfolded++) {
    uint32_t link = chooser->junctions.items[chooser->unfolded].derivation;
    if (!gramc_unfold_shortcuts(chooser->chart, link))
      return 0;
    for (; link; link = chooser->chart->links.items[link].other)
      if (!gramc_unfold_link(chooser, (gramc_arc){link, (uint32_t)chooser->unfolded, 0, 0}))
        return 0;
  }
  return end;
}

static bool gramc_arrive(gramc_chooser *chooser, const gramc_path *path) {
  gramc_junction *junction = &chooser->junctions.items[path->to];
  const gramc_arc *arcs = chooser->arcs.items;
  const gramc_link link = {path->from, chooser->chart->links.items[path->link].via, path->inside, 0};
  if (junction->step == chooser->step) {
    chooser->leaves_several = true;
    return chooser->counts_ebnf || gramc_add_way(chooser->chart, junction->chosen, link);
  }
  junction->step = chooser->step;
  junction->chosen = gramc_add_link(chooser->chart, link);
  bool is_well = junction->chosen != 0;
  for (uint32_t arc = junction->onward; is_well && arc; arc = arcs[arc].next)
    is_well = gramc_start_path(chooser, arcs[arc], junction->chosen, 0);
  for (uint32_t arc = junction->callers; is_well && arc; arc = arcs[arc].next)
    is_well = gramc_start_path(chooser, arcs[arc], arcs[arc].from, junction->chosen);
  return is_well;
}

static bool gramc_enter_call(gramc_chooser *chooser, const gramc_path *path, uint32_t call) {
  const gramc_arc caller = {path->link, path->to, path->from, 0};
  const uint32_t id = gramc_unfold(chooser, call);
  gramc_junction *end = &chooser->junctions.items[id];
  return id && gramc_list_arc(chooser, &end->callers, caller) &&
         (!end->chosen || gramc_start_path(chooser, caller, caller.from, end->chosen));
}

/* The next step of a path's own, or GRAMC_STEP_NONE. */
static uint32_t gramc_step_of(const gramc_chooser *chooser, uint32_t id) {
  const gramc_tables *tables = chooser->chart->tables;
  const gramc_path *path = &chooser->paths.items[id];
  const uint32_t via = chooser->chart->links.items[path->link].via;
  const bool is_passed = via == GRAMC_VIA_NOTHING || (via == GRAMC_VIA_FRAME && !chooser->counts_ebnf);
  if (via < GRAMC_VIA_ITEMS)
    return !is_passed && !path->steps ? GRAMC_STEP_SHIFT : GRAMC_STEP_NONE;
  const gramc_table_index *marks = &tables->item_marks[gramc_item_of_via(via)];
  if (marks[0] + path->steps >= marks[1])
    return GRAMC_STEP_NONE;
  const uint32_t marker = tables->marks[marks[0] + path->steps];
  return tables->standings[marker].rank == GRAMC_RANK_SHIFT ? GRAMC_STEP_SHIFT : marker;
}

static bool gramc_is_ebnf(const gramc_chooser *chooser, uint32_t step) {
  return step < GRAMC_STEP_NONE && chooser->chart->tables->standings[step].rank < GRAMC_RANK_RULES;
}

static void gramc_count_step(gramc_chooser *chooser) {
  chooser->step++;
  chooser->first_junction = chooser->junctions.count;
}

static bool gramc_follow_path(gramc_chooser *chooser, uint32_t id) {
  while (!chooser->counts_ebnf && gramc_is_ebnf(chooser, gramc_step_of(chooser, id)))
    chooser->paths.items[id].steps++;
  gramc_path path = chooser->paths.items[id];
  const uint32_t call = chooser->chart->links.items[path.link].after;
  const bool is_blocked = !path.inside && gramc_step_of(chooser, id) != GRAMC_STEP_NONE;
  gramc_list_path(chooser, is_blocked ? &chooser->blocked : &chooser->spare, id);
  if (is_blocked)
    return true;
  if (!call || path.inside)
    return gramc_arrive(chooser, &path);
  if (!chooser->passes_over_calls || chooser->ready || chooser->blocked)
    return gramc_enter_call(chooser, &path, call);
  path.inside = call;
  gramc_count_step(chooser);
  return gramc_arrive(chooser, &path);
}

static gramc_standing gramc_standing_of(const gramc_chooser *chooser, uint32_t step) {
  static const gramc_standing shift = {GRAMC_RANK_SHIFT, 0, 0, 0};
  gramc_standing standing = step == GRAMC_STEP_SHIFT ? shift : chooser->chart->tables->standings[step];
  if (standing.rank == GRAMC_RANK_EBNF_ENDS)
    standing.rank = UINT32_MAX / 2 + standing.height;
  return standing;
}

/* The next token, if some tree shifts it now. */
static const gramc_terminal *gramc_shifted_token(const gramc_chooser *chooser) {
  for (uint32_t id = chooser->blocked; id && !chooser->counts_ebnf; id = chooser->paths.items[id].next)
    if (gramc_step_of(chooser, id) == GRAMC_STEP_SHIFT)
      return &chooser->chart->tables->terminals[chooser->kinds->items[chooser->position]];
  return NULL;
}

static void gramc_note_tie(const gramc_chooser *chooser) {
  gramc_numbers *ties = &chooser->chart->ties;
  if (!ties->count || ties->items[ties->count - 1] != chooser->position)
    (void)GRAMC_APPEND(chooser->chart->memory, *ties, chooser->position);
}

static bool gramc_outranks(gramc_standing a, gramc_standing b) {
  return a.rank != b.rank ? a.rank < b.rank : a.effect < b.effect;
}

/* Precedence first; of what it leaves, the shift, or else the earliest rule. */
static gramc_standing gramc_best_step(const gramc_chooser *chooser) {
  const gramc_terminal *token = gramc_shifted_token(chooser);
  gramc_standing shift = {UINT32_MAX, 0, 0, 0}, reduction = shift;
  bool shift_loses = false;
  for (uint32_t id = chooser->blocked; id; id = chooser->paths.items[id].next) {
    const gramc_standing standing = gramc_standing_of(chooser, gramc_step_of(chooser, id));
    const gramc_associativity contest =
        token ? gramc_contest(standing.level, token) : GRAMC_ASSOCIATE_UNDECIDED;
    gramc_standing *best = standing.rank == GRAMC_RANK_SHIFT ? &shift : &reduction;
    if (contest == GRAMC_ASSOCIATE_NEVER)
      gramc_note_tie(chooser);
    shift_loses |= contest == GRAMC_ASSOCIATE_LEFT || contest == GRAMC_ASSOCIATE_NEVER;
    if (contest != GRAMC_ASSOCIATE_RIGHT && gramc_outranks(standing, *best))
      *best = standing;
  }
  return shift_loses || shift.rank == UINT32_MAX ? reduction : shift;
}

static gramc_order gramc_order_of(const gramc_chooser *chooser, uint32_t step) {
  static const gramc_order shift = {GRAMC_NEUTRAL, 0};
  return step == GRAMC_STEP_SHIFT ? shift : chooser->chart->tables->orders[step];
}

/* Under %ordered: the end of a rule puts out the operators that bind less, and the first decision wins. */
static gramc_standing gramc_first_step(const gramc_chooser *chooser) {
  uint32_t least_level = 0, best = GRAMC_STEP_NONE;
  for (uint32_t id = chooser->blocked; id; id = chooser->paths.items[id].next) {
    const gramc_order order = gramc_order_of(chooser, gramc_step_of(chooser, id));
    least_level = order.preference == GRAMC_NEUTRAL && order.level > least_level ? order.level : least_level;
  }
  for (uint32_t id = chooser->blocked; id; id = chooser->paths.items[id].next) {
    const uint32_t step = gramc_step_of(chooser, id);
    const gramc_order order = gramc_order_of(chooser, step);
    if (order.preference != GRAMC_NEUTRAL && order.level && order.level < least_level)
      continue;
    const uint32_t to_beat = best == GRAMC_STEP_NONE ? UINT32_MAX : gramc_order_of(chooser, best).preference;
    if (order.preference < to_beat ||
        (order.preference == to_beat &&
         gramc_outranks(gramc_standing_of(chooser, step), gramc_standing_of(chooser, best))))
      best = step;
  }
  return gramc_standing_of(chooser, best);
}

static void gramc_take_best_step(gramc_chooser *chooser) {
  const gramc_standing best =
      chooser->chart->tables->orders ? gramc_first_step(chooser) : gramc_best_step(chooser);
  const bool is_shift = best.rank == GRAMC_RANK_SHIFT;
  while (chooser->blocked) {
    const uint32_t id = gramc_take_path(chooser, &chooser->blocked), step = gramc_step_of(chooser, id);
    const bool takes_it =
        (step == GRAMC_STEP_SHIFT) == is_shift && gramc_standing_of(chooser, step).effect == best.effect;
    chooser->paths.items[id].steps++;
    gramc_list_path(chooser, takes_it ? &chooser->ready : &chooser->spare, id);
  }
  gramc_count_step(chooser);
  /* The last token may be the end of the input, which rules can match again and again. */
  chooser->position += is_shift && chooser->position + 1 < chooser->kinds->count;
}

static uint32_t gramc_choose_round(gramc_chooser *chooser, uint32_t derivation) {
  static const gramc_junction no_junction = {0, 0, 0, 0, 0};
  static const gramc_arc no_arc = {0, 0, 0, 0};
  static const gramc_path no_path = {0, 0, 0, 0, 0, 0};
  gramc_memory *memory = chooser->chart->memory;
  chooser->first_junction = chooser->unfolded = chooser->step = 1;
  const bool has_room = GRAMC_APPEND(memory, chooser->junctions, no_junction) &&
                        GRAMC_APPEND(memory, chooser->arcs, no_arc) &&
                        GRAMC_APPEND(memory, chooser->paths, no_path);
  const uint32_t end = has_room ? gramc_unfold(chooser, derivation) : 0;
  while (end && !memory->failure && (chooser->ready || !chooser->junctions.items[end].chosen)) {
    if (chooser->ready)
      gramc_follow_path(chooser, gramc_take_path(chooser, &chooser->ready));
    else
      gramc_take_best_step(chooser);
  }
  const uint32_t chosen = end && !memory->failure ? chooser->junctions.items[end].chosen : 0;
  GRAMC_RELEASE(memory, chooser->junctions);
  GRAMC_RELEASE(memory, chooser->arcs);
  GRAMC_RELEASE(memory, chooser->paths);
  return chosen;
}

GRAMC_INTERNAL uint32_t gramc_choose(gramc_chart *chart, uint32_t derivation, const gramc_numbers *kinds) {
  gramc_chooser first = {.chart = chart, .kinds = kinds};
  gramc_chooser second = {.chart = chart, .kinds = kinds, .counts_ebnf = true};
  if (chart->tables->orders)
    return gramc_choose_round(&second, derivation);
  const uint32_t chosen = gramc_choose_round(&first, derivation);
  return chosen && first.leaves_several ? gramc_choose_round(&second, chosen) : chosen;
}

GRAMC_INTERNAL uint32_t gramc_choose_first(gramc_chart *chart, uint32_t derivation,
                                           const gramc_numbers *kinds) {
  gramc_chooser chooser = {.chart = chart, .kinds = kinds, .counts_ebnf = true, .passes_over_calls = true};
  return gramc_choose_round(&chooser, derivation);
}
