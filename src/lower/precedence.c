#include "lower/precedence.h"

#include "lower/lookahead.h"

enum { DEEPEST_FORM = 4 };

typedef struct {
  Arena scratch;
  Productions *productions;
  uint32_t *use_count;
  Lookahead *lookahead;
  const BitSet **outside; /* for each E, what can follow it other than as its operator */
  Operands operands;
  KeyTable known;
} Climber;

Winner precedence_winner(Precedence rule, Precedence token) {
  if (!rule.level || !token.level)
    return WINNER_UNDECIDED;
  if (rule.level != token.level)
    return rule.level > token.level ? WINNER_REDUCE : WINNER_SHIFT;
  static const Winner on_tie[] = {[ASSOCIATE_UNDECIDED] = WINNER_UNDECIDED,
                                  [ASSOCIATE_LEFT] = WINNER_REDUCE,
                                  [ASSOCIATE_RIGHT] = WINNER_SHIFT,
                                  [ASSOCIATE_NEVER] = WINNER_NEITHER};
  return on_tie[token.associativity];
}

const Operand *operand_of(const Operands *operands, uint32_t nonterminal) {
  const bool is_operand =
      nonterminal >= operands->first && nonterminal - operands->first < operands->all.count;
  return is_operand ? &operands->all.items[nonterminal - operands->first] : NULL;
}

static bool has_only_markers(const Productions *productions, Sequence sequence) {
  SEQUENCE_EACH (rest, productions, sequence)
    if (sequence_head(productions, rest).kind != STEP_MARK)
      return false;
  return true;
}

/* The markers after the last symbol of a rule. A guard that a precedence put there is no real restriction. */
static Sequence markers_after(const Productions *productions, Sequence end) {
  const Sequence rest = sequence_tail(productions, end);
  if (rest == EMPTY_SEQUENCE || sequence_head(productions, rest).kind != STEP_GUARD)
    return rest;
  const Sequence markers = sequence_tail(productions, rest);
  const bool is_made =
      markers != EMPTY_SEQUENCE && sequence_head(productions, markers).kind == STEP_MARK &&
      productions->markers->all.items[sequence_head(productions, markers).id].settles_by_precedence;
  return is_made ? markers : rest;
}

/* The `E #marker...` at the end of an open rule of E, or else the empty sequence. */
static Sequence open_end(const Productions *productions, uint32_t base, Sequence alternative) {
  const Sequence end = sequence_last_symbol(productions, alternative);
  if (end == alternative || sequence_callee(productions, end) != base)
    return EMPTY_SEQUENCE;
  const Sequence markers = markers_after(productions, end);
  return markers != EMPTY_SEQUENCE && has_only_markers(productions, markers) ? end : EMPTY_SEQUENCE;
}

/* The B of an alternative that is just B, where B is used nowhere else. */
static uint32_t private_unit(const Climber *climber, Sequence alternative) {
  const uint32_t callee = sequence_callee(climber->productions, alternative);
  const bool is_private =
      callee != NO_ID && climber->use_count[callee] == 1 &&
      has_only_markers(climber->productions, sequence_tail(climber->productions, alternative));
  return is_private ? callee : NO_ID;
}

/* With `expr : sum` and `sum : expr '+' expr`, sum is a *form* of expr. Adds the alternative to `found`, with
   forms spelt out, and tells whether it held an operator rule or an open one. */
static bool spell_out_forms(Climber *climber, uint32_t base, Sequence alternative, unsigned depth,
                            IdVector *found) {
  Productions *productions = climber->productions;
  const uint32_t unit = depth < DEEPEST_FORM ? private_unit(climber, alternative) : NO_ID;
  const uint32_t count_before = found->count;
  const IdVector inner = unit != NO_ID ? alternatives_of(productions, unit) : (IdVector){0};
  bool is_form = false;
  for (uint32_t i = 0; i < inner.count; i++) {
    const Sequence whole =
        sequence_join(productions, inner.items[i], sequence_tail(productions, alternative));
    is_form |= spell_out_forms(climber, base, whole, depth + 1, found);
  }
  if (is_form)
    return true;
  found->count = count_before;
  VECTOR_PUSH(productions->arena, *found, alternative);
  return sequence_callee(productions, alternative) == base ||
         open_end(productions, base, alternative) != EMPTY_SEQUENCE;
}

