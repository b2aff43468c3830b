#include "explain/committed/expectations.h"

#include "explain/wording.h"

ConflictTally counted_conflicts(const Machine *machine, const LrConflicts *conflicts) {
  ConflictTally tally = {0};
  if (machine->automaton->bnf->grammar->yacc)
    return choices_tally(&machine->choices);
  for (uint32_t i = 0; i < conflicts->count; i++)
    ++*(conflicts->items[i].winner == NO_ID ? &tally.shift_reduce : &tally.reduce_reduce);
  return tally;
}

/* A rule has one for each cell that it shares with the shift, and one for each other reduction there. */
static ConflictTally tally_of_rule(const Machine *machine, RuleId rule) {
  ConflictTally tally = {0};
  for (uint32_t id = 0; id < machine->choices.count; id++) {
    const Choice *choice = &machine->choices.items[id];
    const bool has_shift = choice_has_shift(choice);
    for (uint32_t i = has_shift; i < choice->steps.count; i++)
      if (rule_of_production(machine->automaton->bnf, choice->steps.items[i]) == rule) {
        tally.shift_reduce += has_shift;
        tally.reduce_reduce += choice->steps.count - has_shift - 1;
      }
  }
  return tally;
}

/* The other count, where only that is stated, makes this one zero. */
static CountVerdict check_count(Diagnostics *diagnostics, const char *kind, uint32_t found,
                                YaccCount expected, YaccCount other) {
  const Location location = expected.location.source ? expected.location : other.location;
  if (!location.source || found == expected.count)
    return location.source ? COUNT_MET : COUNT_UNSTATED;
  report_error(diagnostics, location, "%s conflicts: %u found, %u expected", kind, (unsigned)found,
               (unsigned)expected.count);
  return COUNT_MISSED;
}

static CountVerdicts check_counts(Diagnostics *diagnostics, ConflictTally found, YaccExpectation expected) {
  const CountVerdict shift_reduce = check_count(diagnostics, "shift/reduce", found.shift_reduce,
                                                expected.shift_reduce, expected.reduce_reduce);
  return (CountVerdicts){shift_reduce, check_count(diagnostics, "reduce/reduce", found.reduce_reduce,
                                                   expected.reduce_reduce, expected.shift_reduce)};
}

/* Outside GLR, Bison passes over a grammar's %expect-rr. So that count accepts conflicts here, but fails no
   build that Bison passes. */
static CountVerdicts check_whole_file(Diagnostics *diagnostics, ConflictTally found,
                                      YaccExpectation expected) {
  const YaccCount stated = expected.reduce_reduce, absent = {0};
  if (!stated.location.source || (expected.shift_reduce.location.source && found.reduce_reduce))
    return check_counts(diagnostics, found, expected);
  const bool is_met = found.reduce_reduce == stated.count;
  if (!is_met)
    report_warning(diagnostics, WARNING_NOTATION, stated.location,
                   "reduce/reduce conflicts: %u found, %u expected", (unsigned)found.reduce_reduce,
                   (unsigned)stated.count);
  return (CountVerdicts){
      check_count(diagnostics, "shift/reduce", found.shift_reduce, expected.shift_reduce, absent),
      is_met ? COUNT_MET : COUNT_UNSTATED};
}

CountVerdicts check_expectations(Diagnostics *diagnostics, const Machine *machine,
                                 const LrConflicts *conflicts) {
  const Grammar *grammar = machine->automaton->bnf->grammar;
  if (grammar->yacc) {
    for (uint32_t i = 0; i < grammar->yacc->rule_expectations.count; i++) {
      const YaccExpectation expected = grammar->yacc->rule_expectations.items[i];
      check_counts(diagnostics, tally_of_rule(machine, expected.rule), expected);
    }
    return check_whole_file(diagnostics, choices_tally(&machine->choices), grammar->yacc->expectation);
  }
  const CountVerdict verdict = !grammar->has_expectation                         ? COUNT_UNSTATED
                               : conflicts->count <= grammar->expected_fallbacks ? COUNT_MET
                                                                                 : COUNT_MISSED;
  if (verdict == COUNT_MISSED) {
    Arena scratch = {0};
    report_error(diagnostics, grammar->expectation_location, "found %s, but expected at most %u",
                 word_count(&scratch, conflicts->count, "conflict"), (unsigned)grammar->expected_fallbacks);
    arena_free(&scratch);
  }
  return (CountVerdicts){verdict, verdict};
}
