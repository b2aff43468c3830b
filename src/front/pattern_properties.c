#include "front/pattern_properties.h"

#include "base/compiler.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>
#include <unictype.h>
#include <unigbrk.h>
#include <unistring/version.h>

CharacterSet posix_class_named(Arena *arena, const char *name) {
  static const struct {
    const char *name;
    uint32_t count;
    CharacterRange ranges[4];
  } classes[] = {
      {"alnum", 3, {{'0', '9'}, {'A', 'Z'}, {'a', 'z'}}},
      {"alpha", 2, {{'A', 'Z'}, {'a', 'z'}}},
      {"blank", 2, {{'\t', '\t'}, {' ', ' '}}},
      {"cntrl", 2, {{0, ' ' - 1}, {LAST_ASCII, LAST_ASCII}}},
      {"digit", 1, {{'0', '9'}}},
      {"graph", 1, {{'!', '~'}}},
      {"lower", 1, {{'a', 'z'}}},
      {"print", 1, {{' ', '~'}}},
      {"punct", 4, {{'!', '/'}, {':', '@'}, {'[', '`'}, {'{', '~'}}},
      {"space", 2, {{'\t', '\r'}, {' ', ' '}}},
      {"upper", 1, {{'A', 'Z'}}},
      {"word", 4, {{'0', '9'}, {'A', 'Z'}, {'_', '_'}, {'a', 'z'}}},
      {"xdigit", 3, {{'0', '9'}, {'A', 'F'}, {'a', 'f'}}},
  };
  for (size_t i = 0; i < COUNT_OF(classes); i++)
    if (strcmp(classes[i].name, name) == 0) {
      const uint32_t count = classes[i].count;
      return (CharacterSet){arena_copy(arena, classes[i].ranges, count, sizeof(CharacterRange)), count,
                            count};
    }
  return (CharacterSet){0};
}

typedef bool MembershipTest(uint32_t character, const void *property);

static CharacterSet members(Arena *arena, MembershipTest *holds, const void *property) {
  CharacterSet set = {0};
  for (uint32_t character = 0; character <= LAST_CODE_POINT; character++) {
    if (!holds(character, property))
      continue;
    if (set.count && VECTOR_LAST(set).last + 1 == character)
      VECTOR_LAST(set).last = character;
    else
      VECTOR_PUSH(arena, set, (CharacterRange){character, character});
  }
  return set;
}

/* Unicode's loose matching: case, blanks, hyphens and underscores do not count. */
static bool is_named(const char *name, const char *other) {
  for (;; name++, other++) {
    name += strspn(name, " -_");
    other += strspn(other, " -_");
    if (!*name || tolower((unsigned char)*name) != tolower((unsigned char)*other))
      return !*name && !*other;
  }
}

static bool is_in_category(uint32_t character, const void *category) {
  return uc_is_general_category(character, *(const uc_general_category_t *)category);
}

static CharacterSet category_named(Arena *arena, const char *name) {
  const uc_general_category_t category = uc_general_category_byname(name);
  return category.bitmask ? members(arena, is_in_category, &category) : (CharacterSet){0};
}

static bool is_in_script(uint32_t character, const void *script) {
  return uc_is_script(character, script);
}

static CharacterSet script_named(Arena *arena, const char *name) {
  const uc_script_t *scripts = NULL;
  size_t count = 0;
  uc_all_scripts(&scripts, &count);
  for (size_t i = 0; i < count; i++)
    if (is_named(scripts[i].name, name))
      return members(arena, is_in_script, &scripts[i]);
  return (CharacterSet){0};
}

static CharacterSet block_named(Arena *arena, const char *name) {
  const uc_block_t *blocks = NULL;
  size_t count = 0;
  uc_all_blocks(&blocks, &count);
  for (size_t i = 0; i < count; i++)
    if (is_named(blocks[i].name, name))
      return character_set_of(arena, blocks[i].start, blocks[i].end);
  return (CharacterSet){0};
}

static bool has_property(uint32_t character, const void *property) {
  return uc_is_property(character, *(const uc_property_t *)property);
}

