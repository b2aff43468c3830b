/* Lists the functions of a Lua file, even of one with mistakes: ./lua < sample.lua */
#include "lua.h"

#include <stdlib.h>

/* The next node in the order of the text. It needs no recursion, however deep the tree is. */
static lua_node next_node(const lua_parser *parser, lua_node node) {
  if (lua_first_child(parser, node))
    return lua_first_child(parser, node);
  while (node && !lua_next_sibling(parser, node))
    node = lua_parent(parser, node);
  return lua_next_sibling(parser, node);
}

static void print_functions(const lua_parser *parser) {
  for (lua_node node = lua_root(parser); node; node = next_node(parser, node)) {
    const lua_node name = lua_next_sibling(parser, node), body = lua_next_sibling(parser, name);
    if (lua_symbol_of(parser, node) == LUA_TOKEN_FUNCTION && body) {
      const lua_text text = lua_text_of(parser, name);
      printf("%.*s: %zu bytes\n", (int)text.length, text.text, lua_text_of(parser, body).length);
    }
  }
}

int main(void) {
  lua_parser *parser = lua_new(&(lua_options){.recover = true, .build_tree = true});
  if (!parser)
    return EXIT_FAILURE;
  const lua_status status = lua_parse_file(parser, stdin);
  for (size_t i = 0; i < lua_error_count(parser); i++) {
    const lua_error *error = lua_error_at(parser, i);
    fprintf(stderr, "%zu:%zu: %s\n", error->line, error->column, error->message);
  }
  print_functions(parser);
  lua_free(parser);
  return status == LUA_OK ? EXIT_SUCCESS : EXIT_FAILURE;
}
