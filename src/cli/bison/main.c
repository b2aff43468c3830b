/* gramc-bison: Bison's command line, files and exit status, around a committed parser. */
#include "base/path.h"
#include "cli/bison/file_names.h"
#include "cli/bison/warnings.h"
#include "cli/help.h"
#include "cli/session.h"
#include "emit/yacc/files.h"
#include "emit/yacc/refusals.h"
#include "explain/report/report.h"

#include <stdlib.h>
#include <string.h>

typedef enum { BISON_SUCCESS = 0, BISON_FAILURE = 1, BISON_TOO_OLD = 63 } BisonStatus;

typedef struct {
  Session session;
  const BisonOptions *options;
  BisonNames names;
  YaccInterface interface;
} Run;

static bool is_later_version(const char *asked, const char *own) {
  while (*asked >= '0' && *asked <= '9') {
    char *asked_end = NULL, *own_end = NULL;
    const unsigned long asked_part = strtoul(asked, &asked_end, 10), own_part = strtoul(own, &own_end, 10);
    if (asked_part != own_part)
      return asked_part > own_part;
    asked = asked_end + (*asked_end == '.');
    own = own_end + (*own_end == '.');
  }
  return false;
}

static bool meets_requirement(const Session *session) {
  const YaccText required = session->grammar->yacc->required_version;
  const bool is_met = !required.value || !is_later_version(required.value, BISON_VERSION);
  if (!is_met)
    report_error(session->diagnostics, required.location,
                 "this needs Bison %s, and " BISON_PROGRAM " stands in for Bison " BISON_VERSION,
                 required.value);
  return is_met;
}

static bool read_interface(Run *run) {
  const Session *session = &run->session;
  const Options *options = session->options;
  const bool is_posix = options->yacc || session->grammar->yacc->has_yacc_names;
  const YaccRequest request = {options->name_prefix, options->yacc, options->debug,
                               run->options->has_token_table, is_posix && getenv("POSIXLY_CORRECT")};
  run->interface = yacc_interface_read(session->arena, session->grammar, &request, session->diagnostics);
  yacc_refuse_unsupported(&run->interface, session->diagnostics);
  return !diagnostics_error_count(session->diagnostics);
}

static void add_text(Output *output, const char *path, Text text) {
  output_add(output, path, text.bytes, text.length);
}

static void add_automaton(const Run *run, Output *output) {
  const Session *session = &run->session;
  const BisonNames *names = &run->names;
  if (!names->report && !names->graph && !names->xml)
    return;
  const AutomatonView view = automaton_view_new(session->arena, session->machine, &run->interface);
  if (names->report)
    add_text(output, names->report, view_description(&view, &run->options->description));
  if (names->graph)
    add_text(output, names->graph, view_graph(&view));
  if (names->xml)
    add_text(output, names->xml, view_xml(&view));
}

static void add_parser(Run *run, Output *output) {
  Session *session = &run->session;
  Arena *arena = session->arena;
  const BisonNames *names = &run->names;
  const char *source = bison_mapped_path(arena, run->options, names->source);
  const char *header = names->header ? bison_mapped_path(arena, run->options, names->header) : source;
  const YaccPaths paths = {source,
                           header,
                           names->header != NULL,
                           !session->options->no_lines && !session->grammar->yacc->has_no_lines,
                           header,
                           bison_mapped_path(arena, run->options, session->options->grammar)};
  /* Automake renames a y.tab.h, so Bison includes any header but that. One whose name C cannot spell is
     pasted too. */
  if (names->header && !run->interface.header_include && strcmp(names->header, "y.tab.h") != 0 &&
      !strpbrk(path_name(names->header), "\"\n?"))
    run->interface.header_include = arena_format(arena, "\"%s\"", path_name(names->header));
  const ParserFiles files = yacc_files_write(arena, session->tables, &run->interface, &paths);
  session_add_parser(session, output, &files, names->source, names->header);
}

/* As in Bison, a missed %expect leaves the old parser, and still gets the reports that explain it. */
static void write_files(Run *run) {
  Session *session = &run->session;
  Output output = session_output(session);
  run->names = bison_names(session->arena, run->options, session->grammar->yacc);
  if (session_tabulate(session))
    add_parser(run, &output);
  add_automaton(run, &output);
  if (run->names.html)
    add_text(&output, run->names.html, report_page(session->arena, session->analysis, &session->conflicts));
  const char *problem = session->cannot_run ? NULL : output_commit(&output);
  if (problem)
    session_cannot_run(session, "%s", problem);
}

static BisonStatus generate(Run *run) {
  Session *session = &run->session;
  if (!session_load(session))
    return BISON_FAILURE;
  if (!meets_requirement(session))
    return BISON_TOO_OLD;
  if (read_interface(run) && session_diagnose(session) && !run->options->writes_nothing)
    write_files(run);
  return session_status(session) == STATUS_SUCCESS ? BISON_SUCCESS : BISON_FAILURE;
}

/* Scripts that want a version of Bison take the first number, the fourth word or the last. */
static void print_version(void) {
  puts(BISON_PROGRAM " (emulates Bison) " BISON_VERSION "\nThis is gramc " PACKAGE_VERSION
                     ", which is not Bison.");
  version_print_terms();
}

static BisonStatus dispatch(Arena *arena, int count, char *const *words) {
  BisonOptions options;
  Run run = {{arena, &options.common, diagnostics_new(arena), .is_for_bison = true}, &options, .names = {0}};
  Diagnostics *diagnostics = run.session.diagnostics;
  const char *problem = bison_options_parse(arena, count, words, &options);
  if (!problem)
    problem = bison_warnings_apply(arena, &options.common.warnings, diagnostics);
  if (problem) {
    fprintf(stderr, BISON_PROGRAM ": error: %s\nTry '" BISON_PROGRAM " --help' for more information.\n",
            problem);
    return BISON_FAILURE;
  }
  diagnostics_set_program(diagnostics, BISON_PROGRAM);
  diagnostics_set_color(diagnostics, options.common.color);
  BisonStatus status = BISON_SUCCESS;
  if (options.common.help)
    bison_help_print(arena);
  else if (options.common.version)
    print_version();
  else
    status = generate(&run);
  return session_finish(&run.session) ? status : BISON_FAILURE;
}

int main(int count, char **words) {
  Arena arena = {0};
  const BisonStatus status = dispatch(&arena, count, words);
  arena_free(&arena);
  return (int)status;
}
