#include "tests/unit/lexer_fixture.h"

#include <string.h>

/* Declarations, a text that the token T matches, and one that it does not. */
static const struct {
  const char *declarations, *match, *mismatch;
} meanings[] = {
    {"%token T /ab|c(d|)/", "c", "abd"},
    {"%token T /(?:ab)+c?/", "abab", "abb"},
    {"%token T /a{2}b{1,}c{,2}d{1,2}/", "aabbbdd", "aabcccd"},
    {"%token T /a.*?b/", "axxb", "abxb"},
    {"%token T /./", "亀", "\n"},
    {"%token T /[^a-c]/", "\xF4\x8F\xBF\xBF", "\xED\xA0\x80"},
    {"%token T /[^a]/", "\xE0\xA0\x80", "\xE0\x9F\xBF"},
    {"%token T /[]a-]+/", "]-a", "b"},
    {"%token T /[-a][a-c-e][\\w-.]/", "---", "ada"},
    {"%token T /[+--]/", ",", "."},
    {"%token T /[\\^$.|*(]+}]{/", "^$.|*(}]{", "a}]{"},
    {"%token T /[[:xdigit:]_]+/", "aF_9", "g"},
    {"%token T /\\d\\w\\s\\D\\W\\S/", "1_\va-é", "1é a-b"},
    {"%token T /\\a[\\b]\\e\\f\\n\\r\\t\\v\\/\\101/", "\a\b\033\f\n\r\t\v/A", "a"},
    {"%token T /\\xe9\\u00e9\\U0001F600\\u{1f600}/", "éé😀😀", "\xE9é😀😀"},
    {"%token T /\\p{Lu}\\pL\\P{L}/", "Żó1", "żó1"},
    {"%token T /\\p{Greek}\\p{Script=Han}\\p{gc=Nd}/", "α亀٣", "a亀3"},
    {"%token T /\\p{XID_Start}[\\p{XID_Continue}\\p{White_Space}]*/", "é1\xC2\xA0", "1é"},
    {"%token T /[\\p{Any}][^\\p{ASCII}]/", "\né", "éa"},
    {"%token T /straße σ[k]/i", "STRAẞE ς\xE2\x84\xAA", "STRASSE σk"},
    {"%token T /i/i", "I", "İ"},
    {"%token T /[^a][\\W]/i", "b-", "bs"},
    {"%token T /[^a]\\P{Lu}/i", "b1", "A1"},
    {"%token T \"école\"i", "ÉCOLE", "ECOLE"},
    {"%token T /{PAIR}+/\n%pattern PAIR /{D}{D}|x/\n%pattern D /[0-9]/", "12x34", "123"},
    {"%pattern X /x/\n%token T /a{X}/i", "AX", "a"},
    {"%pattern X /x/i\n%token T /a{X}/", "aX", "AX"},
    {"%encoding bytes\n%token T /\\xe9.é+/", "\xE9\xFFéé", "\xE9\xFFé\xA9"},
    {"%encoding bytes\n%token T /[a\\xe9]+/i", "A\xE9", "\xC9"},
};

static bool matches(const Lexer *lexer, const char *text) {
  const Dfa *dfa = lexer->dfa;
  return dfa->accepted[dfa_run(dfa, dfa->starts[MAIN_MODE], literal_of(text))] != NO_ID;
}

TEST(patterns_mean_what_they_say) {
  for (size_t row = 0; row < COUNT_OF(meanings); row++) {
    const Lexer lexer = lexer_from(meanings[row].declarations);
    ck_assert_str_eq(lexer.messages, "");
    ck_assert_msg(matches(&lexer, meanings[row].match), "%s", meanings[row].declarations);
    ck_assert_msg(!matches(&lexer, meanings[row].mismatch), "%s", meanings[row].declarations);
  }
}
END_TEST

