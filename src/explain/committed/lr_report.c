#include "explain/committed/lr_report.h"

#include "explain/committed/expectations.h"
#include "explain/conflicts/conflict_notes.h"
#include "explain/conflicts/tree_words.h"
#include "explain/wording.h"
#include "machine/rows.h"

/* For the searches about one conflict, and about all. */
enum { WORK_FOR_CONFLICT = 200000, WORK_FOR_ALL = 20000000 };

typedef struct {
  Arena *arena;
  Diagnostics *diagnostics;
  const Machine *machine;
  const Grammar *grammar;
  uint32_t most_shown;
  const char *show_all;
  Atlas atlas;
  uint64_t work;
} Reporter;

/* One kind of conflict. */
typedef struct {
  const char *name;
  WarningKind warning;
  CountVerdict verdict;
  uint32_t count;
} Kind;

static const char *word_ending(const Reporter *reporter, RuleId id) {
  const Grammar *grammar = reporter->grammar;
  const Rule *rule = &grammar->rules[id];
  const char *head = word_symbol(reporter->arena, grammar, rule->head);
  const char *body = word_body(reporter->arena, grammar, id, 0, rule->length);
  if (grammar->symbols[rule->head].kind == SYMBOL_ACTION)
    return "run a mid-rule action";
  if (symbol_is_helper(grammar, rule->head))
    return arena_format(reporter->arena, "end %s", head);
  return arena_format(reporter->arena, "reduce `%s : %s`", grammar->symbols[rule->head].name,
                      *body ? body : "%empty");
}

static const char *word_example(const Reporter *reporter, const Example *example) {
  return example->is_found
             ? arena_format(reporter->arena, "\nexample: %s",
                            word_sentence(reporter->arena, reporter->grammar, example->tokens, example->mark))
             : "";
}

static void add_cost_notes(const Reporter *reporter, Diagnostic *diagnostic,
                           const LrExplanation *explanation) {
  const Example *example = &explanation->examples[1];
  if (explanation->is_lost) {
    diagnostic_add_note(diagnostic, (Location){0}, "so the parser loses this sentence of the grammar: %s",
                        word_sentence(reporter->arena, reporter->grammar, example->tokens, NO_ID));
  } else if (explanation->ambiguity) {
    const char *trees[2];
    word_trees(reporter->arena, reporter->grammar, explanation->ambiguity, trees);
    diagnostic_add_note(diagnostic, (Location){0},
                        "the grammar is ambiguous: the example has two trees, and gets the first\n%s\n%s",
                        trees[0], trees[1]);
  }
}

/* Precedence is the cure for an ambiguity. Elsewhere it would only choose which sentences to lose. */
static void add_fix_note(const Reporter *reporter, Diagnostic *diagnostic, const LrConflict *conflict,
                         const LrExplanation *explanation) {
  const bool has_level = reporter->grammar->rules[conflict->loser].precedence.level != 0;
  if (explanation->ambiguity && conflict->winner == NO_ID && !reporter->grammar->is_ordered &&
      conflict->loser < reporter->grammar->user_rule_count)
    diagnostic_add_note(diagnostic, (Location){0}, "to say which is meant, declare a precedence for %s%s",
                        word_tokens(reporter->arena, reporter->grammar, conflict->tokens, "and"),
                        has_level ? "" : ", and one for the rule, through its last token or %prec");
}

static void show(const Reporter *outer, const Kind *kind, const LrConflict *conflict) {
  Arena scratch = {0};
  Reporter reporter = *outer;
  reporter.arena = &scratch;
  const Grammar *grammar = reporter.grammar;
  const LrExplanation explanation = lr_conflict_explain(&scratch, &reporter.atlas, conflict, reporter.work);
  const bool shifts = conflict->winner == NO_ID;
  const Location nowhere = {0};
  const char *loser = word_ending(&reporter, conflict->loser);
  const char *winner = shifts ? "shift" : word_ending(&reporter, conflict->winner);
  Diagnostic *diagnostic =
      report_warning(reporter.diagnostics, kind->warning, alternative_location(grammar, conflict->loser),
                     "%s conflict on %s: %s, or %s", kind->name,
                     word_tokens(&scratch, grammar, conflict->tokens, "and"), winner, loser);
  diagnostic_add_note(diagnostic, shifts ? nowhere : alternative_location(grammar, conflict->winner),
                      "yacc's choice is to %s%s", winner, word_example(&reporter, &explanation.examples[0]));
  diagnostic_add_note(diagnostic, nowhere, "the other way is to %s%s", loser,
                      word_example(&reporter, &explanation.examples[1]));
  add_cost_notes(&reporter, diagnostic, &explanation);
  add_fix_note(&reporter, diagnostic, conflict, &explanation);
  arena_free(&scratch);
}

