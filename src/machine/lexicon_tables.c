#include "machine/lexicon_tables.h"

#include "base/list_pool.h"
#include "lexer/dfa_rows.h"
#include "lexer/dfa_shape.h"

#include <limits.h>

static gramc_terminator terminator_row(const Terminator *until, DfaCapture capture) {
  return (gramc_terminator){
      .before = until->before.bytes,
      .before_length = until->before.length,
      .after = until->after.bytes,
      .after_length = until->after.length,
      .has_group = until->has_group,
      .part_starts = {capture.starts[CAPTURE_BEFORE], capture.starts[CAPTURE_GROUP],
                      capture.starts[CAPTURE_AFTER]},
  };
}

static gramc_mode_change mode_change_row(Arena *arena, const ModeChange *change, IdVector *pushed) {
  const gramc_mode_change row = {change->pops, change->switches ? change->switched + 1 : 0, pushed->count,
                                 change->pushed.count};
  for (uint32_t i = 0; i < change->pushed.count; i++)
    VECTOR_PUSH(arena, *pushed, change->pushed.items[i]);
  return row;
}

static gramc_lexeme *fill_lexemes(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, LexiconTables *all) {
  gramc_lexicon *tables = &all->runtime;
  IdVector pushed = {0};
  gramc_lexeme *lexemes = ARENA_ARRAY(arena, gramc_lexeme, lexicon->lexemes.count + 1);
  VECTOR(gramc_terminator) terminators = {0};
  tables->reads_mark = lexicon->reads_mark;
  tables->skips_nothing = !lexicon->characters;
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (lexeme->until)
      VECTOR_PUSH(arena, terminators, terminator_row(lexeme->until, dfa->captures[i]));
    lexemes[i + 1] = (gramc_lexeme){.kind = lexeme->token == NO_ID ? 0 : lexeme->token,
                                    .has_action = lexeme->action != NULL,
                                    .terminator = lexeme->until ? terminators.count : 0,
                                    .is_more = lexeme->is_more,
                                    .mode_change = mode_change_row(arena, &lexeme->mode_change, &pushed)};
    tables->skips_nothing &= lexeme->token != NO_ID || lexeme->is_more;
  }
  tables->lexemes = lexemes;
  tables->terminators = terminators.items;
  tables->pushed_modes = pushed.items;
  all->push_count = pushed.count;
  return lexemes;
}

static unsigned char guard_flags(const Lexicon *lexicon, const Lexeme *lexeme) {
  const Guards *guards = &lexeme->guards;
  return (unsigned char)((guards->is_soft ? GRAMC_GUARD_SOFT : 0U) |
                         (guards->condition ? GRAMC_GUARD_CONDITION : 0U) |
                         (guards->starts_line ? GRAMC_GUARD_LINE_START : 0U) |
                         (guards->is_negative ? GRAMC_GUARD_NEGATIVE : 0U) |
                         (guards->is_lazy ? GRAMC_GUARD_LAZY : 0U) |
                         (lexeme->pattern || lexicon->is_ordered ? 0U : GRAMC_GUARD_LITERAL));
}

static void fill_guards(Arena *arena, const Grammar *grammar, const Dfa *dfa, gramc_lexeme *lexemes,
                        LexiconTables *tables) {
  const uint32_t row_size = grammar->token_count / CHAR_BIT + 1;
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const Lexeme *lexeme = &grammar->lexicon.lexemes.items[i];
    const IdVector entry = dfa->pushdown.entries.items[i];
    lexemes[i + 1].guard = (gramc_guard){guard_flags(&grammar->lexicon, lexeme),
                                         dfa->guards[i].start,
                                         dfa->guards[i].look_ahead,
                                         lexeme->guards.after.count ? tables->after_size + 1 : 0,
                                         dfa->guards[i].deep,
                                         entry.count ? entry.items[0] + 1 : 0};
    tables->after_size += lexeme->guards.after.count ? row_size : 0;
  }
  unsigned char *bits = ARENA_ARRAY(arena, unsigned char, tables->after_size);
  for (uint32_t i = 0; i < grammar->lexicon.lexemes.count; i++) {
    const IdVector after = grammar->lexicon.lexemes.items[i].guards.after;
    for (uint32_t j = 0; j < after.count; j++)
      bits[lexemes[i + 1].guard.after - 1 + after.items[j] / CHAR_BIT] |=
          (unsigned char)(1U << after.items[j] % CHAR_BIT);
  }
  tables->runtime.after_bits = bits;
}

static void fill_rivals(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, LexiconTables *tables) {
  const uint32_t classes = dfa->tabled->class_count, count = lexicon->modes.count * classes;
  Arena scratch = {0};
  IdVector *lists = ARENA_ARRAY(&scratch, IdVector, count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const IdVector modes = lexicon->lexemes.items[i].modes;
    for (uint32_t first = 0; first < classes; first++)
      for (uint32_t j = 0;
           j < modes.count && dfa->tabled->transitions[(size_t)dfa->guards[i].start * classes + first]; j++)
        VECTOR_PUSH(&scratch, lists[modes.items[j] * classes + first], i + 1);
  }
  ListPool pool = list_pool_new(arena);
  uint32_t *firsts = ARENA_ARRAY(arena, uint32_t, count);
  for (uint32_t i = 0; i < count; i++) {
    VECTOR_PUSH(&scratch, lists[i], 0);
    firsts[i] = list_pool_add(&pool, &lists[i]);
  }
  tables->runtime.first_rivals = firsts;
  tables->runtime.rivals = pool.all.items;
  tables->rival_count = pool.all.count;
  arena_free(&scratch);
}

