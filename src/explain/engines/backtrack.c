/* The nondeterministic top-down automaton over (input, stack, rule numbers), run depth first:

     expand   (w, A γ, z)     to  (w, α γ, z n)    for a rule n, A : α, in the table under the start of w
     match    (t w, t γ, z)   to  (w, γ, z)

   The first tree that it finds need not be the one to choose, so it goes on until no choice is left. Where
   each cell of the table holds one rule, it never goes back, and is the LL(1) parser. */
#include "explain/engines/engines.h"

/* An expansion that has not been matched to its end. */
typedef struct {
  uint32_t nonterminal, from;
  Sequence after; /* what is left of the expansion below */
  uint32_t below;
} Frame;

/* The stack is `rest`, then the `after` of each frame from `frame` down. */
typedef struct {
  uint32_t position;
  Sequence rest;
  uint32_t frame;
} Configuration;

/* A configuration with a nonterminal on top, and the next of its alternatives to try. */
typedef struct {
  Configuration configuration;
  uint32_t alternative, frame_count, number_count, row;
} Choice;

typedef struct {
  Recognition *run;
  const Productions *productions;
  Configuration now;
  VECTOR(Frame) frames;
  VECTOR(Choice) choices;
  uint32_t most_frames;
  IdVector numbers;
  bool has_accepted;
} Searcher;

static SymbolId symbol_of_step(const Searcher *searcher, Step step) {
  return step.kind == STEP_CALL ? searcher->productions->nonterminals.items[step.id].origin : step.id;
}

static bool is_shown(const Searcher *searcher, Step step) {
  return step_is_symbol(step) &&
         searcher->productions->grammar->symbols[symbol_of_step(searcher, step)].kind != SYMBOL_ACTION;
}

static const char *word_stack(const Searcher *searcher, Sequence top, uint32_t frame) {
  SymbolId symbols[MOST_TRACE_SYMBOLS + 1];
  uint32_t count = 0;
  for (;; top = searcher->frames.items[frame].after, frame = searcher->frames.items[frame].below) {
    SEQUENCE_EACH (rest, searcher->productions, top)
      if (count < COUNT_OF(symbols) && is_shown(searcher, sequence_head(searcher->productions, rest)))
        symbols[count++] = symbol_of_step(searcher, sequence_head(searcher->productions, rest));
    if (frame == NO_ID || count == COUNT_OF(symbols))
      return trace_first_symbols(searcher->run->trace, symbols, count);
  }
}

static void trace_step(const Searcher *searcher, const char *step) {
  const Configuration now = searcher->now;
  trace_add_step(searcher->run, now.position, word_stack(searcher, now.rest, now.frame), searcher->numbers,
                 step);
}

/* 0 for a piece of EBNF. A user's rule ends with its marker. */
static uint32_t number_of(const Searcher *searcher, SymbolId head, Sequence alternative) {
  const Productions *productions = searcher->productions;
  if (symbol_is_helper(productions->grammar, head))
    return 0;
  while (sequence_tail(productions, alternative) != EMPTY_SEQUENCE)
    alternative = sequence_tail(productions, alternative);
  const Marker *marker = &productions->markers->all.items[sequence_head(productions, alternative).id];
  return rule_number(productions->grammar, marker->rule);
}

static void trace_expansion(Searcher *searcher, Step call, Sequence alternative, const Choice *choice) {
  Recognition *run = searcher->run;
  if (!is_shown(searcher, call) || !trace_takes_row(run->trace))
    return;
  const SymbolId head = symbol_of_step(searcher, call);
  const uint32_t number = number_of(searcher, head, alternative);
  Text text = {.arena = run->arena};
  if (choice->row < run->trace->rows.count)
    text_format(&text, "back to step %u; ", (unsigned)choice->row);
  text_add(&text, "expand ");
  if (number)
    text_format(&text, "%u: ", (unsigned)number);
  text_format(&text, "%s -> %s", trace_symbol(run->trace, head), word_stack(searcher, alternative, NO_ID));
  trace_step(searcher, text_string(&text));
  if (number)
    VECTOR_PUSH(run->arena, searcher->numbers, number);
}

/* The first alternative from `at` on that the table holds for the next token, or their count. */
static uint32_t next_in_table(const Searcher *searcher, uint32_t nonterminal, uint32_t at) {
  Recognition *run = searcher->run;
  const IdVector alternatives = alternatives_of(searcher->productions, nonterminal);
  const BitSet *follow = run->lookahead->follow[nonterminal];
  const SymbolId token = run->tokens.items[searcher->now.position];
  for (; at < alternatives.count; at++) {
    const Beginning beginning = sequence_beginning(run->lookahead, alternatives.items[at]);
    budget_spend(&run->budget, 1);
    if (bit_set_has(beginning.first, token) ||
        (bit_set_has(beginning.pass, token) && bit_set_has(follow, token)))
      break;
  }
  return at;
}

