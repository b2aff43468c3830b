#include "explain/survey/survey.h"

#include "analysis/problems.h"
#include "base/compiler.h"

/* Shortest sentences can be exponential, so they are cut: sooner in a large grammar, to bound the total. */
enum { LONGEST_SHOWN = 4096, LEAST_SHOWN = 16, TOKENS_IN_ALL = 1 << 21 };
enum { LOOKAHEAD_WORK = 20000000 };

static ShortSentence sentence_of_rule(Arena *arena, const Rule *rule, const ShortSentence *sentences,
                                      uint32_t most) {
  ShortSentence whole = {0};
  for (uint32_t i = 0; i < rule->length && !whole.is_cut; i++) {
    const ShortSentence part = sentences[rule->body[i].symbol];
    const uint32_t room = most - whole.tokens.count;
    for (uint32_t at = 0; at < part.tokens.count && at < room; at++)
      VECTOR_PUSH(arena, whole.tokens, part.tokens.items[at]);
    whole.is_cut = part.is_cut || part.tokens.count > room;
  }
  return whole;
}

const ShortSentence *short_sentences(Arena *arena, const Analysis *analysis) {
  const Grammar *grammar = analysis->grammar;
  const uint32_t share = TOKENS_IN_ALL / (grammar->symbol_count - grammar->token_count);
  const uint32_t most = share > LONGEST_SHOWN ? LONGEST_SHOWN : share < LEAST_SHOWN ? LEAST_SHOWN : share;
  ShortSentence *sentences = ARENA_ARRAY(arena, ShortSentence, grammar->symbol_count);
  for (SymbolId token = 0; token < grammar->token_count; token++)
    VECTOR_PUSH(arena, sentences[token].tokens, token);
  for (uint32_t i = 0; i < analysis->shortest_order.count; i++) {
    const SymbolId symbol = analysis->shortest_order.items[i];
    sentences[symbol] =
        sentence_of_rule(arena, &grammar->rules[analysis->shortest_rule[symbol]], sentences, most);
  }
  return sentences;
}

Survey survey_new(Arena *arena, const Analysis *analysis, const ConflictVector *conflicts) {
  const Property properties[] = {
      {"productive", analysis->productive}, {"reachable", analysis->reachable},
      {"useful", analysis->useful},         {"nullable", analysis->nullable},
      {"finite", analysis->finite},         {"left_recursive", analysis->left_recursive},
      {"cyclic", analysis->cyclic},
  };
  Survey survey = {
      .analysis = analysis, .conflicts = conflicts, .shortest = short_sentences(arena, analysis)};
  for (size_t i = 0; i < COUNT_OF(properties); i++)
    VECTOR_PUSH(arena, survey.properties, properties[i]);
  return survey;
}

bool survey_add_lookahead(Arena *arena, Survey *survey, uint32_t k) {
  survey->words = words_new(arena, survey->analysis, k, (Budget){LOOKAHEAD_WORK});
  survey->first_k = first_k(arena, survey->analysis, &survey->words);
  survey->follow_k =
      survey->first_k ? follow_k(arena, survey->analysis, &survey->words, survey->first_k) : NULL;
  return survey->follow_k != NULL;
}

static void add_iteration(Arena *arena, Survey *survey, const char *name, Equations equations) {
  const Grammar *grammar = survey->analysis->grammar;
  IterateVector iterates = equations_iterate(arena, equations);
  uint32_t kept = 0;
  for (uint32_t i = 0; i < iterates.count; i++)
    if (grammar->symbols[iterates.items[i].symbol].kind == SYMBOL_NONTERMINAL)
      iterates.items[kept++] = iterates.items[i];
  iterates.count = kept;
  VECTOR_PUSH(arena, survey->iterations, (Iteration){name, equations.lattice == &set_lattice, iterates});
}

void survey_add_iterations(Arena *arena, Survey *survey) {
  const Flow flow = {.analysis = survey->analysis};
  add_iteration(arena, survey, "productive", bottom_up(&productive_problem, &flow));
  add_iteration(arena, survey, "nullable", bottom_up(&nullable_problem, &flow));
  add_iteration(arena, survey, "first", bottom_up(&first_problem, &flow));
  add_iteration(arena, survey, "reachable", top_down(&reachable_problem, &flow));
  add_iteration(arena, survey, "useful", top_down(&useful_problem, &flow));
  add_iteration(arena, survey, "follow", top_down(&follow_problem, &flow));
}
