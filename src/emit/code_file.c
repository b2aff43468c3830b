#include "emit/code_file.h"

#include "base/c_words.h"
#include "emit/c_types.h"

#include <string.h>

enum { STEM_LENGTH = sizeof "gramc_" - 1, WIDEST_INDENT = 120 };

Naming naming_new(Arena *arena, const char *name) {
  return (Naming){name, c_upper_case(arena, name), {.arena = arena}};
}

const char *naming_public_name(Arena *arena, const Naming *naming, uint32_t index) {
  const Key key = naming->public_names.keys.items[index];
  const char *word = key.bytes;
  return arena_format(arena, "%s%.*s", word[0] == 'G' ? naming->upper : naming->lower,
                      (int)key.size - STEM_LENGTH + 1, word + STEM_LENGTH - 1);
}

CodeFile code_file_new(Arena *arena, Naming *naming, const char *path) {
  return (CodeFile){.ours = {.arena = arena}, .done = {.arena = arena}, .naming = naming, .path = path};
}

/* The user sets this macro, for all parsers at once. */
static bool keeps_its_name(const char *word, size_t length) {
  return length == strlen("GRAMC_PORTABLE") && memcmp(word, "GRAMC_PORTABLE", length) == 0;
}

static void add_renamed(CodeFile *file, const char *word, size_t length) {
  const bool is_upper = word[0] == 'G';
  if (file->is_public)
    key_table_add(&file->naming->public_names, word, length, NULL);
  text_add(&file->done, is_upper ? file->naming->upper : file->naming->lower);
  if (key_table_find(&file->naming->public_names, word, length) == NO_ID)
    text_add(&file->done, is_upper ? "_RT" : "_rt");
  text_add_bytes(&file->done, word + STEM_LENGTH - 1, length - STEM_LENGTH + 1);
}

static const char *clear_of_macros(CodeFile *file) {
  if (!file->guard.macros.keys.count && !file->guard.has_unseen)
    return text_string(&file->ours);
  Text guarded = {.arena = file->ours.arena};
  add_with_guarded_names(&guarded, text_string(&file->ours), &file->guard);
  return text_string(&guarded);
}

static void flush(CodeFile *file) {
  const char *copied = clear_of_macros(file), *at = copied;
  while (*at) {
    const size_t length = c_word_length(at);
    if (length > STEM_LENGTH &&
        (memcmp(at, "gramc_", STEM_LENGTH) == 0 || memcmp(at, "GRAMC_", STEM_LENGTH) == 0) &&
        !keeps_its_name(at, length)) {
      text_add_bytes(&file->done, copied, (size_t)(at - copied));
      add_renamed(file, at, length);
      copied = at + length;
    }
    at += length ? length : 1;
  }
  text_add(&file->done, copied);
  file->ours.length = 0;
}

void code_file_verbatim(CodeFile *file, const char *text, size_t length) {
  flush(file);
  text_add_bytes(&file->done, text, length);
}

void code_file_declare(CodeFile *file, const char *type, const char *name) {
  const size_t before = c_place_of_name(type);
  code_file_verbatim(file, type, before);
  text_format(&file->ours, "%s%s", before && type[before - 1] == '*' ? "" : " ", name);
  code_file_verbatim(file, type + before, strlen(type + before));
}

static void start_line(CodeFile *file) {
  flush(file);
  if (file->done.length && file->done.bytes[file->done.length - 1] != '\n')
    text_add_char(&file->done, '\n');
}

static void add_line_directive(Text *text, size_t line, const char *path) {
  text_format(text, "#line %zu \"", line);
  for (const unsigned char *byte = (const unsigned char *)path; *byte; byte++) {
    if (*byte == '"' || *byte == '\\' || *byte == '?')
      text_format(text, "\\%c", *byte);
    else
      text_format(text, *byte < ' ' || *byte > '~' ? "\\%03o" : "%c", *byte);
  }
  text_add(text, "\"\n");
}

/* From here on, a compiler takes the lines to be those of the grammar from `location` on. */
static void enter_grammar(CodeFile *file, Location location) {
  start_line(file);
  const Position position = location_position(location);
  if (file->path)
    add_line_directive(&file->done, position.line,
                       file->grammar_path ? file->grammar_path : location.source->path);
  /* The indentation makes a compiler's columns right too. */
  if (position.column <= WIDEST_INDENT && location.source->text[location.begin] != '\n')
    text_format(&file->done, "%*s", (int)position.column - 1, "");
}

/* A blank behind a backslash stays, or the next line would be joined on. */
static void trim_line(Text *text) {
  while (text->length > 1 && text->bytes[text->length - 1] == ' ' && text->bytes[text->length - 2] != '\\')
    text->length--;
}

static void leave_grammar(CodeFile *file) {
  flush(file);
  trim_line(&file->done);
  start_line(file);
  for (; file->counted < file->done.length; file->counted++)
    file->lines += file->done.bytes[file->counted] == '\n';
  if (file->path)
    add_line_directive(&file->done, file->lines + 2, file->path);
}

void code_file_expand(CodeFile *file, const Code *code, ReferenceWriter *write, const void *scope) {
  uint32_t copied = 0;
  enter_grammar(file, code->location);
  for (uint32_t i = 0; i < code->references.count; i++) {
    const Reference *reference = &code->references.items[i];
    code_file_verbatim(file, code->text + copied, reference->begin - copied);
    write(file, scope, reference);
    copied = reference->end;
  }
  code_file_verbatim(file, code->text + copied, strlen(code->text + copied));
  leave_grammar(file);
}

void code_file_copy(CodeFile *file, const Code *code) {
  enter_grammar(file, code->location);
  code_file_verbatim(file, code->text, strlen(code->text));
  leave_grammar(file);
}

void code_file_copy_all(CodeFile *file, const CodeVector *codes) {
  for (uint32_t i = 0; i < codes->count; i++)
    code_file_copy(file, codes->items[i]);
}

const Text *code_file_finish(CodeFile *file) {
  flush(file);
  return &file->done;
}
