#include "lexer/guards_apart.h"

static void isolate(Arena *arena, Lexicon *lexicon, Lexeme *lexeme) {
  lexeme->modes = (IdVector){0};
  VECTOR_PUSH(arena, lexeme->modes, lexicon->modes.count);
  VECTOR_PUSH(arena, lexicon->modes, (LexerMode){0});
}

Lexicon guards_set_apart(Arena *arena, const Lexicon *lexicon) {
  Lexicon apart = {.encoding = lexicon->encoding, .is_ordered = lexicon->is_ordered};
  for (uint32_t mode = 0; mode < lexicon->modes.count; mode++)
    VECTOR_PUSH(arena, apart.modes, lexicon->modes.items[mode]);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    VECTOR_PUSH(arena, apart.lexemes, lexicon->lexemes.items[i]);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    if (lexeme_is_guarded(lexeme))
      isolate(arena, &apart, &apart.lexemes.items[i]);
    if (!lexeme->guards.look_ahead)
      continue;
    Lexeme ahead = {.token = lexeme->token,
                    .pattern = pattern_with_laziness(arena, lexeme->guards.look_ahead, true),
                    .location = lexeme->location};
    isolate(arena, &apart, &ahead);
    VECTOR_PUSH(arena, apart.lexemes, ahead);
  }
  return apart;
}

const DfaGuard *guards_starts(Arena *arena, const Lexicon *apart, const Dfa *dfa) {
  DfaGuard *guards = ARENA_ARRAY(arena, DfaGuard, apart->lexemes.count);
  for (uint32_t i = 0; i < apart->lexemes.count; i++) {
    const Lexeme *lexeme = &apart->lexemes.items[i];
    const uint32_t *starts = &dfa->starts[lexeme->modes.items[0]];
    if (lexeme_is_guarded(lexeme))
      guards[i] = (DfaGuard){starts[0], lexeme->guards.look_ahead ? starts[1] : DEAD_STATE, DEAD_STATE};
  }
  for (uint32_t state = 0; state < dfa->state_count; state++)
    if (dfa->is_deep[state])
      guards[dfa->accepted[state]].deep = state;
  return guards;
}
