#include "grammar/lexicon.h"

LexiconFeatures lexicon_features(const Lexicon *lexicon) {
  LexiconFeatures features = {.indentation = lexicon->indentation.newline != 0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    features.modes |= lexeme->mode_change != MODE_STAY;
    features.terminators |= lexeme->until != NULL;
    features.captures |= lexeme->until && lexeme->until->has_group;
    features.guards |= lexeme_is_guarded(lexeme);
    features.soft |= lexeme->guards.is_soft;
    features.after |= lexeme->guards.after.count > 0;
    features.conditions |= lexeme->guards.condition != NULL;
  }
  features.rescans = features.guards || features.indentation;
  features.context = features.rescans || features.modes;
  features.compound_matches = features.context || features.terminators;
  return features;
}

bool lexeme_has_hard_guard(const Lexeme *lexeme) {
  const Guards *guards = &lexeme->guards;
  return guards->after.count || guards->condition || guards->starts_line || guards->look_ahead;
}

bool lexeme_is_guarded(const Lexeme *lexeme) {
  return lexeme->guards.is_soft || lexeme_has_hard_guard(lexeme);
}

bool lexeme_is_simple(const Lexeme *lexeme) {
  return !lexeme->until && lexeme->mode_change == MODE_STAY && !lexeme->ends_line && !lexeme->nesting &&
         !lexeme_is_guarded(lexeme);
}
