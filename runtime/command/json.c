/* --print=json. */
#include "runtime/api/print.h"
#include "runtime/command/command.h"

enum { GRAMC_JSON_BUFFER = 32768, GRAMC_HEAD_MEMOS = 128 };

/* A piece that is in the buffer, and will likely be written again. */
typedef struct gramc_memo {
  const char *start; /* or NULL */
  size_t key, length, flushes;
} gramc_memo;

typedef struct gramc_json {
  gramc_writer writer;
  gramc_parser *parser;
  gramc_memo place, heads[GRAMC_HEAD_MEMOS];
} gramc_json;

typedef void gramc_part_writer(gramc_json *json, gramc_node node);

/* `write` must give the same for all nodes with one key. */
static inline void gramc_write_memo(gramc_json *json, gramc_memo *memo, size_t key, gramc_part_writer *write,
                                    gramc_node node) {
  gramc_writer *writer = &json->writer;
  char *start = gramc_room_for_piece(writer), piece[GRAMC_LONGEST_PIECE];
  if (memo->start && memo->key == key && memo->flushes == writer->flushes) {
    memcpy(piece, memo->start, sizeof piece);
    writer->at = (char *)memcpy(start, piece, sizeof piece) + memo->length;
    return;
  }
  memo->key = key;
  memo->flushes = writer->flushes;
  write(json, node);
  memo->length = (size_t)(writer->at - start);
  memo->start = memo->length <= sizeof piece ? start : NULL;
}

static void gramc_write_digits(gramc_writer *writer, uint64_t number) {
  static const char pairs[] =
      "000102030405060708091011121314151617181920212223242526272829303132333435363738394041424344454647484950"
      "51525354555657585960616263646566676869707172737475767778798081828384858687888990919293949596979899";
  char *to = gramc_room_for_piece(writer) + 1;
  for (uint64_t rest = number / 10, power = 1; rest >= power; power *= 10)
    to++;
  writer->at = to;
  for (; number >= 100; number /= 100)
    memcpy(to -= 2, &pairs[number % 100 * 2], 2);
  if (number >= 10)
    to[-2] = pairs[number * 2];
  to[-1] = pairs[number * 2 + 1];
}

static inline void gramc_write_number(gramc_writer *writer, const char *before, uint64_t number) {
  gramc_write_piece(writer, before);
  gramc_write_digits(writer, number);
}

static inline void gramc_write_member(gramc_writer *writer, const char *before, const char *string) {
  gramc_write_piece(writer, before);
  if (string)
    gramc_write_string(writer, (gramc_text){string, strlen(string)});
  else
    gramc_write_piece(writer, "null");
}

static void gramc_write_head(gramc_json *json, gramc_node node) {
  const gramc_parser *parser = json->parser;
  const gramc_node_kind kind = gramc_kind_of(parser, node);
  const char *name = gramc_symbol_name(parser, gramc_symbol_of(parser, node));
  gramc_write_member(&json->writer, kind == GRAMC_NODE_RULE ? "{\"name\": " : "{\"token\": ", name);
  if (kind == GRAMC_NODE_RULE)
    gramc_write_number(&json->writer, ", \"rule\": ", gramc_rule_of(parser, node));
  if (gramc_label_of(parser, node))
    gramc_write_member(&json->writer,
                       ", \"label\": ", gramc_label_name(parser, gramc_label_of(parser, node)));
}

static void gramc_write_place(gramc_json *json, gramc_node node) {
  const size_t offset = gramc_offset_of(json->parser, node);
  const gramc_position position = gramc_seek_position(&json->parser->machine.input, offset);
  gramc_write_number(&json->writer, ", \"offset\": ", offset);
  gramc_write_number(&json->writer, ", \"line\": ", position.line);
  gramc_write_number(&json->writer, ", \"column\": ", position.column);
}

