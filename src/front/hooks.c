/* Finds the %destructor and the %printer of each symbol: the one that names it, else that of its type, else
   that of <*> or <>. */
#include "front/builder.h"

#include <string.h>

static bool code_mentions_result(const Code *code) {
  return code_mentions(code, REFERENCE_RESULT);
}

static const Code **type_hook(Builder *builder, const char *type, HookKind kind) {
  return &find_type(builder, (Word){.kind = WORD_TAG, .text = type, .length = (uint32_t)strlen(type)})
              ->hooks[kind];
}

static const Code **symbol_hook(Builder *builder, Word word, const Code *code, HookKind kind) {
  SymbolDraft *symbol = resolve_symbol(builder, word);
  if (symbol->is_undefined)
    return NULL;
  if (!builder->yacc && !has_value(builder, symbol) && code_mentions_result(code))
    report_error(builder->diagnostics, word.location,
                 "%s has no value to destroy; give it a type with %%type", quoted_name(builder, symbol));
  return &symbol->hooks[kind];
}

static void declare_hook(Builder *builder, const Declaration *declaration, HookKind kind) {
  const Code *code = resolve_hook(builder, declaration->value.code);
  builder->has_hooks = true;
  for (uint32_t i = 0; i < declaration->entries.count; i++) {
    const Word word = declaration->entries.items[i]->symbol;
    const Code **hook = word.kind == WORD_TAG ? &find_type(builder, word)->hooks[kind]
                                              : symbol_hook(builder, word, code, kind);
    if (!hook)
      continue;
    if (*hook)
      diagnostic_add_note(report_error(builder->diagnostics, word.location, "this already has a %s",
                                       declaration->directive->name),
                          (*hook)->location, "the other is here");
    *hook = code;
  }
}

void declare_hooks(Builder *builder) {
  for (uint32_t i = 0; i < builder->syntax->declarations.count; i++) {
    const Declaration *declaration = builder->syntax->declarations.items[i];
    if (declaration->directive->kind == DIRECTIVE_DESTRUCTOR)
      declare_hook(builder, declaration, HOOK_DESTRUCTOR);
    else if (declaration->directive->kind == DIRECTIVE_PRINTER)
      declare_hook(builder, declaration, HOOK_PRINTER);
  }
}

static const Code *hook_by_type(Builder *builder, const SymbolDraft *symbol, HookKind kind) {
  if (symbol->symbol.type) {
    const Code *own = *type_hook(builder, symbol->symbol.type, kind);
    return own ? own : *type_hook(builder, "*", kind);
  }
  const Code *untyped = *type_hook(builder, "", kind);
  return untyped && (builder->yacc || has_value(builder, symbol) || !code_mentions_result(untyped)) ? untyped
                                                                                                    : NULL;
}

/* In `(x { free($1); })`, the value that the group has by default is no longer its own. */
static bool owns_value(const Builder *builder, const SymbolDraft *helper) {
  if (helper->symbol.kind == SYMBOL_ACTION && builder->yacc)
    return helper->element->tag ||
           (!helper->symbol.type && (helper->is_read || code_mentions_result(helper->element->word.code)));
  bool is_set = false, is_ignored = false;
  for (uint32_t i = 0; i < helper->symbol.rules.count; i++) {
    const Code *action = builder->rules.items[helper->symbol.rules.items[i]]->rule.action;
    is_set |= code_mentions_result(action);
    is_ignored |= action && !code_mentions_result(action);
  }
  /* Under yacc's interface, a symbol has one destructor for all of its rules. */
  return has_value(builder, helper) && (helper->is_read || !is_ignored || (is_set && !builder->yacc));
}

/* A helper that only passes values on destroys them as their symbols would. */
static const Code *helper_hook(Builder *builder, const SymbolDraft *helper, HookKind kind) {
  const Code *common = NULL;
  bool has_common = false;
  if (!owns_value(builder, helper))
    return NULL;
  for (uint32_t i = 0; i < helper->symbol.rules.count; i++) {
    const RuleDraft *rule = builder->rules.items[helper->symbol.rules.items[i]];
    if (!rule->rule.length && helper->symbol.kind == SYMBOL_OPTION)
      continue;
    const SymbolDraft *first = rule->rule.length ? symbol_in_rule(builder, rule, 0) : NULL;
    if (!first || first->symbol.type != helper->symbol.type || (has_common && first->hooks[kind] != common) ||
        code_mentions_result(rule->rule.action))
      return hook_by_type(builder, helper, kind);
    common = first->hooks[kind];
    has_common = true;
  }
  return common;
}

static void assign_hooks(Builder *builder, SymbolDraft *symbol) {
  const bool is_built_in = symbol->id == TOKEN_ERROR || (symbol->id == TOKEN_END && !symbol->yacc.c_name);
  for (HookKind kind = 0; kind < HOOK_KIND_COUNT; kind++)
    if (!symbol->hooks[kind] && !is_built_in)
      symbol->hooks[kind] =
          symbol->element ? helper_hook(builder, symbol, kind) : hook_by_type(builder, symbol, kind);
  symbol->symbol.destructor = symbol->hooks[HOOK_DESTRUCTOR];
}

void assign_destructors(Builder *builder) {
  const uint32_t user_symbol_count = builder->grammar->user_symbol_count;
  if (!builder->has_hooks)
    return;
  for (SymbolId id = 0; id < user_symbol_count; id++)
    assign_hooks(builder, builder->symbols.items[id]);
  for (SymbolId id = builder->symbols.count; id-- > user_symbol_count;)
    assign_hooks(builder, builder->symbols.items[id]);
}
