/* The constant tables of one grammar.

   The parser is a pushdown automaton. For a state and the next token, the table holds one *cell*, with the
   whole chain of predictions up to the match: the reductions to put out first, called its *marks*, and then
   an operation. The stack holds only the states to come back to, so it grows only with real nesting. */
#ifndef GRAMC_MACHINE_H
#define GRAMC_MACHINE_H

#include "scanner.h"

enum { GRAMC_END_SYMBOL = 0, GRAMC_ERROR_SYMBOL = 1, GRAMC_MOST_LOOKAHEAD = 3 };

typedef enum gramc_operation {
  GRAMC_OP_ERROR,
  GRAMC_OP_SHIFT,  /* take the token, and go to the state `target` */
  GRAMC_OP_CALL,   /* push the state `target`, and go on with the cell `next` */
  GRAMC_OP_EXIT,   /* pop a state, and go to it */
  GRAMC_OP_LOOKUP, /* go to the state `target`, with the same token */
  GRAMC_OP_FORK    /* go on with one of `next` cells, which `choices` lists from `detail` on */
} gramc_operation;

/* What a call or a fork leads to. */
enum {
  GRAMC_MAY_SHIFT = 1, /* the token can be shifted whatever is on the stack */
  GRAMC_MAY_EXIT = 2,  /* it can be left to the state on top of the stack */
  GRAMC_MAY_PEEK = 4   /* the tokens after it decide the fork */
};

typedef struct gramc_cell {
  uint8_t operation, flags;
  uint16_t mark_count;
  gramc_table_index marks;
  gramc_state_index target;
  gramc_cell_index next;
  gramc_table_index detail; /* a call's callee, by a number of its own; or where a fork's branches start */
} gramc_cell;

/* Every table starts with these two. */
enum { GRAMC_ERROR_CELL = 0, GRAMC_PLAIN_EXIT_CELL = 1 };

/* A row holds, for each token from `low` on, a position among its state's choices. Choice 0 is the default,
   which also serves the tokens outside the row. States that part the tokens alike share a row. */
typedef struct gramc_state {
  gramc_table_index row, choices;
  gramc_symbol_index low, width;
  gramc_cell_index eager; /* what to do before the next token is read, or 0 */
} gramc_state;

/* The first step on the shortest way from a state to its exit: a cell that is no fork, and what it shifts. */
typedef struct gramc_way_out {
  gramc_cell_index cell;
  gramc_symbol_index token;
} gramc_way_out;

typedef enum gramc_marker_kind {
  GRAMC_MARKER_NODE,   /* a rule of the grammar: `length` entries become a node */
  GRAMC_MARKER_GATHER, /* EBNF: `length` entries become one, with all of their nodes */
  GRAMC_MARKER_IDLE,   /* it only takes part in the choice between trees */
  GRAMC_MARKER_TIE     /* %nonassoc forbids the next token */
} gramc_marker_kind;

/* Where several steps lead to a complete parse, the lowest rank wins. The markers of EBNF are no steps of a
   tree; they decide only between parses whose other steps are all the same. */
typedef enum gramc_rank {
  GRAMC_RANK_SHIFT,
  GRAMC_RANK_EBNF_GOES_ON,
  GRAMC_RANK_EBNF_ENDS, /* it then ranks behind the rules too, which makes repetitions greedy */
  GRAMC_RANK_RULES      /* and upwards, in the order written */
} gramc_rank;

typedef enum gramc_associativity {
  GRAMC_ASSOCIATE_UNDECIDED,
  GRAMC_ASSOCIATE_LEFT,
  GRAMC_ASSOCIATE_RIGHT,
  GRAMC_ASSOCIATE_NEVER
} gramc_associativity;

typedef struct gramc_marker {
  uint8_t kind;
  bool has_code; /* the descriptor's `reduce` has something to do for it */
  gramc_table_index rule, length;
  gramc_table_index brackets, slots; /* how many of each its entries have */
  bool has_slot;                     /* its result has one */
} gramc_marker;

/* How a marker fares in the choice between trees. */
typedef struct gramc_standing {
  uint32_t rank;
  gramc_marker_index effect; /* markers with the same one count as the same step */
  gramc_symbol_index level;  /* of precedence, or 0 */
} gramc_standing;

