#include "front/plain_symbols.h"

#include "base/ascii.h"
#include "base/key_table.h"
#include "base/spelling.h"
#include "base/text.h"

#include <ctype.h>
#include <string.h>

/* Symbols are taken apart, and compared with the heads, only up to these sizes. */
enum { LONGEST_SYMBOL = 64, SPELLING_BUDGET = 500 * 1000, SHORTEST_MISSPELT = 4, LONGEST_TOKEN_RUN = 2 };

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  KeyTable heads;
  VECTOR(const char *) head_names;
  KeyTable bare_heads; /* those without angle brackets */
  size_t spelling_work;
} Classifier;

/* What a symbol comes apart into, taking the longest head at each point. */
typedef struct {
  Text parted; /* with blanks between the parts */
  uint32_t part_count, head_count;
  bool has_word;          /* letters or digits outside any head */
  bool has_sign;          /* punctuation */
  bool has_long_word;     /* more letters together than a textbook's tokens have, or a capital */
  bool has_separate_head; /* a head that touches no letter */
  bool has_bracket;
} Parts;

static bool is_word_byte(char byte) {
  return is_identifier_byte(byte) || (unsigned char)byte >= 0x80;
}

static uint32_t head_length_at(const Classifier *classifier, Word word, uint32_t at) {
  uint32_t length = word.length - at;
  while (length && key_table_find(&classifier->heads, word.text + at, length) == NO_ID)
    length--;
  return length;
}

static uint32_t other_part_length(const Classifier *classifier, Word word, uint32_t at, Parts *parts) {
  const bool is_word = is_word_byte(word.text[at]);
  uint32_t end = at;
  do {
    parts->has_long_word |= isupper((unsigned char)word.text[end]) || word.text[end] == '_';
    parts->has_bracket |= strchr("()[]{}", word.text[end]) != NULL;
    end++;
  } while (end < word.length && is_word && is_word_byte(word.text[end]) &&
           !head_length_at(classifier, word, end));
  parts->has_word |= is_word;
  parts->has_sign |= !is_word;
  parts->has_long_word |= is_word && end - at > LONGEST_TOKEN_RUN;
  return end - at;
}

static Parts take_apart(const Classifier *classifier, Word word) {
  Parts parts = {.parted = {.arena = classifier->arena}};
  for (uint32_t at = 0, length = 0; at < word.length; at += length, parts.part_count++) {
    length = head_length_at(classifier, word, at);
    parts.head_count += length > 0;
    parts.has_separate_head |= length && (!at || !is_word_byte(word.text[at - 1])) &&
                               (at + length == word.length || !is_word_byte(word.text[at + length]));
    length = length ? length : other_part_length(classifier, word, at, &parts);
    text_format(&parts.parted, "%s%.*s", at ? " " : "", (int)length, word.text + at);
  }
  return parts;
}

static bool report_run_together(const Classifier *classifier, Word word) {
  const Parts parts = take_apart(classifier, word);
  const char last = word.text[word.length - 1];
  const bool has_capital_head =
      parts.head_count && strpbrk(text_string(&parts.parted), "ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  const bool ends_in_operator = (parts.has_word || parts.head_count) && strchr("*+?", last);
  const char *advice = ends_in_operator ? "; EBNF operators need a grammar with quoted tokens" : "";
  if (parts.part_count < 2)
    return false;
  if (parts.has_separate_head || (has_capital_head && !parts.has_long_word))
    report_error(classifier->diagnostics, word.location,
                 "'%.*s' looks like several symbols run together; write '%s'%s", WORD_TEXT(word),
                 text_string(&parts.parted), advice);
  else if (parts.has_bracket || (parts.has_word && parts.has_sign &&
                                 strcspn(text_string(&parts.parted), "+*?=,/<>!&^") < parts.parted.length))
    report_warning(classifier->diagnostics, WARNING_NOTATION, word.location,
                   "'%.*s' is one token, but looks like several symbols run together%s", WORD_TEXT(word),
                   advice);
  else
    return false;
  return true;
}

static const char *nearest_head(Classifier *classifier, Word word) {
  Spelling spelling = {.word = arena_string(classifier->arena, word.text, word.length)};
  for (uint32_t i = 0; i < classifier->head_names.count && classifier->spelling_work++ < SPELLING_BUDGET; i++)
    spelling_consider(&spelling, classifier->head_names.items[i]);
  /* A keyword often differs from its rule's name in case alone. */
  return spelling.distance == 1 || (spelling.distance == 2 && word.length > 2 * SHORTEST_MISSPELT)
             ? spelling.best
             : NULL;
}

static bool is_primed_head(const Classifier *classifier, Word word) {
  uint32_t length = word.length;
  while (length && word.text[length - 1] == '\'')
    length--;
  return length < word.length && key_table_find(&classifier->heads, word.text, length) != NO_ID;
}

static void check_literal(Classifier *classifier, Word word) {
  Diagnostics *diagnostics = classifier->diagnostics;
  if (word_is(word, "epsilon") || word_is(word, "eps") || word_is(word, "λ") || word_is(word, "ɛ") ||
      word_is(word, "∈") || word_is(word, "\"\"") || word_is(word, "''")) {
    report_warning(diagnostics, WARNING_NOTATION, word.location,
                   "'%.*s' is read as a token; write ε or %%empty for nothing", WORD_TEXT(word));
    return;
  }
  if (is_primed_head(classifier, word)) {
    report_error(diagnostics, word.location, "%.*s has a prime, but no rule", WORD_TEXT(word));
    return;
  }
  if (report_run_together(classifier, word))
    return;
  const char *head = word.length < SHORTEST_MISSPELT ? NULL : nearest_head(classifier, word);
  if (head)
    report_warning(diagnostics, WARNING_NOTATION, word.location,
                   "'%.*s' has no rule, so it is a token; did you mean '%s'?", WORD_TEXT(word), head);
}

void classify_plain_symbols(Syntax *syntax, Diagnostics *diagnostics) {
  Classifier classifier = {.arena = syntax->arena,
                           .diagnostics = diagnostics,
                           .heads = {.arena = syntax->arena},
                           .bare_heads = {.arena = syntax->arena}};
  KeyTable literals = {.arena = syntax->arena};
  bool is_new = false;
  for (uint32_t i = 0; i < syntax->definitions.count; i++) {
    const Word head = syntax->definitions.items[i].head->word;
    key_table_add(&classifier.heads, head.text, head.length, &is_new);
    if (head.location.source->text[head.location.begin] != '<')
      key_table_add(&classifier.bare_heads, head.text, head.length, NULL);
    if (is_new)
      VECTOR_PUSH(syntax->arena, classifier.head_names, arena_string(syntax->arena, head.text, head.length));
  }
  for (uint32_t i = 0; i < syntax->uses.count; i++) {
    Word *word = &syntax->uses.items[i]->word;
    /* Where names have angle brackets, `if` is a token even beside <if>. */
    if (word->kind == WORD_NAME ||
        key_table_find(&classifier.bare_heads, word->text, word->length) != NO_ID) {
      word->kind = WORD_NAME;
      continue;
    }
    key_table_add(&literals, word->text, word->length, &is_new);
    if (is_new && word->length <= LONGEST_SYMBOL)
      check_literal(&classifier, *word);
  }
}
