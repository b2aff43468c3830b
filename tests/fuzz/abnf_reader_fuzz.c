/* Any text is refused with an error in its own terms, or becomes a grammar whose characters are disjoint. */
#include "front/abnf/abnf.h"

#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void require(bool condition) {
  if (!condition)
    abort();
}

static void check_characters(const Grammar *grammar) {
  const CharacterSet *sets = grammar->lexicon.characters;
  for (SymbolId token = 0; token < grammar->token_count; token++)
    for (SymbolId other = 0; other < token; other++)
      for (uint32_t i = 0; i < sets[token].count; i++)
        require(character_set_coverage(sets[other], sets[token].items[i]) == COVERS_NONE);
}

static void check_places(const Grammar *grammar) {
  for (const Rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++)
    require(rule->location.source == grammar->source && rule->location.begin <= rule->location.end &&
            rule->location.end <= grammar->source->length);
}

static void read_as_abnf(Arena *arena, const Source *source, const ReaderOptions *options) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  Translation translation = translation_start(arena, source);
  abnf_translate(&translation, options, diagnostics);
  if (diagnostics_error_count(diagnostics))
    return;
  /* What the reader of ABNF takes, that of .gram files takes too, but for its limits. */
  const Grammar *grammar = grammar_read_with(arena, source, options, diagnostics);
  require(grammar || diagnostics_reached_limit(diagnostics));
  if (grammar) {
    check_characters(grammar);
    check_places(grammar);
  }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Arena arena = {0};
  const char *problem = NULL;
  const Source *source = source_from_bytes(&arena, "fuzz.abnf", (const char *)bytes, length, &problem);
  if (source)
    read_as_abnf(&arena, source, &(ReaderOptions){.reads_bytes = length % 2});
  arena_free(&arena);
  return 0;
}
