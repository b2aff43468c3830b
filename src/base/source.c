#include "base/source.h"

#include "base/compiler.h"
#include "base/text.h"
#include "base/vector.h"

#include <errno.h>
#include <stdbool.h>
#include <stdio.h>
#include <string.h>
#include <unistr.h>

const char source_too_large[] = "the file is larger than the limit of 64 MiB";

typedef struct {
  const char *mark;
  size_t unit_size;
  bool is_big_endian;
  const char *damage;
} WideEncoding;

/* UTF-32 comes first, because its little-endian mark begins with that of UTF-16. */
static const WideEncoding wide_encodings[] = {
    {"\xFF\xFE\0\0", 4, false, "the file has the byte-order mark of UTF-32, but is not valid UTF-32"},
    {"\0\0\xFE\xFF", 4, true, "the file has the byte-order mark of UTF-32, but is not valid UTF-32"},
    {"\xFF\xFE", 2, false, "the file has the byte-order mark of UTF-16, but is not valid UTF-16"},
    {"\xFE\xFF", 2, true, "the file has the byte-order mark of UTF-16, but is not valid UTF-16"},
};

static const WideEncoding *find_wide_encoding(const char *bytes, size_t length) {
  for (size_t i = 0; i < COUNT_OF(wide_encodings); i++) {
    const WideEncoding *encoding = &wide_encodings[i];
    if (length >= encoding->unit_size && memcmp(bytes, encoding->mark, encoding->unit_size) == 0)
      return encoding;
  }
  return NULL;
}

static uint32_t read_unit(const WideEncoding *encoding, const char *bytes) {
  uint32_t unit = 0;
  for (size_t i = 0; i < encoding->unit_size; i++)
    unit = unit << 8 | (unsigned char)bytes[encoding->is_big_endian ? i : encoding->unit_size - 1 - i];
  return unit;
}

static bool convert_to_utf8(const WideEncoding *encoding, const char *bytes, size_t length, Text *utf8) {
  const size_t size = encoding->unit_size;
  if (length % size)
    return false;
  for (size_t at = 0; at < length; at += size) {
    ucs4_t character = read_unit(encoding, bytes + at);
    if (size == 2 && at + size < length) {
      const uint16_t pair[] = {(uint16_t)character, (uint16_t)read_unit(encoding, bytes + at + size)};
      if (u16_mbtoucr(&character, pair, 2) == 2)
        at += size;
      else
        character = pair[0];
    }
    if (!text_add_code_point(utf8, character))
      return false;
  }
  return true;
}

/* In UTF-16, every other byte of ASCII text is a NUL. */
static const char *explain_nul(const char *bytes, size_t length) {
  if (length >= 4 && ((!bytes[0] && bytes[1] && !bytes[2]) || (bytes[0] && !bytes[1] && !bytes[3])))
    return "the file looks like UTF-16 without a byte-order mark; save it as UTF-8";
  return "the file holds a NUL byte, so it is not text in UTF-8";
}

static IdVector find_trailing_bytes(Arena *arena, const char *text, uint32_t length) {
  IdVector trailing = {0};
  for (uint32_t at = 0; at < length; at++)
    for (int size = text[at] & 0x80 ? u8_mblen((const uint8_t *)text + at, length - at) : 1; size > 1; size--)
      VECTOR_PUSH(arena, trailing, ++at);
  return trailing;
}

/* Copies the text with each CR LF and each lone CR made a line feed. */
static const Source *split_lines(Arena *arena, const char *path, const char *bytes, size_t length) {
  char *text = ARENA_ARRAY(arena, char, length + 1);
  IdVector line_starts = {0};
  uint32_t end = 0;
  VECTOR_PUSH(arena, line_starts, 0);
  for (size_t at = 0; at < length; at++) {
    if (bytes[at] != '\r' && bytes[at] != '\n') {
      text[end++] = bytes[at];
    } else if (bytes[at] == '\n' || at + 1 == length || bytes[at + 1] != '\n') {
      text[end++] = '\n';
      VECTOR_PUSH(arena, line_starts, end);
    }
  }
  const IdVector trailing = find_trailing_bytes(arena, text, end);
  Source *source = ARENA_NEW(arena, Source);
  *source = (Source){.path = arena_string(arena, path, strlen(path)),
                     .text = text,
                     .length = end,
                     .line_starts = line_starts.items,
                     .line_count = line_starts.count,
                     .trailing_bytes = trailing.items,
                     .trailing_count = trailing.count};
  return source;
}

