/* Runs the committed parser on witnesses of a step that loses, to see what becomes of them. */
#include "explain/committed/lr_conflicts.h"
#include "explain/conflicts/searches.h"
#include "machine/rows.h"

#include <string.h>

enum { MOST_CELLS_TRIED = 8, LONGEST_WITNESS = 4000 };

/* From the least to the most telling. */
typedef enum { SHOWS_NOTHING, SHOWS_GRAMMAR, SHOWS_TWO_TREES, SHOWS_LOSS } Showing;

typedef struct {
  Arena *arena;
  const Atlas *atlas;
  const Machine *machine;
  const Bnf *bnf;
  Budget budget;
} Trial;

typedef struct {
  Moves moves;
  bool accepts, is_refused; /* the latter by an error, other than one of %nonassoc */
} Run;

static Example example_of(Arena *arena, const Witness *witness) {
  Example example = {.is_found = true};
  for (uint32_t i = 0; i < witness->moves.count; i++) {
    example.mark = i == witness->step ? example.tokens.count : example.mark;
    if (witness->moves.items[i].is_shift && i + 1 < witness->moves.count)
      VECTOR_PUSH(arena, example.tokens, witness->moves.items[i].id);
  }
  return example;
}

static bool obeys_restrictions(const Bnf *bnf, const Moves *moves) {
  SymbolId next = TOKEN_END;
  for (uint32_t i = moves->count; i--;) {
    const Move move = moves->items[i];
    if (!move.is_shift && bit_set_has(bnf->productions.items[move.id].forbidden, next))
      return false;
    next = move.is_shift ? move.id : next;
  }
  return true;
}

static Run run_parser(Trial *trial, uint32_t start, const IdVector *tokens) {
  const Automaton *automaton = trial->machine->automaton;
  Run run = {0};
  IdVector stack = {0};
  VECTOR_PUSH(trial->arena, stack, start);
  for (uint32_t read = 0;
       !run.accepts && run.moves.count < 2 * LONGEST_WITNESS && budget_spend(&trial->budget, 1);) {
    const SymbolId token = read < tokens->count ? tokens->items[read] : TOKEN_END;
    const uint32_t step = row_step(&trial->machine->rows[VECTOR_LAST(stack)], token);
    if (step == STEP_ERROR) {
      const Choice *choice = choice_at(&trial->machine->choices, VECTOR_LAST(stack), token);
      run.is_refused = !choice || !choice->is_tie;
      break;
    }
    const Production *production = step == STEP_SHIFT ? NULL : &trial->bnf->productions.items[step];
    read += !production;
    stack.count -= production ? production->length : 0;
    const uint32_t next =
        state_after(&automaton->states.items[VECTOR_LAST(stack)], production ? production->head : token);
    VECTOR_PUSH(trial->arena, stack, next);
    VECTOR_PUSH(trial->arena, run.moves, (Move){!production, production ? step : token});
    run.accepts = state_is_final(automaton, &automaton->states.items[next]);
  }
  return run;
}

static bool begins_alike(const Moves *a, const Moves *b, uint32_t count) {
  for (uint32_t i = 0; i < count; i++)
    if (i == a->count || i == b->count || a->items[i].is_shift != b->items[i].is_shift ||
        a->items[i].id != b->items[i].id)
      return false;
  return true;
}

/* Puts a node in front of those from `first` on. While a tree grows, `end` is a node's size. */
static void wrap_nodes(Tree *tree, uint32_t first, TreeNode node) {
  memmove(tree->items + first + 1, tree->items + first, (tree->count++ - first) * sizeof node);
  node.end = tree->count - first;
  tree->items[first] = node;
}

/* Of a helper it has a node only where that ends with a marker. */
static Tree tree_of(const Trial *trial, const Moves *moves) {
  Tree tree = {.items = ARENA_ARRAY(trial->arena, TreeNode, moves->count)};
  uint32_t *firsts = ARENA_ARRAY(trial->arena, uint32_t, moves->count), depth = 0;
  for (const Move *move = moves->items; move + 1 < moves->items + moves->count; move++) {
    const Production *production = move->is_shift ? NULL : &trial->bnf->productions.items[move->id];
    const Marker *marker = production ? production_marker(trial->bnf, production) : NULL;
    if (production && production->length)
      depth -= production->length - 1;
    else
      firsts[depth++] = tree.count;
    if (!production)
      wrap_nodes(&tree, tree.count, (TreeNode){.symbol = move->id, .rule = NO_ID});
    else if (marker && marker->kind == MARKER_REDUCE)
      wrap_nodes(&tree, firsts[depth - 1], (TreeNode){.symbol = marker->result, .rule = marker->rule});
  }
  for (uint32_t at = 0; at < tree.count; at++)
    tree.items[at].end += at;
  return tree;
}

