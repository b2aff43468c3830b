/* What to say about a unit that stands where it cannot. */
#ifndef FRONT_UNIT_ERRORS_H
#define FRONT_UNIT_ERRORS_H

#include "front/units.h"

/* Names the encoding and returns true, where the text there is not UTF-8. */
bool report_bad_encoding(Diagnostics *diagnostics, Location location);
void report_stray(Diagnostics *diagnostics, Word word, bool is_in_rule);
void report_wrong_operator(Diagnostics *diagnostics, Word word);
/* `semicolon` ended the rule before. */
void report_missing_operator(Diagnostics *diagnostics, Word head, Location semicolon);
void report_text_after_rule(Diagnostics *diagnostics, Unit unit, Location semicolon);
void report_detached_operator(Diagnostics *diagnostics, Word word, bool has_operand);
void report_incomplete(Diagnostics *diagnostics, const Directive *directive, Location location);
void report_wrong_argument(Diagnostics *diagnostics, const Directive *directive, Unit found);
/* `declaration` is the directive that the unit follows, or NULL. */
void report_unexpected(Diagnostics *diagnostics, Unit unit, const Directive *declaration);

#endif
