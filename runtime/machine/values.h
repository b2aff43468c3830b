/* The stack of values, and the grammar's code that works on it. */
#ifndef GRAMC_VALUES_H
#define GRAMC_VALUES_H

#include "runtime/base/utf8.h"
#include "runtime/machine/tables.h"
#include "runtime/scanner/input.h"

/* The bits of a slot's tag. */
enum {
  GRAMC_TAG_PLAIN = 0,
  GRAMC_TAG_TEXT = 1,      /* its value is a text */
  GRAMC_TAG_VACANT = 2,    /* an action has taken its value, or it never had one */
  GRAMC_TAG_LIST = 4,      /* its value is a list, whose array is the parser's even where it is vacant */
  GRAMC_TAG_DESTRUCTOR = 8 /* times the number of its %destructor */
};

typedef struct gramc_slot {
  gramc_value value;
  uint32_t tag;
#if GRAMC_HAS_LOCATIONS
  gramc_location location;
#endif
} gramc_slot;

/* The grammar's own C code. Those that return a bool are false after a failure, such as $abort. */
typedef struct gramc_code {
  /* Runs a token's action, and fills in the value and the tag of its slot. */
  bool (*evaluate)(gramc_parser *parser, const gramc_token *token, gramc_slot *slot);
  /* Runs a marker's action on the slots from `operands` on, and leaves the result in the first. */
  bool (*reduce)(gramc_parser *parser, uint32_t marker, gramc_slot *operands);
  void (*destroy)(gramc_parser *parser, gramc_slot *slot);
  /* The lexer as code; see GRAMC_SCAN_SLOW. */
  uint32_t (*scan)(gramc_scanner *scanner, const gramc_window *window, const unsigned char **cursor,
                   const unsigned char *limit, const unsigned char **start, uint32_t *action);
  /* Evaluates the %if of the lexeme that is the token's `action`; or NULL. */
  bool (*holds)(gramc_parser *parser, const gramc_token *token);
  /* The fast path; or NULL. */
  void (*run)(gramc_parser *parser);
} gramc_code;

/* A value, or else a marker. */
typedef struct gramc_deferred {
  gramc_slot slot;
  uint32_t marker; /* 1 + its number, or 0 */
} gramc_deferred;

#if GRAMC_HAS_LISTS
/* The rest of an item's slot. */
typedef struct gramc_item_note {
  uint32_t tag;
#if GRAMC_HAS_LOCATIONS
  gramc_location location;
#endif
} gramc_item_note;

/* The items of a repetition. A slot shows actions their array and their number, which actions may change. */
typedef struct gramc_store {
  GRAMC_ARRAY(char) bytes;
  GRAMC_ARRAY(gramc_item_note) notes;
  size_t item_offset, item_size; /* within a value */
  struct gramc_store *next_spare;
} gramc_store;
#endif

typedef struct gramc_values {
  const gramc_tables *tables;
  gramc_memory *memory;
  gramc_parser *parser; /* only to hand to the grammar's code */
  bool are_wanted;      /* the grammar has code, and no repair has ended its turn */
  bool has_aborted;
  GRAMC_ARRAY(gramc_slot) slots;
  GRAMC_ARRAY(char) string; /* $string */
#if GRAMC_HAS_DEFERRED_MARKS
  GRAMC_ARRAY(gramc_deferred) deferred; /* the first to come is on top */
#endif
#if GRAMC_HAS_LISTS
  gramc_store *spare_lists;
#endif
} gramc_values;

/* Runs the %destructor of a slot, if it has one that has not run. */
GRAMC_INTERNAL void gramc_discard(gramc_values *values, gramc_slot *slot);
/* Discards all but the first `count`. */
GRAMC_INTERNAL void gramc_discard_slots(gramc_values *values, size_t count);

/* Do to the values what a marker says, or a production. False after a failure. */
GRAMC_INTERNAL bool gramc_run_marker(gramc_values *values, uint32_t number);
GRAMC_INTERNAL bool gramc_reduce_values(gramc_values *values, const gramc_production *production);

#if GRAMC_HAS_LISTS
/* Moves a member of an item's value to the end of a list. After a failure it discards both. */
GRAMC_INTERNAL bool gramc_list_append(gramc_values *values, gramc_slot *list, gramc_slot *item,
                                      const void *member, size_t size);
#if GRAMC_HAS_COUNTED_LISTS
/* Likewise to the front. Where there has been a failure, it only discards the item. */
GRAMC_INTERNAL void gramc_list_prepend(gramc_values *values, gramc_slot *list, gramc_slot *item,
                                       const void *member, size_t size);
#endif
GRAMC_INTERNAL void gramc_list_discard(gramc_values *values, const gramc_slot *list);
/* A copy of an item, as the slot that it was. */
GRAMC_INTERNAL gramc_slot gramc_list_item(const gramc_store *store, size_t index);
GRAMC_INTERNAL void gramc_release_spare_lists(gramc_values *values);
#endif

/* Makes $string of a token's text. False after a failure. */
GRAMC_INTERNAL bool gramc_make_string(gramc_values *values, const gramc_input *input,
                                      const gramc_token *token);

#if GRAMC_HAS_CHARACTERS
/* The text of a literal, from those of its characters. The last has the others before it: see window.c. */
static inline void gramc_join_texts(gramc_slot *made, const gramc_slot *characters, size_t count) {
  gramc_text *whole = &made->value.text;
  *whole = (gramc_text){"", 0};
  /* A token that is inserted has no text, and one that is pushed may have any. */
  for (const gramc_slot *next = characters; next < characters + count; next++)
    if (next->value.text.length && next->value.text.length <= GRAMC_LONGEST_CHARACTER)
      *whole = (gramc_text){next->value.text.text - whole->length, whole->length + next->value.text.length};
}
#endif

/* Leaves a value to the action that is about to run. */
static inline void gramc_release_value(gramc_slot *slot) {
  slot->tag = (slot->tag & (GRAMC_TAG_TEXT | GRAMC_TAG_LIST)) | GRAMC_TAG_VACANT;
}

/* The tag of a value that `$$ = $1` hands to a symbol whose values have the tag `own`. */
static inline uint32_t gramc_handed_tag(const gramc_slot *slot, uint32_t own) {
  return slot->tag & GRAMC_TAG_VACANT ? slot->tag : own;
}

/* Stands for $$ where an action assigns to it, and so drops the $1 that it started as. */
static inline gramc_slot *gramc_replace(gramc_values *values, gramc_slot *first, gramc_slot *made) {
  gramc_discard(values, first);
  return made;
}

/* What $abort does. Returns false. */
static inline bool gramc_abort(gramc_values *values) {
  values->has_aborted = true;
  return gramc_fail(values->memory, GRAMC_ABORTED, "an action ended the parse");
}

/* After an action that has failed: $$ is the parser's unless the action was cut short, and then $1 still is,
   if $$ had it only on loan. Either may be NULL. Returns false. */
static inline bool gramc_fail_action(gramc_values *values, gramc_slot *made, gramc_slot *lent) {
  gramc_slot *left = values->has_aborted ? lent : made;
  if (left)
    gramc_discard(values, left);
  return false;
}

#if GRAMC_HAS_LOCATIONS
/* The location of a rule: that of its slots which hold any text. */
GRAMC_INTERNAL gramc_location gramc_span_of(const gramc_values *values, const gramc_slot *slots,
                                            size_t count);
#endif

#endif