static void expand(Searcher *searcher, Choice choice) {
  Recognition *run = searcher->run;
  const Configuration now = searcher->now = choice.configuration;
  const Step call = sequence_head(searcher->productions, now.rest);
  const IdVector alternatives = alternatives_of(searcher->productions, call.id);
  const Sequence alternative = alternatives.items[choice.alternative];
  searcher->frames.count = choice.frame_count;
  searcher->numbers.count = choice.number_count;
  trace_expansion(searcher, call, alternative, &choice);
  choice.alternative = next_in_table(searcher, call.id, choice.alternative + 1);
  if (choice.alternative < alternatives.count)
    VECTOR_PUSH(run->arena, searcher->choices, choice);
  if (searcher->frames.count > searcher->most_frames) {
    searcher->most_frames++;
    budget_spend(&run->budget, NEW_FACT_WORK / 2);
  }
  searcher->now = (Configuration){now.position, alternative, searcher->frames.count};
  VECTOR_PUSH(run->arena, searcher->frames,
              (Frame){call.id, now.position, sequence_tail(searcher->productions, now.rest), now.frame});
}

/* $end can hide a left recursion. At the end it would be a cycle, and of those none is left that matches. */
static bool recurs_at_end(const Searcher *searcher, uint32_t nonterminal) {
  const Frame *frames = searcher->frames.items;
  for (uint32_t at = searcher->now.frame; at != NO_ID && frames[at].from == end_position(searcher->run);
       at = frames[at].below)
    if (frames[at].nonterminal == nonterminal)
      return true;
  return false;
}

/* Each of these returns false where the configuration is a dead end. */

static bool get_stuck(const Searcher *searcher, Step step) {
  const Recognition *run = searcher->run;
  if (!trace_takes_row(run->trace))
    return false;
  const char *token = trace_symbol(run->trace, run->tokens.items[searcher->now.position]);
  if (step.kind == STEP_GUARD)
    trace_step(searcher, arena_format(run->arena, "fail: a restriction forbids %s", token));
  else
    trace_step(searcher,
               arena_format(run->arena,
                            step.kind == STEP_CALL ? "fail: no rule of %s for %s" : "fail: %s is not %s",
                            trace_symbol(run->trace, symbol_of_step(searcher, step)), token));
  return false;
}

static bool end_expansion(Searcher *searcher) {
  const Frame frame = searcher->frames.items[searcher->now.frame];
  spans_add(&searcher->run->spans, (Span){frame.nonterminal, frame.from, searcher->now.position});
  searcher->now = (Configuration){searcher->now.position, frame.after, frame.below};
  searcher->has_accepted |= frame.below == NO_ID;
  return frame.below != NO_ID;
}

static bool take_step(Searcher *searcher) {
  Recognition *run = searcher->run;
  Configuration *now = &searcher->now;
  if (now->rest == EMPTY_SEQUENCE)
    return end_expansion(searcher);
  const Step step = sequence_head(searcher->productions, now->rest);
  if (step.kind == STEP_CALL) {
    const Choice choice = {*now, next_in_table(searcher, step.id, 0), searcher->frames.count,
                           searcher->numbers.count, run->trace ? run->trace->rows.count : 0};
    if (choice.alternative == alternatives_of(searcher->productions, step.id).count ||
        recurs_at_end(searcher, step.id))
      return get_stuck(searcher, step);
    expand(searcher, choice);
    return true;
  }
  if (!step_matches(run, step, now->position))
    return get_stuck(searcher, step);
  if (step.kind == STEP_TOKEN && trace_takes_row(run->trace))
    trace_step(searcher, step_is_end(step) && !now->frame
                             ? "accept"
                             : arena_format(run->arena, "match %s", trace_symbol(run->trace, step.id)));
  now->position += step_takes_token(step);
  now->rest = sequence_tail(searcher->productions, now->rest);
  return true;
}

bool recognize_by_backtracking(Recognition *run) {
  const Productions *productions = run->lookahead->productions;
  Searcher searcher = {
      .run = run, .productions = productions, .now.rest = alternatives_of(productions, run->root).items[0]};
  VECTOR_PUSH(run->arena, searcher.frames, (Frame){run->root, 0, EMPTY_SEQUENCE, NO_ID});
  if (run->trace)
    trace_begin_steps(run);
  while (budget_spend(&run->budget, 1)) {
    if (take_step(&searcher))
      continue;
    if (!searcher.choices.count)
      break;
    expand(&searcher, VECTOR_POP(searcher.choices));
  }
  return searcher.has_accepted;
}
