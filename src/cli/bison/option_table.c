#include "cli/bison/option_table.h"

#include "base/text.h"
#include "cli/bison/options.h"
#include "cli/help.h"

const BisonOptionRow bison_option_rows[] = {
    {'o', "output", "=FILE", "write the parser to FILE (default: the grammar's stem with .tab.c)"},
    {'b', "file-prefix", "=PREFIX", "start the names of all files with PREFIX"},
    {'y', "yacc", "", "be POSIX yacc: write y.tab.c, and make each token a macro too"},
    {'d', NULL, "", "write a header too"},
    {'H', "header", "[=FILE]", "likewise, and name it; --defines is the same"},
    {'D', "define", "=NAME[=VALUE]", "act as on '%define NAME VALUE'"},
    {'F', "force-define", "=NAME[=VALUE]", "likewise, and override the grammar's own"},
    {'p', "name-prefix", "=PREFIX", "start external names with PREFIX instead of yy"},
    {'t', "debug", "", "include the trace that yydebug turns on"},
    {BISON_LOCATIONS, "locations", "", "keep a location for each symbol"},
    {'k', "token-table", "", "include the table of names, yytname"},
    {'l', "no-lines", "", "write no #line directives"},
    {'M', "file-prefix-map", "=OLD=NEW", "in the files written, start paths with NEW instead of OLD"},
    {'L', "language", "=C", "there is no other"},
    {'S', "skeleton", "=yacc.c", "there is no other"},
    {'v', "verbose", "", "describe the states in a .output file"},
    {'r', "report", "=THINGS", "likewise, with any of states, itemsets, lookaheads, solved, all and none"},
    {BISON_REPORT_FILE, "report-file", "=FILE", "name that file"},
    {'g', "graph", "[=FILE]", "draw the states for Graphviz"},
    {'x', "xml", "[=FILE]", "describe them in XML"},
    {BISON_HTML, "html", "[=FILE]", "write the page of 'gramc report'"},
    {'W', "warnings", "[=CATEGORIES]",
     "turn warnings on: conflicts-sr, conflicts-rr, counterexamples, dangling-alias, deprecated, empty-rule, "
     "midrule-values, precedence, yacc, other or all; no-CATEGORY and none turn them off, and "
     "error[=CATEGORY] makes them errors"},
    {BISON_COLOR, "color", "[=WHEN]", "color them always, never, or auto: on a terminal"},
    {'f', "feature", "[=FEATURES]", "with syntax-only, write no file"},
    {'h', "help", "", "print this help and exit"},
    {'V', "version", "", "print the version and exit"},
    {'H', "defines", "[=FILE]", NULL},
    {'o', "output-file", "=FILE", NULL},
    {'u', "update", "", NULL},
    {'T', "trace", "[=THINGS]", NULL},
    {BISON_STYLE, "style", "=FILE", NULL},
    {BISON_FIXED_NAMES, "fixed-output-files", "", NULL},
    {BISON_DATA_FOLDER, "print-datadir", "", NULL},
    {BISON_LOCALE_FOLDER, "print-localedir", "", NULL},
};

const size_t bison_option_row_count = COUNT_OF(bison_option_rows);

void bison_help_print(Arena *arena) {
  puts("Usage: " BISON_PROGRAM " [OPTION]... GRAMMAR\n"
       "Take Bison's place: write a parser in C that does what Bison's does, faster.\n\nOptions:");
  for (const BisonOptionRow *row = bison_option_rows; row->help; row++) {
    const char *letter =
        row->key < BISON_COLOR ? arena_format(arena, "-%c%s", row->key, row->name ? ", " : "") : "    ";
    help_print_option(arena_format(arena, "  %s%s%s%s", letter, row->name ? "--" : "",
                                   row->name ? row->name : "", row->argument),
                      row->help);
  }
  puts("\nExit status:\n"
       "  0   success\n"
       "  1   an error of any kind\n"
       "  63  the grammar's %require asks for a later Bison than " BISON_VERSION);
}
