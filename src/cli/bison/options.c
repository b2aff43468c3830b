#include "cli/bison/options.h"

#include "cli/bison/option_table.h"

#include <getopt.h>
#include <string.h>
#include <strings.h>

uint32_t bison_match_word(const char *word, const char *const *names) {
  uint32_t found = NO_ID, count = 0;
  for (uint32_t i = 0; names[i]; i++) {
    if (strcmp(names[i], word) == 0)
      return i;
    if (string_starts_with(names[i], word) && !count++)
      found = i;
  }
  return count == 1 ? found : NO_ID;
}

StringVector bison_split_list(Arena *arena, const char *list) {
  StringVector words = {0};
  while (*(list += strspn(list, ","))) {
    const size_t length = strcspn(list, ",");
    VECTOR_PUSH(arena, words, arena_string(arena, list, length));
    list += length;
  }
  return words;
}

static const char *invalid_argument(Arena *arena, const char *word, const char *option) {
  return arena_format(arena, "invalid argument '%s' for '--%s'", word, option);
}

static const char *read_report(Arena *arena, const char *list, BisonOptions *options) {
  enum { NONE, STATES, ITEMSETS, LOOKAHEADS, SOLVED, COUNTEREXAMPLES, CEX, ALL };
  static const char *const names[] = {"none", "states", "itemsets", "lookaheads", "solved", "counterexamples",
                                      "cex",  "all",    NULL};
  const StringVector words = bison_split_list(arena, list);
  DescriptionOptions *parts = &options->description;
  for (uint32_t i = 0; i < words.count; i++) {
    const bool is_denied = string_starts_with(words.items[i], "no-");
    const uint32_t thing = bison_match_word(words.items[i] + (is_denied ? strlen("no-") : 0), names);
    if (thing == NO_ID)
      return invalid_argument(arena, words.items[i], "report");
    const bool is_on = (thing == NONE) == is_denied, is_all = thing == NONE || thing == ALL;
    parts->closures = is_all || thing == ITEMSETS ? is_on : parts->closures;
    parts->lookaheads = is_all || thing == LOOKAHEADS ? is_on : parts->lookaheads;
    parts->settlements = is_all || thing == SOLVED ? is_on : parts->settlements;
    options->report.is_wanted = is_on || (options->report.is_wanted && !is_all && thing != STATES);
  }
  return NULL;
}

/* Messages always have a caret, and never a fix for a program to apply. */
static const char *read_features(Arena *arena, const char *list, BisonOptions *options) {
  enum { NONE, SYNTAX_ONLY, ALL };
  static const char *const names[] = {"none",
                                      "syntax-only",
                                      "all",
                                      "caret",
                                      "diagnostics-show-caret",
                                      "fixit",
                                      "diagnostics-parseable-fixits",
                                      NULL};
  const StringVector words = bison_split_list(arena, list ? list : "all");
  for (uint32_t i = 0; i < words.count; i++) {
    const bool is_denied = string_starts_with(words.items[i], "no-");
    const uint32_t feature = bison_match_word(words.items[i] + (is_denied ? strlen("no-") : 0), names);
    if (feature == NO_ID)
      return invalid_argument(arena, words.items[i], "feature");
    if (feature <= ALL)
      options->writes_nothing = (feature == NONE) == is_denied;
  }
  return NULL;
}

static const char *read_color(Arena *arena, const char *word, Options *options) {
  static const char *const names[] = {"auto", "tty", "always", "yes", "never", "no", NULL};
  const uint32_t found = bison_match_word(word ? word : "always", names);
  if (found == NO_ID)
    return invalid_argument(arena, word, "color");
  options->color = (ColorChoice)(found / 2);
  return NULL;
}

/* NAME, NAME=WORD, NAME={CODE} or NAME="STRING". */
static YaccDefine define_of(Arena *arena, const char *word, bool is_forced) {
  const size_t name_length = strcspn(word, "=");
  const char *value = word + name_length + (word[name_length] == '=');
  YaccDefine define = {arena_string(arena, word, name_length), value, YACC_VALUE_KEYWORD,
                       .is_forced = is_forced};
  size_t length = strlen(value);
  if (length < 2 ||
      !((*value == '{' && value[length - 1] == '}') || (*value == '"' && value[length - 1] == '"')))
    return define;
  define.kind = *value == '{' ? YACC_VALUE_CODE : YACC_VALUE_STRING;
  const size_t first = 1 + strspn(value + 1, " \t");
  for (length--; length > first && strchr(" \t", value[length - 1]);)
    length--;
  define.value = arena_string(arena, value + first, length - first);
  return define;
}

static BisonFile *file_for(BisonOptions *options, int key) {
  return key == 'd' || key == 'H' ? &options->header
         : key == 'g'             ? &options->graph
         : key == 'x'             ? &options->xml
         : key == BISON_HTML      ? &options->html
         : key == 'v'             ? &options->report
                                  : NULL;
}

