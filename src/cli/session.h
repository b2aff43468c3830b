/* One run of a command, and the passes that all commands share. A command reads:

     if (!session_load(session))
       return session_status(session);
     ... its own passes, which report to session->diagnostics ...
     return session_status(session); */
#ifndef CLI_SESSION_H
#define CLI_SESSION_H

#include "analysis/conflicts.h"
#include "base/output.h"
#include "cli/options.h"
#include "emit/parser_files.h"
#include "front/reader.h"
#include "machine/tables.h"

struct Session {
  Arena *arena;
  const Options *options;
  Diagnostics *diagnostics;
  bool cannot_run;
  bool is_for_bison; /* in gramc-bison */

  /* session_load fills these in. */
  const Grammar *grammar;
  const Analysis *analysis;
  ConflictVector conflicts;
  /* Each is NULL until a pass needs it. */
  const Dfa *dfa;
  const Machine *machine;
  Tables *tables;
};

/* Returns NULL, or else what is wrong with a -W option. */
const char *session_start(Session *session, Arena *arena, const Options *options);

/* Reads and analyses the grammar, and finds its conflicts. Returns false after reporting why it cannot. */
bool session_load(Session *session);
/* Two parts of that. */
ReaderOptions session_reader_options(const Session *session);
void session_analyze(Session *session);

/* Fills in what settles each conflict. Returns false after reporting a limit. */
bool session_resolve(Session *session);
/* Reports a loaded grammar's faults and its conflicts, as --engine asks: all of them for `check`, and else
   the first few. Returns false where it is too faulty to go on with. */
bool session_diagnose(Session *session);
/* Builds the tables of a diagnosed grammar, unless it has had errors. Returns whether it did. */
bool session_tabulate(Session *session);
/* Then adds those that make forests. Returns false after reporting a limit. */
bool session_tabulate_forests(Session *session);

/* Reports a fault that is not the grammar's, such as a file that cannot be read. Returns its status. */
ExitStatus session_cannot_run(Session *session, const char *format, ...) PRINTF_LIKE(2, 3);

/* What an option names, or for NULL the start symbol. Returns NO_ID after reporting an unknown name. */
SymbolId session_find_nonterminal(Session *session, const char *name);

/* The status that the diagnostics so far call for. */
ExitStatus session_status(const Session *session);

/* Prints the diagnostics so far, ahead of a result. JSON and SARIF are one document, so they wait. */
void session_flush(const Session *session);

/* Prints the diagnostics that are left. False after reporting that standard output was not written. */
bool session_finish(Session *session);

/* An empty set of files that obeys --force and spares the grammar's own. */
Output session_output(const Session *session);
/* Adds the C file at the path `source`, and its header unless that path is NULL. */
void session_add_parser(Session *session, Output *output, const ParserFiles *files, const char *source,
                        const char *header);
/* Writes the files, and the rule that -MD or -MF asks for, unless there has been an error. Returns the status
   of the run. */
ExitStatus session_commit(Session *session, Output *output);

#endif
