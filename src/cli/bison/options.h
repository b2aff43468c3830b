/* Bison's command line. */
#ifndef CLI_BISON_OPTIONS_H
#define CLI_BISON_OPTIONS_H

#include "cli/options.h"
#include "emit/yacc/automaton_view.h"

#define BISON_PROGRAM "gramc-bison"
/* The release whose grammars and options gramc-bison takes. */
#define BISON_VERSION "3.8.2"

/* A file that is written on request. */
typedef struct {
  bool is_wanted;
  const char *path; /* NULL for Bison's name for it */
} BisonFile;

typedef struct {
  Options common; /* what gramc has too */
  BisonFile header, report, graph, html, xml;
  DescriptionOptions description;
  bool has_token_table, has_locations, writes_nothing;
  StringVector path_maps; /* each OLD=NEW */
} BisonOptions;

/* Returns NULL, or else what is wrong with the command line. Each -W is left in `common.warnings`. */
const char *bison_options_parse(Arena *arena, int count, char *const *words, BisonOptions *options);
void bison_help_print(Arena *arena);

/* The position of the name that a word is, or else alone begins; NO_ID for none. A NULL ends the names. */
uint32_t bison_match_word(const char *word, const char *const *names);
/* The parts between commas. */
StringVector bison_split_list(Arena *arena, const char *list);

#endif
