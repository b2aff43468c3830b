#include "explain/conflicts/late_actions.h"

#include "base/text.h"

enum { MOST_SHOWN = 3 };

/* For each token, a rule with an action that a fork on it can reduce; or else the first that has one at all,
   since reading ahead can hold up any. */
static const RuleId *actions_by_token(Arena *arena, const Machine *machine) {
  const Bnf *bnf = machine->automaton->bnf;
  const Grammar *grammar = bnf->grammar;
  RuleId *actions = ids_unset(arena, grammar->token_count);
  RuleId first = 0;
  while (first < grammar->rule_count && !grammar->rules[first].action)
    first++;
  for (SymbolId token = 0; first < grammar->rule_count && token < grammar->token_count; token++)
    actions[token] = first;
  for (uint32_t id = machine->choices.count; id--;) {
    const Choice *choice = &machine->choices.items[id];
    for (uint32_t i = 0; choice->need >= NEEDS_TOKENS && i < choice->steps.count; i++) {
      const uint32_t step = choice->steps.items[i];
      const Marker *marker =
          step == STEP_SHIFT ? NULL : production_marker(bnf, &bnf->productions.items[step]);
      if (marker && grammar->rules[marker->rule].action)
        actions[choice->token] = marker->rule;
    }
  }
  return actions;
}

LateActions late_actions_find(Arena *arena, const Machine *machine, const ConflictVector *conflicts) {
  const RuleId *actions = actions_by_token(arena, machine);
  bool *is_listed = ARENA_ARRAY(arena, bool, machine->automaton->bnf->grammar->symbol_count);
  LateActions late = {0};
  for (int falls_back = 1; falls_back >= 0; falls_back--)
    for (uint32_t i = 0; i < conflicts->count; i++) {
      const Conflict *conflict = &conflicts->items[i];
      if (!conflict->late_tokens || conflict->needs_earley != falls_back || is_listed[conflict->nonterminal])
        continue;
      const SymbolId token = bit_set_next(conflict->late_tokens, 0);
      is_listed[conflict->nonterminal] = true;
      if (actions[token] != NO_ID)
        VECTOR_PUSH(arena, late, (LateAction){conflict->nonterminal, token, actions[token], falls_back});
    }
  return late;
}

static const char *word_place(Arena *arena, const Grammar *grammar, const LateAction *late) {
  return arena_format(arena, "in '%s' at %s, the parser reads %s", grammar->symbols[late->nonterminal].name,
                      grammar->symbols[late->token].name,
                      late->falls_back ? "on until one way is left" : "up to two more tokens");
}

void late_actions_report(Diagnostics *diagnostics, const Grammar *grammar, const LateActions *late) {
  if (!late->count)
    return;
  Arena scratch = {0};
  Location action = grammar->rules[late->items[0].action].action->location;
  action.end = action.begin--;
  Diagnostic *warning = report_warning(
      diagnostics, WARNING_LATE_ACTION, action,
      "actions such as this can run later than under Bison, which matters if they steer yylex");
  for (uint32_t i = 0; i < late->count && i < MOST_SHOWN; i++)
    diagnostic_add_note(warning, (Location){0}, "%s", word_place(&scratch, grammar, &late->items[i]));
  if (late->count > MOST_SHOWN)
    diagnostic_add_note(warning, (Location){0}, "-v lists all %u places", late->count);
  arena_free(&scratch);
}

void late_actions_list(FILE *stream, const Grammar *grammar, const LateActions *late) {
  Arena scratch = {0};
  fputs(late->count ? "\nActions that can run later than under Bison\n" : "", stream);
  for (uint32_t i = 0; i < late->count; i++)
    fprintf(stream, "  %s; an action behind that is on line %u\n",
            word_place(&scratch, grammar, &late->items[i]),
            location_position(grammar->rules[late->items[i].action].action->location).line);
  arena_free(&scratch);
}
