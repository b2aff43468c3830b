/* What the passes that make helper nonterminals share. */
#ifndef FRONT_HELPERS_H
#define FRONT_HELPERS_H

#include "front/builder.h"

/* rules.c */
RuleId add_rule(Builder *builder);
RuleDraft *begin_rule(Builder *builder, RuleId id, SymbolDraft *head, uint32_t length, Location location);
/* `element` is NULL where nothing that is written stands for just that position. */
void set_position(const RuleDraft *draft, uint32_t position, const SymbolDraft *symbol,
                  const Element *element);
SymbolDraft *add_helper(Builder *builder, SymbolKind kind, const Element *element, Place parent);
void name_helper(SymbolDraft *helper, const char *name);
/* Puts the symbol for an element in a place. */
SymbolDraft *expand_at(Builder *builder, const Element *element, Place place);
SymbolDraft *expand_plus(Builder *builder, const Element *element, Place place);

/* character_rules.c; for a literal or a class under %characters */
SymbolDraft *expand_characters(Builder *builder, const Element *element, Place place);

/* counts.c */
SymbolDraft *expand_count(Builder *builder, const Element *element, Place place);

#endif
