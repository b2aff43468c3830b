/* Stands between the scanner and the parser. It looks ahead to find the heads of rules, since a semicolon
   is optional, and it puts common slips right after reporting them, so that one slip gives one error. */
#ifndef FRONT_UNIT_STREAM_H
#define FRONT_UNIT_STREAM_H

#include "front/file_reader.h"
#include "front/grammar_parser.h"

/* A head, its label and its operator. */
enum { UNIT_LOOKAHEAD = 3 };

typedef enum { BEFORE_RULES, IN_DECLARATION, IN_RULE, BETWEEN_RULES, AFTER_ERROR } StreamPlace;

struct UnitStream {
  FileReader *reader;
  Syntax *syntax;
  Diagnostics *diagnostics;
  UnitScanner scanner;
  Unit ahead[UNIT_LOOKAHEAD + 1];
  uint32_t ahead_count;

  StreamPlace place;
  const Directive *declaration; /* the one that began last */
  bool has_rules;
  bool is_skipping;        /* after a syntax error, up to the next rule or declaration */
  bool has_wrong_operator; /* reported once in a file */
  Unit previous, latest;   /* the last two units that the parser was given */
  Unit directive;          /* the last one before `latest` */
  Location semicolon;      /* that ended the last rule */
  VECTOR(Location) open_brackets;
  Entry *entry; /* the one whose options the parser is reading */
};

Unit unit_stream_next(UnitStream *stream);
/* The parser has no use for the latest unit. */
void unit_stream_report_unexpected(UnitStream *stream);
void unit_stream_refuse_nesting(UnitStream *stream, Location location);

#endif
