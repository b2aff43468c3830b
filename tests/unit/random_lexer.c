#include "tests/unit/random_lexer.h"

#define PICK(random, choices) ((choices)[random_below((random), COUNT_OF(choices))])

enum { DEEPEST_PATTERN = 3, MOST_LEXEMES = 9, LONGEST_RUN = 50 };

static void add_atom(Random *random, Text *text, bool is_utf8) {
  static const char *const common[] = {
      "a", "b",  "s", "k", "A",   "[ab]",     "[a-z]", "[^a]",  "[^\"\\n]", "\\w",       "\\d", "\\s",
      ".", "\"", " ", "é", "\\0", "[A-Za-z]", "亀",    "\\xff", "[^\\0]",   "[ -\\xc3]", "\\S", "[aeiouy0]"};
  static const char *const wide[] = {"[α-ω]", "[\\u{7ff}-\\u{10000}]", "[^é]", "\\u{10FFFF}", "\\p{Ll}"};
  text_add(text, is_utf8 && !random_below(random, 8) ? PICK(random, wide) : PICK(random, common));
}

/* It never matches the empty string. */
static void add_pattern(Random *random, Text *text, bool is_utf8, uint32_t depth) {
  static const char *const required[] = {"", "+", "+", "{2}", "{1,2}", "{2,}"};
  static const char *const optional[] = {"*", "*", "*", "?", "?", "{0,2}", "{0}", "*?"};
  if (!depth || !random_below(random, 4)) {
    add_atom(random, text, is_utf8);
    return;
  }
  const uint32_t form = random_below(random, 4);
  text_add(text, "(?:");
  add_pattern(random, text, is_utf8, depth - 1);
  text_add(text, form == 0 ? "|" : "");
  add_pattern(random, text, is_utf8, depth - 1);
  text_format(text, ")%s", form == 1 ? PICK(random, required) : "");
  if (form >= 2) {
    text_add(text, "(?:");
    add_pattern(random, text, is_utf8, depth - 1);
    text_format(text, ")%s", PICK(random, optional));
  }
}

static void add_literal(Random *random, Text *text, uint32_t number) {
  static const char *const letters[] = {"a", "b", "s", "k", "A", "ab", "sssssss", "é", "_"};
  text_add_char(text, '"');
  for (uint32_t count = random_below(random, 3); count > 0; count--)
    text_add(text, PICK(random, letters));
  text_format(text, "%c\"%s", 'a' + number, random_below(random, 3) ? "" : "i");
}

static void add_options(Random *random, Text *text) {
  static const char *const options[] = {" %push other", " %in main other", " %in main other %pop",
                                        " %in other", " %in main other %switch other"};
  if (!random_below(random, 4))
    text_add(text, PICK(random, options));
}

const char *random_declarations(Random *random, bool is_full) {
  static const char *const staples[] = {"%token NAME /[a-zA-Z_]\\w*/\n",
                                        "%token NAME /([a-z]|é)+/i\n",
                                        "%skip /[ \\t\\n]+/\n",
                                        "%skip / /\n",
                                        "%skip /#[^\\n]*/\n",
                                        "%token TEXT /\"([^\"\\\\\\n]|\\\\[n\"])*\"/\n"};
  static const char *const extras[] = {"%token RAW /<(=*)a?</ %until \">\\1>\"\n",
                                       "%skip /<!/ %until \"aab\"\n",
                                       "%token <int> WORD /[a-s]+/ { $$ = 1; }\n",
                                       "%token FIRST /^[a-k]+/\n%token SECOND /[ab]+/ %after FIRST\n",
                                       "%token AHEAD /\\w+(?=\\s*\")/\n%token ALONE /[ak]+?(?!a)/\n"};
  Text text = {.arena = test_arena()};
  const bool is_utf8 = random_below(random, 4);
  text_format(&text, "%s%s", is_utf8 ? "" : "%encoding bytes\n", is_full ? "%mode other\n" : "");
  text_add(&text,
           is_full && !random_below(random, 4) ? "%indent NEWLINE INDENT DEDENT\n%brackets 'k' 's'\n" : "");
  for (uint32_t i = 0, count = 1 + random_below(random, MOST_LEXEMES); i < count; i++) {
    const uint32_t form = random_below(random, 8);
    if (form < 2) {
      text_add(&text,
               is_full && form && random_below(random, 2) ? PICK(random, extras) : PICK(random, staples));
      continue;
    }
    text_add(&text,
             form == 2 && random_below(random, 2) ? "%skip " : arena_format(text.arena, "%%token T%u ", i));
    if (form < 5) {
      text_add_char(&text, '/');
      add_pattern(random, &text, is_utf8, 1 + random_below(random, DEEPEST_PATTERN));
      text_add(&text, random_below(random, 6) ? "/" : "/i");
    } else {
      add_literal(random, &text, i);
    }
    if (is_full)
      add_options(random, &text);
    text_add_char(&text, '\n');
  }
  return text_string(&text);
}

/* A byte that leads on from the state, each class being as likely as any other; NO_ID if none turns up. */
static uint32_t random_step(Random *random, const Dfa *dfa, uint32_t state) {
  const uint32_t first_byte = random_below(random, BYTE_COUNT);
  for (uint32_t tries = 0; tries < 2 * dfa->class_count; tries++) {
    const uint32_t class = random_below(random, dfa->class_count);
    if (dfa->transitions[state * dfa->class_count + class] == DEAD_STATE)
      continue;
    uint32_t byte = first_byte;
    while (dfa->class_of[byte] != class)
      byte = (byte + 1) % BYTE_COUNT;
    return byte;
  }
  return NO_ID;
}

static void add_walk(Random *random, const Dfa *dfa, uint32_t state, Text *text) {
  for (uint32_t byte = 0; (byte = random_step(random, dfa, state)) != NO_ID;) {
    const uint32_t next = dfa_next(dfa, state, byte);
    for (uint32_t count = next == state && !random_below(random, 3) ? random_below(random, LONGEST_RUN) : 1;
         count; count--)
      text_add_char(text, (char)byte);
    state = next;
    if (!random_below(random, dfa->accepted[state] == NO_ID ? 40 : 3))
      return;
  }
}

Literal random_input(Random *random, const Lexer *lexer, uint32_t longest) {
  static const char *const strays[] = {" ",        "\n",       "aab", ">=>", ">>", "\xEF\xBB\xBF",
                                       "\xC5\xBF", "\xE2\x84", "\xFF"};
  const Lexicon *lexicon = &lexer->grammar->lexicon;
  Text text = {.arena = test_arena()};
  const uint32_t length = random_below(random, longest + 1);
  while (text.length < length) {
    const uint32_t choice = random_below(random, 16);
    const Lexeme *lexeme =
        lexicon->lexemes.count ? &lexicon->lexemes.items[random_below(random, lexicon->lexemes.count)] : NULL;
    if (choice == 0)
      text_add_char(&text, (char)random_below(random, BYTE_COUNT));
    else if (choice < 4)
      text_add(&text, PICK(random, strays));
    else if (choice < 7 && lexeme && !lexeme->pattern)
      text_add_bytes(&text, lexeme->literal.bytes, lexeme->literal.length);
    else
      add_walk(random, lexer->dfa, lexer->dfa->starts[choice == 7 ? lexicon->modes.count - 1 : MAIN_MODE],
               &text);
    text_add(&text, random_below(random, 2) ? " " : "");
  }
  return (Literal){text_string(&text), length};
}
