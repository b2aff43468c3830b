#include "lexer/subsets.h"

#include "base/key_table.h"
#include "lexer/closure.h"
#include "lexer/nfa_characters.h"

/* Few states can still be slow to build, where each holds very many nodes. */
enum { SPARE_STEPS = 30000000, STEPS_PER_NODE = 200 };

typedef struct {
  const Nfa *nfa;
  const Lexicon *lexicon;
  Subsets *subsets;
  KeyTable members;  /* of each state: the ways of its closure */
  KeyTable contests; /* the outcomes with several lexemes */
  Closure closure;
  IdVector candidates;
  uint64_t steps;               /* besides those of the closure */
  IdVector targets[BYTE_COUNT]; /* of the state at hand, at the first byte of each run of like bytes */
} Builder;

/* Adds the lexemes that have matched, and that yield to literals or do not. The earlier wins, and its nodes
   come first. */
static void add_candidates(Builder *builder, bool yields) {
  const Lexeme *lexemes = builder->lexicon->lexemes.items;
  IdVector *candidates = &builder->candidates;
  for (uint32_t i = 0; i < builder->closure.ways.count; i++) {
    const NfaNode *node = way_node(builder->nfa, builder->closure.ways.items[i]);
    if (node->kind == NODE_BYTES || node->kind == NODE_END ||
        (lexemes[node->lexeme].pattern && !builder->lexicon->is_ordered) != yields)
      continue;
    const bool can_win = !candidates->count || lexeme_is_guarded(&lexemes[VECTOR_LAST(*candidates)]);
    uint32_t *winner = &builder->subsets->winners[node->lexeme];
    if (can_win)
      VECTOR_PUSH(builder->nfa->arena, *candidates, node->lexeme);
    if (node->kind == NODE_DEEP)
      *winner = node->lexeme;
    else if (node->kind == NODE_MATCH && (can_win || *winner == NO_ID))
      *winner = VECTOR_LAST(*candidates);
  }
}

static void add_outcome(const Builder *builder, const uint32_t *lexemes, uint32_t count) {
  Arena *arena = builder->nfa->arena;
  VECTOR_PUSH(arena, builder->subsets->outcomes,
              (IdVector){arena_copy(arena, lexemes, count, sizeof *lexemes), count, count});
}

static uint32_t find_outcome(Builder *builder) {
  const IdVector *candidates = &builder->candidates;
  builder->candidates.count = 0;
  add_candidates(builder, false);
  add_candidates(builder, true);
  if (candidates->count < 2)
    return candidates->count ? candidates->items[0] : NO_ID;
  bool is_new = false;
  const uint32_t contest =
      key_table_add(&builder->contests, candidates->items, candidates->count * sizeof(uint32_t), &is_new);
  if (is_new)
    add_outcome(builder, candidates->items, candidates->count);
  return builder->lexicon->lexemes.count + contest;
}

static bool is_deep(const Nfa *nfa, IdVector ways) {
  for (uint32_t i = 0; i < ways.count; i++)
    if (way_node(nfa, ways.items[i])->kind == NODE_DEEP)
      return true;
  return false;
}

static uint32_t state_for(Builder *builder, IdVector seeds, ClosurePlace place) {
  closure_find(&builder->closure, seeds, place);
  const IdVector ways = builder->closure.ways;
  if (!ways.count)
    return NO_ID;
  bool is_new = false;
  const uint32_t state = key_table_add(&builder->members, ways.items, ways.count * sizeof(uint32_t), &is_new);
  if (is_new) {
    const uint32_t outcome = find_outcome(builder);
    VECTOR_PUSH(builder->nfa->arena, builder->subsets->states,
                (Subset){.outcome = outcome, .is_deep = is_deep(builder->nfa, ways)});
  }
  return state;
}

static uint32_t start_for(Builder *builder, IdVector nodes) {
  IdVector seeds = {0};
  for (uint32_t i = 0; i < nodes.count; i++)
    VECTOR_PUSH(builder->nfa->arena, seeds, way_to(nodes.items[i], 0));
  return state_for(builder, seeds, AT_START);
}

static uint32_t state_at_end(Builder *builder, IdVector members) {
  IdVector seeds = {0};
  for (uint32_t i = 0; i < members.count; i++)
    if (way_node(builder->nfa, members.items[i])->kind == NODE_END)
      VECTOR_PUSH(builder->nfa->arena, seeds, members.items[i]);
  return state_for(builder, seeds, AT_END);
}

static IdVector members_of(const Builder *builder, uint32_t state) {
  const Key key = builder->members.keys.items[state];
  return (IdVector){.items = (uint32_t *)key.bytes, .count = key.size / (uint32_t)sizeof(uint32_t)};
}

