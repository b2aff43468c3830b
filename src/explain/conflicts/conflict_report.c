#include "explain/conflicts/conflict_report.h"

#include "explain/conflicts/conflict_notes.h"
#include "explain/wording.h"

#include <stdlib.h>

/* In the order in which conflicts are picked to be shown. */
typedef enum { AS_ERROR, AS_FALLBACK, AS_LL1, IN_SILENCE } Voice;

typedef struct {
  Voice voice;
  RuleId owner;
  const Conflict *conflict;
} Entry;

typedef VECTOR(Entry) EntryVector;

static int compare_entries(const void *left, const void *right) {
  const Entry *a = left, *b = right;
  if (a->voice != b->voice)
    return a->voice < b->voice ? -1 : 1;
  if (a->owner != b->owner)
    return a->owner < b->owner ? -1 : 1;
  return (a->conflict > b->conflict) - (a->conflict < b->conflict);
}

typedef struct {
  Voice of_earley, of_fallbacks, of_others;
} Voices;

static Voice voice_of(const Conflict *conflict, Voices voices) {
  if (conflict->resolution == RESOLUTION_COMMIT)
    return IN_SILENCE;
  if (!conflict_is_counted(conflict))
    return voices.of_others;
  return conflict->needs_earley ? voices.of_earley : voices.of_fallbacks;
}

/* Conflicts between characters are normal. One is worth a warning if it is an ambiguity, or if it is costly.
 */
static EntryVector list_entries(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts,
                                Voices voices, FallbackPolicy policy) {
  const Grammar *grammar = analysis->grammar;
  Explainer *sieve = grammar->lexicon.characters
                         ? explainer_new(arena, analysis, conflicts_count(conflicts).fallbacks)
                         : NULL;
  EntryVector entries = {0};
  for (uint32_t i = 0; i < conflicts->count; i++) {
    const Conflict *conflict = &conflicts->items[i];
    Voice voice = voice_of(conflict, voices);
    const bool is_costly = conflict->needs_earley && policy != FALLBACK_CHEAP;
    if (sieve && voice == AS_FALLBACK && !is_costly && !conflict_shows_ambiguity(sieve, conflict))
      voice = voices.of_others;
    if (voice != IN_SILENCE)
      VECTOR_PUSH(arena, entries,
                  (Entry){voice, grammar->rules[bit_set_next(conflict->rules, 0)].owner, conflict});
  }
  if (entries.count > 1)
    qsort(entries.items, entries.count, sizeof(Entry), compare_entries);
  return entries;
}

static Diagnostic *say(Diagnostics *diagnostics, Voice voice, Location location, const char *message) {
  if (voice == AS_ERROR)
    return report_error(diagnostics, location, "%s", message);
  return report_warning(diagnostics, voice == AS_FALLBACK ? WARNING_FALLBACK : WARNING_LL1, location, "%s",
                        message);
}

static bool repeats(const Conflict *conflict, const Conflict *before) {
  return conflict->nonterminal == before->nonterminal && conflict->kind == CONFLICT_LEFT_RECURSION &&
         before->kind == CONFLICT_LEFT_RECURSION && conflict->resolution == before->resolution &&
         conflict->resolution != RESOLUTION_FALLBACK;
}

static const char *word_handling(const Grammar *grammar, const Conflict *conflict, FallbackPolicy policy) {
  return policy == FALLBACK_CHEAP && conflict->needs_earley
             ? "an automaton follows all the readings at once, in linear time"
             : word_resolution(grammar, conflict);
}

static void show(Diagnostics *diagnostics, const Grammar *grammar, Explainer *explainer, Entry entry,
                 bool is_repeat, FallbackPolicy policy) {
  Arena scratch = {0};
  const Explanation explanation = explain_conflict(&scratch, explainer, entry.conflict);
  const Headline headline = conflict_headline(&scratch, grammar, &explanation);
  Diagnostic *diagnostic = say(diagnostics, entry.voice, headline.location, headline.text);
  if (is_repeat)
    add_repeated_conflict_notes(diagnostic, &scratch, grammar, &explanation);
  else
    add_conflict_notes(diagnostic, &scratch, grammar, &explanation,
                       entry.voice == AS_ERROR ? NULL : word_handling(grammar, entry.conflict, policy));
  if (entry.voice == AS_ERROR)
    diagnostic_add_note(diagnostic, (Location){0}, "only Earley can parse this, which --engine=ll forbids");
  arena_free(&scratch);
}

static void count_the_rest(Diagnostics *diagnostics, Arena *arena, EntryVector entries, uint32_t shown) {
  const char *message = arena_format(arena, "%s not shown; 'gramc check' shows all",
                                     word_count(arena, entries.count - shown, "more conflict"));
  /* A warning of which no instance was shown must still be able to fail the build. */
  if (shown && entries.items[shown - 1].voice == VECTOR_LAST(entries).voice)
    report_note(diagnostics, (Location){0}, "%s", message);
  else
    say(diagnostics, VECTOR_LAST(entries).voice, (Location){0}, message);
}

void report_conflicts(Diagnostics *diagnostics, const Analysis *analysis, const ConflictVector *conflicts,
                      FallbackPolicy policy, uint32_t most_shown) {
  Arena scratch = {0};
  const Grammar *grammar = analysis->grammar;
  const uint32_t fallbacks = conflicts_count(conflicts).fallbacks,
                 resolved = conflicts_count(conflicts).resolved;
  const bool is_accepted =
      policy == FALLBACK_INTENDED || (grammar->has_expectation && fallbacks <= grammar->expected_fallbacks);
  if (grammar->has_expectation && !is_accepted)
    report_error(diagnostics, grammar->expectation_location, "found %s, but expected at most %u",
                 word_count(&scratch, fallbacks, "fallback conflict"), (unsigned)grammar->expected_fallbacks);

  const Voice of_others = diagnostics_is_enabled(diagnostics, WARNING_LL1) ? AS_LL1 : IN_SILENCE;
  const bool warns = !is_accepted && diagnostics_is_enabled(diagnostics, WARNING_FALLBACK);
  const Voice of_fallbacks = warns ? AS_FALLBACK : of_others;
  const Voice of_earley = policy == FALLBACK_FORBIDDEN ? AS_ERROR : of_fallbacks;
  const EntryVector entries =
      list_entries(&scratch, analysis, conflicts, (Voices){of_earley, of_fallbacks, of_others}, policy);
  const uint32_t shown = entries.count < most_shown ? entries.count : most_shown;
  Explainer *explainer = shown ? explainer_new(&scratch, analysis, shown) : NULL;
  for (uint32_t i = 0; i < shown; i++)
    show(diagnostics, grammar, explainer, entries.items[i],
         i && repeats(entries.items[i].conflict, entries.items[i - 1].conflict), policy);
  if (shown < entries.count)
    count_the_rest(diagnostics, &scratch, entries, shown);

  if (of_others == IN_SILENCE && !is_accepted && resolved && !grammar->lexicon.characters)
    report_note(diagnostics, (Location){0}, "resolved %s of '%s' without Earley; -Wll1 explains each",
                word_count(&scratch, resolved, "LL(1) conflict"), grammar->source->path);
  arena_free(&scratch);
}
