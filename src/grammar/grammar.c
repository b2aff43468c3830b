#include "grammar/grammar.h"

#include "base/compiler.h"
#include "base/text.h"

static void add_code(Arena *arena, CodeVector *codes, const Code *code) {
  if (code)
    VECTOR_PUSH(arena, *codes, code);
}

CodeVector grammar_codes(Arena *arena, const Grammar *grammar) {
  const CodeSections *code = &grammar->code;
  const CodeVector sections[] = {code->top, code->prologue, code->required, code->provided, code->body};
  CodeVector codes = {0};
  for (size_t section = 0; section < COUNT_OF(sections); section++)
    for (uint32_t i = 0; i < sections[section].count; i++)
      add_code(arena, &codes, sections[section].items[i]);
  add_code(arena, &codes, code->value_union);
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    add_code(arena, &codes, grammar->lexicon.lexemes.items[i].guards.condition);
    add_code(arena, &codes, grammar->lexicon.lexemes.items[i].action);
  }
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    add_code(arena, &codes, grammar->rules[rule].action);
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    add_code(arena, &codes, grammar->symbols[symbol].destructor);
  return codes;
}

const Occurrence *counted_separator(const Grammar *grammar, SymbolId repetition) {
  const Rule *rule = first_rule_of(grammar, repetition);
  if (rule->length < 2)
    return NULL;
  const Occurrence *second = &rule->body[1];
  if (second->role == ROLE_REST)
    second = first_rule_of(grammar, second->symbol)->body;
  return second->role == ROLE_SEPARATOR ? second : NULL;
}

const char *count_spelling(Arena *arena, Count count) {
  if (count.least == count.most || count.most == UNBOUNDED)
    return arena_format(arena, "%u%s", count.least, count.most == UNBOUNDED ? ".." : "");
  return arena_format(arena, "%u..%u", count.least, count.most);
}

const Occurrence *first_character(const Grammar *grammar, const Occurrence *written) {
  while (symbol_is_characters(&grammar->symbols[written->symbol]))
    written = first_rule_of(grammar, written->symbol)->body;
  return written;
}

static bool names_place(const Code *code, Place place) {
  for (uint32_t i = 0; code && i < code->references.count; i++) {
    const Reference *reference = &code->references.items[i];
    if (reference->kind == REFERENCE_VALUE && reference->rule == place.rule &&
        reference->position == (int32_t)place.position)
      return true;
  }
  return false;
}

bool place_is_named(const Grammar *grammar, Place place) {
  const Rule *rule = &grammar->rules[place.rule];
  for (uint32_t later = place.position + 1; later < rule->length; later++) {
    const Symbol *symbol = &grammar->symbols[rule->body[later].symbol];
    if (symbol->kind == SYMBOL_ACTION && names_place(grammar->rules[symbol->rules.items[0]].action, place))
      return true;
  }
  return names_place(rule->action, place);
}

const Grammar *grammar_starting_with(Arena *arena, const Grammar *grammar, SymbolId start) {
  Grammar *copy = arena_copy(arena, grammar, 1, sizeof *grammar);
  Symbol *symbols = arena_copy(arena, grammar->symbols, grammar->symbol_count, sizeof *symbols);
  symbols[start].is_start = true;
  copy->symbols = symbols;
  copy->start = start;
  copy->starts = (IdVector){0};
  VECTOR_PUSH(arena, copy->starts, start);
  for (uint32_t i = 0; i < grammar->starts.count; i++)
    if (grammar->starts.items[i] != start)
      VECTOR_PUSH(arena, copy->starts, grammar->starts.items[i]);
  return copy;
}