static void report_kind(Reporter *reporter, Kind kind, const LrConflicts *conflicts) {
  const bool has_shift = kind.warning == WARNING_CONFLICTS_SR;
  if (kind.verdict == COUNT_MET || !diagnostics_is_enabled(reporter->diagnostics, kind.warning))
    kind.warning = WARNING_COUNTEREXAMPLES;
  if (!kind.count || !diagnostics_is_enabled(reporter->diagnostics, kind.warning))
    return;
  if (!reporter->atlas.machine)
    reporter->atlas = atlas_new(reporter->arena, reporter->machine);
  uint32_t met = 0;
  for (uint32_t i = 0; i < conflicts->count; i++)
    if ((conflicts->items[i].winner == NO_ID) == has_shift && met++ < reporter->most_shown)
      show(reporter, &kind, &conflicts->items[i]);
  if (kind.verdict == COUNT_UNSTATED && reporter->grammar->yacc)
    report_note(
        reporter->diagnostics, (Location){0}, "'%s' has %s", reporter->grammar->source->path,
        word_count(reporter->arena, kind.count, arena_format(reporter->arena, "%s conflict", kind.name)));
  if (met > reporter->most_shown)
    report_note(reporter->diagnostics, (Location){0}, "%s not shown; %s shows all",
                word_count(reporter->arena, met - reporter->most_shown, "more warning"), reporter->show_all);
}

static void note_reduced(const Bnf *bnf, bool *is_reduced, uint32_t step) {
  const Marker *marker =
      step < bnf->productions.count ? production_marker(bnf, &bnf->productions.items[step]) : NULL;
  if (marker)
    is_reduced[marker->rule] = true;
}

static void warn_of_beaten_rules(const Reporter *reporter) {
  const Machine *machine = reporter->machine;
  const Bnf *bnf = machine->automaton->bnf;
  bool *is_reduced = ARENA_ARRAY(reporter->arena, bool, bnf->grammar->rule_count);
  for (uint32_t id = 0; id < machine->automaton->states.count; id++) {
    if (machine->numbers[id] == NO_ID)
      continue;
    note_reduced(bnf, is_reduced, machine->rows[id].otherwise);
    for (uint32_t i = 0; i < machine->rows[id].cells.count; i++)
      note_reduced(bnf, is_reduced, machine->rows[id].cells.items[i].step);
  }
  for (uint32_t id = 0; id < bnf->productions.count; id++) {
    const Marker *marker = production_marker(bnf, &bnf->productions.items[id]);
    if (!marker || !marker_is_visible(bnf->source->markers, marker) || is_reduced[marker->rule])
      continue;
    report_warning(reporter->diagnostics, WARNING_UNREACHABLE, bnf->grammar->rules[marker->rule].location,
                   "with its conflicts settled, the parser never uses this rule");
    is_reduced[marker->rule] = true;
  }
}

void report_lr_conflicts(Diagnostics *diagnostics, const Machine *machine, uint32_t most_shown,
                         const char *show_all) {
  Arena scratch = {0};
  const LrConflicts conflicts = lr_conflicts_find(&scratch, machine);
  const CountVerdicts verdicts = check_expectations(diagnostics, machine, &conflicts);
  const ConflictTally tally = counted_conflicts(machine, &conflicts);
  const uint32_t share = WORK_FOR_ALL / (1 + (conflicts.count < most_shown ? conflicts.count : most_shown));
  Reporter reporter = {&scratch,
                       diagnostics,
                       machine,
                       machine->automaton->bnf->grammar,
                       most_shown,
                       show_all,
                       .work = share < WORK_FOR_CONFLICT ? share : WORK_FOR_CONFLICT};
  report_kind(&reporter,
              (Kind){"shift/reduce", WARNING_CONFLICTS_SR, verdicts.shift_reduce, tally.shift_reduce},
              &conflicts);
  report_kind(&reporter,
              (Kind){"reduce/reduce", WARNING_CONFLICTS_RR, verdicts.reduce_reduce, tally.reduce_reduce},
              &conflicts);
  warn_of_beaten_rules(&reporter);
  arena_free(&scratch);
}

const char *word_commitment(Arena *arena, const Machine *machine) {
  const LrConflicts conflicts = lr_conflicts_find(arena, machine);
  const ConflictTally tally = counted_conflicts(machine, &conflicts);
  if (!conflicts.count)
    return NULL;
  return arena_format(arena, "committed, with %s left to yacc's default (%u shift/reduce, %u reduce/reduce)",
                      word_count(arena, tally.shift_reduce + tally.reduce_reduce, "conflict"),
                      (unsigned)tally.shift_reduce, (unsigned)tally.reduce_reduce);
}
