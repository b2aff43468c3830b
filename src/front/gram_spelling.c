#include "front/gram_spelling.h"

#include <string.h>

static bool is_visible_ascii(uint32_t character) {
  return character >= ' ' && character < LAST_ASCII;
}

/* `special` are the characters that need a backslash. \xHH is a byte in a literal, so only ASCII gets it. */
static void spell_character(Text *text, uint32_t character, const char *special, uint32_t last_hexadecimal) {
  static const char controls[] = "\f\n\r\t\v", letters[] = "fnrtv";
  const char *control = character && character < ' ' ? strchr(controls, (int)character) : NULL;
  if (control)
    text_format(text, "\\%c", letters[control - controls]);
  else if (is_visible_ascii(character))
    text_format(text, strchr(special, (int)character) ? "\\%c" : "%c", (char)character);
  else
    text_format(text, character <= last_hexadecimal ? "\\x%02X" : "\\u{%X}", character);
}

static void spell_range(Text *pattern, uint32_t first, uint32_t last) {
  static const char special[] = "\\/[]^-";
  if (first > last)
    return;
  spell_character(pattern, first, special, LAST_BYTE);
  text_add(pattern, last > first + 1 ? "-" : "");
  if (last > first)
    spell_character(pattern, last, special, LAST_BYTE);
}

void spell_class_members(Text *pattern, CharacterSet set) {
  for (uint32_t i = 0; i < set.count; i++) {
    const CharacterRange range = set.items[i];
    if (range.first < FIRST_SURROGATE && range.last > LAST_SURROGATE) {
      spell_range(pattern, range.first, range.last);
      continue;
    }
    spell_range(pattern, range.first, range.last < FIRST_SURROGATE ? range.last : FIRST_SURROGATE - 1);
    spell_range(pattern, range.first > LAST_SURROGATE ? range.first : LAST_SURROGATE + 1, range.last);
  }
}

static const char *members_of(Arena *arena, CharacterSet set) {
  Text members = {.arena = arena};
  spell_class_members(&members, set);
  return text_string(&members);
}

void spell_pattern_set(Text *pattern, CharacterSet set, Encoding encoding) {
  Arena scratch = {0};
  const char *inside = members_of(&scratch, set);
  const char *outside = members_of(&scratch, character_set_complement(&scratch, set, encoding));
  if (!*inside || !*outside)
    text_add(pattern, *inside ? "[\\s\\S]" : "[^\\s\\S]");
  else if (set.count == 1 && set.items[0].first == set.items[0].last)
    spell_character(pattern, set.items[0].first, "\\/[](){}|*+?.^$", LAST_BYTE);
  else if (strlen(outside) < strlen(inside))
    text_format(pattern, "[^%s]", outside);
  else
    text_format(pattern, "[%s]", inside);
  arena_free(&scratch);
}

const char *spell_quoted(Arena *arena, IdVector characters, Encoding encoding) {
  Text text = {.arena = arena};
  text_add_char(&text, '\'');
  for (uint32_t i = 0; i < characters.count; i++)
    spell_character(&text, characters.items[i], "\\'", encoding == ENCODING_BYTES ? LAST_BYTE : LAST_ASCII);
  text_add_char(&text, '\'');
  return text_string(&text);
}
