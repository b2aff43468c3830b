/* A production ends at each cut of an alternative's net, and at its end. It starts at the start of the net,
   or with the nonterminal for an earlier cut. In between, each place where paths part or meet is a *tail*: a
   nonterminal for the rest of the way. Without EBNF, that leaves each alternative as it is. */
#include "machine/ebnf.h"

#include "machine/subsets.h"
#include "runtime/machine/tables.h"

typedef struct {
  Bnf *bnf;
  const Shapes *shapes;
  Productions *productions;
  uint32_t *symbol_of; /* for each nonterminal of the productions, or NO_ID */
  IdVector wanted;     /* the nonterminals that have one */
  KeyTable wrappers;
  IdVector wrapper_symbols;
  uint32_t count_marks;
} Translator;

/* One alternative, and one cut or the end of its net. */
typedef struct {
  Translator *translator;
  Arena *scratch;
  SymbolId origin;
  Stage stage;
  Net net;
  Graph back;
  uint32_t *beginnings;     /* for each node behind a cut, the symbol for all before it */
  uint32_t target;          /* the node in hand */
  uint32_t *leads_to;       /* for each node, the last target that it was found to reach with no cut */
  uint32_t *tails;          /* for each such node, its symbol for this target, or NO_ID */
  IdVector unwritten_tails; /* their nodes */
} Unit;

/* A production in the making. */
typedef struct {
  Pieces body;
  const BitSet *forbidden; /* from the guards since the last symbol */
} Draft;

static uint32_t symbol_for(Translator *translator, uint32_t nonterminal) {
  const Grammar *grammar = translator->productions->grammar;
  if (translator->shapes->is_shared[nonterminal])
    nonterminal = translator->shapes->twins[nonterminal];
  const SymbolId origin = translator->productions->nonterminals.items[nonterminal].origin;
  uint32_t *symbol = &translator->symbol_of[nonterminal];
  if (*symbol != NO_ID)
    return *symbol;
  VECTOR_PUSH(translator->bnf->arena, translator->wanted, nonterminal);
  if (nonterminal < nonterminal_of(grammar, grammar->user_symbol_count))
    return *symbol = origin;
  *symbol =
      bnf_add_symbol(translator->bnf, origin, nonterminal_has_slot(translator->productions, nonterminal));
  translator->bnf->symbols.items[*symbol].is_variant =
      translator->productions->nonterminals.items[nonterminal].is_variant;
  if (translator->shapes->is_rolled[nonterminal])
    translator->bnf->symbols.items[*symbol].loop = nonterminal;
  return *symbol;
}

/* Makes a nonterminal of the draft from `first` on, with its guards and a marker or NO_ID. */
static void wrap(const Unit *unit, Draft *draft, uint32_t first, uint32_t marker_id) {
  Translator *translator = unit->translator;
  const Marker *marker = marker_id == NO_ID ? NULL : &translator->productions->markers->all.items[marker_id];
  const Pieces body = {first < draft->body.count ? draft->body.items + first : NULL,
                       first < draft->body.count ? draft->body.count - first : 0, 0};
  const SymbolId origin = marker ? marker->result : unit->origin;
  IdVector key = {0};
  VECTOR_PUSH(unit->scratch, key, marker_id);
  VECTOR_PUSH(unit->scratch, key, bit_set_number(draft->forbidden));
  for (uint32_t i = 0; i < body.count; i++)
    VECTOR_PUSH(unit->scratch, key, body.items[i].id);
  const uint32_t number =
      key_table_add(&translator->wrappers, key.items, key.count * sizeof *key.items, NULL);
  if (number == translator->wrapper_symbols.count) {
    const uint32_t head = bnf_add_symbol(translator->bnf, origin, marker && marker->has_slot);
    VECTOR_PUSH(translator->bnf->arena, translator->wrapper_symbols, head);
    bnf_add_production(
        translator->bnf,
        (Production){.head = head, .marker = marker_id, .forbidden = draft->forbidden, .choice = NO_ID},
        &body);
  }
  draft->body.count = first;
  draft->forbidden = NULL;
  VECTOR_PUSH(unit->scratch, draft->body,
              (Piece){false, translator->wrapper_symbols.items[number], origin, FIELD_NONE});
}

