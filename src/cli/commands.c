#include "cli/commands.h"

#include "cli/session.h"

const Command commands[] = {
    {COMMAND_GENERATE, "", "Write a parser in C, and its header, for the grammar", command_generate, false},
    {COMMAND_CHECK, "check", "Print every diagnostic and a verdict, and write nothing", command_check, false},
    {COMMAND_ANALYZE, "analyze", "Print the sets, the properties and the LL(1) table", command_analyze,
     false},
    {COMMAND_PARSE, "parse", "Parse files or standard input at once, with no C compiler", command_parse,
     true},
    {COMMAND_SAMPLE, "sample", "Print sentences of the grammar, one a line", command_sample, false},
    {COMMAND_REPORT, "report", "Write one self-contained page about the grammar", command_report, false},
    {COMMAND_CONVERT, "convert", "Write the grammar as a .gram file, ready for actions", command_convert,
     false},
    {.name = NULL},
};
