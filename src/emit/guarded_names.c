#include "emit/guarded_names.h"

#include "base/c_words.h"
#include "base/embedded.h"

#include <string.h>

/* The words of C and of its library that generated code has. Those that start with an underscore or end in _t
   go without saying. */
static const char *const standard_words[] = {
    "EOF",       "FILE",      "INT32_MAX", "NULL",    "SIZE_MAX", "UINT32_MAX", "UINT64_C", "UINT64_MAX",
    "UINT8_MAX", "bool",      "break",     "case",    "char",     "const",      "continue", "default",
    "defined",   "do",        "double",    "else",    "enum",     "errno",      "extern",   "false",
    "fclose",    "feof",      "ferror",    "fflush",  "fgets",    "fopen",      "for",      "fprintf",
    "fputc",     "fputs",     "fread",     "free",    "ftell",    "fwrite",     "getc",     "goto",
    "if",        "inline",    "int",       "long",    "main",     "memchr",     "memcmp",   "memcpy",
    "memmove",   "memset",    "offsetof",  "printf",  "puts",     "realloc",    "return",   "short",
    "signed",    "sizeof",    "snprintf",  "static",  "stderr",   "stdin",      "stdout",   "strchr",
    "strcmp",    "strerror",  "strlen",    "strncmp", "struct",   "switch",     "true",     "typedef",
    "ungetc",    "union",     "unsigned",  "va_copy", "va_end",   "va_list",    "va_start", "vfprintf",
    "void",      "vsnprintf", "while"};
static const char *const neon_words[] = {
    "vceqq_u8",    "vcleq_u8", "vdupq_n_u8",          "vget_lane_u64",
    "vld1q_u8",    "vorrq_u8", "vreinterpret_u64_u8", "vreinterpretq_u16_u8",
    "vshrn_n_u16", "vsubq_u8"};
/* Their macros are all C's own. */
static const char *const standard_headers[] = {"assert", "ctype", "errno",  "float",   "inttypes",
                                               "limits", "math",  "stdarg", "stdbool", "stddef",
                                               "stdint", "stdio", "stdlib", "string"};

static bool is_our_plain_name(const char *word, size_t length) {
  if (*word == '_' || string_starts_with(word, "gramc_") || string_starts_with(word, "GRAMC_") ||
      (length > 2 && string_starts_with(word + length - 2, "_t")))
    return false;
  return !c_starts_with_any(word, standard_words, COUNT_OF(standard_words)) &&
         !c_starts_with_any(word, neon_words, COUNT_OF(neon_words));
}

static bool is_in_danger(const NameGuard *guard, const char *word, size_t length) {
  return key_table_find(&guard->macros, word, length) != NO_ID ||
         (guard->has_unseen && key_table_find(&guard->api, word, length) == NO_ID);
}

/* Of the piece that the code starts with, or of more where no macro is expanded. */
static size_t unguarded_length(const char *code) {
  if (string_starts_with(code, "#include") || string_starts_with(code, "#pragma"))
    return strcspn(code, "\n");
  return *code == '#' && c_starts_name(code + 1) ? 1 + c_piece_length(code + 1) : c_piece_length(code);
}

void add_with_guarded_names(Text *text, const char *code, const NameGuard *guard) {
  const char *copied = code;
  for (size_t length = 0; *code; code += length) {
    length = unguarded_length(code);
    if (c_starts_name(code) && is_in_danger(guard, code, length) && is_our_plain_name(code, length)) {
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

static bool includes_other_header(const char *code) {
  while ((code = next_named_by("include", code)) != NULL)
    if (*code != '<' || !c_starts_with_any(code + 1, standard_headers, COUNT_OF(standard_headers)) ||
        !string_starts_with(code + 1 + c_word_length(code + 1), ".h>"))
      return true;
  return false;
}

/* A macro that has parameters, or is undefined again, leaves the user free to write a member of that name. */
void name_guard_read(NameGuard *guard, const char *code) {
  guard->has_unseen |= includes_other_header(code);
  while ((code = next_named_by("define", code)) != NULL) {
    const size_t length = c_word_length(code);
    if (key_table_find(&guard->api, code, length) == NO_ID ||
        (code[length] != '(' && !is_undefined_later(code, arena_string(guard->api.arena, code, length))))
      key_table_add(&guard->macros, code, length, NULL);
  }
}

static void add_members(KeyTable *words, const char *code) {
  for (int depth = 0; *code; code += c_piece_length(code)) {
    depth += (*code == '{') - (*code == '}');
    if (depth && c_starts_name(code))
      key_table_add(words, code, c_word_length(code), NULL);
  }
}

NameGuard name_guard_new(Arena *arena) {
  NameGuard guard = {.api = {.arena = arena}, .macros = {.arena = arena}};
  add_members(&guard.api, embedded_file("runtime/base/types.h"));
  add_members(&guard.api, embedded_file("runtime/api/api.h"));
  add_members(&guard.api, embedded_file("runtime/api/forest_api.h"));
  return guard;
}
