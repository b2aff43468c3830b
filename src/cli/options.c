#include "cli/options.h"

#include "base/spelling.h"
#include "base/text.h"
#include "cli/option_scanner.h"

#include <ctype.h>
#include <errno.h>
#include <inttypes.h>
#include <string.h>
#include <unistd.h>

_Static_assert(sizeof(PrintChoice) == sizeof(unsigned), "a choice is stored through an unsigned");

static const char *store_number(Arena *arena, const OptionRow *row, const char *word, NumberOption *field) {
  char *end = NULL;
  errno = 0;
  const uintmax_t value = strtoumax(word, &end, 10);
  if (!isdigit((unsigned char)*word) || *end || errno || value < row->least || value > row->most)
    return arena_format(arena, "'%s' takes a number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                        option_spelling(arena, row), row->least, row->most, word);
  *field = (NumberOption){true, value};
  return NULL;
}

static const char *store_choice(Arena *arena, const OptionRow *row, const char *word, unsigned *field) {
  Spelling spelling = {.word = word};
  const char *rest = row->argument;
  for (unsigned value = 0; *rest; value++) {
    const size_t length = strcspn(rest, "|");
    const char *choice = arena_string(arena, rest, length);
    if (strcmp(choice, word) == 0) {
      *field = value;
      return NULL;
    }
    spelling_consider(&spelling, choice);
    rest += length + (rest[length] == '|');
  }
  return arena_format(arena, "'%s' takes %s, not '%s'%s", option_spelling(arena, row), row->argument, word,
                      spelling_hint(arena, &spelling, ""));
}

static const char *store(Arena *arena, const OptionRow *row, const char *word, Options *options) {
  void *field = (char *)options + row->field;
  switch (row->kind) {
  case OPTION_FLAG:
    *(bool *)field = true;
    break;
  case OPTION_TEXT:
    *(const char **)field = word;
    return *word ? NULL : arena_format(arena, "the argument of '%s' is empty", option_spelling(arena, row));
  case OPTION_LIST:
    VECTOR_PUSH(arena, *(StringVector *)field, word);
    break;
  case OPTION_NUMBER:
    return store_number(arena, row, word, field);
  case OPTION_CHOICE:
    return store_choice(arena, row, word, field);
  }
  return NULL;
}

static const OptionRow *row_for(const OptionRow *alike, const Command *command) {
  for (const OptionRow *row = alike; row < option_rows + option_row_count; row++)
    if (option_rows_are_alike(row, alike) && (row->commands & command->id))
      return row;
  return NULL;
}

static const char *misplaced_option(Arena *arena, const OptionRow *row) {
  Text text = {.arena = arena};
  text_format(&text, "'%s' is only for", option_spelling(arena, row));
  const char *separator = " ";
  for (const Command *command = commands; command->name; command++)
    if (row_for(row, command)) {
      text_format(&text, *command->name ? "%s'gramc %s'" : "%swriting a parser%s", separator, command->name);
      separator = " or ";
    }
  return text_string(&text);
}

static bool is_given(const CommandLine *line, const char *name) {
  const OptionRow wanted = {.name = name};
  for (uint32_t i = 0; i < line->options.count; i++)
    if (option_rows_are_alike(line->options.items[i].row, &wanted))
      return true;
  return false;
}

static const char *apply(Arena *arena, const CommandLine *line, GivenOption given, Options *options) {
  const OptionRow *row = row_for(given.row, options->command);
  if (!row)
    return misplaced_option(arena, given.row);
  if (row->needs && !is_given(line, row->needs))
    return arena_format(arena, "'%s' needs '--%s'", option_spelling(arena, row), row->needs);
  return store(arena, row, given.argument, options);
}

/* Removes the command's name from the operands. */
static const Command *take_command(StringVector *operands) {
  for (const Command *command = commands + 1; operands->count && command->name; command++)
    if (strcmp(command->name, operands->items[0]) == 0) {
      *operands = (StringVector){.items = operands->items + 1, .count = operands->count - 1};
      return command;
    }
  return commands;
}

static const char *extra_operand(Arena *arena, const Options *options) {
  if (options->command != commands || strchr(options->grammar, '.') || access(options->grammar, F_OK) == 0)
    return arena_format(arena, "'%s' is one operand too many: gramc reads one grammar at a time",
                        options->inputs.items[0]);
  Spelling spelling = {.word = options->grammar};
  for (const Command *command = commands + 1; command->name; command++)
    spelling_consider(&spelling, command->name);
  return arena_format(arena, "unknown command '%s'%s", options->grammar, spelling_hint(arena, &spelling, ""));
}

static const char *take_operands(Arena *arena, StringVector operands, Options *options) {
  if (!operands.count)
    return "no grammar file is named";
  options->grammar = operands.items[0];
  for (uint32_t i = 1; i < operands.count; i++)
    VECTOR_PUSH(arena, options->inputs, operands.items[i]);
  if (!options->command->takes_inputs)
    return options->inputs.count ? extra_operand(arena, options) : NULL;
  bool input_is_standard = !options->inputs.count;
  for (uint32_t i = 0; i < options->inputs.count; i++)
    input_is_standard |= strcmp(options->inputs.items[i], "-") == 0;
  if (input_is_standard && strcmp(options->grammar, "-") == 0)
    return "standard input cannot hold both the grammar and the text to parse";
  return NULL;
}

const char *options_parse(Arena *arena, int count, char *const *words, Options *options) {
  CommandLine line = command_line_scan(arena, count, words);
  *options = (Options){.command = take_command(&line.operands),
                       .help = is_given(&line, "help"),
                       .version = is_given(&line, "version")};
  if (options->help || options->version)
    return NULL;
  const char *problem = line.problem;
  for (uint32_t i = 0; i < line.options.count && !problem; i++)
    problem = apply(arena, &line, line.options.items[i], options);
  return problem ? problem : take_operands(arena, line.operands, options);
}
