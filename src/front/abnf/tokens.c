/* What the text of each token means. */
#include "base/ascii.h"
#include "front/abnf/abnf_parser.h"
#include "front/syntax.h"

#include <ctype.h>
#include <string.h>
#include <unictype.h>
#include <unistr.h>

enum { CURLY_QUOTE_SIZE = 3 };

static const char *text_of(const AbnfFile *file, Location match) {
  return arena_format(file->arena, "%.*s", LOCATION_TEXT(match));
}

void abnf_add_token(AbnfFile *file, int kind, Location match, const char *problem) {
  VECTOR_PUSH(file->arena, file->tokens, (AbnfToken){kind, match, NULL, problem});
}

static void add_element(AbnfFile *file, int kind, AbnfElement *element, const char *problem) {
  VECTOR_PUSH(file->arena, file->tokens, (AbnfToken){kind, element->location, element, problem});
}

void abnf_add_name(AbnfFile *file, Location match) {
  const char *problem = NULL;
  if (memchr(match.source->text + match.begin, '_', match.end - match.begin)) {
    char *name = arena_string(file->arena, match.source->text + match.begin, match.end - match.begin);
    for (char *at = name; (at = strchr(at, '_')) != NULL;)
      *at = '-';
    problem = arena_format(file->arena, "a name of ABNF has no '_'; write %s", name + strspn(name, "-"));
  }
  add_element(file, ABNF_TOKEN_NAME, abnf_element(file, ABNF_NAME, match), problem);
}

/* NULL for a byte that is not UTF-8. */
static const char *value_of(const AbnfFile *file, const char *text, size_t length) {
  ucs4_t character = 0;
  const int size = u8_mbtoucr(&character, (const uint8_t *)text, length);
  Text value = {.arena = file->arena};
  if (size > 0 && file->encoding == ENCODING_UTF8)
    text_format(&value, "%%x%02X", character);
  for (int i = 0; i < size && file->encoding == ENCODING_BYTES; i++)
    text_format(&value, i ? ".%02X" : "%%x%02X", (unsigned char)text[i]);
  return size > 0 ? text_string(&value) : NULL;
}

static const char *explain_byte(const AbnfFile *file, char byte) {
  return arena_format(
      file->arena,
      "byte 0x%02X is not UTF-8; the file may be in another encoding, such as Latin-1: save it as UTF-8",
      (unsigned char)byte);
}

void abnf_add_string(AbnfFile *file, Location match) {
  AbnfElement *string = abnf_element(file, ABNF_STRING, match);
  const char *at = match.source->text + match.begin, *end = match.source->text + match.end, *problem = NULL;
  const bool keeps_case = at[0] == '%' && (at[1] | CASE_BIT) == 's';
  at += at[0] == '%' ? 2 : 0;
  at += at[0] == '"' ? 1 : CURLY_QUOTE_SIZE;
  end -= end[-1] == '"' ? 1 : CURLY_QUOTE_SIZE;
  for (; at < end && *at >= ' ' && *at <= '~'; at++) {
    VECTOR_PUSH(file->arena, string->characters, (uint32_t)*at);
    string->ignores_case |= !keeps_case && is_ascii_letter((uint32_t)*at);
  }
  if (at < end) {
    const char *value = value_of(file, at, (size_t)(end - at));
    problem = value ? arena_format(file->arena,
                                   "a string of ABNF holds only printable ASCII; write %s outside it", value)
                    : explain_byte(file, *at);
  }
  string->is_nothing = !string->characters.count;
  add_element(file, ABNF_TOKEN_VALUE, string, problem);
}

/* Stays just below UNBOUNDED where it is larger. */
static uint32_t read_digits(const char **at, uint32_t base) {
  static const char digits[] = "0123456789abcdef";
  uint64_t number = 0;
  for (const char *digit; (digit = memchr(digits, tolower((unsigned char)**at), base)) != NULL; ++*at) {
    number = number * base + (uint64_t)(digit - digits);
    number = number < UNBOUNDED ? number : UNBOUNDED - 1;
  }
  return (uint32_t)number;
}

static bool is_surrogate(uint32_t character) {
  return character >= FIRST_SURROGATE && character <= LAST_SURROGATE;
}

