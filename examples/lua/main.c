/* Lists the functions of a Lua file, even of one with mistakes: ./lua < sample.lua */
#include "lua.h"

#include <stdlib.h>

static void print_functions(const lua_parser *parser) {
  for (lua_walk_step walk = lua_walk_from(lua_root(parser)); walk.node; lua_walk_on(parser, &walk))
    if (!walk.is_leaving && lua_label_of(parser, walk.node) == LUA_LABEL_Function) {
      const lua_text name = lua_text_of(parser, lua_get_Function_name(parser, walk.node));
      const lua_text body = lua_text_of(parser, lua_get_Function_body(parser, walk.node));
      printf("%.*s: %zu bytes\n", (int)name.length, name.text, body.length);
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
