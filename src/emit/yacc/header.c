#include "emit/yacc/header.h"

#include "base/c_words.h"
#include "emit/c_types.h"
#include "emit/yacc/macros.h"

#include <string.h>

/* Adds text of the user's and ours, in which @ stands for the prefix of macros, and ` for that of names. */
static void say(CodeFile *file, const YaccInterface *interface, const char *text) {
  while (*text) {
    const size_t length = strcspn(text, "@`");
    code_file_verbatim(file, text, length);
    text += length;
    if (*text) {
      const char *prefix = *text++ == '@' ? interface->macro_prefix : interface->name_prefix;
      code_file_verbatim(file, prefix, strlen(prefix));
    }
  }
}

#define SAY(file, interface, ...) say((file), (interface), arena_format((file)->ours.arena, __VA_ARGS__))

static void write_debug(CodeFile *file, const YaccInterface *interface) {
  say(file, interface, "#ifndef @DEBUG\n");
  if (strcmp(interface->macro_prefix, "YY") == 0)
    SAY(file, interface, "#define YYDEBUG %d\n", interface->traces);
  else
    SAY(file, interface,
        "#ifndef YYDEBUG\n#define @DEBUG %d\n#elif YYDEBUG\n#define @DEBUG 1\n#else\n#define @DEBUG "
        "0\n#endif\n",
        interface->traces);
  say(file, interface, "#endif\n#if @DEBUG\nextern int `debug;\n#endif\n");
}

static void write_tokens(CodeFile *file, const YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  Text constants = {.arena = file->ours.arena}, macros = constants;
  text_format(&constants, "  %s@EMPTY = -2", interface->token_prefix);
  text_format(&macros, "#define %s@EMPTY -2\n", interface->token_prefix);
  for (const YaccSymbol *symbol = symbols->all.items; symbol < symbols->all.items + symbols->token_count;
       symbol++)
    if (symbol->token) {
      text_format(&constants, ",\n  %s = %u", symbol->token, symbol->code);
      text_format(&macros, "#define %s %u\n", symbol->token, symbol->code);
    }
  SAY(file, interface,
      "\n#ifndef @TOKENTYPE\n#define @TOKENTYPE\nenum %stokentype {\n%s\n};\n"
      "typedef enum %stokentype %stoken_kind_t;\n#endif\n%s",
      interface->type_prefix, text_string(&constants), interface->type_prefix, interface->type_prefix,
      interface->has_token_macros ? text_string(&macros) : "");
}

static void write_members(CodeFile *file, const YaccSymbols *symbols) {
  const Grammar *grammar = symbols->interface->grammar;
  bool has_member = false;
  for (const YaccSymbol *symbol = symbols->all.items; symbol < symbols->all.items + symbols->all.count;
       symbol++)
    if (symbol->id != NO_ID && grammar->symbols[symbol->id].type) {
      const char *type = c_unqualified(file->ours.arena, grammar->symbols[symbol->id].type);
      SAY(file, symbols->interface, "\n  %s;", c_declaration(file->ours.arena, type, symbol->member));
      has_member = true;
    }
  say(file, symbols->interface, has_member ? "\n" : "\n  int yyunused;\n");
}

static bool names_members(const Grammar *grammar) {
  for (SymbolId id = 0; id < grammar->symbol_count; id++)
    if (grammar->symbols[id].type)
      return true;
  return false;
}

static void write_value_type(CodeFile *file, const YaccSymbols *symbols) {
  const YaccInterface *interface = symbols->interface;
  const Code *members = interface->grammar->code.value_union;
  const char *tag = interface->union_tag ? interface->union_tag : "@STYPE";
  /* Members that no %union declares are of a type that the grammar's code defines. */
  if (!members && interface->types_are_members && !interface->value_type && names_members(interface->grammar))
    return;
  say(file, interface, "\n#if !defined @STYPE && !defined @STYPE_IS_DECLARED\n");
  if (members || !interface->types_are_members) {
    SAY(file, interface, "union %s {", tag);
    if (members)
      code_file_copy(file, members);
    else
      write_members(file, symbols);
    SAY(file, interface, "};\ntypedef union %s @STYPE;\n", tag);
  } else {
    SAY(file, interface, "typedef %s;\n",
        c_declaration(file->ours.arena, interface->value_type ? interface->value_type : "int", "@STYPE"));
  }
  say(file, interface, "#define @STYPE_IS_TRIVIAL 1\n#define @STYPE_IS_DECLARED 1\n#endif\n");
}

