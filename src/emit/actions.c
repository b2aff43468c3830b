#include "emit/actions.h"

#include "emit/action_code.h"

bool actions_exist(const Tables *tables) {
  const Grammar *grammar = tables->grammar;
  bool exists = false;
  for (SymbolId symbol = 0; symbol < grammar->symbol_count; symbol++)
    exists |= tables->markers->slots.has_slot[symbol];
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    exists |= grammar->rules[rule].action != NULL;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    exists |= grammar->lexicon.lexemes.items[i].action != NULL;
  return exists;
}

bool actions_word_errors(Arena *arena, const Grammar *grammar) {
  const CodeVector codes = grammar_codes(arena, grammar);
  bool any = false;
  for (uint32_t i = 0; i < codes.count; i++)
    any |= action_words_errors(codes.items[i]);
  return any;
}

void actions_write(CodeFile *file, const Tables *tables, const Values *values) {
  const ActionWriter writer = {file, &file->ours, tables, tables->grammar, values};
  write_token_actions(&writer);
  write_rule_actions(&writer);
  write_destructors(&writer);
}

void conditions_write(CodeFile *file, const Tables *tables, const Values *values) {
  write_token_conditions(&(ActionWriter){file, &file->ours, tables, tables->grammar, values});
}