static bool *flag_for(BisonOptions *options, int key) {
  return key == 'k'               ? &options->has_token_table
         : key == 'l'             ? &options->common.no_lines
         : key == 't'             ? &options->common.debug
         : key == 'y'             ? &options->common.yacc
         : key == BISON_LOCATIONS ? &options->has_locations
                                  : NULL;
}

static const char **text_for(BisonOptions *options, int key) {
  return key == 'o'                 ? &options->common.output
         : key == 'b'               ? &options->common.file_prefix
         : key == 'p'               ? &options->common.name_prefix
         : key == BISON_REPORT_FILE ? &options->report.path
                                    : NULL;
}

/* Returns the problem, if any. Bison's own traces and styles have nothing to apply to. */
static const char *apply_other(Arena *arena, int key, const char *argument, BisonOptions *options) {
  switch (key) {
  case 'D':
  case 'F':
    VECTOR_PUSH(arena, options->common.defines, define_of(arena, argument, key == 'F'));
    return NULL;
  case 'W':
    VECTOR_PUSH(arena, options->common.warnings, argument ? argument : "all");
    return NULL;
  case 'M':
    VECTOR_PUSH(arena, options->path_maps, argument);
    return strchr(argument, '=') ? NULL : invalid_argument(arena, argument, "file-prefix-map");
  case 'L':
    return strcasecmp(argument, "c")
               ? arena_format(arena, "cannot write %s: C is the only language", argument)
               : NULL;
  case 'S':
    return strcmp(argument, "yacc.c")
               ? arena_format(arena, "cannot use the skeleton '%s': yacc.c is the only one", argument)
               : NULL;
  case 'r':
    return read_report(arena, argument, options);
  case 'f':
    return read_features(arena, argument, options);
  case BISON_COLOR:
    return read_color(arena, argument, &options->common);
  case BISON_FIXED_NAMES:
    options->common.output = "y.tab.c";
    return NULL;
  case 'u':
    return "'--update' is not supported: gramc does not rewrite grammars";
  case BISON_DATA_FOLDER:
  case BISON_LOCALE_FOLDER:
    return "there is no folder to print: gramc has no skeletons and no translations";
  default:
    return NULL;
  }
}

static const char *apply(Arena *arena, int key, const char *argument, BisonOptions *options) {
  BisonFile *file = file_for(options, key);
  bool *flag = flag_for(options, key);
  const char **text = text_for(options, key);
  if (key == 'y')
    VECTOR_PUSH(arena, options->common.warnings, "yacc");
  options->common.help |= key == 'h';
  options->common.version |= key == 'V';
  if (file)
    *file = (BisonFile){true, argument ? argument : file->path};
  else if (flag)
    *flag = true;
  else if (text)
    *text = argument;
  else
    return apply_other(arena, key, argument, options);
  return NULL;
}

static int argument_rule(const BisonOptionRow *row) {
  return *row->argument == '=' ? required_argument : *row->argument ? optional_argument : no_argument;
}

static const struct option *long_options(Arena *arena) {
  struct option *table = ARENA_ARRAY(arena, struct option, bison_option_row_count + 1), *next = table;
  for (const BisonOptionRow *row = bison_option_rows; row < bison_option_rows + bison_option_row_count; row++)
    if (row->name)
      *next++ = (struct option){row->name, argument_rule(row), NULL, row->key};
  return table;
}

static const char *short_options(Arena *arena) {
  Text text = {.arena = arena};
  text_add(&text, ":"); /* no messages */
  for (const BisonOptionRow *row = bison_option_rows; row < bison_option_rows + bison_option_row_count; row++)
    if (row->key < BISON_COLOR)
      text_format(&text, "%c%s", row->key, *row->argument == '=' ? ":" : *row->argument ? "::" : "");
  return text_string(&text);
}

static const char *wrong_option(Arena *arena, int key, const char *word) {
  if (key == ':')
    return arena_format(arena, "'%s' needs an argument", word);
  return string_starts_with(word, "--") || !optopt ? arena_format(arena, "unknown option '%s'", word)
                                                   : arena_format(arena, "unknown option '-%c'", optopt);
}

const char *bison_options_parse(Arena *arena, int count, char *const *words, BisonOptions *options) {
  const struct option *names = long_options(arena);
  const char *letters = short_options(arena), *problem = NULL;
  Options *common = &options->common;
  *options = (BisonOptions){.common = {.command = commands, .commit = true, .force = true}};
  for (int key; !problem && !common->help && !common->version &&
                (key = getopt_long(count, words, letters, names, NULL)) != -1;)
    problem = key == ':' || key == '?' ? wrong_option(arena, key, words[optind - 1])
                                       : apply(arena, key, optarg, options);
  if (problem || common->help || common->version)
    return problem;
  if (options->has_locations)
    VECTOR_PUSH(arena, common->defines, define_of(arena, "locations", true));
  common->grammar = words[optind];
  if (optind + 1 < count)
    return arena_format(arena, "'%s' is one operand too many", words[optind + 1]);
  return common->grammar ? NULL : "no grammar file is named";
}
