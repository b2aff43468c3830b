/* Tokens decide a fork where no three of them can follow two of its steps on one stack. */
#include "machine/forks.h"

#include "machine/sequels.h"
#include "machine/thresholds.h"

typedef struct {
  const Lookaheads *lookaheads;
  Choice *choice;
  Budget budget;
  IdVector known;
} Search;

typedef VECTOR(const Branch *) Branches;

static Branches branches_after(Terrain *terrain, const Branches *branches, SymbolId token) {
  Branches after = {0};
  for (uint32_t i = 0; i < branches->count; i++) {
    const Branch *branch = branch_after(terrain, branches->items[i], token);
    if (branch)
      VECTOR_PUSH(terrain->arena, after, branch);
  }
  return after;
}

static const BitSet *contested_tokens(Terrain *terrain, const Branches *branches) {
  const BitSet **tokens = ARENA_ARRAY(terrain->arena, const BitSet *, branches->count);
  for (uint32_t i = 0; i < branches->count; i++)
    tokens[i] = branch_tokens(terrain, branches->items[i]);
  return bit_set_repeated(terrain->lookaheads->automaton->sets, tokens, branches->count);
}

/* Whether the tokens to come tell apart some branches that have all taken `count` of them, up to `last`. */
static bool tokens_decide(Terrain *terrain, const Branches *branches, SymbolId last, uint32_t count) {
  if (branches->count < 2)
    return terrain->budget->left > 0;
  if (last == TOKEN_END || count == MOST_PEEKED_TOKENS)
    return false;
  const BitSet *contested = contested_tokens(terrain, branches);
  BIT_SET_EACH (token, contested) {
    const Branches after = branches_after(terrain, branches, token);
    if (!tokens_decide(terrain, &after, token, count + 1))
      return false;
  }
  return terrain->budget->left > 0;
}

static Need need_on_known_stack(Search *search, bool *has_guessed) {
  Arena arena = {0};
  Terrain terrain = {&arena, search->lookaheads, &search->budget, &search->known, .bases = {.arena = &arena}};
  Choice *choice = search->choice;
  Branches branches = {0};
  for (uint32_t i = 0; i < choice->steps.count; i++) {
    const Branch *branch = i && choice->rivals.count ? branch_of_readers(&terrain, &choice->rivals)
                                                     : branch_of_step(&terrain, choice->steps.items[i]);
    VECTOR_PUSH(&arena, branches, branch);
  }
  branches = branches_after(&terrain, &branches, choice->token);
  if (choice->rivals.count) {
    choice->rival_tokens = contested_tokens(&terrain, &branches);
    if (!search->budget.left)
      choice->rival_tokens = search->lookaheads->automaton->bnf->source->all_tokens;
  }
  const Need need = !tokens_decide(&terrain, &branches, choice->token, 1) ? NEEDS_EARLEY
                    : branches.count > 1 || choice->rivals.count          ? NEEDS_TOKENS
                                                                          : NEEDS_STACK;
  *has_guessed = terrain.has_guessed;
  arena_free(&arena);
  return need;
}

/* Two steps may have found their tokens on different stacks, so where they clash, more of it is spelt out. */
static Need need_of_fork(Search *search) {
  bool has_guessed = false;
  Need need = need_on_known_stack(search, &has_guessed);
  if (need != NEEDS_EARLEY || !has_guessed || search->choice->rivals.count || !search->budget.left ||
      search->known.count > thresholds.known_frames)
    return need;
  need = NEEDS_STACK;
  const uint32_t lowest = VECTOR_LAST(search->known);
  search->known.count++;
  GRAPH_EACH_SUCCESSOR (state, &search->lookaheads->automaton->predecessors, lowest) {
    VECTOR_LAST(search->known) = state;
    const Need there = need == NEEDS_EARLEY ? need : need_of_fork(search);
    need = there > need ? there : need;
  }
  search->known.count--;
  return need;
}

void forks_classify(const Lookaheads *lookaheads, const Choices *choices) {
  Arena scratch = {0};
  uint32_t *known = ARENA_ARRAY(&scratch, uint32_t, thresholds.known_frames + 1);
  uint64_t work_left = thresholds.all_forks_work;
  Choice *some_fork = NULL;
  bool needs_earley = false;
  for (uint32_t i = 0; i < choices->count; i++) {
    Choice *choice = &choices->items[i];
    if (choice->steps.count < 2)
      continue;
    const uint64_t share = work_left < thresholds.fork_work ? work_left : thresholds.fork_work;
    Search search = {lookaheads, choice, {share}, {known, 1, 0}};
    known[0] = choice->state;
    choice->need = need_of_fork(&search);
    needs_earley |= choice->need == NEEDS_EARLEY;
    some_fork = choice;
    /* Only a search that fails is charged, so that any number of forks can do without Earley. */
    work_left -= choice->need == NEEDS_EARLEY ? share - search.budget.left : 0;
  }
  /* Peeking would go round such a loop for ever. */
  if (some_fork && !needs_earley && automaton_has_empty_loop(lookaheads->automaton))
    some_fork->need = NEEDS_EARLEY;
  arena_free(&scratch);
}
