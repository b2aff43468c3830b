#include "front/syntax.h"

#include <string.h>

bool word_is(Word word, const char *text) {
  return word.kind != WORD_NONE && word.length == strlen(text) && memcmp(word.text, text, word.length) == 0;
}

bool words_equal(Word a, Word b) {
  return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

Word word_trimmed(Word word) {
  for (; word.length && strchr(" \t\n", word.text[0]); word.length--)
    word.text++;
  while (word.length && strchr(" \t\n", word.text[word.length - 1]))
    word.length--;
  return word;
}

Location word_text_location(Word word) {
  const uint32_t begin = (uint32_t)(word.text - word.location.source->text);
  return (Location){word.location.source, begin, begin + word.length};
}

bool begins_line(Location location) {
  const char *text = location.source->text;
  uint32_t at = location.begin;
  while (at && (text[at - 1] == ' ' || text[at - 1] == '\t'))
    at--;
  return !at || text[at - 1] == '\n';
}

bool on_one_line(Location first, Location second) {
  return first.source == second.source && first.end <= second.begin &&
         !memchr(first.source->text + first.end, '\n', second.begin - first.end);
}

Declaration *syntax_declare(Syntax *syntax, const Directive *directive, Location location) {
  Declaration *declaration = ARENA_NEW(syntax->arena, Declaration);
  *declaration = (Declaration){.directive = directive, .location = location};
  VECTOR_PUSH(syntax->arena, syntax->declarations, declaration);
  return declaration;
}

Entry *syntax_entry(Syntax *syntax, Word symbol) {
  Entry *entry = ARENA_NEW(syntax->arena, Entry);
  entry->symbol = symbol;
  return entry;
}

Element *syntax_element(Syntax *syntax, ElementKind kind, Word word) {
  Element *element = ARENA_NEW(syntax->arena, Element);
  *element = (Element){.kind = kind, .word = word};
  return element;
}

Element *syntax_group(Syntax *syntax, Alternative *alternatives, Location location) {
  Element *group = syntax_element(syntax, ELEMENT_GROUP, (Word){.location = location});
  group->alternatives = alternatives;
  for (const Alternative *alternative = alternatives; alternative; alternative = alternative->next)
    for (const Element *element = alternative->first; element; element = element->next)
      if (element->depth > group->depth)
        group->depth = element->depth;
  group->depth++;
  return group;
}

Element *syntax_complement(Syntax *syntax, Element *operand, Location location) {
  Alternative *listed = operand ? operand->alternatives : NULL;
  if (operand && operand->kind != ELEMENT_GROUP) {
    listed = syntax_add_alternative(syntax, (AlternativeList){0}, location).first;
    alternative_add(listed, operand);
  }
  Element *complement = syntax_group(syntax, listed, location);
  complement->kind = ELEMENT_COMPLEMENT;
  syntax->has_complements = true;
  return complement;
}

Element *syntax_operator(Syntax *syntax, ElementKind kind, Element *operand, Location location) {
  Element *element = syntax_element(syntax, kind, (Word){.location = location});
  element->operand = operand;
  /* `( ... )*` is one level, as its reader sees it. */
  element->depth = operand->depth + (operand->kind != ELEMENT_GROUP);
  return element;
}

Element *syntax_count(Syntax *syntax, Element *operand, Count count, Location location) {
  if (count.most == UNBOUNDED && count.least < 2)
    return syntax_operator(syntax, count.least ? ELEMENT_PLUS : ELEMENT_STAR, operand, location);
  Element *element = syntax_operator(syntax, ELEMENT_COUNT, operand, location);
  element->count = count;
  return element;
}

Element *syntax_separate(Element *repetition, Element *separator, Location location) {
  repetition->separator = separator;
  repetition->word.location = location;
  if (separator->depth > repetition->depth)
    repetition->depth = separator->depth;
  return repetition;
}

AlternativeList syntax_add_alternative(Syntax *syntax, AlternativeList list, Location opener) {
  Alternative *alternative = ARENA_NEW(syntax->arena, Alternative);
  alternative->location = opener;
  if (list.last)
    list.last->next = alternative;
  return (AlternativeList){list.first ? list.first : alternative, alternative};
}

void alternative_add(Alternative *alternative, Element *element) {
  if (alternative->last)
    alternative->last->next = element;
  else
    alternative->first = element;
  alternative->last = element;
  alternative->location = location_span(alternative->first->word.location, element->word.location);
}