static const Ambiguity *ambiguity_of(const Trial *trial, const Run *run, const Witness *witness,
                                     IdVector tokens) {
  Ambiguity ambiguity = {
      tokens, {tree_of(trial, &run->moves), tree_of(trial, &witness->moves)}, .early_rule = NO_ID};
  const Tree *trees = ambiguity.trees;
  if (trees[0].count == trees[1].count &&
      memcmp(trees[0].items, trees[1].items, trees[0].count * sizeof(TreeNode)) == 0)
    return NULL;
  ambiguity.focus = trees_focus(trial->bnf->grammar, &trees[0], &trees[1]);
  return arena_copy(trial->arena, &ambiguity, 1, sizeof ambiguity);
}

/* Keeps a witness of the loser where it shows more than the best so far. */
static Showing judge_loser(Trial *trial, const Witness *witness, Showing best, LrExplanation *explanation) {
  const Example example = example_of(trial->arena, witness);
  const Run run = run_parser(trial, witness->start, &example.tokens);
  const bool gets_there = begins_alike(&run.moves, &witness->moves, witness->step);
  const Showing showing = gets_there && run.is_refused ? SHOWS_LOSS
                          : gets_there && run.accepts  ? SHOWS_TWO_TREES
                                                       : SHOWS_GRAMMAR;
  if (showing <= best)
    return best;
  explanation->examples[1] = example;
  explanation->is_lost = showing == SHOWS_LOSS;
  explanation->ambiguity =
      showing == SHOWS_TWO_TREES ? ambiguity_of(trial, &run, witness, example.tokens) : NULL;
  return showing;
}

static bool next_witness(const Trial *trial, WitnessSearch *search, Witness *witness) {
  while (witness_next(search, witness))
    if (witness->moves.count <= LONGEST_WITNESS && obeys_restrictions(trial->bnf, &witness->moves) &&
        !tokens_pass_end(trial->bnf->grammar, example_of(trial->arena, witness).tokens))
      return true;
  return false;
}

static const Rivalry *explain_loser(Trial *trial, const LrConflict *conflict, LrExplanation *explanation) {
  const Rivalry *shown = conflict->cells.items;
  Showing best = SHOWS_NOTHING;
  for (uint32_t i = 0;
       i < conflict->cells.count && i < MOST_CELLS_TRIED && best != SHOWS_LOSS && trial->budget.left; i++) {
    const Rivalry *cell = &conflict->cells.items[i];
    WitnessSearch *search =
        witness_search_new(trial->arena, trial->atlas, cell->choice, cell->steps[1], &trial->budget);
    const Showing before = best;
    for (Witness witness; best != SHOWS_LOSS && next_witness(trial, search, &witness);)
      best = judge_loser(trial, &witness, best, explanation);
    shown = best == before ? shown : cell;
  }
  return shown;
}

/* The first that the parser reads as it was derived, or else the first of all. */
static Example winner_example(Trial *trial, const Rivalry *cell) {
  WitnessSearch *search =
      witness_search_new(trial->arena, trial->atlas, cell->choice, cell->steps[0], &trial->budget);
  Example first = {0};
  for (Witness witness; next_witness(trial, search, &witness);) {
    const Example example = example_of(trial->arena, &witness);
    const Run run = run_parser(trial, witness.start, &example.tokens);
    if (begins_alike(&run.moves, &witness.moves, witness.moves.count))
      return example;
    first = first.is_found ? first : example;
  }
  return first;
}

LrExplanation lr_conflict_explain(Arena *arena, const Atlas *atlas, const LrConflict *conflict,
                                  uint64_t work) {
  Trial trial = {arena, atlas, atlas->machine, atlas->machine->automaton->bnf, {work}};
  LrExplanation explanation = {0};
  const Rivalry *cell = explain_loser(&trial, conflict, &explanation);
  trial.budget.left = work;
  if (!explanation.ambiguity)
    explanation.examples[0] = winner_example(&trial, cell);
  return explanation;
}