static const GrammarCase faults[] = {
    {"%token T /a*/",
     "1:11: error: this pattern matches the empty string, but a token needs at least one character\n"},
    {"%token T /a|b|/",
     "1:11: error: this pattern matches the empty string, but a token needs at least one character\n"},
    {"%token T /a^/", "1:12: error: ^ stands only at the start of a pattern; for the character, write \\^\n"},
    {"%token T /^*a/", "1:12: error: this '*' has nothing to repeat; for the character, write \\*\n"},
    {"%token T /^a|b/", "1:11: error: this holds for the whole pattern, not for one alternative; put the "
                        "alternatives in ( ), or declare each by itself\n"},
    {"%pattern F /^a/",
     "1:13: error: a fragment has no ^ and no look-ahead; put that in the token's own pattern\n"},
    {"%token T /a$/", "1:12: error: patterns have no $; for the end of a line, write (?![^\\r\\n]), and for "
                      "the character, \\$\n"},
    {"%token T /\\Aa/", "1:11: error: patterns have no anchor \\A\n"},
    {"%token T /a\\b/", "1:12: error: patterns have no word-boundary anchors; end with (?!\\w), or for a "
                        "backspace, write [\\b]\n"},
    {"%token T /a\\B/", "1:12: error: patterns have no word-boundary anchors\n"},
    {"%token T /(a)\\1/",
     "1:14: error: patterns have no back-references; %until can end a token with its first group\n"},
    {"%token T /a(?=b)c/",
     "1:12: error: a look-ahead stands only at the end of a pattern, outside any group\n"},
    {"%token T /(a(?!b))/",
     "1:13: error: a look-ahead stands only at the end of a pattern, outside any group\n"},
    {"%token T /a(?=b/", "1:12: error: this '(' is never closed; for a parenthesis, write \\(\n"},
    {"%token T /a(?!b*)/", "1:12: error: this look-ahead matches the empty string, so it never holds\n"},
    {"%token T /(?=a)/",
     "1:11: error: this pattern matches the empty string, but a token needs at least one character\n"},
    {"%token T /(?<!a)b/", "1:11: error: patterns have no look-behind\n"},
    {"%token T /(?<n>a)/", "1:11: error: patterns have no named groups\n"},
    {"%token T /(?>a)/", "1:11: error: patterns have no atomic groups\n"},
    {"%token T /(?i)a/", "1:11: error: patterns have no inline flags; to ignore case, write /pattern/i\n"},
    {"%token T /a*+/",
     "1:13: error: patterns have no possessive quantifiers; to repeat a repetition, put it in ( )\n"},
    {"%token T /a{2}{3}/", "1:15: error: to repeat a repetition, put it in ( )\n"},
    {"%token T /+a/", "1:11: error: this '+' has nothing to repeat; for the character, write \\+\n"},
    {"%token T /(|*)/", "1:13: error: this '*' has nothing to repeat; for the character, write \\*\n"},
    {"%token T /a(b/", "1:12: error: this '(' is never closed; for a parenthesis, write \\(\n"},
    {"%token T /a)b/", "1:12: error: this ')' closes nothing; for a parenthesis, write \\)\n"},
    {"%token T /a[b/", "1:12: error: this '[' is never closed; for a bracket, write \\[\n"},
    {"%token T /[z-a]/", "1:12: error: this range runs backwards; for a hyphen, write \\-\n"},
    {"%token T /[a-\\d]/", "1:12: error: a range must end at one character; for a hyphen, write \\-\n"},
    {"%token T /[:alpha:]/", "1:11: error: [:alpha:] belongs inside a class: [[:alpha:]]\n"},
    {"%token T /[[:vowel:]]/", "1:12: error: unknown character class [:vowel:]\n"},
    {"%token T /a{3,2}/", "1:12: error: the counts of this repetition are in the wrong order\n"},
    {"%token T /a{1001}/", "1:12: error: a repetition counts up to 1000 at most\n"},
    {"%token T /a{2/",
     "1:12: error: a repetition is {m}, {m,} or {m,n}, without blanks; for a brace, write \\{\n"},
    {"%token T /\\q/", "1:11: error: unknown escape \\q\n"},
    {"%token T /\\xA/", "1:11: error: \\x takes two hexadecimal digits; for more, write \\u{...}\n"},
    {"%token T /\\u{}/", "1:11: error: \\u takes a code point in hexadecimal, as in \\u{1F600}\n"},
    {"%token T /\\u{110000}/", "1:11: error: Unicode ends at \\u{10FFFF}\n"},
    {"%token T /\\uD800/", "1:11: error: U+D800 is a surrogate, which UTF-8 cannot hold\n"},
    {"%token T /\\400/", "1:11: error: an octal escape ends at \\377\n"},
    {"%token T /\\p/", "1:11: error: \\p takes a Unicode property, as in \\p{Lu}\n"},
    {"%token T /\\p{Klingon}/",
     "1:11: error: 'Klingon' is no Unicode category, script or property, such as Lu, Greek or XID_Start\n"},
    {"%token T /{X}/", "1:11: error: no %pattern declares X; for a brace, write \\{\n"},
    {"%token T /caf\xE9/",
     "1:14: error: this pattern is not UTF-8; save the file as UTF-8, or write \\xE9\n"},
    {"%encoding bytes\n%token T /[é]/",
     "2:12: error: under %encoding bytes a class matches one byte, but this character has several\n"},
    {"%encoding bytes\n%token T /\\p{L}/",
     "2:11: error: a Unicode property cannot be matched under %encoding bytes\n"},
    {"%pattern A /a?{B}/\n%pattern B /b|{A}/\n%token T /{B}/ U /{A}/",
     "2:10: error: fragment B is left-recursive: it uses itself before it has matched any text\n"},
    {"%pattern A /(a{B})?/\n%pattern B /{A}{B}|b/\n%token T /x{A}/",
     "2:10: error: fragment B is left-recursive: it uses itself before it has matched any text\n"},
    {"%pattern A /a{A}?/\n%token T /{A}(?=b)/",
     "2:14: error: a look-ahead cannot be recursive, or follow a pattern that is\n"},
    {"%token T /(a)\\z/ %until \"\\1\"",
     "1:25: error: \\1 cannot repeat a part of a pattern that has \\z or is recursive\n"},
    {"%pattern A /a/\n%pattern A /b/", "2:10: error: fragment A is declared twice\n"
                                       "1:10: note: the first declaration is here\n"},
    {"%pattern A /(/\n%token T /{A}/ U /{A}/i V /)/",
     "1:13: error: this '(' is never closed; for a parenthesis, write \\(\n"
     "2:28: error: this ')' closes nothing; for a parenthesis, write \\)\n"},
    {"%token T /(?:a)/ %until \"\\1\"",
     "1:25: error: \\1 stands for the pattern's first group, but it has none\n"},
    {"%token T /<(a)*/ %until \"\\1\"", "1:12: error: the group that \\1 stands for cannot be repeated, or "
                                        "be inside a group or an alternative\n"},
    {"%token T /(a)|b/ %until \"\\1\"", "1:11: error: the group that \\1 stands for cannot be repeated, or "
                                        "be inside a group or an alternative\n"},
};

