#include "emit/yacc/macros.h"

#include <string.h>

const char *yacc_list_parameters(Arena *arena, const YaccParameters *parameters, const char *lead,
                                 bool declares) {
  Text text = {.arena = arena};
  for (uint32_t i = 0; i < parameters->count; i++)
    text_format(&text, ", %s%s", lead,
                declares ? parameters->items[i].declaration : parameters->items[i].name);
  return text_string(&text);
}

const char *yacc_without_first_comma(const char *list, const char *if_empty) {
  return *list ? list + strlen(", ") : if_empty;
}

bool yacc_reports_location(const YaccInterface *interface) {
  return interface->settings->has_locations &&
         (interface->purity == YACC_FULLY_PURE ||
          (interface->purity == YACC_PURE && interface->parse_parameters.count));
}

void yacc_write_settings(Text *text, const YaccSymbols *symbols) {
  static const char *const names[] = {"parse",      "lex",           "error", "debug",      "nerrs",
                                      "lval",       "char",          "lloc",  "push_parse", "pull_parse",
                                      "pstate_new", "pstate_delete", "pstate"};
  const YaccInterface *interface = symbols->interface;
  text_format(text, "#define YYPURE %d\n#define YYPUSH %d\n#define YYPULL %d\n", interface->purity,
              interface->direction != YACC_PULL, interface->direction != YACC_PUSH);
  if (strcmp(interface->macro_prefix, "YY") != 0)
    text_format(text, "#define YYSTYPE %sSTYPE\n#define YYLTYPE %sLTYPE\n", interface->macro_prefix,
                interface->macro_prefix);
  for (size_t i = 0; i < COUNT_OF(names) && strcmp(interface->name_prefix, "yy") != 0; i++)
    text_format(text, "#define yy%s %s%s\n", names[i], interface->name_prefix, names[i]);
}

static void write_macro(Text *text, const char *name, const char *body) {
  text_format(text, "#define %s%s%s\n", name, *body ? " " : "", body);
}

static void write_plainness(Text *text, const char *type, const char *things) {
  text_format(text, "#if defined %s_IS_TRIVIAL && %s_IS_TRIVIAL\n#define YY_HAS_PLAIN_%s\n#endif\n", type,
              type, things);
}

void yacc_write_calls(Text *text, const YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  const YaccParameters *parameters = &interface->parse_parameters;
  Arena *arena = text->arena;
  const char *formals = yacc_list_parameters(arena, parameters, "", true),
             *actuals = yacc_list_parameters(arena, parameters, "", false);
  const bool is_pure = interface->purity != YACC_IMPURE, has_locations = interface->settings->has_locations;
  const char *to_lex =
      arena_format(arena, "%s%s%s", is_pure ? ", &yylval" : "", is_pure && has_locations ? ", &yylloc" : "",
                   yacc_list_parameters(arena, &interface->lex_parameters, "", false));
  const char *to_error =
      arena_format(arena, "%s%s, Message", yacc_reports_location(interface) ? ", &yylloc" : "", actuals);
  write_macro(text, "YY_FORMALS", formals);
  write_macro(text, "YY_PARSE_FORMALS", yacc_without_first_comma(formals, "void"));
  write_macro(text, "YY_ACTUALS", actuals);
  write_macro(text, "YY_IGNORE_ACTUALS", yacc_list_parameters(arena, parameters, "(void)", false));
  text_format(text, "#define YY_CALL_LEX yylex(%s)\n#define YY_CALL_ERROR(Message) yyerror(%s)\n",
              yacc_without_first_comma(to_lex, ""), yacc_without_first_comma(to_error, ""));
  text_format(text, "#define YY_TRACES %sDEBUG\n", interface->macro_prefix);
  write_plainness(text, arena_format(arena, "%sSTYPE", interface->macro_prefix), "VALUES");
  if (has_locations)
    write_plainness(text, arena_format(arena, "%sLTYPE", interface->macro_prefix), "LOCATIONS");
}
