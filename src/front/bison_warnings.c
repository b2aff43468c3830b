/* What Bison warns of and gramc does not. Only gramc-bison turns these on. */
#include "front/builder.h"

#include <string.h>

/* Those of POSIX, and some that Bison takes for such. */
static bool passes_for_posix(DirectiveKind kind) {
  static const bool passes[DIRECTIVE_KIND_COUNT] = {
      [DIRECTIVE_TOKEN] = true,       [DIRECTIVE_TYPE] = true,  [DIRECTIVE_START] = true,
      [DIRECTIVE_LEFT] = true,        [DIRECTIVE_RIGHT] = true, [DIRECTIVE_NONASSOC] = true,
      [DIRECTIVE_PROLOGUE] = true,    [DIRECTIVE_UNION] = true, [DIRECTIVE_DEBUG] = true,
      [DIRECTIVE_LOCATIONS] = true,   [DIRECTIVE_PARAM] = true, [DIRECTIVE_LEX_PARAM] = true,
      [DIRECTIVE_PARSE_PARAM] = true, [DIRECTIVE_YACC] = true};
  return passes[kind];
}

static const char *successor_of(const Directive *directive) {
  if (strcmp(directive->name, "%fixed-output-files") == 0)
    return "%output \"y.tab.c\"";
  return directive->kind == DIRECTIVE_PURE_PARSER     ? "%define api.pure"
         : directive->kind == DIRECTIVE_ERROR_VERBOSE ? "%define parse.error verbose"
                                                      : NULL;
}

static void check_declaration(const Builder *builder, const Declaration *declaration) {
  const Directive *directive = declaration->directive;
  const char *successor = successor_of(directive);
  if (successor)
    report_warning(builder->diagnostics, WARNING_DEPRECATED, declaration->location, "%s is now written %s",
                   directive->name, successor);
  else if (!passes_for_posix(directive->kind))
    report_warning(builder->diagnostics, WARNING_YACC, declaration->location, "POSIX yacc has no %s",
                   directive->name);
}

static void check_token(const Builder *builder, const SymbolDraft *token) {
  if (token->symbol.name[0] == '"')
    report_warning(builder->diagnostics, WARNING_DANGLING_ALIAS, token->symbol.location,
                   "%s is the alias of no token", token->symbol.name);
  if (token->symbol.name[0] == '"' || (token->yacc.alias && token->symbol.location.source))
    report_warning(builder->diagnostics, WARNING_YACC, token->symbol.location, "POSIX yacc has no aliases");
}

/* Without an action, a rule passes its first value on. */
static bool is_used(const Builder *builder, RuleId id, uint32_t position) {
  return (!position && !builder->grammar->rules[id].action) ||
         place_is_named(builder->grammar, (Place){id, position});
}

static void check_value(Builder *builder, RuleId id, uint32_t position) {
  const RuleDraft *rule = builder->rules.items[id];
  const SymbolDraft *symbol = symbol_in_rule(builder, rule, position);
  const Location location = rule->rule.body[position].location;
  const bool is_action = rule->elements[position]->kind == ELEMENT_ACTION;
  const bool is_set = is_action && code_mentions(rule->elements[position]->word.code, REFERENCE_RESULT);
  if ((symbol->symbol.destructor || is_set) && !is_used(builder, id, position))
    report_warning(builder->diagnostics, symbol->symbol.destructor ? WARNING_VALUE : WARNING_MIDRULE_VALUES,
                   location, "no action uses the value $%u", (unsigned)position + 1);
  else if (is_action && !is_set && symbol->is_read)
    report_warning(builder->diagnostics, symbol->symbol.destructor ? WARNING_VALUE : WARNING_MIDRULE_VALUES,
                   location, "the value of this action is used, but it does not set $$");
}

static void check_rule(Builder *builder, RuleId id, const Alternative *alternative) {
  const RuleDraft *rule = builder->rules.items[id];
  const Symbol *head = &rule->head->symbol->symbol;
  const Element *empty = alternative->first;
  while (empty && empty->kind != ELEMENT_EMPTY)
    empty = empty->next;
  if (empty)
    report_warning(builder->diagnostics, WARNING_YACC, empty->word.location, "POSIX yacc has no %%empty");
  else if (!rule->rule.length)
    report_warning(builder->diagnostics, WARNING_EMPTY_RULE, rule->rule.location,
                   "this rule is empty, but does not say %%empty");
  if (rule->action ? head->destructor && !code_mentions(rule->rule.action, REFERENCE_RESULT)
                   : head->type && !rule->rule.length)
    report_warning(builder->diagnostics, WARNING_VALUE, rule->rule.location, "this rule gives '%s' no value",
                   head->name);
  for (uint32_t position = 0; position < rule->rule.length; position++)
    check_value(builder, id, position);
}

void give_bison_warnings(Builder *builder) {
  const Syntax *syntax = builder->syntax;
  RuleId id = 0;
  for (uint32_t i = 0; i < syntax->declarations.count; i++)
    check_declaration(builder, syntax->declarations.items[i]);
  for (SymbolId token = FIRST_USER_TOKEN; token < builder->grammar->token_count; token++)
    check_token(builder, builder->symbols.items[token]);
  for (uint32_t i = 0; i < syntax->definitions.count; i++)
    for (const Alternative *at = syntax->definitions.items[i].alternatives; at; at = at->next)
      check_rule(builder, id++, at);
}
