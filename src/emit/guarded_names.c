#include "emit/guarded_names.h"

#include "base/c_words.h"

#include <string.h>

/* The words of C and of its library that generated code has. Those that start with an underscore or end in _t
   go without saying. */
static const char *const standard_words[] = {
    "EOF",        "FILE",      "INT32_MAX", "NULL",    "SEEK_CUR", "SIZE_MAX", "UINT32_MAX", "UINT64_C",
    "UINT64_MAX", "UINT8_MAX", "bool",      "break",   "case",     "char",     "const",      "continue",
    "default",    "defined",   "do",        "double",  "else",     "enum",     "errno",      "extern",
    "false",      "fclose",    "ferror",    "fflush",  "fopen",    "for",      "fprintf",    "fputc",
    "fputs",      "fread",     "free",      "fwrite",  "getc",     "goto",     "if",         "inline",
    "int",        "long",      "main",      "memchr",  "memcmp",   "memcpy",   "memmove",    "memset",
    "offsetof",   "printf",    "puts",      "realloc", "return",   "short",    "signed",     "sizeof",
    "snprintf",   "static",    "stderr",    "stdin",   "stdout",   "strchr",   "strcmp",     "strerror",
    "strlen",     "strncmp",   "struct",    "switch",  "true",     "typedef",  "ungetc",     "union",
    "unsigned",   "va_copy",   "va_end",    "va_list", "va_start", "vfprintf", "void",       "vsnprintf",
    "while"};

static bool is_our_plain_name(const char *word, size_t length) {
  if (*word == '_' || string_starts_with(word, "gramc_") || string_starts_with(word, "GRAMC_") ||
      (length > 2 && string_starts_with(word + length - 2, "_t")))
    return false;
  for (size_t i = 0; i < COUNT_OF(standard_words); i++)
    if (*word == *standard_words[i] && c_starts_with_word(word, standard_words[i]))
      return false;
  return true;
}

/* Of the piece that the code starts with, or of more where no macro is expanded. */
static size_t unguarded_length(const char *code) {
  if (string_starts_with(code, "#include") || string_starts_with(code, "#pragma"))
    return strcspn(code, "\n");
  return *code == '#' && c_starts_name(code + 1) ? 1 + c_piece_length(code + 1) : c_piece_length(code);
}

void add_with_guarded_names(Text *text, const char *code, const KeyTable *names) {
  const char *copied = code;
  for (size_t length = 0; *code; code += length) {
    length = unguarded_length(code);
    if (c_starts_name(code) && (!names || key_table_find(names, code, length) != NO_ID) &&
        is_our_plain_name(code, length)) {
      text_add_bytes(text, copied, (size_t)(code - copied));
      text_add(text, "gramc_own_");
      copied = code;
    }
  }
  text_add(text, copied);
}

/* Within a directive, a comment is a blank, and so is a backslash that joins lines. */
static const char *next_on_line(const char *code) {
  while (*code) {
    code += string_starts_with(code, "\\\n") ? 2 : c_piece_length(code);
    if ((!c_starts_gap(code) || *code == '\n') && !string_starts_with(code, "\\\n"))
      break;
  }
  return code;
}

/* The name in the next directive of this kind, or NULL. */
static const char *next_named_by(const char *directive, const char *code) {
  for (; *code; code += c_piece_length(code))
    if (*code == '#' && c_starts_with_word(next_on_line(code), directive))
      return next_on_line(next_on_line(code));
  return NULL;
}

static bool is_undefined_later(const char *code, const char *name) {
  while ((code = next_named_by("undef", code)) != NULL)
    if (c_starts_with_word(code, name))
      return true;
  return false;
}

void collect_macro_names(KeyTable *names, const char *code, const char *api) {
  while ((code = next_named_by("define", code)) != NULL) {
    const char *name = arena_string(names->arena, code, c_word_length(code));
    if (!c_find_identifier(api, name) || (code[strlen(name)] != '(' && !is_undefined_later(code, name)))
      key_table_add(names, name, strlen(name), NULL);
  }
}
