#include "cli/option_scanner.h"

#include "base/spelling.h"
#include "base/text.h"

#include <getopt.h>
#include <string.h>

/* What getopt_long returns: for an operand, and for the long option of row 0. */
enum { OPERAND = 1, FIRST_ROW = 256 };

bool option_rows_are_alike(const OptionRow *a, const OptionRow *b) {
  return a == b || (a->name && b->name && strcmp(a->name, b->name) == 0);
}

static bool is_first_of_its_name(const OptionRow *row) {
  const OptionRow *first = option_rows;
  while (!option_rows_are_alike(first, row))
    first++;
  return first == row;
}

static const struct option *long_options(Arena *arena) {
  struct option *table = ARENA_ARRAY(arena, struct option, option_row_count + 1);
  size_t count = 0;
  for (size_t i = 0; i < option_row_count; i++) {
    const OptionRow *row = &option_rows[i];
    if (row->name && is_first_of_its_name(row))
      table[count++] = (struct option){row->name, row->argument ? required_argument : no_argument, NULL,
                                       FIRST_ROW + (int)i};
  }
  return table;
}

/* To getopt_long, -MD is -M with the argument D. */
static const char *short_options(Arena *arena) {
  Text text = {.arena = arena};
  text_add(&text, "-:"); /* operands in order, and no messages */
  for (const OptionRow *row = option_rows; row < option_rows + option_row_count; row++)
    if (row->letters)
      text_format(&text, "%c%s", row->letters[0], row->argument || row->letters[1] ? ":" : "");
  return text_string(&text);
}

static const char *missing_argument(Arena *arena, const char *word) {
  return arena_format(arena, "'%s' needs an argument", word);
}

/* Also explains an abbreviation that fits several options, by suggesting the first. */
static const char *unknown_option(Arena *arena, const char *word) {
  const char *name = word + strspn(word, "-");
  Spelling spelling = {.word = arena_string(arena, name, strcspn(name, "="))};
  const char *longer = NULL;
  for (const OptionRow *row = option_rows; row < option_rows + option_row_count; row++) {
    if (!row->name)
      continue;
    spelling_consider(&spelling, row->name);
    if (!longer && word[1] == '-' && string_starts_with(row->name, spelling.word))
      longer = row->name;
  }
  spelling.best = spelling.best ? spelling.best : longer;
  return arena_format(arena, "unknown option '%.*s'%s", (int)strcspn(word, "="), word,
                      spelling_hint(arena, &spelling, "--"));
}

static const char *add_short_option(Arena *arena, CommandLine *line, int letter, char *const *words) {
  const char *rest = optarg ? optarg : "";
  for (const OptionRow *row = option_rows; row < option_rows + option_row_count; row++) {
    if (!row->letters || row->letters[0] != letter)
      continue;
    const size_t more = strlen(row->letters) - 1;
    if (strncmp(row->letters + 1, rest, more) != 0 || (!row->argument && rest[more]))
      continue;
    const char *argument = rest + more;
    if (more && row->argument && !*argument) {
      if (!words[optind])
        return missing_argument(arena, option_spelling(arena, row));
      argument = words[optind++];
    }
    VECTOR_PUSH(arena, line->options, (GivenOption){row, argument});
    return NULL;
  }
  return unknown_option(arena, arena_format(arena, "-%c%s", letter, rest));
}

/* Takes one result of getopt_long, which it found in `word`. Returns the problem, if any. */
static const char *add(Arena *arena, CommandLine *line, int found, const char *word, char *const *words) {
  if (found == ':')
    return missing_argument(arena, word);
  if (found == '?' && optopt >= FIRST_ROW)
    return arena_format(arena, "'--%s' takes no argument", option_rows[optopt - FIRST_ROW].name);
  if (found == '?')
    return unknown_option(arena, word);
  if (found == OPERAND)
    VECTOR_PUSH(arena, line->operands, optarg);
  else if (found >= FIRST_ROW)
    VECTOR_PUSH(arena, line->options, (GivenOption){&option_rows[found - FIRST_ROW], optarg});
  else
    return add_short_option(arena, line, found, words);
  return NULL;
}

CommandLine command_line_scan(Arena *arena, int count, char *const *words) {
  const struct option *names = long_options(arena);
  const char *letters = short_options(arena);
  CommandLine line = {0};
  while (optind < count) {
    const char *word = words[optind];
    optarg = NULL;
    const int found = getopt_long(count, words, letters, names, NULL);
    if (found == -1)
      break;
    const char *problem = add(arena, &line, found, word, words);
    line.problem = line.problem ? line.problem : problem;
  }
  for (int i = optind; i < count; i++) /* those after "--" */
    VECTOR_PUSH(arena, line.operands, words[i]);
  return line;
}
