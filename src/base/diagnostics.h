/* Errors, warnings and notes: collected during a run, then printed together. */
#ifndef BASE_DIAGNOSTICS_H
#define BASE_DIAGNOSTICS_H

#include "base/compiler.h"
#include "base/source.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum {
  WARNING_FALLBACK,          /* -Wfallback: a conflict left to Earley */
  WARNING_LL1,               /* -Wll1: any conflict of the grammar as written */
  WARNING_UNPRODUCTIVE,      /* -Wunproductive */
  WARNING_UNREACHABLE,       /* -Wunreachable */
  WARNING_DUPLICATE_RULE,    /* -Wduplicate-rule */
  WARNING_CYCLE,             /* -Wcycle */
  WARNING_EMPTY_REPETITION,  /* -Wempty-repetition: a repetition of something nullable */
  WARNING_UNUSED_TOKEN,      /* -Wunused-token */
  WARNING_UNUSED_PRECEDENCE, /* -Wunused-precedence */
  WARNING_SHADOWED_TOKEN,    /* -Wshadowed-token: a pattern that can never win */
  WARNING_TYPE,              /* -Wtype: a doubtful value, such as a default `$$ = $1` between two types */
  WARNING_NOTATION,          /* -Wnotation: text that reads, but probably not as it was meant */
  WARNING_AMBIGUOUS,         /* -Wambiguous: an input with several trees */
  WARNING_LATE_ACTION,       /* -Wlate-action: an action that can run later than under yacc */
  WARNING_ACTION_JUMP,       /* -Waction-jump: `return`, `break` or `continue` out of an action */
  WARNING_RESERVED_NAME,     /* -Wreserved-name: a generated name that C or POSIX has too */
  WARNING_CONFLICTS_SR,      /* -Wconflicts-sr: a shift/reduce conflict of a committed parser */
  WARNING_CONFLICTS_RR,      /* -Wconflicts-rr: likewise, a reduce/reduce conflict */
  GRAMC_WARNING_COUNT,
  /* Only gramc-bison has the rest. */
  WARNING_DANGLING_ALIAS = GRAMC_WARNING_COUNT,
  WARNING_COUNTEREXAMPLES, /* any conflict of a committed parser, even an expected one */
  WARNING_DEPRECATED,
  WARNING_EMPTY_RULE,
  WARNING_MIDRULE_VALUES,
  WARNING_YACC,
  WARNING_VALUE, /* one that is not used, or not set */
  WARNING_KIND_COUNT,
} WarningKind;

typedef struct Diagnostics Diagnostics;
typedef struct Diagnostic Diagnostic;

typedef enum { DIAGNOSTICS_TEXT, DIAGNOSTICS_JSON, DIAGNOSTICS_SARIF } DiagnosticFormat;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;

Diagnostics *diagnostics_new(Arena *arena);

/* Obeys the text after -W: NAME, no-NAME, all, no-all, error, no-error, error=NAME or no-error=NAME.
   Returns false where it is none of them. */
bool diagnostics_apply_flag(Diagnostics *diagnostics, const char *flag);
/* These turn a warning on or off, unless a flag names it, before or after this call. */
void diagnostics_enable_by_default(Diagnostics *diagnostics, WarningKind kind);
void diagnostics_disable_by_default(Diagnostics *diagnostics, WarningKind kind);
/* For gramc-bison, whose flags are about groups of warnings, and count in their order. */
typedef struct {
  const char *name; /* as a diagnostic shows it */
  bool is_on, is_fatal;
} WarningRule;

void diagnostics_set_warning(Diagnostics *diagnostics, WarningKind kind, WarningRule rule);
/* What a message with no place starts with, if not "gramc". */
void diagnostics_set_program(Diagnostics *diagnostics, const char *program);
/* -w */
void diagnostics_silence_warnings(Diagnostics *diagnostics);
void diagnostics_set_format(Diagnostics *diagnostics, DiagnosticFormat format);
void diagnostics_set_color(Diagnostics *diagnostics, ColorChoice color);
/* The NAME of -WNAME. */
const char *warning_name(WarningKind kind);

/* Each returns the new diagnostic, to hang notes on; NULL for a warning that is off. */
Diagnostic *report_error(Diagnostics *diagnostics, Location location, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* One in the input of a parse, for JSON and SARIF. It is not among the errors that are counted. */
void report_input_error(Diagnostics *diagnostics, Region region, const char *text);
/* An error that says that a stated limit was reached. */
Diagnostic *report_limit(Diagnostics *diagnostics, Location location, const char *format, ...)
    PRINTF_LIKE(3, 4);
Diagnostic *report_warning(Diagnostics *diagnostics, WarningKind kind, Location location, const char *format,
                           ...) PRINTF_LIKE(4, 5);
/* A note that stands by itself. NULL under -w. */
Diagnostic *report_note(Diagnostics *diagnostics, Location location, const char *format, ...)
    PRINTF_LIKE(3, 4);
/* Does nothing where `diagnostic` is NULL. A note that is nowhere is about the whole diagnostic.
   A line feed in any message starts an indented line. */
void diagnostic_add_note(Diagnostic *diagnostic, Location location, const char *format, ...)
    PRINTF_LIKE(3, 4);

bool diagnostics_is_enabled(const Diagnostics *diagnostics, WarningKind kind);
/* Warnings that -Werror made errors count too. */
size_t diagnostics_error_count(const Diagnostics *diagnostics);
bool diagnostics_reached_limit(const Diagnostics *diagnostics);

/* Prints what has been collected since the last call, in source order. JSON and SARIF are one document for
   each call, even an empty one, so a command calls it once. */
void diagnostics_print(Diagnostics *diagnostics, FILE *stream);

#endif
