/* Runs ledger.gram on seeded inputs. Each argument names a check, which prints its name if it holds. */
#include "ledger.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

enum { INPUT_SIZE = 8192, THREADS = 4 };

#define REQUIRE(condition)                                                                                   \
  ((condition) ? (void)0 : (fprintf(stderr, "line %d: %s\n", __LINE__, #condition), abort()))

typedef struct {
  long entries;    /* that are alive */
  uint64_t digest; /* of what the actions saw, and of the errors */
  size_t calls, failing_call, bytes;
} Run;

static void digest(Run *run, const char *text, size_t length, uint64_t number) {
  for (size_t i = 0; i < length; i++)
    run->digest = run->digest * 31 + (unsigned char)text[i];
  run->digest = run->digest * 31 + number;
}

char *entry_new(void *run, const char *text) {
  ((Run *)run)->entries++;
  digest(run, text, strlen(text), 0);
  return memcpy(malloc(strlen(text) + 1), text, strlen(text) + 1);
}

void entry_free(void *run, char *entry) {
  REQUIRE(entry && ((Run *)run)->entries-- > 0);
  free(entry);
}

void note(void *run, ledger_text label, const char *entry, ledger_location location) {
  digest(run, label.text, label.length, location.offset << 32 | location.length);
  digest(run, entry, strlen(entry), (uint64_t)location.first_line << 32 | location.first_column);
  digest(run, "", 0, (uint64_t)location.last_line << 32 | location.last_column);
}

void parse_inside(void *run) {
  ledger_parser *parser = ledger_new(&(ledger_options){.context = run});
  REQUIRE(ledger_parse(parser, "A (b);", 6) == LEDGER_OK);
  entry_free(run, ledger_result(parser));
  ledger_free(parser);
}

static void *reallocate(void *context, void *block, size_t old_size, size_t new_size) {
  Run *run = context;
  if (new_size && ++run->calls == run->failing_call)
    return NULL;
  run->bytes += new_size - old_size;
  if (new_size)
    return realloc(block, new_size);
  free(block);
  return NULL;
}

static size_t random_below(uint32_t *state, size_t end) {
  *state = *state * 1664525U + 1013904223U;
  return (*state >> 16) % end;
}

/* An item can be longer than the window of a stream, so that its label's text has to be kept. */
static void make_input(char *text, uint32_t seed, size_t values) {
  static const char *const right[] = {"ab,",     "(c,\r\nd),", "[e],", "[],",   "{f (g)},",
                                      "<<h>>!,", "<<<i>!>>?,", "&,",   "j;\nŻ "};
  static const char *const wrong[] = {"(", "]", "@", "$k,", "<<l>>,", "{m n ", ";;"};
  size_t length = (size_t)snprintf(text, INPUT_SIZE, "FIRST ");
  for (size_t i = 0; i < values; i++) {
    const size_t kinds = sizeof right / sizeof *right - (i < values / 2);
    const char *piece = random_below(&seed, values)
                            ? right[random_below(&seed, kinds)]
                            : wrong[random_below(&seed, sizeof wrong / sizeof *wrong)];
    length += (size_t)snprintf(text + length, INPUT_SIZE - length, "%s", piece);
  }
  snprintf(text + length, INPUT_SIZE - length, "z;");
}

static ledger_status push_values(ledger_parser *parser, Run *run) {
  static const char tokens[] = "Lv,<<v>>?,[v];L(vv;Lv;";
  static const char spellings[] = "L,<>?[];(";
  static const ledger_symbol symbols[] = {
      LEDGER_TOKEN_LABEL,         LEDGER_TOKEN_COMMA,     LEDGER_TOKEN_LESS,
      LEDGER_TOKEN_GREATER,       LEDGER_TOKEN_QUESTION,  LEDGER_TOKEN_LEFT_BRACKET,
      LEDGER_TOKEN_RIGHT_BRACKET, LEDGER_TOKEN_SEMICOLON, LEDGER_TOKEN_LEFT_PAREN};
  for (const char *at = tokens; *at; at++)
    if (*at == 'v')
      ledger_push_token_PUSHED(parser, at, 1, entry_new(run, "pushed"));
    else
      ledger_push(parser, symbols[strchr(spellings, *at) - spellings], at, 1);
  return ledger_finish(parser);
}

typedef enum { WHOLE, CHUNKED, PUSHED } WayIn;

static ledger_status enter(ledger_parser *parser, Run *run, const char *text, WayIn way) {
  const size_t length = strlen(text);
  if (way == WHOLE)
    return ledger_parse(parser, text, length);
  if (way == PUSHED)
    return push_values(parser, run);
  for (size_t at = 0; at < length; at += 13)
    ledger_feed(parser, text + at, length - at < 13 ? length - at : 13);
  return ledger_finish(parser);
}

static ledger_status parse(ledger_parser *parser, Run *run, const char *text, WayIn way) {
  run->digest = 0;
  const ledger_status status = enter(parser, run, text, way);
  if (status == LEDGER_OK)
    entry_free(run, ledger_result(parser));
  for (size_t i = 0; i < ledger_error_count(parser); i++) {
    const ledger_error *error = ledger_error_at(parser, i);
    /* Where an action aborts, the parser may or may not have read the next token. */
    digest(run, error->message, strlen(error->message), error->expected_count ? error->offset : 0);
  }
  return status;
}

static ledger_parser *open_run(Run *run, bool builds_tree, bool recovers) {
  return ledger_new(&(ledger_options){.context = run,
                                      .build_tree = builds_tree,
                                      .recover = recovers,
                                      .reallocate = reallocate,
                                      .allocator = run});
}

static void close_run(const Run *run, ledger_parser *parser) {
  ledger_free(parser);
  REQUIRE(!run->entries && !run->bytes);
}

/* A parser with a tree runs its table, and one without runs its jumps. */
static void *check_agreement(void *unused) {
  char text[INPUT_SIZE];
  unsigned statuses = 0;
  for (uint32_t seed = 0; seed < 100; seed++) {
    make_input(text, seed * 7919, seed % 10 ? 12 : 600);
    Run runs[4] = {{0}};
    for (int i = 0; i < 4; i++) {
      ledger_parser *parser = open_run(&runs[i], i / 2, seed % 3 == 0);
      statuses |= 1U << parse(parser, &runs[i], text, i % 2 ? CHUNKED : WHOLE);
      close_run(&runs[i], parser);
      REQUIRE(runs[i].digest == runs[0].digest);
    }
  }
  REQUIRE(statuses == (1U << LEDGER_OK | 1U << LEDGER_SYNTAX_ERROR | 1U << LEDGER_ABORTED));
  return unused;
}

static void fail_each_allocation(const char *text, WayIn way, bool builds_tree, bool recovers) {
  Run right = {0};
  ledger_parser *parser = open_run(&right, builds_tree, recovers);
  const ledger_status status = parse(parser, &right, text, way);
  close_run(&right, parser);
  for (size_t call = 2; call <= right.calls; call++) {
    Run run = {.failing_call = call};
    parser = open_run(&run, builds_tree, recovers);
    REQUIRE(parse(parser, &run, text, way) == LEDGER_OUT_OF_MEMORY);
    REQUIRE(parse(parser, &run, text, way) == status && run.digest == right.digest);
    close_run(&run, parser);
  }
}

static void check_allocations(void) {
  char text[INPUT_SIZE];
  for (uint32_t seed = 0; seed < 36; seed++) {
    make_input(text, seed * 7919, seed < 12 ? 300 : 20);
    fail_each_allocation(text, (WayIn)(seed % 3), seed & 1, seed & 2);
  }
}

static void check_abandonment(void) {
  static const char text[] = "A b, [(c, <<d>";
  Run run = {0};
  ledger_parser *parser = open_run(&run, false, false);
  ledger_feed(parser, text, strlen(text));
  REQUIRE(run.entries > 0);
  ledger_reset(parser);
  REQUIRE(!run.entries);
  ledger_feed(parser, text, strlen(text));
  close_run(&run, parser);
}

/* Actions read the text of a label that came long before. */
static void check_stream(void) {
  Run run = {0}, whole = {0};
  ledger_parser *parser = ledger_new(&(ledger_options){.context = &run, .max_memory = 50000});
  ledger_feed(parser, "EARLY", 5);
  for (int i = 0; i < 20000; i++) {
    ledger_feed(parser, "\n(a),<b>!,", 10);
  }
  ledger_feed(parser, "z ", 2);
  run.digest = 0;
  ledger_feed(parser, ";", 1);
  note(&whole, (ledger_text){"EARLY", 5}, "z", (ledger_location){0, 200008, 1, 1, 20001, 13});
  REQUIRE(run.digest == whole.digest && ledger_finish(parser) == LEDGER_OK);
  entry_free(&run, ledger_result(parser));
  close_run(&run, parser);
}

static void check_threads(void) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++)
    REQUIRE(pthread_create(&threads[i], NULL, check_agreement, NULL) == 0);
  for (int i = 0; i < THREADS; i++)
    pthread_join(threads[i], NULL);
}

int main(int count, char **words) {
  for (int i = 1; i < count; i++) {
    if (strcmp(words[i], "agreement") == 0)
      check_agreement(NULL);
    else if (strcmp(words[i], "allocations") == 0)
      check_allocations();
    else if (strcmp(words[i], "abandonment") == 0)
      check_abandonment();
    else if (strcmp(words[i], "stream") == 0)
      check_stream();
    else if (strcmp(words[i], "threads") == 0)
      check_threads();
    else
      return EXIT_FAILURE;
    puts(words[i]);
  }
  return EXIT_SUCCESS;
}
