#include "tests/unit/random_lexer.h"

#include "base/key_table.h"
#include "grammar/case_folding.h"
#include "lexer/dfa_shape.h"
#include "lexer/keywords.h"

#include <string.h>
#include <unistr.h>

/* The naive matcher: a set of offsets in a short input, as the bits of a word. */
typedef uint64_t Offsets;
enum { LONGEST_INPUT = 40, SEEDS = 100, INPUTS_PER_SEED = 30 };

static Offsets step_over_set(CharacterSet set, Encoding encoding, Literal input, Offsets from) {
  Offsets to = 0;
  for (uint32_t at = 0; at < input.length; at++) {
    ucs4_t code = (unsigned char)input.bytes[at];
    const int length = encoding == ENCODING_BYTES
                           ? 1
                           : u8_mbtoucr(&code, (const uint8_t *)input.bytes + at, input.length - at);
    for (uint32_t i = 0; from >> at & 1 && length > 0 && i < set.count; i++)
      if (set.items[i].first <= code && code <= set.items[i].last)
        to |= (Offsets)1 << (at + (uint32_t)length);
  }
  return to;
}

static Offsets step_over(const Pattern *pattern, Encoding encoding, Literal input, Offsets from) {
  Offsets to = 0;
  if (!from || pattern->kind == PATTERN_SET)
    return from ? step_over_set(pattern->set, encoding, input, from) : 0;
  if (pattern->kind == PATTERN_REPEAT) {
    for (uint32_t count = 0; count <= pattern->quantifier.most && count <= LONGEST_INPUT; count++) {
      to |= count >= pattern->quantifier.least ? from : 0;
      from = step_over(pattern->parts.items[0], encoding, input, from) & ~to;
    }
    return to;
  }
  for (uint32_t i = 0; i < pattern->parts.count; i++)
    if (pattern->kind == PATTERN_CHOICE)
      to |= step_over(pattern->parts.items[i], encoding, input, from);
    else
      from = step_over(pattern->parts.items[i], encoding, input, from);
  return pattern->kind == PATTERN_CHOICE ? to : from;
}

static Offsets lexeme_ends(const Lexeme *lexeme, CaseFolding *folding, Literal input) {
  if (lexeme->pattern) {
    const Offsets ends = step_over(lexeme->pattern, folding->encoding, input, 1);
    return lexeme->pattern->is_lazy ? ends & -ends : ends;
  }
  Offsets ends = 1;
  for (const uint8_t *at = (const uint8_t *)lexeme->literal.bytes; *at;) {
    ucs4_t code = *at;
    at = folding->encoding == ENCODING_BYTES ? at + 1 : u8_next(&code, at);
    const CharacterSet set = character_set_of(test_arena(), code, code);
    ends = step_over_set(lexeme->ignores_case ? case_folding_close(folding, set) : set, folding->encoding,
                         input, ends);
  }
  return ends;
}

static void check_prefixes(const Lexer *lexer, CaseFolding *folding, Literal input) {
  const Lexicon *lexicon = &lexer->grammar->lexicon;
  uint32_t *winners = ids_unset(test_arena(), input.length + 1);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Offsets ends = lexeme_ends(&lexicon->lexemes.items[i], folding, input);
    for (uint32_t end = 0; end <= input.length; end++)
      if (ends >> end & 1 && (winners[end] == NO_ID || (lexicon->lexemes.items[winners[end]].pattern &&
                                                        !lexicon->lexemes.items[i].pattern)))
        winners[end] = i;
  }
  for (uint32_t end = 0; end <= input.length; end++)
    if (lexer->dfa
            ->accepted[dfa_run(lexer->dfa, lexer->dfa->starts[MAIN_MODE], (Literal){input.bytes, end})] !=
        winners[end])
      ck_abort_msg("%s\nwrong after %u bytes of %s", lexer->grammar->source->text, end, input.bytes);
}

