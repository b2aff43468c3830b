#include "cli/generate_yacc.h"

#include "base/path.h"
#include "emit/reserved_names.h"
#include "emit/yacc/automaton_view.h"
#include "emit/yacc/files.h"
#include "emit/yacc/refusals.h"
#include "explain/conflicts/late_actions.h"
#include "explain/survey/survey.h"

#include <stdlib.h>

static const char *source_path(const Session *session) {
  const Options *options = session->options;
  const YaccSettings *settings = session->grammar->yacc;
  const char *prefix = options->file_prefix ? options->file_prefix : settings->file_prefix.value;
  if (options->output || settings->output.value)
    return options->output ? options->output : settings->output.value;
  if (!prefix && (options->yacc || settings->has_yacc_names))
    prefix = "y";
  return prefix ? arena_format(session->arena, "%s.tab.c", prefix)
                : path_with_extension(session->arena, path_name(options->grammar), ".tab.c");
}

/* Without -y, there is a header as for any other grammar. */
static YaccPaths paths_of(const Session *session) {
  const Options *options = session->options;
  const YaccSettings *settings = session->grammar->yacc;
  const char *source = source_path(session), *named = settings->header.value;
  const bool is_named = named && *named, is_file = !path_is_stream(source);
  const char *header = is_named ? named : path_with_extension(session->arena, source, ".h");
  return (YaccPaths){source,
                     header,
                     is_named || (is_file && (named || options->header || !options->yacc)),
                     !options->no_lines && !settings->has_no_lines,
                     path_name(header),
                     NULL};
}

static const char *description_path(Arena *arena, const char *source) {
  const char *stem = string_ends_with(source, ".tab.c") ? path_with_extension(arena, source, "") : source;
  return path_with_extension(arena, path_is_stream(source) ? "y" : stem, ".output");
}

/* What `gramc analyze` prints, and the late actions. */
static Text describe_grammar(const Session *session, const LateActions *late) {
  const Survey survey = survey_new(session->arena, session->analysis, &session->conflicts);
  char *bytes = NULL;
  size_t length = 0;
  FILE *stream = open_memstream(&bytes, &length);
  if (stream) {
    fputs(OUTPUT_MARK " " PACKAGE_VERSION "\n\n", stream);
    survey_write_text(&survey, stream);
    late_actions_list(stream, session->grammar, late);
  }
  if (!stream || fclose(stream) != 0)
    out_of_memory();
  Text text = {.arena = session->arena};
  text_add_bytes(&text, bytes, length);
  free(bytes);
  return text;
}

static Text describe_states(const Session *session, const YaccInterface *interface) {
  const AutomatonView view = automaton_view_new(session->arena, session->machine, interface);
  return view_description(&view, &(DescriptionOptions){0});
}

static bool check_request(Session *session, const YaccPaths *paths) {
  static const char *const of_cplusplus[] = {".cc", ".cpp", ".cxx", ".c++", ".C"};
  for (size_t i = 0; i < COUNT_OF(of_cplusplus) && !session->grammar->commits; i++)
    if (string_ends_with(paths->source, of_cplusplus[i]))
      session_cannot_run(
          session, "'%s' would be compiled as C++, and gramc writes C; name a .c file, or give --commit",
          paths->source);
  if (session->options->main)
    session_cannot_run(session, "--main needs a lexer, and a Bison file leaves that to yylex");
  if (session->options->forest)
    session_cannot_run(session, "--forest adds to gramc's own API, and a Bison file gets yacc's");
  return !session->cannot_run;
}

static void check_external_names(const Session *session, const YaccInterface *interface) {
  static const char *const endings[] = {"parse", "lex", "error", "char"};
  for (size_t i = 0; i < COUNT_OF(endings); i++)
    check_generated_name(session->diagnostics, session->grammar->name_location,
                         arena_format(session->arena, "%s%s", interface->name_prefix, endings[i]),
                         "-p or api.prefix");
}

ExitStatus generate_yacc(Session *session) {
  const Options *options = session->options;
  const Grammar *grammar = session->grammar;
  const YaccPaths paths = paths_of(session);
  const YaccRequest request = {options->name_prefix, options->yacc, options->debug, false, false};
  const YaccInterface interface =
      yacc_interface_read(session->arena, grammar, &request, session->diagnostics);
  yacc_refuse_unsupported(&interface, session->diagnostics);
  check_external_names(session, &interface);
  /* A build says no more of these than Bison would. What is new here is when actions run. */
  diagnostics_disable_by_default(session->diagnostics, WARNING_UNUSED_TOKEN);
  diagnostics_disable_by_default(session->diagnostics, WARNING_UNUSED_PRECEDENCE);
  diagnostics_disable_by_default(session->diagnostics, WARNING_FALLBACK);
  if (!check_request(session, &paths) || !session_diagnose(session) || !session_tabulate(session))
    return session_status(session);
  const LateActions late = late_actions_find(session->arena, session->machine, &session->conflicts);
  late_actions_report(session->diagnostics, grammar, &late);
  const ParserFiles files = yacc_files_write(session->arena, session->tables, &interface, &paths);
  Output output = session_output(session);
  session_add_parser(session, &output, &files, paths.source, paths.has_header ? paths.header : NULL);
  if (options->verbose || grammar->yacc->is_verbose) {
    const Text text =
        grammar->commits ? describe_states(session, &interface) : describe_grammar(session, &late);
    output_add(&output, description_path(session->arena, paths.source), text.bytes, text.length);
  }
  return session_commit(session, &output);
}
