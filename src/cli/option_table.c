#include "cli/option_table.h"

#include "base/text.h"

#define FLAG(member) .kind = OPTION_FLAG, .field = offsetof(Options, member)
#define TEXT(member, word) .kind = OPTION_TEXT, .field = offsetof(Options, member), .argument = (word)
#define LIST(member, word) .kind = OPTION_LIST, .field = offsetof(Options, member), .argument = (word)
#define CHOICE(member, words) .kind = OPTION_CHOICE, .field = offsetof(Options, member), .argument = (words)
#define NUMBER(member, from, to)                                                                             \
  .kind = OPTION_NUMBER, .field = offsetof(Options, member), .argument = "N", .least = (from), .most = (to)

const OptionRow option_rows[] = {
    {"o", "output", COMMAND_GENERATE, TEXT(output, "FILE"),
     .help =
         "write FILE and a header beside it (default: the grammar's stem with .c and .h, in this folder)"},
    {NULL, "engine", COMMAND_GENERATE | COMMAND_CHECK, CHOICE(engine, "auto|ll|earley"),
     .help = "auto runs a table, with Earley only where that cannot decide; ll refuses a grammar that "
             "needs Earley"},
    {NULL, "main", COMMAND_GENERATE, FLAG(main),
     .help = "add a main function that behaves as 'gramc parse' does, and runs the actions"},
    {NULL, "forest", COMMAND_GENERATE, FLAG(forest),
     .help = "add the API for walking all the trees of an input"},
    {"l", "no-lines", COMMAND_GENERATE, FLAG(no_lines), .help = "write no #line directives"},
    {"MD", NULL, COMMAND_GENERATE, FLAG(dependencies),
     .help = "list the files read as a rule for make, in a .d file beside the output"},
    {"MF", NULL, COMMAND_GENERATE, TEXT(dependency_file, "FILE"), .help = "write that rule to FILE"},
    {NULL, "build-tool", COMMAND_GENERATE, CHOICE(build_tool, "make|ninja|cmake-make|cmake-ninja"),
     .help = "spell that rule for this reader"},

    {"y", "yacc", COMMAND_GENERATE, FLAG(yacc),
     .help = "use yacc's file names and interface: y.tab.c, yyparse, yylex and yyerror"},
    {"d", "header", COMMAND_GENERATE, FLAG(header), .help = "for a Bison file, write y.tab.h too"},
    {"b", "file-prefix", COMMAND_GENERATE, TEXT(file_prefix, "PREFIX"),
     .help = "for a Bison file, start file names with PREFIX instead of y"},
    {"p", "name-prefix", COMMAND_GENERATE, TEXT(name_prefix, "PREFIX"),
     .help = "for a Bison file, start external names with PREFIX instead of yy"},
    {"t", "debug", COMMAND_GENERATE, FLAG(debug),
     .help = "for a Bison file, include the trace that yydebug turns on"},
    {"v", "verbose", COMMAND_GENERATE, FLAG(verbose),
     .help = "for a Bison file, describe the grammar in y.output"},

    {NULL, "format", COMMAND_ANALYZE, CHOICE(analyze_format, "text|json"),
     .help = "how to print the results"},
    {NULL, "k", COMMAND_ANALYZE, NUMBER(k, 1, 8), .help = "also print FIRST and FOLLOW for N tokens"},
    {NULL, "steps", COMMAND_ANALYZE, FLAG(steps), .help = "print each iterate of the fixpoints"},

    {NULL, "engine", COMMAND_PARSE, CHOICE(engine, "auto|ll|earley|cyk|backtrack"),
     .help = "how to parse; no engine changes the result"},
    {NULL, "print", COMMAND_PARSE,
     CHOICE(print, "tree|json|count|leftmost|rightmost|reductions|leftmost-derivation|rightmost-derivation|"
                   "all|trace|dot"),
     .help = "the chosen tree, as text or JSON; the number of trees; the rule numbers of a derivation, or in "
             "the order of their actions; its sentential forms; every tree; the engine's steps; or a "
             "Graphviz picture"},
    {NULL, "quiet", COMMAND_PARSE, FLAG(quiet), .help = "print no result and build no tree"},
    {NULL, "lines", COMMAND_PARSE, FLAG(lines), .help = "parse each line as a sentence of its own"},
    {NULL, "chunk", COMMAND_PARSE, NUMBER(chunk, 1, INT32_MAX), .help = "feed the input N bytes at a time"},
    {NULL, "keep-skipped", COMMAND_PARSE, FLAG(keep_skipped),
     .help = "keep skipped text, such as comments, in the tree"},
    {NULL, "max-depth", COMMAND_PARSE, NUMBER(max_depth, 1, INT32_MAX),
     .help = "let the stack grow to N frames"},
    {NULL, "max-memory", COMMAND_PARSE, NUMBER(max_memory, 1, SIZE_MAX),
     .help = "let the parser use N bytes"},
    {NULL, "max-errors", COMMAND_PARSE, NUMBER(max_errors, 1, SIZE_MAX), .help = "stop after N errors"},
    {NULL, "max-work", COMMAND_PARSE, NUMBER(max_work, 1, UINT64_MAX),
     .help = "let Earley, cyk or backtrack take N steps"},
    {NULL, "max-trees", COMMAND_PARSE, NUMBER(max_trees, 1, UINT32_MAX),
     .help = "print at most N trees of a sentence, or draw N readings of a node (default: 1000)"},
    {NULL, "stats", COMMAND_PARSE, FLAG(stats),
     .help = "print the tokens read, those that Earley handled, and the peak memory"},

    {NULL, "count", COMMAND_SAMPLE, NUMBER(count, 0, UINT32_MAX),
     .help = "print N random sentences (default: 10)"},
    {NULL, "seed", COMMAND_SAMPLE, NUMBER(seed, 0, UINT64_MAX), .help = "choose them with the seed N"},
    {NULL, "cover", COMMAND_SAMPLE, FLAG(cover), .help = "print a few sentences that use every rule"},
    {NULL, "all", COMMAND_SAMPLE, FLAG(all), .help = "print each sentence once", .needs = "max-length"},
    {NULL, "forms", COMMAND_SAMPLE, FLAG(forms), .help = "with --all, print sentential forms",
     .needs = "all"},
    {NULL, "max-length", COMMAND_SAMPLE, NUMBER(max_length, 0, INT32_MAX),
     .help = "print no sentence of more than N tokens"},
    {NULL, "null", COMMAND_SAMPLE, FLAG(null),
     .help = "end each sentence with a NUL, so that it can hold line ends"},

    {NULL, "tokens", COMMAND_PARSE | COMMAND_SAMPLE, FLAG(tokens),
     .help = "sentences are token names between blanks, which needs no lexer"},

    {"o", "output", COMMAND_REPORT | COMMAND_CONVERT, TEXT(output, "FILE"),
     .help = "write FILE (default: standard output)"},
    {NULL, "format", COMMAND_REPORT, CHOICE(report_format, "html|svg"),
     .help = "the whole page, or one railroad diagram"},
    {NULL, "rule", COMMAND_REPORT, TEXT(rule, "NAME"),
     .help = "with --format=svg, the nonterminal to draw (default: the start symbol)"},

    {NULL, "force", COMMAND_GENERATE | COMMAND_REPORT, FLAG(force),
     .help = "overwrite an output that gramc did not write"},
    {NULL, "force", COMMAND_CONVERT, FLAG(force),
     .help = "overwrite an output that is not a conversion, or has been edited since"},

    {NULL, "start", EVERY_COMMAND, TEXT(start, "NAME"), .help = "make NAME the start symbol"},
    {NULL, "bytes", EVERY_COMMAND, FLAG(bytes),
     .help = "in an .abnf file, values are bytes, not code points"},
    {NULL, "ignore-predicates", EVERY_COMMAND, FLAG(ignore_predicates),
     .help = "in a .g4 file, take each predicate as true"},
    {NULL, "commit", EVERY_COMMAND, FLAG(commit),
     .help = "settle each conflict for good as yacc does: no Earley and one token of lookahead, but "
             "sentences may be lost"},
    {"W", NULL, EVERY_COMMAND, LIST(warnings, "WARNING"),
     .help = "turn a warning on; -Wno-WARNING turns it off, -Werror=WARNING makes it an error, and -Wall and "
             "-Werror apply to all"},
    {"w", NULL, EVERY_COMMAND, FLAG(no_warnings), .help = "print no warnings"},
    {NULL, "diagnostics", EVERY_COMMAND, CHOICE(diagnostics, "text|json|sarif"),
     .help = "how to print errors and warnings"},
    {NULL, "color", EVERY_COMMAND, CHOICE(color, "auto|always|never"),
     .help = "when to color them; auto means on a terminal, unless NO_COLOR is set"},
    {"h", "help", EVERY_COMMAND, FLAG(help), .help = "print this help and exit"},
    {"V", "version", EVERY_COMMAND, FLAG(version), .help = "print the version and exit"},
};

const size_t option_row_count = COUNT_OF(option_rows);

const char *option_spelling(Arena *arena, const OptionRow *row) {
  return row->name ? arena_format(arena, "--%s", row->name) : arena_format(arena, "-%s", row->letters);
}