/* Moore's refinement, which ends with a block for each state only if the automaton is minimal. */
static uint32_t count_distinct_states(const Dfa *dfa) {
  const uint32_t *blocks = dfa->accepted;
  uint32_t *signature = ARENA_ARRAY(test_arena(), uint32_t, dfa->class_count + 1);
  for (uint32_t count = 0;;) {
    KeyTable signatures = {.arena = test_arena()};
    uint32_t *finer = ARENA_ARRAY(test_arena(), uint32_t, dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
      signature[dfa->class_count] = blocks[state];
      for (uint32_t i = 0; i < dfa->class_count; i++)
        signature[i] = blocks[dfa->transitions[state * dfa->class_count + i]];
      finer[state] = key_table_add(&signatures, signature, (dfa->class_count + 1) * sizeof *signature, NULL);
    }
    if (signatures.keys.count == count)
      return count;
    count = signatures.keys.count;
    blocks = finer;
  }
}

TEST(the_automaton_is_minimal_and_agrees_with_a_naive_matcher) {
  for (uint64_t seed = 0; seed < SEEDS; seed++) {
    Random random = {seed};
    const Lexer lexer = lexer_try(random_declarations(&random, false));
    if (lexer.reached_limit)
      continue;
    ck_assert_msg(lexer.dfa, "%s", lexer.messages);
    ck_assert_uint_eq(count_distinct_states(lexer.dfa), lexer.dfa->state_count);
    CaseFolding folding = {.arena = test_arena(), .encoding = lexer.grammar->lexicon.encoding};
    for (int i = 0; i < INPUTS_PER_SEED; i++)
      check_prefixes(&lexer, &folding, random_input(&random, &lexer, LONGEST_INPUT));
  }
}
END_TEST

static const GrammarCase diagnoses[] = {
    {"%token A /[a-z]+/\n%token B /if|do/",
     "2:10: warning: B can never match here: a literal or an earlier "
     "declaration takes all of its text [-Wshadowed-token]\n"
     "1:10: note: A wins over it; to let the place decide, add %soft A, or guard it with %after or %if\n"},
    {"%token A /if/\n%token B \"if\"",
     "1:10: warning: A can never match here: a literal or an earlier "
     "declaration takes all of its text [-Wshadowed-token]\n"
     "2:10: note: B wins over it; to let the place decide, add %soft B, or guard it with %after or %if\n"},
    {"%token A \"if\"i\n%token B \"IF\"",
     "2:10: warning: B can never match here: a literal or an earlier "
     "declaration takes all of its text [-Wshadowed-token]\n"
     "1:10: note: A wins over it; to let the place decide, add %soft A, or guard it with %after or %if\n"},
    {"%skip /a[^\\s\\S]/", "1:7: warning: %skip can never match here: no text fits it [-Wshadowed-token]\n"},
    {"%mode m\n%token A /a+/ %push m\n%token B /a/ %in m", ""},
    {"%token A /[a-z]+/\n%token B /if|do/\n%soft A", ""},
    {"%token A /a+/ %after B\n%token B /^a/\n%token C /a(?=b)/\n%token D /a/", ""},
    {"%skip /\\s/\n%token END /\\n/",
     "2:12: warning: END can never match here: a literal or an earlier declaration takes all of its text "
     "[-Wshadowed-token]\n"
     "1:7: note: %skip wins over it; put the token first, and guard it with %soft or %after\n"},
    {"%skip /\\s+/\n%indent N I D",
     "1:7: warning: this takes the line ends, so %indent sees no lines; skip only "
     "blanks, as with /[ \\t]+/ [-Wshadowed-token]\n"},
    {"%token X /a(?=(a|b)*a(a|b){20}c)/",
     "1:10: error: the pattern of X makes the lexer's automaton explode\n"
     "  note: a counted repetition that can start at many places, as in (a|b)*a(a|b){20}, needs a state "
     "for each combination of them\n"},
    {"%token ID /[a-z]+/\n%token X /(a|b)*a(a|b){20}/\n%token Y /\\p{L}+/",
     "2:10: error: the pattern of X makes the lexer's automaton explode\n"
     "  note: a counted repetition that can start at many places, as in (a|b)*a(a|b){20}, needs a state "
     "for each combination of them\n"},
    {"%token X /((a{1000}){1000}){1000}/", "1:10: error: X is too large: with its repetitions and fragments "
                                           "written out, it has over 200000 nodes\n"},
    {"%token X /a(((){1000}){1000}){1000}/", "1:10: error: X is too large: with its repetitions and "
                                             "fragments written out, it has over 200000 nodes\n"},
};

