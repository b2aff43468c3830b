#include "emit/yacc/actions.h"

#include "emit/c_types.h"
#include "emit/rule_code.h"

#include <string.h>

/* What the references in one piece of code stand for. */
typedef struct {
  const YaccSymbols *symbols;
  const char *value, *location; /* of $$ and @$ */
  SymbolId symbol;              /* whose those are, or NO_ID */
  uint32_t before;              /* how many symbols of its rule are on the stack */
} Scope;

static const char *value_of(Arena *arena, const YaccSymbols *symbols, const char *whole, SymbolId symbol,
                            const char *given_type) {
  const YaccInterface *interface = symbols->interface;
  const char *type = given_type || symbol == NO_ID ? given_type : interface->grammar->symbols[symbol].type;
  if (!type)
    return arena_format(arena, "(%s)", whole);
  if (interface->types_are_members)
    return arena_format(arena, "(%s.%s)", whole, type);
  if (given_type)
    return arena_format(arena, "(*(%s)&%s)", c_declaration(arena, c_unqualified(arena, type), "(*)"), whole);
  return arena_format(arena, "(%s.%s)", whole, symbols->all.items[symbols->number_of[symbol]].member);
}

static const char *meaning_of(Arena *arena, const Scope *scope, const Reference *reference) {
  const YaccSymbols *symbols = scope->symbols;
  const long offset = (long)reference->position + 1 - (long)scope->before;
  if (reference->kind == REFERENCE_RESULT)
    return value_of(arena, symbols, scope->value, scope->symbol, reference->type);
  if (reference->kind == REFERENCE_RESULT_LOCATION)
    return scope->location;
  if (reference->kind == REFERENCE_LOCATION)
    return arena_format(arena, "(yylsp[%ld])", offset);
  const Rule *rule = &symbols->interface->grammar->rules[reference->rule];
  return value_of(arena, symbols, arena_format(arena, "yyvsp[%ld]", offset),
                  reference->position < 0 ? NO_ID : rule->body[reference->position].symbol, reference->type);
}

static void write_reference(CodeFile *file, const void *scope, const Reference *reference) {
  const char *meaning = meaning_of(file->ours.arena, scope, reference);
  code_file_verbatim(file, meaning, strlen(meaning));
}

static void write_code(CodeFile *file, const Scope *scope, const Code *code) {
  text_add(&file->ours, " {");
  code_file_expand(file, code, write_reference, scope);
  text_add(&file->ours, "  }");
}

static void write_case(CodeFile *file, uint32_t number, const Scope *scope, const Code *code) {
  if (!code)
    return;
  text_format(&file->ours, "  case %u:", number);
  write_code(file, scope, code);
  text_add(&file->ours, " break;\n");
}

typedef struct {
  RuleWriter writer; /* first, so that its callback can get back here */
  CodeFile *file;
  const YaccSymbols *symbols;
  const PackedSteps *packed;
  uint32_t *uses;   /* for each rule, how many productions it has: several in a cycle */
  bool *is_written; /* for each rule */
} Rules;

/* An action may end with `break`. */
static void write_rule(const Rules *rules, RuleId id) {
  const Grammar *grammar = rules->symbols->interface->grammar;
  const Rule *rule = &grammar->rules[id];
  const uint32_t before =
      symbol_is_helper(grammar, rule->head) ? grammar->symbols[rule->head].parent.position : rule->length;
  Text *text = rules->writer.text;
  text_format(text, "    YY_BEGIN_RULE(%u);\n", rule->length);
  if (rule->action) {
    text_add(text, "    YY_BEGIN_ACTION();\n    do");
    write_code(rules->file, &(Scope){rules->symbols, "yyval", "(yyloc)", rule->head, before}, rule->action);
    text_add(text, " while (0);\n");
  }
  text_format(text, "    YY_END_RULE(%u, %u);\n", rule->length, rules->symbols->number_of[rule->head]);
}

/* An action is written once, since it may have labels and static variables. */
static bool write_reduction(const RuleWriter *writer, uint32_t number) {
  const Rules *rules = (const Rules *)writer;
  const gramc_tables *tables = &writer->tables->runtime;
  const Production *production = &writer->tables->bnf->productions.items[number];
  const Marker *marker = production_marker(writer->tables->bnf, production);
  const uint32_t row = production->head - tables->token_count;
  if (!marker)
    return true;
  if (rules->uses[marker->rule] == 1) {
    write_rule(rules, marker->rule);
    if (!production->length)
      text_format(writer->text, "    YY_KEEP_ROOM(%u);\n", row);
    return true;
  }
  text_format(writer->text, "    yy_own_row = %u;\n    goto yy_own_action_%u;\n", row, marker->rule);
  if (!rules->is_written[marker->rule]) {
    text_format(writer->text, "  yy_own_action_%u:\n", marker->rule);
    write_rule(rules, marker->rule);
    text_add(writer->text, "    goto yy_own_gotolab;\n");
  }
  rules->is_written[marker->rule] = true;
  return false;
}

static void write_state(const RuleWriter *writer, uint32_t state) {
  packed_steps_write_state(writer->text, ((const Rules *)writer)->packed, state);
}

void yacc_write_rules(CodeFile *file, const YaccSymbols *symbols, const Tables *tables,
                      const PackedSteps *packed) {
  const Bnf *bnf = tables->bnf;
  const Rules rules = {
      {&file->ours, tables, "yy_own_", false, write_reduction, packed ? write_state : NULL, NULL},
      file,
      symbols,
      packed,
      ARENA_ARRAY(file->ours.arena, uint32_t, bnf->grammar->rule_count),
      ARENA_ARRAY(file->ours.arena, bool, bnf->grammar->rule_count)};
  for (uint32_t i = 0; i < bnf->productions.count; i++)
    if (bnf->productions.items[i].marker != NO_ID)
      rules.uses[production_marker(bnf, &bnf->productions.items[i])->rule]++;
  rule_code_write(&rules.writer);
}

void yacc_write_initial_actions(CodeFile *file, const YaccSymbols *symbols) {
  const CodeVector *actions = &symbols->interface->settings->initial_actions;
  for (uint32_t i = 0; i < actions->count; i++) {
    write_code(file, &(Scope){symbols, "yylval", "(yylloc)", NO_ID, 0}, actions->items[i]);
    text_add_char(&file->ours, '\n');
  }
}

static void write_hooks(CodeFile *file, const YaccSymbols *symbols, bool are_printers) {
  const Grammar *grammar = symbols->interface->grammar;
  text_add(&file->ours, "  switch ((int)yykind) {\n");
  for (SymbolId id = 0; id < grammar->symbol_count; id++)
    write_case(file, symbols->number_of[id], &(Scope){symbols, "(*yyvaluep)", "(*yylocationp)", id, 0},
               are_printers ? grammar->yacc->printers[id] : grammar->symbols[id].destructor);
  text_add(&file->ours, "  default:\n    break;\n  }\n");
}

void yacc_write_destructors(CodeFile *file, const YaccSymbols *symbols) {
  write_hooks(file, symbols, false);
}

void yacc_write_printers(CodeFile *file, const YaccSymbols *symbols) {
  code_file_copy_all(file, &symbols->interface->settings->before_printers);
  write_hooks(file, symbols, true);
  code_file_copy_all(file, &symbols->interface->settings->after_printers);
}
