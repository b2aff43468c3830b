#include "front/pattern_properties.h"

#include "base/compiler.h"

#include <string.h>
#include <strings.h>
#include <unictype.h>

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

/* Only one of the three is valid. */
typedef struct {
  uc_general_category_t category;
  const uc_script_t *script;
  uc_property_t property;
} Property;

static bool property_holds(const Property *property, uint32_t character) {
  if (property->category.bitmask)
    return uc_is_general_category(character, property->category);
  if (property->script)
    return uc_is_script(character, property->script);
  return uc_is_property(character, property->property);
}

static CharacterSet members(Arena *arena, Property property) {
  CharacterSet set = {0};
  if (!property.category.bitmask && !property.script && !uc_property_is_valid(property.property))
    return set;
  for (uint32_t character = 0; character <= LAST_CODE_POINT; character++) {
    if (!property_holds(&property, character))
      continue;
    if (set.count && VECTOR_LAST(set).last + 1 == character)
      VECTOR_LAST(set).last = character;
    else
      VECTOR_PUSH(arena, set, (CharacterRange){character, character});
  }
  return set;
}

static const uc_script_t *script_named(const char *name) {
  const uc_script_t *scripts = NULL;
  size_t count = 0;
  uc_all_scripts(&scripts, &count);
  for (size_t i = 0; i < count; i++)
    if (strcasecmp(scripts[i].name, name) == 0)
      return &scripts[i];
  return NULL;
}

static bool has_key(const char *name, const char *key) {
  return strncasecmp(name, key, strlen(key)) == 0;
}

CharacterSet unicode_property_named(Arena *arena, const char *name) {
  if (strcasecmp(name, "Any") == 0)
    return character_set_of(arena, 0, LAST_CODE_POINT);
  if (strcasecmp(name, "ASCII") == 0)
    return character_set_of(arena, 0, LAST_ASCII);
  if (has_key(name, "gc=") || has_key(name, "General_Category="))
    return members(arena, (Property){.category = uc_general_category_byname(strchr(name, '=') + 1)});
  if (has_key(name, "sc=") || has_key(name, "Script="))
    return members(arena, (Property){.script = script_named(strchr(name, '=') + 1)});
  return members(arena,
                 (Property){uc_general_category_byname(name), script_named(name), uc_property_byname(name)});
}
