/* The ledger for the grammars of tests/ownership. It parses each line of standard input in every way that can
   go wrong, and stops at the first value that is not taken or destroyed exactly once. */
#include "owners.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_VALUES = 100000, LONGEST_LINE = 4096 };
typedef enum { LIVE, TAKEN, DESTROYED } Fate;

static Fate fates[MOST_VALUES];
static int made, actions_left, allocations_left;
static long takes, destructions;
static char line[LONGEST_LINE];

static void require(bool holds, const char *fault) {
  if (holds)
    return;
  printf("%s in: %s", fault, line);
  exit(1);
}

int make(void) {
  require(++made < MOST_VALUES, "too many values");
  fates[made] = LIVE;
  return made;
}

/* Zero is the value of an absent option. */
int peek(int value) {
  require(!value || fates[value] == LIVE, "a value is gone too early");
  return value;
}

/* An action in a repetition may see its own value again. */
void take(int value) {
  require(!value || fates[value] != DESTROYED, "a destroyed value is taken");
  fates[value] = TAKEN;
  takes++;
}

void glance(int value) {
  require(!value || fates[value] != DESTROYED, "a destroyed value is read");
}

void destroy(int value) {
  require(value != 0, "an absent value is destroyed");
  require(fates[value] == LIVE, "a value is destroyed that is not the parser's");
  fates[value] = DESTROYED;
  destructions++;
}

bool stops(void) {
  return actions_left-- == 0;
}

static void *reallocate(void *allocator, void *block, size_t old_size, size_t new_size) {
  (void)allocator, (void)old_size;
  if (new_size)
    return allocations_left-- == 0 ? NULL : realloc(block, new_size);
  free(block);
  return NULL;
}

/* A negative count never runs out. Tells whether one did. */
static bool run(owners_options options, bool is_fed, int actions, int allocations) {
  made = 0, actions_left = actions, allocations_left = allocations;
  options.reallocate = reallocate;
  owners_parser *parser = owners_new(&options);
  for (const char *byte = line; parser && is_fed && *byte; byte++)
    owners_feed(parser, byte, 1);
  if (parser && (is_fed ? owners_finish(parser) : owners_parse(parser, line, strlen(line))) == OWNERS_OK)
    take(peek(owners_result(parser)));
  owners_free(parser);
  for (int value = 1; value <= made; value++)
    require(fates[value] != LIVE, "a value is lost");
  return (actions >= 0 && actions_left < 0) || (allocations >= 0 && allocations_left < 0);
}

int main(void) {
  for (unsigned number = 0; fgets(line, sizeof line, stdin); number++) {
    const owners_options options = {
        .build_tree = number & 1, .recover = number & 2, .max_errors = number % 3};
    for (int actions = 0; run(options, number & 4, actions, -1); actions++)
      continue;
    for (int allocations = 0; run(options, number & 4, -1, allocations); allocations++)
      continue;
  }
  puts(takes && destructions ? "balanced" : "nothing was tried");
  return 0;
}
