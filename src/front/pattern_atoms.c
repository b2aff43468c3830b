#include "front/pattern_atoms.h"

#include "front/pattern_properties.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <unistr.h>

enum { LONGEST_UTF8 = 4 };

static PatternCharacter code_point(const PatternContext *context, uint32_t code) {
  return (PatternCharacter){code, context->reader->encoding == ENCODING_BYTES && code > LAST_ASCII};
}

PatternCharacter pattern_plain_character(PatternContext *context, const char *text, size_t length) {
  ucs4_t code = 0;
  if (u8_mbtoucr(&code, (const uint8_t *)text, length) != (int)length)
    pattern_fail(context, context->token,
                 "this pattern is not UTF-8; save the file as UTF-8, or write \\x%02X",
                 (unsigned char)text[0]);
  return code_point(context, code);
}

PatternCharacter pattern_numeric_escape(PatternContext *context, const char *digits, int base) {
  const unsigned long code = strtoul(digits, NULL, base);
  if (code > LAST_BYTE)
    pattern_fail(context, context->token, "an octal escape ends at \\377");
  return (PatternCharacter){.code = (uint32_t)code};
}

PatternCharacter pattern_unicode_escape(PatternContext *context, const char *digits) {
  const unsigned long code = strtoul(digits, NULL, 16);
  if (code > LAST_CODE_POINT)
    pattern_fail(context, context->token, "Unicode ends at \\u{10FFFF}");
  else if (code >= FIRST_SURROGATE && code <= LAST_SURROGATE)
    pattern_fail(context, context->token, "U+%04lX is a surrogate, which UTF-8 cannot hold", code);
  return code_point(context, (uint32_t)code);
}

PatternCharacter pattern_control_escape(char letter) {
  static const char letters[] = "abefnrtv", controls[] = "\a\b\033\f\n\r\t\v";
  return (PatternCharacter){.code = (uint32_t)controls[strchr(letters, letter) - letters]};
}

static CharacterSet with_cases(const PatternContext *context, CharacterSet set) {
  return context->text.ignores_case ? case_folding_close(&context->reader->folding, set) : set;
}

CharacterSet pattern_complement(const PatternContext *context, CharacterSet set) {
  return character_set_complement(context->reader->arena, set, context->reader->encoding);
}

CharacterSet pattern_shorthand_set(PatternContext *context, char letter) {
  const int lower = tolower(letter);
  const char *name = lower == 'd' ? "digit" : lower == 's' ? "space" : "word";
  const CharacterSet set = posix_class_named(context->reader->arena, name);
  return lower == letter ? set : pattern_complement(context, set);
}

CharacterSet pattern_posix_set(PatternContext *context, const char *name, size_t length) {
  Arena *arena = context->reader->arena;
  const CharacterSet set = posix_class_named(arena, arena_string(arena, name, length));
  if (!set.count)
    pattern_fail(context, context->token, "unknown character class [:%.*s:]", (int)length, name);
  return with_cases(context, set);
}

CharacterSet pattern_property_set(PatternContext *context, const char *name, size_t length, bool is_negated) {
  PatternReader *reader = context->reader;
  if (reader->encoding == ENCODING_BYTES) {
    pattern_fail(context, context->token, "a Unicode property cannot be matched under %%encoding bytes");
    return (CharacterSet){0};
  }
  bool is_new = false;
  const uint32_t id = key_table_add(&reader->property_names, name, length, &is_new);
  if (is_new)
    VECTOR_PUSH(reader->arena, reader->properties,
                unicode_property_named(reader->arena, arena_string(reader->arena, name, length)));
  if (!reader->properties.items[id].count)
    pattern_fail(context, context->token,
                 "'%.*s' is no Unicode category, script or property, such as Lu, Greek or XID_Start",
                 (int)length, name);
  const CharacterSet set = with_cases(context, reader->properties.items[id]);
  return is_negated ? pattern_complement(context, set) : set;
}

CharacterSet pattern_range_set(PatternContext *context, PatternCharacter first, PatternCharacter last,
                               Location location) {
  if (first.is_multibyte || last.is_multibyte)
    pattern_fail(context, location,
                 "under %%encoding bytes a class matches one byte, but this character has several");
  else if (first.code > last.code)
    pattern_fail(context, location, "this range runs backwards; for a hyphen, write \\-");
  if (context->has_failed)
    return (CharacterSet){0};
  return with_cases(context, character_set_of(context->reader->arena, first.code, last.code));
}

const Pattern *pattern_character_atom(PatternContext *context, PatternCharacter character) {
  Arena *arena = context->reader->arena;
  if (!character.is_multibyte)
    return pattern_of_set(arena,
                          with_cases(context, character_set_of(arena, character.code, character.code)));
  uint8_t bytes[LONGEST_UTF8];
  const int length = u8_uctomb(bytes, character.code, LONGEST_UTF8);
  PatternVector parts = {0};
  for (int i = 0; i < length; i++)
    VECTOR_PUSH(arena, parts, pattern_of_set(arena, character_set_of(arena, bytes[i], bytes[i])));
  return pattern_sequence(arena, parts);
}

static uint32_t read_count(PatternContext *context, const char *digits) {
  const unsigned long count = strtoul(digits, NULL, 10);
  if (count > MAX_REPETITION && !context->has_failed) {
    report_limit(context->reader->diagnostics, context->token, "a repetition counts up to %d at most",
                 MAX_REPETITION);
    context->has_failed = true;
  }
  return (uint32_t)count;
}

Quantifier pattern_quantifier(PatternContext *context, const char *text, size_t length) {
  Quantifier quantifier = {.is_lazy = length > 1 && text[length - 1] == '?'};
  if (text[0] != '{') {
    quantifier.least = text[0] == '+';
    quantifier.most = text[0] == '?' ? 1 : UNBOUNDED;
    return quantifier;
  }
  const char *comma = memchr(text, ',', length);
  quantifier.most = quantifier.least = read_count(context, text + 1);
  if (comma)
    quantifier.most = comma[1] == '}' ? UNBOUNDED : read_count(context, comma + 1);
  if (quantifier.least > quantifier.most)
    pattern_fail(context, context->token, "the counts of this repetition are in the wrong order");
  return quantifier;
}
