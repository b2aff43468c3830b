/* Recovery with no help from the grammar: the cheapest deletions and insertions, at the token that does not
   fit, after which the parser gets furthest. Where the search finds none, tokens are skipped. */
#include "runtime/recovery/repair.h"

#include <string.h>

enum {
  GRAMC_MOST_CLOSERS = 1000,   /* that one edit inserts, other than at the end of the input */
  GRAMC_SKIPPING_CLOSERS = 16, /* likewise, while tokens are being skipped */
  /* An edit after which this many tokens fit is as good as any. A wrong one may show only where a long block
     ends. A parser with little memory looks less far. */
  GRAMC_HORIZON = 16384,
  GRAMC_NEAREST_HORIZON = 16,
  GRAMC_BYTES_FOR_HORIZON = 1024,
  /* Work is counted in tokens tried. Each search has some of its own, and a share of what the input has. */
  GRAMC_OWN_WORK = 20000,
  GRAMC_POOLED_WORK = 3000000,
  GRAMC_POOL_SHARES = 4,
  GRAMC_WORK_FOR_TOKEN = 500 /* bounds that share, so that a short input stays cheap */
};

typedef struct gramc_search {
  gramc_recovery *recovery;
  gramc_repairs *repairs;
  gramc_scout scout; /* its range also sizes the tables of the search */
  size_t work_left, work_since_start;
  gramc_edit best;
  size_t reach; /* how far past the error the parser gets after the best edit; 0 while there is none */
} gramc_search;

static gramc_token gramc_token_at_error(const gramc_search *search) {
  return gramc_queued_at(search->recovery->machine, search->scout.index)->token;
}

static bool gramc_is_over(const gramc_search *search) {
  return !search->work_left || search->reach == search->scout.horizon || search->recovery->memory->failure;
}

static void gramc_spend(gramc_search *search, size_t work) {
  search->work_left -= work < search->work_left ? work : search->work_left;
  search->work_since_start += work;
}

static bool gramc_try(gramc_search *search, gramc_trial *trial, uint32_t kind) {
  const bool fits =
      !search->recovery->memory->failure && gramc_trial_advance(search->recovery->lookahead, trial, kind);
  gramc_spend(search, gramc_trial_work(search->recovery));
  return fits;
}

/* Whether another edit has led to the same state at this place, so that this one can do no better. */
static bool gramc_is_known(const gramc_search *search, const gramc_trial *trial, uint64_t place) {
  const uint64_t hash =
      gramc_trial_hash(search->recovery, trial, gramc_token_at_error(search).offset * GRAMC_HORIZON + place);
  uint32_t *known = &search->repairs->known.items[(uint32_t)hash % search->scout.range];
  const uint32_t before = *known;
  *known = (uint32_t)(hash >> 32) | 1;
  return *known == before;
}

/* Tries the next token of the input, and leaves it in `token`. */
static bool gramc_try_next(gramc_search *search, gramc_trial *trial, size_t distance, gramc_token *token) {
  size_t work = 0;
  *token = gramc_scout_next(&search->scout, distance, trial, &work);
  gramc_spend(search, work);
  return token->kind == GRAMC_BEYOND || gramc_try(search, trial, token->kind) ||
         (search->recovery->machine->input.is_pushed && gramc_demote(search->recovery->tables, token) &&
          gramc_try(search, trial, token->kind));
}

/* Tries the input from behind the deleted tokens, on a trial that has taken the inserted ones. */
static void gramc_judge_edit(gramc_search *search, gramc_edit edit, gramc_trial trial) {
  const size_t horizon = search->scout.horizon;
  size_t reach = edit.deleted;
  gramc_token token = {0, 0, GRAMC_BEYOND, 0};
  if (edit.deleted > search->scout.most_deleted)
    return;
  gramc_scout_edit(&search->scout, edit);
  while (reach < horizon && search->work_left && gramc_try_next(search, &trial, reach, &token)) {
    reach = token.kind == GRAMC_END_SYMBOL || token.kind == GRAMC_BEYOND ? horizon : reach + 1;
    const bool is_milestone = reach > 2 * (size_t)GRAMC_QUIET_SHIFTS && (reach & (reach - 1)) == 0;
    if (is_milestone && gramc_is_known(search, &trial, reach + gramc_scout_hash(&search->scout)) &&
        reach <= search->reach)
      return;
  }
  /* A dearer edit has to get clearly further: it could be cheating its way past a second mistake. The
     first one may also stop short at the end of the input, where closers can be missing. */
  const size_t beaten = search->reach > edit.deleted ? search->reach : edit.deleted;
  if (reach == horizon || reach >= beaten + GRAMC_QUIET_SHIFTS ||
      (!search->reach && !search->repairs->is_skipping && reach > edit.deleted &&
       token.kind == GRAMC_END_SYMBOL)) {
    search->best = edit;
    search->reach = reach;
  }
}

