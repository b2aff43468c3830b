#include "tests/unit/forest_oracle.h"

#include <math.h>
#include <string.h>

typedef struct {
  const Grammar *grammar;
  const char *sentence;
  size_t length;
  size_t places; /* behind a mere beginning, any tokens stay at `length`, and the end leads to one more */
  bool *derives;
  double *trees; /* 0 until it is asked for */
} Oracle;

static size_t span_index(const Oracle *oracle, SymbolId symbol, size_t start, size_t end) {
  return (symbol * oracle->places + start) * oracle->places + end;
}

static bool is_token_at(const Oracle *oracle, SymbolId token, size_t at) {
  if (at >= oracle->length)
    return token == TOKEN_END;
  return token >= FIRST_USER_TOKEN && oracle->grammar->symbols[token].name[1] == oracle->sentence[at];
}

static bool token_derives(const Oracle *oracle, SymbolId token, size_t start, size_t end) {
  if (token == TOKEN_END)
    return start >= oracle->length && end + 1 == oracle->places;
  return start == oracle->length ? end == start && end + 1 < oracle->places
                                 : end == start + 1 && is_token_at(oracle, token, start);
}

static bool derives(const Oracle *oracle, SymbolId symbol, size_t start, size_t end) {
  if (symbol_is_token(oracle->grammar, symbol))
    return token_derives(oracle, symbol, start, end);
  return oracle->derives[span_index(oracle, symbol, start, end)];
}

static bool rest_derives(const Oracle *oracle, const Rule *rule, uint32_t position, size_t start,
                         size_t end) {
  if (position == rule->length) {
    for (uint32_t i = 0; i < rule->restrictions.count; i++)
      if (is_token_at(oracle, rule->restrictions.items[i], end))
        return false;
    return start == end;
  }
  for (size_t middle = start; middle <= end; middle++)
    if (derives(oracle, rule->body[position].symbol, start, middle) &&
        rest_derives(oracle, rule, position + 1, middle, end))
      return true;
  return false;
}

static void find_heads(const Oracle *oracle, size_t start, size_t end) {
  const Grammar *grammar = oracle->grammar;
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
      if (!derives(oracle, rule->head, start, end) && rest_derives(oracle, rule, 0, start, end))
        has_changed = oracle->derives[span_index(oracle, rule->head, start, end)] = true;
  }
}

static double count_symbol(const Oracle *oracle, SymbolId symbol, size_t start, size_t end);

static double count_rest(const Oracle *oracle, const Rule *rule, uint32_t position, size_t start,
                         size_t end) {
  if (position == rule->length)
    return rest_derives(oracle, rule, position, start, end);
  const SymbolId symbol = rule->body[position].symbol;
  double total = 0;
  for (size_t middle = start; middle <= end; middle++)
    if (derives(oracle, symbol, start, middle) && rest_derives(oracle, rule, position + 1, middle, end))
      total +=
          count_symbol(oracle, symbol, start, middle) * count_rest(oracle, rule, position + 1, middle, end);
  return total;
}

static double count_symbol(const Oracle *oracle, SymbolId symbol, size_t start, size_t end) {
  if (symbol_is_token(oracle->grammar, symbol))
    return 1;
  double *trees = &oracle->trees[span_index(oracle, symbol, start, end)];
  if (*trees > 0)
    return *trees;
  *trees = INFINITY;
  const IdVector rules = oracle->grammar->symbols[symbol].rules;
  double total = 0;
  for (uint32_t i = 0; i < rules.count; i++)
    total += count_rest(oracle, &oracle->grammar->rules[rules.items[i]], 0, start, end);
  return *trees = total;
}

static Oracle oracle_new(Arena *arena, const Grammar *grammar, const char *sentence, bool is_beginning) {
  const size_t length = strlen(sentence), places = length + 1 + is_beginning,
               size = grammar->symbol_count * places * places;
  const Oracle oracle = {
      grammar, sentence, length, places, ARENA_ARRAY(arena, bool, size), ARENA_ARRAY(arena, double, size)};
  for (size_t width = 0; width < places; width++)
    for (size_t start = 0; start + width < places; start++)
      find_heads(&oracle, start, start + width);
  return oracle;
}

double oracle_count_trees(Arena *arena, const Grammar *grammar, const char *sentence) {
  const Oracle oracle = oracle_new(arena, grammar, sentence, false);
  return count_symbol(&oracle, grammar->start, 0, oracle.length);
}

bool oracle_can_go_on(Arena *arena, const Grammar *grammar, const char *beginning) {
  const Oracle oracle = oracle_new(arena, grammar, beginning, true);
  return derives(&oracle, grammar->start, 0, oracle.length) ||
         derives(&oracle, grammar->start, 0, oracle.length + 1);
}
