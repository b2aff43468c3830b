#include "analysis/words.h"

#include <stdlib.h>

/* Storing a word costs far more than finding one again. */
enum { NEW_WORD_WORK = 16 };

Words words_new(Arena *arena, const Analysis *analysis, uint32_t longest, Budget budget) {
  return (Words){.table.arena = arena, .sets = analysis->sets, .longest = longest, .budget = budget};
}

static Word word_of(const Words *words, uint32_t id) {
  const Key key = words->table.keys.items[id];
  return (Word){key.bytes, key.size / (uint32_t)sizeof(SymbolId)};
}

static uint32_t word_number(Words *words, const SymbolId *symbols, uint32_t length) {
  bool is_new = false;
  const uint32_t id = key_table_add(&words->table, symbols, length * sizeof *symbols, &is_new);
  budget_spend(&words->budget, is_new ? NEW_WORD_WORK : 1);
  return id;
}

const BitSet *words_empty_word(Words *words) {
  return bit_set_of(words->sets, word_number(words, NULL, 0));
}

const BitSet *words_single(Words *words, SymbolId symbol) {
  return bit_set_of(words->sets, word_number(words, &symbol, 1));
}

static void make_word(Words *words, Word start, Word end) {
  Arena *arena = words->table.arena;
  words->draft.count = 0;
  for (uint32_t i = 0; i < start.length + end.length && i < words->longest; i++)
    VECTOR_PUSH(arena, words->draft, i < start.length ? start.symbols[i] : end.symbols[i - start.length]);
  VECTOR_PUSH(arena, words->made, word_number(words, words->draft.items, words->draft.count));
}

static const BitSet *words_made(Words *words) {
  const uint32_t count = words->made.count;
  words->made.count = 0;
  return words->budget.left ? bit_set_from(words->sets, words->made.items, count) : NULL;
}

const BitSet *words_concatenate_cut(Words *words, const BitSet *left, const BitSet *right) {
  if (!words->budget.left)
    return NULL;
  BIT_SET_EACH (start, left)
    BIT_SET_EACH (end, right) {
      make_word(words, word_of(words, start), word_of(words, end));
      if (word_of(words, start).length == words->longest || !words->budget.left)
        break;
    }
  return words_made(words);
}

const BitSet *words_concatenate_within(Words *words, const BitSet *left, const BitSet *right) {
  if (!words->budget.left)
    return NULL;
  Arena scratch = {0};
  const WordList ends = words_list(&scratch, words, right);
  budget_spend(&words->budget, (uint64_t)ends.count + bit_set_count(left));
  BIT_SET_EACH (id, left) {
    const Word start = word_of(words, id);
    for (uint32_t i = 0;
         i < ends.count && start.length + ends.items[i].length <= words->longest && words->budget.left; i++)
      make_word(words, start, ends.items[i]);
  }
  arena_free(&scratch);
  return words_made(words);
}

static int compare_words(const void *left, const void *right) {
  const Word *a = left, *b = right;
  if (a->length != b->length)
    return a->length < b->length ? -1 : 1;
  for (uint32_t i = 0; i < a->length; i++)
    if (a->symbols[i] != b->symbols[i])
      return a->symbols[i] < b->symbols[i] ? -1 : 1;
  return 0;
}

WordList words_list(Arena *arena, const Words *words, const BitSet *set) {
  WordList list = {0};
  BIT_SET_EACH (id, set)
    VECTOR_PUSH(arena, list, word_of(words, id));
  if (list.count > 1)
    qsort(list.items, list.count, sizeof(Word), compare_words);
  return list;
}
