#include "cli/bison/file_names.h"

#include "base/path.h"

#include <ctype.h>
#include <string.h>

/* "a/g.tab.c" has the stem "a/g", the long stem "a/g.tab", and the ending ".c". */
typedef struct {
  const char *stem, *long_stem, *source_ending, *header_ending;
} Parts;

/* "" where it has none. */
static const char *ending_of(const char *path) {
  const char *dot = strrchr(path_name(path), '.');
  return dot ? dot : "";
}

static const char *without_ending(Arena *arena, const char *path) {
  return arena_string(arena, path, strlen(path) - strlen(ending_of(path)));
}

/* With one letter for another, in either case; `usual` where there is no ending. */
static const char *changed_ending(Arena *arena, const char *ending, char from, char to, const char *usual) {
  char *changed = arena_string(arena, ending, strlen(ending));
  for (char *at = changed; *at; at++)
    if (tolower((unsigned char)*at) == from)
      *at = (char)(*at == from ? to : toupper(to));
  return *ending ? changed : usual;
}

static Parts parts_of_output(Arena *arena, const char *output) {
  const char *ending = ending_of(output), *long_stem = without_ending(arena, output);
  const bool has_tab =
      *ending && strcmp(ending_of(long_stem), ".tab") == 0 && strcmp(path_name(long_stem), ".tab") != 0;
  return (Parts){has_tab ? without_ending(arena, long_stem) : long_stem, long_stem, ending,
                 changed_ending(arena, ending, 'c', 'h', ".h")};
}

static Parts parts_of(Arena *arena, const Options *options, const YaccSettings *settings) {
  const char *output = settings->output.value ? settings->output.value : options->output;
  if (output)
    return parts_of_output(arena, output);
  const bool is_yacc = options->yacc || settings->has_yacc_names;
  const char *prefix = settings->file_prefix.value ? settings->file_prefix.value : options->file_prefix;
  const char *stem = prefix ? prefix : is_yacc ? "y" : without_ending(arena, path_name(options->grammar));
  const char *ending = is_yacc ? "" : ending_of(options->grammar);
  return (Parts){stem, arena_format(arena, "%s.tab", stem), changed_ending(arena, ending, 'y', 'c', ".c"),
                 changed_ending(arena, ending, 'y', 'h', ".h")};
}

static const char *name_of(Arena *arena, BisonFile file, const char *stem, const char *ending) {
  return !file.is_wanted ? NULL : file.path ? file.path : arena_format(arena, "%s%s", stem, ending);
}

BisonNames bison_names(Arena *arena, const BisonOptions *options, const YaccSettings *settings) {
  const Parts parts = parts_of(arena, &options->common, settings);
  BisonFile header = options->header, report = options->report;
  header.is_wanted |= settings->header.value != NULL;
  if (settings->header.value && *settings->header.value)
    header.path = settings->header.value;
  report.is_wanted |= settings->is_verbose;
  return (BisonNames){arena_format(arena, "%s%s", parts.long_stem, parts.source_ending),
                      name_of(arena, header, parts.long_stem, parts.header_ending),
                      name_of(arena, report, parts.stem, ".output"),
                      name_of(arena, options->graph, parts.stem, ".gv"),
                      name_of(arena, options->html, parts.stem, ".html"),
                      name_of(arena, options->xml, parts.stem, ".xml")};
}

/* The last that fits counts. */
const char *bison_mapped_path(Arena *arena, const BisonOptions *options, const char *path) {
  for (uint32_t i = options->path_maps.count; i--;) {
    const char *map = options->path_maps.items[i];
    const size_t length = strcspn(map, "=");
    if (strncmp(path, map, length) == 0)
      return arena_format(arena, "%s%s", map + length + 1, path + length);
  }
  return path;
}
