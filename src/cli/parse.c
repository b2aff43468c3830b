/* gramc parse: runs a grammar at once, on the runtime that a generated parser has. */
#include "base/text.h"
#include "cli/parse_engine.h"
#include "cli/parse_forest.h"
#include "cli/session.h"
#include "dfa/tables.h"
#include "explain/engines/derivation_forms.h"
#include "explain/engines/derivation_numbers.h"
#include "explain/guard_advice.h"
#include "runtime/command/command.h"

#include <string.h>

typedef struct {
  gramc_command command; /* first, so that its callbacks can get back here */
  ParseEngine engine;
  ParseForest forest;
  GuardAdviser adviser;
} Parse;

static gramc_status parse_by_engine(const gramc_command *command, gramc_parser *parser, gramc_text sentence) {
  return parse_engine_run(&((const Parse *)command)->engine, parser, sentence);
}

static gramc_status inspect_forest(gramc_command *command, gramc_parser *parser) {
  return parse_forest_inspect(&((Parse *)command)->forest, command, parser);
}

static void print_forest(const gramc_command *command, gramc_parser *parser, gramc_status status) {
  parse_forest_print(&((const Parse *)command)->forest, command, parser, status);
}

/* The excerpt shows how far the text at fault reaches on its line. */
static uint32_t columns_of(const gramc_error *error) {
  const char *text = error->excerpt + error->excerpt_offset;
  const gramc_position start = {0, 1, 0, false};
  return (uint32_t)gramc_position_after(start, (const unsigned char *)text, strnlen(text, error->length),
                                        true)
      .column;
}

static void collect_error(const gramc_command *command, const gramc_error *error) {
  const Position start = {(uint32_t)(command->whereabouts.lines_before + error->line),
                          (uint32_t)error->column};
  const Region region = {command->whereabouts.path, start, {start.line, start.column + columns_of(error)}};
  report_input_error(((const Parse *)command)->forest.session->diagnostics, region, error->message);
}

static void tell_error(const gramc_command *command, const gramc_error *error) {
  const Parse *parse = (const Parse *)command;
  if (parse->forest.session->options->diagnostics == DIAGNOSTICS_TEXT)
    gramc_print_error(command, error);
  else
    collect_error(command, error);
  if (!parse->engine.textbook.names)
    advise_guard(&parse->adviser, error);
}

PRINTF_LIKE(2, 3) static void collect_complaint(const gramc_command *command, const char *format, ...) {
  const Session *session = ((const Parse *)command)->forest.session;
  Text message = {.arena = session->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&message, format, arguments);
  va_end(arguments);
  report_input_error(session->diagnostics, (Region){0}, text_string(&message));
}

/* The other views are of derivations, which %inline and %collapse do not change. */
static bool shows_tree(const Options *options) {
  return !options->quiet &&
         (options->print == PRINT_TREE || options->print == PRINT_JSON || options->print == PRINT_TRACE);
}

static gramc_command command_for(const Session *session) {
  const Options *options = session->options;
  gramc_command command = {.tables = &session->tables->runtime,
                           .program = "gramc",
                           .options = {.keep_skipped = options->keep_skipped,
                                       .max_depth = (size_t)options->max_depth.value,
                                       .max_memory = (size_t)options->max_memory.value,
                                       .max_errors = (size_t)options->max_errors.value,
                                       .max_work = options->max_work.value},
                           .is_quiet = options->quiet,
                           .has_lines = options->lines,
                           .has_statistics = options->stats,
                           .keeps_all_nodes = !shows_tree(options),
                           .chunk = (size_t)options->chunk.value};
  static gramc_printer *const printers[] = {[PRINT_TREE] = gramc_print_as_tree,
                                            [PRINT_JSON] = gramc_print_as_json,
                                            [PRINT_LEFTMOST] = print_leftmost,
                                            [PRINT_RIGHTMOST] = print_rightmost,
                                            [PRINT_REDUCTIONS] = print_reductions,
                                            [PRINT_LEFTMOST_DERIVATION] = print_leftmost_derivation,
                                            [PRINT_RIGHTMOST_DERIVATION] = print_rightmost_derivation,
                                            [PRINT_TRACE] = gramc_print_as_tree,
                                            [PRINT_COUNT] = print_forest,
                                            [PRINT_ALL] = print_forest,
                                            [PRINT_DOT] = print_forest};
  const bool is_text = options->diagnostics == DIAGNOSTICS_TEXT;
  command.print = printers[options->print];
  command.tell = tell_error;
  command.complain = is_text ? gramc_print_complaint : collect_complaint;
  return command;
}

ExitStatus command_parse(Session *session) {
  const Options *options = session->options;
  if (!session_load(session) || !session_diagnose(session) || !session_tabulate(session))
    return session_status(session);
  Parse parse = {.command = command_for(session),
                 .forest = {.session = session},
                 .adviser = guard_adviser_new(session->arena, session->grammar, session->diagnostics)};
  if (!parse_engine_choose(session, &parse.engine) ||
      (parse_forest_is_needed(session) && !session_tabulate_forests(session)))
    return session_status(session);
  parse.command.parse = parse_engine_is_needed(&parse.engine) ? parse_by_engine : NULL;
  parse.command.inspect = session->tables->forest ? inspect_forest : NULL;
  if (!parse.command.parse && (shows_tree(options) || (options->quiet && !parse.command.inspect)))
    tables_add_programs(session->arena, session->tables, options->quiet ? WANTS_RECOGNIZER : WANTS_CHOOSER);
  if (!parse.engine.textbook.names)
    note_unrun_conditions(session->grammar, session->diagnostics);
  session_flush(session);
  const ExitStatus status =
      (ExitStatus)gramc_run_command(&parse.command, options->inputs.items, options->inputs.count);
  /* -Werror=ambiguous rejects an input. */
  return status == STATUS_SUCCESS && diagnostics_error_count(session->diagnostics) ? STATUS_REJECTED : status;
}
