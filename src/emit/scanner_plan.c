#include "emit/scanner_plan.h"

#include "base/text.h"
#include "lexer/dfa_shape.h"
#include "runtime/scanner/keywords.h"

enum {
  MOST_CODED_STATES = 400, /* compilers take long over more */
  MOST_WIDE_STATES = 16,   /* behind the bytes beyond ASCII of one state; all of UTF-8 takes 8 */
  LONGEST_BACKUP = 4,
};

static const Move give_up = {MOVE_GIVE_UP, 0, 0};

static Move match(const ScannerPlan *plan, uint32_t lexeme, uint32_t surplus) {
  const Lexeme *matched = &plan->lexicon->lexemes.items[lexeme];
  if (!lexeme_is_simple(matched) || (matched->token == NO_ID && plan->keywords.is_host[lexeme]))
    return give_up;
  return (Move){MOVE_MATCH, lexeme, surplus};
}

/* Whether ill-formed UTF-8 behind this match could be a fault inside a comment, for the tables to see. */
static bool may_be_comment(const ScannerPlan *plan, Move move) {
  return move.kind == MOVE_MATCH && plan->lexicon->encoding == ENCODING_UTF8 && plan->is_comment[move.target];
}

Move scanner_move(const ScannerPlan *plan, uint32_t state, uint32_t byte) {
  if (byte > LAST_ASCII && !plan->reads_beyond[state])
    return give_up;
  const uint32_t next = dfa_next(plan->dfa, state, byte);
  if (next == DEAD_STATE)
    return byte > LAST_ASCII && may_be_comment(plan, plan->stops[state]) ? give_up : plan->stops[state];
  if (dfa_is_last(plan->dfa, next))
    return match(plan, plan->dfa->accepted[next], 0);
  return plan->is_coded[next] ? (Move){MOVE_GO, next, 0} : give_up;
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

static void add_successors(Arena *arena, ScannerPlan *plan, uint32_t state, const ByteSet *passed) {
  plan->reads_beyond[state] = !plan->keywords.is_ascii_only[state] && has_few_wide_states(plan->dfa, state);
  const uint32_t last = plan->reads_beyond[state] ? LAST_BYTE : LAST_ASCII;
  for (uint32_t byte = 0; byte <= last && plan->states.count < MOST_CODED_STATES; byte++) {
    const uint32_t next = dfa_next(plan->dfa, state, byte);
    if (!passed->has[byte] && !plan->is_coded[next] && !dfa_is_last(plan->dfa, next)) {
      plan->is_coded[next] = true;
      VECTOR_PUSH(arena, plan->states, next);
      plan->examples[next] = example_through(arena, plan, state, byte);
    }
  }
}

/* Passes a state's stop on to the states behind it that match nothing; true if that changed any. They can
   back up only where all ways to them agree on the match and on its distance. */
static bool pass_stop_on(ScannerPlan *plan, uint32_t state, bool *has_stop) {
  Move stop = plan->stops[state];
  if (stop.kind != MOVE_MATCH || stop.surplus++ > LONGEST_BACKUP || may_be_comment(plan, stop))
    stop = give_up;
  bool has_changed = false;
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const Move move = scanner_move(plan, state, byte);
    if (move.kind != MOVE_GO || plan->dfa->accepted[move.target] != NO_ID)
      continue;
    const Move old = plan->stops[move.target];
    plan->stops[move.target] = !has_stop[move.target] || moves_equal(old, stop) ? stop : give_up;
    has_changed |= !has_stop[move.target] || !moves_equal(old, plan->stops[move.target]);
    has_stop[move.target] = true;
  }
  return has_changed;
}

static void find_stops(Arena *arena, ScannerPlan *plan) {
  bool *has_stop = ARENA_ARRAY(arena, bool, plan->dfa->state_count);
  for (uint32_t i = 0; i < plan->states.count; i++) {
    const uint32_t state = plan->states.items[i];
    if (plan->dfa->accepted[state] != NO_ID)
      plan->stops[state] = match(plan, plan->dfa->accepted[state], 1);
  }
  has_stop[plan->start] = true;
  pass_stop_on(plan, plan->start, has_stop);
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (uint32_t i = 0; i < plan->states.count; i++)
      has_changed |= pass_stop_on(plan, plan->states.items[i], has_stop);
  }
}

static bool *find_comments(Arena *arena, const Lexicon *lexicon, const Dfa *dfa) {
  const DfaShape shape = dfa_shape(arena, dfa);
  bool *is_comment = ARENA_ARRAY(arena, bool, lexicon->lexemes.count);
  for (uint32_t state = 1; state < dfa->state_count; state++)
    if (shape.bodies[state] == state && dfa->accepted[state] != NO_ID)
      is_comment[dfa->accepted[state]] = lexicon->lexemes.items[dfa->accepted[state]].token == NO_ID;
  return is_comment;
}

/* Whether the byte starts skipped text that goes on only with these blanks, and stays skipped text. */
static bool starts_only_blanks(const ScannerPlan *plan, uint32_t first, const ByteSet *blanks) {
  const uint32_t state = dfa_next(plan->dfa, plan->start, first), lexeme = plan->dfa->accepted[state];
  if (lexeme == NO_ID || plan->lexicon->lexemes.items[lexeme].token != NO_ID ||
      match(plan, lexeme, 0).kind != MOVE_MATCH)
    return false;
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const uint32_t next = dfa_next(plan->dfa, state, byte);
    if (next != DEAD_STATE && (next != state || !blanks->has[byte]))
      return false;
  }
  return true;
}

static ByteSet find_blanks(const ScannerPlan *plan) {
  ByteSet blanks = {{false}};
  for (uint32_t byte = 0; byte <= ' '; byte++)
    blanks.has[byte] = true;
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    for (uint32_t byte = 0; byte <= ' '; byte++)
      if (blanks.has[byte] && !starts_only_blanks(plan, byte, &blanks)) {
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
                      .start = keywords.dfa->starts[MAIN_MODE],
                      .is_coded = ARENA_ARRAY(arena, bool, count),
                      .reads_beyond = ARENA_ARRAY(arena, bool, count),
                      .stops = ARENA_ARRAY(arena, Move, count),
                      .examples = ARENA_ARRAY(arena, Literal, count),
                      .is_comment = find_comments(arena, lexicon, dfa)};
  plan.blanks = find_blanks(&plan);
  add_successors(arena, &plan, plan.start, &plan.blanks);
  for (uint32_t i = 0; i < plan.states.count; i++)
    add_successors(arena, &plan, plan.states.items[i], &(ByteSet){{false}});
  find_stops(arena, &plan);
  return plan;
}