/* A guard in the middle of a production becomes an empty nonterminal with that restriction. */
static void add_symbol(const Unit *unit, Draft *draft, uint32_t symbol, SymbolId written) {
  if (draft->forbidden)
    wrap(unit, draft, draft->body.count, NO_ID);
  VECTOR_PUSH(unit->scratch, draft->body, (Piece){false, symbol, written, FIELD_NONE});
}

/* A rolled repetition may be a twin's, but the marker behind it is its own. */
static SymbolId written_symbol(const Unit *unit, Sequence rest) {
  const Productions *productions = unit->translator->productions;
  const uint32_t callee = sequence_callee(productions, rest);
  const Sequence tail = sequence_tail(productions, rest);
  if (!unit->translator->shapes->is_rolled[callee] || tail == EMPTY_SEQUENCE)
    return unit->translator->shapes->is_rolled[callee] ? unit->origin
                                                       : productions->nonterminals.items[callee].origin;
  const Step next = sequence_head(productions, tail);
  return next.kind == STEP_MARK ? productions->markers->all.items[next.id].result : unit->origin;
}

static void add_mark(const Unit *unit, Draft *draft, uint32_t id) {
  Translator *translator = unit->translator;
  const Productions *productions = translator->productions;
  const Marker *marker = &productions->markers->all.items[id];
  VECTOR_PUSH(unit->scratch, draft->body, (Piece){true, id, NO_ID, FIELD_NONE});
  if (marker->has_code && symbol_continues_count(&productions->grammar->symbols[marker->result]))
    translator->bnf->is_unfinished |= ++translator->count_marks > MOST_COUNT_MARKS;
}

static void add_step(const Unit *unit, Draft *draft, Sequence rest) {
  const Productions *productions = unit->translator->productions;
  const Step step = sequence_head(productions, rest);
  if (step.kind == STEP_TOKEN)
    add_symbol(unit, draft, step.id, step.id);
  else if (step.kind == STEP_CALL)
    add_symbol(unit, draft, symbol_for(unit->translator, step.id), written_symbol(unit, rest));
  else if (step.kind == STEP_GUARD)
    draft->forbidden = bit_set_union(productions->sets, draft->forbidden, productions->guards.items[step.id]);
  else if (marker_wraps(productions->markers, &productions->markers->all.items[step.id], unit->stage))
    wrap(unit, draft, draft->body.count - productions->markers->all.items[step.id].operand_count, step.id);
  else
    add_mark(unit, draft, step.id);
  if (step.field)
    VECTOR_LAST(draft->body).field = step.field;
}

static uint32_t arc_count(const Unit *unit, uint32_t node) {
  return unit->net.arcs.first[node + 1] - unit->net.arcs.first[node];
}

/* The helper among whose alternatives a node chooses, or else the unit's own symbol. */
static SymbolId origin_of_node(const Unit *unit, uint32_t id) {
  const Productions *productions = unit->translator->productions;
  const Node *node = &unit->net.nodes.items[id];
  const uint32_t callee = node->kind == NODE_STEP ? NO_ID : sequence_callee(productions, node->rest);
  return callee == NO_ID ? unit->origin : productions->nonterminals.items[callee].origin;
}

static void add_tail(Unit *unit, Draft *draft, uint32_t node) {
  if (unit->tails[node] == NO_ID) {
    unit->tails[node] = bnf_add_symbol(unit->translator->bnf, origin_of_node(unit, node), 0);
    VECTOR_PUSH(unit->scratch, unit->unwritten_tails, node);
  }
  add_symbol(unit, draft, unit->tails[node], origin_of_node(unit, node));
}

/* Goes on from a node up to the target or the next tail. Paths that meet get one at their next symbol. */
static void add_path(Unit *unit, Draft *draft, uint32_t id, bool has_met) {
  const Productions *productions = unit->translator->productions;
  while (id != unit->target) {
    const Node *node = &unit->net.nodes.items[id];
    if (arc_count(unit, id) > 1 ||
        (has_met && node->kind != NODE_SUBSET && step_is_symbol(sequence_head(productions, node->rest)))) {
      add_tail(unit, draft, id);
      return;
    }
    if (node->kind == NODE_STEP)
      add_step(unit, draft, node->rest);
    id = unit->net.arcs.successors[unit->net.arcs.first[id]];
    has_met |= unit->net.nodes.items[id].entries > 1;
  }
}

