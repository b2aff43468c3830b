#include "tests/unit/large_grammar.h"

#include "base/text.h"

enum { NONTERMINALS = 90, MOST_KEYWORDS = 30, MOST_PHRASES = 14 };

static const char keywords[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";

typedef struct {
  Text text;
  Random *random;
  uint32_t head;
  bool has_ebnf;
} Writer;

static uint32_t below(const Writer *writer, uint32_t end) {
  return random_below(writer->random, end);
}

static void add_keyword(Writer *writer, uint32_t number) {
  text_format(&writer->text, " '%c'", keywords[number % (sizeof keywords - 1)]);
}

/* Rules that use only these have a sentence. */
static void add_later_symbol(Writer *writer) {
  const uint32_t later = NONTERMINALS - 1 - writer->head;
  if (later)
    text_format(&writer->text, " n%u", writer->head + 1 + below(writer, later));
  else
    add_keyword(writer, below(writer, 100));
}

static void add_part(Writer *writer) {
  const uint32_t choice = below(writer, writer->has_ebnf ? 11 : 10);
  if (choice < 5) {
    add_keyword(writer, below(writer, 100));
  } else if (choice < 10) {
    add_later_symbol(writer);
  } else {
    text_add(&writer->text, " (");
    add_keyword(writer, below(writer, 100));
    add_later_symbol(writer);
    text_format(&writer->text, " )%c", "?*+"[below(writer, 3)]);
  }
}

static void add_keywords(Writer *writer) {
  const uint32_t first = below(writer, 100), count = 1 + below(writer, MOST_KEYWORDS);
  for (uint32_t i = 0; i < count; i++) {
    text_add(&writer->text, i ? " |" : "");
    add_keyword(writer, first + i);
  }
}

static void add_phrases(Writer *writer) {
  const uint32_t lead = below(writer, 100), count = 2 + below(writer, MOST_PHRASES);
  for (uint32_t i = 0; i < count; i++) {
    add_keyword(writer, lead + below(writer, 3));
    for (uint32_t parts = 1 + below(writer, 4); parts; parts--)
      add_part(writer);
    text_add(&writer->text, " |");
  }
  text_format(&writer->text, " '(' n%u ')' |", below(writer, NONTERMINALS));
  add_later_symbol(writer);
}

static void add_clause(Writer *writer) {
  text_add(&writer->text, " %empty |");
  add_keyword(writer, below(writer, 100));
  add_later_symbol(writer);
}

static void add_list(Writer *writer) {
  text_format(&writer->text, " n%u ','", writer->head);
  add_later_symbol(writer);
  text_add(&writer->text, " |");
  add_later_symbol(writer);
}

static void add_operators(Writer *writer) {
  const uint32_t head = writer->head;
  text_format(&writer->text, " n%u '+' n%u | n%u '%c' n%u | '-' n%u |", head, head, head,
              "*^"[below(writer, 2)], head, head);
  add_keyword(writer, below(writer, 100));
  add_part(writer);
}

const char *large_grammar_text(Arena *arena, Random *random, bool has_ebnf) {
  static void (*const kinds[])(Writer *) = {add_keywords, add_phrases, add_phrases, add_phrases,
                                            add_clause,   add_clause,  add_list,    add_operators};
  Writer writer = {.text.arena = arena, .random = random, .has_ebnf = has_ebnf};
  text_add(&writer.text, "%left '+' '-'\n%left '*'\n%right '^'\n%%\n");
  for (uint32_t i = 0; i < NONTERMINALS; i++) {
    text_add(&writer.text, "statement :");
    add_keyword(&writer, i);
    text_format(&writer.text, " n%u ';' ;\n", i);
  }
  for (; writer.head < NONTERMINALS; writer.head++) {
    text_format(&writer.text, "n%u :", writer.head);
    kinds[below(&writer, COUNT_OF(kinds))](&writer);
    text_add(&writer.text, " ;\n");
  }
  return text_string(&writer.text);
}
