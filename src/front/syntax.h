/* A grammar as its files spell it: what the readers of each notation produce, and the builder checks. */
#ifndef FRONT_SYNTAX_H
#define FRONT_SYNTAX_H

#include "front/directives.h"
#include "grammar/grammar.h"

/* Of brackets and operators within one rule. It bounds every recursion over elements. */
enum { NESTING_LIMIT = 1000 };

/* The largest number in a counted repetition. */
enum { COUNT_LIMIT = 10000 };

enum { NO_BREAK_SPACE = 0xA0 };

typedef enum {
  WORD_NONE,
  WORD_NAME,
  WORD_STRING,    /* a quoted literal, or in a Bison file an alias */
  WORD_CHARACTER, /* 'c' in a Bison file */
  WORD_BARE,      /* a literal of plain notation, which has no escapes */
  WORD_NUMBER,
  WORD_TAG,
  WORD_PATTERN,
  WORD_CODE,
} WordKind;

typedef struct {
  WordKind kind;
  bool ignores_case;
  const char *text; /* without its quotes, slashes or brackets; no NUL follows */
  uint32_t length;
  Location location;
  Code *code; /* of a WORD_CODE: its references are found, but not resolved */
} Word;

/* The arguments that print a word's text with "%.*s". */
#define WORD_TEXT(word) (int)(word).length, (word).text

/* One of the things that a declaration lists. Only those of the lexer use more than `symbol` and `number`. */
typedef struct {
  Word symbol; /* a tag is an entry too, and applies to those after it */
  Word number, string, alias, pattern, until, pop_count, switched_mode, condition, action;
  VECTOR(Word) modes, pushed_modes, after;
  bool pops_mode;
} Entry;

typedef struct {
  const Directive *directive;
  Location location;
  Word name, value; /* `%code name {value}`, `%define name value`, `%expect value` */
  VECTOR(Entry *) entries;
} Declaration;

typedef enum {
  ELEMENT_SYMBOL,
  ELEMENT_GROUP,
  ELEMENT_COMPLEMENT, /* a group that lists the tokens which it does not match */
  ELEMENT_OPTION,
  ELEMENT_STAR,
  ELEMENT_PLUS,
  ELEMENT_COUNT,
  ELEMENT_ACTION,
  ELEMENT_INVALID, /* holds the place of something already reported */
  /* The rest annotate an alternative, and take no position in it. */
  ELEMENT_EMPTY,
  ELEMENT_PRECEDENCE,
  ELEMENT_RESTRICTION,
  ELEMENT_LABEL,
  ELEMENT_ASSOCIATIVITY,
  ELEMENT_EXPECT,
  ELEMENT_EXPECT_RR,
} ElementKind;

typedef struct SymbolDraft SymbolDraft;
typedef struct Element Element;
typedef struct Alternative Alternative;

struct Element {
  ElementKind kind;
  uint32_t depth;            /* of the groups and operators in it */
  Word word;                 /* the symbol, or the code; its location is that of the whole element */
  const Word *tag, *label;   /* <tag>, and [label] */
  Alternative *alternatives; /* of a group */
  Element *operand;          /* of an operator */
  Element *separator;        /* of a repetition, or NULL */
  bool is_lazy;
  Count count;      /* of a counted one */
  IdVector classes; /* under %characters, one for each character of a literal or a pattern */
  Element *next;
  SymbolDraft *symbol; /* what its word names, once the builder knows */
};

static inline bool takes_position(const Element *element) {
  return element->kind < ELEMENT_EMPTY;
}

struct Alternative {
  Element *first, *last;
  Location location;
  Alternative *next;
};

typedef struct {
  Alternative *first, *last;
} AlternativeList;

/* A head with its alternatives. */
typedef struct {
  Element *head;
  Alternative *alternatives;
} Definition;

typedef struct {
  Word path;
  const Source *source; /* NULL where the file has been read before */
} Include;

typedef struct {
  Arena *arena;   /* freed once the grammar is built */
  Arena *lasting; /* for sources and code, which the grammar keeps */
  bool is_yacc, is_plain;
  bool has_complements; /* ~x or %any */
  VECTOR(const Declaration *) declarations;
  VECTOR(Definition) definitions;
  VECTOR(Element *) uses; /* every element that names a symbol, heads aside, in the order written */
  const Code *epilogue;
  SourceVector files;
  VECTOR(Include) includes; /* in the order read */
} Syntax;

bool word_is(Word word, const char *text);
bool words_equal(Word a, Word b);
Word word_trimmed(Word word);
/* Where the text of a word stands, without what encloses it. */
Location word_text_location(Word word);
/* Only blanks stand before it on its line. */
bool begins_line(Location location);
bool on_one_line(Location first, Location second);

Declaration *syntax_declare(Syntax *syntax, const Directive *directive, Location location);
Entry *syntax_entry(Syntax *syntax, Word symbol);
Element *syntax_element(Syntax *syntax, ElementKind kind, Word word);
Element *syntax_group(Syntax *syntax, Alternative *alternatives, Location location);
/* The operand is NULL for %any. */
Element *syntax_complement(Syntax *syntax, Element *operand, Location location);
Element *syntax_operator(Syntax *syntax, ElementKind kind, Element *operand, Location location);
Element *syntax_count(Syntax *syntax, Element *operand, Count count, Location location);
Element *syntax_separate(Element *repetition, Element *separator, Location location);
/* `opener` is the operator, bar or bracket before it, which locates it as long as it is empty. */
AlternativeList syntax_add_alternative(Syntax *syntax, AlternativeList list, Location opener);
void alternative_add(Alternative *alternative, Element *element);

#endif