/* The rule as written that an alternative of a nonterminal stands for, or NO_ID. */
static RuleId rule_of_alternative(const Productions *productions, uint32_t nonterminal, uint32_t index) {
  const Grammar *grammar = productions->grammar;
  const SymbolId origin = productions->nonterminals.items[nonterminal].origin;
  RuleId rule = NO_ID;
  SEQUENCE_EACH (rest, productions, alternatives_of(productions, nonterminal).items[index]) {
    const Step step = sequence_head(productions, rest);
    const Marker *marker = step.kind == STEP_MARK ? &productions->markers->all.items[step.id] : NULL;
    rule = marker && marker->kind == MARKER_REDUCE && marker->result == origin ? marker->rule : NO_ID;
  }
  const bool is_as_written =
      origin != NO_ID && grammar->symbols[origin].kind == SYMBOL_GROUP &&
      nonterminal == nonterminal_of(grammar, origin) &&
      grammar->symbols[origin].rules.count == alternatives_of(productions, nonterminal).count;
  return rule == NO_ID && is_as_written ? grammar->symbols[origin].rules.items[index] : rule;
}

static void write_tail(Unit *unit, uint32_t id) {
  const Productions *productions = unit->translator->productions;
  const uint32_t count = arc_count(unit, id);
  for (uint32_t i = 0; i < count; i++) {
    const uint32_t next = unit->net.arcs.successors[unit->net.arcs.first[id] + i];
    Production production = {.head = unit->tails[id],
                             .marker = NO_ID,
                             .choice = NO_ID,
                             .flags = unit->net.defers ? GRAMC_DEFERS : 0};
    Draft draft = {0};
    if (unit->leads_to[next] != unit->target)
      continue;
    if (count > 1 && unit->net.nodes.items[id].kind == NODE_BRANCH)
      production.choice =
          rule_of_alternative(productions, sequence_callee(productions, unit->net.nodes.items[id].rest), i);
    add_path(unit, &draft, count > 1 ? next : id, count > 1 && unit->net.nodes.items[next].entries > 1);
    production.forbidden = draft.forbidden;
    bnf_add_production(unit->translator->bnf, production, &draft.body);
  }
}

/* The nodes that reach the target with no cut, in the order found. */
static IdVector find_sources(Unit *unit) {
  IdVector found = {0};
  VECTOR_PUSH(unit->scratch, found, unit->target);
  unit->leads_to[unit->target] = unit->target;
  for (uint32_t at = 0; at < found.count; at++) {
    unit->tails[found.items[at]] = NO_ID;
    GRAPH_EACH_SUCCESSOR (earlier, &unit->back, found.items[at])
      if (unit->leads_to[earlier] != unit->target && unit->net.nodes.items[earlier].kind != NODE_CUT) {
        unit->leads_to[earlier] = unit->target;
        VECTOR_PUSH(unit->scratch, found, earlier);
      }
  }
  return found;
}

static void write_from(Unit *unit, Production production, uint32_t node, uint32_t beginning) {
  Draft draft = {0};
  if (beginning != NO_ID)
    add_symbol(unit, &draft, beginning, unit->origin);
  add_path(unit, &draft, node, false);
  production.forbidden =
      bit_set_union(unit->translator->productions->sets, production.forbidden, draft.forbidden);
  production.flags = unit->net.defers ? GRAMC_RESUMES : 0;
  bnf_add_production(unit->translator->bnf, production, &draft.body);
}

static void write_target(Unit *unit, uint32_t target, Production production) {
  unit->target = target;
  const IdVector sources = find_sources(unit);
  for (uint32_t i = sources.count; i--;) {
    const uint32_t node = sources.items[i];
    if (node == 0)
      write_from(unit, production, node, NO_ID);
    if (unit->beginnings[node] != NO_ID)
      write_from(unit, production, node, unit->beginnings[node]);
  }
  while (unit->unwritten_tails.count && !unit->translator->bnf->is_unfinished)
    write_tail(unit, VECTOR_POP(unit->unwritten_tails));
}

static uint32_t node_behind(const Unit *unit, uint32_t cut) {
  return unit->net.arcs.successors[unit->net.arcs.first[cut]];
}

