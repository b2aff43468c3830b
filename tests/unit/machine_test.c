/* What kind of parser a grammar gets. */
#include "base/text.h"
#include "machine/thresholds.h"
#include "tests/unit/runtime_fixture.h"

typedef struct {
  const Tables *tables; /* NULL for an empty language */
  ConflictVector conflicts;
} Built;

static Built build(Arena *arena, const Grammar *grammar) {
  const Analysis *analysis = analysis_run(arena, grammar);
  Diagnostics *diagnostics = diagnostics_new(arena);
  Built built = {NULL, conflicts_find(arena, analysis)};
  if (analysis->productive[grammar->start])
    built.tables = tables_build(arena, machine_build(arena, analysis, &built.conflicts, diagnostics),
                                dfa_build(arena, grammar, diagnostics), TABLES_USUAL, diagnostics);
  return built;
}

typedef enum { ONE_TOKEN, YACCS_DEFAULT, PEEKING, EARLEY } Kind;

static Kind kind_of(const char *text) {
  const Built built = build(test_arena(), grammar_from_text(test_arena(), text));
  if (built.tables->runtime.has_fallback)
    return EARLEY;
  if (conflicts_count(&built.conflicts).fallbacks)
    return YACCS_DEFAULT;
  for (uint32_t i = 0; i < built.tables->steps->forks.count; i++)
    if (built.tables->steps->forks.items[i].step_count > 1)
      return PEEKING;
  return ONE_TOKEN;
}

#define NOT_LALR "s : 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd' ; x : 'e' ; y : 'e' ;"
#define THREE_TOKENS "s : x 'a' 'a' 'b' | y 'a' 'a' 'c' ; x : 'e' ; y : 'e' ;"
#define DANGLING_ELSE "s : 'i' s | 'i' s 'e' s | 'x' ;"
#define LATE_GROUPS "s : ('a' 'b')* 'c' | ('a' 'b')+ 'd' ;"

static const struct {
  Kind kind;
  const char *grammar;
} kinds[] = {
    {ONE_TOKEN, "s : x | y ; x : 'a' x 'b' | 'c' ; y : 'a' y 'b' 'b' | 'd' ;"},
    {ONE_TOKEN, NOT_LALR},
    {ONE_TOKEN, LATE_GROUPS},
    {ONE_TOKEN, "s : 'a' (',' 'a')* ','? ;"},
    {ONE_TOKEN, "s : 'a'? 'a' 'b' | ('a' | 'c') 'd' ;"},
    {ONE_TOKEN, "%left '+'\n%left '*'\n%%\ne : e '+' e | e '*' e | 'n' ;"},
    {ONE_TOKEN, "%left '!'\n%left '<'\n%%\ne : e '!'? '<' e | 'n' ;"},
    {ONE_TOKEN, "%nonassoc '<'\n%%\ne : e '<'* '<' e | 'n' ;"},
    {ONE_TOKEN, "%left '+'\n%%\ne : e '+' '!'? e | '!' a '!' | 'n' ; a : 'n' ;"},
    {ONE_TOKEN, "%left '-'\n%left '^'\n%%\ne : e '^' e !'^' | '-' e | 'n' ;"},
    {YACCS_DEFAULT, DANGLING_ELSE},
    {YACCS_DEFAULT, "s : 'i' s ('e' s)? | 'x' ;"},
    {YACCS_DEFAULT, "e : e '-' e | 'n' ;"},
    {PEEKING, THREE_TOKENS},
    {EARLEY, "s : x 'a' 'a' 'a' 'b' | y 'a' 'a' 'a' 'c' ; x : 'e' ; y : 'e' ;"},
    {EARLEY, "s : 'a' s 'a' | 'b' s 'b' | %empty ;"},
    {EARLEY, "t : s 'e' 'y'* 'z' ; s : 'i' s | 'i' s 'e' s | 'y'+ ;"},
    {EARLEY, runtime_statements},
};

TEST_LOOP(a_grammar_gets_the_cheapest_parser_that_is_right, COUNT_OF(kinds)) {
  ck_assert_int_eq(kind_of(kinds[_i].grammar), kinds[_i].kind);
}
END_TEST

