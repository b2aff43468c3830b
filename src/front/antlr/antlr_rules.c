/* Parser rules as rules. */
#include "front/antlr/antlr_grammar.h"

enum { INDENT = 2 };

static void write_element(AntlrGrammar *grammar, const AntlrElement *element);

static void check_no_commands(const AntlrGrammar *grammar, const AntlrAlternative *alternative) {
  if (alternative->commands.count)
    report_error(grammar->diagnostics, alternative->commands.items[0].name.location,
                 "commands stand only at the end of a lexer rule");
}

void antlr_check_subrule(const AntlrGrammar *grammar, AntlrAlternatives alternatives) {
  for (uint32_t i = 0; i < alternatives.count; i++) {
    check_no_commands(grammar, alternatives.items[i]);
    if (alternatives.items[i]->label.length)
      report_error(grammar->diagnostics, alternatives.items[i]->label.location,
                   "a label belongs to a whole alternative of a rule, not to one in ( )");
  }
}

static void write_elements(AntlrGrammar *grammar, const AntlrAlternative *alternative) {
  if (!alternative->elements.count)
    translation_word(grammar->translation, alternative->opener, "%%empty");
  for (uint32_t at = 0; at < alternative->elements.count; at++)
    write_element(grammar, alternative->elements.items[at]);
}

static Location last_byte(Location location) {
  return (Location){location.source, location.end - 1, location.end};
}

static void write_block(AntlrGrammar *grammar, const AntlrElement *block) {
  const Location whole = block->location;
  translation_word(grammar->translation, (Location){whole.source, whole.begin, whole.begin + 1},
                   block->kind == ANTLR_NOT ? "~(" : "(");
  for (uint32_t i = 0; i < block->alternatives.count; i++) {
    if (i)
      translation_word(grammar->translation, block->alternatives.items[i]->opener, "|");
    write_elements(grammar, block->alternatives.items[i]);
  }
  translation_join(grammar->translation, last_byte(whole), ")");
}

static void write_atom(AntlrGrammar *grammar, const AntlrElement *atom) {
  Translation *translation = grammar->translation;
  if (atom->kind == ANTLR_NAME && word_is(atom->word, "EOF"))
    translation_word(translation, atom->location, "$end");
  else if (atom->kind == ANTLR_NAME)
    translation_word(translation, atom->location, "%.*s", WORD_TEXT(atom->word));
  else if (atom->kind == ANTLR_LITERAL)
    translation_word(translation, atom->location, "%s", antlr_literal_token(grammar, atom->word));
  else if (atom->kind == ANTLR_ANY)
    translation_word(translation, atom->location, "%%any");
  else if (atom->kind == ANTLR_RANGE)
    report_error(grammar->diagnostics, atom->location, "a range of characters stands only in a lexer rule");
  else
    write_block(grammar, atom);
}

static void write_element(AntlrGrammar *grammar, const AntlrElement *element) {
  antlr_check_subrule(grammar, element->alternatives);
  write_atom(grammar, element);
  translation_join(grammar->translation, element->suffix.location, "%s", antlr_suffix(element));
  if (element->label.length)
    translation_join(grammar->translation, (Location){0}, "[%.*s]", WORD_TEXT(element->label));
}

static bool is_recursion(const AntlrRule *rule, const AntlrElement *element) {
  return element->kind == ANTLR_NAME && !element->suffix.length && words_equal(element->word, rule->name);
}

static void write_associativity(const AntlrGrammar *grammar, const AntlrRule *rule,
                                const AntlrAlternative *alternative) {
  const Word side = antlr_setting(alternative->options, "assoc");
  const AntlrElements elements = alternative->elements;
  if (side.length && !word_is(side, "left") && !word_is(side, "right"))
    report_error(grammar->diagnostics, side.location, "assoc is left or right");
  if (word_is(side, "right") && elements.count > 1 && is_recursion(rule, elements.items[0]) &&
      is_recursion(rule, VECTOR_LAST(elements)))
    translation_word(grammar->translation, (Location){0}, "%%assoc right");
}

void antlr_write_parser_rule(AntlrGrammar *grammar, const AntlrRule *rule) {
  Translation *translation = grammar->translation;
  const bool is_one_line = rule->alternatives.count == 1;
  translation_line(translation, rule->start, 0);
  translation_word(translation, rule->name.location, "%.*s", WORD_TEXT(rule->name));
  for (uint32_t i = 0; i < rule->alternatives.count; i++) {
    const AntlrAlternative *alternative = rule->alternatives.items[i];
    check_no_commands(grammar, alternative);
    if (!is_one_line)
      translation_line(translation, alternative->opener, INDENT);
    translation_word(translation, alternative->opener, i ? "|" : ":");
    write_elements(grammar, alternative);
    write_associativity(grammar, rule, alternative);
    if (alternative->label.length)
      translation_word(translation, alternative->label.location, "%%as %.*s", WORD_TEXT(alternative->label));
  }
  if (!is_one_line)
    translation_line(translation, rule->end, INDENT);
  translation_word(translation, rule->end, ";");
}
