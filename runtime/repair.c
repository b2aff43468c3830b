/* Recovery with no help from the grammar: the cheapest deletions and insertions, at the token that does not
   fit, after which the parser gets furthest. Where the search finds none, that token is skipped. */
#include "recovery.h"
#include "trial.h"

#include <string.h>

enum {
  GRAMC_MOST_EDITS = 4,
  GRAMC_HORIZON = 1000,      /* a repair after which this many tokens fit is as good as any */
  GRAMC_REPAIR_WORK = 60000, /* in tokens tried */
  GRAMC_SKIPPING_WORK = 300  /* likewise, for each token of a run that is being skipped */
};

typedef struct gramc_edit {
  size_t deleted, inserted;
  uint32_t tokens[GRAMC_MOST_EDITS];
  size_t reach; /* how far past the error the parser then gets */
} gramc_edit;

typedef struct gramc_search {
  gramc_parser *parser;
  size_t index;
  size_t horizon; /* the tokens from `index` on that there are to try */
  size_t work_left;
  gramc_edit edit, best;
} gramc_search;

static const gramc_token *gramc_token_after(const gramc_search *search, size_t distance) {
  return &gramc_queued_at(&search->parser->input, search->index + distance)->token;
}

static bool gramc_try(gramc_search *search, gramc_trial *trial, uint32_t kind) {
  search->work_left -= search->work_left > 0;
  return !search->parser->failure && gramc_trial_advance(search->parser, trial, kind);
}

static bool gramc_is_over(const gramc_search *search) {
  return !search->work_left || search->best.reach == search->horizon;
}

static void gramc_judge_edit(gramc_search *search, gramc_trial trial) {
  size_t reach = search->edit.deleted;
  for (; reach < search->horizon; reach++) {
    gramc_token token = *gramc_token_after(search, reach);
    if (!gramc_try(search, &trial, token.kind) &&
        !(gramc_demote(search->parser->machine, &token) && gramc_try(search, &trial, token.kind)))
      break;
  }
  /* A dearer edit has to get clearly further: it could be cheating its way past a second mistake. */
  const size_t needed = (search->best.reach ? search->best.reach : search->edit.deleted) + GRAMC_QUIET_SHIFTS;
  if (reach == search->horizon || reach >= needed) {
    search->best = search->edit;
    search->best.reach = reach;
  }
}

/* Tries every run of `count` tokens that fits. */
static void gramc_try_insertions(gramc_search *search, gramc_trial start, size_t count) {
  gramc_trial trials[GRAMC_MOST_EDITS + 1];
  uint32_t *tokens = search->edit.tokens;
  search->edit.inserted = count;
  if (!count) {
    gramc_judge_edit(search, start);
    return;
  }
  trials[0] = start;
  tokens[0] = GRAMC_ERROR_SYMBOL;
  for (size_t level = 1; level && !gramc_is_over(search);) {
    trials[level] = trials[level - 1];
    if (++tokens[level - 1] == search->parser->machine->token_count)
      level--;
    else if (!gramc_try(search, &trials[level], tokens[level - 1]))
      continue;
    else if (level == count)
      gramc_judge_edit(search, trials[level]);
    else
      tokens[level++] = GRAMC_ERROR_SYMBOL;
  }
}

/* In order of cost. Among equals, keeping the user's text comes before deleting it, unless it is no token. */
static void gramc_search_edits(gramc_search *search, gramc_trial start) {
  const size_t least_deleted = gramc_token_after(search, 0)->kind == search->parser->machine->token_count;
  for (size_t cost = 1; cost <= GRAMC_MOST_EDITS; cost++)
    for (size_t deleted = least_deleted;
         deleted <= cost && deleted < search->horizon && !gramc_is_over(search); deleted++) {
      search->edit.deleted = deleted;
      gramc_try_insertions(search, start, cost - deleted);
    }
}

/* Adds to the text, where all of the phrase fits. */
static void gramc_describe_edit(char *text, const char *verb, const char *name) {
  const size_t length = strlen(text);
  if (length + strlen(verb) + strlen(name) < GRAMC_REPAIR_SIZE)
    snprintf(text + length, GRAMC_REPAIR_SIZE - length, "%s%s", verb, name);
}

static void gramc_describe_repair(const gramc_search *search, char *text) {
  const gramc_machine *machine = search->parser->machine;
  for (size_t i = 0; i < search->best.deleted; i++) {
    const uint32_t kind = gramc_token_after(search, i)->kind;
    gramc_describe_edit(text, i ? " " : "deleted ",
                        kind < machine->token_count ? machine->terminals[kind].display : "text");
  }
  const char *verb = search->best.deleted ? ", inserted " : "inserted ";
  for (size_t i = 0; i < search->best.inserted; i++)
    gramc_describe_edit(text, i ? " " : verb, machine->terminals[search->best.tokens[i]].display);
}

static void gramc_apply_edit(const gramc_search *search) {
  gramc_parser *parser = search->parser;
  const uint64_t offset = gramc_token_after(search, 0)->offset;
  for (size_t i = 0; i < search->best.deleted; i++)
    gramc_delete_token(parser, search->index);
  for (size_t i = 0; i < search->best.inserted; i++) {
    gramc_queued *queued =
        gramc_enqueue(parser, search->index + i, (gramc_token){offset, 0, search->best.tokens[i], 0});
    if (!queued)
      return;
    queued->flags = GRAMC_IS_INSERTED;
  }
}

/* Reads the tokens on which repairs are tried. False where they have not all come yet. */
static bool gramc_read_to_horizon(gramc_search *search) {
  const gramc_input *input = &search->parser->input;
  for (;;) {
    const size_t length = gramc_queue_length(input);
    search->horizon = length - search->index < GRAMC_HORIZON ? length - search->index : GRAMC_HORIZON;
    if (search->horizon == GRAMC_HORIZON ||
        gramc_queued_at(input, length - 1)->token.kind == GRAMC_END_SYMBOL)
      return true;
    if (!gramc_read_token(search->parser, length))
      return false;
  }
}

/* Skips tokens until an edit is found, or the input ends. */
GRAMC_INTERNAL bool gramc_repair(gramc_parser *parser) {
  gramc_errors *errors = &parser->errors;
  gramc_search search = {.parser = parser, .index = errors->repair_at - 1};
  gramc_trial start;
  for (bool has_started = false; !search.best.reach; has_started = true) {
    if (!gramc_read_to_horizon(&search) || (!has_started && !gramc_trial_start(parser, search.index, &start)))
      return false;
    const bool is_first = gramc_queued_at(&parser->input, search.index)->flags & GRAMC_IS_REPORTED;
    search.work_left = is_first ? GRAMC_REPAIR_WORK : GRAMC_SKIPPING_WORK;
    search.edit = search.best;
    gramc_judge_edit(&search, start);
    if (!search.best.reach)
      gramc_search_edits(&search, start);
    if (is_first && search.best.reach)
      gramc_describe_repair(&search, errors->list.items[errors->list.count - 1].repair);
    else if (is_first && search.horizon > 1)
      gramc_describe_edit(errors->list.items[errors->list.count - 1].repair, "skipped ", "ahead");
    if (!search.best.reach && search.horizon == 1) {
      parser->phase = GRAMC_INPUT_STOPPED;
      return false;
    }
    if (!search.best.reach)
      gramc_delete_token(parser, search.index);
  }
  gramc_apply_edit(&search);
  errors->repair_at = 0;
  return true;
}