/* The other tests with tiny thresholds would prove nothing if these were never reached. */
TEST_LOOP(past_a_threshold_a_parser_is_only_slower, 4) {
  static const struct {
    const char *grammar, *input;
  } cases[] = {{NOT_LALR, "bec"}, {THREE_TOKENS, "eaac"}, {DANGLING_ELSE, "iixex"}, {LATE_GROUPS, "ababd"}};
  const Thresholds usual = thresholds;
  const char *trees[2];
  Kind kinds_found[2];
  for (int is_tiny = 0; is_tiny < 2; is_tiny++) {
    thresholds = is_tiny ? (Thresholds){0} : usual;
    kinds_found[is_tiny] = kind_of(cases[_i].grammar);
    gramc_parser *parser = runtime_parser(cases[_i].grammar, false, (gramc_options){.build_tree = true});
    ck_assert_int_eq(runtime_parse(parser, cases[_i].input, 0), GRAMC_OK);
    trees[is_tiny] = runtime_tree(parser);
    gramc_free(parser);
  }
  thresholds = usual;
  ck_assert_int_lt(kinds_found[0], kinds_found[1]);
  ck_assert_str_eq(trees[0], trees[1]);
}
END_TEST

static const struct {
  const char *grammar, *input, *tree; /* NULL for an error */
} contests[] = {
    /* The token beats one reduction and loses to the other. */
    {"%left LOW\n%left 'a'\n%left HIGH\n%%\ns : x 'a' | y 'a' | 'n' 'a' ; x : 'n' %prec LOW ; y : 'n' %prec "
     "HIGH ;",
     "na", "(s (y \"n\") \"a\")"},
    /* An option that is on the stack before Earley starts is greedy all the same. */
    {"e : 'c' 'c'? e | 'n' ;", "cccn", "(e \"c\" \"c\" (e \"c\" (e \"n\")))"},
    /* Twin parses: precedence on one stack puts the shift of the other out, or makes it an error. */
    {"%left 'b'\n%%\ne : 'b'+ e | e 'b' 'b'? e | 'n' ;", "nbbnbn",
     "(e (e (e \"n\") \"b\" (e \"b\" (e \"n\"))) \"b\" (e \"n\"))"},
    {"%nonassoc 'f'\n%%\ne : 'f'+ e | e 'h' e 'f'? | 'f' e ('g' e)* | 'n' ;", "nhffnf", NULL},
    /* Two paths through a group that look alike still differ against another rule. */
    {"e : e ('c' 'a'? | 'c') e | 'a'+ e | 'n' ;", "ncaan", "(e (e \"n\") \"c\" (e \"a\" \"a\" (e \"n\")))"},
    /* A move waits in front of a symbol that starts with no shift, and that needs no fork. */
    {"s : !'b' | 'b' ('b' s | s)+ ;", "bbb", "(s \"b\" (s \"b\" \"b\" (s)))"},
    {"s : 'a' | 'b' ('b' s | s) e? ; e : f 'b' ; f : ;", "bbba", "(s \"b\" (s \"b\" \"b\" (s \"a\")))"},
    /* A restriction closes the shortest way round a cycle: by the token behind the span, or by its first. */
    {"s : a 'x' ; a : b !'x' | c ; c : b ; b : a | 'y' ;", "yx", "(s (a (c (b \"y\"))) \"x\")"},
    {"a : e b | c ; c : b ; b : a | 'y' ; e : !'y' ;", "y", "(a (c (b \"y\")))"},
    {"s : a 'x' ; a : b !'x' | c !'x' ; c : b ; b : a | 'y' ;", "yx", NULL},
    /* Likewise the shortest way to nothing, where two tokens need the cycle in opposite directions. */
    {"s : a 'x' b 'y' ; a : !'x' | b ; b : !'y' | a ;", "xy", "(s (a (b)) \"x\" (b (a)) \"y\")"},
    {"s : a ; a : !$end | b ; b : a | $end ;", "", "(s (a (b)))"},
};

