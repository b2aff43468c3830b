/* The directives that only a Bison file has. */
#include "front/builder.h"
#include "front/literal.h"

#include <string.h>

static const char *value_text(Builder *builder, Word word) {
  if (word.kind == WORD_STRING)
    return literal_decode(builder->arena, builder->diagnostics, word).bytes;
  return word_string(builder, word_trimmed(word));
}

static YaccText text_of(Builder *builder, const Declaration *declaration) {
  return (YaccText){value_text(builder, declaration->value), declaration->location};
}

static const char *present_name(Builder *builder, const YaccDefine *definition) {
  static const char *const renamed[][2] = {{"api.push_pull", "api.push-pull"},
                                           {"api.tokens.prefix", "api.token.prefix"},
                                           {"location_type", "api.location.type"},
                                           {"lr.default-reductions", "lr.default-reduction"},
                                           {"lr.keep-unreachable-states", "lr.keep-unreachable-state"},
                                           {"lr.keep_unreachable_states", "lr.keep-unreachable-state"},
                                           {"stype", "api.value.type"}};
  for (size_t i = 0; i < COUNT_OF(renamed); i++)
    if (strcmp(definition->name, renamed[i][0]) == 0) {
      report_warning(builder->diagnostics, WARNING_DEPRECATED, definition->location, "%s is now called %s",
                     renamed[i][0], renamed[i][1]);
      return renamed[i][1];
    }
  return definition->name;
}

/* One from the command line has no location. There, the last counts. */
static void define(Builder *builder, YaccDefine definition) {
  bool is_new = false;
  definition.name = present_name(builder, &definition);
  const uint32_t number =
      key_table_add(&builder->define_names, definition.name, strlen(definition.name), &is_new);
  if (is_new)
    VECTOR_PUSH(builder->arena, builder->yacc->defines, definition);
  YaccDefine *earlier = &builder->yacc->defines.items[number];
  if (!definition.location.source)
    *earlier = definition;
  else if (!earlier->is_forced && strcmp(earlier->value, definition.value) != 0)
    diagnostic_add_note(
        report_error(builder->diagnostics, definition.location, "%s is defined twice", definition.name),
        earlier->location,
        earlier->location.source ? "the other is here"
                                 : "the other is on the command line, where -F would override this");
}

void read_given_defines(Builder *builder, const YaccDefines *defines) {
  for (uint32_t i = 0; i < defines->count; i++)
    define(builder, defines->items[i]);
}

static void read_define(Builder *builder, const Declaration *declaration) {
  const WordKind kind = declaration->value.kind;
  define(builder,
         (YaccDefine){word_string(builder, declaration->name), value_text(builder, declaration->value),
                      kind == WORD_CODE     ? YACC_VALUE_CODE
                      : kind == WORD_STRING ? YACC_VALUE_STRING
                                            : YACC_VALUE_KEYWORD,
                      declaration->name.location, false});
}

/* An older spelling of a %define, which yields to the %define itself. */
static void define_default(Builder *builder, DirectiveKind kind, const char *name, const char *value) {
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    if (declaration->directive->kind == kind &&
        key_table_find(&builder->define_names, name, strlen(name)) == NO_ID)
      define(builder, (YaccDefine){name, value, YACC_VALUE_KEYWORD, declaration->location, false});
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
      [DIRECTIVE_SKELETON] = &settings->skeleton,       [DIRECTIVE_LANGUAGE] = &settings->language,
      [DIRECTIVE_REQUIRE] = &settings->required_version};
  return fields[kind];
}

static YaccCount count_of(Builder *builder, Word number, Location first) {
  return (YaccCount){read_number(builder, number), location_span(first, number.location)};
}

static void add_expectation(const Builder *builder, YaccExpectation counts) {
  if (counts.shift_reduce.location.source || counts.reduce_reduce.location.source)
    VECTOR_PUSH(builder->arena, builder->yacc->rule_expectations, counts);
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
  else if (kind == DIRECTIVE_EXPECT)
    settings->expectation.shift_reduce = count_of(builder, declaration->value, declaration->location);
  else if (kind == DIRECTIVE_EXPECT_RR)
    settings->expectation.reduce_reduce = count_of(builder, declaration->value, declaration->location);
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

/* As in Bison, the counts before a mid-rule action, and those just behind it, are about that action. */
void read_rule_expectations(Builder *builder, const Alternative *alternative, RuleId id) {
  const RuleDraft *rule = builder->rules.items[id];
  YaccExpectation counts = {.rule = id};
  uint32_t position = 0;
  for (const Element *element = alternative->first; element; element = element->next) {
    if (element->kind == ELEMENT_EXPECT || element->kind == ELEMENT_EXPECT_RR)
      *(element->kind == ELEMENT_EXPECT ? &counts.shift_reduce : &counts.reduce_reduce) =
          count_of(builder, element->word, element->word.location);
    if (!takes_position(element) || !position++ || rule->elements[position - 2]->kind != ELEMENT_ACTION)
      continue;
    counts.rule = symbol_in_rule(builder, rule, position - 2)->symbol.rules.items[0];
    add_expectation(builder, counts);
    counts = (YaccExpectation){.rule = id};
  }
  add_expectation(builder, counts);
}

void finish_yacc_settings(Builder *builder) {
  define_default(builder, DIRECTIVE_PURE_PARSER, "api.pure", "");
  define_default(builder, DIRECTIVE_ERROR_VERBOSE, "parse.error", "verbose");
  define_default(builder, DIRECTIVE_DEBUG, "parse.trace", "");
  const YaccDefine *locations = yacc_find_define(builder->yacc, "locations");
  builder->yacc->has_locations |= locations && strcmp(locations->value, "false") != 0;
  number_yacc_tokens(builder);
  builder->yacc->expectation.rule = NO_ID;
  const Code **printers = ARENA_ARRAY(builder->arena, const Code *, builder->symbols.count);
  for (SymbolId id = 0; id < builder->symbols.count; id++)
    printers[id] = builder->symbols.items[id]->hooks[HOOK_PRINTER];
  builder->yacc->printers = printers;
}
