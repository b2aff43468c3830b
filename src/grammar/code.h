/* The C code in a grammar, with each `$` and `@` reference in it found and resolved. */
#ifndef GRAMMAR_CODE_H
#define GRAMMAR_CODE_H

#include "base/source.h"
#include "base/vector.h"

#include <stdbool.h>

typedef enum {
  REFERENCE_RESULT,          /* $$; in a destructor, the value to discard */
  REFERENCE_RESULT_LOCATION, /* @$ */
  REFERENCE_VALUE,           /* $1, $name */
  REFERENCE_LOCATION,        /* @1, @name */
  REFERENCE_TEXT,            /* $text, in a token's action or its %if */
  REFERENCE_LENGTH,          /* $length, likewise */
  REFERENCE_STRING,          /* $string, in a token's action */
  REFERENCE_CONTEXT,         /* $context, the caller's pointer, in any action or destructor */
  REFERENCE_ABORT,           /* $abort, a statement that ends the parse, in a rule's or a token's action */
  REFERENCE_ABORT_WITH,      /* the same, before its message in parentheses */
  REFERENCE_REPORT,          /* $report, which adds an error, likewise */
  REFERENCE_NO_VALUE,        /* the empty place behind the word in `return;` */
} ReferenceKind;

typedef struct {
  ReferenceKind kind;
  uint32_t begin, end; /* its bytes in the text of the code */
  const char *type;    /* the T of $<T>1, or NULL for the symbol's own type */
  /* For a VALUE or a LOCATION: the action's own rule or one that encloses it, and the position in that rule's
     body from 0. Yacc's $0 and $-1 are the positions -1 and -2 of the user's rule. */
  uint32_t rule;
  int32_t position;
  bool replaces; /* it is the $$ of a statement `$$ = ...;`, and no other use of $$ comes before */
} Reference;

typedef struct {
  const char *text;  /* without the braces around it */
  Location location; /* of that text */
  VECTOR(Reference) references;
} Code;

typedef VECTOR(const Code *) CodeVector;

/* What an action does first with $$, which may start as $1. */
typedef enum { RESULT_IGNORED, RESULT_READ, RESULT_REPLACED } ResultUse;

/* For both, the code may be NULL. */
bool code_mentions(const Code *code, ReferenceKind kind);
ResultUse code_result_use(const Code *code);

/* Code that is copied out once, by where it goes. */
typedef struct {
  CodeVector top;          /* %code top */
  CodeVector required;     /* %code requires: in the header, before the API */
  CodeVector provided;     /* %code provides: in the header, after the API */
  CodeVector prologue;     /* %{ %} before any %union */
  CodeVector body;         /* %code, and %{ %} after a %union */
  const Code *value_union; /* the members of %union, or NULL */
  const Code *epilogue;    /* after the second %%, or NULL */
} CodeSections;

#endif
