#include "emit/yacc/interface.h"

#include "base/c_words.h"

#include <string.h>

typedef struct {
  Arena *arena;
  const YaccSettings *settings;
  Diagnostics *diagnostics;
  bool *is_read; /* for each %define */
} Reader;

static const YaccDefine *take_define(const Reader *reader, const char *name) {
  const YaccDefine *define = yacc_find_define(reader->settings, name);
  if (define)
    reader->is_read[define - reader->settings->defines.items] = true;
  return define;
}

static const char *read_text(const Reader *reader, const char *name, const char *usual) {
  const YaccDefine *define = take_define(reader, name);
  return define ? define->value : usual;
}

static unsigned read_choice(const Reader *reader, const char *name, const char *words) {
  return yacc_define_choice(take_define(reader, name), words, reader->diagnostics);
}

static bool read_flag(const Reader *reader, const char *name) {
  return read_choice(reader, name, "false|true") != 0;
}

static const char *read_prefix(const Reader *reader, const char *name, const char *usual) {
  const YaccDefine *define = take_define(reader, name);
  if (define && *define->value && !c_is_identifier(define->value))
    report_error(reader->diagnostics, define->location, "%s must be the start of an identifier of C", name);
  return define ? define->value : usual;
}

static void read_prefixes(const Reader *reader, const YaccRequest *request, YaccInterface *interface) {
  const Location nowhere = {0};
  const YaccText directive = reader->settings->name_prefix;
  const char *given = request->name_prefix ? request->name_prefix : directive.value;
  interface->type_prefix = read_prefix(reader, "api.prefix", "yy");
  interface->macro_prefix = c_upper_case(reader->arena, interface->type_prefix);
  interface->name_prefix = given ? given : interface->type_prefix;
  interface->token_prefix = read_prefix(reader, "api.token.prefix", "");
  interface->symbol_prefix = read_prefix(reader, "api.symbol.prefix", "YYSYMBOL_");
  if (given && *given && !c_is_identifier(given))
    report_error(reader->diagnostics, request->name_prefix ? nowhere : directive.location,
                 "the name prefix must be the start of an identifier of C");
}

static void read_types(const Reader *reader, YaccInterface *interface) {
  const YaccDefine *type = take_define(reader, "api.value.type");
  const bool has_union = interface->grammar->code.value_union != NULL;
  interface->types_are_members = true;
  if (type && type->kind == YACC_VALUE_CODE)
    interface->value_type = type->value;
  else if (type)
    interface->types_are_members = read_choice(reader, "api.value.type", "union-directive|union") == 0;
  if (has_union && (interface->value_type || !interface->types_are_members))
    report_error(reader->diagnostics, type->location, "this and %%union cannot both give the type of values");
  interface->union_tag = read_text(reader, "api.value.union.name", reader->settings->union_tag);
  interface->location_type = read_text(reader, "api.location.type", NULL);
}

static YaccParameters read_parameters(const Reader *reader, const CodeVector *codes) {
  YaccParameters parameters = {0};
  for (uint32_t i = 0; i < codes->count; i++) {
    const char *declaration = c_on_one_line(reader->arena, codes->items[i]->text);
    const YaccParameter parameter = {declaration, c_declared_name(reader->arena, declaration)};
    if (parameter.name)
      VECTOR_PUSH(reader->arena, parameters, parameter);
    else
      report_error(reader->diagnostics, codes->items[i]->location, "this parameter has no name");
  }
  return parameters;
}

/* These say how Bison is to build or check its tables. A committed machine reads the first three itself. */
static void pass_over_tuning(const Reader *reader, bool commits) {
  if (commits) {
    take_define(reader, "lr.type");
    take_define(reader, "lr.default-reduction");
    take_define(reader, "lr.keep-unreachable-state");
  } else {
    read_choice(reader, "lr.type", "lalr|ielr");
    read_choice(reader, "lr.default-reduction", "most");
    read_flag(reader, "lr.keep-unreachable-state");
  }
  read_flag(reader, "parse.assert");
  take_define(reader, "parse.lac.es-capacity-initial");
  take_define(reader, "parse.lac.memory-trace");
}

static void refuse_unread_defines(const Reader *reader) {
  for (uint32_t i = 0; i < reader->settings->defines.count; i++)
    if (!reader->is_read[i])
      report_error(reader->diagnostics, reader->settings->defines.items[i].location,
                   "gramc cannot honour '%%define %s'", reader->settings->defines.items[i].name);
}

YaccInterface yacc_interface_read(Arena *arena, const Grammar *grammar, const YaccRequest *request,
                                  Diagnostics *diagnostics) {
  const YaccSettings *settings = grammar->yacc;
  const Reader reader = {arena, settings, diagnostics, ARENA_ARRAY(arena, bool, settings->defines.count)};
  YaccInterface interface = {.grammar = grammar, .settings = settings};
  interface.purity = (YaccPurity)read_choice(&reader, "api.pure", "false|true|full");
  interface.direction = (YaccDirection)read_choice(&reader, "api.push-pull", "pull|push|both");
  interface.errors = (YaccErrors)read_choice(&reader, "parse.error", "simple|verbose|detailed|custom");
  interface.traces = read_flag(&reader, "parse.trace") || request->traces;
  interface.has_token_table = settings->has_token_table || request->has_token_table;
  interface.declares_callees = request->declares_callees;
  interface.corrects_lookahead = read_choice(&reader, "parse.lac", "none|full") != 0;
  interface.has_raw_tokens = read_flag(&reader, "api.token.raw");
  interface.header_include = read_text(&reader, "api.header.include", NULL);
  read_flag(&reader, "locations");
  read_prefixes(&reader, request, &interface);
  read_types(&reader, &interface);
  /* A macro would take the place of the member that has the token's name. */
  interface.has_token_macros = (request->is_posix || settings->has_yacc_names) && interface.types_are_members;
  interface.lex_parameters = read_parameters(&reader, &settings->lex_parameters);
  interface.parse_parameters = read_parameters(&reader, &settings->parse_parameters);
  pass_over_tuning(&reader, grammar->commits);
  refuse_unread_defines(&reader);
  return interface;
}
