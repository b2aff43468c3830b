/* The passes from a lexicon to its automaton, and the faults that they find. */
#include "lexer/dfa_table.h"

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

static void warn_of_shadows(const Grammar *grammar, const uint32_t *winners, Diagnostics *diagnostics) {
  const Lexeme *lexemes = grammar->lexicon.lexemes.items;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    if (winners[i] == i)
      continue;
    Diagnostic *warning =
        report_warning(diagnostics, WARNING_SHADOWED_TOKEN, lexemes[i].location,
                       "%s can never match here: %s", lexeme_name(grammar, i),
                       winners[i] == NO_ID ? "no text fits it"
                                           : "a literal or an earlier declaration takes all of its text");
    if (winners[i] != NO_ID)
      diagnostic_add_note(warning, lexemes[winners[i]].location, "%s wins over it",
                          lexeme_name(grammar, winners[i]));
  }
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

/* The token pattern that takes the keyword's text in the first of its modes where one does, or NO_ID. */
static uint32_t soft_host(const Dfa *patterns, const Lexicon *lexicon, const Lexeme *keyword) {
  for (uint32_t i = 0; i < keyword->modes.count; i++) {
    const uint32_t start = patterns->starts[keyword->modes.items[i]];
    const uint32_t host = patterns->accepted[dfa_run(patterns, start, keyword->literal)];
    if (host != NO_ID && lexicon->lexemes.items[host].token != NO_ID && !lexicon->lexemes.items[host].until)
      return host;
  }
  return NO_ID;
}

const Dfa *dfa_of_patterns(Arena *arena, const Lexicon *lexicon) {
  bool *is_literal = ARENA_ARRAY(arena, bool, lexicon->lexemes.count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    is_literal[i] = !lexicon->lexemes.items[i].pattern;
  return dfa_build_without(arena, lexicon, is_literal);
}

static bool find_soft_hosts(Arena *scratch, const Grammar *grammar, uint32_t *hosts,
                            Diagnostics *diagnostics) {
  const Lexicon *lexicon = &grammar->lexicon;
  const Dfa *patterns = NULL;
  bool has_all = true;
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *keyword = &lexicon->lexemes.items[i];
    if (!keyword->is_soft)
      continue;
    if (!patterns)
      patterns = dfa_of_patterns(scratch, lexicon);
    hosts[i] = soft_host(patterns, lexicon, keyword);
    if (hosts[i] == NO_ID) {
      report_error(diagnostics, keyword->location,
                   "%s is a %%soft keyword, but no token's pattern matches its text",
                   lexeme_name(grammar, i));
      has_all = false;
    }
  }
  return has_all;
}

static const Dfa *build_checked(Arena *arena, Arena *scratch, const Grammar *grammar,
                                Diagnostics *diagnostics) {
  const Lexicon *lexicon = &grammar->lexicon;
  Nfa nfa = {.arena = scratch};
  uint32_t culprit = nfa_build(&nfa, lexicon, NULL);
  if (culprit != NO_ID) {
    report_too_large(grammar, &nfa, culprit, diagnostics);
    return NULL;
  }
  Subsets subsets;
  culprit = subsets_build(&subsets, &nfa, lexicon, true);
  if (culprit != NO_ID) {
    report_explosion(grammar, culprit, diagnostics);
    return NULL;
  }
  warn_of_shadows(grammar, subsets.winners, diagnostics);
  warn_of_cuts(grammar, subsets.is_cut_short, diagnostics);
  uint32_t *soft_hosts = ids_unset(arena, lexicon->lexemes.count);
  if (!find_soft_hosts(scratch, grammar, soft_hosts, diagnostics))
    return NULL;
  Dfa *dfa = dfa_tabulate(arena, scratch, &subsets, lexicon, NULL);
  dfa->soft_hosts = soft_hosts;
  return dfa;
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
