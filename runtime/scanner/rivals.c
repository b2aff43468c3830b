/* Guards. One automaton finds the longest match of the lexemes that have none. Then each rival that its
   guards allow runs its own, and the best match wins. So a rival that is forbidden might as well not exist:
   it reads next to nothing, and nothing waits for it. */
#include "runtime/scanner/parts.h"

/* A rival gets this far before the parser is asked, which costs more. */
enum { GRAMC_TRIAL_BYTES = 32 };

static const gramc_guard *gramc_guard_of(const gramc_scanner *scanner, gramc_lexeme_number number) {
  return &scanner->lexicon->lexemes[number].guard;
}

/* Its start stands for an empty match, so that dead ends count from there. */
static gramc_progress gramc_progress_from(gramc_scanner_state start, size_t at) {
  return (gramc_progress){GRAMC_PHASE_MATCHING, at, start, at, start, 0, false};
}

static const gramc_lexeme_number *gramc_rivals_at(const gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  const size_t row = scanner->context.nesting.mode * lexicon->class_count;
  return &lexicon->rivals[lexicon->first_rivals[row + lexicon->classes[rest.bytes[0]]]];
}

GRAMC_INTERNAL void gramc_start_rivalry(gramc_scanner *scanner, gramc_rest rest) {
  scanner->progress = gramc_progress_from(gramc_mode_start(scanner), 0);
  scanner->rivalry = (gramc_rivalry){.best = scanner->progress, .next = gramc_rivals_at(scanner, rest)};
}

/* The longer match; then a literal; then the earlier declaration. */
static bool gramc_beats_best(const gramc_scanner *scanner, const gramc_progress *progress) {
  const gramc_progress *best = &scanner->rivalry.best;
  if (progress->match_length != best->match_length || !progress->match_length)
    return progress->match_length > best->match_length;
  if (progress->meets_end != best->meets_end)
    return progress->meets_end;
  const gramc_lexeme_number own = scanner->lexicon->matches[progress->match_state],
                            other = scanner->lexicon->matches[best->match_state];
  const bool is_literal = gramc_guard_of(scanner, own)->flags & GRAMC_GUARD_LITERAL,
             other_is_literal = gramc_guard_of(scanner, other)->flags & GRAMC_GUARD_LITERAL;
  return is_literal != other_is_literal ? is_literal : own < other;
}

static bool gramc_may_win(const gramc_scanner *scanner, const gramc_guard *guard, gramc_rest rest) {
#if GRAMC_HAS_RECURSION
  if (guard->deep)
    return true;
#endif
  gramc_progress trial = gramc_progress_from(guard->start, 0);
  return gramc_run_to(scanner->lexicon, &trial, rest.bytes,
                      rest.length < GRAMC_TRIAL_BYTES ? rest.length : GRAMC_TRIAL_BYTES) ||
         gramc_beats_best(scanner, &trial);
}

static gramc_layout gramc_layout_before(const gramc_scanner *scanner) {
#if GRAMC_HAS_INDENTATION
  return gramc_layout_due(scanner);
#else
  (void)scanner;
  return (gramc_layout){0, 0};
#endif
}

static bool gramc_is_mid_line(const gramc_scanner *scanner, const gramc_guard *guard, gramc_rest rest) {
  return guard->flags & GRAMC_GUARD_LINE_START && !gramc_starts_line(scanner, scanner->position, rest.bytes);
}

/* An INDENT or a DEDENT comes only before a token, not before skipped text. */
static bool gramc_follows_well(const gramc_scanner *scanner, const gramc_lexeme *lexeme) {
  const gramc_layout layout =
      lexeme->guard.after && lexeme->kind ? gramc_layout_before(scanner) : (gramc_layout){0, 0};
  return gramc_may_follow(scanner->lexicon, &lexeme->guard,
                          layout.count ? layout.kind : scanner->context.last);
}

/* The guards that do not depend on the rival's text. */
static bool gramc_may_run(const gramc_scanner *scanner, gramc_lexeme_number rival, gramc_rest rest) {
  const gramc_lexeme *lexeme = &scanner->lexicon->lexemes[rival];
  const gramc_guard *guard = &lexeme->guard;
  const gramc_judge *judge = &scanner->judge;
  if (scanner->rivalry.ignores_guards)
    return true;
  if (gramc_is_mid_line(scanner, guard, rest) || !gramc_follows_well(scanner, lexeme) ||
      (guard->flags & GRAMC_GUARD_CONDITION && !judge->holds))
    return false;
  return !(guard->flags & GRAMC_GUARD_SOFT) || !judge->fits ||
         (gramc_may_win(scanner, guard, rest) &&
          judge->fits(judge->parser, gramc_layout_before(scanner), lexeme->kind));
}

