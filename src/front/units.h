/* Cuts a grammar file into units. The patterns are in grammar_scanner.l, and what they call is in units.c. */
#ifndef FRONT_UNITS_H
#define FRONT_UNITS_H

#include "base/diagnostics.h"
#include "front/syntax.h"

typedef enum {
  NOTATION_YACC,
  NOTATION_COLON,
  NOTATION_ARROW, /* `::=`, `->` or `→`: names may have primes and angle brackets */
  NOTATION_PLAIN,
} Notation;

/* A token of the grammar language; "token" alone means one of the user's. */
typedef struct {
  int kind; /* one of the parser's LEX_ constants */
  Word word;
  const Directive *directive;
} Unit;

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics; /* NULL while the notation is being found out */
  const Source *source;
  Notation notation;
  bool takes_patterns; /* a slash begins a pattern: a directive has come since the last rule began */
  bool has_separator;  /* the first %% has passed */
  bool has_ended;
  uint32_t operand_end; /* of the last unit that a label or an operator may touch */

  /* The C code being scanned. */
  Code *code;
  Location opener;
  uint32_t brace_depth;

  Arena scratch;
  char *buffer;
  void *flex;
} UnitScanner;

void unit_scanner_open(UnitScanner *scanner, Arena *arena, Diagnostics *diagnostics, const Source *source,
                       Notation notation);
Unit unit_scanner_next(UnitScanner *scanner);
void unit_scanner_close(UnitScanner *scanner);

bool unit_starts_operand(int kind);
/* An EBNF operator or a label may follow a unit of this kind. */
bool unit_is_operand(int kind);

/* Each of these takes the text that Flex matched. */
Unit unit_mark(int kind, Location match);
Unit unit_name(const UnitScanner *scanner, Location match);
Unit unit_number(Location match);
Unit unit_label(Location match);
Unit unit_angled(const UnitScanner *scanner, Location match);
Unit unit_literal(const UnitScanner *scanner, Location match);
Unit unit_translated_alias(Location match);
Unit unit_pattern(Location match);
Unit unit_unclosed(const UnitScanner *scanner, Location match);
Unit unit_directive(UnitScanner *scanner, Location match);
void unit_begin_code(UnitScanner *scanner, Location opener);
void unit_add_reference(UnitScanner *scanner, Location match);
Unit unit_end_code(UnitScanner *scanner, int kind, Location closer);
/* Whether to read no further, since the rest would give only more of the same errors. Reports why. */
bool unit_is_hopeless(const UnitScanner *scanner, Unit unit);
/* Does nothing while the notation is being found out. */
void unit_report(const UnitScanner *scanner, Location location, const char *message);

#endif
