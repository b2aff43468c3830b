#include "cli/help.h"

#include "base/text.h"
#include "cli/option_table.h"

#include <string.h>

enum { PAGE_WIDTH = 79, HELP_COLUMN = 28, SUMMARY_COLUMN = 12, MARGIN = 2 };

/* Prints the term, and beside it the words, wrapped to start at `column`. */
static void print_entry(const char *term, int column, const char *words) {
  int at = printf("%s", term);
  bool starts_line = true;
  while (*words) {
    const int length = (int)strcspn(words, " ");
    if (starts_line ? at && at + MARGIN > column : at + 1 + length > PAGE_WIDTH) {
      putchar('\n');
      at = 0;
      starts_line = true;
    }
    at += printf("%*s%.*s", starts_line ? column - at : 1, "", length, words);
    starts_line = false;
    words += length + (words[length] == ' ');
  }
  putchar('\n');
}

void help_print_option(const char *term, const char *words) {
  print_entry(term, HELP_COLUMN, words);
}

/* Prints the lines of a long list of choices but the last, which it returns. */
static const char *print_long_term(Arena *arena, const char *term) {
  while (strlen(term) > PAGE_WIDTH) {
    int length = PAGE_WIDTH;
    while (term[length - 1] != '|')
      length--;
    printf("%.*s\n", length, term);
    term = arena_format(arena, "%*s%s", SUMMARY_COLUMN, "", term + length);
  }
  return term;
}

static void print_option(Arena *arena, const OptionRow *row) {
  Text term = {.arena = arena};
  if (row->letters)
    text_format(&term, "  -%s%s", row->letters, row->name ? ", " : "");
  if (row->name)
    text_format(&term, "%s--%s", row->letters ? "" : "      ", row->name);
  if (row->argument)
    text_format(&term, "%c%s", row->name ? '=' : ' ', row->argument);
  help_print_option(print_long_term(arena, text_string(&term)), row->help);
}

/* EVERY_COMMAND selects the options that all share; one command, the rest of its own. */
static void print_options(Arena *arena, const char *heading, CommandSet set) {
  printf("\n%s:\n", heading);
  for (const OptionRow *row = option_rows; row < option_rows + option_row_count; row++)
    if ((row->commands & set) && (row->commands == EVERY_COMMAND) == (set == EVERY_COMMAND))
      print_option(arena, row);
}

static void print_usage(const char *lead, const Command *command) {
  printf("%s gramc %s%s[OPTION]... GRAMMAR%s\n", lead, command->name, *command->name ? " " : "",
         command->takes_inputs ? " [FILE]..." : "");
}

static void print_warnings(Arena *arena) {
  Text names = {.arena = arena};
  for (WarningKind kind = 0; kind < GRAMC_WARNING_COUNT; kind++)
    text_format(&names, "%s%s", kind ? ", " : "", warning_name(kind));
  puts("\nWarnings:");
  print_entry("", MARGIN, text_string(&names));
}

static void print_overview(Arena *arena) {
  for (const Command *command = commands; command->name; command++)
    print_usage(command == commands ? "Usage:" : "  or: ", command);
  printf("%s.\n\nCommands:\n", commands->summary);
  for (const Command *command = commands + 1; command->name; command++)
    print_entry(arena_format(arena, "  %s", command->name), SUMMARY_COLUMN, command->summary);
  print_options(arena, "Options for writing a parser", commands->id);
  for (const Command *command = commands + 1; command->name; command++)
    print_options(arena, arena_format(arena, "Options of %s", command->name), command->id);
}

void help_print(Arena *arena, const Command *command) {
  if (command == commands) {
    print_overview(arena);
  } else {
    print_usage("Usage:", command);
    printf("%s.\n", command->summary);
    print_options(arena, "Options", command->id);
  }
  print_options(arena, "Options of every command", EVERY_COMMAND);
  print_warnings(arena);
  puts("\nThe ending of a GRAMMAR tells its notation: .y, .yy and .ypp are Bison's, .abnf\n"
       "is that of RFC 5234, .g4 is ANTLR 4's, and any other is read as .gram.\n"
       "A file named - is standard input, or for an output, standard output.\n"
       "\nExit status:\n"
       "  0  success\n"
       "  1  the grammar has errors; for parse, an input was rejected\n"
       "  2  gramc cannot run: usage, I/O, or for parse a faulty grammar\n"
       "  3  a stated limit was reached");
}

void version_print_terms(void) {
  puts("Copyright (C) 2026 The gramc authors\n"
       "License: MIT. The files that gramc writes carry no terms.\n"
       "This is free software: you are free to change and redistribute it.\n"
       "There is NO WARRANTY, to the extent permitted by law.");
}

void version_print(void) {
  puts("gramc " PACKAGE_VERSION);
  version_print_terms();
}
