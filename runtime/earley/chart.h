/* Earley's algorithm over the states of the table, with the parser's stack as its context.

   A state stands for all the items that it holds, so prediction is done already. A *vertex* is a state at a
   position, and its edges lead to the vertices that can lie below it on a stack. Vertices and edges outlive
   their Earley set. An *item* is a reduction on its way down those edges, one symbol at a time, which keeps
   the work cubic however long the rules are. */
#ifndef GRAMC_CHART_H
#define GRAMC_CHART_H

#include "runtime/machine/stack.h"

/* One way in which an item came about: the derivation `before`, then some steps, then the derivation
   `after`. A derivation is the index of its first link; 0 is the empty one. Together they are a shared packed
   forest. */
typedef struct gramc_link {
  uint32_t before, via, after;
  uint32_t other; /* the next way for the same item, or 0 */
} gramc_link;

/* `via` is one of these, or from GRAMC_VIA_ITEMS on the markers at the dot of an item. It is odd where its
   shift, or the reduction that its item ends, is a decision at a fork. */
enum {
  GRAMC_VIA_NOTHING = 0,
  GRAMC_VIA_SHIFT = 2,
  GRAMC_VIA_SHORTCUT = 4,
  GRAMC_VIA_FRAME = 6, /* a symbol that was on the parser's stack; it keeps the markers around it in order */
  GRAMC_VIA_ITEMS = 8
};

static inline uint32_t gramc_via_item(uint32_t item, bool is_decision) {
  return GRAMC_VIA_ITEMS + 2 * item + is_decision;
}

static inline uint32_t gramc_item_of_via(uint32_t via) {
  return (via - GRAMC_VIA_ITEMS) / 2;
}

typedef struct gramc_vertex {
  uint32_t state;
  uint32_t edges;    /* the last one; for a frame it is made when first asked for */
  uint32_t item;     /* its last one, if that is of this set */
  uint32_t memos;    /* the shortcuts from it */
  uint32_t position; /* how many tokens lie before it; for a frame of the parser, how many frames */
  bool is_frame;
  bool is_alone; /* it has one edge, and so has each vertex below it */
} gramc_vertex;

typedef struct gramc_edge {
  uint32_t below, derivation;
  uint32_t next; /* the edge of the same vertex before it, or 0 */
} gramc_edge;

/* In place of an item's number, this bit and the head of a production that has been popped whole. */
#define GRAMC_COMPLETED 0x80000000U
#define GRAMC_NO_ITEM UINT32_MAX

typedef struct gramc_item {
  uint32_t number, vertex;
  uint32_t derivation; /* of the symbols behind the dot */
  uint32_t sibling;    /* the item of the same vertex before it in this set, or GRAMC_NO_ITEM */
  uint32_t production;
  uint8_t chain; /* how many completions in a row have led to it */
  bool is_decision;
} gramc_item;

/* A nonterminal that has ended on top of a vertex. */
typedef struct gramc_ending {
  uint32_t vertex, symbol;
} gramc_ending;

/* Leo's shortcut: with this token next, one ending leads to another, and to nothing else. A link with
   GRAMC_VIA_SHORTCUT has one as `before`, and the derivation of its first ending as `after`. */
typedef struct gramc_shortcut {
  gramc_ending first, last;
  uint32_t kind;
  uint32_t next; /* the memo of the same vertex before it, or 0 */
} gramc_shortcut;

/* Index 0 of an array that others point into stands for none. */
typedef struct gramc_chart {
  gramc_stack *stack;
  const gramc_tables *tables;
  gramc_memory *memory;
  uint64_t work, allowance, max_work;
  bool records; /* links */

  GRAMC_ARRAY(gramc_vertex) vertices;
  GRAMC_ARRAY(gramc_edge) edges;
  GRAMC_ARRAY(gramc_link) links;
  GRAMC_ARRAY(gramc_shortcut) shortcuts;
  gramc_numbers tops;                             /* the vertices that the shifts of trials have led to */
  gramc_numbers vertex_of_state, vertex_of_frame; /* an entry counts only where its vertex agrees */

  /* The set in hand. */
  GRAMC_ARRAY(gramc_item) items;
  size_t first_new_vertex;
  uint32_t kind, position;

  gramc_numbers unfolded;         /* for each vertex, the symbol and the derivation of an ending on it */
  gramc_numbers pending;          /* what is left of a walk */
  gramc_numbers junction_of_link; /* for the choice; an entry counts only where its junction agrees */
  gramc_numbers ties;             /* from the choice: the positions of tokens that %nonassoc forbids */
} gramc_chart;

/* Clears the chart, and starts it on top of the stack. Here and below, false or 0 comes after a failure. */
GRAMC_INTERNAL bool gramc_chart_start(gramc_chart *chart, bool records, gramc_trial *trial);
/* Builds the next Earley set. Also false, with the trial as it was, where the token does not fit. */
GRAMC_INTERNAL bool gramc_chart_advance(gramc_chart *chart, gramc_trial *trial, uint32_t kind);
GRAMC_INTERNAL void gramc_chart_release(gramc_chart *chart);

/* Adds a link, and returns its index. */
GRAMC_INTERNAL uint32_t gramc_add_link(gramc_chart *chart, gramc_link link);
/* Adds a link to a derivation, or makes it the first where that is 0. Returns the derivation. */
GRAMC_INTERNAL uint32_t gramc_add_way(gramc_chart *chart, uint32_t derivation, gramc_link link);

/* The vertex for the state on top of `depth` frames. */
GRAMC_INTERNAL uint32_t gramc_frame_vertex(gramc_chart *chart, size_t depth);
GRAMC_INTERNAL uint32_t gramc_last_edge(gramc_chart *chart, uint32_t vertex);

/* The first edge of a vertex is the one that never leads back to it. */
static inline uint32_t gramc_vertex_below(const gramc_chart *chart, uint32_t vertex) {
  const gramc_edge *edge = &chart->edges.items[chart->vertices.items[vertex].edges];
  while (edge->next)
    edge = &chart->edges.items[edge->next];
  return edge->below;
}

/* Whether a production needs a link for its first item, as it has markers there or no other item. */
static inline bool gramc_links_first_item(const gramc_tables *tables, const gramc_production *production) {
  const gramc_table_index *marks = &tables->item_marks[production->first_item];
  return !production->length || marks[0] != marks[1];
}

/* The last ending that one leads to with no choice, before the next token; perhaps itself. */
GRAMC_INTERNAL gramc_ending gramc_last_ending(gramc_chart *chart, gramc_ending first);
/* Spells out the shortcuts among the links of a derivation. */
GRAMC_INTERNAL bool gramc_unfold_shortcuts(gramc_chart *chart, uint32_t derivation);

#endif
