/* The passes that take a grammar from its file to its tables. */
#include "cli/session.h"

#include "base/path.h"
#include "dfa/tables.h"
#include "explain/committed/lr_report.h"
#include "explain/conflicts/conflict_report.h"
#include "explain/faults/grammar_faults.h"

/* `gramc parse` and `sample` are about inputs, so they speak of conflicts only when asked. */
static bool is_about_inputs(const Session *session) {
  return (session->options->command->id & (COMMAND_PARSE | COMMAND_SAMPLE)) != 0;
}

/* A translation has obeyed --start already, and `sample` has its own way, for a symbol with no sentence. */
static bool put_start_first(Session *session) {
  const Grammar *written = session->grammar;
  if (written->translation || session->options->command->id == COMMAND_SAMPLE)
    return true;
  const SymbolId start = session_find_nonterminal(session, session->options->start);
  if (start == NO_ID || start == written->start)
    return start != NO_ID;
  session->grammar = grammar_starting_with(session->arena, written, start);
  return true;
}

/* One set of options may serve all the grammars of a build, under -Werror too, so these are no warnings. */
static void note_idle_options(const Session *session) {
  const Options *options = session->options;
  const Grammar *grammar = session->grammar;
  const char *path = grammar->source->path;
  if (options->bytes && !path_has_ending(path, ".abnf") && grammar->lexicon.encoding != ENCODING_BYTES)
    report_note(session->diagnostics, (Location){0}, "--bytes is for .abnf files, and does nothing to '%s'%s",
                path, grammar->yacc || grammar->translation ? "" : "; a .gram file says %encoding bytes");
  if (options->ignore_predicates && !path_has_ending(path, ".g4"))
    report_note(session->diagnostics, (Location){0},
                "--ignore-predicates is for .g4 files, and does nothing to '%s'", path);
}

ReaderOptions session_reader_options(const Session *session) {
  const Options *options = session->options;
  return (ReaderOptions){.is_yacc = options->yacc || session->is_for_bison,
                         .commits = options->commit,
                         .defines = options->defines,
                         .is_interpreted = is_about_inputs(session),
                         .start = options->start,
                         .reads_bytes = options->bytes,
                         .ignores_predicates = options->ignore_predicates};
}

void session_analyze(Session *session) {
  session->analysis = analysis_run(session->arena, session->grammar);
  session->conflicts = conflicts_find(session->arena, session->analysis);
}

bool session_load(Session *session) {
  const char *path = session->options->grammar;
  const char *problem = NULL;
  const Source *source = source_read(session->arena, path, &problem);
  if (!source) {
    if (problem == source_too_large)
      report_limit(session->diagnostics, (Location){0}, "cannot read '%s': %s", path, problem);
    else
      session_cannot_run(session, "cannot read '%s': %s", path, problem);
    return false;
  }
  const ReaderOptions reading = session_reader_options(session);
  session->grammar = grammar_read_with(session->arena, source, &reading, session->diagnostics);
  if (!session->grammar || !put_start_first(session))
    return false;
  note_idle_options(session);
  session_analyze(session);
  return true;
}

static bool speaks_of_conflicts(const Session *session) {
  return !is_about_inputs(session) || session->options->engine == ENGINE_LL ||
         diagnostics_is_enabled(session->diagnostics, WARNING_LL1);
}

/* Tracing the forks of a large grammar back to its conflicts takes a while. */
static bool session_build_machine(Session *session) {
  static const ConflictVector none = {0};
  if (!session->machine)
    session->machine =
        machine_build(session->arena, session->analysis,
                      speaks_of_conflicts(session) ? &session->conflicts : &none, session->diagnostics);
  return session->machine != NULL;
}

bool session_resolve(Session *session) {
  const bool is_needed = session->conflicts.count || (session->grammar->commits &&
                                                      session->analysis->productive[session->grammar->start]);
  return !is_needed || session_build_machine(session);
}

static FallbackPolicy policy_for(const Session *session) {
  const Options *options = session->options;
  if (session->grammar->commits)
    return FALLBACK_INTENDED;
  if (options->engine == ENGINE_LL)
    return FALLBACK_FORBIDDEN;
  if (session->grammar->yacc && !diagnostics_is_enabled(session->diagnostics, WARNING_FALLBACK))
    return FALLBACK_INTENDED;
  if (options->engine != ENGINE_AUTO || is_about_inputs(session))
    return FALLBACK_INTENDED;
  const Machine *machine = session->machine;
  return machine && program_replaces_earley(machine->automaton->bnf->source) ? FALLBACK_CHEAP
                                                                             : FALLBACK_WARNED;
}

static void report_commitment(const Session *session) {
  const bool shows_all = session->options->command->id == COMMAND_CHECK ||
                         diagnostics_is_enabled(session->diagnostics, WARNING_COUNTEREXAMPLES);
  report_lr_conflicts(session->diagnostics, session->machine, shows_all ? UINT32_MAX : CONFLICTS_IN_A_BUILD,
                      session->is_for_bison ? "-Wcounterexamples" : "'gramc check'");
}

bool session_diagnose(Session *session) {
  const Options *options = session->options;
  session->dfa = dfa_build(session->arena, session->grammar, session->diagnostics);
  if (!report_grammar_faults(session->diagnostics, session->analysis, &session->conflicts) || !session->dfa ||
      !session_resolve(session))
    return false;
  report_conflicts(session->diagnostics, session->analysis, &session->conflicts, policy_for(session),
                   options->command->id == COMMAND_CHECK ? session->conflicts.count : CONFLICTS_IN_A_BUILD);
  if (session->grammar->commits && !is_about_inputs(session))
    report_commitment(session);
  return true;
}

static TableUse table_use(const Session *session) {
  if (session->grammar->commits && session->grammar->yacc &&
      session->options->command->id == COMMAND_GENERATE)
    return TABLES_FOR_YYPARSE;
  return session->options->engine == ENGINE_EARLEY ? TABLES_ALL_FORKS : TABLES_USUAL;
}

bool session_tabulate(Session *session) {
  if (session_status(session) == STATUS_SUCCESS && session_build_machine(session))
    session->tables = tables_build(session->arena, session->machine, session->dfa, table_use(session),
                                   session->diagnostics);
  return session->tables != NULL;
}

bool session_tabulate_forests(Session *session) {
  const Machine *machine = machine_for_forests(session->arena, session->analysis, session->diagnostics);
  if (machine)
    session->tables->forest =
        tables_build(session->arena, machine, session->dfa, TABLES_USUAL, session->diagnostics);
  return session->tables->forest != NULL;
}
