#include "analysis/words.h"

#include <stdlib.h>

/* A step of work is finding a word again. Storing a new one costs more, and reading one less. */
enum { NEW_WORD_WORK = 16, READINGS_IN_A_STEP = 4 };

Words words_new(Arena *arena, const Analysis *analysis, uint32_t longest, Budget budget) {
  return (Words){.table.arena = arena,
                 .questions.arena = arena,
                 .sets = analysis->sets,
                 .longest = longest,
                 .budget = budget};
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

static void keep(Words *words, uint32_t id) {
  VECTOR_PUSH(words->table.arena, words->made, id);
}

static void keep_of_length(Words *words, const BitSet *set, uint32_t length) {
  BIT_SET_EACH (id, set)
    if (word_of(words, id).length == length)
      keep(words, id);
  budget_spend(&words->budget, bit_set_count(set) / READINGS_IN_A_STEP);
}

static void keep_cut(Words *words, const BitSet *set, uint32_t length) {
  BIT_SET_EACH (id, set) {
    const Word word = word_of(words, id);
    keep(words, word.length <= length ? id : word_number(words, word.symbols, length));
  }
}

static void keep_pairs(Words *words, const BitSet *starts, const BitSet *ends) {
  BIT_SET_EACH (first, starts) {
    BIT_SET_EACH (second, ends) {
      const Word start = word_of(words, first), end = word_of(words, second);
      words->draft.count = 0;
      for (uint32_t i = 0; i < start.length + end.length; i++)
        VECTOR_PUSH(words->table.arena, words->draft,
                    i < start.length ? start.symbols[i] : end.symbols[i - start.length]);
      keep(words, word_number(words, words->draft.items, words->draft.count));
    }
    if (!words->budget.left)
      return;
  }
}

typedef enum { OF_LENGTH, CUT_TO_LENGTH, PAIRED_WITH } Question;

/* A set made from another. Iteration asks for the same ones again and again, so the answers are kept. */
static const BitSet *ask(Words *words, const BitSet *set, Question question, uint32_t length,
                         const BitSet *other) {
  if (!set || !budget_spend(&words->budget, 1))
    return NULL;
  const uint32_t key[] = {bit_set_number(set), question, length, bit_set_number(other)};
  bool is_new = false;
  const uint32_t number = key_table_add(&words->questions, key, sizeof key, &is_new);
  if (!is_new)
    return words->answers.items[number];
  words->made.count = 0;
  if (question == PAIRED_WITH)
    keep_pairs(words, set, other);
  else
    (question == OF_LENGTH ? keep_of_length : keep_cut)(words, set, length);
  VECTOR_PUSH(words->table.arena, words->answers,
              bit_set_from(words->sets, words->made.items, words->made.count));
  return words->answers.items[number];
}

const BitSet *words_concatenate_cut(Words *words, const BitSet *left, const BitSet *right) {
  const BitSet *joined = NULL;
  for (uint32_t length = 0; left && right && length < words->longest; length++) {
    const BitSet *starts = ask(words, left, OF_LENGTH, length, NULL);
    left = bit_set_difference(words->sets, left, starts);
    const BitSet *ends =
        starts && length ? ask(words, right, CUT_TO_LENGTH, words->longest - length, NULL) : right;
    if (starts)
      joined = bit_set_union(words->sets, joined, length ? ask(words, starts, PAIRED_WITH, 0, ends) : ends);
  }
  /* What is left is full, and takes nothing more. */
  return right && words->budget.left ? bit_set_union(words->sets, joined, left) : NULL;
}

const BitSet *words_concatenate_within(Words *words, const BitSet *left, const BitSet *right) {
  const BitSet *joined = NULL;
  for (uint32_t length = 0; left && length <= words->longest; length++) {
    const BitSet *starts = ask(words, left, OF_LENGTH, length, NULL), *unread = starts ? right : NULL;
    left = bit_set_difference(words->sets, left, starts);
    for (uint32_t more = 0; unread && more <= words->longest - length && words->budget.left; more++) {
      const BitSet *ends = ask(words, right, OF_LENGTH, more, NULL);
      unread = bit_set_difference(words->sets, unread, ends);
      joined = bit_set_union(words->sets, joined, ends ? ask(words, starts, PAIRED_WITH, 0, ends) : NULL);
    }
  }
  return words->budget.left ? joined : NULL;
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
