/* Usage: driver REPEATS [tree] [reuse] < LIST
   Parses each listed file from memory, REPEATS times in each of three rounds. Prints the CPU seconds of the
   best round, the bytes that it parsed, and the tally. */
#include "bench.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { ROUNDS = 3, MOST_FILES = 20000, LONGEST_PATH = 4096, PADDING = 64 };

typedef struct {
  char *path, *text;
  size_t length;
} Input;

struct tally tally;
struct settings settings;
static Input inputs[MOST_FILES];

static _Noreturn void fail(const char *path, const char *cause) {
  fprintf(stderr, "%s: %s\n", path, cause);
  exit(EXIT_FAILURE);
}

static Input load(const char *path) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END) != 0)
    fail(path, "cannot be opened");
  const size_t length = (size_t)ftell(file);
  rewind(file);
  char *text = calloc(length + PADDING, 1);
  if (!text || fread(text, 1, length, file) != length)
    fail(path, "cannot be read");
  fclose(file);
  return (Input){strdup(path), text, length};
}

static double cpu_seconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
  return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static double time_round(size_t count, size_t repeats) {
  tally = (struct tally){0, 0, 0};
  const double start = cpu_seconds();
  for (size_t repeat = 0; repeat < repeats; repeat++)
    for (size_t i = 0; i < count; i++)
      if (bench_parse(inputs[i].text, inputs[i].length) != 0)
        fail(inputs[i].path, "rejected");
  return cpu_seconds() - start;
}

int main(int word_count, char **words) {
  const size_t repeats = word_count > 1 ? strtoul(words[1], NULL, 10) : 1;
  for (int i = 2; i < word_count; i++) {
    settings.build_tree |= strcmp(words[i], "tree") == 0;
    settings.reuse_parser |= strcmp(words[i], "reuse") == 0;
  }
  size_t count = 0;
  size_t bytes = 0;
  char path[LONGEST_PATH];
  while (fgets(path, sizeof path, stdin)) {
    path[strcspn(path, "\n")] = '\0';
    if (count == MOST_FILES)
      fail(path, "one file too many");
    inputs[count] = load(path);
    bytes += inputs[count++].length;
  }
  double best = time_round(count, repeats);
  for (int round = 1; round < ROUNDS; round++) {
    const double took = time_round(count, repeats);
    best = took < best ? took : best;
  }
  printf("%.6f %zu %lu/%lu/%lu\n", best, bytes * repeats, tally.a, tally.b, tally.c);
  return EXIT_SUCCESS;
}
