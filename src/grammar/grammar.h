/* The grammar as written, with its names resolved. Nothing changes it once it is read.

   Each EBNF construct and mid-rule action is a *helper* nonterminal, so that every analysis sees plain BNF.
   A helper belongs to one place in one rule, and its rules come in this order:

     ( a | b c )   SYMBOL_GROUP    G : a | b c ;
     x?            SYMBOL_OPTION   O : x | ;
     x*            SYMBOL_STAR     S : x S | ;
     x+            SYMBOL_PLUS     P : x S ;      with a SYMBOL_STAR S of its own, over the same x
     x+ % s        SYMBOL_PLUS     P : x S ;      with S : s x S | ;
     x* % s        SYMBOL_OPTION   O : P | ;
     { code }      SYMBOL_ACTION   A : { code } ;

   Some groups and options have a *form*, which says what they were written as. It matters only to their
   values and to how they are shown. A count has a copy of x for each time, and any separator before all but
   the first.

     x*2..4        FORM_COUNTED    G : x x O ;    with O : x O' | ;  and O' : x | ;
     x*0..2        FORM_COUNTED    O : x O' | ;
     x*3..         FORM_COUNTED    G : x x P ;    with the P of x+
     /[a-c]/       FORM_CLASS      G : 'a' | [bc] ;   over the tokens of %characters
     'ab'          FORM_LITERAL    G : 'a' 'b' ;  */
#ifndef GRAMMAR_GRAMMAR_H
#define GRAMMAR_GRAMMAR_H

#include "base/source.h"
#include "base/vector.h"
#include "grammar/code.h"
#include "grammar/lexicon.h"
#include "grammar/yacc.h"

#include <stdbool.h>

/* Tokens come first, then the user's nonterminals in the order of their first rules, then the helpers. */
typedef uint32_t SymbolId;
/* The user's rules come first, in the order written: rule number n has the id n - 1. */
typedef uint32_t RuleId;

/* A helper's name is cut short after about this many bytes. */
enum { HELPER_NAME_LENGTH = 60 };

/* Every grammar has these two tokens. */
enum { TOKEN_END = 0, TOKEN_ERROR = 1, FIRST_USER_TOKEN = 2 };

typedef enum {
  SYMBOL_TOKEN,
  SYMBOL_NONTERMINAL,
  SYMBOL_GROUP,
  SYMBOL_OPTION,
  SYMBOL_STAR,
  SYMBOL_PLUS,
  SYMBOL_ACTION,
} SymbolKind;

typedef enum { FORM_PLAIN, FORM_COUNTED, FORM_CLASS, FORM_LITERAL } HelperForm;

/* What a symbol is to the list of a counted repetition. */
typedef enum { ROLE_REST, ROLE_ITEM, ROLE_SEPARATOR } ListRole;

typedef struct {
  uint32_t least, most;
} Count;

/* A separator has no field, and takes none from the place where its rule is inlined. */
typedef uint32_t FieldId;
enum { FIELD_NONE, FIELD_SEPARATOR, FIRST_FIELD };

typedef uint32_t LabelId;
enum { LABEL_NONE, FIRST_LABEL };

/* Whether a nonterminal makes a node: %inline and %collapse. */
typedef enum { NODE_KEPT, NODE_INLINED, NODE_COLLAPSED } NodeUse;

typedef enum { ASSOCIATE_UNDECIDED, ASSOCIATE_LEFT, ASSOCIATE_RIGHT, ASSOCIATE_NEVER } Associativity;

typedef struct {
  uint32_t level; /* 0 for none; a higher level binds tighter */
  Associativity associativity;
  Location location; /* of the token in its declaration */
} Precedence;

/* A position in the body of a rule, from 0. */
typedef struct {
  RuleId rule;
  uint32_t position;
} Place;

/* Of the symbol that $1 or @1 stands for, where that is in a rule. */
static inline Place reference_place(const Reference *reference) {
  return (Place){reference->rule, (uint32_t)reference->position};
}

typedef struct {
  SymbolKind kind;
  const char *name;    /* NAME, 'text' or $end; for a helper, its construct, such as (',' item)* */
  const char *display; /* what a parser's error messages call it */
  const char *alias;   /* the same, where %alias gave it; or NULL */
  Location location;   /* where it is declared, first defined, or else first used */
  const char *type;    /* the T of <T>, or NULL */
  bool has_text_value; /* an untyped token, or an option or group whose value is one: .text and .length */
  bool is_separated;   /* it is the O, the P or the S of a repetition with a separator */
  bool is_lazy;        /* under %ordered, it would rather match less */
  SymbolId list;       /* where its value is a list, and is read: the repetition that has such items; or 0 */
  HelperForm form;
  Count count; /* of the outermost helper of a counted repetition */
  NodeUse node_use;
  bool is_start;
  const Code *destructor; /* the %destructor that applies to it, or NULL */
  Precedence precedence;
  IdVector rules;
  Place parent; /* where a helper stands; for the S and the x of `x+`, that is in the rule of P */
} Symbol;

typedef struct {
  SymbolId symbol;
  Location location;
  FieldId field; /* that of the nearest [name] on it or around it; none for a helper */
  ListRole role; /* in a rule of FORM_COUNTED */
} Occurrence;

