/* Any text is a pattern that has an automaton or reaches a limit, or else it gets an error. The first byte
   chooses the options; the first line of the rest is the pattern, and the second is a fragment F. */
#include "front/pattern_reader.h"
#include "lexer/dfa.h"

#include <stdlib.h>
#include <string.h>

enum { IGNORES_CASE = 1, MATCHES_BYTES = 2, HAS_TERMINATOR = 4, IS_ORDERED = 8 };

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static void build_automaton(Arena *arena, Diagnostics *diagnostics, Encoding encoding, Lexeme lexeme) {
  Grammar grammar = {.lexicon.encoding = encoding};
  VECTOR_PUSH(arena, grammar.lexicon.modes, (LexerMode){.name = "main"});
  VECTOR_PUSH(arena, lexeme.modes, MAIN_MODE);
  VECTOR_PUSH(arena, grammar.lexicon.lexemes, lexeme);
  const Dfa *dfa = dfa_build(arena, &grammar, diagnostics);
  if (dfa ? dfa->accepted[dfa->starts[MAIN_MODE]] != NO_ID : !diagnostics_reached_limit(diagnostics))
    abort();
}

static void read_pattern(Arena *arena, const Source *source, unsigned options) {
  Diagnostics *diagnostics = diagnostics_new(arena);
  const Encoding encoding = options & MATCHES_BYTES ? ENCODING_BYTES : ENCODING_UTF8;
  PatternReader *reader = pattern_reader_new(
      arena, diagnostics, &(Lexicon){.encoding = encoding, .is_ordered = options & IS_ORDERED});
  const Location first = {source, 0, (uint32_t)strcspn(source->text, "\n")};
  const Location second = {source, first.end + (first.end < source->length), source->length};
  const Terminator terminator = {.has_group = true, .location = first};
  const Terminator *until = options & HAS_TERMINATOR ? &terminator : NULL;
  pattern_reader_define(reader, "F", second, (PatternText){second, false});
  Guards guards = {0};
  const Pattern *pattern =
      pattern_reader_read(reader, (PatternText){first, options & IGNORES_CASE}, until, &guards);
  if (diagnostics_error_count(diagnostics) != (pattern ? 0 : 1))
    abort();
  pattern_reader_finish(reader);
  if (pattern)
    build_automaton(
        arena, diagnostics, encoding,
        (Lexeme){.token = NO_ID, .pattern = pattern, .guards = guards, .until = until, .location = first});
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  Arena arena = {0};
  const char *problem = NULL;
  const Source *source =
      length ? source_from_bytes(&arena, "fuzz.gram", (const char *)bytes + 1, length - 1, &problem) : NULL;
  if (source)
    read_pattern(&arena, source, bytes[0]);
  arena_free(&arena);
  return 0;
}
