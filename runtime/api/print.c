#include "runtime/api/print.h"

#include "runtime/base/utf8.h"

enum { GRAMC_PRINT_BUFFER = 1024 };

GRAMC_INTERNAL void gramc_flush(gramc_writer *writer) {
  fwrite(writer->start, 1, (size_t)(writer->at - writer->start), writer->stream);
  writer->at = writer->start;
  writer->flushes++;
}

/* Whether eight bytes are all ASCII, with no control character, quote or backslash. */
static bool gramc_needs_no_escape(const char *bytes) {
  const uint64_t ones = UINT64_MAX / UINT8_MAX;
  uint64_t word;
  memcpy(&word, bytes, sizeof word);
  return !((word | (word - ones * ' ') | ((word ^ ones * '"') - ones) | ((word ^ ones * '\\') - ones)) &
           ones << 7);
}

/* For a control character, or one beyond ASCII. Returns how many bytes it had. */
static size_t gramc_write_character(gramc_writer *writer, const char *text, size_t length) {
  static const char special[] = "\b\f\n\r\t", escapes[] = "bfnrt", digits[] = "0123456789abcdef";
  const unsigned char byte = (unsigned char)*text;
  const size_t size = byte < GRAMC_FIRST_NON_ASCII ? 0 : gramc_character_length(text, length);
  const char *found = byte && !size ? strchr(special, byte) : NULL;
  if (size) {
    writer->at = (char *)memcpy(gramc_room_for_piece(writer), text, size) + size;
    return size;
  }
  gramc_write_piece(writer, found ? "\\" : "\\u00");
  if (!found)
    *writer->at++ = digits[byte >> 4];
  *writer->at++ = *(found ? &escapes[found - special] : &digits[byte & 15]);
  return 1;
}

/* Copies ASCII, as much as one piece holds. Returns where it has stopped. */
static const char *gramc_write_ascii(gramc_writer *writer, const char *text, const char *end) {
  char *to = gramc_room_for_piece(writer);
  if (end - text > GRAMC_LONGEST_PIECE / 2)
    end = text + GRAMC_LONGEST_PIECE / 2;
  for (; end - text >= 8 && gramc_needs_no_escape(text); text += 8)
    to = (char *)memcpy(to, text, 8) + 8;
  for (unsigned char byte; text < end && (byte = (unsigned char)*text) >= ' ' && byte < GRAMC_FIRST_NON_ASCII;
       text++) {
    *to = '\\';
    to += byte == '"' || byte == '\\';
    *to++ = (char)byte;
  }
  writer->at = to;
  return text;
}

GRAMC_INTERNAL void gramc_write_string(gramc_writer *writer, gramc_text text) {
  gramc_write_piece(writer, "\"");
  for (const char *at = text.text, *end = at + text.length; at < end;) {
    const char *stop = gramc_write_ascii(writer, at, end);
    at = stop > at ? stop : at + gramc_write_character(writer, at, (size_t)(end - at));
  }
  gramc_write_piece(writer, "\"");
}

static void gramc_write_name(gramc_writer *writer, const char *name) {
  for (; *name; writer->at++)
    *gramc_room_for_piece(writer) = *name++;
}

static void gramc_open_node(gramc_writer *writer, const gramc_parser *parser, gramc_node node) {
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  if (kind != GRAMC_NODE_RULE && kind != GRAMC_NODE_INSERTED) {
    gramc_write_string(writer, gramc_text_of(parser, node));
    return;
  }
  gramc_write_name(writer, kind == GRAMC_NODE_RULE ? "(" : "<");
  gramc_write_name(writer, gramc_symbol_name(parser, gramc_symbol_of(parser, node)));
  gramc_write_name(writer, kind == GRAMC_NODE_RULE ? "" : ">");
}

void gramc_print_tree(const gramc_parser *parser, gramc_node node, FILE *stream) {
  char buffer[GRAMC_PRINT_BUFFER];
  gramc_writer writer = gramc_writer_on(stream, buffer, sizeof buffer);
  for (gramc_walk_step walk = gramc_walk_from(node); walk.node; gramc_walk_on(parser, &walk)) {
    if (!walk.is_leaving && walk.node != node)
      gramc_write_piece(&writer, " ");
    if (!walk.is_leaving)
      gramc_open_node(&writer, parser, walk.node);
    else if (gramc_kind_of(parser, walk.node) == GRAMC_NODE_RULE)
      gramc_write_piece(&writer, ")");
  }
  gramc_flush(&writer);
}
