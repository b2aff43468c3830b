/* A lexer rule as a pattern. */
#include "front/antlr/antlr_grammar.h"
#include "front/gram_spelling.h"

typedef struct {
  AntlrGrammar *grammar;
  Text text;
  bool spells_cases;
} Writer;

static void write_alternatives(Writer *writer, AntlrAlternatives alternatives);

static CharacterSet with_cases(const Writer *writer, CharacterSet set) {
  character_set_normalize(&set);
  return writer->spells_cases ? case_folding_close(&writer->grammar->folding, set) : set;
}

static void write_literal(Writer *writer, const AntlrElement *element) {
  const IdVector characters = antlr_literal_characters(writer->grammar, element->word);
  const bool needs_group = characters.count > 1 && element->suffix.length;
  text_add(&writer->text, needs_group ? "(" : "");
  for (uint32_t i = 0; i < characters.count; i++) {
    const CharacterSet one = character_set_of(writer->text.arena, characters.items[i], characters.items[i]);
    spell_pattern_set(&writer->text, with_cases(writer, one), ENCODING_UTF8);
  }
  text_add(&writer->text, needs_group ? ")" : "");
}

/* The sign of a class stays as it is, since the flag `i` adds cases to what the class lists. */
static void write_class(Writer *writer, const AntlrElement *element) {
  AntlrClass members = {.properties = {.arena = writer->text.arena}};
  const bool is_negated = element->kind == ANTLR_NOT;
  if (!is_negated)
    antlr_add_to_class(writer->grammar, element, &members);
  for (uint32_t i = 0; i < element->alternatives.count; i++)
    antlr_add_to_class(writer->grammar, element->alternatives.items[i]->elements.items[0], &members);
  spell_class_members(&members.properties, with_cases(writer, members.set));
  if (members.properties.length)
    text_format(&writer->text, "[%s%s]", is_negated ? "^" : "", text_string(&members.properties));
  else
    text_add(&writer->text, is_negated ? "[\\s\\S]" : "[^\\s\\S]");
}

static void write_element(Writer *writer, const AntlrElement *element) {
  if (element->kind == ANTLR_NAME && word_is(element->word, "EOF")) {
    text_add(&writer->text, element->suffix.length ? "(\\z)" : "\\z");
  } else if (element->kind == ANTLR_NAME) {
    text_format(&writer->text, "{%.*s}", WORD_TEXT(element->word));
  } else if (element->kind == ANTLR_LITERAL) {
    write_literal(writer, element);
  } else if (element->kind == ANTLR_ANY) {
    text_add(&writer->text, "[\\s\\S]");
  } else if (element->kind == ANTLR_BLOCK) {
    text_add_char(&writer->text, '(');
    antlr_check_subrule(writer->grammar, element->alternatives);
    write_alternatives(writer, element->alternatives);
    text_add_char(&writer->text, ')');
  } else {
    write_class(writer, element);
  }
  text_add(&writer->text, antlr_suffix(element));
}

static void write_alternatives(Writer *writer, AntlrAlternatives alternatives) {
  for (uint32_t i = 0; i < alternatives.count; i++) {
    text_add(&writer->text, i ? "|" : "");
    for (uint32_t at = 0; at < alternatives.items[i]->elements.count; at++)
      write_element(writer, alternatives.items[i]->elements.items[at]);
  }
}

const char *antlr_pattern(AntlrGrammar *grammar, const AntlrSymbol *symbol) {
  Writer writer = {grammar, {.arena = grammar->arena}, symbol->ignores_case && grammar->spells_cases};
  write_alternatives(&writer, symbol->rule->alternatives);
  return arena_format(grammar->arena, "/%s/%s", writer.text.length ? text_string(&writer.text) : "()",
                      symbol->ignores_case && !writer.spells_cases ? "i" : "");
}