/* A leaf is written whole. */
static void gramc_open_json_node(gramc_json *json, gramc_node node) {
  static const char *const remarks[] = {", \"inserted\": true", ", \"deleted\": true", ", \"skipped\": true"};
  const gramc_nodes *nodes = &json->parser->machine.tree.nodes;
  const gramc_node_kind kind = gramc_node_kind_of(nodes, node);
  const gramc_extent extent = gramc_node_extent(nodes, node);
  const size_t number = gramc_node_number(nodes, node);
  gramc_writer *writer = &json->writer;
  gramc_write_memo(json, &json->heads[(2 * number + kind) % GRAMC_HEAD_MEMOS],
                   number * (GRAMC_KIND_MASK + 1) + kind, gramc_write_head, node);
  if (gramc_node_field(nodes, node) > GRAMC_SEPARATOR_FIELD)
    gramc_write_member(writer,
                       ", \"field\": ", gramc_field_name(json->parser, gramc_field_of(json->parser, node)));
  if (kind != GRAMC_NODE_RULE) {
    gramc_write_piece(writer, ", \"text\": ");
    gramc_write_string(writer, gramc_text_of(json->parser, node));
  }
  gramc_write_memo(json, &json->place, (size_t)extent.offset, gramc_write_place, node);
  if (kind == GRAMC_NODE_RULE) {
    gramc_write_number(writer, ", \"length\": ", extent.length);
    gramc_write_piece(writer, ", \"children\": [");
    return;
  }
  if (kind >= GRAMC_NODE_INSERTED)
    gramc_write_piece(writer, remarks[kind - GRAMC_NODE_INSERTED]);
  gramc_write_piece(writer, "}");
}

static void gramc_write_json_tree(gramc_json *json) {
  const gramc_nodes *nodes = &json->parser->machine.tree.nodes;
  const gramc_node root = gramc_root(json->parser);
  for (gramc_node node = root, next; node; node = next) {
    gramc_open_json_node(json, node);
    if ((next = gramc_node_first_child(nodes, node)) != 0)
      continue;
    if (gramc_node_kind_of(nodes, node) == GRAMC_NODE_RULE)
      gramc_write_piece(&json->writer, "]}");
    for (; node != root && !(next = gramc_node_next_sibling(nodes, node));
         node = gramc_node_parent(nodes, node))
      gramc_write_piece(&json->writer, "]}");
    if (next)
      gramc_write_piece(&json->writer, ", ");
  }
}

static void gramc_write_json_error(gramc_writer *writer, const gramc_parser *parser,
                                   const gramc_error *error) {
  gramc_write_number(writer, "{\"offset\": ", error->offset);
  gramc_write_number(writer, ", \"line\": ", error->line);
  gramc_write_number(writer, ", \"column\": ", error->column);
  gramc_write_member(writer, ", \"found\": ", gramc_symbol_name(parser, error->found));
  gramc_write_piece(writer, ", \"expected\": [");
  for (size_t i = 0; i < error->expected_count; i++)
    gramc_write_member(writer, i ? ", " : "", gramc_symbol_name(parser, error->expected[i]));
  gramc_write_member(writer, "], \"message\": ", error->message);
  if (*error->repair)
    gramc_write_member(writer, ", \"repair\": ", error->repair);
  gramc_write_piece(writer, "}");
}

GRAMC_INTERNAL void gramc_print_as_json(const gramc_command *command, gramc_parser *parser,
                                        gramc_status status) {
  char buffer[GRAMC_JSON_BUFFER];
  gramc_json json = {.writer = gramc_writer_on(stdout, buffer, sizeof buffer), .parser = parser};
  gramc_writer *writer = &json.writer;
  (void)command;
  gramc_write_piece(writer, status == GRAMC_OK ? "{\"accepted\": true" : "{\"accepted\": false");
  gramc_write_piece(writer, gramc_root(parser) ? ", \"tree\": " : ", \"tree\": null");
  gramc_write_json_tree(&json);
  gramc_write_piece(writer, ", \"errors\": [");
  for (size_t i = 0; i < gramc_error_count(parser); i++) {
    gramc_write_piece(writer, i ? ", " : "");
    gramc_write_json_error(writer, parser, gramc_error_at(parser, i));
  }
  gramc_write_piece(writer, "]}\n");
  gramc_flush(writer);
}