static void write_net(Unit *unit, Production last) {
  Bnf *bnf = unit->translator->bnf;
  const Productions *productions = unit->translator->productions;
  const Node *nodes = unit->net.nodes.items;
  const uint32_t count = unit->net.nodes.count;
  unit->back = graph_reversed(unit->scratch, &unit->net.arcs);
  unit->beginnings = ids_unset(unit->scratch, count);
  unit->leads_to = ids_unset(unit->scratch, count);
  unit->tails = ids_unset(unit->scratch, count);
  for (uint32_t id = 0; id < count; id++) {
    const uint32_t behind = nodes[id].kind == NODE_CUT ? node_behind(unit, id) : NO_ID;
    if (behind == NO_ID || unit->beginnings[behind] != NO_ID)
      continue;
    const SymbolId helper =
        productions->markers->all.items[sequence_head(productions, nodes[id].rest).id].result;
    const uint32_t rolled = unit->translator->shapes->rolled[nonterminal_of(bnf->grammar, helper)];
    unit->beginnings[behind] = bnf_add_symbol(bnf, helper, nodes[behind].slots);
    bnf->symbols.items[unit->beginnings[behind]].loop = rolled;
  }
  for (uint32_t id = 0; id < count; id++) {
    if (nodes[id].kind == NODE_END)
      write_target(unit, id, last);
    else if (nodes[id].kind == NODE_CUT)
      write_target(unit, id,
                   (Production){.head = unit->beginnings[node_behind(unit, id)],
                                .marker = sequence_head(productions, nodes[id].rest).id,
                                .choice = NO_ID});
  }
}

/* Takes the marker at the end of an alternative for its production's own. Returns what is before it. */
static Sequence without_last_marker(Productions *productions, Sequence alternative, Production *production) {
  Sequence last = EMPTY_SEQUENCE;
  SEQUENCE_EACH (rest, productions, alternative)
    last = rest;
  if (last == EMPTY_SEQUENCE || sequence_head(productions, last).kind != STEP_MARK)
    return alternative;
  production->marker = sequence_head(productions, last).id;
  return sequence_splice(productions, alternative, last, EMPTY_SEQUENCE);
}

static void write_nonterminal(Translator *translator, uint32_t nonterminal) {
  Productions *productions = translator->productions;
  const Shapes *shapes = translator->shapes;
  const SymbolId origin = productions->nonterminals.items[nonterminal].origin;
  Arena scratch = {0};
  const IdVector alternatives =
      shaped_alternatives(&scratch, shapes, nonterminal, shapes_stage(shapes, origin));
  for (uint32_t i = 0; i < alternatives.count; i++) {
    Production production = {.head = translator->symbol_of[nonterminal],
                             .marker = NO_ID,
                             .choice = rule_of_alternative(productions, nonterminal, i)};
    const Sequence body = without_last_marker(productions, alternatives.items[i], &production);
    Unit unit = {.translator = translator, .scratch = &scratch, .origin = origin};
    unit.stage = production.choice < productions->grammar->user_rule_count ? shapes->stages[production.choice]
                                                                           : shapes_stage(shapes, origin);
    unit.net = net_build(&scratch, shapes, body, origin, unit.stage);
    if (unit.stage != STAGE_CLOSED && !shapes->keeps_twin_paths) {
      const MergeOutcome outcome = net_merge_twin_paths(&scratch, productions, &unit.net);
      translator->bnf->has_merged_paths |= outcome == MERGE_DONE;
      translator->bnf->has_too_many_paths |= outcome == MERGE_TOO_LARGE;
    }
    write_net(&unit, production);
  }
  arena_free(&scratch);
}

Bnf *bnf_of_shapes(Arena *arena, const Shapes *shapes) {
  Productions *productions = shapes->productions;
  Translator translator = {.bnf = bnf_new(arena, productions),
                           .shapes = shapes,
                           .productions = productions,
                           .symbol_of = ids_unset(arena, productions->nonterminals.count),
                           .wrappers = {.arena = arena}};
  for (uint32_t i = 0; i < productions->roots.count; i++) {
    const uint32_t root = symbol_for(&translator, productions->roots.items[i]);
    VECTOR_PUSH(arena, translator.bnf->roots, root);
  }
  for (uint32_t at = 0; at < translator.wanted.count && !translator.bnf->is_unfinished; at++)
    write_nonterminal(&translator, translator.wanted.items[at]);
  bnf_finish(translator.bnf);
  return translator.bnf;
}
