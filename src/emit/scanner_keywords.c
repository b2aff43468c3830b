#include "emit/scanner_keywords.h"

#include "emit/c_writer.h"
#include "emit/scanner_hash.h"
#include "lexer/keywords.h"
#include "runtime/scanner/keywords.h"

#include <inttypes.h>

enum { WORD_SIZE = sizeof(uint64_t) };

typedef struct {
  const Grammar *grammar;
  LexemeVector keywords;
  uint32_t word_count;
  bool ignores_case; /* some keyword does */
  PerfectHash hash;
} Table;

static const Lexeme *keyword_at(const Table *table, uint32_t index) {
  return &table->keywords.items[index];
}

typedef struct {
  uint64_t text;  /* in lower case, where case is ignored */
  uint64_t cases; /* CASE_BIT in each letter whose case is ignored */
} KeywordWord;

static KeywordWord word_of(const Lexeme *keyword, uint32_t index) {
  unsigned char text[WORD_SIZE] = {0}, cases[WORD_SIZE] = {0};
  for (uint32_t i = 0; i < WORD_SIZE && index * WORD_SIZE + i < keyword->literal.length; i++) {
    text[i] = (unsigned char)keyword->literal.bytes[index * WORD_SIZE + i];
    cases[i] = keyword->ignores_case && is_ascii_letter(text[i]) ? CASE_BIT : 0;
  }
  return (KeywordWord){gramc_load_word(text) | gramc_load_word(cases), gramc_load_word(cases)};
}

static Table lay_out(Arena *arena, const Grammar *grammar, LexemeVector keywords) {
  Table table = {.grammar = grammar, .keywords = keywords, .word_count = 1};
  for (uint32_t i = 0; i < keywords.count; i++) {
    table.ignores_case |= keyword_at(&table, i)->ignores_case;
    while (table.word_count * WORD_SIZE < keyword_at(&table, i)->literal.length)
      table.word_count++;
  }
  uint64_t *words = ARENA_ARRAY(arena, uint64_t, (size_t)keywords.count * table.word_count), *word = words;
  for (uint32_t i = 0; i < keywords.count; i++)
    for (uint32_t j = 0; j < table.word_count; j++)
      *word++ = word_of(keyword_at(&table, i), j).text | (table.ignores_case ? GRAMC_EACH_BYTE(CASE_BIT) : 0);
  table.hash = perfect_hash_find(arena, words, keywords.count, table.word_count);
  return table;
}

static void write_entry(Text *text, const Table *table, uint32_t index) {
  const Lexeme *keyword = keyword_at(table, index);
  text_format(text, "  [%u] = {", table->hash.slots[index]);
  for (uint32_t i = 0; i < table->word_count; i++)
    text_format(text, "%s0x%" PRIX64, i ? ", " : "{", word_of(keyword, i).text);
  for (uint32_t i = 0; table->ignores_case && i < table->word_count; i++)
    text_format(text, "%s0x%" PRIX64, i ? ", " : "}, {", word_of(keyword, i).cases);
  text_format(text, "}, %u, %u%s}, ", keyword->literal.length, keyword->token,
              keyword->guards.is_soft ? " | GRAMC_SOFT_KEYWORD" : "");
  c_write_comment(text, table->grammar->symbols[keyword->token].name);
  text_add_char(text, '\n');
}

static void write_table(Text *text, const Table *table) {
  text_format(text,
              "/* The keywords, by a perfect hash. Their first bytes are the lowest of their words. */\n"
              "typedef struct gramc_keyword {\n"
              "  uint64_t words[%u];\n",
              table->word_count);
  if (table->ignores_case)
    text_format(text, "  uint64_t case_bits[%u];\n", table->word_count);
  text_format(text,
              "  uint32_t length, kind;\n"
              "} gramc_keyword;\n\n"
              "enum { GRAMC_KEYWORD_ROOM = %u };\n\n"
              "static const gramc_keyword gramc_keywords[%u] = {\n",
              table->word_count * WORD_SIZE, 1U << table->hash.slot_bits);
  for (uint32_t i = 0; i < table->keywords.count; i++)
    write_entry(text, table, i);
  text_add(text, "};\n");
  if (table->hash.bucket_bits)
    c_write_array(text, c_unsigned_type((1U << table->hash.slot_bits) - 1), "gramc_keyword_displacements",
                  table->hash.displacements, (size_t)1 << table->hash.bucket_bits);
}

static void write_function(Text *text, const Table *table) {
  const PerfectHash *hash = &table->hash;
  text_add(text,
           "\nGRAMC_SCANNER_INLINE uint32_t gramc_find_keyword(const unsigned char *text, size_t length) {\n"
           "  uint64_t hash = 0;\n");
  for (uint32_t i = 0; i < table->word_count; i++)
    text_format(text,
                "  const uint64_t word_%u = gramc_keyword_word(text, length, %u);\n"
                "  hash = gramc_hash_word(hash, word_%u%s, UINT64_C(0x%" PRIX64 "));\n",
                i, i * WORD_SIZE, i, table->ignores_case ? " | GRAMC_EACH_BYTE(0x20)" : "", hash->multiplier);
  text_format(text, "  const gramc_keyword *keyword = &gramc_keywords[hash >> %u",
              HASH_BITS - hash->slot_bits);
  if (hash->bucket_bits)
    text_format(text, " ^ gramc_keyword_displacements[hash >> %u & %u]",
                HASH_BITS - hash->slot_bits - hash->bucket_bits, (1U << hash->bucket_bits) - 1);
  text_add(text, "];\n  uint64_t difference = length ^ keyword->length;\n");
  for (uint32_t i = 0; i < table->word_count; i++)
    if (table->ignores_case)
      text_format(text, "  difference |= (word_%u | keyword->case_bits[%u]) ^ keyword->words[%u];\n", i, i,
                  i);
    else
      text_format(text, "  difference |= word_%u ^ keyword->words[%u];\n", i, i);
  text_add(text, "  return difference ? 0 : keyword->kind;\n}\n\n");
}

void emit_keyword_lookup(Text *text, const Grammar *grammar, LexemeVector keywords) {
  Arena scratch = {0};
  const Table table = lay_out(&scratch, grammar, keywords);
  write_table(text, &table);
  write_function(text, &table);
  arena_free(&scratch);
}
