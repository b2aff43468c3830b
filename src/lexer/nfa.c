/* Each construct is built back to front: given the node that follows it, it returns its own first node.
   NO_ID stands for a way that leads to no match. */
#include "lexer/nfa.h"

#include "base/key_table.h"
#include "grammar/case_folding.h"
#include "lexer/nfa_characters.h"

#include <unistr.h>

/* Of the patterns on the way to a call that is written out. It bounds the recursion here. */
enum { DEEPEST_EXPANSION = 4000 };

typedef struct {
  const Pattern *pattern;
  uint32_t entry; /* a fork, whose first way is filled in later */
} Subroutine;

typedef struct {
  Nfa *nfa;
  CaseFolding folding;
  uint32_t lexeme;
  uint32_t first_node; /* of that lexeme */
  uint32_t visits;     /* to its subpatterns; those that add no node take time too */
  bool is_at_end;      /* all behind the part in hand can match nothing */
  bool is_ordered;     /* the pattern of that lexeme */
  bool is_at_start;    /* all before the part in hand can match nothing */
  uint32_t expansion;  /* the depths of the calls that are being written out, added up */
  uint32_t deep_node;  /* of that lexeme */

  bool is_pushdown;
  KeyTable callees;
  VECTOR(Subroutine) subroutines; /* for each of those */
} Builder;

static uint32_t add_pattern(Builder *builder, const Pattern *pattern, uint32_t next);

static bool may_finish(const Nfa *nfa, uint32_t node) {
  return node != NO_ID && nfa->nodes.items[node].may_finish;
}

static uint32_t add_node(Builder *builder, NodeKind kind, uint32_t one_way, uint32_t other_way) {
  Nfa *nfa = builder->nfa;
  const bool finishes =
      (kind != NODE_FORK && kind != NODE_END) || may_finish(nfa, one_way) || may_finish(nfa, other_way);
  VECTOR_PUSH(
      nfa->arena, nfa->nodes,
      (NfaNode){
          .kind = kind, .lexeme = builder->lexeme, .ways = {one_way, other_way}, .may_finish = finishes});
  return nfa->nodes.count - 1;
}

static uint32_t add_fork(Builder *builder, uint32_t one_way, uint32_t other_way) {
  if (one_way == NO_ID || other_way == NO_ID)
    return one_way == NO_ID ? other_way : one_way;
  return add_node(builder, NODE_FORK, one_way, other_way);
}

static bool pattern_is_too_large(const Builder *builder) {
  return builder->nfa->nodes.count - builder->first_node > MAX_PATTERN_NODES ||
         builder->visits > 4 * MAX_PATTERN_NODES;
}

/* The choice between another round and what follows. */
static uint32_t add_decision(Builder *builder, bool is_lazy, uint32_t round, uint32_t next) {
  const uint32_t fork = add_node(builder, NODE_FORK, is_lazy ? next : round, is_lazy ? round : next);
  builder->nfa->nodes.items[fork].is_lazy = is_lazy;
  return fork;
}

static uint32_t add_repetition(Builder *builder, const Pattern *part, Quantifier quantifier, uint32_t next) {
  const bool is_lazy = quantifier.is_lazy && builder->is_ordered;
  uint32_t first = next, copies = quantifier.least;
  if (quantifier.most == UNBOUNDED) {
    const uint32_t loop = add_decision(builder, is_lazy, NO_ID, next);
    const uint32_t body = add_pattern(builder, part, loop);
    builder->nfa->nodes.items[loop].ways[is_lazy] = body;
    first = copies ? body : loop;
    copies -= copies > 0;
  } else {
    for (uint32_t i = quantifier.least; i < quantifier.most && !pattern_is_too_large(builder); i++)
      first = add_decision(builder, is_lazy, add_pattern(builder, part, first), next);
  }
  while (copies--)
    first = add_pattern(builder, part, first);
  return first;
}

static void mark_greedy(const Builder *builder, uint32_t from) {
  for (uint32_t node = from; node < builder->nfa->nodes.count; node++)
    builder->nfa->nodes.items[node].is_greedy = true;
}

