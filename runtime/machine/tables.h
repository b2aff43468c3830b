/* The constant tables of one grammar.

   A state is a set of items: rules with a dot in them. For a state and the next token the table holds a
   *step*, and one range of numbers holds them all: the shifts, by their target states; the reductions; the
   error; and the *forks*, where that token alone does not decide. */
#ifndef GRAMC_TABLES_H
#define GRAMC_TABLES_H

#include "runtime/machine/sparse.h"

enum { GRAMC_END_SYMBOL = 0, GRAMC_ERROR_SYMBOL = 1 };

enum {
  GRAMC_DEFERS = 1, /* its values and marks wait for a later production */
  GRAMC_RESUMES = 2 /* it is that production */
};

/* What a production does to the tree, beyond making a node if it has a rule. */
enum {
  GRAMC_NAMES_CHILDREN = 1, /* some of its items have a field */
  GRAMC_INLINES = 2,
  GRAMC_COLLAPSES = 4
};

/* A rule of the grammar, or a piece of EBNF. */
typedef struct gramc_production {
  gramc_symbol_index head;
  gramc_table_index length;
  gramc_table_index first_item;
  gramc_table_index rule;   /* the number of its node, or 0 for none */
  gramc_table_index marker; /* 1 + that which ends it, or 0 */
  uint8_t flags, shape;
} gramc_production;

static inline bool gramc_changes_tree(const gramc_production *production) {
  return production->rule || production->shape || !production->length;
}

enum {
  GRAMC_PEEKS = 1,         /* three tokens decide it */
  GRAMC_IS_TIE = 2,        /* where its first step wins, %nonassoc takes the last one, with an error */
  GRAMC_PREFERS_FIRST = 4, /* the other step can win only where one of the `rivals` comes second */
  GRAMC_READS_EARLY = 8    /* in its state yacc would take `otherwise`, and only then read the token */
};

/* Its shift is the first of its steps, or the error in place of one that could lead only past $end. It has
   just one reduction for a tie, or to ask whether a token fits; and just a shift where only Earley can tell
   whether %nonassoc forbids the token. */
typedef struct gramc_fork {
  gramc_table_index steps, step_count;   /* in `lists` */
  gramc_table_index rivals, rival_count; /* likewise */
  gramc_step_index otherwise;            /* the step for a token that does not fit */
  uint8_t flags;
} gramc_fork;

/* Where several steps lead to a complete parse, the lowest rank wins. The markers of EBNF are no steps of a
   tree; they decide only between parses whose other steps are all the same. */
