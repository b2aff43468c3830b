/* gramc sample: sentences at random, a few that cover the rules, or all up to a length. */
#include "cli/session.h"
#include "explain/sample/sampler.h"

enum { DEFAULT_COUNT = 10 };

/* Makes any nonterminal the session's only start symbol. */
static bool choose_start(Session *session) {
  const SymbolId start =
      session_find_nonterminal(session, session->grammar->translation ? NULL : session->options->start);
  if (start == NO_ID)
    return false;
  if (!session->analysis->productive[start]) {
    session_cannot_run(session, "'%s' derives no sentence", session->grammar->symbols[start].name);
    return false;
  }
  if (start == session->grammar->start && session->grammar->starts.count == 1)
    return true;
  Grammar *grammar = arena_copy(session->arena, session->grammar, 1, sizeof *grammar);
  grammar->start = start;
  grammar->starts = (IdVector){&grammar->start, 1, 1};
  session->grammar = grammar;
  session->analysis = analysis_run(session->arena, grammar);
  session->machine = NULL;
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
  return session_status(session);
}
