#include "explain/conflicts/conflict_notes.h"

#include "explain/conflicts/tree_words.h"
#include "explain/wording.h"

#include <string.h>

enum { MOST_ALTERNATIVES_SHOWN = 6, MOST_RECURSIONS_OF_MANY = 2 };

Location alternative_location(const Grammar *grammar, RuleId rule) {
  const Symbol *head = &grammar->symbols[grammar->rules[rule].head];
  return head->kind == SYMBOL_NONTERMINAL || head->kind == SYMBOL_GROUP ? grammar->rules[rule].location
                                                                        : head->location;
}

Location conflict_location(const Grammar *grammar, const Conflict *conflict) {
  return alternative_location(grammar, bit_set_next(conflict->rules, 0));
}

/* The parser puts off the choice in a left recursion or a common prefix. If it falls back all the same, that
   is for a later choice, between ending a rule and reading on. Returns that rule where it is known, and else
   NO_ID. */
static RuleId rule_left_open(const Grammar *grammar, const Explanation *explanation) {
  const Ambiguity *ambiguity = explanation->ambiguity;
  const Conflict *conflict = explanation->conflict;
  const bool is_known = conflict->kind != CONFLICT_FIRST_FOLLOW && ambiguity &&
                        ambiguity->early_rule < grammar->user_rule_count &&
                        bit_set_has(conflict->undecided, ambiguity->next_token);
  return is_known ? ambiguity->early_rule : NO_ID;
}

Headline conflict_headline(Arena *arena, const Grammar *grammar, const Explanation *explanation) {
  const Conflict *conflict = explanation->conflict;
  const RuleId open = rule_left_open(grammar, explanation);
  if (open == NO_ID)
    return (Headline){conflict_location(grammar, conflict), word_conflict(arena, grammar, conflict)};
  return (Headline){grammar->rules[open].location,
                    arena_format(arena, "%s conflict in %s leaves a choice on %s: end %s, or read on",
                                 conflict_kind_name(conflict->kind),
                                 word_symbol(arena, grammar, symbol_owner(grammar, conflict->nonterminal)),
                                 word_tokens(arena, grammar, conflict->undecided, "and"),
                                 word_rule(arena, grammar, open))};
}

static const char *word_through(Arena *arena, const Grammar *grammar, const char *link, PlaceVector places) {
  const char *chain = word_chain(arena, grammar, places.items, places.count);
  return *chain ? arena_format(arena, ", %s %s", link, chain) : "";
}

const char *word_reason(Arena *arena, const Grammar *grammar, const Explanation *explanation,
                        const Alternative *alternative) {
  const SymbolId head = explanation->conflict->nonterminal;
  const char *subject = word_alternative(arena, grammar, alternative->rule);
  const char *token = word_symbol(arena, grammar, explanation->token);
  const char *cycle = word_chain(arena, grammar, alternative->cycle.items, alternative->cycle.count);
  if (*cycle && symbol_is_helper(grammar, head))
    return arena_format(arena, "%s is left-recursive, through %s", subject, cycle);
  if (*cycle)
    return arena_format(arena, "%s is left-recursive: %s -> %s", subject, grammar->symbols[head].name, cycle);
  if (alternative->is_left_recursive && !symbol_is_helper(grammar, head))
    return arena_format(arena, "%s is left-recursive", subject);
  if (!alternative->is_by_follow)
    return arena_format(arena, "%s can start with %s%s", subject, token,
                        word_through(arena, grammar, "through", alternative->path.down));
  const bool is_empty = grammar->rules[alternative->rule].length == 0;
  if (is_empty &&
      (grammar->symbols[head].kind == SYMBOL_OPTION || grammar->symbols[head].kind == SYMBOL_STAR))
    return arena_format(arena, "%s is possible too, as %s can come next", subject, token);
  return arena_format(arena, "%s %s empty, and %s can follow %s", subject, is_empty ? "is" : "can be", token,
                      word_symbol(arena, grammar, head));
}

/* Shows the place that puts the token in the follow set, and the way from there to the conflict. */
static void add_follow_note(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                            const Explanation *explanation, const TokenPath *path) {
  if (!path->up.count)
    return;
  Place *inward = ARENA_ARRAY(arena, Place, path->up.count);
  for (uint32_t i = 0; i < path->up.count; i++)
    inward[i] = path->up.items[path->up.count - 1 - i];
  const Occurrence outer = grammar->rules[inward[0].rule].body[inward[0].position];
  const char *followed = word_symbol(arena, grammar, outer.symbol);
  const char *nonterminal = word_symbol(arena, grammar, explanation->conflict->nonterminal);
  const char *down = word_through(arena, grammar, "as the start of", path->down);
  const bool is_direct = strcmp(followed, nonterminal) == 0;
  if (is_direct && !*down && symbol_is_helper(grammar, outer.symbol))
    return; /* the conflict's own place shows it */
  const char *chain = word_chain(arena, grammar, inward, path->up.count);
  Text text = {.arena = arena};
  text_format(&text, "%s can follow this %s%s", word_symbol(arena, grammar, explanation->token), followed,
              down);
  if (!is_direct)
    text_format(&text, "; %s can end with %s", followed, nonterminal);
  if (!is_direct && strstr(chain, " -> "))
    text_format(&text, ", through %s", chain);
  diagnostic_add_note(diagnostic, outer.location, "%s", text_string(&text));
}

