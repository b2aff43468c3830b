#include "emit/constants.h"

#include "base/ascii.h"
#include "base/c_words.h"
#include "base/key_table.h"
#include "emit/c_writer.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST_LITERAL_NAME = 40 };

static const char *word_for(unsigned char byte) {
  static const char marks[] = " !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~\n\r\t";
  static const char *const words[] = {
      "SPACE",      "BANG",       "DOUBLE_QUOTE", "HASH",      "DOLLAR",        "PERCENT", "AMPERSAND",
      "QUOTE",      "LEFT_PAREN", "RIGHT_PAREN",  "STAR",      "PLUS",          "COMMA",   "MINUS",
      "DOT",        "SLASH",      "COLON",        "SEMICOLON", "LESS",          "EQUAL",   "GREATER",
      "QUESTION",   "AT",         "LEFT_BRACKET", "BACKSLASH", "RIGHT_BRACKET", "CARET",   "BACKQUOTE",
      "LEFT_BRACE", "BAR",        "RIGHT_BRACE",  "TILDE",     "NEWLINE",       "RETURN",  "TAB"};
  const char *found = byte ? strchr(marks, byte) : NULL;
  return found ? words[found - marks] : NULL;
}

/* The byte at `*at` in a literal's name, where a backslash stands before quotes and control characters. */
static unsigned char literal_byte(const char **at) {
  static const char letters[] = "nrt", controls[] = "\n\r\t";
  if (**at != '\\')
    return (unsigned char)**at;
  const char *letter = strchr(letters, *++*at);
  return (unsigned char)(letter ? controls[letter - letters] : **at);
}

static void name_literal(Text *name, const char *spelling) {
  const char *end = strrchr(spelling, spelling[0] == '[' ? ']' : '\'');
  bool is_in_word = false;
  for (const char *at = spelling + 1; at < end && name->length < LONGEST_LITERAL_NAME; at++) {
    const unsigned char byte = literal_byte(&at);
    if (name->length && !(is_in_word && is_identifier_byte((char)byte)))
      text_add_char(name, '_');
    is_in_word = is_identifier_byte((char)byte);
    if (is_in_word)
      text_add_char(name, (char)toupper(byte));
    else if (word_for(byte))
      text_add(name, word_for(byte));
    else
      text_format(name, "X%02X", byte);
  }
}

static void name_word(Text *name, const char *spelling) {
  for (const unsigned char *byte = (const unsigned char *)spelling; *byte; byte++) {
    if (*byte >= 0x80)
      text_format(name, "X%02X", *byte);
    else if (*byte == '\'')
      text_add(name, "_PRIME");
    else
      text_add_char(name, is_identifier_byte((char)*byte) ? (char)*byte : '_');
  }
}

/* Adds the number to a name until no other is like it. */
static const char *take_name(KeyTable *taken, Text *name, uint32_t number) {
  while (key_table_find(taken, name->bytes, name->length) != NO_ID)
    text_format(name, "_%u", number);
  key_table_add(taken, name->bytes, name->length, NULL);
  return text_string(name);
}

static const char *unique_name(Arena *arena, KeyTable *taken, const Grammar *grammar, SymbolId symbol) {
  const char *spelling = grammar->symbols[symbol].name;
  const bool is_class = grammar->lexicon.characters && symbol_is_token(grammar, symbol) && spelling[0] == '[';
  Text name = {.arena = arena};
  text_add(&name, is_class ? "CLASS" : "");
  if (symbol < FIRST_USER_TOKEN)
    text_add(&name, symbol == TOKEN_END ? "END_OF_INPUT" : "error");
  else if (spelling[0] == '\'' || is_class)
    name_literal(&name, spelling);
  else
    name_word(&name, spelling);
  return take_name(taken, &name, symbol);
}

const char *const *constants_name(Arena *arena, const Grammar *grammar) {
  const char **names = ARENA_ARRAY(arena, const char *, grammar->user_symbol_count);
  KeyTable tokens = {.arena = arena}, rules = {.arena = arena};
  /* A name that the user chose comes before one that is made up. */
  for (SymbolId symbol = FIRST_USER_TOKEN; symbol < grammar->user_symbol_count; symbol++)
    if (grammar->symbols[symbol].name[0] != '\'')
      names[symbol] =
          unique_name(arena, symbol_is_token(grammar, symbol) ? &tokens : &rules, grammar, symbol);
  for (SymbolId symbol = 0; symbol < grammar->user_symbol_count; symbol++)
    if (!names[symbol])
      names[symbol] =
          unique_name(arena, symbol_is_token(grammar, symbol) ? &tokens : &rules, grammar, symbol);
  return names;
}

void constants_write(Text *text, const Grammar *grammar, const char *const *names) {
  text_add(text, "/* The values of gramc_symbol. They change with the grammar. */\nenum {\n");
  for (SymbolId symbol = 0; symbol < grammar->user_symbol_count; symbol++) {
    const char *spelling = grammar->symbols[symbol].name;
    text_format(text, "  GRAMC_%s_%s = %u%s", symbol_is_token(grammar, symbol) ? "TOKEN" : "RULE",
                names[symbol], symbol, symbol + 1 < grammar->user_symbol_count ? "," : "");
    if (strcmp(spelling, names[symbol]) != 0) {
      text_add_char(text, ' ');
      c_write_comment(text, spelling);
    }
    text_add_char(text, '\n');
  }
  text_add(text, "};\n");
}

const char *constant_unique(KeyTable *taken, const char *spelling) {
  Text name = {.arena = taken->arena};
  name_word(&name, spelling);
  return take_name(taken, &name, taken->keys.count);
}