typedef enum gramc_rank {
  GRAMC_RANK_SHIFT, /* also of the marker for $end in a rule */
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

/* A marker stands where a rule, or a construct of EBNF, has matched. */
typedef struct gramc_marker {
  gramc_table_index slots; /* how many its operands have */
  bool has_slot;           /* its result has one */
  bool has_code;           /* the grammar's `reduce` has something to do for it */
} gramc_marker;

/* How a marker fares in the choice between trees. */
typedef struct gramc_standing {
  uint32_t rank;
  gramc_table_index effect; /* markers with the same one count as the same step */
  gramc_symbol_index level; /* of precedence, or 0 */
  gramc_table_index height; /* of those that end a construct of EBNF, the lowest wins */
} gramc_standing;

/* The same under %ordered, where the lowest preference wins. A shift is neutral, as is each marker that is no
   decision. The marker of an operator has its level, and that at the end of a rule may have the least level
   that can go on in its last operand. */
typedef struct gramc_order {
  uint32_t preference, level;
} gramc_order;

enum { GRAMC_NEUTRAL = 1 << 30 };

enum {
  GRAMC_HAS_VALUE = 1,  /* it takes a slot, or has an action */
  GRAMC_IS_LITERAL = 2, /* its name shows its text */
  GRAMC_IS_SOFT = 4,    /* it is among the `soft_tokens` */
  GRAMC_IS_OPENER = 8   /* of a pair of brackets */
};

typedef struct gramc_terminal {
  const char *display;
  uint8_t flags, associativity;
  gramc_symbol_index level;
} gramc_terminal;

/* How a reduction of some level fares against shifting a token: LEFT where it wins, RIGHT where it loses. */
static inline gramc_associativity gramc_contest(uint32_t level, const gramc_terminal *token) {
  if (!token->level || !level)
    return GRAMC_ASSOCIATE_UNDECIDED;
  if (level == token->level)
    return (gramc_associativity)token->associativity;
  return level > token->level ? GRAMC_ASSOCIATE_LEFT : GRAMC_ASSOCIATE_RIGHT;
}

typedef struct gramc_bracket_pair {
  gramc_symbol_index opener, closer;
} gramc_bracket_pair;

/* What a pushed %soft keyword is where the grammar cannot take it. */
typedef struct gramc_soft_token {
  uint32_t keyword, kind, action;
} gramc_soft_token;

/* Under %characters, the characters of a token, or some of them. */
typedef struct gramc_character_range {
  uint32_t first, last, kind;
} gramc_character_range;

typedef struct gramc_start {
  gramc_symbol_index symbol;
  gramc_step_index state;
} gramc_start;

typedef struct gramc_tables {
  gramc_sparse actions; /* by state and token; `token_count` stands for text that is no token */
  gramc_sparse gotos;   /* by nonterminal, from the first, and state */
  const gramc_production *productions;
  const gramc_fork *forks;
  const gramc_step_index *lists;
  const gramc_symbol_index *state_symbols; /* the one that leads to each state */

  /* For each item, the symbol behind its dot; at the end, `symbol_count` and its production. */
  const gramc_table_index *item_symbols;
  const gramc_table_index *item_fields; /* that of that symbol; NULL where the grammar has none */
  const gramc_table_index *item_marks;  /* for each, and one more: where the markers at its dot start */
  const gramc_table_index *marks;
  const gramc_marker *markers;
  const gramc_standing *standings;
  const gramc_order *orders;             /* NULL without %ordered */
  const gramc_table_index *symbol_slots; /* how many each takes on the stack of values */

  gramc_sparse closings; /* by state and the one below: 1 + the item that is quickest to end */
  const gramc_table_index *shortest_items; /* for each nonterminal, the first item of its shortest sentence */

  const gramc_terminal *terminals;
  const char *const *names;             /* of the tokens, then of the rules' heads */
  const gramc_symbol_index *rule_heads; /* by rule number */
  const gramc_table_index *rule_labels; /* likewise; NULL where the grammar has none */
  const char *const *label_names, *const *field_names;
  const gramc_bracket_pair *bracket_pairs;
  const gramc_soft_token *soft_tokens;
  const gramc_character_range *character_ranges; /* in order; none but under %characters */
  const gramc_start *starts;
  const struct gramc_lexicon *lexicon;
  const struct gramc_code *code;                    /* NULL in `gramc parse` */
  const struct gramc_program *recognizer, *chooser; /* either may be NULL */

  uint32_t token_count, name_count, symbol_count, bracket_pair_count, soft_token_count, start_count;
  uint32_t rule_count, label_count, field_count; /* each with the number 0 */
  uint32_t character_range_count;
  uint32_t longest_literal; /* under %characters, at least the bytes of each */
  uint32_t first_eager;     /* the states from here on reduce whatever token comes, so they read none */
  uint32_t first_reduction, error_step;
  uint32_t most_branches; /* that a probe follows for one token, before it leaves them to the fallback */
  uint32_t most_peeks;    /* likewise, the tokens and the ways that it follows from a fork */
  bool has_fallback;
  bool always_falls_back; /* at every fork, which then every step is */
  bool has_error_rules;
  bool has_ties; /* some token is %nonassoc */
} gramc_tables;

static inline uint32_t gramc_step_at(const gramc_tables *tables, uint32_t state, uint32_t kind) {
  return gramc_entry_at(&tables->actions, state, kind);
}

static inline uint32_t gramc_state_after(const gramc_tables *tables, uint32_t state, uint32_t nonterminal) {
  return gramc_entry_at(&tables->gotos, nonterminal - tables->token_count, state);
}

/* Whether the shift to a state accepts the input. */
static inline bool gramc_is_final(const gramc_tables *tables, uint32_t state) {
  return state <= tables->start_count;
}

/* NULL where the step is no reduction. */
static inline const gramc_production *gramc_production_of(const gramc_tables *tables, uint32_t step) {
  const bool reduces = step >= tables->first_reduction && step < tables->error_step;
  return reduces ? &tables->productions[step - tables->first_reduction] : NULL;
}

/* NULL where the step is no fork. */
static inline const gramc_fork *gramc_fork_of(const gramc_tables *tables, uint32_t step) {
  return GRAMC_HAS_FORKS && step > tables->error_step ? &tables->forks[step - tables->error_step - 1] : NULL;
}

/* The step of a cell, or the reduction in it if it is a fork with nothing else. */
static inline uint32_t gramc_sole_step(const gramc_tables *tables, uint32_t state, uint32_t kind) {
  const uint32_t step = gramc_step_at(tables, state, kind);
  const gramc_fork *fork = gramc_fork_of(tables, step);
  const bool is_sole = fork && fork->step_count == 1 && tables->lists[fork->steps] >= tables->first_reduction;
  return is_sole ? tables->lists[fork->steps] : step;
}

static inline bool gramc_has_rival(const gramc_tables *tables, const gramc_fork *fork, uint32_t second_kind) {
  for (uint32_t i = 0; i < fork->rival_count; i++)
    if (tables->lists[fork->rivals + i] == second_kind)
      return true;
  return false;
}

/* A *decision* is the step to take at a fork, and whether %nonassoc makes an error of that. */
enum { GRAMC_ANY_SHIFT = 0 };

static inline uint32_t gramc_decision(uint32_t step, bool is_tie) {
  return 2 * step + is_tie;
}

/* Whether a fork goes to Earley with no look at the stack or at further tokens. */
static inline bool gramc_falls_back_at_once(const gramc_tables *tables, const gramc_fork *fork) {
  return tables->always_falls_back ||
         (fork->step_count == 1 && tables->lists[fork->steps] < tables->first_reduction);
}

/* Whether the step taken at a fork, which may be NULL, is among the decisions that looking ahead lists. */
static inline bool gramc_needs_decision(const gramc_tables *tables, const gramc_fork *fork) {
  return fork && (fork->step_count > 1 || gramc_falls_back_at_once(tables, fork));
}

/* The shift among the steps of a cell, or 0. */
static inline uint32_t gramc_shift_among(const gramc_tables *tables, uint32_t step) {
  const gramc_fork *fork = gramc_fork_of(tables, step);
  const uint32_t first = fork ? tables->lists[fork->steps] : step;
  return first < tables->first_reduction ? first : 0;
}

/* The state to which `error` is shifted from another, or 0. */
static inline uint32_t gramc_error_shift(const gramc_tables *tables, uint32_t state) {
  return gramc_shift_among(tables, gramc_step_at(tables, state, GRAMC_ERROR_SYMBOL));
}

#endif