/* A chart keeps some memory of every trial, so now and then it starts afresh. */
static bool gramc_restart(gramc_search *search) {
  search->work_since_start = 0;
  return gramc_trial_at(search->recovery, search->scout.index, &search->scout.start);
}

/* The trial after a short run. */
static gramc_trial gramc_try_run(gramc_search *search, uint32_t run) {
  const gramc_run_of_tokens *runs = search->repairs->runs.items;
  uint32_t tokens[GRAMC_MOST_EDITS];
  size_t count = 0;
  for (; run; run = runs[run].before)
    tokens[count++] = runs[run].token;
  if (search->scout.index < GRAMC_NEAREST_HORIZON && search->work_since_start > search->scout.range)
    gramc_restart(search);
  gramc_trial trial = search->scout.start;
  while (count)
    gramc_try(search, &trial, tokens[--count]);
  return trial;
}

/* Adds the runs that are one token longer than this one, and lead to a new state. */
static void gramc_lengthen_run(gramc_search *search, uint32_t run, size_t most_runs) {
  const gramc_trial before = gramc_try_run(search, run);
  for (uint32_t kind = GRAMC_ERROR_SYMBOL + 1;
       kind < search->recovery->tables->token_count && search->repairs->runs.count < most_runs; kind++) {
    gramc_trial trial = before;
    if (gramc_try(search, &trial, kind) && !gramc_is_known(search, &trial, 0))
      gramc_add_run(search->recovery, run, kind);
  }
}

/* Adds the beginnings of the shortest way to end the input, as the runs from 1 on, and counts them. */
static size_t gramc_add_closing_runs(gramc_search *search, size_t most) {
  gramc_recovery *recovery = search->recovery;
  gramc_closing closing = gramc_closing_start(recovery, &search->scout.start);
  uint32_t count = 0;
  for (uint32_t kind; count < most && (kind = gramc_closing_next(recovery, &closing)) != GRAMC_END_SYMBOL;)
    if (gramc_add_run(recovery, count, kind))
      count++;
  return count;
}

/* Tries each of those runs, with up to `most_deleted` deletions. */
static void gramc_try_closing_runs(gramc_search *search, size_t count, size_t most_deleted) {
  gramc_trial trial = gramc_try_run(search, 0);
  for (uint32_t run = 1; run <= count && !gramc_is_over(search); run++) {
    if (!gramc_try(search, &trial, search->repairs->runs.items[run].token))
      return;
    for (size_t deleted = 0; deleted <= most_deleted && !gramc_is_over(search); deleted++)
      gramc_judge_edit(search, (gramc_edit){deleted, run}, trial);
  }
}

static void gramc_try_runs(gramc_search *search, size_t deleted, size_t first, size_t end) {
  for (uint32_t run = (uint32_t)first;
       run < end && deleted <= search->scout.most_deleted && !gramc_is_over(search); run++)
    gramc_judge_edit(search, (gramc_edit){deleted, run}, gramc_try_run(search, run));
}

/* A string with a fault in it is best taken for a string. */
static void gramc_try_mended_token(gramc_search *search) {
  const gramc_token token = gramc_token_at_error(search);
  const gramc_flaw *flaw = gramc_flaw_of(search->recovery->machine, &token);
  gramc_trial trial = search->scout.start;
  if (flaw && flaw->kind && gramc_try(search, &trial, flaw->kind))
    gramc_judge_edit(search, (gramc_edit){1, gramc_add_run(search->recovery, 0, flaw->kind)}, trial);
}

/* In order of cost. Among equals, keeping the user's text comes before deleting it. */
static void gramc_search_edits(gramc_search *search) {
  gramc_repairs *repairs = search->repairs;
  const size_t closers = gramc_add_closing_runs(search, GRAMC_MOST_CLOSERS);
  gramc_try_mended_token(search);
  /* The runs of each length lie between two of these. */
  size_t firsts[GRAMC_MOST_EDITS + 1] = {0}, ends[GRAMC_MOST_EDITS + 1] = {1};
  const size_t most_runs = repairs->runs.count + search->scout.range;
  for (size_t cost = 1; cost <= GRAMC_MOST_EDITS && !gramc_is_over(search); cost++) {
    firsts[cost] = repairs->runs.count;
    for (size_t run = firsts[cost - 1]; run < ends[cost - 1] && !gramc_is_over(search); run++)
      gramc_lengthen_run(search, (uint32_t)run, most_runs);
    ends[cost] = repairs->runs.count;
    for (size_t deleted = 0; deleted <= cost; deleted++)
      gramc_try_runs(search, deleted, firsts[cost - deleted], ends[cost - deleted]);
    if (cost == 2)
      gramc_try_closing_runs(search, closers, 1);
  }
}

