/* gramc sample: sentences at random, a few that cover the rules, or all up to a length. */
#include "base/spelling.h"
#include "cli/check.h"
#include "explain/sample/sampler.h"

#include <string.h>

enum { DEFAULT_COUNT = 10 };

static SymbolId find_start(Session *session) {
  const Grammar *grammar = session->grammar;
  Spelling spelling = {.word = session->options->start};
  if (!spelling.word)
    return grammar->start;
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    const char *name = grammar->symbols[symbol].name;
    if (strcmp(name, spelling.word) != 0) {
      spelling_consider(&spelling, name);
    } else if (session->analysis->productive[symbol]) {
      return symbol;
    } else {
      session_cannot_run(session, "'%s' derives no sentence", name);
      return NO_ID;
    }
  }
  session_cannot_run(session, "the grammar has no rule for '%s'%s", spelling.word,
                     spelling_hint(session->arena, &spelling, ""));
  return NO_ID;
}

/* Makes any nonterminal the session's only start symbol. */
static bool choose_start(Session *session) {
  const SymbolId start = find_start(session);
  if (start == NO_ID || (start == session->grammar->start && session->grammar->starts.count == 1))
    return start != NO_ID;
  Grammar *grammar = arena_copy(session->arena, session->grammar, 1, sizeof *grammar);
  grammar->start = start;
  grammar->starts = (IdVector){&grammar->start, 1, 1};
  session->grammar = grammar;
  session->analysis = analysis_run(session->arena, grammar);
  session->lowered = NULL;
  return true;
}

static void print_sentences(const Session *session, SampleSettings settings) {
  const Options *options = session->options;
  Sampler *sampler = sampler_new(session->arena, session->tables, settings, session->diagnostics, stdout);
  if (!sampler)
    return;
  session_flush(session);
  if (options->all)
    sample_all(sampler);
  else if (options->cover)
    sample_cover(sampler);
  else
    sample_at_random(sampler, options->count.given ? (uint32_t)options->count.value : DEFAULT_COUNT);
  sampler_free(sampler);
}

ExitStatus command_sample(Session *session) {
  const Options *options = session->options;
  if (options->all + options->cover + options->count.given > 1)
    return session_cannot_run(session, "give only one of '--count', '--cover' and '--all'");
  if (!session_load(session) || !session_diagnose(session) || !choose_start(session) ||
      !session_tabulate(session))
    return session_status(session);
  const SampleSettings settings = {.has_token_names = options->tokens || session->grammar->yacc,
                                   .spans_lines = options->null,
                                   .seed = options->seed.value,
                                   .longest = options->max_length.given ? (uint32_t)options->max_length.value
                                                                        : NO_ID};
  if (options->forms)
    sample_forms(session->arena, session->analysis, settings, session->diagnostics, stdout);
  else
    print_sentences(session, settings);
  fflush(stdout);
  return session_status(session);
}
