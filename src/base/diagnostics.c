#include "base/diagnostic_record.h"

#include "base/key_table.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *const warning_names[GRAMC_WARNING_COUNT] = {
    [WARNING_FALLBACK] = "fallback",
    [WARNING_LL1] = "ll1",
    [WARNING_UNPRODUCTIVE] = "unproductive",
    [WARNING_UNREACHABLE] = "unreachable",
    [WARNING_DUPLICATE_RULE] = "duplicate-rule",
    [WARNING_CYCLE] = "cycle",
    [WARNING_EMPTY_REPETITION] = "empty-repetition",
    [WARNING_UNUSED_TOKEN] = "unused-token",
    [WARNING_UNUSED_PRECEDENCE] = "unused-precedence",
    [WARNING_SHADOWED_TOKEN] = "shadowed-token",
    [WARNING_TYPE] = "type",
    [WARNING_NOTATION] = "notation",
    [WARNING_AMBIGUOUS] = "ambiguous",
    [WARNING_LATE_ACTION] = "late-action",
    [WARNING_ACTION_JUMP] = "action-jump",
    [WARNING_RESERVED_NAME] = "reserved-name",
    [WARNING_CONFLICTS_SR] = "conflicts-sr",
    [WARNING_CONFLICTS_RR] = "conflicts-rr",
};

/* As in GCC, a flag that names a warning beats -Wall and -Werror, in any order. */
typedef enum { FLAG_ABSENT, FLAG_YES, FLAG_NO } Flag;

typedef struct {
  const char *name;
  bool is_on_by_default;
  Flag on, fatal;
} WarningSetting;

struct Diagnostics {
  Arena *arena;
  const char *program;
  WarningSetting warnings[WARNING_KIND_COUNT];
  Flag all;
  bool are_all_fatal, is_silent, reached_limit;
  DiagnosticFormat format;
  ColorChoice color;
  KeyTable files;
  DiagnosticVector pending;
  size_t error_count;
};

Diagnostics *diagnostics_new(Arena *arena) {
  Diagnostics *diagnostics = ARENA_NEW(arena, Diagnostics);
  diagnostics->arena = diagnostics->files.arena = arena;
  diagnostics->program = "gramc";
  for (int kind = 0; kind < WARNING_KIND_COUNT; kind++)
    diagnostics->warnings[kind] =
        kind < GRAMC_WARNING_COUNT
            ? (WarningSetting){warning_names[kind],
                               .is_on_by_default = kind != WARNING_LL1 && kind != WARNING_AMBIGUOUS}
            : (WarningSetting){.on = FLAG_NO};
  return diagnostics;
}

const char *warning_name(WarningKind kind) {
  return warning_names[kind];
}

static bool skip_prefix(const char **text, const char *prefix) {
  const bool is_there = string_starts_with(*text, prefix);
  if (is_there)
    *text += strlen(prefix);
  return is_there;
}

static WarningSetting *setting_named(Diagnostics *diagnostics, const char *name) {
  for (int kind = 0; kind < GRAMC_WARNING_COUNT; kind++)
    if (strcmp(name, warning_names[kind]) == 0)
      return &diagnostics->warnings[kind];
  return NULL;
}

bool diagnostics_apply_flag(Diagnostics *diagnostics, const char *flag) {
  const Flag answer = skip_prefix(&flag, "no-") ? FLAG_NO : FLAG_YES;
  if (strcmp(flag, "all") == 0) {
    diagnostics->all = answer;
    return true;
  }
  if (strcmp(flag, "error") == 0) {
    diagnostics->are_all_fatal = answer == FLAG_YES;
    return true;
  }
  const bool is_about_errors = skip_prefix(&flag, "error=");
  WarningSetting *setting = setting_named(diagnostics, flag);
  if (!setting)
    return false;
  if (is_about_errors)
    setting->fatal = answer;
  if (!is_about_errors || answer == FLAG_YES)
    setting->on = answer;
  return true;
}

