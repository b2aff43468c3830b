/* Any text is refused with an error, or becomes a grammar whose places are all in that text. */
#include "front/reader.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void require(bool condition) {
  if (!condition)
    abort();
}

static void check_place(const Grammar *grammar, Location place) {
  require(place.source == grammar->source && place.begin <= place.end &&
          place.end <= grammar->source->length);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Arena arena = {0};
  const char *problem = NULL;
  /* No file is beside it, so it can import none. */
  const Source *source =
      source_from_bytes(&arena, "/dev/null/fuzz.g4", (const char *)bytes, length, &problem);
  Diagnostics *diagnostics = diagnostics_new(&arena);
  const ReaderOptions options = {.ignores_predicates = length % 2};
  const Grammar *grammar = source ? grammar_read_with(&arena, source, &options, diagnostics) : NULL;
  require(!source || !grammar == (diagnostics_error_count(diagnostics) > 0));
  for (RuleId rule = 0; grammar && rule < grammar->rule_count; rule++)
    check_place(grammar, grammar->rules[rule].location);
  for (uint32_t i = 0; grammar && i < grammar->lexicon.lexemes.count; i++)
    check_place(grammar, grammar->lexicon.lexemes.items[i].location);
  arena_free(&arena);
  return 0;
}
