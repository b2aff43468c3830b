#include "front/convert/rewriting.h"

#include "front/syntax.h"

#include <string.h>

void rewrite_copy_to(Rewriting *rewriting, uint32_t offset) {
  text_add_bytes(rewriting->text, rewriting->source->text + rewriting->done, offset - rewriting->done);
  rewriting->done = offset;
}

static void begin_replacement(Rewriting *rewriting, Location place) {
  Text *text = rewriting->text;
  rewrite_copy_to(rewriting, place.begin);
  if (text->length && !strchr(" \t\n(!", text->bytes[text->length - 1]))
    text_add_char(text, ' ');
  rewriting->done = place.end;
}

void rewrite_as_word(Rewriting *rewriting, Location place, const char *word) {
  begin_replacement(rewriting, place);
  text_add(rewriting->text, word);
  if (!strchr(" \t\n)[?*+|;:", place.source->text[place.end]))
    text_add_char(rewriting->text, ' ');
}

/* The least indentation of the lines after the first; blank ones do not count. */
static size_t margin_of(const char *lines) {
  size_t margin = SIZE_MAX;
  for (const char *end = strchr(lines, '\n'); end; end = strchr(end + 1, '\n')) {
    const size_t indent = strspn(end + 1, " \t");
    if (end[1 + indent] != '\n' && indent < margin)
      margin = indent;
  }
  return margin;
}

/* Nothing but the end of its line closes such a comment, so the text needs no escapes. */
static void add_line_comments(Text *text, const char *lines) {
  const size_t margin = margin_of(lines);
  for (const char *line = lines; *line;) {
    const size_t length = strcspn(line, "\n");
    const size_t indent = line == lines || margin > length ? 0 : margin;
    text_add_bytes(text, line, indent);
    text_add(text, length ? "// " : "//");
    text_add_bytes(text, line + indent, length - indent + (line[length] != '\0'));
    line += length + (line[length] != '\0');
  }
}

void rewrite_as_comment(Rewriting *rewriting, Location place) {
  Text *text = rewriting->text;
  const char *quoted = arena_string(text->arena, place.source->text + place.begin, place.end - place.begin);
  const char *rest = place.source->text + place.end;
  const bool ends_line = strchr("\n", rest[strspn(rest, " \t")]) != NULL;
  begin_replacement(rewriting, place);
  if (!strstr(quoted, "*/") && !(ends_line && begins_line(place))) {
    text_format(text, "/* %s */", quoted);
    return;
  }
  add_line_comments(text, quoted);
  text_add(text, ends_line ? "" : "\n");
}