void diagnostics_enable_by_default(Diagnostics *diagnostics, WarningKind kind) {
  diagnostics->warnings[kind].is_on_by_default = true;
}

void diagnostics_disable_by_default(Diagnostics *diagnostics, WarningKind kind) {
  diagnostics->warnings[kind].is_on_by_default = false;
}

void diagnostics_set_warning(Diagnostics *diagnostics, WarningKind kind, WarningRule rule) {
  diagnostics->warnings[kind] = (WarningSetting){
      .name = rule.name, .on = rule.is_on ? FLAG_YES : FLAG_NO, .fatal = rule.is_fatal ? FLAG_YES : FLAG_NO};
}

void diagnostics_set_program(Diagnostics *diagnostics, const char *program) {
  diagnostics->program = program;
}

void diagnostics_silence_warnings(Diagnostics *diagnostics) {
  diagnostics->is_silent = true;
}

void diagnostics_set_format(Diagnostics *diagnostics, DiagnosticFormat format) {
  diagnostics->format = format;
}

void diagnostics_set_color(Diagnostics *diagnostics, ColorChoice color) {
  diagnostics->color = color;
}

static bool flag_or(Flag flag, bool otherwise) {
  return flag == FLAG_ABSENT ? otherwise : flag == FLAG_YES;
}

bool diagnostics_is_enabled(const Diagnostics *diagnostics, WarningKind kind) {
  const WarningSetting *setting = &diagnostics->warnings[kind];
  return !diagnostics->is_silent &&
         flag_or(setting->on, flag_or(diagnostics->all, setting->is_on_by_default));
}

PRINTF_LIKE(3, 0)
static Message format_message(Arena *arena, Location location, const char *format, va_list arguments) {
  Text text = {.arena = arena};
  text_format_list(&text, format, arguments);
  return (Message){.location = location_as_written(location), .text = text_string(&text)};
}

/* Files rank in the order of their first diagnostics; what has no place comes last. */
static uint32_t rank_of_file(Diagnostics *diagnostics, const Source *source) {
  return source ? key_table_add(&diagnostics->files, source->path, strlen(source->path), NULL) : NO_ID;
}

PRINTF_LIKE(4, 0)
static Diagnostic *record(Diagnostics *diagnostics, Severity severity, Location location, const char *format,
                          va_list arguments) {
  Diagnostic *diagnostic = ARENA_NEW(diagnostics->arena, Diagnostic);
  *diagnostic = (Diagnostic){.arena = diagnostics->arena,
                             .severity = severity,
                             .message = format_message(diagnostics->arena, location, format, arguments),
                             .file_rank = rank_of_file(diagnostics, location.source),
                             .arrival = diagnostics->pending.count};
  VECTOR_PUSH(diagnostics->arena, diagnostics->pending, diagnostic);
  diagnostics->error_count += severity == SEVERITY_ERROR;
  return diagnostic;
}

Diagnostic *report_error(Diagnostics *diagnostics, Location location, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic = record(diagnostics, SEVERITY_ERROR, location, format, arguments);
  va_end(arguments);
  return diagnostic;
}

void report_input_error(Diagnostics *diagnostics, Region region, const char *text) {
  Diagnostic *error = report_error(diagnostics, (Location){0}, "%s", text);
  error->message.region = region;
  diagnostics->error_count--;
}

Diagnostic *report_limit(Diagnostics *diagnostics, Location location, const char *format, ...) {
  diagnostics->reached_limit = true;
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic = record(diagnostics, SEVERITY_ERROR, location, format, arguments);
  va_end(arguments);
  return diagnostic;
}

Diagnostic *report_warning(Diagnostics *diagnostics, WarningKind kind, Location location, const char *format,
                           ...) {
  if (!diagnostics_is_enabled(diagnostics, kind))
    return NULL;
  const bool is_fatal = flag_or(diagnostics->warnings[kind].fatal, diagnostics->are_all_fatal);
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic =
      record(diagnostics, is_fatal ? SEVERITY_ERROR : SEVERITY_WARNING, location, format, arguments);
  va_end(arguments);
  diagnostic->warning = diagnostics->warnings[kind].name;
  return diagnostic;
}

