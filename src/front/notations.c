#include "front/notations.h"

#include "base/path.h"
#include "front/abnf/abnf.h"
#include "front/antlr/antlr.h"

#include <string.h>
#include <unistr.h>

static const NotationRow rows[] = {
    {".abnf", abnf_translate, {"start *step", false}},
    {".g4", antlr_translate, {"start step*", true}},
    {0},
};

const NotationRow *notation_of(const char *path) {
  for (const NotationRow *row = rows; row->ending; row++)
    if (path_has_ending(path, row->ending))
      return row;
  return NULL;
}

static void relocate(Location *location) {
  *location = location_as_written(*location);
}

/* A construct is named as the user wrote it, where that fits in a message. */
static void rename_helper(Arena *arena, Symbol *helper) {
  const char *text = helper->location.source->text + helper->location.begin;
  const uint32_t length = helper->location.end - helper->location.begin;
  if (length && length <= HELPER_NAME_LENGTH && !memchr(text, '\n', length) &&
      !u8_check((const uint8_t *)text, length))
    helper->name = helper->display = arena_string(arena, text, length);
}

static void relocate_rule(Arena *arena, Rule *rule) {
  Occurrence *body = arena_copy(arena, rule->body, rule->length, sizeof *body);
  for (uint32_t at = 0; at < rule->length; at++)
    relocate(&body[at].location);
  rule->body = body;
  relocate(&rule->location);
}

/* A translation has no code and no precedence. */
void grammar_relocate(Arena *arena, Grammar *grammar) {
  Symbol *symbols = arena_copy(arena, grammar->symbols, grammar->symbol_count, sizeof *symbols);
  Rule *rules = arena_copy(arena, grammar->rules, grammar->rule_count, sizeof *rules);
  for (SymbolId id = 0; id < grammar->symbol_count; id++)
    relocate(&symbols[id].location);
  for (SymbolId id = grammar->user_symbol_count; id < grammar->symbol_count; id++)
    rename_helper(arena, &symbols[id]);
  for (RuleId id = 0; id < grammar->rule_count; id++)
    relocate_rule(arena, &rules[id]);
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    relocate(&grammar->lexicon.lexemes.items[i].location);
  for (uint32_t i = 0; i < grammar->lexicon.modes.count; i++)
    relocate(&grammar->lexicon.modes.items[i].location);
  relocate(&grammar->name_location);
  grammar->symbols = symbols;
  grammar->rules = rules;
}
