/* A proposed fix, as a sentence. */
#include "explain/conflicts/conflict_notes.h"
#include "explain/wording.h"

static const char *word_restriction(Arena *arena, const Grammar *grammar, const Explanation *explanation) {
  const Fix *fix = &explanation->fix;
  const SymbolId head = grammar->rules[fix->rule].head;
  const SymbolKind kind = grammar->symbols[head].kind;
  const char *alternative = word_alternative(arena, grammar, fix->rule);
  const char *change =
      kind == SYMBOL_NONTERMINAL ? arena_format(arena, "add `%s` at the end of %s", fix->text, alternative)
      : kind == SYMBOL_GROUP
          ? arena_format(arena, "add `%s` at the end of %s of %s", fix->text, alternative,
                         word_symbol(arena, grammar, head))
          : arena_format(arena, "write `%s` in %s", fix->text, word_rule(arena, grammar, fix->rule));
  if (explanation->ambiguity)
    return arena_format(arena, "to take the longer match always, %s", change);
  /* With one tree for each input, what a restriction forbids is no sentence any more. */
  for (uint32_t i = 0; i < explanation->alternatives.count; i++) {
    const Alternative *shorter = &explanation->alternatives.items[i];
    if (shorter->rule == fix->rule && shorter->has_example)
      return arena_format(arena,
                          "accept the cost with %%expect; or, if inputs such as %s are never meant, %s",
                          word_sentence(arena, grammar, shorter->example, NO_ID), change);
  }
  return arena_format(
      arena, "if no input needs the shorter match, %s; otherwise accept the cost with %%expect", change);
}

const char *word_fix(Arena *arena, const Grammar *grammar, const Explanation *explanation) {
  const Fix *fix = &explanation->fix;
  switch (fix->kind) {
  case FIX_NONE:
    return NULL;
  case FIX_PRECEDENCE:
    return arena_format(arena, "declare a precedence, such as `%s`%s", fix->text,
                        bit_set_count(fix->tokens) > 1 ? ", with one line for each level, loosest first"
                                                       : "");
  case FIX_OPERATORS:
    return arena_format(arena,
                        "replace rule %u with one for each operator of %s, and declare those with %%left",
                        (unsigned)rule_number(grammar, fix->rule),
                        word_symbol(arena, grammar, symbol_at(grammar, (Place){fix->rule, 1})));
  case FIX_RESTRICTION:
    return word_restriction(arena, grammar, explanation);
  case FIX_LOOP:
    return fix->text ? arena_format(arena, "towards LL(1), write the loop: `%s`", fix->text)
                     : "towards LL(1), write the recursion as a repetition, `start step*`";
  case FIX_FACTORING:
    return arena_format(arena, "towards LL(1), factor the alternatives: `%s`", fix->text);
  case FIX_ONE_TREE:
    return "change the rules so that only one of these trees is left";
  case FIX_DISTINGUISH:
    break;
  }
  return explanation->conflict->resolution == RESOLUTION_FALLBACK
             ? "make the readings differ within three tokens, or accept the cost with %expect"
             : "towards LL(1), inline the rules that read the token, then factor it out of the choice";
}
