/* gramc convert: writes a grammar as a .gram file. */
#include "base/path.h"
#include "cli/session.h"
#include "explain/committed/lr_conflicts.h"
#include "front/convert/checksum.h"
#include "front/convert/conversion.h"
#include "front/convert/rewriting.h"

#include <string.h>

/* Reads the new text as the next command will. Returns false after reporting why that fails. */
static bool read_back(Session *converted, const Text *text, const char *path) {
  const char *problem = NULL;
  const Source *source = source_from_bytes(converted->arena, path, text->bytes, text->length, &problem);
  if (!source) {
    report_limit(converted->diagnostics, (Location){0}, "written as a .gram file, %s", problem);
    return false;
  }
  /* What it warns of has been said of the original. */
  converted->grammar = grammar_read(converted->arena, source, diagnostics_new(converted->arena));
  return converted->grammar || grammar_read(converted->arena, source, converted->diagnostics);
}

/* Bison's %expect counts something else, so the conflicts that it accepted are counted again. */
static bool restate_expectation(Session *converted, Text *text) {
  Arena *arena = converted->arena;
  const Grammar *grammar = converted->grammar;
  if (!grammar->has_expectation)
    return true;
  session_analyze(converted);
  if (!session_resolve(converted))
    return false;
  const uint32_t count = grammar->commits && converted->machine
                             ? lr_conflicts_find(arena, converted->machine).count
                             : conflicts_count(&converted->conflicts).fallbacks;
  *text = (Text){.arena = arena};
  Rewriting rewriting = {text, grammar->source, 0};
  rewrite_as_word(&rewriting, grammar->expectation_location,
                  arena_format(arena, "%%expect %u", (unsigned)count));
  rewrite_copy_to(&rewriting, grammar->source->length);
  return true;
}

static const char *object_unless_unedited(Arena *arena, const char *path) {
  const char *problem = NULL;
  const Source *old = source_read(arena, path, &problem);
  if (!old || !checksum_find(old).end)
    return "it holds text that 'gramc convert' did not write; --force replaces it";
  return checksum_holds(old) ? NULL : "it has been edited since it was converted; --force replaces it";
}

/* Returns false after reporting why it cannot. */
static bool write_text(const Session *session, const char *target, Text *text) {
  const Options *options = session->options;
  const Grammar *grammar = session->grammar;
  const bool is_stream = path_is_stream(target);
  const bool is_copied = !grammar->yacc && !grammar->is_plain && !options->start && !options->commit;
  if (is_copied && is_stream && !grammar->translation) {
    text_add_bytes(text, grammar->source->text, grammar->source->length);
    return true;
  }
  const char *path = path_with_extension(session->arena, is_stream ? options->grammar : target, ".gram");
  const ReaderOptions reading = session_reader_options(session);
  *text = grammar_convert(session->arena, grammar, &reading, path, session->diagnostics);
  Session converted = {.arena = session->arena, .options = options, .diagnostics = session->diagnostics};
  if (!is_copied && !read_back(&converted, text, path))
    return false;
  if (grammar->yacc && !restate_expectation(&converted, text))
    return false;
  *text = checksum_add(session->arena, text);
  return true;
}

ExitStatus command_convert(Session *session) {
  const char *target = session->options->output ? session->options->output : "-";
  Text text = {.arena = session->arena};
  if (!session_load(session) || !write_text(session, target, &text))
    return session_status(session);
  session_flush(session);
  Output output = session_output(session);
  output_add(&output, target, text.bytes, text.length);
  VECTOR_LAST(output.files).objection = object_unless_unedited;
  return session_commit(session, &output);
}