typedef struct {
  SymbolId head;
  const Occurrence *body;
  uint32_t length;
  RuleId owner;              /* the user's rule that this one is, or is part of */
  Location location;         /* of the alternative */
  Precedence precedence;     /* that of its %prec, or of its last token; none for a helper's rule */
  SymbolId precedence_token; /* that its %prec names, or 0 */
  /* In `e ('+' | '*') e`, the group that stands for its last token, whose precedence it then takes; or 0. */
  SymbolId operator_group;
  IdVector restrictions; /* the tokens before which it cannot end */
  const Code *action;    /* or NULL */
  LabelId label;
  bool groups_right; /* %assoc right */
} Rule;

typedef VECTOR(const Source *) SourceVector;
typedef VECTOR(const char *) NameVector;

/* How messages speak to someone who wrote another notation than .gram, and so has none of its directives. */
typedef struct {
  const char *loop;   /* a start, and any number of steps */
  bool has_gram_ebnf; /* so that a rewritten rule can be shown as it is */
} ForeignNotation;

typedef struct {
  const Source *source;
  const ForeignNotation *notation; /* both NULL unless that file was translated to .gram */
  const Source *translation;
  SourceVector files;     /* `source`, then each file that %include brought in */
  const char *name;       /* a C identifier: %name, or made from the file's stem */
  Location name_location; /* of %name, or else the start of the file */

  const Symbol *symbols;
  uint32_t token_count, user_symbol_count, symbol_count;
  const Rule *rules;
  uint32_t user_rule_count, rule_count;
  SymbolId start;  /* the first of `starts` */
  IdVector starts; /* every symbol that %start names, or else the first rule's head */

  NameVector fields, labels; /* by id; NULL before the first */
  bool hides_nodes;          /* it has %inline, %collapse or %characters */

  Lexicon lexicon;
  CodeSections code;
  bool is_plain;            /* its file is in plain notation */
  const YaccSettings *yacc; /* NULL unless it was read as a Bison file */

  /* Some rule names the end of the input, and matches it without taking it. Never so for yyparse, to which
     the end is a token like any other, behind which it calls yylex again. */
  bool matches_end;

  bool is_ordered;      /* %ordered */
  bool commits;         /* %commit, or --commit */
  bool has_expectation; /* %expect, in a file that is not Bison's */
  uint32_t expected_fallbacks;
  Location expectation_location;
} Grammar;

/* All of its code but the epilogue, with the sections in the order in which a parser has them. */
CodeVector grammar_codes(Arena *arena, const Grammar *grammar);

/* A copy with one more start symbol, or with that one moved to the front. */
const Grammar *grammar_starting_with(Arena *arena, const Grammar *grammar, SymbolId start);

/* The first separator of a counted repetition; NULL where it has none. */
const Occurrence *counted_separator(const Grammar *grammar, SymbolId repetition);
/* As it stands behind the `*`: 4, 1..3 or 2.. */
const char *count_spelling(Arena *arena, Count count);
/* The first token in a class or a literal, which has the field of them all; anything else as it is. */
const Occurrence *first_character(const Grammar *grammar, const Occurrence *written);

/* Whether an action of its own rule, or a mid-rule action there, names the value at a place. */
bool place_is_named(const Grammar *grammar, Place place);

static inline bool symbol_is_token(const Grammar *grammar, SymbolId symbol) {
  return symbol < grammar->token_count;
}

static inline bool symbol_is_helper(const Grammar *grammar, SymbolId symbol) {
  return symbol >= grammar->user_symbol_count;
}

static inline bool symbol_repeats(const Symbol *symbol) {
  return symbol->kind == SYMBOL_STAR || symbol->kind == SYMBOL_PLUS;
}

/* Whether it is a helper that was written as one class or one literal. */
static inline bool symbol_is_characters(const Symbol *symbol) {
  return symbol->form == FORM_CLASS || symbol->form == FORM_LITERAL;
}

/* Whether it is a helper of a counted repetition, but not the outermost. */
static inline bool symbol_continues_count(const Symbol *symbol) {
  return symbol->form == FORM_COUNTED && !symbol->count.most;
}

/* Whether it is the S of `x+ % s`. */
static inline bool symbol_is_separated_tail(const Symbol *symbol) {
  return symbol->is_separated && symbol->kind == SYMBOL_STAR;
}

static inline const Rule *first_rule_of(const Grammar *grammar, SymbolId symbol) {
  return &grammar->rules[grammar->symbols[symbol].rules.items[0]];
}

/* The x of a repetition; the first, of one that is counted. */
static inline const Occurrence *repeated_item(const Grammar *grammar, SymbolId repetition) {
  const Rule *round = first_rule_of(grammar, repetition);
  if (grammar->symbols[repetition].form == FORM_COUNTED)
    return &round->body[round->body[0].role == ROLE_SEPARATOR];
  return &round->body[round->length - 2];
}

/* The s of its P or its S; NULL where it has none. */
static inline const Occurrence *separator_of(const Grammar *grammar, SymbolId repetition) {
  const Rule *round = first_rule_of(grammar, repetition);
  return grammar->symbols[repetition].is_separated
             ? first_rule_of(grammar, round->body[round->length - 1].symbol)->body
             : NULL;
}

/* The number that the user sees: a helper's rule has that of its owner. */
static inline uint32_t rule_number(const Grammar *grammar, RuleId rule) {
  return grammar->rules[rule].owner + 1;
}

/* Whether a restriction keeps the rule from ending just before the token. */
static inline bool rule_forbids(const Rule *rule, SymbolId token) {
  for (uint32_t i = 0; i < rule->restrictions.count; i++)
    if (rule->restrictions.items[i] == token)
      return true;
  return false;
}

#endif
