#include "lower/brackets.h"

#include "base/compiler.h"
#include "base/key_table.h"

#include <string.h>

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  Brackets brackets;
  bool *is_bracket;
  KeyTable known;
} Finder;

static const char *name_at(const Finder *finder, const Rule *rule, uint32_t position) {
  return finder->grammar->symbols[rule->body[position].symbol].name;
}

static void add_pair(Finder *finder, const Rule *rule, uint32_t opener_at, uint32_t closer_at) {
  const BracketPair pair = {rule->body[opener_at].symbol, rule->body[closer_at].symbol};
  bool is_new = false;
  key_table_add(&finder->known, &pair, sizeof pair, &is_new);
  if (!is_new || pair.opener == pair.closer)
    return;
  VECTOR_PUSH(finder->arena, finder->brackets.pairs, pair);
  finder->is_bracket[pair.opener] = finder->is_bracket[pair.closer] = true;
}

static void find_punctuation(Finder *finder, const Rule *rule) {
  static const char *const names[][2] = {{"'('", "')'"}, {"'['", "']'"}, {"'{'", "'}'"}};
  for (size_t kind = 0; kind < COUNT_OF(names); kind++) {
    uint32_t opener_at = NO_ID;
    for (uint32_t at = 0; at < rule->length; at++) {
      if (strcmp(name_at(finder, rule, at), names[kind][0]) == 0)
        opener_at = at;
      else if (opener_at != NO_ID && strcmp(name_at(finder, rule, at), names[kind][1]) == 0)
        add_pair(finder, rule, opener_at, at);
    }
  }
}

static bool is_literal_at(const Finder *finder, const Rule *rule, uint32_t position) {
  return symbol_is_token(finder->grammar, rule->body[position].symbol) &&
         name_at(finder, rule, position)[0] == '\'';
}

/* A terminator such as ';' closes nothing, and ( [ { have their own openers. */
static bool looks_like_closer(const char *name) {
  const size_t length = strlen(name);
  const bool is_word = (name[1] | ' ') >= 'a' && (name[1] | ' ') <= 'z';
  return name[length - 2] == '>' || (length > strlen("'x'") && (is_word || strchr(")]}", name[length - 2])));
}

static void find_keywords(Finder *finder, const Rule *rule) {
  if (rule->length < 3)
    return;
  const uint32_t last = rule->length - 1;
  if (is_literal_at(finder, rule, 0) && is_literal_at(finder, rule, last) &&
      !is_literal_at(finder, rule, last - 1) && looks_like_closer(name_at(finder, rule, last)))
    add_pair(finder, rule, 0, last);
}

Brackets brackets_find(Arena *arena, const Grammar *grammar) {
  Finder finder = {.arena = arena, .grammar = grammar, .known = {.arena = arena}};
  finder.brackets.is_bracket = finder.is_bracket = ARENA_ARRAY(arena, bool, grammar->symbol_count);
  for (RuleId rule = 0; rule < grammar->rule_count; rule++) {
    find_punctuation(&finder, &grammar->rules[rule]);
    find_keywords(&finder, &grammar->rules[rule]);
  }
  return finder.brackets;
}
