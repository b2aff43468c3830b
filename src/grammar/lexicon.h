/* What the built-in lexer matches: the literals, token patterns and skipped text of a grammar. */
#ifndef GRAMMAR_LEXICON_H
#define GRAMMAR_LEXICON_H

#include "grammar/code.h"

#include <stdbool.h>

typedef struct Pattern Pattern;

typedef enum { ENCODING_UTF8, ENCODING_BYTES } Encoding;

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

typedef enum { MODE_STAY, MODE_PUSH, MODE_POP } ModeChange;

/* The mode in which the lexer starts. */
enum { MAIN_MODE = 0 };

typedef struct {
  const char *name;
  Location location;
} LexerMode;

/* One way to match a token, or text to skip. */
typedef struct {
  uint32_t token;         /* NO_ID for %skip */
  const Pattern *pattern; /* NULL for a literal */
  Literal literal;
  bool ignores_case;       /* of a literal; a pattern has its cases spelt out */
  bool is_soft;            /* %soft names this literal */
  const Terminator *until; /* or NULL */
  const Code *action;      /* or NULL */
  IdVector modes;          /* those in which it matches; never empty */
  ModeChange mode_change;
  uint32_t pushed_mode;
  Location location;
} Lexeme;

typedef struct {
  Encoding encoding;
  VECTOR(Lexeme) lexemes;  /* in the order of their declarations, or for bare literals of their first uses */
  VECTOR(LexerMode) modes; /* never without MAIN_MODE */
} Lexicon;

#endif
