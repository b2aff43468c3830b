#include "emit/scanner_plan.h"

#include "base/text.h"
#include "lexer/dfa_shape.h"
#include "runtime/scanner/keywords.h"

enum {
  MOST_CODED_STATES = 400,   /* compilers take long over more */
  MOST_OF_OTHER_MODES = 200, /* on top of those of the main mode */
  MOST_WIDE_STATES = 16,     /* behind the bytes beyond ASCII of one state; all of UTF-8 takes 8 */
  LONGEST_BACKUP = 4,
};

static const Move give_up = {MOVE_GIVE_UP, 0, 0};

const Lexeme *scanner_simple_lexeme(const ScannerPlan *plan, uint32_t outcome) {
  const Lexeme *lexeme = &plan->lexicon->lexemes.items[plan->dfa->outcomes[outcome].items[0]];
  return lexeme_is_simple(lexeme) && !(lexeme->token == NO_ID && plan->keywords.is_host[outcome]) ? lexeme
                                                                                                  : NULL;
}

/* Whether ill-formed UTF-8 behind this match could be a fault inside a comment, for the tables to see. */
static bool may_be_comment(const ScannerPlan *plan, Move move) {
  return move.kind == MOVE_MATCH && plan->lexicon->encoding == ENCODING_UTF8 && plan->is_comment[move.target];
}

Move scanner_move_to(const ScannerPlan *plan, uint32_t next) {
  if (dfa_is_last(plan->dfa, next))
    return (Move){MOVE_MATCH, plan->dfa->outcome_of[next], 0};
  return plan->is_coded[next] ? (Move){MOVE_GO, next, 0} : give_up;
}

Move scanner_wide_stop(const ScannerPlan *plan, uint32_t state) {
  return may_be_comment(plan, plan->stops[state]) ? give_up : plan->stops[state];
}

Move scanner_move(const ScannerPlan *plan, uint32_t state, uint32_t byte) {
  if (byte > LAST_ASCII && !plan->reads_beyond[state])
    return plan->wide[state].edges.count ? (Move){MOVE_WIDE, state, 0} : give_up;
  const uint32_t next = dfa_next(plan->dfa, state, byte);
  if (next == DEAD_STATE)
    return byte > LAST_ASCII ? scanner_wide_stop(plan, state) : plan->stops[state];
  return scanner_move_to(plan, next);
}

/* False for a class such as \p{L}, whose states would swamp the code. */
static bool has_few_wide_states(const Dfa *dfa, uint32_t state) {
  uint32_t found[MOST_WIDE_STATES] = {state, DEAD_STATE}, count = 2;
  for (uint32_t i = 0; i < count; i++)
    for (uint32_t byte = LAST_ASCII + 1; byte < BYTE_COUNT; byte++) {
      const uint32_t next = dfa_next(dfa, found[i], byte);
      uint32_t known = 0;
      while (known < count && found[known] != next)
        known++;
      if (known == MOST_WIDE_STATES)
        return false;
      found[known] = next;
      count += known == count;
    }
  return true;
}

/* Prefers a visible byte that does what this one does. */
static Literal example_through(Arena *arena, const ScannerPlan *plan, uint32_t state, uint32_t byte) {
  for (uint32_t other = '!'; byte < '!' && other <= '~'; other++)
    if (dfa_next(plan->dfa, state, other) == dfa_next(plan->dfa, state, byte))
      byte = other;
  Text text = {.arena = arena};
  text_add_bytes(&text, plan->examples[state].bytes, plan->examples[state].length);
  text_add_char(&text, (char)byte);
  return (Literal){text_string(&text), (uint32_t)text.length};
}

static bool add_state(Arena *arena, ScannerPlan *plan, uint32_t state, uint32_t most) {
  if (plan->states.count >= most || plan->is_coded[state] || plan->dfa->is_deep[state] ||
      dfa_is_last(plan->dfa, state))
    return false;
  plan->is_coded[state] = true;
  VECTOR_PUSH(arena, plan->states, state);
  return true;
}

