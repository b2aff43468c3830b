#include "machine/brackets.h"

#include "base/ascii.h"
#include "base/compiler.h"
#include "base/key_table.h"

#include <string.h>

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  BracketPairs pairs;
  KeyTable known;
  bool *has_other_use; /* for each token: it also stands where it starts no rule that ends in a closer */
  SymbolId *unopened;  /* for each symbol: the word, such as "end", that ends it and is opened outside it */
} Finder;

/* A literal as messages show it, in quotes; "" for any other symbol. */
static const char *literal_of(const Finder *finder, SymbolId symbol) {
  const char *display = finder->grammar->symbols[symbol].display;
  return symbol_is_token(finder->grammar, symbol) && display[0] == '\'' && strlen(display) > 2 ? display : "";
}

static const char *literal_at(const Finder *finder, const Rule *rule, uint32_t position) {
  return literal_of(finder, rule->body[position].symbol);
}

static void add_pair(Finder *finder, SymbolId opener, SymbolId closer) {
  const BracketPair pair = {opener, closer};
  bool is_new = false;
  key_table_add(&finder->known, &pair, sizeof pair, &is_new);
  if (is_new && opener != closer)
    VECTOR_PUSH(finder->arena, finder->pairs, pair);
}

static void find_punctuation(Finder *finder, const Rule *rule) {
  static const char *const names[][2] = {{"'('", "')'"}, {"'['", "']'"}, {"'{'", "'}'"}};
  for (size_t kind = 0; kind < COUNT_OF(names); kind++) {
    uint32_t opener_at = NO_ID;
    for (uint32_t at = 0; at < rule->length; at++) {
      if (strcmp(literal_at(finder, rule, at), names[kind][0]) == 0)
        opener_at = at;
      else if (opener_at != NO_ID && strcmp(literal_at(finder, rule, at), names[kind][1]) == 0)
        add_pair(finder, rule->body[opener_at].symbol, rule->body[at].symbol);
    }
  }
}

static bool is_word(const char *literal) {
  return strlen(literal) > strlen("'x'") && is_ascii_letter((unsigned char)literal[1]);
}

/* A terminator such as ';' closes nothing, and ( [ { have their own openers. */
static bool looks_like_closer(const char *literal) {
  const size_t length = strlen(literal);
  return length && (is_word(literal) || literal[length - 2] == '>' ||
                    (length > strlen("'x'") && strchr(")]}", literal[length - 2])));
}

static bool ends_in_closer(const Finder *finder, const Rule *rule) {
  return rule->length >= 2 && looks_like_closer(literal_at(finder, rule, rule->length - 1)) &&
         !*literal_at(finder, rule, rule->length - 2);
}

static void note_uses(Finder *finder, const Rule *rule) {
  for (uint32_t at = ends_in_closer(finder, rule) ? 1 : 0; at < rule->length; at++)
    finder->has_other_use[rule->body[at].symbol] = true;
}

/* Punctuation that is also an operator, as '<' may be, would be taken for open where it is not. */
static void find_enclosure(Finder *finder, const Rule *rule) {
  if (!ends_in_closer(finder, rule))
    return;
  const SymbolId first = rule->body[0].symbol, last = rule->body[rule->length - 1].symbol;
  const char *opener = literal_of(finder, first);
  const bool is_own_bracket = strlen(opener) == strlen("'('") && strchr("([{", opener[1]);
  if (is_word(opener) || (*opener && !is_own_bracket && !finder->has_other_use[first]))
    add_pair(finder, first, last);
  else if (is_word(literal_of(finder, last)) && finder->grammar->symbols[rule->head].rules.count == 1)
    finder->unopened[rule->head] = last;
}

/* In `"function" NAME body`, where `body` ends in "end", the opener is the last word before it. */
static void find_outer_opener(Finder *finder, const Rule *rule) {
  const SymbolId closer = rule->length ? finder->unopened[rule->body[rule->length - 1].symbol] : NO_ID;
  for (uint32_t at = rule->length; closer != NO_ID && at; at--)
    if (is_word(literal_at(finder, rule, at - 1))) {
      add_pair(finder, rule->body[at - 1].symbol, closer);
      return;
    }
}

BracketPairs brackets_find(Arena *arena, const Grammar *grammar) {
  static void (*const passes[])(Finder *, const Rule *) = {note_uses, find_punctuation, find_enclosure,
                                                           find_outer_opener};
  Finder finder = {.arena = arena,
                   .grammar = grammar,
                   .known = {.arena = arena},
                   .has_other_use = ARENA_ARRAY(arena, bool, grammar->symbol_count),
                   .unopened = ids_unset(arena, grammar->symbol_count)};
  for (size_t pass = 0; pass < COUNT_OF(passes); pass++)
    for (RuleId rule = 0; rule < grammar->rule_count; rule++)
      passes[pass](&finder, &grammar->rules[rule]);
  return finder.pairs;
}