TEST(faults_are_named_and_located) {
  for (size_t row = 0; row < COUNT_OF(faults); row++) {
    const Lexer lexer = lexer_try(faults[row].text);
    ck_assert_ptr_null(lexer.grammar);
    ck_assert_str_eq(lexer.messages, faults[row].expected);
  }
}
END_TEST

static const char *nested_groups(size_t depth) {
  return arena_format(test_arena(), "%%token T /%sa%s/", repeated("(b|", depth), repeated(")+", depth));
}

TEST(groups_nest_up_to_the_limit) {
  lexer_from(nested_groups(100));
  const Lexer lexer = lexer_try(nested_groups(100000));
  ck_assert(lexer.reached_limit);
  ck_assert_str_eq(lexer.messages,
                   "1:311: error: groups and fragments nest more than 100 deep in this pattern\n");
}
END_TEST

/* In one order each fragment is read inside the last; in the other, each finds the next one read already. */
TEST_LOOP(a_long_chain_of_fragments_is_refused, 2) {
  Text text = {.arena = test_arena()};
  text_add(&text, "%pattern F0 /a/\n");
  for (int i = 1; i <= 5000; i++)
    text_format(&text, "%%pattern F%d /{F%d}/\n", i, i - 1);
  text_add(&text, _i ? "%token T /{F5000}/" : "");
  const Lexer lexer = lexer_try(text_string(&text));
  ck_assert(lexer.reached_limit);
  ck_assert_ptr_nonnull(strstr(lexer.messages, "groups and fragments nest more than 100 deep"));
}
END_TEST