static void add_successors(Arena *arena, ScannerPlan *plan, uint32_t state, const ByteSet *passed,
                           uint32_t most) {
  plan->reads_beyond[state] = !plan->keywords.is_ascii_only[state] && has_few_wide_states(plan->dfa, state);
  for (uint32_t byte = 0; byte <= (plan->reads_beyond[state] ? LAST_BYTE : LAST_ASCII); byte++) {
    const uint32_t next = dfa_next(plan->dfa, state, byte);
    if (!passed->has[byte] && add_state(arena, plan, next, most))
      plan->examples[next] = example_through(arena, plan, state, byte);
  }
  if (plan->reads_beyond[state] || plan->lexicon->encoding != ENCODING_UTF8 || plan->wide[state].edges.count)
    return;
  const WideMoves wide = plan->wide[state] = wide_moves_of(&plan->wide_sets, state);
  for (uint32_t i = 0; i < wide.edges.count; i++)
    if (add_state(arena, plan, wide.edges.items[i].target, most))
      plan->examples[wide.edges.items[i].target] = example_through(arena, plan, state, LAST_BYTE);
}

/* Those that the modes from `first` to `end` lead to, nearest first. */
static void add_modes(Arena *arena, ScannerPlan *plan, uint32_t first, uint32_t end, uint32_t most) {
  uint32_t next = plan->states.count;
  for (uint32_t mode = first; mode < end; mode++)
    add_successors(arena, plan, plan->dfa->starts[mode], &plan->blanks[mode], most);
  for (; next < plan->states.count; next++)
    add_successors(arena, plan, plan->states.items[next], &(ByteSet){{false}}, most);
}

static bool offer_stop(ScannerPlan *plan, Move move, Move stop, bool *has_stop) {
  if (move.kind != MOVE_GO || plan->dfa->accepted[move.target] != NO_ID)
    return false;
  const Move old = plan->stops[move.target];
  const bool is_first = !has_stop[move.target];
  plan->stops[move.target] = is_first || moves_equal(old, stop) ? stop : give_up;
  has_stop[move.target] = true;
  return is_first || !moves_equal(old, plan->stops[move.target]);
}

/* Passes a state's stop on to the states behind it that match nothing; true if that changed any. They can
   back up only where all ways to them agree on the match and on its distance. */
static bool pass_stop_on(ScannerPlan *plan, uint32_t state, bool *has_stop) {
  Move stop = plan->stops[state];
  if (stop.kind != MOVE_MATCH || stop.surplus++ > LONGEST_BACKUP || may_be_comment(plan, stop))
    stop = give_up;
  bool has_changed = false;
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    has_changed |= offer_stop(plan, scanner_move(plan, state, byte), stop, has_stop);
  for (uint32_t i = 0; i < plan->wide[state].edges.count; i++)
    has_changed |=
        offer_stop(plan, scanner_move_to(plan, plan->wide[state].edges.items[i].target), give_up, has_stop);
  return has_changed;
}

static void find_stops(Arena *arena, ScannerPlan *plan) {
  bool *has_stop = ARENA_ARRAY(arena, bool, plan->dfa->state_count);
  for (uint32_t i = 0; i < plan->states.count; i++) {
    const uint32_t state = plan->states.items[i];
    if (plan->dfa->accepted[state] != NO_ID)
      plan->stops[state] = (Move){MOVE_MATCH, plan->dfa->outcome_of[state], 1};
  }
  for (uint32_t mode = 0; mode < plan->mode_count; mode++)
    has_stop[plan->dfa->starts[mode]] = true;
  for (uint32_t mode = 0; mode < plan->mode_count; mode++)
    pass_stop_on(plan, plan->dfa->starts[mode], has_stop);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (uint32_t i = 0; i < plan->states.count; i++)
      has_changed |= pass_stop_on(plan, plan->states.items[i], has_stop);
  }
}

