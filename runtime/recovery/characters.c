/* The wording of what is expected where tokens are characters: in ranges, however the tokens divide those. */
#include "runtime/base/utf8.h"
#include "runtime/recovery/errors.h"

#include <stdio.h>
#include <string.h>

enum { GRAMC_MOST_RANGES = 24, GRAMC_BEFORE_SURROGATES = 0xD7FF, GRAMC_AFTER_SURROGATES = 0xE000 };

/* `special` are those that need a backslash. */
static void gramc_say_character(gramc_recovery *recovery, uint32_t code, const char *special) {
  static const char controls[] = "\t\n\r", letters[] = "tnr";
  const char *control = code && code < ' ' ? strchr(controls, (int)code) : NULL;
  char spelling[sizeof "\\u{FFFFFFFF}"];
  if (control)
    snprintf(spelling, sizeof spelling, "\\%c", letters[control - controls]);
  else if (code >= ' ' && code <= '~')
    snprintf(spelling, sizeof spelling, "%s%c", strchr(special, (int)code) ? "\\" : "", (int)code);
  else if (code < GRAMC_FIRST_NON_ASCII || !recovery->tables->lexicon->is_utf8)
    snprintf(spelling, sizeof spelling, "\\x%02lX", (unsigned long)code);
  else
    snprintf(spelling, sizeof spelling, "\\u{%lX}", (unsigned long)code);
  gramc_say(recovery, spelling);
}

GRAMC_INTERNAL void gramc_say_quoted_character(gramc_recovery *recovery, const gramc_token *token) {
  const char *text = gramc_bytes_at(&recovery->machine->input, token->offset);
  const gramc_rest rest = {(const unsigned char *)text, token->length, true};
  gramc_say(recovery, "'");
  if (token->length > 1 && gramc_visible_length(text, token->length))
    gramc_word(recovery, text, token->length);
  else
    gramc_say_character(recovery, token->length > 1 ? gramc_decode_utf8(rest, 0).code : rest.bytes[0], "\\'");
  gramc_say(recovery, "'");
}

static bool gramc_are_adjacent(uint32_t last, uint32_t next) {
  return next == last + 1 || (last == GRAMC_BEFORE_SURROGATES && next == GRAMC_AFTER_SURROGATES);
}

/* The next range of expected characters from `*at` on, but for those of one token. Its kind is 0 where none
   is left. Two neighbours are no range. */
static gramc_character_range gramc_next_expected(const gramc_recovery *recovery, size_t *at,
                                                 uint32_t left_out) {
  const gramc_character_range *ranges = recovery->tables->character_ranges;
  gramc_character_range whole = {0, 0, 0};
  size_t first = *at;
  for (; *at < recovery->tables->character_range_count; ++*at) {
    const bool is_wanted = ranges[*at].kind != left_out && gramc_is_expected(recovery, ranges[*at].kind);
    if (whole.kind && !(is_wanted && gramc_are_adjacent(whole.last, ranges[*at].first)))
      break;
    if (is_wanted && !whole.kind)
      whole = ranges[first = *at];
    whole.last = ranges[*at].last;
  }
  if (!whole.kind || whole.last != whole.first + 1)
    return whole;
  *at = first + 1;
  return ranges[first];
}

static void gramc_say_members(gramc_recovery *recovery, gramc_character_range range) {
  gramc_say_character(recovery, range.first, "\\[]^-");
  gramc_say(recovery, range.last > range.first + 1 ? "-" : "");
  if (range.last > range.first)
    gramc_say_character(recovery, range.last, "\\[]^-");
}

static void gramc_say_range(gramc_recovery *recovery, gramc_character_range range) {
  const gramc_terminal *token = &recovery->tables->terminals[range.kind];
  if (range.first < range.last) {
    gramc_say(recovery, "[");
    gramc_say_members(recovery, range);
    gramc_say(recovery, "]");
  } else if (range.first >= GRAMC_FIRST_NON_ASCII && token->flags & GRAMC_IS_LITERAL) {
    gramc_say(recovery, token->display);
  } else {
    gramc_say(recovery, "'");
    gramc_say_character(recovery, range.first, "\\'");
    gramc_say(recovery, "'");
  }
}

static void gramc_say_class(gramc_recovery *recovery, size_t count, uint32_t closer) {
  gramc_say(recovery, "[");
  for (size_t at = 0, said = 0; said < count && said < GRAMC_MOST_RANGES; said++)
    gramc_say_members(recovery, gramc_next_expected(recovery, &at, closer));
  gramc_say(recovery, count > GRAMC_MOST_RANGES ? "...]" : "]");
}

GRAMC_INTERNAL void gramc_say_expected_characters(gramc_recovery *recovery, uint32_t closer) {
  const bool may_end = gramc_is_expected(recovery, GRAMC_END_SYMBOL);
  size_t count = 0;
  for (size_t at = 0; gramc_next_expected(recovery, &at, closer).kind;)
    count++;
  const size_t parts = count > GRAMC_MOST_NAMED ? 1 : count;
  for (size_t at = 0, part = 0; part < parts + may_end; part++) {
    if (part || closer)
      gramc_say(recovery, part + 1 == parts + may_end ? " or " : ", ");
    if (part == parts)
      gramc_say(recovery, recovery->tables->terminals[GRAMC_END_SYMBOL].display);
    else if (parts < count)
      gramc_say_class(recovery, count, closer);
    else
      gramc_say_range(recovery, gramc_next_expected(recovery, &at, closer));
  }
}