static void write_location_type(CodeFile *file, const YaccInterface *interface) {
  if (interface->location_type)
    SAY(file, interface, "\ntypedef %s @LTYPE;\n", interface->location_type);
  else
    say(file, interface,
        "\n#if !defined @LTYPE && !defined @LTYPE_IS_DECLARED\ntypedef struct @LTYPE {\n"
        "  int first_line, first_column, last_line, last_column;\n} @LTYPE;\n"
        "#define @LTYPE_IS_DECLARED 1\n#define @LTYPE_IS_TRIVIAL 1\n#endif\n");
}

static void write_callee(CodeFile *file, const YaccInterface *interface, const char *name, const char *type,
                         const char *formals) {
  const char *macro = c_upper_case(file->ours.arena, name);
  SAY(file, interface, "#if !defined `%s && !defined @%s_IS_DECLARED\n%s `%s(%s);\n#endif\n", name, macro,
      type, name, yacc_without_first_comma(formals, "void"));
}

static void write_callees(CodeFile *file, const YaccInterface *interface) {
  Arena *arena = file->ours.arena;
  const bool is_pure = interface->purity != YACC_IMPURE;
  write_callee(file, interface, "error", "void",
               arena_format(arena, "%s%s, const char *",
                            yacc_reports_location(interface) ? ", const @LTYPE *" : "",
                            yacc_list_parameters(arena, &interface->parse_parameters, "", true)));
  write_callee(file, interface, "lex", "int",
               arena_format(arena, "%s%s%s", is_pure ? ", @STYPE *" : "",
                            is_pure && interface->settings->has_locations ? ", @LTYPE *" : "",
                            yacc_list_parameters(arena, &interface->lex_parameters, "", true)));
}

static void write_functions(CodeFile *file, const YaccInterface *interface) {
  const char *formals = yacc_list_parameters(file->ours.arena, &interface->parse_parameters, "", true);
  const bool is_pure = interface->purity != YACC_IMPURE, has_locations = interface->settings->has_locations;
  say(file, interface, is_pure ? "\n" : "\nextern @STYPE `lval;\n");
  say(file, interface, is_pure || !has_locations ? "" : "extern @LTYPE `lloc;\n");
  if (interface->declares_callees)
    write_callees(file, interface);
  if (interface->direction != YACC_PUSH)
    SAY(file, interface, "int `parse(%s);\n", yacc_without_first_comma(formals, "void"));
  if (interface->direction == YACC_PULL)
    return;
  SAY(file, interface,
      "\n#ifndef YYPUSH_MORE_DEFINED\n#define YYPUSH_MORE_DEFINED\nenum { YYPUSH_MORE = 4 };\n#endif\n"
      "typedef struct `pstate `pstate;\n`pstate *`pstate_new(void);\nvoid `pstate_delete(`pstate *);\n"
      "int `push_parse(`pstate *%s%s%s);\n",
      is_pure ? ", int, @STYPE const *" : "", is_pure && has_locations ? ", @LTYPE *" : "", formals);
  if (interface->direction == YACC_PUSH_AND_PULL)
    SAY(file, interface, "int `pull_parse(`pstate *%s);\n", formals);
}

/* Bison has one underscore for each run of other characters, and a project may test for its guard. */
static const char *guard_of(Arena *arena, const YaccInterface *interface, const char *path) {
  const char *words = c_identifier_from(arena, arena_format(arena, "%s_%s", interface->name_prefix, path));
  Text kept = {.arena = arena};
  for (const char *letter = words; *letter; letter++)
    if (!interface->grammar->commits || letter[0] != '_' || letter[1] != '_')
      text_add_char(&kept, *letter);
  return arena_format(arena, "YY_%s_INCLUDED", c_upper_case(arena, text_string(&kept)));
}

void yacc_write_header(CodeFile *file, const YaccSymbols *symbols, const char *path) {
  const YaccInterface *interface = symbols->interface;
  Arena *arena = file->ours.arena;
  const char *guard = guard_of(arena, interface, path);
  SAY(file, interface, "#ifndef %s\n#define %s\n\n", guard, guard);
  write_debug(file, interface);
  code_file_copy_all(file, &interface->grammar->code.required);
  write_tokens(file, symbols);
  write_value_type(file, symbols);
  if (interface->settings->has_locations)
    write_location_type(file, interface);
  write_functions(file, interface);
  code_file_copy_all(file, &interface->grammar->code.provided);
  say(file, interface, "\n#endif\n");
}