Diagnostic *report_note(Diagnostics *diagnostics, Location location, const char *format, ...) {
  if (diagnostics->is_silent)
    return NULL;
  va_list arguments;
  va_start(arguments, format);
  Diagnostic *diagnostic = record(diagnostics, SEVERITY_NOTE, location, format, arguments);
  va_end(arguments);
  return diagnostic;
}

void diagnostic_add_note(Diagnostic *diagnostic, Location location, const char *format, ...) {
  if (!diagnostic)
    return;
  va_list arguments;
  va_start(arguments, format);
  VECTOR_PUSH(diagnostic->arena, diagnostic->notes,
              format_message(diagnostic->arena, location, format, arguments));
  va_end(arguments);
}

size_t diagnostics_error_count(const Diagnostics *diagnostics) {
  return diagnostics->error_count;
}

bool diagnostics_reached_limit(const Diagnostics *diagnostics) {
  return diagnostics->reached_limit;
}

static int compare_places(const void *left, const void *right) {
  const Diagnostic *a = *(Diagnostic *const *)left, *b = *(Diagnostic *const *)right;
  const bool a_is_note = a->severity == SEVERITY_NOTE, b_is_note = b->severity == SEVERITY_NOTE;
  if (a_is_note != b_is_note) /* a note by itself sums up what came before */
    return a_is_note ? 1 : -1;
  if (a->file_rank != b->file_rank)
    return a->file_rank < b->file_rank ? -1 : 1;
  if (a->message.location.begin != b->message.location.begin)
    return a->message.location.begin < b->message.location.begin ? -1 : 1;
  return (a->arrival > b->arrival) - (a->arrival < b->arrival);
}

/* Of those that are sorted before `end`, whether one says the same at the same place. */
static bool is_said(Diagnostic *const *first, Diagnostic *const *end, const Message *message) {
  const Location place = message->location;
  for (; place.source && end > first && end[-1]->message.location.begin == place.begin; end--)
    if (end[-1]->message.location.source == place.source && end[-1]->message.location.end == place.end &&
        strcmp(end[-1]->message.text, message->text) == 0)
      return true;
  return false;
}

/* Each copy that a count makes of its operand has the same faults. */
static void drop_repeats(DiagnosticVector *sorted) {
  uint32_t kept = 0;
  for (uint32_t i = 0; i < sorted->count; i++)
    if (!is_said(sorted->items, sorted->items + kept, &sorted->items[i]->message))
      sorted->items[kept++] = sorted->items[i];
  sorted->count = kept;
}

static bool wants_color(ColorChoice choice, FILE *stream) {
  if (choice != COLOR_AUTO)
    return choice == COLOR_ALWAYS;
  const char *refusal = getenv("NO_COLOR"), *terminal = getenv("TERM");
  return !(refusal && *refusal) && terminal && strcmp(terminal, "dumb") != 0 && isatty(fileno(stream));
}

void diagnostics_print(Diagnostics *diagnostics, FILE *stream) {
  DiagnosticVector *pending = &diagnostics->pending;
  if (pending->count > 1)
    qsort((void *)pending->items, pending->count, sizeof(Diagnostic *), compare_places);
  drop_repeats(pending);
  if (diagnostics->format == DIAGNOSTICS_JSON) {
    diagnostics_write_json(pending, stream);
  } else if (diagnostics->format == DIAGNOSTICS_SARIF) {
    diagnostics_write_sarif(pending, stream);
  } else {
    const bool has_color = wants_color(diagnostics->color, stream);
    for (uint32_t i = 0; i < pending->count; i++)
      diagnostic_write_text(pending->items[i], diagnostics->program, has_color, stream);
  }
  pending->count = 0;
}
