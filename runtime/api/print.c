#include "runtime/api/print.h"

#include "runtime/base/utf8.h"

#include <string.h>

GRAMC_INTERNAL void gramc_walk_on(const gramc_parser *parser, gramc_walk *walk) {
  if (walk->is_leaving && walk->node == walk->top) {
    walk->node = 0;
    return;
  }
  const gramc_node next = (walk->is_leaving ? gramc_next_sibling : gramc_first_child)(parser, walk->node);
  if (next)
    walk->node = next;
  else if (walk->is_leaving)
    walk->node = gramc_parent(parser, walk->node);
  walk->is_leaving = !next;
}

GRAMC_INTERNAL void gramc_print_string(gramc_text text, FILE *stream) {
  static const char special[] = "\"\\\b\f\n\r\t", escapes[] = "\"\\bfnrt";
  size_t written = 0;
  fputc('"', stream);
  for (size_t at = 0; at < text.length;) {
    const unsigned char byte = (unsigned char)text.text[at];
    const size_t size =
        byte < GRAMC_FIRST_NON_ASCII ? 1 : gramc_character_length(text.text + at, text.length - at);
    if (size && byte >= ' ' && byte != '"' && byte != '\\') {
      at += size;
      continue;
    }
    fwrite(text.text + written, 1, at - written, stream);
    const char *found = byte ? strchr(special, byte) : NULL;
    if (found)
      fprintf(stream, "\\%c", escapes[found - special]);
    else
      fprintf(stream, "\\u%04x", byte);
    written = ++at;
  }
  fwrite(text.text + written, 1, text.length - written, stream);
  fputc('"', stream);
}

void gramc_print_tree(const gramc_parser *parser, gramc_node node, FILE *stream) {
  for (gramc_walk walk = {node, node, false}; walk.node; gramc_walk_on(parser, &walk)) {
    const gramc_node_kind kind = gramc_kind_of(parser, walk.node);
    const char *name = gramc_symbol_name(parser, gramc_symbol_of(parser, walk.node));
    if (walk.is_leaving) {
      if (kind == GRAMC_NODE_RULE)
        fputc(')', stream);
      continue;
    }
    if (walk.node != node)
      fputc(' ', stream);
    if (kind == GRAMC_NODE_RULE) {
      fputc('(', stream);
      fputs(name, stream);
    } else if (kind == GRAMC_NODE_INSERTED) {
      fprintf(stream, "<%s>", name);
    } else {
      gramc_print_string(gramc_text_of(parser, walk.node), stream);
    }
  }
}