/* Cuts the bytes into runs that no edge of the members divides: `ends[first]` is the byte behind each. */
static void cut_runs(const Builder *builder, IdVector members, uint16_t ends[BYTE_COUNT]) {
  bool is_cut[BYTE_COUNT + 1] = {false};
  for (uint32_t i = 0; i < members.count; i++) {
    const NfaNode *node = way_node(builder->nfa, members.items[i]);
    for (uint32_t j = 0; j < node->edge_count; j++)
      is_cut[node->edges[j].first] = is_cut[node->edges[j].last + 1] = true;
  }
  uint16_t end = BYTE_COUNT;
  for (uint16_t byte = BYTE_COUNT; byte-- > 0;) {
    ends[byte] = end;
    if (is_cut[byte])
      end = byte;
  }
}

static void gather_targets(Builder *builder, IdVector members, const uint16_t ends[BYTE_COUNT]) {
  for (uint32_t i = 0; i < members.count; i++) {
    const NfaNode *node = way_node(builder->nfa, members.items[i]);
    for (uint32_t j = 0; j < node->edge_count; j++)
      for (uint32_t byte = node->edges[j].first; byte <= node->edges[j].last; byte = ends[byte]) {
        VECTOR_PUSH(builder->nfa->arena, builder->targets[byte],
                    way_to(node->edges[j].target, members.items[i]));
        builder->steps++;
      }
  }
}

static void add_edges(Builder *builder, uint32_t state) {
  const IdVector members = members_of(builder, state);
  uint16_t ends[BYTE_COUNT];
  cut_runs(builder, members, ends);
  gather_targets(builder, members, ends);
  ByteEdge room[BYTE_COUNT];
  EdgeVector edges = {room, 0, BYTE_COUNT};
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte = ends[byte]) {
    edges_append(builder->nfa->arena, &edges, byte, ends[byte] - 1U,
                 state_for(builder, builder->targets[byte], AT_BYTE));
    builder->targets[byte].count = 0;
  }
  const uint32_t at_end = state_at_end(builder, members);
  Subset *subset = &builder->subsets->states.items[state];
  subset->at_end = at_end;
  subset->edges = arena_copy(builder->nfa->arena, room, edges.count, sizeof *room);
  subset->edge_count = edges.count;
}

/* The lexeme whose own nodes have come in the most and the largest combinations. */
static uint32_t most_explosive_lexeme(const Builder *builder) {
  KeyTable combinations = {.arena = builder->nfa->arena};
  uint64_t *weights = ARENA_ARRAY(builder->nfa->arena, uint64_t, builder->lexicon->lexemes.count);
  uint32_t worst = 0;
  for (uint32_t state = 0; state < builder->members.keys.count; state++) {
    const IdVector members = members_of(builder, state);
    for (uint32_t begin = 0, end = 0; begin < members.count; begin = end) {
      const uint32_t lexeme = way_node(builder->nfa, members.items[begin])->lexeme;
      while (end < members.count && way_node(builder->nfa, members.items[end])->lexeme == lexeme)
        end++;
      bool is_new = false;
      key_table_add(&combinations, members.items + begin, (end - begin) * sizeof(uint32_t), &is_new);
      weights[lexeme] += is_new ? end - begin : 0;
      if (weights[lexeme] > weights[worst])
        worst = lexeme;
    }
  }
  return worst;
}

uint32_t subsets_build(Subsets *subsets, const Nfa *nfa, const Lexicon *lexicon, bool limited) {
  Arena *arena = nfa->arena;
  *subsets = (Subsets){.winners = ids_unset(arena, lexicon->lexemes.count)};
  Builder builder = {.nfa = nfa,
                     .lexicon = lexicon,
                     .subsets = subsets,
                     .members = {.arena = arena},
                     .contests = {.arena = arena},
                     .closure = closure_new(nfa, lexicon)};
  subsets->is_cut_short = builder.closure.is_cut_short;
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    add_outcome(&builder, &i, 1);
  for (uint32_t i = 0; i < nfa->entries.count; i++)
    VECTOR_PUSH(arena, subsets->starts, start_for(&builder, nfa->entries.items[i]));
  const size_t spare_states = lexicon->is_ordered ? SPARE_ORDERED_STATES : SPARE_STATES;
  for (uint32_t state = 0; state < builder.members.keys.count; state++) {
    if (limited &&
        (subsets->states.count > spare_states + 2 * nfa->size ||
         builder.steps + builder.closure.steps > SPARE_STEPS + (uint64_t)STEPS_PER_NODE * nfa->size))
      return most_explosive_lexeme(&builder);
    add_edges(&builder, state);
  }
  return NO_ID;
}
