#include "cli/bison/warnings.h"

#include "cli/bison/options.h"

#include <string.h>

/* Those from ALL on are groups of the others. */
typedef enum {
  NO_CATEGORY,
  CONFLICTS_SR,
  CONFLICTS_RR,
  DEPRECATED,
  OTHER,
  EMPTY_RULE,
  MIDRULE_VALUES,
  PRECEDENCE,
  COUNTEREXAMPLES,
  DANGLING_ALIAS,
  YACC,
  ALL,
  EVERYTHING,
  NONE,
  CEX
} Category;

static const char *const names[] = {"",
                                    "conflicts-sr",
                                    "conflicts-rr",
                                    "deprecated",
                                    "other",
                                    "empty-rule",
                                    "midrule-values",
                                    "precedence",
                                    "counterexamples",
                                    "dangling-alias",
                                    "yacc",
                                    "all",
                                    "everything",
                                    "none",
                                    "cex",
                                    NULL};

/* A warning that Bison lacks is in none, since under -Werror it would fail a build that Bison passes. */
static const Category categories[WARNING_KIND_COUNT] = {[WARNING_CONFLICTS_SR] = CONFLICTS_SR,
                                                        [WARNING_CONFLICTS_RR] = CONFLICTS_RR,
                                                        [WARNING_DEPRECATED] = DEPRECATED,
                                                        [WARNING_UNPRODUCTIVE] = OTHER,
                                                        [WARNING_UNREACHABLE] = OTHER,
                                                        [WARNING_TYPE] = OTHER,
                                                        [WARNING_NOTATION] = OTHER,
                                                        [WARNING_VALUE] = OTHER,
                                                        [WARNING_EMPTY_RULE] = EMPTY_RULE,
                                                        [WARNING_MIDRULE_VALUES] = MIDRULE_VALUES,
                                                        [WARNING_UNUSED_PRECEDENCE] = PRECEDENCE,
                                                        [WARNING_DANGLING_ALIAS] = DANGLING_ALIAS,
                                                        [WARNING_YACC] = YACC,
                                                        [WARNING_COUNTEREXAMPLES] = COUNTEREXAMPLES};

typedef struct {
  bool is_on[ALL];
  bool is_fatal[ALL], is_named_fatal[ALL]; /* the second: a flag has said whether it is */
  bool are_all_fatal;
} Settings;

static bool holds(Category group, Category category) {
  return group == category || group == EVERYTHING || group == NONE ||
         (group == ALL && category <= PRECEDENCE) || (group == CEX && category == COUNTEREXAMPLES);
}

static bool apply_word(Settings *settings, const char *word) {
  const bool is_denied = string_starts_with(word, "no-");
  word += is_denied ? strlen("no-") : 0;
  if (strcmp(word, "error") == 0) {
    settings->are_all_fatal = !is_denied;
    return true;
  }
  const bool is_about_errors = string_starts_with(word, "error=");
  const uint32_t group = bison_match_word(word + (is_about_errors ? strlen("error=") : 0), names);
  const bool answer = (group == NONE) == is_denied;
  for (Category category = CONFLICTS_SR; group != NO_ID && category < ALL; category++) {
    if (!holds((Category)group, category))
      continue;
    settings->is_named_fatal[category] |= is_about_errors;
    settings->is_fatal[category] = is_about_errors ? answer : settings->is_fatal[category];
    settings->is_on[category] = answer || (is_about_errors && settings->is_on[category]);
  }
  return group != NO_ID && group != NO_CATEGORY;
}

const char *bison_warnings_apply(Arena *arena, const StringVector *flags, Diagnostics *diagnostics) {
  Settings settings = {
      .is_on = {[CONFLICTS_SR] = true, [CONFLICTS_RR] = true, [DEPRECATED] = true, [OTHER] = true}};
  for (uint32_t i = 0; i < flags->count; i++) {
    const StringVector words = bison_split_list(arena, flags->items[i]);
    for (uint32_t j = 0; j < words.count; j++)
      if (!apply_word(&settings, words.items[j]))
        return arena_format(arena, "invalid argument '%s' for '--warnings'", words.items[j]);
  }
  for (WarningKind kind = 0; kind < WARNING_KIND_COUNT; kind++) {
    const Category category = categories[kind];
    const bool is_fatal =
        settings.is_named_fatal[category] ? settings.is_fatal[category] : settings.are_all_fatal;
    diagnostics_set_warning(diagnostics, kind,
                            (WarningRule){names[category], settings.is_on[category], is_fatal});
  }
  return NULL;
}