static uint32_t add_sequence(Builder *builder, const Pattern *sequence, uint32_t next) {
  const PatternVector parts = sequence->parts;
  const uint32_t leading = builder->is_at_start ? pattern_leading_parts(sequence) : 0;
  const bool is_at_end = builder->is_at_end;
  for (uint32_t i = parts.count; i-- > 0;) {
    builder->is_at_start = i < leading;
    next = add_pattern(builder, parts.items[i], next);
    builder->is_at_end &= parts.items[i]->matches_empty;
  }
  builder->is_at_end = is_at_end;
  return next;
}

static uint32_t add_choice(Builder *builder, const Pattern *choice, uint32_t next) {
  uint32_t first = NO_ID;
  for (uint32_t i = choice->parts.count; i-- > 0;) {
    const uint32_t from = builder->nfa->nodes.count;
    first = add_fork(builder, add_pattern(builder, choice->parts.items[i], next), first);
    if (choice->is_lazy && !choice->parts.items[i]->is_lazy)
      mark_greedy(builder, from);
  }
  return first;
}

/* A finite automaton follows one call, and any that come before its first character. */
static uint32_t write_out_call(Builder *builder, const Pattern *callee, uint32_t next) {
  if (builder->expansion && !builder->is_at_start)
    return builder->deep_node;
  builder->expansion += callee->depth + 1;
  if (builder->expansion > DEEPEST_EXPANSION)
    builder->visits += 4 * MAX_PATTERN_NODES;
  const uint32_t first = add_pattern(builder, callee, next);
  builder->expansion -= callee->depth + 1;
  return first;
}

/* One at the end of a subroutine is a jump, so that no run of returns grows with the input. */
static uint32_t add_call(Builder *builder, const Pattern *callee, uint32_t next) {
  bool is_new = false;
  const uint32_t id =
      key_table_add(&builder->callees, &(uintptr_t){(uintptr_t)callee}, sizeof(uintptr_t), &is_new);
  if (is_new) {
    const uint32_t entry = add_node(builder, NODE_FORK, NO_ID, NO_ID);
    builder->nfa->nodes.items[entry].may_finish = true;
    VECTOR_PUSH(builder->nfa->arena, builder->subroutines, (Subroutine){callee, entry});
  }
  const uint32_t entry = builder->subroutines.items[id].entry;
  return builder->nfa->nodes.items[next].kind == NODE_RETURN ? entry
                                                             : add_node(builder, NODE_CALL, entry, next);
}

static uint32_t add_pattern(Builder *builder, const Pattern *pattern, uint32_t next) {
  builder->visits++;
  if (next == NO_ID || pattern_is_too_large(builder))
    return NO_ID;
  if (pattern->is_character)
    return nfa_add_set(builder->nfa, builder->lexeme, pattern->set, builder->folding.encoding, next);
  if (pattern->kind == PATTERN_END)
    return may_finish(builder->nfa, next) ? add_node(builder, NODE_END, next, NO_ID) : NO_ID;
  if (pattern->kind == PATTERN_SEQUENCE)
    return add_sequence(builder, pattern, next);
  if (pattern->kind == PATTERN_CALL)
    return (builder->is_pushdown ? add_call : write_out_call)(builder, *pattern->callee, next);
  if (pattern->kind == PATTERN_CHOICE)
    return add_choice(builder, pattern, next);
  const uint32_t from = builder->nfa->nodes.count;
  const uint32_t first = add_repetition(builder, pattern->parts.items[0], pattern->quantifier, next);
  if (builder->is_at_end && !pattern->is_lazy && pattern->quantifier.most > pattern->quantifier.least)
    mark_greedy(builder, from);
  return first;
}

static uint32_t add_literal(Builder *builder, const Lexeme *lexeme, uint32_t next) {
  const uint8_t *bytes = (const uint8_t *)lexeme->literal.bytes, *end = bytes + lexeme->literal.length;
  const bool is_text = builder->folding.encoding == ENCODING_UTF8 && !u8_check(bytes, lexeme->literal.length);
  if (end == bytes)
    return NO_ID;
  while (end > bytes) {
    ucs4_t character = end[-1];
    end = is_text ? u8_prev(&character, end, bytes) : end - 1;
    CharacterRange range = {character, character};
    CharacterSet set = {&range, 1, 1};
    if (lexeme->ignores_case && (is_text || builder->folding.encoding == ENCODING_BYTES))
      set = case_folding_close(&builder->folding, set);
    next = nfa_add_set(builder->nfa, builder->lexeme, set, is_text ? ENCODING_UTF8 : ENCODING_BYTES, next);
  }
  return next;
}

