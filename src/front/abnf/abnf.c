#include "front/abnf/abnf.h"

#include "front/abnf/file.h"

/* An RFC's grammar serves several start rules, and is written to be read, not to be free of overlaps. */
static void quieten(Diagnostics *diagnostics) {
  diagnostics_disable_by_default(diagnostics, WARNING_UNREACHABLE);
  diagnostics_disable_by_default(diagnostics, WARNING_EMPTY_REPETITION);
  diagnostics_disable_by_default(diagnostics, WARNING_DUPLICATE_RULE);
}

void abnf_translate(Translation *translation, const ReaderOptions *options, Diagnostics *diagnostics) {
  const size_t earlier_errors = diagnostics_error_count(diagnostics);
  Arena scratch = {0};
  AbnfFile file = {.arena = &scratch,
                   .diagnostics = diagnostics,
                   .translation = translation,
                   .source = translation->files.items[0],
                   .encoding = options->reads_bytes ? ENCODING_BYTES : ENCODING_UTF8,
                   .names = {.arena = &scratch}};
  quieten(diagnostics);
  abnf_scan(&file);
  abnf_find_heads(&file);
  abnf_parse(&file);
  abnf_resolve_names(&file);
  if (diagnostics_error_count(diagnostics) == earlier_errors && abnf_find_start(&file, options->start))
    abnf_check_prose(&file);
  if (diagnostics_error_count(diagnostics) == earlier_errors)
    abnf_write(&file);
  arena_free(&scratch);
}
