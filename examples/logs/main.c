/* Reads an access log from standard input, lists the requests that failed, and adds up the bytes sent. */
#include "access.h"

typedef struct {
  access_text path, status, size;
} Entry;

static unsigned long long number_in(access_text text) {
  unsigned long long number = 0;
  for (size_t i = 0; i < text.length && text.text[i] != '-'; i++)
    number = 10 * number + (unsigned)(text.text[i] - '0');
  return number;
}

/* Each rule of the ABNF is a kind of node. */
static Entry read_entry(const access_parser *parser, access_node node) {
  Entry entry = {{"", 0}, {"", 0}, {"", 0}};
  for (access_walk_step walk = access_walk_from(node); walk.node; access_walk_on(parser, &walk)) {
    const access_symbol symbol = access_symbol_of(parser, walk.node);
    if (symbol == ACCESS_RULE_path)
      entry.path = access_text_of(parser, walk.node);
    else if (symbol == ACCESS_RULE_status)
      entry.status = access_text_of(parser, walk.node);
    else if (symbol == ACCESS_RULE_size)
      entry.size = access_text_of(parser, walk.node);
  }
  return entry;
}

static void summarize(const access_parser *parser) {
  unsigned long long requests = 0, bytes = 0;
  for (access_node node = access_first_child(parser, access_root(parser)); node;
       node = access_next_sibling(parser, node)) {
    if (access_symbol_of(parser, node) != ACCESS_RULE_entry)
      continue;
    const Entry entry = read_entry(parser, node);
    if (number_in(entry.status) >= 400)
      printf("%llu %.*s\n", number_in(entry.status), (int)entry.path.length, entry.path.text);
    requests++;
    bytes += number_in(entry.size);
  }
  printf("%llu requests, %llu bytes\n", requests, bytes);
}

int main(void) {
  access_parser *parser = access_new(&(access_options){.build_tree = true});
  if (!parser)
    return 2;
  const bool is_log = access_parse_file(parser, stdin) == ACCESS_OK;
  if (is_log)
    summarize(parser);
  for (size_t i = 0; i < access_error_count(parser); i++) {
    const access_error *error = access_error_at(parser, i);
    fprintf(stderr, "%llu:%llu: %s\n", (unsigned long long)error->line, (unsigned long long)error->column,
            error->message);
  }
  access_free(parser);
  return !is_log;
}
