/* The directives that only a Bison file has, and the numbers of its tokens. */
#include "front/builder.h"
#include "front/literal.h"

#include <limits.h>
#include <string.h>

enum { ERROR_NUMBER = 256 };

static const char *value_text(Builder *builder, Word word) {
  if (word.kind == WORD_STRING)
    return literal_decode(builder->arena, builder->diagnostics, word).bytes;
  return word_string(builder, word_trimmed(word));
}

static YaccText text_of(Builder *builder, const Declaration *declaration) {
  return (YaccText){value_text(builder, declaration->value), declaration->location};
}

static void define(Builder *builder, YaccDefine definition) {
  bool is_new = false;
  const uint32_t number =
      key_table_add(&builder->define_names, definition.name, strlen(definition.name), &is_new);
  if (is_new) {
    VECTOR_PUSH(builder->arena, builder->yacc->defines, definition);
    return;
  }
  const YaccDefine *earlier = &builder->yacc->defines.items[number];
  if (strcmp(earlier->value, definition.value) != 0)
    diagnostic_add_note(
        report_error(builder->diagnostics, definition.location, "%s is defined twice", definition.name),
        earlier->location, "the other is here");
}

static void read_define(Builder *builder, const Declaration *declaration) {
  const WordKind kind = declaration->value.kind;
  define(builder,
         (YaccDefine){word_string(builder, declaration->name), value_text(builder, declaration->value),
                      kind == WORD_CODE     ? YACC_VALUE_CODE
                      : kind == WORD_STRING ? YACC_VALUE_STRING
                                            : YACC_VALUE_KEYWORD,
                      declaration->name.location});
}

/* An older spelling of a %define, which yields to the %define itself. */
static void define_default(Builder *builder, DirectiveKind kind, const char *name, const char *value) {
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    if (declaration->directive->kind == kind &&
        key_table_find(&builder->define_names, name, strlen(name)) == NO_ID)
      define(builder, (YaccDefine){name, value, YACC_VALUE_KEYWORD, declaration->location});
  }
}

static void add_parameters(Builder *builder, const Declaration *declaration) {
  const DirectiveKind kind = declaration->directive->kind;
  for (uint32_t i = 0; i < declaration->entries.count; i++) {
    const Code *code = verbatim_code(declaration->entries.items[i]->symbol);
    if (kind != DIRECTIVE_PARSE_PARAM)
      VECTOR_PUSH(builder->arena, builder->yacc->lex_parameters, code);
    if (kind != DIRECTIVE_LEX_PARAM)
      VECTOR_PUSH(builder->arena, builder->yacc->parse_parameters, code);
  }
}

static bool *flag_of(YaccSettings *settings, DirectiveKind kind) {
  bool *const flags[DIRECTIVE_KIND_COUNT] = {[DIRECTIVE_LOCATIONS] = &settings->has_locations,
                                             [DIRECTIVE_VERBOSE] = &settings->is_verbose,
                                             [DIRECTIVE_NO_LINES] = &settings->has_no_lines,
                                             [DIRECTIVE_TOKEN_TABLE] = &settings->has_token_table,
                                             [DIRECTIVE_YACC] = &settings->has_yacc_names};
  return flags[kind];
}

static YaccText *text_field_of(YaccSettings *settings, DirectiveKind kind) {
  YaccText *const fields[DIRECTIVE_KIND_COUNT] = {
      [DIRECTIVE_HEADER] = &settings->header,           [DIRECTIVE_OUTPUT] = &settings->output,
      [DIRECTIVE_FILE_PREFIX] = &settings->file_prefix, [DIRECTIVE_NAME_PREFIX] = &settings->name_prefix,
      [DIRECTIVE_SKELETON] = &settings->skeleton,       [DIRECTIVE_LANGUAGE] = &settings->language};
  return fields[kind];
}