static void add_alternative_notes(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                                  const Explanation *explanation) {
  const uint32_t count = explanation->alternatives.count;
  const TokenPath *follow = NULL;
  uint32_t shown = 0, recursions = 0;
  for (uint32_t i = 0; i < count && shown < MOST_ALTERNATIVES_SHOWN; i++) {
    const Alternative *alternative = &explanation->alternatives.items[i];
    /* Twenty operators must not crowd out the one alternative that starts with the token. */
    if (count > MOST_ALTERNATIVES_SHOWN && alternative->is_left_recursive &&
        recursions++ >= MOST_RECURSIONS_OF_MANY)
      continue;
    shown++;
    const char *example = word_sentence(arena, grammar, alternative->example, explanation->prefix.count);
    diagnostic_add_note(diagnostic, alternative_location(grammar, alternative->rule), "%s%s%s",
                        word_reason(arena, grammar, explanation, alternative),
                        alternative->has_example ? "\nexample: " : "",
                        alternative->has_example ? example : "");
    if (alternative->is_by_follow && alternative->has_example)
      follow = &alternative->path;
  }
  if (count > shown)
    diagnostic_add_note(diagnostic, (Location){0}, "and %s",
                        word_count(arena, count - shown, "more alternative"));
  if (follow)
    add_follow_note(diagnostic, arena, grammar, explanation, follow);
}

static void add_ambiguity_note(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                               const Explanation *explanation) {
  const char *trees[2];
  word_trees(arena, grammar, explanation->ambiguity, trees);
  diagnostic_add_note(
      diagnostic, (Location){0}, "%sthe grammar is ambiguous: %s has two trees\n%s\n%s",
      explanation->conflict->resolution == RESOLUTION_PRECEDENCE ? "without precedence, " : "",
      word_sentence(arena, grammar, explanation->ambiguity->sentence, NO_ID), trees[0], trees[1]);
}

const char *word_lookahead(Arena *arena, const Explanation *explanation) {
  if (explanation->ambiguity || explanation->conflict->kind == CONFLICT_LEFT_RECURSION)
    return "no amount of lookahead decides";
  if (explanation->least_lookahead == LOOKAHEAD_BEYOND)
    return arena_format(arena, "no lookahead of up to %d tokens decides", MOST_LOOKAHEAD);
  if (explanation->least_lookahead == LOOKAHEAD_UNKNOWN)
    return NULL;
  return arena_format(arena, "%u tokens of lookahead decide", (unsigned)explanation->least_lookahead);
}

const char *word_resolution(const Grammar *grammar, const Conflict *conflict) {
  static const char *const put_off[] = {
      [CONFLICT_LEFT_RECURSION] = "the parser takes the left recursion as a loop, at no cost at run time",
      [CONFLICT_FIRST_FIRST] = "the parser reads the common prefix before it chooses, at no cost at run time",
      [CONFLICT_FIRST_FOLLOW] =
          "the parser puts off the choice until one token decides, at no cost at run time",
  };
  switch (conflict->resolution) {
  case RESOLUTION_REWRITE:
    return put_off[conflict->kind];
  case RESOLUTION_RESTRICTION:
    return "a restriction settles it, at no cost at run time";
  case RESOLUTION_PRECEDENCE:
    return grammar->is_ordered ? "the order of the operators settles it, at no cost at run time"
                               : "precedence settles it, at no cost at run time";
  case RESOLUTION_LOOKAHEAD:
    return "the parser peeks at up to three tokens here";
  case RESOLUTION_COMMIT:
    return "the parser is committed to yacc's choice here, which may lose sentences";
  case RESOLUTION_FALLBACK:
    break;
  }
  if (!conflict->needs_earley && grammar->is_ordered)
    return "the longer match loses no sentence here, so the parser takes it, with no need of Earley";
  if (!conflict->needs_earley)
    return "yacc's choice loses no sentence here, so the parser takes it, with no need of Earley";
  return "the parser runs Earley from here until one way forward is left, several times slower over that "
         "stretch";
}

static const char *word_choice(const Grammar *grammar) {
  return grammar->is_ordered
             ? "\nof several trees it takes the one whose first alternative to differ comes earlier"
             : "\nof several trees it takes the longer match, then the earlier rule, as yacc does";
}

void add_conflict_notes(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                        const Explanation *explanation, const char *resolution) {
  const Conflict *conflict = explanation->conflict;
  add_alternative_notes(diagnostic, arena, grammar, explanation);
  const char *lookahead = word_lookahead(arena, explanation), *fix = word_fix(arena, grammar, explanation);
  if (explanation->ambiguity)
    add_ambiguity_note(diagnostic, arena, grammar, explanation);
  else if (lookahead)
    diagnostic_add_note(diagnostic, (Location){0}, "%s", lookahead);
  if (conflict->undecided && conflict->undecided != conflict->tokens &&
      rule_left_open(grammar, explanation) == NO_ID)
    diagnostic_add_note(diagnostic, (Location){0}, "further on, a choice is left on %s",
                        word_tokens(arena, grammar, conflict->undecided, "and"));
  if (resolution)
    diagnostic_add_note(
        diagnostic, (Location){0}, "%s%s", resolution,
        explanation->ambiguity && conflict->resolution != RESOLUTION_PRECEDENCE ? word_choice(grammar) : "");
  if (fix)
    diagnostic_add_note(
        diagnostic, (Location){0}, "%s%s", fix,
        grammar->is_plain && explanation->fix.text
            ? "\nthat is beyond plain notation: quote each token in the file, and declare a %skip for blanks"
            : "");
}

void add_repeated_conflict_notes(Diagnostic *diagnostic, Arena *arena, const Grammar *grammar,
                                 const Explanation *explanation) {
  add_alternative_notes(diagnostic, arena, grammar, explanation);
  diagnostic_add_note(diagnostic, (Location){0}, "%s", word_resolution(grammar, explanation->conflict));
}
