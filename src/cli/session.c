#include "cli/session.h"

#include "base/spelling.h"
#include "base/text.h"

#include <errno.h>
#include <string.h>

static const char *unknown_warning(Arena *arena, const char *flag) {
  static const char *const prefixes[] = {"", "no-", "error=", "no-error="};
  Spelling spelling = {.word = flag};
  spelling_consider(&spelling, "all");
  spelling_consider(&spelling, "error");
  for (size_t i = 0; i < COUNT_OF(prefixes); i++)
    for (WarningKind kind = 0; kind < GRAMC_WARNING_COUNT; kind++)
      spelling_consider(&spelling, arena_format(arena, "%s%s", prefixes[i], warning_name(kind)));
  return arena_format(arena, "unknown warning '-W%s'%s", flag, spelling_hint(arena, &spelling, "-W"));
}

const char *session_start(Session *session, Arena *arena, const Options *options) {
  *session = (Session){.arena = arena, .options = options, .diagnostics = diagnostics_new(arena)};
  diagnostics_set_format(session->diagnostics, options->diagnostics);
  diagnostics_set_color(session->diagnostics, options->color);
  if (options->no_warnings)
    diagnostics_silence_warnings(session->diagnostics);
  for (uint32_t i = 0; i < options->warnings.count; i++)
    if (!diagnostics_apply_flag(session->diagnostics, options->warnings.items[i]))
      return unknown_warning(arena, options->warnings.items[i]);
  return NULL;
}

ExitStatus session_cannot_run(Session *session, const char *format, ...) {
  Text message = {.arena = session->arena};
  va_list arguments;
  va_start(arguments, format);
  text_format_list(&message, format, arguments);
  va_end(arguments);
  report_error(session->diagnostics, (Location){0}, "%s", text_string(&message));
  session->cannot_run = true;
  return STATUS_CANNOT_RUN;
}

SymbolId session_find_nonterminal(Session *session, const char *name) {
  const Grammar *grammar = session->grammar;
  if (!name)
    return grammar->start;
  Spelling spelling = {.word = name};
  for (SymbolId symbol = grammar->token_count; symbol < grammar->user_symbol_count; symbol++) {
    if (strcmp(grammar->symbols[symbol].name, name) == 0)
      return symbol;
    spelling_consider(&spelling, grammar->symbols[symbol].name);
  }
  session_cannot_run(session, "the grammar has no rule for '%s'%s", name,
                     spelling_hint(session->arena, &spelling, ""));
  return NO_ID;
}

ExitStatus session_status(const Session *session) {
  if (session->cannot_run)
    return STATUS_CANNOT_RUN;
  if (diagnostics_reached_limit(session->diagnostics))
    return STATUS_LIMIT;
  if (!diagnostics_error_count(session->diagnostics))
    return STATUS_SUCCESS;
  return session->options->command->takes_inputs ? STATUS_CANNOT_RUN : STATUS_REJECTED;
}

void session_flush(const Session *session) {
  if (session->options->diagnostics == DIAGNOSTICS_TEXT)
    diagnostics_print(session->diagnostics, stderr);
}

bool session_finish(Session *session) {
  /* An earlier failure can leave the error flag set, and nothing to flush. */
  errno = EIO;
  const bool is_written = fflush(stdout) == 0 && !ferror(stdout);
  if (!is_written)
    session_cannot_run(session, "cannot write standard output: %s", strerror(errno));
  diagnostics_print(session->diagnostics, stderr);
  return is_written;
}