/* At the end of the input, all that is open is closed, however much that is, until the end fits. */
static void gramc_search_ending(gramc_search *search) {
  const size_t count = gramc_add_closing_runs(search, UINT32_MAX - 1);
  gramc_trial trial = search->scout.start;
  gramc_lookahead *lookahead = search->recovery->lookahead;
  for (uint32_t run = 0; run <= count && !search->reach; run++) {
    if (run && !gramc_trial_advance(lookahead, &trial, search->repairs->runs.items[run].token))
      break;
    gramc_trial ended = trial;
    if (gramc_trial_advance(lookahead, &ended, GRAMC_END_SYMBOL))
      gramc_judge_edit(search, (gramc_edit){0, run}, trial);
  }
  if (!search->reach)
    search->repairs->runs.count = 1;
}

static void gramc_search_thoroughly(gramc_search *search) {
  gramc_repairs *repairs = search->repairs;
  const size_t offered = (GRAMC_POOLED_WORK - repairs->pooled_work) / GRAMC_POOL_SHARES;
  const size_t earned = search->scout.horizon * GRAMC_WORK_FOR_TOKEN,
               share = earned < offered ? earned : offered;
  repairs->runs.count = 0;
  gramc_add_run(search->recovery, 0, 0);
  if (search->recovery->memory->failure ||
      !GRAMC_RESERVE(search->recovery->memory, repairs->known, search->scout.range))
    return;
  memset(repairs->known.items, 0, search->scout.range * sizeof *repairs->known.items);
  search->work_left += share;
  if (search->scout.horizon == 1)
    gramc_search_ending(search);
  if (!search->reach)
    gramc_search_edits(search);
  repairs->pooled_work += search->work_left < share ? share - search->work_left : 0;
}

/* After each skipped token, parsing resumes if it can as it is, or with some of what is open closed. */
static void gramc_search_lightly(gramc_search *search) {
  gramc_try_runs(search, 0, 0, 1);
  gramc_try_closing_runs(search, search->repairs->runs.count - 1, 0);
}

static void gramc_start_skipping(gramc_search *search, char *words) {
  search->repairs->is_skipping = true;
  search->repairs->runs.count = 1;
  if (gramc_restart(search))
    gramc_add_closing_runs(search, GRAMC_SKIPPING_CLOSERS);
  if (words)
    snprintf(words, GRAMC_REPAIR_SIZE, "skipped ahead");
}

static size_t gramc_range_for(size_t max_memory) {
  const size_t affordable = max_memory / GRAMC_BYTES_FOR_HORIZON + GRAMC_NEAREST_HORIZON;
  return affordable < GRAMC_HORIZON ? affordable : GRAMC_HORIZON;
}

/* Where to say what was done about the token, if it has an error of its own. */
static char *gramc_words_for(const gramc_search *search) {
  const gramc_recovery *recovery = search->recovery;
  const bool is_reported =
      gramc_queued_at(search->recovery->machine, search->scout.index)->flags & GRAMC_IS_REPORTED;
  return is_reported ? recovery->errors.items[recovery->errors.count - 1].repair : NULL;
}

/* Makes the best edit, or else skips a token. Tells whether the repair is over; it may have been given up. */
static bool gramc_edit_or_skip(gramc_search *search) {
  static const gramc_edit skip = {1, 0};
  gramc_recovery *recovery = search->recovery;
  const bool is_at_end = gramc_token_at_error(search).kind == GRAMC_END_SYMBOL;
  char *words = gramc_words_for(search);
  search->work_left = GRAMC_OWN_WORK;
  if (search->repairs->is_skipping && !is_at_end)
    gramc_search_lightly(search);
  else
    gramc_search_thoroughly(search);
  recovery->has_given_up = recovery->memory->failure || (is_at_end && !search->reach);
  if (recovery->has_given_up || search->reach) {
    gramc_scout_stop(&search->scout, recovery->has_given_up ? NULL : &search->best, words);
    return true;
  }
  if (!search->repairs->is_skipping)
    gramc_start_skipping(search, words);
  gramc_scout_stop(&search->scout, &skip, NULL);
  return false;
}

GRAMC_INTERNAL bool gramc_repair(gramc_recovery *recovery) {
  gramc_repairs *repairs = &recovery->repairs;
  gramc_search search = {.recovery = recovery,
                         .repairs = repairs,
                         .scout = {.recovery = recovery,
                                   .index = recovery->repair_at - 1,
                                   .range = gramc_range_for(recovery->machine->options->max_memory)}};
  /* Only a prefix can run out of tokens. */
  do
    if (!gramc_scout_start(&search.scout, repairs->is_skipping ? 0 : GRAMC_MOST_EDITS))
      return false;
  while (search.scout.horizon && !gramc_edit_or_skip(&search));
  recovery->repair_at = 0;
  repairs->is_skipping = false;
  return !recovery->has_given_up;
}
