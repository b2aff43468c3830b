#include "tests/unit/failing_allocator.h"
#include "tests/unit/random_lexer.h"

#include "runtime/scanner/parts.h"

#include <stdlib.h>
#include <string.h>

#define WORDS "%token W /[a-z]+/\n%skip /[ \\n]+/\n"
#define STRINGS WORDS "%token S /\"([^\"\\\\\\n]|\\\\[n\"]|\\\\u[0-9]{4})*\"/\n"
#define RAW WORDS "%token R /\\[(=*)\\[/ %until \"]\\1]\"\n%token B '['\n"
#define NESTED                                                                                               \
  WORDS "%mode comment\n%skip \"(*\" %in main comment %push comment\n%skip \"*)\" %in comment %pop\n"        \
        "%skip /[^(*]+|./ %in comment\n"
#define TEMPLATES                                                                                            \
  WORDS "%mode text\n%token OPEN '`' %push text\n%token CLOSE '`' %in text %pop\n%token TEXT /[^`{]+/ %in "  \
        "text\n"                                                                                             \
        "%token IN '{' %in text %push main\n%token OUT '}' %pop\n"

static const struct {
  const char *declarations, *input, *expected;
} scans[] = {
    {"", "", ""},
    {"", "ab", "[a|0: unexpected character 'a']"},
    {WORDS "%token IF \"if\"\n%token X /i./", "if ifs ix i+", "IF(if) W(ifs) W(ix) X(i+)"},
    {"%token N /\\d+(\\.\\d+)?/\n%token D '.'", "1.2.3..4", "N(1.2) D(.) N(3) D(.) D(.) N(4)"},
    {"%token <int> N /\\d/ { $$ = 1; }\n%token N /x/", "1x", "N(1)! N(x)"},
    {WORDS "%skip /<(.|\\n)*?>/", "a<b\n>c<>d", "W(a) W(c) W(d)"},
    {WORDS, "\xEF\xBB\xBFp", "W(p)"},
    {WORDS, "p\xEF\xBB\xBF", "W(p) [\xEF\xBB\xBF|1: unexpected character U+FEFF]"},
    {WORDS, "\xEF\xBB", "[\xEF\xBB|0: the input is not UTF-8: ill-formed sequence at byte 0xEF]"},
    {"%encoding bytes\n" WORDS, "\xEF\xBB\xBFp",
     "[\xEF|0: unexpected byte 0xEF; if that starts a byte-order mark, remove it] W(p)"},
    {WORDS, "\xFF\xFEp",
     "[\xFF|0: the input starts with a UTF-16 byte-order mark; convert it to UTF-8] W(p)"},
    {WORDS, "p\xC0\xAFq", "W(p) [\xC0|1: the input is not UTF-8: ill-formed sequence at byte 0xC0] W(q)"},
    {WORDS, "a@#'b'\t", "W(a) [@|1: unexpected character '@'] W(b) ['|5: unexpected character \"'\"]"},
    {WORDS, "\t", "[\t|0: unexpected tab]"},
    {"%token E /é/", "èé", "[è|0: unexpected character U+00E8] E(é)"},
    {"%token W /\\w+/", "a b\n",
     "W(a) [ |1: unexpected space; nothing is skipped unless the grammar declares it with %skip] W(b) "
     "[\n|3: unexpected line end; nothing is skipped unless the grammar declares it with %skip]"},
    {"%token T \"true\"\n%skip / /", "trux true", "[tru|3: unexpected character 'x' in T] T(true)"},

    {STRINGS, "\"a\\qb\\z\" c", "[\"a\\qb\\z\"|3: unexpected character 'q' in S] W(c)"},
    {STRINGS, "\"\\u12\" c", "[\"\\u12\"|5: unexpected character '\"' in S] W(c)"},
    {STRINGS, "\"a b\nc", "[\"a b|4: unterminated S at the end of the line] W(c)"},
    {STRINGS, "c \"a", "W(c) [\"a|4: unterminated S at the end of the input]"},
    {STRINGS, "\"\xE9\" c", "[\"\xE9\"|1: the input is not UTF-8: ill-formed sequence at byte 0xE9] W(c)"},
    {WORDS "%skip /#.*/", "#\xE9t\xE9 b\nc",
     "[#\xE9t\xE9 b|1: the input is not UTF-8: ill-formed sequence at byte 0xE9] W(c)"},

    {RAW, "[[]] [=[a]]]==]\n]=]b[", "R([[]]) R([=[a]]]==]\n]=]) W(b) B([)"},
    {WORDS "%skip /--\\[\\[/ %until \"]]\"\n%skip /--(\\[|\\[?[^\\[\\n].*)?/", "--[[a\nb]]c--[d\ne--f",
     "W(c) W(e)"},
    {RAW, "a[=[ [[ b", "W(a) [[=[ [[ b|9: unterminated R at the end of the input]"},
    {RAW, "[[é\xFF]]p", "[[[é\xFF]]|4: the input is not UTF-8: ill-formed sequence at byte 0xFF] W(p)"},
    {WORDS "%skip /</ %until \"aab\"", "<aaabc<", "W(c) [<|7: unterminated comment at the end of the input]"},
    {WORDS "%token H /<<-?'?([A-Z-]+)'?.*\\n/ %until \"\\n\\1\\n\"", "<<-'EOF' x\na\nEO\nEOF\nb",
     "H(<<-'EOF' x\na\nEO\nEOF\n) W(b)"},
    {WORDS "%token R /b?R(#+)?'/ %until \"'\\1\"", "R'a' bR##'a'#'##", "R(R'a') R(bR##'a'#'##)"},
    {WORDS "%token R /<(=*)/ %until \"\\1\"", "<a<==b==", "R(<) W(a) R(<==b==)"},

    {NESTED, "a (* b (* c *) d *) e", "W(a) W(e)"},
    {NESTED, "a (* b (* c *) d", "W(a) [|2: unterminated comment at the end of the input]"},
    {TEMPLATES, "`a {b `c`} d` } e",
     "OPEN(`) TEXT(a ) IN({) W(b) OPEN(`) TEXT(c) CLOSE(`) OUT(}) TEXT( d) CLOSE(`) OUT(}) W(e)"},
    {TEMPLATES, "`a{b", "OPEN(`) TEXT(a) IN({) W(b) [|2: this IN is never closed]"},
};

