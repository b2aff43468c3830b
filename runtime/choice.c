/* The choice reads all the trees at once, one step at a time, and at each step keeps those that take the
   best.

   Links point backwards, so when a tree enters a call, the links of that call are *unfolded* into arcs that
   point forwards. Only links that lead to an end of the call which some tree needs are reached that way, so
   every path that waits for a step still leads to a complete parse.

   A first round passes over the markers of EBNF. Where that leaves several parses, a second round counts
   them. */
#include "choice.h"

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
  gramc_parser *parser;
  GRAMC_ARRAY(gramc_junction) junctions;
  GRAMC_ARRAY(gramc_arc) arcs;
  GRAMC_ARRAY(gramc_path) paths;
  size_t first_junction; /* of those made since the last step; only these can be shared */
  size_t unfolded;
  uint32_t ready, blocked, spare; /* the paths that can go on, that wait for a step, and that are over */
  uint32_t step;
  size_t position;
  bool counts_ebnf, leaves_several;
} gramc_chooser;

/* A marker, or else this. */
#define GRAMC_STEP_SHIFT UINT32_MAX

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
  else if (!GRAMC_ADD(chooser->parser, chooser->paths, path))
    return false;
  gramc_list_path(chooser, &chooser->ready, id);
  return true;
}

static bool gramc_list_arc(gramc_chooser *chooser, uint32_t *list, gramc_arc arc) {
  arc.next = *list;
  *list = (uint32_t)chooser->arcs.count;
  return GRAMC_ADD(chooser->parser, chooser->arcs, arc);
}

/* Returns 0 after the parser has stopped. */
static uint32_t gramc_junction_of(gramc_chooser *chooser, uint32_t derivation) {
  gramc_parser *parser = chooser->parser;
  gramc_numbers *known = &parser->chart.junction_of_link;
  const gramc_junction junction = {derivation, 0, 0, 0, 0};
  if (derivation >= known->count && !gramc_extend_numbers(parser, known, parser->chart.links.count))
    return 0;
  const uint32_t id = known->items[derivation];
  if (id >= chooser->first_junction && id < chooser->junctions.count &&
      chooser->junctions.items[id].derivation == derivation)
    return id;
  known->items[derivation] = (uint32_t)chooser->junctions.count;
  return GRAMC_ADD(parser, chooser->junctions, junction) ? known->items[derivation] : 0;
}

static bool gramc_unfold_link(gramc_chooser *chooser, gramc_arc arc) {
  gramc_parser *parser = chooser->parser;
  if (!gramc_unfold_shortcut(parser, arc.link))
    return false;
  const uint32_t before = parser->chart.links.items[arc.link].before;
  if (!before)
    return gramc_start_path(chooser, arc, 0, 0);
  const uint32_t id = gramc_junction_of(chooser, before);
  gramc_junction *start = &chooser->junctions.items[id];
  return id && gramc_list_arc(chooser, &start->onward, arc) &&
         (!start->chosen || gramc_start_path(chooser, arc, start->chosen, 0));
}

/* Returns the junction where the derivation ends, or 0. */
static uint32_t gramc_unfold(gramc_chooser *chooser, uint32_t derivation) {
  const gramc_chart *chart = &chooser->parser->chart;
  const uint32_t end = gramc_junction_of(chooser, derivation);
  for (; end && chooser->unfolded < chooser->junctions.count; chooser->unfolded++)
    for (uint32_t link = chooser->junctions.items[chooser->unfolded].derivation; link;
         link = chart->links.items[link].other)
      if (!gramc_unfold_link(chooser, (gramc_arc){link, (uint32_t)chooser->unfolded, 0, 0}))
        return 0;
  return end;
}

