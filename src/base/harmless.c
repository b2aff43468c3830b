#include "base/harmless.h"

#include <limits.h>
#include <unictype.h>
#include <unistr.h>
#include <uniwidth.h>

/* Controls could drive the terminal, those of bidirectional text reorder what it shows, and XML forbids some
   of the noncharacters. */
static bool is_harmful(ucs4_t character) {
  return uc_is_cntrl(character) || uc_is_property_bidi_control(character) ||
         uc_is_property_not_a_character(character);
}

size_t text_add_harmless_character(Text *text, const char **at, const char *end) {
  const size_t before = text->length;
  ucs4_t character = 0;
  const int length = u8_mbtoucr(&character, (const uint8_t *)*at, (size_t)(end - *at));
  const char *bytes = *at;
  *at += length > 0 ? length : 1;
  if (length <= 0) {
    text_format(text, "<%02X>", (unsigned)(unsigned char)*bytes);
  } else if (is_harmful(character)) {
    text_format(text, "<U+%04X>", (unsigned)character);
  } else {
    text_add_bytes(text, bytes, (size_t)length);
    const int width = uc_width(character, "UTF-8");
    return width > 0 ? (size_t)width : 0;
  }
  return text->length - before;
}

void text_add_harmless(Text *text, const char *string, size_t length) {
  for (const char *end = string + length; string < end;) {
    const char *run = string;
    while (string < end && *string >= ' ' && *string <= '~')
      string++;
    text_add_bytes(text, run, (size_t)(string - run));
    if (string < end)
      text_add_harmless_character(text, &string, end);
  }
}

void text_add_as_markup(Text *markup, const char *string, size_t length) {
  static const char *const entities[UCHAR_MAX + 1] = {
      ['<'] = "&lt;", ['>'] = "&gt;", ['&'] = "&amp;", ['"'] = "&quot;"};
  Text harmless = {.arena = markup->arena};
  text_add_harmless(&harmless, string, length);
  for (size_t i = 0; i < harmless.length; i++) {
    const char *entity = entities[(unsigned char)harmless.bytes[i]];
    if (entity)
      text_add(markup, entity);
    else
      text_add_char(markup, harmless.bytes[i]);
  }
}