static bool gramc_condition_holds(gramc_scanner *scanner) {
  const gramc_lexeme_number rival = scanner->rivalry.rival;
  const gramc_token token = {scanner->position, scanner->progress.match_length,
                             scanner->lexicon->lexemes[rival].kind, rival};
  return !(gramc_guard_of(scanner, rival)->flags & GRAMC_GUARD_CONDITION) ||
         scanner->rivalry.ignores_guards || gramc_holds(scanner, &token);
}

/* Runs the look-ahead behind what the rival has read, and makes that its match if it allows it. The way to a
   match is remembered too, as many tokens may look ahead to one place. */
static gramc_scan_result gramc_look_ahead(gramc_scanner *scanner, const gramc_guard *guard, gramc_rest rest) {
  gramc_progress *progress = &scanner->progress, *ahead = &scanner->rivalry.ahead;
  const gramc_scan_result result = gramc_run(scanner, ahead, rest);
  if (result != GRAMC_SCAN_TOKEN)
    return result;
  const bool matches = scanner->lexicon->matches[ahead->match_state] != 0;
  gramc_progress way = gramc_progress_from(guard->look_ahead, progress->length);
  way.length = ahead->length;
  if (matches && !gramc_remember_way(scanner, &way, rest, ahead->match_state))
    return GRAMC_SCAN_NO_MEMORY;
  if (matches != ((guard->flags & GRAMC_GUARD_NEGATIVE) != 0)) {
    progress->match_state = progress->state;
    progress->match_length = progress->length;
  } else {
    progress->meets_end = false;
  }
  ahead->state = 0;
  return GRAMC_SCAN_TOKEN;
}

/* Like gramc_run, for a rival with a look-ahead. */
static gramc_scan_result gramc_run_looking(gramc_scanner *scanner, const gramc_guard *guard,
                                           gramc_rest rest) {
  const gramc_lexicon *lexicon = scanner->lexicon;
  gramc_progress *progress = &scanner->progress, *ahead = &scanner->rivalry.ahead;
  for (;;) {
    const gramc_scan_result result = ahead->state ? gramc_look_ahead(scanner, guard, rest) : GRAMC_SCAN_TOKEN;
    if (result != GRAMC_SCAN_TOKEN || (guard->flags & GRAMC_GUARD_LAZY && progress->match_length))
      return result;
    const bool is_at_end = progress->length == rest.length;
    if (is_at_end && !rest.is_last && gramc_can_go_on(lexicon, progress->state))
      return GRAMC_SCAN_MORE;
    const gramc_scanner_state next =
        is_at_end ? gramc_state_at_end(lexicon, progress->state)
                  : gramc_next_state(lexicon, progress->state, rest.bytes[progress->length]);
    if (!next || gramc_find_dead_end(scanner, scanner->position + progress->length, progress->state))
      return gramc_remember_way(scanner, progress, rest, 0) ? GRAMC_SCAN_TOKEN : GRAMC_SCAN_NO_MEMORY;
    progress->state = next;
    progress->length += !is_at_end;
    progress->meets_end = is_at_end;
    if (lexicon->matches[next])
      *ahead = gramc_progress_from(guard->look_ahead, progress->length);
  }
}

/* Like gramc_run, for the text of a rival. */
static gramc_scan_result gramc_run_text(gramc_scanner *scanner, const gramc_guard *guard,
                                        gramc_progress *progress, gramc_rest rest) {
#if GRAMC_HAS_RECURSION
  if (guard->deep)
    return gramc_run_recursive(scanner, guard, progress, rest);
#endif
  (void)guard;
  return gramc_run(scanner, progress, rest);
}

