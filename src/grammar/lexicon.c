#include "grammar/lexicon.h"

#include "grammar/pattern.h"

static bool has_end(const Pattern *pattern) {
  return pattern && pattern->has_end;
}

LexiconFeatures lexicon_features(const Lexicon *lexicon) {
  LexiconFeatures features = {.indentation = lexicon->indentation.newline != 0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    features.modes |= lexeme_changes_mode(lexeme);
    features.terminators |= lexeme->until != NULL;
    features.captures |= lexeme->until && lexeme->until->has_group;
    features.guards |= lexeme_is_guarded(lexeme);
    features.soft |= lexeme->guards.is_soft;
    features.after |= lexeme->guards.after.count > 0;
    features.conditions |= lexeme->guards.condition != NULL;
    features.end_anchors |= has_end(lexeme->pattern) || has_end(lexeme->guards.look_ahead);
    features.recursion |= lexeme_is_recursive(lexeme);
    features.more |= lexeme->is_more;
    features.empty_matches |= lexeme_may_be_empty(lexeme);
  }
  features.rescans = features.guards || features.indentation;
  features.context = features.rescans || features.modes || features.more || features.empty_matches;
  features.compound_matches = features.context || features.terminators;
  return features;
}

bool lexeme_changes_mode(const Lexeme *lexeme) {
  const ModeChange *change = &lexeme->mode_change;
  return change->pops || change->switches || change->pushed.count;
}

bool lexeme_may_be_empty(const Lexeme *lexeme) {
  const Pattern *pattern = lexeme->pattern;
  return pattern && pattern->matches_at_end && !lexeme->until && !lexeme_has_hard_guard(lexeme) &&
         (pattern->has_end || lexeme_changes_mode(lexeme));
}

bool lexeme_has_hard_guard(const Lexeme *lexeme) {
  const Guards *guards = &lexeme->guards;
  return guards->after.count || guards->condition || guards->starts_line || guards->look_ahead;
}

bool lexeme_is_recursive(const Lexeme *lexeme) {
  return lexeme->pattern && lexeme->pattern->is_recursive;
}

bool lexeme_is_guarded(const Lexeme *lexeme) {
  return lexeme->guards.is_soft || lexeme_has_hard_guard(lexeme) || lexeme_is_recursive(lexeme);
}

bool lexeme_is_simple(const Lexeme *lexeme) {
  return !lexeme->until && !lexeme_changes_mode(lexeme) && !lexeme->is_more && !lexeme->ends_line &&
         !lexeme->nesting && !lexeme_is_guarded(lexeme);
}