const Source *source_from_bytes(Arena *arena, const char *path, const char *bytes, size_t length,
                                const char **problem) {
  static const char utf8_mark[] = "\xEF\xBB\xBF";
  const size_t mark_length = sizeof utf8_mark - 1;
  if (length > SOURCE_SIZE_LIMIT) {
    *problem = source_too_large;
    return NULL;
  }
  const WideEncoding *encoding = find_wide_encoding(bytes, length);
  if (encoding) {
    Text utf8 = {.arena = arena};
    if (!convert_to_utf8(encoding, bytes, length, &utf8)) {
      *problem = encoding->damage;
      return NULL;
    }
    bytes = text_string(&utf8);
    length = utf8.length;
  }
  for (; length >= mark_length && memcmp(bytes, utf8_mark, mark_length) == 0; length -= mark_length)
    bytes += mark_length;
  if (length && memchr(bytes, '\0', length)) {
    *problem = explain_nul(bytes, length);
    return NULL;
  }
  return split_lines(arena, path, bytes, length);
}

/* Stops soon after the limit, so that an endless stream is refused too. */
static void read_stream(FILE *stream, Text *contents) {
  char block[BUFSIZ];
  while (contents->length <= SOURCE_SIZE_LIMIT && !feof(stream) && !ferror(stream))
    text_add_bytes(contents, block, fread(block, 1, sizeof block, stream));
}

const Source *source_read(Arena *arena, const char *path, const char **problem) {
  const bool is_standard_input = strcmp(path, "-") == 0;
  FILE *stream = is_standard_input ? stdin : fopen(path, "rb");
  if (!stream) {
    *problem = strerror(errno);
    return NULL;
  }
  Arena scratch = {0};
  Text contents = {.arena = &scratch};
  const Source *source = NULL;
  read_stream(stream, &contents);
  if (ferror(stream))
    *problem = strerror(errno);
  else
    source = source_from_bytes(arena, path, text_string(&contents), contents.length, problem);
  if (!is_standard_input)
    fclose(stream);
  arena_free(&scratch);
  return source;
}

Position location_position(Location location) {
  const Source *source = location.source;
  if (!source)
    return (Position){0, 0};
  const uint32_t line = ids_count_below(source->line_starts, source->line_count, location.begin + 1);
  const uint32_t start = source->line_starts[line - 1];
  const uint32_t trailing = ids_count_below(source->trailing_bytes, source->trailing_count, location.begin) -
                            ids_count_below(source->trailing_bytes, source->trailing_count, start);
  return (Position){source->lines_before + line, location.begin - start - trailing + 1};
}

static Location origin_at(const Source *source, uint32_t offset) {
  uint32_t low = 0;
  for (uint32_t high = source->piece_count; low < high;) {
    const uint32_t middle = low + (high - low) / 2;
    if (source->pieces[middle].begin <= offset)
      low = middle + 1;
    else
      high = middle;
  }
  return low ? source->pieces[low - 1].origin : (Location){source->original, 0, 0};
}

Location location_as_written(Location location) {
  if (!location.source || !location.source->original)
    return location;
  const Location first = origin_at(location.source, location.begin);
  const Location last = origin_at(location.source, location.end - (location.end > location.begin));
  if (last.source != first.source)
    return first;
  /* What is a suffix in one notation is a prefix in another. */
  return (Location){first.source, first.begin < last.begin ? first.begin : last.begin,
                    first.end > last.end ? first.end : last.end};
}
