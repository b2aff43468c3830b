/* Markers: the reductions that a parse puts out between its tokens.

   Each replaces some entries on top of the parser's stacks by one. A user's rule makes a node of them; the
   markers of EBNF only gather the children for that node. */
#ifndef MACHINE_MARKERS_H
#define MACHINE_MARKERS_H

#include "analysis/analysis.h"
#include "machine/slots.h"
#include "runtime/machine/tables.h"

typedef enum {
  MARKER_REDUCE,       /* the body of its rule becomes the head */
  MARKER_ABSENT,       /* an option or a repetition matched nothing */
  MARKER_FIRST_ITEM,   /* one item becomes a repetition */
  MARKER_NEXT_ITEM,    /* a repetition, any separator and an item become a longer one */
  MARKER_NO_SEPARATOR, /* stands in for one before a first item that is taken as a next */
  MARKER_LAST_ITEM,    /* a repetition ends; the stacks stay as they are */
  MARKER_END,          /* $end in a rule has matched; it has no rule, and ranks as a shift */
  MARKER_ORDER,        /* a decision of %ordered; the stacks stay as they are. See order.h. */
} MarkerKind;

typedef struct {
  MarkerKind kind;
  RuleId rule;
  SymbolId result;
  const Occurrence *operands;
  uint32_t operand_count;
  Precedence precedence;
  uint32_t rank;   /* where several steps are possible, the lowest wins: see gramc_rank */
  uint32_t height; /* of those that end a construct, the lowest wins */
  uint32_t effect; /* the first marker that does the same to the stacks; they count as one step */
  gramc_order order;
  uint32_t slots; /* these three are as in gramc_marker */
  bool has_slot, has_code;
} Marker;

typedef struct {
  Arena *arena;
  const Analysis *analysis;
  Slots slots;
  bool *holds_action;     /* for each helper: in its own rules or deeper */
  bool *has_rival_fields; /* likewise: it holds one symbol under two fields */
  VECTOR(Marker) all;
  KeyTable effects;
  IdVector effect_markers;
} Markers;

Markers *markers_new(Arena *arena, const Analysis *analysis);

/* Works out the new marker's other fields. For a repetition, `rule` is one of its own or of its S. */
uint32_t marker_add(Markers *markers, MarkerKind kind, RuleId rule, SymbolId result);

uint32_t marker_add_order(Markers *markers, RuleId rule, gramc_order order);

static inline bool marker_leaves_stacks(const Marker *marker) {
  return marker->kind == MARKER_LAST_ITEM || marker->kind == MARKER_ORDER;
}

static inline bool marker_takes_item(const Marker *marker) {
  return marker->kind == MARKER_FIRST_ITEM || marker->kind == MARKER_NEXT_ITEM;
}

/* Whether it adds an item to a list of values. */
bool marker_gathers(const Markers *markers, const Marker *marker);
/* Whether it makes the list of a count, or the text of a literal, for an action to read. */
bool marker_joins(const Markers *markers, const Marker *marker);
/* Whether it only renames the top entry, so that leaving it out changes nothing. */
bool marker_is_needless(const Markers *markers, const Marker *marker);
/* Whether it makes a node or runs an action. */
bool marker_is_visible(const Markers *markers, const Marker *marker);
/* Whether it is one of EBNF, and so no step of the tree. */
bool marker_is_ebnf(const Marker *marker);

/* A token with just this precedence, for gramc_contest. */
gramc_terminal terminal_precedence(Precedence precedence);

#endif
