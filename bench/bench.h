/* The contract between the timing driver and each contender. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include <stdbool.h>
#include <stddef.h>

/* Filled by actions, or by a visit. Contenders must agree on it, which shows that they did the same work. */
extern struct tally { unsigned long a, b, c; } tally;

/* Only gramc's parsers heed these. One that builds a tree also visits each node. */
extern struct settings { bool build_tree, reuse_parser; } settings;

/* Returns 0 if the text parses. 64 NUL bytes follow the text, which only the peers need. */
int bench_parse(char *text, size_t length);

#endif
