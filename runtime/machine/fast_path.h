/* What the fast path of a generated parser is made of. It is the machine's loop with the cursor and the tops
   of the stacks in locals, and with code for each rule. It leaves hard forks, errors and a full stack to
   gramc_machine_run, which starts it again at once. */
#ifndef GRAMC_FAST_PATH_H
#define GRAMC_FAST_PATH_H

#include "runtime/machine/machine.h"

#ifdef __GNUC__
#define GRAMC_RARELY(condition) __builtin_expect((condition), 0)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL __attribute__((__noinline__))
#else
#define GRAMC_RARELY(condition) (condition)
#define GRAMC_OUT_OF_LINE GRAMC_INTERNAL
#endif

/* The fast path is past the size at which compilers stop inlining. */
#if defined __GNUC__ && defined __OPTIMIZE__ && !defined __OPTIMIZE_SIZE__
#define GRAMC_IN_LINE static inline __attribute__((__always_inline__))
#else
#define GRAMC_IN_LINE static inline
#endif

/* In place of a kind, while no token is in hand. */
#define GRAMC_NO_TOKEN GRAMC_SCAN_SLOW

/* Small enough to come back in registers. */
typedef struct gramc_scanned {
  const unsigned char *end;
  uint32_t kind, action;
} gramc_scanned;

/* What the fast path needs less often than its locals. */
typedef struct gramc_fast_path {
  const unsigned char *start, *cursor; /* around the token in hand */
  const unsigned char *limit;          /* the scanner stops here: at the cursor, while it may not run */
  uint64_t to_offset;                  /* what to add to an address in the window */
  gramc_frame *frames, *end;
  gramc_machine *machine;
  size_t node_room; /* the tree's plain room; 0 where a repair may have a part in a step */
  uint32_t action;
  bool is_borrowed; /* the last token is still in the queue */
} gramc_fast_path;

/* A symbol takes at most `most_slots`, so a stack with room for a frame has room for its values. False after
   a failure. */
GRAMC_INTERNAL bool gramc_fast_path_begin(gramc_machine *machine, gramc_fast_path *path, size_t most_slots);
/* Takes the next token from the queue, with the scanner at the path's cursor. Returns its kind. */
GRAMC_INTERNAL uint32_t gramc_fast_path_read(gramc_machine *machine, gramc_fast_path *path);
GRAMC_INTERNAL void gramc_fast_path_end(gramc_machine *machine, gramc_fast_path *path, uint32_t kind);

#if GRAMC_HAS_FORKS
/* A fork of the fast path: its stack, the token in hand, and the one behind that or GRAMC_NO_TOKEN. */
typedef struct gramc_glance {
  const gramc_frame *top;
  uint32_t state, kinds[2];
} gramc_glance;

/* The one step of a fork after which the tokens fit, where a few more steps show that; or else an error. */
GRAMC_INTERNAL uint32_t gramc_obvious_step(const gramc_tables *tables, const gramc_fork *fork,
                                           const gramc_glance *glance);
#endif

/* ---- The tree. Each is false after a failure. `top` is above the symbol that is made, `number` is that of a
   production, and `kind` that of the token in hand. ---- */

GRAMC_INTERNAL bool gramc_fast_any_leaf(gramc_fast_path *path, const gramc_frame *top, uint32_t kind,
                                        const unsigned char *start, const unsigned char *end);
GRAMC_INTERNAL bool gramc_fast_any_reduction(gramc_fast_path *path, const gramc_frame *top, uint32_t number,
                                             uint32_t kind);
/* For a production that is not empty, and only makes a node. */
GRAMC_INTERNAL bool gramc_fast_parent(gramc_fast_path *path, const gramc_frame *top, uint32_t number,
                                      uint32_t kind, uint32_t rule);

static inline size_t gramc_depth_under(const gramc_fast_path *path, const gramc_frame *top) {
  return (size_t)(top - path->frames) - 1;
}

