/* The scanner that is written as code, against the table-driven one. With COMPILE_FOR set to a target of
   tests/compile-for, it runs there instead. */
#include "tests/unit/random_lexer.h"

#include "emit/lexicon.h"
#include "emit/scanner.h"

#include <spawn.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __SANITIZE_ADDRESS__
#define SANITIZERS "-fsanitize=address,undefined -fno-sanitize-recover=all"
#else
#define SANITIZERS ""
#endif

enum { INPUT_COUNT = 500, LONGEST_INPUT = 400, RANDOM_LEXERS = 4 };

/* Its arguments are the folder, and that of the driver. */
static const char script[] =
    "cd \"$1\" && trap 'rm -f scanner.c scanner scanner.* inputs; rmdir \"$1\"' EXIT && "
    "export CPATH='" SOURCE_ROOT "' && if [ -n \"$COMPILE_FOR\" ]; then '" SOURCE_ROOT
    "/tests/compile-for' \"$COMPILE_FOR\" scanner.c scanner; else "
    "${CC:-cc} -std=c99 -Wall -Wextra -pedantic -Wconversion -Wshadow -Werror " SANITIZERS
    " scanner.c -o scanner; "
    "fi && ./scanner \"$2\" < inputs";

static void write_file(const char *folder, const char *name, const Text *text) {
  FILE *file = fopen(arena_format(test_arena(), "%s/%s", folder, name), "wb");
  ck_assert_ptr_nonnull(file);
  ck_assert_uint_eq(fwrite(text->bytes, 1, text->length, file), text->length);
  ck_assert_int_eq(fclose(file), 0);
}

static Text program_for(const Lexer *lexer, bool is_portable) {
  Text text = {.arena = test_arena()};
  text_add(&text, is_portable ? "#define GRAMC_PORTABLE\n" : "");
  text_add(&text, "#define GRAMC_SCANNER_PROFILE_H\n#include \"runtime/base/memory.c\"\n");
  text_add(&text, "#include \"runtime/base/utf8.c\"\n");
  emit_scanner_profile(&text, lexer->grammar, lexer->dfa);
  for (const char *const *path = scanner_runtime_files(test_arena(), lexer->grammar, lexer->dfa); *path;
       path++)
    text_format(&text, "#include \"%s\"\n", *path);
  emit_lexicon(&text, lexer->grammar, lexer->dfa);
  emit_fast_scanner(&text, lexer->grammar, lexer->dfa);
  text_add(&text, "#include \"tests/unit/emitted_scanner_driver.c\"\n");
  return text;
}

static void check_scanner(const Lexer *lexer, Random *random, bool is_portable, const char *fast_percentage) {
  const char *temporary = getenv("TMPDIR");
  char *folder =
      (char *)arena_format(test_arena(), "%s/gramc-scanner-XXXXXX", temporary ? temporary : "/tmp");
  ck_assert_ptr_nonnull(mkdtemp(folder));
  const Text program = program_for(lexer, is_portable);
  write_file(folder, "scanner.c", &program);
  Text inputs = {.arena = test_arena()};
  for (int i = 0; i < INPUT_COUNT; i++) {
    const Literal input = random_input(random, lexer, LONGEST_INPUT);
    text_format(&inputs, "%u\n", input.length);
    text_add_bytes(&inputs, input.bytes, input.length);
  }
  write_file(folder, "inputs", &inputs);
  const char *const arguments[] = {"sh", "-c", script, "sh", folder, fast_percentage, NULL};
  pid_t child = 0;
  int status = 0;
  ck_assert_int_eq(posix_spawnp(&child, "sh", NULL, NULL, (char *const *)arguments, environ), 0);
  ck_assert_int_eq(waitpid(child, &status, 0), child);
  ck_assert_msg(status == 0, "%.1500s", lexer->grammar->source->text);
}

