/* A grammar's text inside HTML and SVG. Every byte from the user goes through here, or text_add_as_markup. */
#ifndef EXPLAIN_REPORT_MARKUP_H
#define EXPLAIN_REPORT_MARKUP_H

#include "base/text.h"
#include "grammar/grammar.h"

void markup_add(Text *markup, const char *string);
/* A message, in which `this` is code. */
void markup_add_prose(Text *markup, const char *message);

/* A name, cut short where it is long, and already escaped. */
typedef struct {
  const char *markup;
  int width; /* in pixels, in the font of the pictures */
} Label;

Label label_new(Arena *arena, const char *name);

/* What follows the # in a link to a token or a user's nonterminal. It needs no escaping. */
const char *symbol_anchor(Arena *arena, const Grammar *grammar, SymbolId symbol);

#endif
