#include "cli/parse_forest.h"

#include "explain/forest/count.h"
#include "explain/forest/views.h"
#include "explain/forest/warnings.h"
#include "explain/whole_trees.h"
#include "runtime/api/forest.h"

enum { DEFAULT_MAX_TREES = 1000 };

static bool prints_forest(const Options *options) {
  return !options->quiet &&
         (options->print == PRINT_COUNT || options->print == PRINT_ALL || options->print == PRINT_DOT);
}

bool parse_forest_is_needed(const Session *session) {
  return prints_forest(session->options) || diagnostics_is_enabled(session->diagnostics, WARNING_AMBIGUOUS);
}

static void flush_after_results(const Session *session) {
  fflush(stdout);
  session_flush(session);
}

/* A warning does not change the verdict. */
static void warn_unchecked(const Session *session, const gramc_command *command, const gramc_parser *parser) {
  report_warning(session->diagnostics, WARNING_AMBIGUOUS, (Location){0},
                 "cannot check '%s' for ambiguity: %s", command->whereabouts.path,
                 gramc_error_at(parser, 0)->message);
}

static void warn_of_ambiguity(const ParseForest *work, const gramc_command *command,
                              const gramc_parser *parser) {
  const Session *session = work->session;
  const bool lacks_nodes = session->grammar->hides_nodes && !parser->machine.keeps_all_nodes;
  gramc_parser *again = lacks_nodes ? whole_tree_of(parser) : NULL;
  if (again && gramc_error_count(again))
    warn_unchecked(session, command, again);
  else
    forest_warn(&(AmbiguityCheck){session->arena, session->diagnostics, session->grammar,
                                  again ? again : parser, work->forest, command->whereabouts});
  gramc_free(again);
}

gramc_status parse_forest_inspect(ParseForest *work, const gramc_command *command, gramc_parser *parser) {
  const Session *session = work->session;
  const bool is_printed = prints_forest(session->options);
  gramc_status status = gramc_forest_create(&session->tables->forest->runtime, parser, &work->forest);
  if (status != GRAMC_OK && !is_printed) {
    warn_unchecked(session, command, parser);
    status = parser->memory.failure = GRAMC_OK;
  } else if (status == GRAMC_OK && diagnostics_is_enabled(session->diagnostics, WARNING_AMBIGUOUS)) {
    warn_of_ambiguity(work, command, parser);
  }
  if (!is_printed)
    gramc_forest_free(work->forest);
  if (diagnostics_is_enabled(session->diagnostics, WARNING_AMBIGUOUS))
    flush_after_results(session);
  return status;
}

void parse_forest_print(const ParseForest *work, const gramc_command *command, const gramc_parser *parser,
                        gramc_status status) {
  if (status != GRAMC_OK) {
    puts("error");
    return;
  }
  const Options *options = work->session->options;
  const ForestView view = {parser, work->forest,
                           options->max_trees.given ? (uint32_t)options->max_trees.value : DEFAULT_MAX_TREES,
                           options->lines};
  Arena scratch = {0};
  if (options->print == PRINT_COUNT) {
    puts(forest_count(&scratch, work->forest));
  } else if (options->print == PRINT_DOT) {
    forest_print_dot(&view);
  } else if (forest_print_trees(&view)) {
    report_note(work->session->diagnostics, (Location){0},
                "a sentence in '%s' has more trees than the %u shown; see --max-trees",
                command->whereabouts.path, view.limit);
    flush_after_results(work->session);
  }
  arena_free(&scratch);
  gramc_forest_free(work->forest);
}
