#include "emit/paste.h"

#include "base/embedded.h"

#include <string.h>

enum { DEEPEST_CONDITION = 16 };

typedef enum {
  BRANCH_FOREIGN, /* the compiler decides it */
  BRANCH_TAKEN,
  BRANCH_DROPPED,
} Branch;

typedef struct {
  Paster *paster;
  Branch open[DEEPEST_CONDITION];
  unsigned depth;
  bool follows_guard;
} Filter;

static const char *after_prefix(const char *line, const char *prefix) {
  return string_starts_with(line, prefix) ? line + strlen(prefix) : NULL;
}

void paster_read_profile(Paster *paster, const char *profile) {
  static const char prefix[] = "#define GRAMC_HAS_";
  for (const char *name = profile; (name = strstr(name, prefix)) != NULL;) {
    name += strlen(prefix);
    const size_t length = strcspn(name, " ");
    if (name[length + 1] == '1')
      key_table_add(&paster->switches, name, length, NULL);
  }
}

static bool is_within(const Filter *filter, Branch branch) {
  for (unsigned i = 0; i < filter->depth; i++)
    if (filter->open[i] == branch)
      return true;
  return false;
}

static Branch open_branch(Filter *filter, const char *line, size_t length) {
  const char *name = after_prefix(line, "#if GRAMC_HAS_");
  if (name && name + strcspn(name, " \n") == line + length)
    return key_table_find(&filter->paster->switches, name, strcspn(name, "\n")) != NO_ID ? BRANCH_TAKEN
                                                                                         : BRANCH_DROPPED;
  filter->follows_guard = after_prefix(line, "#ifndef GRAMC_") && memcmp(line + length - 2, "_H", 2) == 0;
  return filter->follows_guard ? BRANCH_TAKEN : BRANCH_FOREIGN;
}

static bool keeps_include(const Filter *filter, const char *line, size_t length) {
  bool is_new = after_prefix(line, "#include <") != NULL;
  if (is_new && !is_within(filter, BRANCH_FOREIGN))
    key_table_add(&filter->paster->includes, line, length, &is_new);
  return is_new;
}

static bool keeps_line(Filter *filter, const char *line, size_t length) {
  Branch *last = filter->depth ? &filter->open[filter->depth - 1] : NULL;
  bool is_kept = !filter->follows_guard;
  filter->follows_guard = false;
  if (after_prefix(line, "#if") && filter->depth < DEEPEST_CONDITION) {
    filter->open[filter->depth] = open_branch(filter, line, length);
    is_kept = filter->open[filter->depth++] == BRANCH_FOREIGN;
  } else if (last && *last != BRANCH_FOREIGN && after_prefix(line, "#else")) {
    *last = *last == BRANCH_TAKEN ? BRANCH_DROPPED : BRANCH_TAKEN;
    is_kept = false;
  } else if (last && after_prefix(line, "#endif")) {
    is_kept = filter->open[--filter->depth] == BRANCH_FOREIGN;
  } else if (after_prefix(line, "#include") && !is_within(filter, BRANCH_DROPPED)) {
    is_kept = keeps_include(filter, line, length);
  }
  return is_kept && !is_within(filter, BRANCH_DROPPED);
}

bool ends_in_blank_line(const Text *text) {
  return text->length < 2 || memcmp(text->bytes + text->length - 2, "\n\n", 2) == 0;
}

void paste_file(Paster *paster, Text *text, const char *path) {
  Filter filter = {.paster = paster};
  for (const char *line = embedded_file(path); *line;) {
    const size_t length = strcspn(line, "\n");
    if (keeps_line(&filter, line, length) && (length || !ends_in_blank_line(text)))
      text_add_bytes(text, line, length + 1);
    line += length + 1;
  }
  if (!ends_in_blank_line(text))
    text_add_char(text, '\n');
}
