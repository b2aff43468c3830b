/* The notations that are read directly differ little from .gram, so each is converted by changing its own
   text. The builder has read that text again, and knows what each word stands for. */
#ifndef FRONT_CONVERT_CONVERTERS_H
#define FRONT_CONVERT_CONVERTERS_H

#include "front/builder.h"
#include "front/convert/rewriting.h"

/* from_bison.c */
void convert_bison(Builder *builder, Rewriting *rewriting, Diagnostics *diagnostics);

/* bison_symbols.c */
typedef struct {
  Builder *builder;
  const char **spellings; /* by SymbolId; never an alias */
  KeyTable characters;    /* the bytes that are tokens */
} BisonSymbols;

/* Adds the declarations that the file can do without, and a .gram file cannot. */
BisonSymbols bison_symbols_declare(Builder *builder, Text *text);
/* A name, a character or a string, as the .gram file has it. */
const char *bison_symbol_spelling(const BisonSymbols *symbols, Word word);
/* Whether a string can still stand for its token. */
bool bison_string_is_kept(const BisonSymbols *symbols, Word string);
/* Adds one for each nonterminal that is used and has none. */
void bison_symbols_add_rules(const BisonSymbols *symbols, Text *text);

/* from_plain.c */
/* The name of each nonterminal in a .gram file with arrows, by SymbolId. */
const char **plain_spellings(Builder *builder, Diagnostics *diagnostics);
void convert_plain(const Builder *builder, const char *const *spellings, Rewriting *rewriting);

/* conversion.c */
/* Takes a name that no symbol has: `wanted`, with underscores behind it if need be. */
const char *claim_name(Builder *builder, const char *wanted, SymbolDraft *symbol);

#endif