static CharacterSet binary_property_named(Arena *arena, const char *name) {
#if _LIBUNISTRING_VERSION >= 0x010000
  /* libunistring 1.0 has these, but not their names. */
  const struct {
    const char *name, *short_name;
    uc_property_t property;
  } unnamed[] = {{"Emoji", "Emoji", UC_PROPERTY_EMOJI},
                 {"Emoji_Presentation", "EPres", UC_PROPERTY_EMOJI_PRESENTATION},
                 {"Emoji_Modifier", "EMod", UC_PROPERTY_EMOJI_MODIFIER},
                 {"Emoji_Modifier_Base", "EBase", UC_PROPERTY_EMOJI_MODIFIER_BASE},
                 {"Emoji_Component", "EComp", UC_PROPERTY_EMOJI_COMPONENT},
                 {"Extended_Pictographic", "ExtPict", UC_PROPERTY_EXTENDED_PICTOGRAPHIC}};
  for (size_t i = 0; i < COUNT_OF(unnamed); i++)
    if (is_named(unnamed[i].name, name) || is_named(unnamed[i].short_name, name))
      return members(arena, has_property, &unnamed[i].property);
#endif
  const uc_property_t property = uc_property_byname(name);
  return uc_property_is_valid(property) ? members(arena, has_property, &property) : (CharacterSet){0};
}

static bool has_cluster_break(uint32_t character, const void *value) {
  return uc_graphemeclusterbreak_property(character) == *(const int *)value;
}

static CharacterSet cluster_break_named(Arena *arena, const char *name) {
  static const struct {
    const char *name;
    int value;
  } values[] = {{"Other", GBP_OTHER},
                {"CR", GBP_CR},
                {"LF", GBP_LF},
                {"Control", GBP_CONTROL},
                {"Extend", GBP_EXTEND},
                {"Prepend", GBP_PREPEND},
                {"SpacingMark", GBP_SPACINGMARK},
                {"L", GBP_L},
                {"V", GBP_V},
                {"T", GBP_T},
                {"LV", GBP_LV},
                {"LVT", GBP_LVT},
                {"Regional_Indicator", GBP_RI},
                {"ZWJ", GBP_ZWJ}};
  for (size_t i = 0; i < COUNT_OF(values); i++)
    if (is_named(values[i].name, name))
      return members(arena, has_cluster_break, &values[i].value);
  return (CharacterSet){0};
}

/* ANTLR's names for the characters that show as emoji unless told otherwise, that can, and that cannot. */
static CharacterSet presentation_named(Arena *arena, const char *name) {
  const CharacterSet emoji = binary_property_named(arena, "Emoji"),
                     by_default = binary_property_named(arena, "Emoji_Presentation");
  if (!emoji.count || is_named(name, "EmojiDefault"))
    return by_default;
  CharacterSet others = character_set_complement(arena, emoji, ENCODING_UTF8);
  if (!is_named(name, "TextDefault"))
    return is_named(name, "Text") ? others : (CharacterSet){0};
  character_set_add(arena, &others, by_default);
  character_set_normalize(&others);
  return character_set_complement(arena, others, ENCODING_UTF8);
}

static CharacterSet value_named(Arena *arena, const char *key, const char *value) {
  static const struct {
    const char *name, *short_name;
    CharacterSet (*named)(Arena *arena, const char *name);
  } keys[] = {{"General_Category", "gc", category_named},
              {"Script", "sc", script_named},
              {"Block", "blk", block_named},
              {"Grapheme_Cluster_Break", "GCB", cluster_break_named},
              {"EmojiPresentation", "EmojiPresentation", presentation_named}};
  for (size_t i = 0; i < COUNT_OF(keys); i++)
    if (is_named(keys[i].name, key) || is_named(keys[i].short_name, key))
      return keys[i].named(arena, value);
  return (CharacterSet){0};
}

CharacterSet unicode_property_named(Arena *arena, const char *name) {
  const char *equals = strchr(name, '=');
  if (equals)
    return value_named(arena, arena_string(arena, name, (size_t)(equals - name)), equals + 1);
  if (is_named(name, "Any"))
    return character_set_of(arena, 0, LAST_CODE_POINT);
  if (is_named(name, "ASCII"))
    return character_set_of(arena, 0, LAST_ASCII);
  CharacterSet set = category_named(arena, name);
  set = set.count ? set : script_named(arena, name);
  set = set.count ? set : binary_property_named(arena, name);
  return !set.count && strncasecmp(name, "In", 2) == 0 ? block_named(arena, name + 2) : set;
}