TEST(scans_whole_and_in_chunks) {
  for (size_t row = 0; row < COUNT_OF(scans); row++) {
    const Lexer lexer = lexer_from(scans[row].declarations);
    for (size_t chunk = 0; chunk < 4; chunk++)
      ck_assert_str_eq(lexer_scan(&lexer, literal_of(scans[row].input), chunk), scans[row].expected);
  }
}
END_TEST

TEST(chunks_never_change_the_result) {
  for (uint64_t seed = 0; seed < 60; seed++) {
    Random random = {seed};
    const Lexer lexer = lexer_try(random_declarations(&random, true));
    ck_assert_msg(lexer.dfa || lexer.reached_limit, "%s", lexer.messages);
    for (uint32_t i = 0; lexer.dfa && i < 20; i++) {
      const Literal input = random_input(&random, &lexer, 300);
      if (strcmp(lexer_scan(&lexer, input, 0), lexer_scan(&lexer, input, i % 2 ? 1 : 2 + i)) != 0)
        ck_abort_msg("%s\ndiffers on %s", lexer.grammar->source->text, input.bytes);
    }
  }
}
END_TEST

TEST(shared_rows_keep_every_transition) {
  Random random = {1};
  Text text = {.arena = test_arena()};
  text_add(&text, "%token W /\\p{L}\\w*/\n");
  for (uint32_t i = 0; i < 200; i++)
    text_format(&text, "%%token K%u \"%c%x_%u\"i\n", i, '@' + random_below(&random, 27),
                random_below(&random, 1U << 30), i);
  const Lexer lexer = lexer_from(text_string(&text));
  uint32_t last_row = 0;
  for (uint32_t state = 0; state < lexer.dfa->state_count; state++) {
    last_row = lexer.tables->rows[state] > last_row ? lexer.tables->rows[state] : last_row;
    for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
      if (gramc_next_state(lexer.tables, state, (unsigned char)byte) != dfa_next(lexer.dfa, state, byte))
        ck_abort_msg("state %u differs on byte %u", state, byte);
  }
  ck_assert_uint_lt(last_row, lexer.dfa->state_count / 4);
}
END_TEST

typedef struct {
  gramc_memory memory;
  gramc_scanner scanner;
  gramc_window window;
  gramc_token token;
} Scan;

static Scan *scan_of(const char *declarations, const char *input, bool is_last) {
  Scan *scan = ARENA_NEW(test_arena(), Scan);
  scan->memory.limit = SIZE_MAX;
  scan->scanner = (gramc_scanner){.lexicon = lexer_from(declarations).tables, .memory = &scan->memory};
  scan->window = (gramc_window){(const unsigned char *)input, strlen(input), 0, is_last};
  return scan;
}

static gramc_scan_result next(Scan *scan) {
  return gramc_scan(&scan->scanner, &scan->window, &scan->token);
}

/* Forgetting the dead ends before each token must give the same tokens, only more slowly. */
TEST(dead_ends_never_change_the_result) {
  for (uint64_t seed = 0; seed < 20; seed++) {
    static const char declarations[] =
        "%token A /[ab]/\n%token B /(aab*)*c|a(ab|b)*bd|b[ab]{40}e/\n%token C /[c-e]/";
    static const char *const pieces[] = {
        "aa", "ab", "b", "aaaaaaaaaaaaaaaaaaaaaa", "bbbbbbbbbbbbbbbbbbb", "aab", "c", "d", "e"};
    Random random = {seed};
    Text input = {.arena = test_arena()};
    while (input.length < 3000)
      text_add(&input, pieces[random_below(&random, random_below(&random, 6) ? 6 : COUNT_OF(pieces))]);
    Scan *scan = scan_of(declarations, text_string(&input), true),
         *plain = scan_of(declarations, text_string(&input), true);
    do {
      gramc_scanner_reset(&plain->scanner);
      plain->scanner.position = scan->scanner.position;
      if (next(scan) != next(plain) || scan->token.length != plain->token.length ||
          scan->token.kind != plain->token.kind)
        ck_abort_msg("the tokens differ at %zu", (size_t)scan->token.offset);
    } while (scan->token.kind);
    ck_assert_uint_gt(scan->scanner.horizon, 0);
    gramc_scanner_free(&scan->scanner);
    gramc_scanner_free(&plain->scanner);
  }
}
END_TEST

