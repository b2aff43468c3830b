/* The stack of values, and the grammar's code that works on it. */
#ifndef GRAMC_VALUES_H
#define GRAMC_VALUES_H

#include "runtime/machine/tables.h"
#include "runtime/scanner/input.h"

/* The lowest bit of a slot's tag says that its value is a text. The others number its %destructor. */
enum { GRAMC_TAG_PLAIN = 0, GRAMC_TAG_TEXT = 1, GRAMC_TAG_DESTRUCTOR = 2 };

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
  uint32_t (*scan)(const unsigned char **cursor, const unsigned char *limit, const unsigned char **start,
                   uint32_t *action);
  /* The fast path; or NULL. */
  void (*run)(gramc_parser *parser);
} gramc_code;

/* A value, or else a marker. */
typedef struct gramc_deferred {
  gramc_slot slot;
  uint32_t marker; /* 1 + its number, or 0 */
} gramc_deferred;

typedef struct gramc_values {
  const gramc_tables *tables;
  gramc_memory *memory;
  gramc_parser *parser; /* only to hand to the grammar's code */
  bool are_wanted;      /* the grammar has code, and no repair has ended its turn */
  GRAMC_ARRAY(gramc_slot) slots;
  GRAMC_ARRAY(char) string; /* $string */
#if GRAMC_HAS_DEFERRED_MARKS
  GRAMC_ARRAY(gramc_deferred) deferred; /* the first to come is on top */
#endif
} gramc_values;

/* Runs the %destructor of a slot, if it has one that has not run. */
GRAMC_INTERNAL void gramc_discard(const gramc_values *values, gramc_slot *slot);
/* Discards all but the first `count`. */
GRAMC_INTERNAL void gramc_discard_slots(gramc_values *values, size_t count);

/* Does to the values what a production says. False after a failure. */
GRAMC_INTERNAL bool gramc_reduce_values(gramc_values *values, const gramc_production *production);

/* Makes $string of a token's text. False after a failure. */
GRAMC_INTERNAL bool gramc_make_string(gramc_values *values, const gramc_input *input,
                                      const gramc_token *token);

/* What $abort does. */
static inline bool gramc_abort(gramc_memory *memory) {
  return gramc_fail(memory, GRAMC_ABORTED, "an action ended the parse");
}

#if GRAMC_HAS_LOCATIONS
/* The location of a rule: that of its slots which hold any text. */
GRAMC_INTERNAL gramc_location gramc_span_of(const gramc_values *values, const gramc_slot *slots,
                                            size_t count);
#endif

#endif
