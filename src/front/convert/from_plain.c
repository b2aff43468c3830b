/* Plain notation keeps its arrows, with which a .gram file has names such as E' and <any words> too. */
#include "front/convert/converters.h"
#include "front/grammar_parser.h"
#include "front/plain_notation.h"

#include <string.h>

static bool spells(const char *spelling, const char *name) {
  Arena scratch = {0};
  const char *problem = NULL;
  const Source *source = source_from_bytes(&scratch, "", spelling, strlen(spelling), &problem);
  UnitScanner scanner;
  unit_scanner_open(&scanner, &scratch, NULL, source, NOTATION_ARROW);
  const Unit unit = unit_scanner_next(&scanner);
  const bool is_name = (unit.kind == LEX_NAME || unit.kind == LEX_TAG) && word_is(unit.word, name) &&
                       unit.word.location.end == source->length && name[0] != '$';
  unit_scanner_close(&scanner);
  arena_free(&scratch);
  return is_name;
}

static const char *rename_symbol(Builder *builder, SymbolDraft *symbol, Diagnostics *diagnostics) {
  char *name = arena_string(builder->arena, symbol->symbol.name, strlen(symbol->symbol.name));
  for (char *at = strpbrk(name, "<>$-"); at; at = strpbrk(at, "<>$-"))
    *at = '_';
  const char *spelling = arena_format(builder->arena, "<%s>", claim_name(builder, name, symbol));
  report_warning(diagnostics, WARNING_NOTATION, symbol->symbol.location,
                 "only plain notation can spell this name, so it becomes %s", spelling);
  return spelling;
}

static const char *spell_name(Builder *builder, SymbolDraft *symbol, Diagnostics *diagnostics) {
  const Location head = symbol->symbol.location;
  const char *name = symbol->symbol.name, *angled = arena_format(builder->arena, "<%s>", name);
  if (head.source->text[head.begin] != '<' && spells(name, name))
    return name;
  return spells(angled, name) ? angled : rename_symbol(builder, symbol, diagnostics);
}

const char **plain_spellings(Builder *builder, Diagnostics *diagnostics) {
  const char **spellings = ARENA_ARRAY(builder->arena, const char *, builder->symbols.count);
  for (SymbolId id = 0; id < builder->symbols.count; id++) {
    SymbolDraft *symbol = builder->symbols.items[id];
    spellings[id] =
        symbol->symbol.kind == SYMBOL_TOKEN ? symbol->symbol.name : spell_name(builder, symbol, diagnostics);
  }
  return spellings;
}

static void respell(Rewriting *rewriting, const char *const *spellings, const Element *element) {
  if (element->symbol)
    rewrite_as_word(rewriting, element->word.location, spellings[element->symbol->id]);
}

void convert_plain(const Builder *builder, const char *const *spellings, Rewriting *rewriting) {
  text_format(rewriting->text, "%%skip /%s/\n\n", PLAIN_BLANKS);
  for (uint32_t i = 0; i < builder->syntax->definitions.count; i++) {
    const Definition definition = builder->syntax->definitions.items[i];
    respell(rewriting, spellings, definition.head);
    for (const Alternative *alternative = definition.alternatives; alternative;
         alternative = alternative->next)
      for (const Element *element = alternative->first; element; element = element->next)
        respell(rewriting, spellings, element);
  }
  rewrite_copy_to(rewriting, rewriting->source->length);
}