/* Each of these would run into the harness's limit on time if it took quadratic time. */
enum { LONG = 300000 };

TEST_LOOP(backing_up_stays_linear, 2) {
  Scan *scan = scan_of(_i ? "%token A /a/\n%token B /(aaa)*b/" : "%token A /a/\n%token B /a*b/",
                       repeated("a", LONG), true);
  size_t count = 0;
  for (; next(scan) == GRAMC_SCAN_TOKEN && scan->token.kind; count++)
    if (count == 1)
      ck_assert(!gramc_scanner_is_plain(&scan->scanner));
  ck_assert_uint_eq(count, LONG);
  ck_assert(gramc_scanner_is_plain(&scan->scanner));
  gramc_scanner_free(&scan->scanner);
}
END_TEST

TEST_LOOP(a_long_lexeme_fed_by_the_byte_is_resumed, 3) {
  static const char *const openers[] = {"'", "'\\", "<"};
  const char *input =
      arena_format(test_arena(), "%s%s!%s'b", openers[_i], repeated("a", LONG), repeated("a", 2 * LONG));
  Scan *scan = scan_of("%token S /'([^'\\\\]|\\\\n)*'b/\n%token R /<(a*)!/ %until \"\\1'b\"", input, false);
  const size_t length = scan->window.length;
  for (scan->window.length = 0; scan->window.length < length && next(scan) == GRAMC_SCAN_MORE;)
    scan->window.length++;
  ck_assert_uint_eq(scan->window.length, length);
  ck_assert_int_eq(next(scan), _i == 1 ? GRAMC_SCAN_UNTERMINATED : GRAMC_SCAN_TOKEN);
  ck_assert_uint_eq(scan->token.length, length);
  gramc_scanner_free(&scan->scanner);
}
END_TEST

TEST(a_token_that_cannot_grow_does_not_wait) {
  Scan *scan = scan_of(WORDS "%token END ';'", "ab;cd", false);
  scan->window.length = 2;
  ck_assert_int_eq(next(scan), GRAMC_SCAN_MORE);
  ck_assert(!gramc_scanner_is_plain(&scan->scanner));
  scan->window.length = 3;
  ck_assert_int_eq(next(scan), GRAMC_SCAN_TOKEN);
  ck_assert_int_eq(next(scan), GRAMC_SCAN_TOKEN);
  ck_assert_uint_eq(scan->token.offset, 2);
  ck_assert(gramc_scanner_is_plain(&scan->scanner));
}
END_TEST

TEST(skipped_text_is_reported_on_request_at_any_offset) {
  Scan *scan = scan_of(WORDS, "  a", true);
  scan->scanner.reports_skipped = true;
  scan->scanner.position = scan->window.offset = UINT64_C(5) << 32;
  ck_assert_int_eq(next(scan), GRAMC_SCAN_SKIPPED);
  ck_assert_uint_eq(scan->token.length, 2);
  ck_assert_int_eq(next(scan), GRAMC_SCAN_TOKEN);
  ck_assert_uint_eq(scan->token.offset, (UINT64_C(5) << 32) + 2);
}
END_TEST

TEST(each_allocation_may_fail) {
  const char *input = arena_format(test_arena(), "[%s[]%s]%s%s", repeated("=", 50), repeated("=", 50),
                                   repeated("=", 3000), repeated("(* (* *)", 40));
  Scan *scan = scan_of(NESTED "%token R /\\[(=*)\\[/ %until \"]\\1]\"\n%token E /=|=*>/", input, true);
  FailingAllocator allocator = {0};
  while (allocator.calls >= allocator.failing_call) {
    allocator = (FailingAllocator){.failing_call = allocator.failing_call + 1};
    scan->memory = (gramc_memory){.reallocate = failing_reallocate, .context = &allocator, .limit = SIZE_MAX};
    gramc_scan_result result = GRAMC_SCAN_TOKEN;
    while ((result = next(scan)) == GRAMC_SCAN_TOKEN && scan->token.kind)
      ;
    ck_assert_int_eq(result, allocator.calls < allocator.failing_call ? GRAMC_SCAN_UNTERMINATED
                                                                      : GRAMC_SCAN_NO_MEMORY);
    gramc_scanner_free(&scan->scanner);
    ck_assert_uint_eq(scan->memory.used, 0);
  }
  ck_assert_uint_gt(allocator.failing_call, 6);
}
END_TEST
