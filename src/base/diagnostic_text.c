/* A diagnostic as a compiler prints it: the place, the message, the source line and a caret. */
#include "base/diagnostic_record.h"
#include "base/harmless.h"

#include <string.h>

enum {
  TAB_STOP = 8,
  LONGEST_EXCERPT = 160, /* bytes of a line that are shown */
  CLIPPED_LEAD = 60,     /* of which this many come before the caret, where the start must go */
};

static const char bold[] = "\033[1m", green[] = "\033[1;32m", plain[] = "\033[0m", ellipsis[] = "...";
static const char *const severity_colors[] = {"\033[1;31m", "\033[1;35m", "\033[1;36m"};

typedef struct {
  Text text;
  const char *program;
  bool has_color;
  Location last_shown;
} Page;

static void set_color(Page *page, const char *color) {
  if (page->has_color)
    text_add(&page->text, color);
}

static void add_repeated(Text *text, char character, size_t count) {
  while (count--)
    text_add_char(text, character);
}

/* The part of a line that is shown. */
typedef struct {
  const char *begin, *end;
  bool lacks_start, lacks_end;
} Excerpt;

static const char *start_of_character(const char *at, const char *least) {
  for (int steps = 0; steps < 3 && at > least && ((unsigned char)*at & 0xC0) == 0x80; steps++)
    at--;
  return at;
}

static Excerpt excerpt_around(Location location, uint32_t line) {
  const Source *source = location.source;
  const char *caret = source->text + location.begin;
  Excerpt excerpt = {.begin = source->text + source->line_starts[line - 1],
                     .end = source->text +
                            (line < source->line_count ? source->line_starts[line] : source->length)};
  if (excerpt.end > excerpt.begin && excerpt.end[-1] == '\n')
    excerpt.end--;
  excerpt.lacks_start =
      excerpt.end - excerpt.begin > LONGEST_EXCERPT && caret - excerpt.begin > LONGEST_EXCERPT / 2;
  if (excerpt.lacks_start)
    excerpt.begin = start_of_character(caret - CLIPPED_LEAD, excerpt.begin);
  excerpt.lacks_end = excerpt.end - excerpt.begin > LONGEST_EXCERPT;
  if (excerpt.lacks_end)
    excerpt.end = start_of_character(excerpt.begin + LONGEST_EXCERPT, excerpt.begin);
  return excerpt;
}

static void add_source_line(Page *page, Location location, uint32_t line) {
  Text *text = &page->text;
  const Excerpt excerpt = excerpt_around(location, line - location.source->lines_before);
  const char *begin = location.source->text + location.begin, *end = location.source->text + location.end;
  const size_t line_start = text->length;
  text_format(text, "%5u ", (unsigned)line);
  const size_t margin = text->length - line_start;
  text_format(text, "|%s%s", excerpt.begin < excerpt.end ? " " : "", excerpt.lacks_start ? ellipsis : "");
  size_t before = excerpt.lacks_start ? strlen(ellipsis) : 0, under = 0, column = before;
  for (const char *at = excerpt.begin; at < excerpt.end;) {
    const char *character = at;
    size_t width = TAB_STOP - column % TAB_STOP;
    if (*at == '\t') {
      add_repeated(text, ' ', width);
      at++;
    } else {
      width = text_add_harmless_character(text, &at, excerpt.end);
    }
    column += width;
    before += character < begin ? width : 0;
    under += character >= begin && character < end ? width : 0;
  }
  text_format(text, "%s\n%*s| %*s", excerpt.lacks_end ? ellipsis : "", (int)margin, "", (int)before, "");
  set_color(page, green);
  text_add_char(text, '^');
  add_repeated(text, '~', under ? under - 1 : 0);
  set_color(page, plain);
  text_add_char(text, '\n');
}

static bool same_location(Location a, Location b) {
  return a.source == b.source && a.begin == b.begin && a.end == b.end;
}

static void add_place(Page *page, Location location) {
  const Position position = location_position(location);
  const char *place = location.source ? location.source->path : page->program;
  set_color(page, bold);
  text_add_harmless(&page->text, place, strlen(place));
  if (location.source)
    text_format(&page->text, ":%u:%u", (unsigned)position.line, (unsigned)position.column);
  text_add(&page->text, ": ");
}

/* The first line of a message comes before its source line, and the others after. */
static void add_message(Page *page, Message message, Severity severity, const char *warning) {
  Text *text = &page->text;
  const Source *source = message.location.source;
  const char *line = message.text;
  set_color(page, severity_colors[severity]);
  text_format(text, "%s:", severity_name(severity));
  set_color(page, plain);
  text_add_char(text, ' ');
  text_add_harmless(text, line, strcspn(line, "\n"));
  if (warning)
    text_format(text, " [-W%s%s]", severity == SEVERITY_ERROR ? "error=" : "", warning);
  text_add_char(text, '\n');
  if (source && !same_location(message.location, page->last_shown))
    add_source_line(page, message.location, location_position(message.location).line);
  if (source)
    page->last_shown = message.location;
  for (line = strchr(line, '\n'); line; line = strchr(line, '\n')) {
    line++;
    text_add(text, "    ");
    text_add_harmless(text, line, strcspn(line, "\n"));
    text_add_char(text, '\n');
  }
}

void diagnostic_write_text(const Diagnostic *diagnostic, const char *program, bool has_color, FILE *stream) {
  Arena scratch = {0};
  Page page = {.text.arena = &scratch, .program = program, .has_color = has_color};
  add_place(&page, diagnostic->message.location);
  add_message(&page, diagnostic->message, diagnostic->severity, diagnostic->warning);
  for (uint32_t i = 0; i < diagnostic->notes.count; i++) {
    const Message note = diagnostic->notes.items[i];
    if (note.location.source)
      add_place(&page, note.location);
    else
      text_add(&page.text, "  ");
    add_message(&page, note, SEVERITY_NOTE, NULL);
  }
  fwrite(page.text.bytes, 1, page.text.length, stream);
  arena_free(&scratch);
}