static void inline_forms(Climber *climber) {
  Productions *productions = climber->productions;
  const Lookahead *before = lookahead_new(&climber->scratch, productions);
  climber->use_count = ARENA_ARRAY(&climber->scratch, uint32_t, productions->nonterminals.count);
  for (uint32_t caller = 0; caller < productions->nonterminals.count; caller++)
    GRAPH_EACH_SUCCESSOR (callee, &before->calls, caller)
      climber->use_count[callee]++;
  for (uint32_t at = 0; at < before->reachable.count; at++) {
    const uint32_t base = before->reachable.items[at];
    if (climber->use_count[base] < 2)
      continue;
    const IdVector alternatives = alternatives_of(productions, base);
    IdVector found = {0};
    for (uint32_t i = 0; i < alternatives.count; i++)
      spell_out_forms(climber, base, alternatives.items[i], 0, &found);
    productions->nonterminals.items[base].alternatives = found;
  }
}

static void add_outside(Climber *climber, uint32_t caller, Sequence alternative) {
  const Productions *productions = climber->productions;
  const Sequence end = open_end(productions, caller, alternative);
  SEQUENCE_EACH (rest, productions, alternative) {
    const uint32_t callee = sequence_callee(productions, rest);
    if (callee == NO_ID || (callee == caller && (rest == alternative || rest == end)))
      continue;
    const BitSet *next = sequence_lookahead(climber->lookahead, sequence_tail(productions, rest),
                                            climber->lookahead->follow[caller]);
    climber->outside[callee] = bit_set_union(productions->sets, climber->outside[callee], next);
  }
}

/* The tokens that go on with an E, where a shift is always the first step of doing so. */
static const BitSet *operators_of(const Climber *climber, uint32_t base) {
  const Productions *productions = climber->productions;
  const IdVector alternatives = alternatives_of(productions, base);
  const BitSet *shifted = NULL, *after_reduction = NULL;
  for (uint32_t i = 0; i < alternatives.count; i++) {
    if (sequence_callee(productions, alternatives.items[i]) != base)
      continue;
    const Beginning rest =
        sequence_beginning(climber->lookahead, sequence_tail(productions, alternatives.items[i]));
    const BitSet **tokens = rest.may_reduce ? &after_reduction : &shifted;
    *tokens = bit_set_union(productions->sets, *tokens, rest.first);
  }
  return bit_set_difference(productions->sets, shifted, after_reduction);
}

static Operand operand_for(const Climber *climber, uint32_t base, const BitSet *operators, Precedence rule) {
  SetPool *sets = climber->productions->sets;
  Operand operand = {.base = base};
  BIT_SET_EACH (token, operators) {
    const Winner winner = precedence_winner(rule, climber->productions->grammar->symbols[token].precedence);
    const bool is_shared = bit_set_has(climber->outside[base], token);
    const BitSet **set = NULL;
    if (winner == WINNER_REDUCE)
      set = &operand.leaves;
    else if (winner == WINNER_SHIFT)
      set = is_shared ? &operand.shares : &operand.takes;
    else if (winner == WINNER_NEITHER && !is_shared)
      set = &operand.refuses;
    if (set)
      *set = bit_set_union(sets, *set, bit_set_of(sets, token));
  }
  return operand;
}

