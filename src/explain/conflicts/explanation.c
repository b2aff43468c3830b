/* Runs the searches for each conflict, and shares the work out among them. */
#include "explain/conflicts/fix.h"
#include "explain/conflicts/searches.h"

/* The work for one kind of search: the most for one conflict, and for all of them. */
typedef struct {
  uint64_t each, all;
} Allowance;

static const Allowance for_examples = {200000, 6000000}, for_lookahead = {30000, 2000000},
                       for_ambiguity = {40000, 1500000};

/* A build explains few conflicts, and must not be kept waiting for them. */
enum { FEW_CONFLICTS = 20, SMALL_SHARE = 10 };

struct Explainer {
  const Analysis *analysis;
  Contexts contexts;
  uint32_t conflicts_left;
  Budget examples, lookahead, ambiguity;
};

Explainer *explainer_new(Arena *arena, const Analysis *analysis, uint32_t count) {
  const uint64_t divisor = count <= FEW_CONFLICTS ? SMALL_SHARE : 1;
  Explainer *explainer = ARENA_NEW(arena, Explainer);
  *explainer = (Explainer){.analysis = analysis,
                           .contexts = contexts_find(arena, analysis),
                           .conflicts_left = count,
                           .examples = {for_examples.all / divisor},
                           .lookahead = {for_lookahead.all / divisor},
                           .ambiguity = {for_ambiguity.all / divisor}};
  return explainer;
}

/* Takes the work for one search out of a total; search_end puts back what it did not use. */
static Search search_begin(Arena *arena, const Explainer *explainer, Budget *total, uint64_t most) {
  const uint64_t granted = most < total->left ? most : total->left;
  total->left -= granted;
  return (Search){arena, explainer->analysis, &explainer->contexts, {granted}};
}

static void search_end(const Search *search, Budget *total) {
  total->left += search->budget.left;
}

/* A search that often fails gets a few times its even share, so that the last conflicts have some too. */
static uint64_t fair_share(const Explainer *explainer, Budget total, Allowance allowance) {
  const uint64_t share = 3 * total.left / ((uint64_t)explainer->conflicts_left + 2);
  return share < allowance.each ? share : allowance.each;
}

Explanation explain_examples(Arena *arena, Explainer *explainer, const Conflict *conflict) {
  Explanation explanation = {.conflict = conflict, .token = bit_set_next(conflict->tokens, 0)};
  BIT_SET_EACH (rule, conflict->rules) {
    const bool starts =
        bit_set_has(suffix_at(explainer->analysis, (Place){rule, 0})->first, explanation.token);
    VECTOR_PUSH(arena, explanation.alternatives, (Alternative){.rule = rule, .is_by_follow = !starts});
  }
  Search search = search_begin(arena, explainer, &explainer->examples, for_examples.each);
  find_examples(&search, &explanation);
  search_end(&search, &explainer->examples);
  return explanation;
}

static void add_cycles(Arena *arena, Explainer *explainer, Explanation *explanation) {
  Search search = search_begin(arena, explainer, &explainer->examples, for_examples.each);
  for (uint32_t i = 0; i < explanation->alternatives.count; i++) {
    Alternative *alternative = &explanation->alternatives.items[i];
    alternative->is_left_recursive = rule_recursive_corner(explainer->analysis, alternative->rule) != NO_ID;
    if (alternative->is_left_recursive)
      path_to_head(&search, alternative->rule, &alternative->cycle);
  }
  search_end(&search, &explainer->examples);
}

static const Ambiguity *search_ambiguity(Arena *arena, Explainer *explainer, const Conflict *conflict) {
  /* Where gramc decides without Earley, a second tree is unlikely, or else easy to find. */
  const uint64_t share = fair_share(explainer, explainer->ambiguity, for_ambiguity);
  Search search = search_begin(arena, explainer, &explainer->ambiguity,
                               resolution_is_open(conflict->resolution) ? share : share / SMALL_SHARE);
  const Ambiguity *ambiguity = find_ambiguity(&search, conflict);
  search_end(&search, &explainer->ambiguity);
  return ambiguity;
}

static uint32_t search_lookahead(Arena *arena, Explainer *explainer, const Conflict *conflict) {
  Search search = search_begin(arena, explainer, &explainer->lookahead,
                               fair_share(explainer, explainer->lookahead, for_lookahead));
  const uint32_t least = find_least_lookahead(&search, conflict);
  search_end(&search, &explainer->lookahead);
  return least;
}

static Fix propose_fix(Arena *arena, const Analysis *analysis, const Contexts *contexts,
                       const Explanation *explanation) {
  const Conflict *conflict = explanation->conflict;
  if (conflict->resolution == RESOLUTION_PRECEDENCE || conflict->resolution == RESOLUTION_RESTRICTION)
    return (Fix){.kind = FIX_NONE};
  if (resolution_is_open(conflict->resolution) || explanation->ambiguity)
    return fix_fallback(arena, analysis, contexts, explanation);
  return conflict->kind == CONFLICT_LEFT_RECURSION ? fix_loop(arena, analysis, conflict->nonterminal)
                                                   : fix_factoring(arena, analysis->grammar, explanation);
}

Explanation explain_conflict(Arena *arena, Explainer *explainer, const Conflict *conflict) {
  Explanation explanation = explain_examples(arena, explainer, conflict);
  if (conflict->kind == CONFLICT_LEFT_RECURSION) {
    add_cycles(arena, explainer, &explanation);
    explanation.least_lookahead = LOOKAHEAD_BEYOND;
  } else {
    explanation.least_lookahead = search_lookahead(arena, explainer, conflict);
  }
  if (explanation.least_lookahead == LOOKAHEAD_BEYOND || explanation.least_lookahead == LOOKAHEAD_UNKNOWN)
    explanation.ambiguity = search_ambiguity(arena, explainer, conflict);
  explanation.fix = propose_fix(arena, explainer->analysis, &explainer->contexts, &explanation);
  explainer->conflicts_left -= explainer->conflicts_left > 0;
  return explanation;
}

bool conflict_shows_ambiguity(Explainer *explainer, const Conflict *conflict) {
  Arena scratch = {0};
  const bool is_found = search_ambiguity(&scratch, explainer, conflict) != NULL;
  explainer->conflicts_left -= explainer->conflicts_left > 0;
  arena_free(&scratch);
  return is_found;
}
