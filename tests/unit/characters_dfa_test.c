/* The automata of %characters grammars, held against the machine alone. */
#include "dfa/tables.h"
#include "dfa/whole.h"
#include "machine/thresholds.h"
#include "tests/unit/failing_allocator.h"
#include "tests/unit/runtime_fixture.h"

#include <string.h>

enum { SEEDS = 3, GRAMMARS_A_SEED = 30, INPUTS = 18, LONGEST_SENTENCE = 15, MOST_WORK = 20000 };

typedef struct {
  Text text;
  Random *random;
} Writer;

#define ADD_ONE_OF(writer, ...)                                                                              \
  text_add(&(writer)->text,                                                                                  \
           (const char *[]){                                                                                 \
               __VA_ARGS__}[random_below((writer)->random, COUNT_OF(((const char *[]){__VA_ARGS__})))])

static void add_items(Writer *writer, uint32_t rule, uint32_t depth);

/* Most calls that can recurse stand between brackets, as in the grammars that people write. */
static void add_item(Writer *writer, uint32_t rule, uint32_t depth) {
  const uint32_t choice = random_below(writer->random, 12);
  if (choice < 2 && depth < 2) {
    text_add(&writer->text, " (");
    add_items(writer, rule, depth + 1);
    text_add(&writer->text, choice ? " |" : "");
    add_items(writer, rule, depth + 1);
    text_add(&writer->text, " )");
  } else if (choice < 4) {
    ADD_ONE_OF(writer, " ('(' r0 ')')", " ('(' r1 ')')", " ('(' r2* ')')", " ('[' r0 ']' ' '*)");
  } else if (choice < 8 && rule < 3) {
    text_format(&writer->text, " r%u", rule + 1 + random_below(writer->random, 3 - rule));
  } else {
    ADD_ONE_OF(writer, " 'a'", " 'b'", " ' '", " /[aé]/", " /[ab]/", " 'é'", " 'ab'");
  }
  ADD_ONE_OF(writer, "", "", "", "", "", "?", "*", "*", "+", "*1..2", "[one]", "*[two]");
}

static void add_items(Writer *writer, uint32_t rule, uint32_t depth) {
  for (uint32_t count = random_below(writer->random, 3) + !depth; count; count--)
    add_item(writer, rule, depth);
}

static const char *nested_rules(Arena *arena, Random *random) {
  Writer writer = {{.arena = arena}, random};
  ADD_ONE_OF(&writer, "", "%inline r3\n", "%inline r0 r2\n", "%collapse r1 r2\n", "%inline r1 r2 r3\n");
  for (uint32_t rule = 0; rule < 4; rule++)
    for (uint32_t left = 1 + random_below(random, 2); left--;) {
      const uint32_t shape = left ? random_below(random, 5) : NO_ID;
      text_format(&writer.text, shape ? "r%u :" : "r%u : r%u", rule, rule);
      add_items(&writer, rule, 0);
      text_format(&writer.text, shape == 1 ? " r%u ;\n" : " ;\n", rule);
    }
  return text_string(&writer.text);
}

static const char *grammar_text(Arena *arena, Random *random) {
  const uint32_t family = random_below(random, 2 * FAMILY_COUNT);
  return arena_format(arena, "%%characters\n%s%s",
                      family != FAMILY_OPERATORS && family != FAMILY_TANGLED ? "%ordered\n" : "",
                      family < FAMILY_COUNT ? random_grammar_text(arena, random, (GrammarFamily)family)
                                            : nested_rules(arena, random));
}

/* Where that gets too long, the beginning of one. */
static const char *sentence_of(Arena *arena, const Grammar *grammar, Random *random) {
  Text text = {.arena = arena};
  IdVector pending = {0};
  VECTOR_PUSH(arena, pending, grammar->start);
  for (unsigned steps = 0; pending.count && steps < 20 * LONGEST_SENTENCE && text.length < LONGEST_SENTENCE;
       steps++) {
    const SymbolId id = VECTOR_POP(pending);
    const IdVector rules = grammar->symbols[id].rules;
    if (symbol_is_token(grammar, id)) {
      text_add_code_point(&text, grammar->lexicon.characters[id].items[0].first);
      continue;
    }
    const bool winds_down = text.length + pending.count > LONGEST_SENTENCE / 3 && random_below(random, 4);
    const Rule *rule =
        &grammar->rules[rules.items[winds_down ? rules.count - 1 : random_below(random, rules.count)]];
    for (uint32_t i = rule->length; i > 0; i--)
      VECTOR_PUSH(arena, pending, rule->body[i - 1].symbol);
  }
  return text_string(&text);
}

