/* What the built-in lexer matches: the literals, token patterns and skipped text of a grammar. */
#ifndef GRAMMAR_LEXICON_H
#define GRAMMAR_LEXICON_H

#include "grammar/character_set.h"
#include "grammar/code.h"

#include <stdbool.h>

typedef struct Pattern Pattern;

/* In place of the most times that something repeats. */
#define UNBOUNDED UINT32_MAX

/* A string with its escapes decoded. It may hold NULs, and one follows it. */
typedef struct {
  const char *bytes;
  uint32_t length;
} Literal;

/* `%until "before\1after"` */
typedef struct {
  Literal before, after;
  bool has_group; /* without \1, all of the text is in `before` */
  Location location;
} Terminator;

/* What a match does to the stack of modes, in this order. */
typedef struct {
  uint32_t pops;
  bool switches;
  uint32_t switched; /* the mode of that %switch */
  IdVector pushed;
} ModeChange;

/* The mode in which the lexer starts. */
enum { MAIN_MODE = 0, MODE_LIMIT = 255 };

typedef struct {
  const char *name;
  Location location;
} LexerMode;

/* Where a lexeme matches. Elsewhere the lexer chooses as if it did not exist. */
typedef struct {
  bool is_soft;              /* where a sentence can go on with its token */
  IdVector after;            /* behind one of these tokens, if there are any */
  const Code *condition;     /* %if, or NULL */
  bool starts_line;          /* ^ */
  const Pattern *look_ahead; /* what must follow, or NULL */
  bool is_negative;          /* it must not */
  bool is_lazy;              /* the match is the shortest, not the longest, that the look-ahead allows */
} Guards;

/* One way to match a token, or text to skip. */
typedef struct {
  uint32_t token;         /* NO_ID for %skip and %more */
  const Pattern *pattern; /* NULL for a literal */
  Literal literal;
  bool ignores_case; /* of a literal; a pattern has its cases spelt out */
  bool is_more;      /* its text is the start of the next match */
  bool ends_line;    /* it is the line end of %indent, which no declaration spells */
  int nesting;       /* 1 for an opener of %brackets, and -1 for a closer */
  Guards guards;
  const Terminator *until; /* or NULL */
  const Code *action;      /* or NULL */
  IdVector modes;          /* those in which it matches; never empty */
  ModeChange mode_change;
  Location location;
} Lexeme;

typedef VECTOR(Lexeme) LexemeVector;

/* The tokens of %indent; 0 without it. */
typedef struct {
  uint32_t newline, indent, dedent;
} Indentation;

/* Whether it is INDENT or DEDENT, which no lexeme makes. */
static inline bool token_changes_level(const Indentation *indentation, uint32_t token) {
  return indentation->newline && (token == indentation->indent || token == indentation->dedent);
}

typedef struct {
  Encoding encoding;
  /* In the order of their declarations. Bare literals, in that of their first uses, come behind those; under
     %ordered, before them. */
  LexemeVector lexemes;
  VECTOR(LexerMode) modes; /* never without MAIN_MODE */
  Indentation indentation;
  bool is_ordered;    /* %ordered */
  bool is_unbalanced; /* the input may end while a %push is open */
  /* Under %characters, by token: the characters that it stands for. No two share one. Else NULL. */
  const CharacterSet *characters;
  bool reads_mark; /* its rules name the byte-order mark, which is then not skipped */
} Lexicon;

/* What a lexicon has, of the things that a parser is built with only on demand. */
typedef struct {
  bool modes, terminators, captures, guards, soft, after, conditions, indentation;
  bool recursion, end_anchors, more, empty_matches;
  /* What follows from those. */
  bool rescans;          /* a repair can change the tokens behind it */
  bool context;          /* a token depends on more than its own text */
  bool compound_matches; /* some lexeme is not simple */
} LexiconFeatures;

LexiconFeatures lexicon_features(const Lexicon *lexicon);

bool lexeme_changes_mode(const Lexeme *lexeme);
/* Whether it may win with no text: where nothing longer matches, or by a \z. */
bool lexeme_may_be_empty(const Lexeme *lexeme);
/* Whether it has a guard other than %soft. */
bool lexeme_has_hard_guard(const Lexeme *lexeme);
bool lexeme_is_recursive(const Lexeme *lexeme);
/* Whether the tables run it by itself: it has a guard, or is recursive. */
bool lexeme_is_guarded(const Lexeme *lexeme);
/* Whether the automaton alone settles a match, which changes nothing but the position. */
bool lexeme_is_simple(const Lexeme *lexeme);

#endif