enum {
  GRAMC_IS_BRACKET = 1, /* shifting it adds to the open brackets */
  GRAMC_HAS_SLOT = 2,
  GRAMC_IS_LITERAL = 4 /* its name shows its text */
};

typedef struct gramc_terminal {
  const char *display;
  uint8_t flags, associativity;
  gramc_symbol_index level;
} gramc_terminal;

typedef struct gramc_bracket_pair {
  gramc_symbol_index opener, closer;
} gramc_bracket_pair;

/* What a %soft keyword is where the grammar cannot take it. */
typedef struct gramc_soft_token {
  uint32_t keyword, kind, action;
} gramc_soft_token;

typedef struct gramc_start {
  gramc_symbol_index symbol;
  gramc_state_index state;
} gramc_start;

/* The lowest bit of a slot's tag says that its value is a text. The others number its %destructor. */
enum { GRAMC_TAG_PLAIN = 0, GRAMC_TAG_TEXT = 1, GRAMC_TAG_DESTRUCTOR = 2 };

typedef struct gramc_slot {
  gramc_value value;
  uint32_t tag;
#if GRAMC_HAS_LOCATIONS
  gramc_location location;
#endif
} gramc_slot;

/* How an action ends. */
typedef enum gramc_outcome {
  GRAMC_OUTCOME_GO_ON,
  GRAMC_OUTCOME_STOP, /* the parser's `failure` says why */
  GRAMC_OUTCOME_RAISE /* recover by an error rule, as from a syntax error that has been reported */
} gramc_outcome;

/* The grammar's own C code. Each is NULL where there is none, as in `gramc parse`. */
typedef struct gramc_code {
  /* Runs a token's action, and fills in the value and the tag of its slot. */
  gramc_outcome (*evaluate)(gramc_parser *parser, const gramc_token *token, gramc_slot *slot);
  /* Runs a marker's action on the slots from `operands` on, and leaves the result in the first. */
  gramc_outcome (*reduce)(gramc_parser *parser, uint32_t marker, gramc_slot *operands);
  void (*destroy)(gramc_parser *parser, gramc_slot *slot);
  /* Replaces all that the parser does about a token that does not fit, or that %nonassoc forbids. */
  void (*reject)(gramc_parser *parser, size_t index, bool is_tie);
  /* The lexer as code; see GRAMC_SCAN_SLOW. */
  uint32_t (*scan)(const unsigned char **cursor, const unsigned char *limit, const unsigned char **start,
                   uint32_t *action);
  /* The table as jumps. It parses on until it meets something that only the table can handle. */
  void (*sprint)(gramc_parser *parser);
} gramc_code;

typedef struct gramc_machine {
  const gramc_state *states;
  const gramc_column_index *rows;
  const gramc_cell_index *choices;
  const gramc_cell *cells;
  const gramc_way_out *ways_out; /* for each state */
  const gramc_marker_index *marks;
  const gramc_marker *markers;
  const gramc_standing *standings; /* for each marker; only with a fallback */
  const uint8_t *may_be_refuge;    /* for each state; only with error rules, or for yacc */
  const gramc_terminal *terminals;
  const char *const *names;             /* of the tokens, then of the rules' heads */
  const gramc_symbol_index *rule_heads; /* by rule number */
  const gramc_bracket_pair *bracket_pairs;
  const gramc_soft_token *soft_tokens;
  const gramc_start *starts;
  const gramc_lexicon *lexicon;
  uint32_t token_count, symbol_count, callee_count, bracket_pair_count, soft_token_count, start_count;
  bool has_fallback;
  bool always_falls_back; /* --engine=earley */
  bool has_error_rules;
  bool has_ties; /* some token is %nonassoc */
  gramc_code code;
} gramc_machine;

/* `kind` may also be `token_count`, which stands for text that is no token. */
static inline uint32_t gramc_cell_at(const gramc_machine *machine, uint32_t state, uint32_t kind) {
  const gramc_state *row = &machine->states[state];
  const uint32_t column = kind - row->low;
  return machine->choices[row->choices + (column < row->width ? machine->rows[row->row + column] : 0U)];
}

#endif
