#include "lower/rivals.h"

static void add_alternative(Arena *arena, const Productions *productions, KeyTable *heads, HeadGroups *groups,
                            Sequence alternative) {
  const bool is_exit = alternative == EMPTY_SEQUENCE;
  const Step head = is_exit ? step_call(NO_ID) : sequence_head(productions, alternative);
  const Step key = head.kind == STEP_MARK ? step_mark(productions->markers->all.items[head.id].effect) : head;
  const uint32_t index = key_table_add(heads, &key, sizeof key, NULL);
  if (index >= groups->count)
    VECTOR_PUSH(arena, *groups, (HeadGroup){.is_exit = is_exit, .head = head});
  VECTOR_PUSH(arena, groups->items[index].rests,
              is_exit ? EMPTY_SEQUENCE : sequence_tail(productions, alternative));
}

static const BitSet *group_tokens(Arena *arena, Lookahead *lookahead, const HeadGroup *group,
                                  const BitSet *follow) {
  Productions *productions = lookahead->productions;
  if (group->is_exit)
    return follow;
  SetVector parts = {0};
  for (uint32_t i = 0; i < group->rests.count; i++) {
    const Sequence alternative = sequence_prepend(productions, group->head, group->rests.items[i]);
    VECTOR_PUSH(arena, parts, sequence_lookahead(lookahead, alternative, follow));
  }
  return bit_set_union_all(productions->sets, parts.items, parts.count);
}

HeadGroups head_groups(Arena *arena, Lookahead *lookahead, const IdVector *alternatives,
                       const BitSet *follow) {
  KeyTable heads = {.arena = arena};
  HeadGroups groups = {0};
  for (uint32_t i = 0; i < alternatives->count; i++)
    add_alternative(arena, lookahead->productions, &heads, &groups, alternatives->items[i]);
  for (uint32_t i = 0; i < groups.count; i++)
    groups.items[i].tokens = group_tokens(arena, lookahead, &groups.items[i], follow);
  return groups;
}

const BitSet *contested_tokens(Arena *arena, SetPool *sets, const HeadGroups *groups) {
  const BitSet **tokens = ARENA_ARRAY(arena, const BitSet *, groups->count);
  for (uint32_t i = 0; i < groups->count; i++)
    tokens[i] = groups->items[i].tokens;
  return bit_set_repeated(sets, tokens, groups->count);
}

Components rival_clusters(Arena *arena, SetPool *sets, const HeadGroups *groups) {
  const BitSet *contested = contested_tokens(arena, sets, groups);
  KeyTable tokens = {.arena = arena};
  IdVector first_taker = {0};
  ArcVector arcs = {0};
  for (uint32_t group = 0; group < groups->count; group++) {
    const BitSet *wanted = bit_set_intersection(sets, groups->items[group].tokens, contested);
    BIT_SET_EACH (token, wanted) {
      const uint32_t index = key_table_add(&tokens, &token, sizeof token, NULL);
      if (index >= first_taker.count)
        VECTOR_PUSH(arena, first_taker, group);
      VECTOR_PUSH(arena, arcs, (Arc){group, first_taker.items[index]});
      VECTOR_PUSH(arena, arcs, (Arc){first_taker.items[index], group});
    }
  }
  const Graph graph = graph_from_arcs(arena, groups->count, &arcs);
  return graph_components(arena, &graph);
}