/* The nonterminal for the operand of the rule with this marker. Rules of one level share it. */
static uint32_t operand_add(Climber *climber, uint32_t base, const BitSet *operators, uint32_t marker_id) {
  Productions *productions = climber->productions;
  const Marker marker = productions->markers->all.items[marker_id];
  Operand operand = operand_for(climber, base, operators, marker.precedence);
  if (!operand.leaves && !operand.takes && !operand.refuses && !operand.shares)
    return base;
  const uint32_t key[] = {base, bit_set_number(operand.leaves), bit_set_number(operand.takes),
                          bit_set_number(operand.refuses), bit_set_number(operand.shares)};
  bool is_new = false;
  const uint32_t index = key_table_add(&climber->known, key, sizeof key, &is_new);
  if (is_new) {
    if (operand.refuses)
      operand.error_marker =
          marker_add(productions->markers, MARKER_NONASSOCIATIVE, marker.rule, marker.result);
    nonterminal_add_like(productions, base, false);
    VECTOR_PUSH(productions->arena, climber->operands.all, operand);
  }
  return climber->operands.first + index;
}

static Sequence with_callee(Productions *productions, Sequence alternative, Sequence call, uint32_t callee) {
  return sequence_splice(productions, alternative, call,
                         sequence_prepend(productions, step_call(callee), sequence_tail(productions, call)));
}

/* An operand that takes every operator is all that an E can be before another token. So a longer rule with
   the same start, as `if E then E else E` is to `if E then E`, can call it too, and share their prefix. */
static void share_operand(const Climber *climber, uint32_t base, Sequence open_rule,
                          const BitSet *operators) {
  Productions *productions = climber->productions;
  const Sequence end = sequence_last_symbol(productions, open_rule);
  const uint32_t callee = sequence_callee(productions, end);
  const Operand *operand = operand_of(&climber->operands, callee);
  if (!operand || operand->leaves || operand->refuses || operand->shares)
    return;
  const IdVector alternatives = alternatives_of(productions, base);
  for (uint32_t i = 0; i < alternatives.count; i++) {
    Sequence own = open_rule, other = alternatives.items[i];
    sequence_skip_common(productions, &own, &other);
    if (own != end || sequence_callee(productions, other) != base ||
        sequence_tail(productions, other) == EMPTY_SEQUENCE)
      continue;
    const Step next = sequence_head(productions, sequence_tail(productions, other));
    if (next.kind == STEP_TOKEN && !bit_set_has(operators, next.id))
      alternatives.items[i] = with_callee(productions, alternatives.items[i], other, callee);
  }
}

static void specialise_open_rules(Climber *climber, uint32_t base) {
  Productions *productions = climber->productions;
  const BitSet *operators = operators_of(climber, base);
  const IdVector alternatives = alternatives_of(productions, base);
  for (uint32_t i = 0; operators && i < alternatives.count; i++) {
    const Sequence end = open_end(productions, base, alternatives.items[i]);
    if (end == EMPTY_SEQUENCE)
      continue;
    const uint32_t marker = sequence_head(productions, markers_after(productions, end)).id;
    const uint32_t operand = operand_add(climber, base, operators, marker);
    productions->markers->all.items[marker].settles_by_precedence |= operand != base;
    alternatives.items[i] = with_callee(productions, alternatives.items[i], end, operand);
    share_operand(climber, base, alternatives.items[i], operators);
  }
}

static bool has_precedence(const Grammar *grammar) {
  for (SymbolId token = 0; token < grammar->token_count; token++)
    if (grammar->symbols[token].precedence.level)
      return true;
  return false;
}

Operands precedence_apply(Productions *productions) {
  Climber climber = {.productions = productions, .operands = {.first = productions->nonterminals.count}};
  if (!has_precedence(productions->grammar))
    return climber.operands;
  climber.known.arena = &climber.scratch;
  inline_forms(&climber);
  climber.lookahead = lookahead_new(&climber.scratch, productions);
  climber.outside = ARENA_ARRAY(&climber.scratch, const BitSet *, productions->nonterminals.count);
  const IdVector reachable = climber.lookahead->reachable;
  for (uint32_t at = 0; at < reachable.count; at++) {
    const IdVector alternatives = alternatives_of(productions, reachable.items[at]);
    for (uint32_t i = 0; i < alternatives.count; i++)
      add_outside(&climber, reachable.items[at], alternatives.items[i]);
  }
  for (uint32_t at = 0; at < reachable.count; at++)
    specialise_open_rules(&climber, reachable.items[at]);
  arena_free(&climber.scratch);
  return climber.operands;
}
