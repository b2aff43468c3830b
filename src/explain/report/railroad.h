/* Railroad diagrams, in three passes: a nonterminal becomes a tree of rails, each rail gets its size and
   place, and the tree is drawn. They recurse as deep as EBNF nests, which the grammar reader limits. */
#ifndef EXPLAIN_REPORT_RAILROAD_H
#define EXPLAIN_REPORT_RAILROAD_H

#include "explain/report/markup.h"

typedef enum {
  RAIL_SYMBOL,
  RAIL_RESTRICTION,
  RAIL_NUMBER,   /* of the rule that it starts */
  RAIL_LABEL,    /* of the rule that it ends */
  RAIL_FALLBACK, /* the mark before a choice that takes Earley */
  RAIL_SEQUENCE, /* with no parts, plain track */
  RAIL_CHOICE,
  RAIL_OPTION, /* one part, and a bypass above it */
  RAIL_LOOP,   /* one part, then what lies on the way back below it */
  RAIL_ROWS,   /* a sequence too wide for one line */
  RAIL_COLUMNS /* a choice too tall for one column */
} RailKind;

typedef struct Rail Rail;
typedef VECTOR(Rail *) RailVector;

struct Rail {
  RailKind kind;
  uint32_t id; /* a symbol, a rule's number or a conflict's index */
  Label label;
  RailVector parts;

  /* In pixels, from where the track enters: it leaves `width` to the right and `drop` lower. */
  int width, up, down, drop;
  int x, y;         /* of that entry, from its parent's */
  int column_width; /* of RAIL_COLUMNS */
};

enum { RAIL_RADIUS = 8, RAIL_TURN = 2 * RAIL_RADIUS, RAIL_BOX_HEIGHT = 24, RAIL_MARK_SIZE = 20 };

typedef struct {
  const Grammar *grammar;
  /* In a page, for each symbol, its first fallback conflict or NO_ID. NULL for a diagram that stands alone,
     which has no links, rule numbers or marks. */
  const uint32_t *fallbacks;
} Railroad;

Rail *railroad_build(Arena *arena, const Railroad *railroad, SymbolId nonterminal);
void railroad_lay_out(Arena *arena, Rail *rail, int available_width);

/* All three passes. Adds an <svg> element, and returns its height. */
int railroad_write(Text *svg, const Railroad *railroad, SymbolId nonterminal);

#endif
