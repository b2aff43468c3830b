/* The passes from a lexicon to its automaton, and the faults that they find. */
#include "lexer/dfa_table.h"
#include "lexer/guards_apart.h"

static void report_too_large(const Grammar *grammar, const Nfa *nfa, uint32_t lexeme,
                             Diagnostics *diagnostics) {
  const Location location = grammar->lexicon.lexemes.items[lexeme].location;
  if (nfa->size > MAX_LEXICON_NODES)
    report_limit(diagnostics, location, "with %s the lexer is too large: its automaton has over %d nodes",
                 lexeme_name(grammar, lexeme), MAX_LEXICON_NODES);
  else
    report_limit(diagnostics, location,
                 "%s is too large: with its repetitions and fragments written out, it has over %d nodes",
                 lexeme_name(grammar, lexeme), MAX_PATTERN_NODES);
}

static void report_explosion(const Grammar *grammar, uint32_t lexeme, Diagnostics *diagnostics) {
  const Location location = grammar->lexicon.lexemes.items[lexeme].location;
  Diagnostic *error =
      report_limit(diagnostics, location, "the pattern of %s makes the lexer's automaton explode",
                   lexeme_name(grammar, lexeme));
  diagnostic_add_note(error, (Location){0},
                      "a counted repetition that can start at many places, as in (a|b)*a(a|b){20}, needs a "
                      "state for each combination of them");
}

static void warn_of_shadow(const Grammar *grammar, uint32_t lexeme, uint32_t winner,
                           Diagnostics *diagnostics) {
  const Lexeme *lexemes = grammar->lexicon.lexemes.items;
  Diagnostic *warning = report_warning(
      diagnostics, WARNING_SHADOWED_TOKEN, lexemes[lexeme].location, "%s can never match here: %s",
      lexeme_name(grammar, lexeme),
      winner == NO_ID               ? "no text fits it"
      : grammar->lexicon.is_ordered ? "an earlier declaration, or a literal with none, takes all of its text"
                                    : "a literal or an earlier declaration takes all of its text");
  if (winner == NO_ID)
    return;
  const char *name = lexeme_name(grammar, winner);
  const Location location = lexemes[winner].location;
  if (lexemes[winner].token == lexemes[lexeme].token || grammar->notation)
    diagnostic_add_note(warning, location, "%s wins over it", name);
  else if (lexemes[winner].token == NO_ID)
    diagnostic_add_note(warning, location,
                        "%s wins over it; put the token first, and guard it with %%soft or %%after", name);
  else
    diagnostic_add_note(
        warning, location,
        "%s wins over it; to let the place decide, add %%soft %s, or guard it with %%after or %%if", name,
        name);
}

static void warn_of_shadows(const Grammar *grammar, const uint32_t *winners, Diagnostics *diagnostics) {
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const Lexeme *lexeme = &grammar->lexicon.lexemes.items[i];
    if (winners[i] != i && !lexeme->ends_line && !lexeme_may_be_empty(lexeme))
      warn_of_shadow(grammar, i, winners[i], diagnostics);
  }
}

/* As /\s+/ does. */
static void warn_of_skipped_lines(const Lexicon *lexicon, const Dfa *dfa, Diagnostics *diagnostics) {
  const uint32_t winner = dfa->accepted[dfa_next(dfa, dfa->starts[MAIN_MODE], '\n')];
  const Lexeme *lexeme = lexicon->indentation.newline ? &lexicon->lexemes.items[winner] : NULL;
  if (lexeme && !lexeme->ends_line && !lexeme_is_guarded(lexeme))
    report_warning(
        diagnostics, WARNING_SHADOWED_TOKEN, lexeme->location,
        "this takes the line ends, so %%indent sees no lines; skip only blanks, as with /[ \\t]+/");
}

static void warn_of_cuts(const Grammar *grammar, const bool *is_cut_short, Diagnostics *diagnostics) {
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++)
    if (is_cut_short[i])
      diagnostic_add_note(
          report_warning(diagnostics, WARNING_NOTATION, grammar->lexicon.lexemes.items[i].location,
                         "a lazy quantifier ends the whole pattern at its shortest match, which cuts a "
                         "greedy part of it short"),
          (Location){0},
          "give the lazy alternative a declaration of its own, or write it with no lazy quantifier");
}

/* False after reporting a limit. */
static bool build_subsets(Arena *scratch, const Grammar *grammar, Subsets *subsets,
                          Diagnostics *diagnostics) {
  Nfa nfa = {.arena = scratch};
  uint32_t culprit = nfa_build(&nfa, &grammar->lexicon, NULL);
  if (culprit != NO_ID) {
    report_too_large(grammar, &nfa, culprit, diagnostics);
    return false;
  }
  culprit = subsets_build(subsets, &nfa, &grammar->lexicon, true);
  if (culprit != NO_ID)
    report_explosion(grammar, culprit, diagnostics);
  return culprit == NO_ID;
}

static bool add_tabled(Arena *arena, Arena *scratch, const Grammar *grammar, Dfa *dfa,
                       Diagnostics *diagnostics) {
  Grammar apart = *grammar;
  apart.lexicon = guards_set_apart(scratch, &grammar->lexicon);
  Subsets subsets;
  if (!build_subsets(scratch, &apart, &subsets, diagnostics))
    return false;
  dfa->tabled = dfa_tabulate(arena, scratch, &subsets, &apart.lexicon, NULL);
  dfa->guards = guards_starts(arena, &apart.lexicon, dfa->tabled);
  dfa->pushdown.arena = arena;
  const uint32_t culprit = nfa_build_pushdown(&dfa->pushdown, &grammar->lexicon);
  if (culprit != NO_ID)
    report_too_large(grammar, &dfa->pushdown, culprit, diagnostics);
  return culprit == NO_ID;
}

static const Dfa *build_checked(Arena *arena, Arena *scratch, const Grammar *grammar,
                                Diagnostics *diagnostics) {
  const Lexicon *lexicon = &grammar->lexicon;
  Subsets subsets;
  if (!build_subsets(scratch, grammar, &subsets, diagnostics))
    return NULL;
  Dfa *dfa = dfa_tabulate(arena, scratch, &subsets, lexicon, NULL);
  warn_of_shadows(grammar, subsets.winners, diagnostics);
  warn_of_skipped_lines(lexicon, dfa, diagnostics);
  warn_of_cuts(grammar, subsets.is_cut_short, diagnostics);
  dfa->tabled = dfa;
  return !lexicon_features(lexicon).guards || add_tabled(arena, scratch, grammar, dfa, diagnostics) ? dfa
                                                                                                    : NULL;
}

const Dfa *dfa_build(Arena *arena, const Grammar *grammar, Diagnostics *diagnostics) {
  Arena scratch = {0};
  const Dfa *dfa = build_checked(arena, &scratch, grammar, diagnostics);
  arena_free(&scratch);
  return dfa;
}

/* Fewer lexemes never make more nodes or states, so no limit needs another look. */
const Dfa *dfa_build_without(Arena *arena, const Lexicon *lexicon, const bool *omitted) {
  Arena scratch = {0};
  Nfa nfa = {.arena = &scratch};
  Subsets subsets;
  nfa_build(&nfa, lexicon, omitted);
  subsets_build(&subsets, &nfa, lexicon, false);
  const Dfa *dfa = dfa_tabulate(arena, &scratch, &subsets, lexicon, omitted);
  arena_free(&scratch);
  return dfa;
}