static bool gramc_arrive(gramc_chooser *chooser, const gramc_path *path) {
  gramc_junction *junction = &chooser->junctions.items[path->to];
  const gramc_arc *arcs = chooser->arcs.items;
  const gramc_link link = {path->from, chooser->parser->chart.links.items[path->link].via, path->inside, 0};
  if (junction->step == chooser->step) {
    chooser->leaves_several = true;
    return chooser->counts_ebnf || gramc_add_other_way(chooser->parser, junction->chosen, link);
  }
  junction->step = chooser->step;
  junction->chosen = gramc_add_link(chooser->parser, link);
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

static const gramc_cell *gramc_cell_of_path(const gramc_chooser *chooser, const gramc_path *path) {
  return &chooser->parser->machine->cells[chooser->parser->chart.links.items[path->link].via / 2];
}

static void gramc_pass_ebnf(const gramc_machine *machine, const gramc_cell *cell, gramc_path *path) {
  while (path->steps < cell->mark_count &&
         machine->standings[machine->marks[cell->marks + path->steps]].rank < GRAMC_RANK_RULES)
    path->steps++;
}

static bool gramc_follow_path(gramc_chooser *chooser, uint32_t id) {
  const gramc_cell *cell = gramc_cell_of_path(chooser, &chooser->paths.items[id]);
  if (!chooser->counts_ebnf)
    gramc_pass_ebnf(chooser->parser->machine, cell, &chooser->paths.items[id]);
  const gramc_path path = chooser->paths.items[id];
  const uint32_t call = chooser->parser->chart.links.items[path.link].inside;
  const bool is_blocked =
      !path.inside && path.steps < (uint32_t)cell->mark_count + (cell->operation == GRAMC_OP_SHIFT);
  gramc_list_path(chooser, is_blocked ? &chooser->blocked : &chooser->spare, id);
  if (is_blocked)
    return true;
  return call && !path.inside ? gramc_enter_call(chooser, &path, call) : gramc_arrive(chooser, &path);
}

static uint32_t gramc_step_of(const gramc_chooser *chooser, uint32_t id) {
  const gramc_path *path = &chooser->paths.items[id];
  const gramc_cell *cell = gramc_cell_of_path(chooser, path);
  return path->steps < cell->mark_count ? chooser->parser->machine->marks[cell->marks + path->steps]
                                        : GRAMC_STEP_SHIFT;
}

static gramc_standing gramc_standing_of(const gramc_chooser *chooser, uint32_t step) {
  static const gramc_standing shift = {GRAMC_RANK_SHIFT, 0, 0};
  gramc_standing standing = step == GRAMC_STEP_SHIFT ? shift : chooser->parser->machine->standings[step];
  if (standing.rank == GRAMC_RANK_EBNF_ENDS)
    standing.rank = UINT32_MAX - 1;
  return standing;
}

/* How a reduction fares against the shift: LEFT where it wins, RIGHT where it loses. */
static gramc_associativity gramc_contest(const gramc_terminal *token, gramc_standing reduction) {
  if (!token || !token->level || !reduction.level)
    return GRAMC_ASSOCIATE_UNDECIDED;
  if (reduction.level == token->level)
    return (gramc_associativity)token->associativity;
  return reduction.level > token->level ? GRAMC_ASSOCIATE_LEFT : GRAMC_ASSOCIATE_RIGHT;
}

/* The next token, if some tree shifts it now. A tie stands for such a tree, which lowering has removed. */
static const gramc_terminal *gramc_shifted_token(const gramc_chooser *chooser) {
  const gramc_parser *parser = chooser->parser;
  for (uint32_t id = chooser->blocked; id && !chooser->counts_ebnf; id = chooser->paths.items[id].next) {
    const uint32_t step = gramc_step_of(chooser, id);
    if ((step == GRAMC_STEP_SHIFT || parser->machine->markers[step].kind == GRAMC_MARKER_TIE) &&
        chooser->position < parser->chart.length)
      return &parser->machine->terminals[gramc_queued_at(&parser->input, chooser->position)->token.kind];
  }
  return NULL;
}

static bool gramc_outranks(gramc_standing a, gramc_standing b) {
  return a.rank != b.rank ? a.rank < b.rank : a.effect < b.effect;
}

/* Precedence first; of what it leaves, the shift, or else the earliest rule. */
static gramc_standing gramc_best_step(const gramc_chooser *chooser) {
  const gramc_terminal *token = gramc_shifted_token(chooser);
  gramc_standing shift = {UINT32_MAX, 0, 0}, reduction = shift;
  bool shift_loses = false;
  for (uint32_t id = chooser->blocked; id; id = chooser->paths.items[id].next) {
    const gramc_standing standing = gramc_standing_of(chooser, gramc_step_of(chooser, id));
    const gramc_associativity contest = gramc_contest(token, standing);
    gramc_standing *best = standing.rank == GRAMC_RANK_SHIFT ? &shift : &reduction;
    if (contest == GRAMC_ASSOCIATE_NEVER)
      gramc_queued_at(&chooser->parser->input, chooser->position)->flags |= GRAMC_IS_TIED;
    shift_loses |= contest == GRAMC_ASSOCIATE_LEFT || contest == GRAMC_ASSOCIATE_NEVER;
    if (contest != GRAMC_ASSOCIATE_RIGHT && gramc_outranks(standing, *best))
      *best = standing;
  }
  return shift_loses || shift.rank == UINT32_MAX ? reduction : shift;
}

static void gramc_take_best_step(gramc_chooser *chooser) {
  const gramc_standing best = gramc_best_step(chooser);
  const bool is_shift = best.rank == GRAMC_RANK_SHIFT;
  while (chooser->blocked) {
    const uint32_t id = gramc_take_path(chooser, &chooser->blocked), step = gramc_step_of(chooser, id);
    const bool takes_it =
        (step == GRAMC_STEP_SHIFT) == is_shift && gramc_standing_of(chooser, step).effect == best.effect;
    chooser->paths.items[id].steps++;
    gramc_list_path(chooser, takes_it ? &chooser->ready : &chooser->spare, id);
  }
  chooser->step++;
  chooser->position += is_shift;
  chooser->first_junction = chooser->junctions.count;
}

static uint32_t gramc_choose_round(gramc_chooser *chooser, uint32_t derivation) {
  static const gramc_junction no_junction = {0, 0, 0, 0, 0};
  static const gramc_arc no_arc = {0, 0, 0, 0};
  static const gramc_path no_path = {0, 0, 0, 0, 0, 0};
  gramc_parser *parser = chooser->parser;
  chooser->first_junction = chooser->unfolded = chooser->step = 1;
  const bool has_room = GRAMC_ADD(parser, chooser->junctions, no_junction) &&
                        GRAMC_ADD(parser, chooser->arcs, no_arc) &&
                        GRAMC_ADD(parser, chooser->paths, no_path);
  const uint32_t end = has_room ? gramc_unfold(chooser, derivation) : 0;
  while (end && !parser->failure && (chooser->ready || !chooser->junctions.items[end].chosen)) {
    if (chooser->ready)
      gramc_follow_path(chooser, gramc_take_path(chooser, &chooser->ready));
    else
      gramc_take_best_step(chooser);
  }
  const uint32_t chosen = end && !parser->failure ? chooser->junctions.items[end].chosen : 0;
  GRAMC_RELEASE(&parser->memory, chooser->junctions);
  GRAMC_RELEASE(&parser->memory, chooser->arcs);
  GRAMC_RELEASE(&parser->memory, chooser->paths);
  return chosen;
}

GRAMC_INTERNAL uint32_t gramc_choose(gramc_parser *parser, uint32_t derivation) {
  gramc_chooser first = {.parser = parser};
  gramc_chooser second = {.parser = parser, .counts_ebnf = true};
  const uint32_t chosen = gramc_choose_round(&first, derivation);
  return chosen && first.leaves_several ? gramc_choose_round(&second, chosen) : chosen;
}
