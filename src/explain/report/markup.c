#include "explain/report/markup.h"

#include "base/harmless.h"

#include <string.h>

enum { LONGEST_LABEL = 48, MOST_LABEL_BYTES = 4 * LONGEST_LABEL, COLUMN_PIXELS = 8, LONGEST_ANCHOR = 64 };

void markup_add(Text *markup, const char *string) {
  text_add_as_markup(markup, string, strlen(string));
}

/* A backquote can also be a token, '`', so one counts only at the edge of a word. */
void markup_add_prose(Text *markup, const char *message) {
  bool is_in_code = false;
  const char *run = message;
  for (const char *at = strchr(run, '`'); at; at = strchr(at + 1, '`')) {
    if (is_in_code ? !strchr(" ,:;", at[1]) : at != message && at[-1] != ' ')
      continue;
    text_add_as_markup(markup, run, (size_t)(at - run));
    text_add(markup, is_in_code ? "</code>" : "<code>");
    is_in_code = !is_in_code;
    run = at + 1;
  }
  markup_add(markup, run);
  text_add(markup, is_in_code ? "</code>" : "");
}

Label label_new(Arena *arena, const char *name) {
  Text harmless = {.arena = arena}, markup = {.arena = arena};
  const char *end = name + strlen(name);
  size_t columns = 0;
  while (name < end && columns < LONGEST_LABEL && harmless.length < MOST_LABEL_BYTES)
    columns += text_add_harmless_character(&harmless, &name, end);
  text_add_as_markup(&markup, text_string(&harmless), harmless.length);
  text_add(&markup, name < end ? "…" : "");
  return (Label){text_string(&markup), (int)(columns + (name < end)) * COLUMN_PIXELS};
}

/* By name where it can be, so that links to a published page outlast changes to the grammar. */
const char *symbol_anchor(Arena *arena, const Grammar *grammar, SymbolId symbol) {
  const char *name = grammar->symbols[symbol].name,
             *kind = symbol_is_token(grammar, symbol) ? "token" : "rule";
  const size_t plain = strspn(name, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.-");
  return name[plain] || plain > LONGEST_ANCHOR ? arena_format(arena, "%s.%u", kind, (unsigned)symbol)
                                               : arena_format(arena, "%s-%s", kind, name);
}