/* Every node in full; or the first error. An input that is too much work for Earley is not compared. */
static const char *outcome(Arena *arena, const gramc_parser *parser, gramc_status status) {
  Text text = {.arena = arena};
  text_format(&text, "%d %u %s", status, (unsigned)gramc_statistics_of(parser).tokens * !status,
              runtime_errors(parser));
  for (size_t i = 0; status && i < gramc_error_at(parser, 0)->expected_count; i++)
    text_format(&text, " %d", gramc_error_at(parser, 0)->expected[i]);
  for (gramc_walk_step walk = gramc_walk_from(gramc_root(parser)); walk.node; gramc_walk_on(parser, &walk))
    text_format(&text, walk.is_leaving ? ")" : "(%d #%u [%d] %u+%zu", gramc_symbol_of(parser, walk.node),
                gramc_rule_of(parser, walk.node), (int)gramc_field_of(parser, walk.node),
                (unsigned)gramc_offset_of(parser, walk.node), gramc_text_of(parser, walk.node).length);
  return text_string(&text);
}

/* Does what the code for these states would, on the parser's last input. */
static bool whole_accepts(Arena *arena, const WholeAutomaton *automaton, const gramc_dfa_run *run) {
  IdVector frames = {0};
  uint32_t id = automaton->starts.items[0];
  for (size_t position = 0; id >= GRAMC_FIRST_LIVE_STATE;) {
    const WholeState *state = &automaton->states.items[id];
    uint32_t index = 0;
    if (state->motion == GRAMC_READS) {
      index = gramc_letter_at(run, position).token;
      position += gramc_letter_at(run, position).length;
    } else if (state->motion == GRAMC_PUSHES) {
      VECTOR_PUSH(arena, frames, id);
    } else {
      ck_assert(frames.items && frames.count);
      for (const uint32_t frame = VECTOR_POP(frames); state->pushers.items[index] != frame;)
        ck_assert_uint_lt(++index, state->pushers.count);
    }
    id = state->targets.items[index];
  }
  return id == GRAMC_ACCEPTING_STATE;
}

/* How many inputs an automaton has accepted, without a tree and with one. */
typedef struct {
  unsigned accepted[2];
  unsigned whole; /* inputs that a whole automaton has judged */
} Tally;

static void compare(Arena *arena, const char *text, Random *random, Tally *tally) {
  const Analysis *analysis = analysis_run(arena, grammar_from_text(arena, text));
  if (!analysis->productive[analysis->grammar->start])
    return;
  const Tables *plain = runtime_tables(arena, analysis, false);
  Tables tables = *plain;
  tables_add_programs(arena, &tables, WANTS_RECOGNIZER | WANTS_CHOOSER);
  const WholeAutomaton *whole =
      tables.recognizer ? whole_automaton_build(arena, tables.runtime.recognizer, 1) : NULL;
  for (unsigned i = 0; i < INPUTS; i++) {
    const gramc_options options = {.build_tree = i % 2, .max_work = MOST_WORK};
    gramc_parser *alone = gramc_create(&plain->runtime, &options),
                 *parser = gramc_create(&tables.runtime, &options);
    const char *sentence = sentence_of(arena, analysis->grammar, random);
    const char *input = i % 3 ? sentence : damaged_sentence(arena, sentence, random);
    const char *expected = outcome(arena, alone, runtime_parse(alone, input, 0));
    const char *found = outcome(arena, parser, runtime_parse(parser, input, random_below(random, 3)));
    ck_assert_msg(strcmp(expected, found) == 0 || strstr(expected, "(max_work)") ||
                      strstr(found, "(max_work)"),
                  "%son '%s':\n%.1200s\n%.1200s", text, input, expected, found);
    if (whole && !options.build_tree && !strstr(expected, "(max_work)")) {
      ck_assert_msg(whole_accepts(arena, whole, &parser->run) == (*expected == '0'), "%son '%s'", text,
                    input);
      tally->whole++;
    }
    tally->accepted[i % 2] += parser->reader == GRAMC_READER_AUTOMATON;
    gramc_free(alone);
    gramc_free(parser);
  }
}

TEST_LOOP(automata_agree_with_the_machine, SEEDS) {
  const Thresholds usual = thresholds;
  Random random = {(uint64_t)_i};
  Tally tally = {{0, 0}, 0};
  for (unsigned i = 0; i < GRAMMARS_A_SEED; i++) {
    Arena *arena = arena_new_child(test_arena());
    thresholds.program_work = i % 7 ? usual.program_work : random_below(&random, 200);
    thresholds.subset_work = i % 4 ? usual.subset_work : random_below(&random, 3000);
    thresholds.edge_work = i % 6 ? usual.edge_work / 10 : random_below(&random, 300);
    thresholds.coded_work = usual.coded_work / 50;
    thresholds.open_fences = i % 5 ? usual.open_fences : random_below(&random, 3);
    compare(arena, grammar_text(arena, &random), &random, &tally);
    arena_free(arena);
  }
  thresholds = usual;
  ck_assert_uint_gt(tally.whole, GRAMMARS_A_SEED);
  ck_assert_uint_gt(tally.accepted[0], GRAMMARS_A_SEED);
  ck_assert_uint_gt(tally.accepted[1], GRAMMARS_A_SEED);
}

