/* Every sentence up to a length, or every sentential form: the shortest first. */
#include "explain/sample/sampler.h"

#include "analysis/words.h"
#include "explain/wording.h"

/* The list is empty after a limit has been reported. */
static WordList list_words(Arena *arena, const Analysis *analysis, uint32_t longest, bool are_forms,
                           Diagnostics *diagnostics) {
  Words *words = ARENA_NEW(arena, Words);
  *words = words_new(arena, analysis, longest, (Budget){MOST_SAMPLE_WORK});
  const Value *language = language_up_to(arena, analysis, words, are_forms);
  if (language)
    return words_list(arena, words, language[analysis->grammar->start].set);
  report_limit(diagnostics, (Location){0},
               "there are too many %s to list for --max-length=%u; try a smaller number",
               are_forms ? "forms" : "sentences", (unsigned)longest);
  return (WordList){0};
}

void sample_all(Sampler *sampler) {
  const WordList list =
      list_words(sampler->arena, sampler->analysis, sampler->settings.longest, false, sampler->diagnostics);
  IdVector tokens = {0};
  uint32_t unwritable = 0;
  for (uint32_t i = 0; i < list.count && !ferror(sampler->stream); i++) {
    for (tokens.count = 0; tokens.count < list.items[i].length;) {
      const SymbolId token = list.items[i].symbols[tokens.count];
      VECTOR_PUSH(sampler->arena, tokens, token);
    }
    const SampleVerdict verdict = sampler_check(sampler, tokens, false);
    unwritable += verdict == SAMPLE_UNWRITABLE;
    if (verdict == SAMPLE_GOOD)
      sampler_print(sampler);
    if (verdict == SAMPLE_TOO_COSTLY) {
      report_limit(sampler->diagnostics, (Location){0}, "stopped at the sentences of %s: %s",
                   word_count(sampler->arena, tokens.count, "token"), word_sample_verdict(sampler, verdict));
      return;
    }
  }
  if (unwritable)
    report_note(sampler->diagnostics, (Location){0}, "left out %s: %s",
                word_count(sampler->arena, unwritable, "sentence"),
                word_sample_verdict(sampler, SAMPLE_UNWRITABLE));
}

void sample_forms(Arena *arena, const Analysis *analysis, SampleSettings settings, Diagnostics *diagnostics,
                  FILE *stream) {
  const WordList list = list_words(arena, analysis, settings.longest, true, diagnostics);
  Text text = {.arena = arena};
  for (uint32_t i = 0; i < list.count; i++) {
    symbols_write_names(analysis->grammar, list.items[i].symbols, list.items[i].length, &text);
    sample_print(&text, settings, stream);
  }
}
