/* gramc parse: runs a grammar at once, on the runtime that a generated parser has. */
#include "cli/check.h"
#include "cli/parse_engine.h"
#include "explain/derivation_forms.h"
#include "explain/derivation_numbers.h"
#include "runtime/command.h"

typedef struct {
  gramc_command command; /* first, so that its callbacks can get back here */
  ParseEngine engine;
} Parse;

static gramc_status parse_by_engine(const gramc_command *command, gramc_parser *parser, gramc_text sentence) {
  return parse_engine_run(&((const Parse *)command)->engine, parser, sentence);
}

static gramc_command command_for(const Session *session) {
  const Options *options = session->options;
  gramc_command command = {.machine = &session->tables->machine,
                           .program = "gramc",
                           .options = {.keep_skipped = options->keep_skipped,
                                       .max_depth = (size_t)options->max_depth.value,
                                       .max_memory = (size_t)options->max_memory.value,
                                       .max_errors = (size_t)options->max_errors.value,
                                       .max_work = options->max_work.value},
                           .start = options->start,
                           .is_quiet = options->quiet,
                           .has_lines = options->lines,
                           .has_statistics = options->stats,
                           .chunk = (size_t)options->chunk.value};
  static gramc_printer *const printers[] = {[PRINT_TREE] = gramc_print_as_tree,
                                            [PRINT_JSON] = gramc_print_as_json,
                                            [PRINT_LEFTMOST] = print_leftmost,
                                            [PRINT_RIGHTMOST] = print_rightmost,
                                            [PRINT_REDUCTIONS] = print_reductions,
                                            [PRINT_LEFTMOST_DERIVATION] = print_leftmost_derivation,
                                            [PRINT_RIGHTMOST_DERIVATION] = print_rightmost_derivation,
                                            [PRINT_TRACE] = gramc_print_as_tree,
                                            [PRINT_DOT] = NULL};
  command.print = printers[options->print];
  return command;
}

ExitStatus command_parse(Session *session) {
  const Options *options = session->options;
  if (!session_load(session) || !session_diagnose(session) || !session_tabulate(session))
    return session_status(session);
  Parse parse = {.command = command_for(session)};
  if (!parse_engine_choose(session, &parse.engine))
    return session_status(session);
  parse.command.parse = parse_engine_is_needed(&parse.engine) ? parse_by_engine : NULL;
  if (!parse.command.print)
    return session_cannot_run(session, "this build cannot do that");
  session_flush(session);
  return (ExitStatus)gramc_run_command(&parse.command, options->inputs.items, options->inputs.count);
}
