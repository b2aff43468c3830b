#include "machine/lexicon_tables.h"

#include "lexer/dfa_rows.h"
#include "lexer/dfa_shape.h"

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

static void fill_lexemes(Arena *arena, const Lexicon *lexicon, const Dfa *dfa, gramc_lexicon *tables) {
  static const unsigned char mode_changes[] = {
      [MODE_STAY] = GRAMC_MODE_STAY, [MODE_PUSH] = GRAMC_MODE_PUSH, [MODE_POP] = GRAMC_MODE_POP};
  gramc_lexeme *lexemes = ARENA_ARRAY(arena, gramc_lexeme, lexicon->lexemes.count + 1);
  VECTOR(gramc_terminator) terminators = {0};
  tables->skips_nothing = true;
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (lexeme->until)
      VECTOR_PUSH(arena, terminators, terminator_row(lexeme->until, dfa->captures[i]));
    lexemes[i + 1] =
        (gramc_lexeme){.kind = lexeme->token == NO_ID ? 0 : lexeme->token,
                       .has_action = lexeme->action != NULL,
                       .terminator = lexeme->until ? terminators.count : 0,
                       .mode_change = mode_changes[lexeme->mode_change],
                       .pushed_mode = lexeme->mode_change == MODE_PUSH ? lexeme->pushed_mode : 0};
    tables->skips_nothing &= lexeme->token != NO_ID;
  }
  tables->lexemes = lexemes;
  tables->terminators = terminators.items;
}

static const gramc_lexeme_number *lexeme_numbers(Arena *arena, const uint32_t *lexemes, uint32_t count) {
  gramc_lexeme_number *numbers = ARENA_ARRAY(arena, gramc_lexeme_number, count);
  for (uint32_t i = 0; i < count; i++)
    numbers[i] = lexemes[i] == NO_ID ? 0 : lexemes[i] + 1;
  return numbers;
}

const gramc_lexicon *lexicon_tables_build(Arena *arena, const Grammar *grammar, const Dfa *dfa) {
  const DfaShape shape = dfa_shape(arena, dfa);
  const DfaRows rows = dfa_share_rows(arena, dfa);
  gramc_lexicon *tables = ARENA_NEW(arena, gramc_lexicon);
  *tables = (gramc_lexicon){.classes = dfa->class_of,
                            .transitions = rows.row_of ? rows.cells.items : dfa->transitions,
                            .rows = rows.row_of,
                            .first_patches = rows.first_patch,
                            .patches = rows.patches.items,
                            .matches = lexeme_numbers(arena, dfa->accepted, dfa->state_count),
                            .goals = lexeme_numbers(arena, shape.goals, dfa->state_count),
                            .bodies = shape.bodies,
                            .starts = dfa->starts,
                            .class_count = dfa->class_count,
                            .is_utf8 = grammar->lexicon.encoding == ENCODING_UTF8};
  fill_lexemes(arena, &grammar->lexicon, dfa, tables);
  return tables;
}