/* Declarations, and the least percentage of their tokens that the coded scanner must take by itself. */
static const GrammarCase lexers[] = {
    {"", "0"},
    {"%token S /\"([^\"\\\\\\x00-\\x1f]|\\\\[\"n]|\\\\u[0-9a-fA-F]{4})*\"/\n%token N "
     "/-?(0|[1-9]\\d*)(\\.\\d+)?([eE][+-]?\\d+)?/\n"
     "%token T \"true\" L '[' R ']' C ','\n%skip /[ \\t\\r\\n]+/\n%skip /#.*/",
     "70"},
    {"%encoding bytes\n%token <int> W /[A-Za-z_\\x80-\\xff]\\w*/ { $$ = 1; }\n%token S /'[^'\\n]*'/\n"
     "%token A \"if\" B \"IF\" C \"iF\"i D \"a_rather_long_keyword\" E \"a_rather_long_keywore\" F '.' G "
     "\"...\" H \"/\"\n"
     "%token R /<(=*)</ %until \">\\1>\"\n%skip /\\s/\n%skip /\\/\\*(.|\\n)*?\\*\\//\n%skip /!/ %until "
     "\"?\?/\\0*/\"",
     "50"},
    {"%token W /\\p{L}[\\p{L}\\d]*/\n%token A \"select\"i B \"ask\"i C \"żółw\" D \"Żółw\"i E \"As\"\n%skip "
     "/ +/",
     "70"},
    {"%mode text\n%token W /\\w+/ %in main text\n%token IF \"if\" %in main text\n%token DO \"do\"\n%skip / "
     "+/ %in main text\n"
     "%token OPEN '\"' %push text\n%token CLOSE '\"' %in text %pop\n%token BACK '{' %in text %switch main\n"
     "%token RAW /<(=*)</ %until \">\\1>\" %in main text",
     "70"},
    {"%indent NEWLINE INDENT DEDENT\n%brackets '(' ')'\n%token NAME /[a-z]+/\n%soft \"if\"\n%skip /[ "
     "\\t]+|#.*/\n"
     "%token FIELD /[a-z]+!/ %after '.'\n%token LINE /^@/\n%token REAL /\\d\\.(?!\\.)/\n%token RANGE "
     "/\\d\\./",
     "70"},
};

TEST_LOOP(agrees_on_typical_lexers, 2 * COUNT_OF(lexers) - 1) {
  Random random = {(uint64_t)_i};
  const GrammarCase *row = &lexers[(_i + 1) / 2];
  const Lexer lexer = lexer_from(row->text);
  check_scanner(&lexer, &random, _i % 2, row->expected);
}
END_TEST

/* With a pattern for names they need a displaced hash; without, more states than are written as code. */
TEST_LOOP(agrees_on_many_keywords, 2) {
  Random random = {1};
  Text text = {.arena = test_arena()};
  text_add(&text, _i ? "%token W /\\w+/\n%skip / /\n" : "");
  for (uint32_t i = 0; i < 300; i++)
    text_format(&text, "%%token K%u \"%c%x_%u\"\n", i, 'a' + random_below(&random, 26),
                random_below(&random, 1U << i % 31), i);
  const Lexer lexer = lexer_from(text_string(&text));
  check_scanner(&lexer, &random, false, _i ? "70" : "0");
}
END_TEST

/* A keyword has no action, even where its token is the pattern's. */
TEST(agrees_on_a_keyword_of_its_own_host) {
  Random random = {1};
  const Lexer lexer = lexer_from("%token <int> W /[a-z]+/ { $$ = 1; }\n%token W \"if\"\n%skip / /");
  check_scanner(&lexer, &random, false, "70");
}
END_TEST

TEST_LOOP(agrees_on_random_lexers, RANDOM_LEXERS) {
  Random random = {(uint64_t)_i};
  const Lexer lexer = lexer_try(random_declarations(&random, true));
  ck_assert_msg(lexer.dfa || lexer.reached_limit, "%s", lexer.messages);
  if (lexer.dfa)
    check_scanner(&lexer, &random, _i % 2, "0");
}
END_TEST