static void add_entry(Nfa *nfa, uint32_t entry, uint32_t node) {
  if (node != NO_ID)
    VECTOR_PUSH(nfa->arena, nfa->entries.items[entry], node);
}

static void add_capture(Builder *builder, const Pattern *pattern) {
  Nfa *nfa = builder->nfa;
  const uint32_t end = add_node(builder, NODE_PART_END, NO_ID, NO_ID);
  for (uint32_t part = 0; part < CAPTURE_PART_COUNT; part++) {
    VECTOR_PUSH(nfa->arena, nfa->entries, (IdVector){0});
    add_entry(nfa, nfa->entries.count - 1, add_pattern(builder, pattern->parts.items[part], end));
  }
}

/* Returns its first node. */
static uint32_t add_text(Builder *builder, const Lexeme *lexeme) {
  builder->first_node = builder->nfa->nodes.count;
  builder->is_at_start = true;
  builder->visits = 0;
  builder->is_at_end = lexeme->pattern && lexeme->pattern->is_lazy;
  builder->is_ordered = lexeme->pattern && lexeme->pattern->is_ordered;
  const uint32_t match = add_node(builder, NODE_MATCH, NO_ID, NO_ID);
  if (lexeme_is_recursive(lexeme) && !builder->is_pushdown)
    builder->deep_node = add_node(builder, NODE_DEEP, NO_ID, NO_ID);
  return lexeme->pattern ? add_pattern(builder, lexeme->pattern, match) : add_literal(builder, lexeme, match);
}

static bool add_lexeme(Builder *builder, const Lexeme *lexeme) {
  Nfa *nfa = builder->nfa;
  const uint32_t first = add_text(builder, lexeme);
  for (uint32_t i = 0; i < lexeme->modes.count; i++)
    add_entry(nfa, lexeme->modes.items[i], first);
  if (lexeme->pattern && lexeme->pattern->has_capture)
    add_capture(builder, lexeme->pattern);
  nfa->size += (size_t)(nfa->nodes.count - builder->first_node) * lexeme->modes.count;
  return !pattern_is_too_large(builder) && nfa->size <= MAX_LEXICON_NODES;
}

uint32_t nfa_build(Nfa *nfa, const Lexicon *lexicon, const bool *omitted) {
  Builder builder = {.nfa = nfa, .folding = {.arena = nfa->arena, .encoding = lexicon->encoding}};
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    VECTOR_PUSH(nfa->arena, nfa->entries, (IdVector){0});
  for (; builder.lexeme < lexicon->lexemes.count; builder.lexeme++)
    if (!(omitted && omitted[builder.lexeme]) &&
        !add_lexeme(&builder, &lexicon->lexemes.items[builder.lexeme]))
      return builder.lexeme;
  return NO_ID;
}

uint32_t nfa_build_pushdown(Nfa *nfa, const Lexicon *lexicon) {
  Builder builder = {.nfa = nfa,
                     .folding.encoding = lexicon->encoding,
                     .is_pushdown = true,
                     .callees = {.arena = nfa->arena}};
  for (uint32_t done = 0; builder.lexeme < lexicon->lexemes.count; builder.lexeme++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[builder.lexeme];
    VECTOR_PUSH(nfa->arena, nfa->entries, (IdVector){0});
    if (!lexeme_is_recursive(lexeme))
      continue;
    add_entry(nfa, builder.lexeme, add_text(&builder, lexeme));
    for (; done < builder.subroutines.count; done++) {
      const Subroutine subroutine = builder.subroutines.items[done];
      const uint32_t first =
          add_pattern(&builder, subroutine.pattern, add_node(&builder, NODE_RETURN, NO_ID, NO_ID));
      nfa->nodes.items[subroutine.entry].ways[0] = first;
    }
    nfa->size = nfa->nodes.count;
    if (pattern_is_too_large(&builder) || nfa->size > MAX_LEXICON_NODES)
      return builder.lexeme;
  }
  return NO_ID;
}
