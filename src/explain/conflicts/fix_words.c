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

/* %ordered rules out precedence, and another notation has no restrictions. */
static FixKind fix_within_reach(const Grammar *grammar, const Explanation *explanation) {
  const FixKind kind = explanation->fix.kind;
  const bool is_beyond = ((kind == FIX_PRECEDENCE || kind == FIX_OPERATORS) && grammar->is_ordered) ||
                         (kind == FIX_RESTRICTION && grammar->notation);
  if (!is_beyond)
    return kind;
  return explanation->ambiguity ? FIX_ONE_TREE : FIX_DISTINGUISH;
}

const char *word_fix(Arena *arena, const Grammar *grammar, const Explanation *explanation) {
  const Fix *fix = &explanation->fix;
  const ForeignNotation *notation = grammar->notation;
  const bool shows_text = fix->text && (!notation || notation->has_gram_ebnf);
  switch (fix_within_reach(grammar, explanation)) {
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
    return shows_text ? arena_format(arena, "towards LL(1), write the loop: `%s`", fix->text)
                      : arena_format(arena, "towards LL(1), write the recursion as a repetition, `%s`",
                                     notation ? notation->loop : "start step*");
  case FIX_FACTORING:
    return shows_text ? arena_format(arena, "towards LL(1), factor the alternatives: `%s`", fix->text)
                      : "towards LL(1), factor out what the alternatives start with";
  case FIX_ONE_TREE:
    return grammar->is_ordered ? "if the other tree is meant, put its alternative first; or change the rules "
                                 "so that only one is left"
                               : "change the rules so that only one of these trees is left";
  case FIX_DISTINGUISH:
    break;
  }
  return explanation->conflict->resolution == RESOLUTION_FALLBACK
             ? arena_format(arena, "make the readings differ within three tokens, or accept the cost with %s",
                            notation ? "-Wno-fallback" : "%expect")
             : "towards LL(1), inline the rules that read the token, then factor it out of the choice";
}
