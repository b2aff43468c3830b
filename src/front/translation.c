#include "front/translation.h"

#include "base/harmless.h"
#include "base/path.h"
#include "front/syntax.h"

#include <string.h>

enum { LINE_WIDTH = 110, CONTINUATION_INDENT = 6 };

Translation translation_start(Arena *arena, const Source *source) {
  Translation translation = {.arena = arena, .text = {.arena = arena}};
  const char *name = path_name(source->path);
  VECTOR_PUSH(arena, translation.files, source);
  text_add(&translation.text, "// Converted from ");
  text_add_harmless(&translation.text, name, strlen(name));
  translation.is_in_comment = true;
  return translation;
}

static bool line_is_blank(const Translation *translation) {
  const char *line = text_string(&translation->text) + translation->line_start;
  return !line[strspn(line, " ")];
}

static void start_line(Translation *translation, int indent) {
  if (line_is_blank(translation))
    translation->text.length = translation->line_start;
  else
    text_add_char(&translation->text, '\n');
  translation->line_start = translation->text.length;
  translation->is_in_comment = false;
  text_format(&translation->text, "%*s", indent, "");
}

void translation_blank_line(Translation *translation) {
  start_line(translation, 0);
  if (translation->text.length > 1 && translation->text.bytes[translation->text.length - 2] != '\n')
    text_add_char(&translation->text, '\n');
  translation->line_start = translation->text.length;
}

static bool follows_blank_line(Location location) {
  uint32_t line_ends = 0;
  for (uint32_t at = location.begin; at && strchr(" \t\n", location.source->text[at - 1]); at--)
    line_ends += location.source->text[at - 1] == '\n';
  return line_ends > 1;
}

static void start_line_for(Translation *translation, Location next, int indent) {
  if (next.source && follows_blank_line(next))
    translation_blank_line(translation);
  start_line(translation, indent);
}

void translation_note_comment(Translation *translation, Location location, const char *text) {
  VECTOR_PUSH(translation->arena, translation->comments, (Comment){location, text});
}

static void write_comment(Translation *translation, Comment comment, int indent) {
  const bool has_own_line = begins_line(comment.location);
  if (has_own_line || translation->is_in_comment)
    start_line_for(translation, comment.location, indent);
  text_format(&translation->text, "%s%s", line_is_blank(translation) ? "" : " ", comment.text);
  translation->is_in_comment = has_own_line || string_starts_with(comment.text, "//");
}

static void write_comments_before(Translation *translation, Location before, int indent) {
  for (; translation->written_comments < translation->comments.count; translation->written_comments++) {
    const Comment comment = translation->comments.items[translation->written_comments];
    if (before.source && (comment.location.source != before.source || comment.location.begin >= before.begin))
      return;
    write_comment(translation, comment, indent);
  }
}

void translation_write_comments(Translation *translation, Location before) {
  write_comments_before(translation, before, 0);
}

void translation_line(Translation *translation, Location next, int indent) {
  if (next.source)
    write_comments_before(translation, next, indent);
  start_line_for(translation, next, indent);
}

static void add_piece(Translation *translation, Location origin, const Text *piece) {
  if (origin.source)
    VECTOR_PUSH(translation->arena, translation->pieces,
                (SourcePiece){(uint32_t)translation->text.length, origin});
  text_add_bytes(&translation->text, piece->bytes, piece->length);
}

void translation_word(Translation *translation, Location origin, const char *format, ...) {
  Text piece = {.arena = translation->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&piece, format, arguments);
  va_end(arguments);
  if (origin.source)
    write_comments_before(translation, origin, CONTINUATION_INDENT);
  const size_t width = translation->text.length - translation->line_start;
  if (translation->is_in_comment || (width + piece.length >= LINE_WIDTH && width > LINE_WIDTH / 2))
    start_line(translation, CONTINUATION_INDENT);
  if (!line_is_blank(translation) && translation->text.bytes[translation->text.length - 1] != '(')
    text_add_char(&translation->text, ' ');
  add_piece(translation, origin, &piece);
}

void translation_join(Translation *translation, Location origin, const char *format, ...) {
  Text piece = {.arena = translation->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&piece, format, arguments);
  va_end(arguments);
  add_piece(translation, origin, &piece);
}

const Source *translation_finish(Translation *translation, Diagnostics *diagnostics) {
  const Source *main_file = translation->files.items[0];
  const char *problem = NULL;
  translation_write_comments(translation, (Location){0});
  start_line(translation, 0);
  const Source *source = source_from_bytes(translation->arena, main_file->path, translation->text.bytes,
                                           translation->text.length, &problem);
  if (!source) {
    report_limit(diagnostics, (Location){main_file, 0, 0}, "written as a .gram file, %s", problem);
    return NULL;
  }
  Source *mapped = arena_copy(translation->arena, source, 1, sizeof *source);
  mapped->original = main_file;
  mapped->pieces = translation->pieces.items;
  mapped->piece_count = translation->pieces.count;
  return mapped;
}