GRAMC_IN_LINE bool gramc_fast_leaf(gramc_tree *tree, gramc_fast_path *path, const gramc_frame *top,
                                   uint32_t kind, const unsigned char *start, const unsigned char *end) {
  if (GRAMC_RARELY(tree->nodes.all.count >= path->node_room))
    return gramc_fast_any_leaf(path, top, kind, start, end);
  gramc_add_plain_leaf(tree, &tree->starts.items[gramc_depth_under(path, top)], kind,
                       (uintptr_t)start + path->to_offset, (uintptr_t)end + path->to_offset);
  return true;
}

/* The usual cases of three more productions: one whose node has one child, one that collapses, and an empty
   piece of EBNF. False where it is not that case, and nothing was done. */
GRAMC_IN_LINE bool gramc_fast_wrapper(gramc_tree *tree, const gramc_fast_path *path, const gramc_frame *top,
                                      uint32_t rule) {
  if (GRAMC_RARELY(tree->nodes.all.count >= path->node_room))
    return false;
  const size_t count = tree->nodes.all.count++;
  gramc_tree_node *const all = tree->nodes.all.items, *child = &all[count - 1];
  child[1] = (gramc_tree_node){child->span, gramc_parent_code(rule), 0};
  child->code |= GRAMC_IS_FIRST_CHILD | GRAMC_IS_LAST_CHILD;
  all[tree->starts.items[gramc_depth_under(path, top)] - 1].link = (gramc_node)count + 1;
  return true;
}

static inline bool gramc_fast_collapse(const gramc_tree *tree, const gramc_fast_path *path,
                                       const gramc_frame *top) {
  if (!path->node_room)
    return false;
  const gramc_node start = tree->starts.items[gramc_depth_under(path, top)],
                   last = (gramc_node)tree->nodes.all.count;
  if (start > last || gramc_largest_from(&tree->nodes, start) != last)
    return false;
  gramc_node_at(&tree->nodes, last)->code &= gramc_below_field(&tree->nodes);
  return true;
}

GRAMC_IN_LINE bool gramc_fast_nothing(gramc_tree *tree, const gramc_fast_path *path, const gramc_frame *top) {
  if (GRAMC_RARELY(!path->node_room))
    return false;
  gramc_tree_push(tree, gramc_depth_under(path, top));
  return true;
}

/* Where there is room: gives a field to the node before the production's symbol `behind`, or for 0 to its
 * last. */
static inline void gramc_fast_name(const gramc_tree *tree, const gramc_fast_path *path,
                                   const gramc_frame *top, uint32_t behind, uint32_t field) {
  const size_t node =
      behind ? tree->starts.items[gramc_depth_under(path, top) + behind] - 1 : tree->nodes.all.count;
  tree->nodes.all.items[node - 1].code |= field << tree->nodes.field_shift;
}

/* Before the reduction of an empty rule. False where that is one too many. */
static inline bool gramc_allows_empty(gramc_machine *machine, const gramc_fast_path *path,
                                      const gramc_frame *top, uint64_t shifts) {
  gramc_save_frames(&machine->anchor, path->frames, (size_t)(top - path->frames));
  return gramc_count_empty(&machine->empty_run, shifts);
}

static inline void gramc_set_text(gramc_slot *slot, const unsigned char *start, const unsigned char *end) {
  slot->value.text.text = (const char *)start;
  slot->value.text.length = (size_t)(end - start);
  slot->tag = GRAMC_TAG_TEXT;
}

/* Gives a slot its location, and its value if that came with the token. Tells whether it did. */
static inline bool gramc_prepare_slot(gramc_machine *machine, const gramc_fast_path *path, gramc_slot *slot,
                                      const gramc_token *token) {
#if GRAMC_HAS_LOCATIONS
  slot->location = gramc_token_location(machine, token);
#endif
#if GRAMC_HAS_PUSHED_VALUES
  if (path->is_borrowed && gramc_take_pushed_value(gramc_queued_at(machine, 0), slot))
    return true;
#endif
  (void)machine, (void)path, (void)slot, (void)token;
  return false;
}

#endif