static const char lists[] = "%characters\n%ordered\n"
                            "text : gap item gap ;\n"
                            "item : /[aé]/+ | gap '[' gap items? gap ']' gap ;\n"
                            "items : item gap ',' gap items | item ;\n"
                            "gap : /[ \\n]/* ;\n";

static const gramc_tables *with_automata(const char *grammar) {
  Tables *tables = ARENA_NEW(test_arena(), Tables);
  *tables = *runtime_tables(test_arena(),
                            analysis_run(test_arena(), grammar_from_text(test_arena(), grammar)), false);
  tables_add_programs(test_arena(), tables, WANTS_RECOGNIZER | WANTS_CHOOSER);
  return &tables->runtime;
}

/* The bits of the index choose the tree, and whether the input is a sentence. */
TEST_LOOP(an_automaton_survives_each_failed_allocation, 4) {
  const gramc_tables *tables = with_automata(lists);
  const char *input = _i & 2 ? " [[é, a], [ [] ]] " : " [[é, a], [ [] ]a";
  FailingAllocator allocator = {0};
  const gramc_options options = {
      .build_tree = _i & 1, .reallocate = failing_reallocate, .allocator = &allocator};
  gramc_parser *parser = gramc_create(tables, &options);
  const char *right = runtime_outcome(parser, runtime_parse(parser, input, 3));
  gramc_free(parser);
  for (size_t calls = allocator.calls; calls > 1; calls--) {
    allocator = (FailingAllocator){.failing_call = calls};
    parser = gramc_create(tables, &options);
    ck_assert_int_eq(runtime_parse(parser, input, 3), GRAMC_OUT_OF_MEMORY);
    ck_assert_str_eq(runtime_outcome(parser, runtime_parse(parser, input, 3)), right);
    gramc_free(parser);
    ck_assert_uint_eq(allocator.bytes, 0);
  }
}

TEST(a_stream_that_outgrows_its_share_of_memory_goes_to_the_machine) {
  const gramc_tables *tables = with_automata("%characters\n%ordered\nlines : (/[a-z]/* '\\n')* ;\n");
  const char *input = repeated("word\n", 100000);
  for (size_t limit = 200000; limit < 100000000; limit *= 200) {
    gramc_parser *parser = gramc_create(tables, &(gramc_options){.max_memory = limit});
    ck_assert_int_eq(runtime_parse(parser, input, 1000), GRAMC_OK);
    ck_assert_uint_eq(gramc_statistics_of(parser).tokens, strlen(input));
    ck_assert_int_eq(parser->reader, limit < strlen(input) ? GRAMC_READER_MACHINE : GRAMC_READER_AUTOMATON);
    gramc_free(parser);
  }
}

TEST_LOOP(an_abridged_input_keeps_its_open_bracket, 2) {
  gramc_parser *parser = gramc_create(with_automata(lists), &(gramc_options){.build_tree = _i});
  const char *input = arena_format(test_arena(), "[%s[%sa", repeated("[a],\n", 1000), repeated(" ", 5000));
  ck_assert_int_eq(runtime_parse(parser, input, 0), GRAMC_SYNTAX_ERROR);
  ck_assert_ptr_nonnull(
      strstr(runtime_errors(parser),
             "1001:5003: unexpected end of input; expected ']' (to close '[' on line 1001)"));
  ck_assert_uint_eq(gramc_statistics_of(parser).tokens, strlen(input));
  ck_assert_uint_lt(gramc_statistics_of(parser).fallback_tokens, 100);
  gramc_free(parser);
}

TEST(what_takes_sentences_away_keeps_a_grammar_out) {
  static const char *const rules[] = {"s : 'a'* !'b' | s 'b' ;", "s : 'a' $end 'a'? ;",
                                      "s : 'a' | error 'b' ;", "%commit\ns : 'a'? 'a' ;",
                                      "%nonassoc 'a'\ns : s 'a' s | 'b' ;"};
  for (size_t i = 0; i < COUNT_OF(rules); i++)
    ck_assert_msg(!with_automata(arena_format(test_arena(), "%%characters\n%s\n", rules[i]))->recognizer,
                  "%s", rules[i]);
}