/* Runs what is left of the automata. */
static gramc_scan_result gramc_run_round(gramc_scanner *scanner, gramc_rest rest) {
  gramc_rivalry *rivalry = &scanner->rivalry;
  do {
    const gramc_guard *guard = gramc_guard_of(scanner, rivalry->rival);
    const gramc_scan_result result = guard->look_ahead
                                         ? gramc_run_looking(scanner, guard, rest)
                                         : gramc_run_text(scanner, guard, &scanner->progress, rest);
    if (result != GRAMC_SCAN_TOKEN)
      return result;
    if (gramc_beats_best(scanner, &scanner->progress) && gramc_condition_holds(scanner))
      rivalry->best = scanner->progress;
    do
      rivalry->rival = *rivalry->next++;
    while (rivalry->rival && !gramc_may_run(scanner, rivalry->rival, rest));
    scanner->progress = gramc_progress_from(gramc_guard_of(scanner, rivalry->rival)->start, 0);
  } while (rivalry->rival);
  scanner->progress = rivalry->best;
  return scanner->memory->failure ? GRAMC_SCAN_NO_MEMORY : GRAMC_SCAN_TOKEN;
}

static gramc_scan_result gramc_forbid(gramc_scanner *scanner, gramc_lexical_cause cause) {
  scanner->progress.lexeme = scanner->lexicon->matches[scanner->progress.match_state];
  scanner->progress.length = scanner->progress.match_length;
  scanner->fault = (gramc_lexical_fault){cause, scanner->position, 0, false};
  return GRAMC_SCAN_UNEXPECTED;
}

/* The only match is a forbidden one. Where that is for %soft alone, the parser will say so. */
static gramc_scan_result gramc_blame_winner(gramc_scanner *scanner, gramc_rest rest) {
  const gramc_lexeme *lexeme =
      &scanner->lexicon->lexemes[scanner->lexicon->matches[scanner->progress.match_state]];
  const gramc_guard *guard = &lexeme->guard;
  if (gramc_is_mid_line(scanner, guard, rest))
    return gramc_forbid(scanner, GRAMC_CAUSE_MID_LINE);
  if (guard->flags & GRAMC_GUARD_CONDITION || !gramc_follows_well(scanner, lexeme))
    return gramc_forbid(scanner, GRAMC_CAUSE_GUARD);
  return GRAMC_SCAN_TOKEN;
}

/* How far an automaton gets, where lacking only the look-ahead is a little further. */
static uint64_t gramc_reach_of(const gramc_progress *progress) {
  return progress->match_state ? 2 * (uint64_t)progress->match_length + 1 : 2 * (uint64_t)progress->length;
}

/* Nothing matches, so the error is that of the automaton that gets furthest. */
static gramc_scan_result gramc_blame_furthest(gramc_scanner *scanner, gramc_rest rest) {
  gramc_progress *furthest = &scanner->progress;
  const gramc_lexeme_number *rival = gramc_rivals_at(scanner, rest);
  *furthest = gramc_fresh_progress(gramc_mode_start(scanner));
  gramc_scan_result result = gramc_run(scanner, furthest, rest);
  for (; *rival && result == GRAMC_SCAN_TOKEN; rival++) {
    gramc_progress other = gramc_fresh_progress(gramc_guard_of(scanner, *rival)->start);
    result = gramc_run_text(scanner, gramc_guard_of(scanner, *rival), &other, rest);
    if (gramc_reach_of(&other) > gramc_reach_of(furthest))
      *furthest = other;
  }
  return result == GRAMC_SCAN_TOKEN && furthest->match_state ? gramc_forbid(scanner, GRAMC_CAUSE_LOOK_AHEAD)
                                                             : result;
}

GRAMC_INTERNAL gramc_scan_result gramc_run_rivals(gramc_scanner *scanner, gramc_rest rest) {
  gramc_rivalry *rivalry = &scanner->rivalry;
  while (!rivalry->is_over) {
    const gramc_scan_result result = gramc_run_round(scanner, rest);
    if (result != GRAMC_SCAN_TOKEN)
      return result;
    rivalry->is_over =
        rivalry->best.match_length || rivalry->ignores_guards || gramc_is_in_indentation(scanner);
#if GRAMC_HAS_EMPTY_MATCHES
    rivalry->is_over |= gramc_empty_match(scanner, false) != 0;
#endif
    if (!rivalry->is_over) {
      gramc_start_rivalry(scanner, rest);
      rivalry->ignores_guards = true;
    }
  }
  if (!rivalry->ignores_guards)
    return GRAMC_SCAN_TOKEN;
  return rivalry->best.match_length ? gramc_blame_winner(scanner, rest) : gramc_blame_furthest(scanner, rest);
}