static const char *check_values(const AbnfFile *file, const AbnfElement *value) {
  const IdVector numbers = value->characters;
  uint32_t surrogates = 0;
  for (uint32_t i = 0; i < numbers.count; i++)
    surrogates += is_surrogate(numbers.items[i]);
  if (value->kind == ABNF_RANGE && numbers.items[0] > numbers.items[1])
    return "this range runs backwards; the smaller value comes first";
  if (file->encoding == ENCODING_BYTES && ids_largest(&numbers) > LAST_BYTE)
    return "under --bytes no value is above %xFF; without it, values are code points";
  if (ids_largest(&numbers) > LAST_CODE_POINT)
    return "no code point is above %x10FFFF";
  if (surrogates > (value->kind == ABNF_RANGE))
    return "%xD800-DFFF are surrogates, which UTF-8 input cannot hold; write the code point itself";
  return NULL;
}

static const char *read_values(AbnfFile *file, AbnfElement *value, const char *text) {
  const char letter = (char)(text[1] | CASE_BIT);
  const uint32_t base = letter == 'x' ? 16 : letter == 'd' ? 10 : 2;
  if (strchr(text + 1, '%'))
    return "only the first number has a % and a letter, as in %x41-5A and %x0D.0A";
  if (value->kind == ABNF_RANGE && (strchr(text, '.') || strchr(text, '-') != strrchr(text, '-')))
    return "a value is one range, as in %x41-5A, or a series, as in %x0D.0A; part several with blanks or '/'";
  for (const char *at = text + 1; *at;) {
    const char *first = ++at;
    const uint32_t number = read_digits(&at, base);
    if (at == first || !strchr(".-", *at))
      return arena_format(file->arena, "each number of a %%%c value is %s", letter,
                          base == 16   ? "hexadecimal"
                          : base == 10 ? "decimal; %x is for hexadecimal"
                                       : "binary");
    VECTOR_PUSH(file->arena, value->characters, number);
  }
  return check_values(file, value);
}

void abnf_add_number(AbnfFile *file, Location match) {
  const char *text = text_of(file, match);
  AbnfElement *value = abnf_element(file, strchr(text, '-') ? ABNF_RANGE : ABNF_STRING, match);
  const char *problem = read_values(file, value, text);
  add_element(file, ABNF_TOKEN_VALUE, value, problem);
}

void abnf_add_repeat(AbnfFile *file, Location match) {
  const char *at = text_of(file, match);
  AbnfElement *repeat = abnf_element(file, strchr(at, '#') ? ABNF_LIST : ABNF_REPETITION, match);
  Count *count = &repeat->count;
  count->most = count->least = read_digits(&at, 10);
  if (*at)
    count->most = *++at ? read_digits(&at, 10) : UNBOUNDED;
  add_element(file, ABNF_TOKEN_REPEAT, repeat,
              count->least > count->most ? "this repeat runs backwards; the smaller number comes first"
                                         : NULL);
}

/* A .gram file keeps its words as a comment. */
void abnf_add_prose(AbnfFile *file, Location match) {
  const char *text = text_of(file, match), *break_at = text + strcspn(text, "\n");
  add_element(file, ABNF_TOKEN_VALUE, abnf_element(file, ABNF_PROSE, match), NULL);
  translation_note_comment(file->translation, (Location){match.source, match.end - 1, match.end},
                           arena_format(file->translation->arena, "// %.*s%s%s", (int)(break_at - text), text,
                                        *break_at ? " " : "", break_at + strspn(break_at, "\n \t")));
}

void abnf_add_comment(AbnfFile *file, Location match) {
  const char *text = match.source->text + match.begin;
  const size_t marks = strspn(text, ";");
  size_t length = match.end - match.begin;
  while (text[length - 1] == ' ' || text[length - 1] == '\t')
    length--;
  translation_note_comment(
      file->translation, match,
      arena_format(file->translation->arena, "//%.*s", (int)(length - marks), text + marks));
}

void abnf_add_stray(AbnfFile *file, Location match) {
  const char *text = match.source->text + match.begin, *value = value_of(file, text, match.end - match.begin);
  ucs4_t character = 0;
  u8_mbtouc(&character, (const uint8_t *)text, match.end - match.begin);
  const char *problem = NULL;
  if (!value)
    problem = explain_byte(file, *text);
  else if (!uc_is_graph(character) || uc_is_property_default_ignorable_code_point(character))
    problem = arena_format(file->arena, "unexpected invisible character U+%04X", character);
  else
    problem = arena_format(file->arena, "unexpected '%.*s'; write %s for the character", LOCATION_TEXT(match),
                           character <= LAST_ASCII ? arena_format(file->arena, "\"%c\"", *text) : value);
  abnf_add_token(file, ABNF_TOKEN_FAULT, match, problem);
}
