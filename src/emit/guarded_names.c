#include "emit/guarded_names.h"

#include "base/c_words.h"

#include <ctype.h>
#include <string.h>

/* Whether it belongs to C or its library. Their functions are known by the call, and their macros by case. */
static bool is_standard_name(const char *code, const char *word, size_t length) {
  static const char known[] = " bool break case char const continue default defined do double else enum errno"
                              " false float for goto if inline int long restrict return short signed sizeof"
                              " static stderr stdin stdout struct switch true typedef union unsigned va_list"
                              " void volatile while ";
  const bool is_member = word > code && (word[-1] == '.' || word[-1] == '>');
  if (!islower((unsigned char)*word) || (word[length] == '(' && !is_member) ||
      (length > 2 && string_starts_with(word + length - 2, "_t")))
    return true;
  for (const char *at = known; (at = strchr(at, ' ')) != NULL; at++)
    if (strncmp(at + 1, word, length) == 0 && at[1 + length] == ' ')
      return true;
  return false;
}

/* Of the piece that the code starts with, or of more where its words are not ours to name. */
static size_t unguarded_length(const char *code) {
  if (string_starts_with(code, "#include") || string_starts_with(code, "#pragma"))
    return strcspn(code, "\n");
  if (string_starts_with(code, "__attribute__") && strstr(code, "))"))
    return (size_t)(strstr(code, "))") - code);
  return *code == '#' && c_starts_name(code + 1) ? 1 + c_piece_length(code + 1) : c_piece_length(code);
}

void add_with_guarded_names(Text *text, const char *code, const KeyTable *names) {
  const char *copied = code, *at = code;
  while (*at) {
    const size_t length = unguarded_length(at);
    const bool is_plain = c_starts_name(at) && (!names || key_table_find(names, at, length) != NO_ID) &&
                          !string_starts_with(at, "gramc_") && !is_standard_name(code, at, length);
    at += length;
    if (is_plain) {
      text_add_bytes(text, copied, (size_t)(at - copied));
      text_add_char(text, '_');
      copied = at;
    }
  }
  text_add(text, copied);
}

static const char *after_blanks(const char *text) {
  return text + strspn(text, " \t");
}

void collect_macro_names(KeyTable *names, const char *code) {
  for (; *code; code += c_piece_length(code)) {
    if (*code != '#' || !string_starts_with(after_blanks(code + 1), "define"))
      continue;
    const char *name = after_blanks(after_blanks(code + 1) + strlen("define"));
    if (c_starts_name(name) && name[c_word_length(name)] != '(')
      key_table_add(names, name, c_word_length(name), NULL);
  }
}
