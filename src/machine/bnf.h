/* The plain BNF whose items make the states. Tokens and the user's nonterminals keep their numbers. */
#ifndef MACHINE_BNF_H
#define MACHINE_BNF_H

#include "machine/lookahead.h"

/* A production with a dot in it. Those of one production are numbered in a row. */
typedef struct {
  uint32_t production;
  uint32_t symbol;   /* behind the dot, or NO_ID */
  SymbolId written;  /* what stands there in the grammar as written */
  FieldId field;     /* of that symbol */
  IdVector marks;    /* the markers at the dot */
  Beginning onwards; /* from the dot to the end */
} Item;

typedef struct {
  uint32_t head, first_item, length;
  uint32_t marker;         /* that ends it, or NO_ID */
  const BitSet *forbidden; /* the tokens before which it cannot end */
  RuleId choice;           /* the rule as written that it starts, or NO_ID */
  uint8_t flags;           /* as in gramc_production */
} Production;

typedef struct {
  SymbolId origin; /* the symbol as written that it stands for, or for a part of; NO_ID for a root */
  uint32_t slots;  /* on the stack of values */
  uint32_t loop;   /* for a rolled repetition, or a beginning of its rules, its number in Shapes; or NO_ID */
  bool is_variant; /* see Nonterminal */
  IdVector productions;
  IdVector uses; /* the items that have it behind the dot */
  Beginning beginning;
} BnfSymbol;

typedef struct {
  Arena *arena;
  const Grammar *grammar;
  const Productions *source;
  VECTOR(BnfSymbol) symbols;
  VECTOR(Production) productions;
  VECTOR(Item) items;
  IdVector roots;                            /* for each start symbol, the head of `start $end` */
  bool has_merged_paths, has_too_many_paths; /* see subsets.h */
  bool is_unfinished;                        /* see MOST_COUNT_MARKS */
  uint32_t end_production; /* an empty one, which stands for $end in a rule; or NO_ID. See steps.h. */
} Bnf;

/* A symbol or a marker in the body of a production. */
typedef struct {
  bool is_mark;
  uint32_t id;
  SymbolId written;
  FieldId field;
} Piece;

typedef VECTOR(Piece) Pieces;

/* Adds the markers at the dot of an item, but for its production's own. */
void pieces_add_marks(Arena *arena, Pieces *pieces, const Item *item, const Production *production);

Bnf *bnf_new(Arena *arena, const Productions *source);
/* It has the other's symbols and roots, and no production yet. */
Bnf *bnf_with_symbols_of(Arena *arena, const Bnf *other);
uint32_t bnf_add_symbol(Bnf *bnf, SymbolId origin, uint32_t slots);
/* Fills in the production's items and its length. Its own marker is not among the pieces. */
void bnf_add_production(Bnf *bnf, Production production, const Pieces *body);
/* Works out how each symbol and item can begin, once all productions are there. */
void bnf_finish(Bnf *bnf);

bool bnf_has_restrictions(const Bnf *bnf);

/* Leads from each symbol to those in its productions. */
Graph bnf_uses(Arena *arena, const Bnf *bnf);

/* The same with a nonterminal for each beginning of a production. Its states are at most a few for each item
   where the other's can be exponentially many, but it has a conflict wherever two rules start alike. */
Bnf *bnf_chopped(Arena *arena, const Bnf *whole);

static inline bool bnf_is_token(const Bnf *bnf, uint32_t symbol) {
  return symbol < bnf->grammar->token_count;
}

static inline const Production *production_of_item(const Bnf *bnf, uint32_t item) {
  return &bnf->productions.items[bnf->items.items[item].production];
}

static inline uint32_t item_dot(const Bnf *bnf, uint32_t item) {
  return item - production_of_item(bnf, item)->first_item;
}

static inline uint32_t production_end(const Production *production) {
  return production->first_item + production->length;
}

/* NULL for a production that has none. */
static inline const Marker *production_marker(const Bnf *bnf, const Production *production) {
  return production->marker == NO_ID ? NULL : &bnf->source->markers->all.items[production->marker];
}

/* Whether reducing it is a step of the tree, and so takes part in the choice between trees. */
static inline bool production_is_step(const Bnf *bnf, const Production *production) {
  return production->marker != NO_ID && !marker_is_ebnf(production_marker(bnf, production));
}

#endif
