/* All that gramc can say about a conflict, as data: diagnostics, JSON and the report each word it in their
   way. Every search is bounded by work. What one did not find is missing here, and proves nothing. */
#ifndef EXPLAIN_CONFLICTS_EXPLANATION_H
#define EXPLAIN_CONFLICTS_EXPLANATION_H

#include "analysis/conflicts.h"
#include "analysis/context.h"

/* How a token gets into a cell. `up` leads from the nonterminal, through rules that it can end, to a place
   that has something after it; it is empty where the token starts the alternative itself. `down` leads from
   there through left corners to the token; it is empty for a $end that no rule names. */
typedef struct {
  PlaceVector up, down;
} TokenPath;

typedef struct {
  RuleId rule;
  bool is_by_follow; /* it is in the cell because it can be empty */
  bool is_left_recursive;
  PlaceVector cycle; /* the left corners that then lead back to its head */
  bool has_example;  /* and a path */
  TokenPath path;
  IdVector example; /* a sentence that takes it after the prefix, with the token next */
} Alternative;

/* A tree is its nodes in pre-order, those of helpers included. */
typedef struct {
  SymbolId symbol;
  RuleId rule;  /* NO_ID for a token */
  uint32_t end; /* the index after its last descendant */
} TreeNode;

typedef VECTOR(TreeNode) Tree;

typedef struct {
  IdVector sentence;
  Tree trees[2];
  uint32_t focus; /* in both trees, the index of a user's nonterminal below which all their differences lie */
  /* Where the trees first part ways because one ends a rule and the other reads on: that rule, or else NO_ID,
     and the token that comes next. */
  RuleId early_rule;
  SymbolId next_token;
} Ambiguity;

typedef enum {
  FIX_NONE,        /* the grammar already says what it means */
  FIX_PRECEDENCE,  /* declare `tokens`, as in `text` */
  FIX_OPERATORS,   /* `rule` hides its operators, where no precedence applies */
  FIX_RESTRICTION, /* end `rule` with `text`; in a helper, write `text` for the construct */
  FIX_LOOP,        /* write `text` for the nonterminal's rules, or where that is NULL, some repetition */
  FIX_FACTORING,   /* write `text` for the alternatives */
  FIX_ONE_TREE,    /* remove one of the readings */
  FIX_DISTINGUISH, /* make the alternatives start differently */
} FixKind;

typedef struct {
  FixKind kind;
  RuleId rule;
  const BitSet *tokens;
  const char *text;
} Fix;

enum { MOST_LOOKAHEAD = 4, LOOKAHEAD_UNKNOWN = 0, LOOKAHEAD_BEYOND = MOST_LOOKAHEAD + 1 };

typedef struct {
  const Conflict *conflict;
  SymbolId token; /* the first of the conflict's, which the paths and examples are about */
  VECTOR(Alternative) alternatives;
  IdVector prefix;            /* the tokens before the decision, in every example */
  uint32_t least_lookahead;   /* the k at which first-k and follow-k settle it, or one of the values above */
  const Ambiguity *ambiguity; /* or NULL */
  Fix fix;
} Explanation;

typedef struct Explainer Explainer;

/* `count` is the number of conflicts that it will be asked about, which share one allowance of work. */
Explainer *explainer_new(Arena *arena, const Analysis *analysis, uint32_t count);

/* Fills in only the token, the alternatives and the prefix. */
Explanation explain_examples(Arena *arena, Explainer *explainer, const Conflict *conflict);
/* Whether the search finds a sentence with two trees. */
bool conflict_shows_ambiguity(Explainer *explainer, const Conflict *conflict);
Explanation explain_conflict(Arena *arena, Explainer *explainer, const Conflict *conflict);

#endif
