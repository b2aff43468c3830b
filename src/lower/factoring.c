/* A subset construction: each set of alternatives that is left after a common step becomes a nonterminal.
   Merging equal first steps only shrinks a grammar, but spelling out can make it explode. So that is done in
   an *attempt*, which follows the competing alternatives until they part, and is undone if too costly. */
#include "lower/factoring.h"

#include "lower/inlining.h"

/* Work is counted in alternatives looked at: a fixed share, and more for each alternative or rule. */
enum {
  ATTEMPT_WORK = 1000,
  ATTEMPT_WORK_EACH = 16,
  PASS_WORK = 10000,
  PASS_WORK_EACH = 40,
  MOST_PASS_WORK = 200000
};

typedef struct {
  uint32_t nonterminal;
  const BitSet *follow;
  IdVector alternatives;
} Choice;

/* Choices that wait to be factored: those of a whole pass, or of one attempt. */
typedef struct {
  Arena *arena;
  KeyTable known;
  VECTOR(Choice) choices;
} Agenda;

typedef struct {
  Productions *productions;
  Inliner inliner;
  Agenda agenda;
  int64_t work_left;
  bool keeps_partial; /* an attempt that leaves a conflict is kept */
} Pass;

typedef struct {
  bool fits, is_settled, could_wait;
} Outcome;

/* A call of the nonterminal that has these alternatives, and ends where its parent does. */
static Sequence call_choice(Productions *productions, Agenda *agenda, const Choice *parent,
                            IdVector alternatives) {
  IdVector key = alternatives;
  VECTOR_PUSH(agenda->arena, key, bit_set_number(parent->follow));
  VECTOR_PUSH(agenda->arena, key, productions->nonterminals.items[parent->nonterminal].origin);
  const uint32_t index = key_table_add(&agenda->known, key.items, key.count * sizeof(uint32_t), NULL);
  if (index == agenda->choices.count) {
    const Choice choice = {nonterminal_add_like(productions, parent->nonterminal, true), parent->follow,
                           alternatives};
    VECTOR_PUSH(agenda->arena, agenda->choices, choice);
  }
  return sequence_of(productions, step_call(agenda->choices.items[index].nonterminal));
}

/* One alternative that does the work of a whole group. */
static Sequence merge_group(const Pass *pass, Agenda *agenda, const Choice *choice, const HeadGroup *group) {
  Productions *productions = pass->productions;
  if (group->is_exit)
    return EMPTY_SEQUENCE;
  IdVector rests = {arena_copy(agenda->arena, group->rests.items, group->rests.count, sizeof(Sequence)),
                    group->rests.count, group->rests.count};
  ids_sort_unique(&rests);
  if (rests.count > 1)
    return sequence_prepend(productions, group->head, call_choice(productions, agenda, choice, rests));
  Sequence rest = rests.items[0];
  const Sequence open = inliner_open_call(&pass->inliner, rest);
  if (open != EMPTY_SEQUENCE) {
    rests.items[0] = open;
    rest = sequence_splice(productions, rest, open, call_choice(productions, agenda, choice, rests));
  }
  return sequence_prepend(productions, group->head, rest);
}

typedef struct {
  Agenda agenda;
  bool markers_wait;
  int64_t work_left;
  Outcome outcome;
} Attempt;

/* Spells out all that helps, and adds the merged groups to `merged`. */
static void attempt_choice(Pass *pass, Attempt *attempt, Choice choice, IdVector *merged) {
  Arena *arena = attempt->agenda.arena;
  Lookahead *lookahead = pass->inliner.lookahead;
  HeadGroups groups = {0};
  for (bool has_changed = true; has_changed;) {
    attempt->work_left -= choice.alternatives.count;
    pass->work_left -= choice.alternatives.count;
    if (attempt->work_left < 0)
      return;
    groups = head_groups(arena, lookahead, &choice.alternatives, choice.follow);
    const Inlined inlined = inliner_round(arena, &pass->inliner, &groups, attempt->markers_wait);
    attempt->outcome.could_wait |= inlined.could_wait;
    choice.alternatives = inlined.alternatives;
    has_changed = inlined.has_changed;
  }
  /* A conflict with what follows the choice is for its callers to settle. The end of the input stands in for
     that, to show the alternatives that can both end. */
  SetPool *sets = pass->productions->sets;
  const HeadGroups alone = head_groups(arena, lookahead, &choice.alternatives, bit_set_of(sets, TOKEN_END));
  attempt->outcome.is_settled &= !contested_tokens(arena, sets, &alone);
  for (uint32_t i = 0; i < groups.count; i++)
    VECTOR_PUSH(pass->productions->arena, *merged,
                merge_group(pass, &attempt->agenda, &choice, &groups.items[i]));
}

