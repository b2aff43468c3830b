#include "lower/dangling.h"

#include "lower/lookahead.h"
#include "lower/precedence.h"

/* Each proof analyses the whole grammar again. */
enum { MOST_PROOFS = 16, MOST_ALTERNATIVES = 1000 };

/* A pair of rules that may be the two ifs. */
typedef struct {
  uint32_t nonterminal, short_at, long_at; /* positions among its alternatives */
  Sequence marker, token;                  /* the ends of the two, from where they part */
} Pair;

static bool find_parting(const Productions *productions, Pair *pair) {
  const IdVector alternatives = alternatives_of(productions, pair->nonterminal);
  Sequence a = alternatives.items[pair->short_at], b = alternatives.items[pair->long_at];
  const bool ends_in_call = sequence_callee(productions, sequence_last_symbol(productions, a)) != NO_ID;
  sequence_skip_common(productions, &a, &b);
  pair->marker = a;
  pair->token = b;
  return ends_in_call && a != EMPTY_SEQUENCE && b != EMPTY_SEQUENCE &&
         sequence_head(productions, a).kind == STEP_MARK && sequence_tail(productions, a) == EMPTY_SEQUENCE &&
         sequence_head(productions, b).kind == STEP_TOKEN;
}

static Marker *marker_of(const Productions *productions, const Pair *pair) {
  return &productions->markers->all.items[sequence_head(productions, pair->marker).id];
}

static bool shift_wins(const Productions *productions, const Pair *pair) {
  const Symbol *token = &productions->grammar->symbols[sequence_head(productions, pair->token).id];
  return precedence_winner(marker_of(productions, pair)->precedence, token->precedence) == WINNER_SHIFT;
}

/* Swaps the token for another in the long rule, and sees whether it is then gone from FOLLOW. */
static bool follows_only_here(Productions *productions, const Pair *pair) {
  Sequence *place = &productions->nonterminals.items[pair->nonterminal].alternatives.items[pair->long_at];
  const Sequence original = *place;
  const Step token = sequence_head(productions, pair->token), other = {STEP_TOKEN, TOKEN_END};
  *place = sequence_splice(productions, original, pair->token,
                           sequence_prepend(productions, other, sequence_tail(productions, pair->token)));
  Arena scratch = {0};
  const bool is_gone =
      !bit_set_has(lookahead_new(&scratch, productions)->follow[pair->nonterminal], token.id);
  arena_free(&scratch);
  *place = original;
  return is_gone;
}

static void add_restriction(Productions *productions, const Pair *pair) {
  Sequence *place = &productions->nonterminals.items[pair->nonterminal].alternatives.items[pair->short_at];
  const BitSet *token = bit_set_of(productions->sets, sequence_head(productions, pair->token).id);
  *place =
      sequence_splice(productions, *place, pair->marker, sequence_guarded(productions, token, pair->marker));
  marker_of(productions, pair)->settles_by_precedence = true;
}

/* Moving the token inwards moves the ends of the rules in between, which a restriction could forbid. */
static bool has_restrictions(const Grammar *grammar) {
  for (RuleId rule = 0; rule < grammar->rule_count; rule++)
    if (grammar->rules[rule].restrictions.count)
      return true;
  return false;
}

void dangling_restrict(Productions *productions) {
  unsigned proofs_left = has_restrictions(productions->grammar) ? 0 : MOST_PROOFS;
  for (Pair pair = {0}; pair.nonterminal < productions->nonterminals.count; pair.nonterminal++) {
    const uint32_t count = alternatives_of(productions, pair.nonterminal).count;
    for (pair.short_at = 0; pair.short_at < count && count <= MOST_ALTERNATIVES; pair.short_at++)
      for (pair.long_at = 0; pair.long_at < count && proofs_left; pair.long_at++) {
        if (!find_parting(productions, &pair) || !shift_wins(productions, &pair))
          continue;
        proofs_left--;
        if (follows_only_here(productions, &pair))
          add_restriction(productions, &pair);
      }
  }
}
