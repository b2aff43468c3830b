/* An explanation in words: the notes under a conflict's diagnostic, and their sentences. */
#ifndef EXPLAIN_CONFLICTS_CONFLICT_NOTES_H
#define EXPLAIN_CONFLICTS_CONFLICT_NOTES_H

#include "base/diagnostics.h"
#include "explain/conflicts/explanation.h"

/* That of the rule, or of the option or repetition that it is in. */
Location alternative_location(const Grammar *grammar, RuleId rule);
/* That of its first alternative. */
Location conflict_location(const Grammar *grammar, const Conflict *conflict);

/* `resolution` says what gramc does about it, or is NULL. */
void add_conflict_notes(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                        const Explanation *explanation, const char *resolution);

/* Why the alternative is in the cell. */
const char *word_reason(Arena *arena, const Grammar *grammar, const Explanation *explanation,
                        const Alternative *alternative);
/* What gramc does about the conflict, and what that costs. */
const char *word_resolution(const Grammar *grammar, const Conflict *conflict);
/* These two give NULL where there is nothing to say. */
const char *word_lookahead(Arena *arena, const Explanation *explanation);
const char *word_fix(Arena *arena, const Grammar *grammar, const Explanation *explanation);

/* For a resolved left recursion that has been explained on other tokens: only what differs. */
void add_repeated_conflict_notes(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                                 const Explanation *explanation);

typedef struct {
  Location location;
  const char *text;
} Headline;

/* The conflict itself; or where the parser puts it off and is still left with a choice, that choice. */
Headline conflict_headline(Arena *arena, const Grammar *grammar, const Explanation *explanation);

#endif