/* Adds the factored cluster to `merged`, if the attempt fits its budget, and settles it where it has to. */
static Outcome attempt_cluster(Pass *pass, const Choice *cluster, bool markers_wait, bool must_settle,
                               IdVector *merged) {
  Productions *productions = pass->productions;
  const uint32_t nonterminals_before = productions->nonterminals.count, merged_before = merged->count;
  Arena scratch = {0};
  Attempt attempt = {.agenda = {.arena = &scratch, .known = {.arena = &scratch}},
                     .markers_wait = markers_wait,
                     .work_left = ATTEMPT_WORK + (int64_t)ATTEMPT_WORK_EACH * cluster->alternatives.count,
                     .outcome = {.is_settled = true}};
  attempt_choice(pass, &attempt, *cluster, merged);
  for (uint32_t at = 0; at < attempt.agenda.choices.count && attempt.work_left >= 0; at++) {
    const Choice choice = attempt.agenda.choices.items[at];
    IdVector alternatives = {0};
    attempt_choice(pass, &attempt, choice, &alternatives);
    productions->nonterminals.items[choice.nonterminal].alternatives = alternatives;
  }
  attempt.outcome.fits = attempt.work_left >= 0;
  attempt.outcome.is_settled &= attempt.outcome.fits;
  if (must_settle ? !attempt.outcome.is_settled : !attempt.outcome.fits) {
    productions->nonterminals.count = nonterminals_before;
    merged->count = merged_before;
  }
  arena_free(&scratch);
  return attempt.outcome;
}

/* Markers wait only where that leaves no conflict, since their places can decide between trees. */
static bool spell_out_cluster(Pass *pass, const Choice *cluster, IdVector *merged) {
  const Outcome plain = attempt_cluster(pass, cluster, false, true, merged);
  if (plain.is_settled || (plain.could_wait && attempt_cluster(pass, cluster, true, true, merged).is_settled))
    return true;
  return plain.fits && pass->keeps_partial && attempt_cluster(pass, cluster, false, false, merged).fits;
}

static void factor_cluster(Pass *pass, Arena *scratch, Choice choice, const HeadGroups *groups,
                           IdVector *merged) {
  const bool has_rivals = groups->count > 1 || pass->inliner.open;
  if (has_rivals && pass->work_left > 0) {
    const Inlined inlined = inliner_round(scratch, &pass->inliner, groups, false);
    choice.alternatives = inlined.alternatives;
    if ((inlined.has_changed || inlined.could_wait) && spell_out_cluster(pass, &choice, merged))
      return;
  }
  for (uint32_t i = 0; i < groups->count; i++)
    VECTOR_PUSH(pass->productions->arena, *merged,
                merge_group(pass, &pass->agenda, &choice, &groups->items[i]));
}

static bool needs_nothing(const Pass *pass, const IdVector *alternatives) {
  return alternatives->count == 1 &&
         inliner_open_call(&pass->inliner, alternatives->items[0]) == EMPTY_SEQUENCE;
}

static IdVector factor_choice(Pass *pass, Choice choice) {
  IdVector merged = {0};
  if (needs_nothing(pass, &choice.alternatives)) {
    VECTOR_PUSH(pass->productions->arena, merged, choice.alternatives.items[0]);
    return merged;
  }
  Arena scratch = {0};
  const HeadGroups groups =
      head_groups(&scratch, pass->inliner.lookahead, &choice.alternatives, choice.follow);
  const Components clusters = rival_clusters(&scratch, pass->productions->sets, &groups);
  for (uint32_t cluster = 0; cluster < clusters.count; cluster++) {
    HeadGroups members = {0};
    GRAPH_EACH_SUCCESSOR (group, &clusters.members, cluster)
      VECTOR_PUSH(&scratch, members, groups.items[group]);
    factor_cluster(pass, &scratch, choice, &members, &merged);
  }
  arena_free(&scratch);
  return merged;
}

static void run_pass(Productions *productions, bool finds_open_ends) {
  Arena scratch = {0};
  Lookahead *lookahead = lookahead_new(&scratch, productions);
  const IdVector reachable = lookahead->reachable;
  const int64_t work = PASS_WORK + (int64_t)PASS_WORK_EACH * productions->grammar->rule_count;
  Pass pass = {.productions = productions,
               .inliner = inliner_new(&scratch, lookahead, finds_open_ends),
               .agenda = {.arena = &scratch, .known = {.arena = &scratch}},
               .work_left = work < MOST_PASS_WORK ? work : MOST_PASS_WORK,
               .keeps_partial = !finds_open_ends};
  /* Spelling out reads the old alternatives, so they stay until the end. */
  IdVector *factored = ARENA_ARRAY(&scratch, IdVector, reachable.count);
  /* The roots come first, and stay: the parser knows the end of a sentence by its empty stack. */
  for (uint32_t at = productions->roots.count, done = 0; at < reachable.count; at++) {
    const uint32_t nonterminal = reachable.items[at];
    factored[at] = factor_choice(&pass, (Choice){nonterminal, lookahead->follow[nonterminal],
                                                 alternatives_of(productions, nonterminal)});
    for (; done < pass.agenda.choices.count; done++) {
      const Choice choice = pass.agenda.choices.items[done];
      const IdVector alternatives = factor_choice(&pass, choice);
      productions->nonterminals.items[choice.nonterminal].alternatives = alternatives;
    }
  }
  for (uint32_t at = productions->roots.count; at < reachable.count; at++)
    productions->nonterminals.items[reachable.items[at]].alternatives = factored[at];
  arena_free(&scratch);
}

/* Where a nonterminal can both end and go on shows only once its own prefixes are factored. */
void factor_prefixes(Productions *productions) {
  run_pass(productions, false);
  run_pass(productions, true);
}