void read_yacc_setting(Builder *builder, const Declaration *declaration) {
  YaccSettings *settings = builder->yacc;
  const DirectiveKind kind = declaration->directive->kind;
  bool *flag = flag_of(settings, kind);
  YaccText *field = text_field_of(settings, kind);
  if (flag)
    *flag = true;
  else if (field)
    *field = text_of(builder, declaration);
  else if (kind == DIRECTIVE_DEFINE)
    read_define(builder, declaration);
  else if (kind == DIRECTIVE_PARAM || kind == DIRECTIVE_LEX_PARAM || kind == DIRECTIVE_PARSE_PARAM)
    add_parameters(builder, declaration);
  else if (kind == DIRECTIVE_INITIAL_ACTION)
    VECTOR_PUSH(builder->arena, settings->initial_actions, resolve_hook(builder, declaration->value.code));
  else if (kind == DIRECTIVE_GLR)
    VECTOR_PUSH(builder->arena, settings->glr_directives,
                (YaccText){declaration->directive->name, declaration->location});
}

void set_token_number(Builder *builder, SymbolDraft *token, uint32_t number, Location location) {
  if (!builder->yacc)
    report_error(builder->diagnostics, location, "only the tokens of a Bison file (.y) have numbers");
  else if (token->yacc.number != NO_ID && token->yacc.number != number && !token->is_undefined)
    report_error(builder->diagnostics, location, "%s already has the number %u", quoted_name(builder, token),
                 token->yacc.number);
  else
    token->yacc.number = number;
}

/* Returns the highest. */
static uint32_t collect_given_numbers(Builder *builder, KeyTable *numbers) {
  SymbolId *owners = ids_unset(builder->scratch, builder->grammar->token_count);
  uint32_t highest = ERROR_NUMBER;
  for (SymbolId id = 0; id < builder->grammar->token_count; id++) {
    const SymbolDraft *token = builder->symbols.items[id];
    const uint32_t number = token->yacc.number;
    bool is_new = false;
    if (number == NO_ID)
      continue;
    const uint32_t owner = key_table_add(numbers, &number, sizeof number, &is_new);
    if (is_new)
      owners[owner] = id;
    else
      report_error(builder->diagnostics, token->symbol.location, "%s has the number %u, and so has %s",
                   quoted_name(builder, token), number,
                   quoted_name(builder, builder->symbols.items[owners[owner]]));
    highest = number > highest ? number : highest;
  }
  return highest;
}

/* As in Bison: 256 for `error` where it is free, then numbers after the highest one given. */
static void number_tokens(Builder *builder) {
  KeyTable numbers = {.arena = builder->scratch};
  const uint32_t error_number = ERROR_NUMBER;
  YaccToken *error = &builder->symbols.items[TOKEN_ERROR]->yacc;
  builder->symbols.items[TOKEN_END]->yacc.number = 0;
  uint32_t highest = collect_given_numbers(builder, &numbers);
  if (error->number == NO_ID)
    error->number =
        key_table_find(&numbers, &error_number, sizeof error_number) == NO_ID ? error_number : ++highest;
  builder->yacc->undefined_number = ++highest;
  YaccToken *tokens = ARENA_ARRAY(builder->arena, YaccToken, builder->grammar->token_count);
  for (SymbolId id = 0; id < builder->grammar->token_count; id++) {
    tokens[id] = builder->symbols.items[id]->yacc;
    if (tokens[id].c_name && strcmp(tokens[id].c_name, "YYUNDEF") == 0)
      tokens[id] = (YaccToken){.alias = tokens[id].alias, .number = builder->yacc->undefined_number};
    else if (tokens[id].number == NO_ID)
      tokens[id].number = ++highest;
  }
  if (highest > INT_MAX)
    report_error(builder->diagnostics, VECTOR_LAST(builder->syntax->declarations)->location,
                 "the numbers of the tokens run past %d", INT_MAX);
  builder->yacc->tokens = tokens;
}

void finish_yacc_settings(Builder *builder) {
  define_default(builder, DIRECTIVE_PURE_PARSER, "api.pure", "");
  define_default(builder, DIRECTIVE_ERROR_VERBOSE, "parse.error", "verbose");
  define_default(builder, DIRECTIVE_DEBUG, "parse.trace", "");
  const YaccDefine *locations = yacc_find_define(builder->yacc, "locations");
  builder->yacc->has_locations |= locations && strcmp(locations->value, "false") != 0;
  number_tokens(builder);
  const Code **printers = ARENA_ARRAY(builder->arena, const Code *, builder->symbols.count);
  for (SymbolId id = 0; id < builder->symbols.count; id++)
    printers[id] = builder->symbols.items[id]->hooks[HOOK_PRINTER];
  builder->yacc->printers = printers;
}
