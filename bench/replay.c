/* Usage: replay verdicts|actions|time < CODES. The codes are ints, with a 0 behind each statement. It prints
   yyparse's status for each statement; or how many tokens were read at each action; or CPU seconds and a
   tally. */
#include "replay.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { MOST_CODES = 1 << 24, ROUNDS = 3, LEAST_CODES_FOR_A_ROUND = 1000000 };

int yyparse(void);
extern YYSTYPE yylval;

unsigned long replay_tally;
bool replay_is_watching;
static int codes[MOST_CODES];
static size_t code_count, next_code;

int yylex(void) {
  yylval = next_code;
  return codes[next_code++];
}

void yyerror(const char *message) {
  (void)message;
}

void replay_note_action(void) {
  printf("%zu\n", next_code);
}

static void print_verdicts(void) {
  for (size_t start = 0; start < code_count; start++) {
    next_code = start;
    printf("%d\n", yyparse());
    while (codes[start])
      start++;
  }
}

static void parse_all(void) {
  for (next_code = replay_tally = 0; next_code < code_count;)
    if (yyparse() != 0) {
      fprintf(stderr, "a syntax error at token %zu\n", next_code);
      exit(1);
    }
}

static void print_time(void) {
  const size_t repeats = LEAST_CODES_FOR_A_ROUND / code_count + 1;
  clock_t best = 0;
  for (int round = 0; round < ROUNDS; round++) {
    const clock_t start = clock();
    for (size_t i = 0; i < repeats; i++)
      parse_all();
    const clock_t took = clock() - start;
    best = !round || took < best ? took : best;
  }
  printf("%.9f %lu\n", (double)best / CLOCKS_PER_SEC / (double)repeats, replay_tally);
}

int main(int argc, char **argv) {
  code_count = fread(codes, sizeof *codes, MOST_CODES, stdin);
  if (argc != 2 || !code_count || code_count == MOST_CODES) {
    fprintf(stderr, "replay needs a mode, and from 1 to %d codes\n", MOST_CODES - 1);
    return 2;
  }
  replay_is_watching = strcmp(argv[1], "actions") == 0;
  if (replay_is_watching)
    parse_all();
  else if (strcmp(argv[1], "verdicts") == 0)
    print_verdicts();
  else
    print_time();
  return 0;
}