/* It is the automaton of the tables that decides what a comment is. */
static bool *find_comments(Arena *arena, const Lexicon *lexicon, const Dfa *tabled, const Dfa *coded) {
  const DfaShape shape = dfa_shape(arena, tabled);
  bool *is_comment = ARENA_ARRAY(arena, bool, coded->outcome_count);
  for (uint32_t state = 1; state < tabled->state_count; state++)
    if (shape.bodies[state] == state && tabled->accepted[state] < lexicon->lexemes.count)
      is_comment[tabled->accepted[state]] = lexicon->lexemes.items[tabled->accepted[state]].token == NO_ID;
  for (uint32_t outcome = lexicon->lexemes.count; outcome < coded->outcome_count; outcome++)
    for (uint32_t i = 0; i < coded->outcomes[outcome].count; i++)
      is_comment[outcome] |= is_comment[coded->outcomes[outcome].items[i]];
  return is_comment;
}

/* Whether the byte starts skipped text that goes on only with these blanks, and stays skipped text. */
static bool starts_only_blanks(const ScannerPlan *plan, uint32_t mode, uint32_t first,
                               const ByteSet *blanks) {
  const uint32_t state = dfa_next(plan->dfa, plan->dfa->starts[mode], first),
                 outcome = plan->dfa->outcome_of[state];
  const Lexeme *lexeme = outcome == NO_ID ? NULL : scanner_simple_lexeme(plan, outcome);
  if (!lexeme || lexeme->token != NO_ID || plan->dfa->is_deep[state] ||
      plan->dfa->at_end[state] != DEAD_STATE)
    return false;
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const uint32_t next = dfa_next(plan->dfa, state, byte);
    if (next != DEAD_STATE && (next != state || !blanks->has[byte]))
      return false;
  }
  return true;
}

static ByteSet find_blanks(const ScannerPlan *plan, uint32_t mode) {
  ByteSet blanks = {{false}};
  for (uint32_t byte = 0; byte <= ' '; byte++)
    blanks.has[byte] = true;
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (uint32_t byte = 0; byte <= ' '; byte++)
      if (blanks.has[byte] && !starts_only_blanks(plan, mode, byte, &blanks)) {
        blanks.has[byte] = false;
        has_changed = true;
      }
  }
  return blanks;
}

ScannerPlan scanner_plan(Arena *arena, const Lexicon *lexicon, const Dfa *dfa) {
  const Keywords keywords = keywords_extract(arena, lexicon, dfa, GRAMC_LONGEST_KEYWORD);
  const uint32_t count = keywords.dfa->state_count;
  ScannerPlan plan = {.lexicon = lexicon,
                      .keywords = keywords,
                      .dfa = keywords.dfa,
                      .mode_count = lexicon_features(lexicon).modes ? lexicon->modes.count : 1,
                      .blanks = ARENA_ARRAY(arena, ByteSet, lexicon->modes.count),
                      .wide = ARENA_ARRAY(arena, WideMoves, count),
                      .wide_sets = wide_sets_new(arena, keywords.dfa),
                      .is_coded = ARENA_ARRAY(arena, bool, count),
                      .reads_beyond = ARENA_ARRAY(arena, bool, count),
                      .stops = ARENA_ARRAY(arena, Move, count),
                      .examples = ARENA_ARRAY(arena, Literal, count),
                      .is_lone = dfa_lone_lexemes(arena, dfa),
                      .is_comment = find_comments(arena, lexicon, dfa->tabled, keywords.dfa)};
  for (uint32_t mode = 0; mode < plan.mode_count; mode++)
    plan.blanks[mode] = find_blanks(&plan, mode);
  add_modes(arena, &plan, MAIN_MODE, MAIN_MODE + 1, MOST_CODED_STATES);
  add_modes(arena, &plan, MAIN_MODE + 1, plan.mode_count, MOST_CODED_STATES + MOST_OF_OTHER_MODES);
  find_stops(arena, &plan);
  return plan;
}