TEST_LOOP(all_the_steps_that_get_through_compete, 2 * COUNT_OF(contests)) {
  const size_t row = (size_t)_i / 2;
  gramc_parser *parser = runtime_parser(contests[row].grammar, _i % 2, (gramc_options){.build_tree = true});
  ck_assert_int_eq(runtime_parse(parser, contests[row].input, 0),
                   contests[row].tree ? GRAMC_OK : GRAMC_SYNTAX_ERROR);
  if (contests[row].tree)
    ck_assert_str_eq(runtime_tree(parser), contests[row].tree);
  gramc_free(parser);
}
END_TEST

static void check_predictive(const Tables *tables) {
  const Automaton *automaton = tables->steps->machine->automaton;
  ck_assert_uint_eq(tables->steps->forks.count + tables->steps->machine->choices.count, 0);
  for (uint32_t id = 0; id < automaton->states.count; id++) {
    const State *state = &automaton->states.items[id];
    uint32_t places = 0;
    /* The next round of a repetition is no second place. */
    for (uint32_t i = 0; i < state->kernel_count; i++)
      places += production_of_item(automaton->bnf, state->kernel[i])->head != state->symbol ||
                item_dot(automaton->bnf, state->kernel[i]) != 1;
    ck_assert_msg(places <= 1, "state %u of\n%s", id, tables->grammar->source->text);
  }
}

TEST_LOOP(the_verdict_says_what_the_parser_does, 4) {
  uint32_t predictive = 0, falling_back = 0;
  for (uint32_t seed = (uint32_t)_i; seed < 380; seed += 4) {
    Arena arena = {0};
    const Grammar *grammar = random_grammar(&arena, seed);
    const Built built = build(&arena, grammar);
    if (built.tables) {
      ck_assert_msg(built.tables->runtime.has_fallback == (conflicts_count(&built.conflicts).earley > 0),
                    "%s", grammar->source->text);
      falling_back += built.tables->runtime.has_fallback;
    }
    if (built.tables && !built.conflicts.count) {
      check_predictive(built.tables);
      predictive++;
    }
    arena_free(&arena);
  }
  ck_assert(predictive > 5 && falling_back > 5);
}
END_TEST

TEST(only_an_lr1_grammar_gets_any_number_of_copies) {
  const Thresholds usual = thresholds;
  uint32_t forks[2];
  for (uint32_t copies = 0; copies < 2; copies++) {
    thresholds.copies_for_state = copies ? usual.copies_for_state : 1;
    ck_assert_int_eq(kind_of(NOT_LALR), ONE_TOKEN);
    const Grammar *grammar = grammar_from_text(test_arena(), NOT_LALR DANGLING_ELSE);
    forks[copies] = build(test_arena(), grammar).tables->steps->forks.count;
  }
  ck_assert_uint_gt(forks[0], forks[1]);
}
END_TEST

/* Ukkonen's grammar: a state remembers which letters have been read, so there are 2^n. */
TEST(a_grammar_with_too_many_states_is_parsed_all_the_same) {
  enum { LETTERS = 22 };
  Text text = {.arena = test_arena()};
  for (int i = 0; i < LETTERS; i++)
    text_format(&text, "s : x%d ;\n", i);
  for (int i = 0; i < LETTERS; i++) {
    for (int other = 0; other < LETTERS; other++)
      text_format(&text, other == i ? "x%d : '%c' ;\n" : "x%d : '%c' x%d ;\n", i,
                  (other == i ? 'A' : 'a') + other, i);
  }
  const Thresholds usual = thresholds;
  thresholds.spare_states = 1000;
  gramc_parser *parser = runtime_parser(text_string(&text), false, (gramc_options){.build_tree = true});
  thresholds = usual;
  ck_assert_int_eq(runtime_parse(parser, "acB", 0), GRAMC_OK);
  ck_assert_str_eq(runtime_tree(parser), "(s (x1 \"a\" (x1 \"c\" (x1 \"B\"))))");
  ck_assert_int_eq(runtime_parse(parser, "abB", 0), GRAMC_SYNTAX_ERROR);
  gramc_free(parser);
}
END_TEST