TEST_LOOP(diagnostics_name_the_token, COUNT_OF(diagnoses)) {
  const Lexer lexer = lexer_try(diagnoses[_i].text);
  ck_assert_str_eq(lexer.messages, diagnoses[_i].expected);
  ck_assert_int_eq(lexer.dfa == NULL, strstr(lexer.messages, "error") != NULL);
}
END_TEST

TEST(a_lexicon_that_is_too_large_in_all_is_refused) {
  Text modes = {.arena = test_arena()};
  for (int i = 0; i < 50; i++)
    text_format(&modes, " m%d", i);
  const Lexer lexer = lexer_try(arena_format(test_arena(), "%%token T /(a{1000}){100}/ %%in%s\n%%mode%s",
                                             text_string(&modes), text_string(&modes)));
  ck_assert(lexer.reached_limit);
  ck_assert_ptr_nonnull(strstr(
      lexer.messages, "1:10: error: with T the lexer is too large: its automaton has over 4000000 nodes\n"));
}
END_TEST

TEST(ten_thousand_keywords_are_within_the_limits) {
  Text text = {.arena = test_arena()};
  text_add(&text, "%token W /\\w+/\n%skip / /\n");
  for (uint32_t i = 1; i <= 10000; i++)
    text_format(&text, "%%token K%u \"%x\"\n", i, i * 7919);
  const Lexer lexer = lexer_from(text_string(&text));
  ck_assert_str_eq(lexer_scan(&lexer, literal_of("1eef 4b857f0 4b857"), 0),
                   "K1(1eef) K10000(4b857f0) W(4b857)");
}
END_TEST

TEST(a_soft_keyword_knows_its_pattern) {
  const Lexer lexer = lexer_from("%token N /[0-9]+/\n%token ID /[a-z]+/\n%soft \"as\"\n%token IF \"if\"");
  const Lexicon *lexicon = &lexer.grammar->lexicon;
  ck_assert_uint_eq(lexicon->lexemes.count, 4);
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++)
    ck_assert_uint_eq(keywords_soft_hosts(test_arena(), lexicon)[i],
                      lexicon->lexemes.items[i].guards.is_soft ? 1 : NO_ID);
  ck_assert_str_eq(lexer_scan(&lexer, literal_of("as"), 0), "'as'(as)");
}
END_TEST

TEST(only_a_byte_that_nothing_extends_is_a_sole_byte) {
  const Lexer lexer =
      lexer_from("%mode m\n%token A ','\n%token B '<'\n%token C \"<=\"\n%token D '{' %push m\n"
                 "%token <int> E /;/ { $$ = 1; }\n%token F '}' %in m");
  for (uint32_t i = 0; i < lexer.grammar->lexicon.lexemes.count; i++)
    ck_assert_uint_eq(
        dfa_sole_byte(lexer.dfa, &lexer.grammar->lexicon, lexer.grammar->lexicon.lexemes.items[i].token),
        i ? NO_ID : ',');
}
END_TEST

TEST(backing_up_is_long_only_over_a_cycle_behind_a_match) {
  ck_assert(dfa_has_long_backup(lexer_from("%token A /a/\n%token B /a*b/").dfa));
  ck_assert(!dfa_has_long_backup(lexer_from("%token N /\\d+(\\.\\d+)?/\n%token S /\"[^\"]*\"/").dfa));
}
END_TEST