static void fill_pushdown(Arena *arena, const Nfa *nfa, LexiconTables *tables) {
  static const unsigned char kinds[] = {
      [NODE_BYTES] = GRAMC_STATION_BYTES, [NODE_FORK] = GRAMC_STATION_FORK,
      [NODE_END] = GRAMC_STATION_END,     [NODE_MATCH] = GRAMC_STATION_MATCH,
      [NODE_CALL] = GRAMC_STATION_CALL,   [NODE_RETURN] = GRAMC_STATION_RETURN};
  gramc_station *stations = ARENA_ARRAY(arena, gramc_station, nfa->nodes.count + 1);
  VECTOR(gramc_byte_edge) edges = {0};
  for (uint32_t i = 0; i < nfa->nodes.count; i++) {
    const NfaNode *node = &nfa->nodes.items[i];
    /* NO_ID becomes 0. */
    stations[i + 1] =
        node->kind == NODE_BYTES
            ? (gramc_station){kinds[node->kind], false, {edges.count, edges.count + node->edge_count}}
            : (gramc_station){kinds[node->kind], node->is_lazy, {node->ways[0] + 1, node->ways[1] + 1}};
    for (uint32_t j = 0; j < node->edge_count; j++)
      VECTOR_PUSH(arena, edges,
                  (gramc_byte_edge){(unsigned char)node->edges[j].first, (unsigned char)node->edges[j].last,
                                    node->edges[j].target + 1});
  }
  tables->runtime.stations = stations;
  tables->runtime.byte_edges = edges.items;
  tables->byte_edge_count = edges.count;
}

static void fill_indentation(Arena *arena, const Grammar *grammar, gramc_lexicon *tables) {
  const Lexicon *lexicon = &grammar->lexicon;
  unsigned char *brackets = ARENA_ARRAY(arena, unsigned char, grammar->token_count);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (lexeme->nesting)
      brackets[lexeme->token] = lexeme->nesting > 0 ? GRAMC_OPENS_BRACKET : GRAMC_CLOSES_BRACKET;
    if (lexeme->ends_line)
      tables->line_end = i + 1;
  }
  tables->brackets = brackets;
  tables->newline = lexicon->indentation.newline;
  tables->indent = lexicon->indentation.indent;
  tables->dedent = lexicon->indentation.dedent;
}

static const gramc_lexeme_number *lexeme_numbers(Arena *arena, const uint32_t *lexemes, uint32_t count) {
  gramc_lexeme_number *numbers = ARENA_ARRAY(arena, gramc_lexeme_number, count);
  for (uint32_t i = 0; i < count; i++)
    numbers[i] = lexemes[i] == NO_ID ? 0 : lexemes[i] + 1;
  return numbers;
}

static void fill_empty_matches(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, gramc_lexicon *tables) {
  IdVector winners = {0};
  for (uint32_t i = 0; i < 2 * lexicon->modes.count; i++)
    VECTOR_PUSH(arena, winners, dfa_empty_winner(dfa, lexicon, i / 2, i % 2));
  tables->empty_matches = lexeme_numbers(arena, winners.items, winners.count);
  tables->most_empty_matches = 2 * lexicon->modes.count;
}

static gramc_lexicon automaton_tables(Arena *arena, const Dfa *dfa) {
  const DfaShape shape = dfa_shape(arena, dfa);
  const DfaRows rows = dfa_share_rows(arena, dfa);
  return (gramc_lexicon){.classes = dfa->class_of,
                         .transitions = rows.row_of ? rows.cells.items : dfa->transitions,
                         .rows = rows.row_of,
                         .first_patches = rows.first_patch,
                         .patches = rows.patches.items,
                         .matches = lexeme_numbers(arena, dfa->accepted, dfa->state_count),
                         .goals = lexeme_numbers(arena, shape.goals, dfa->state_count),
                         .bodies = shape.bodies,
                         .starts = dfa->starts,
                         .class_count = dfa->class_count};
}

const LexiconTables *lexicon_tables_build(Arena *arena, const Grammar *grammar, const Dfa *dfa) {
  const Lexicon *lexicon = &grammar->lexicon;
  LexiconTables *tables = ARENA_NEW(arena, LexiconTables);
  tables->runtime = automaton_tables(arena, dfa->tabled);
  tables->runtime.is_utf8 = lexicon->encoding == ENCODING_UTF8;
  gramc_lexeme *lexemes = fill_lexemes(arena, lexicon, dfa->tabled, tables);
  const LexiconFeatures features = lexicon_features(lexicon);
  tables->runtime.skips_nothing &= !grammar->notation; /* its advice is to write %skip */
  tables->runtime.needs_rescans = features.rescans;
  tables->runtime.is_unbalanced = features.modes && lexicon->is_unbalanced;
  tables->runtime.at_end = features.end_anchors ? dfa->tabled->at_end : NULL;
  if (features.recursion)
    fill_pushdown(arena, &dfa->pushdown, tables);
  if (features.empty_matches)
    fill_empty_matches(arena, lexicon, dfa, &tables->runtime);
  if (dfa->guards) {
    fill_guards(arena, grammar, dfa, lexemes, tables);
    fill_rivals(arena, lexicon, dfa, tables);
  }
  if (lexicon->indentation.newline)
    fill_indentation(arena, grammar, &tables->runtime);
  return tables;
}
