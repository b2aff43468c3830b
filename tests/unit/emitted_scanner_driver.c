/* emitted_scanner_test.c compiles this behind an emitted scanner. It reads inputs, each a line with its
   length and then its bytes, and scans each with the tables alone and with the coded scanner too. It fails if
   they differ, or if the coded one takes fewer than the percentage of tokens that its argument gives. */
#include <stdio.h>
#include <stdlib.h>

#ifndef GRAMC_SCANNER_H /* as the linter sees it */
#include "runtime/scanner/scanner.h"
extern const gramc_lexicon gramc_lexicon_tables;
uint32_t gramc_scan_fast(gramc_scanner *scanner, const gramc_window *window, const unsigned char **cursor,
                         const unsigned char *limit, const unsigned char **start, uint32_t *action);
#endif

static unsigned long token_count, fast_count;

static gramc_scan_result scan_both_ways(gramc_scanner *scanner, const gramc_window *window,
                                        gramc_token *token) {
  if (gramc_scanner_is_plain(scanner)) {
    const unsigned char *cursor = window->bytes + scanner->position, *start = NULL;
    token->kind =
        gramc_scan_fast(scanner, window, &cursor, window->bytes + window->length, &start, &token->action);
    scanner->position = (uint64_t)(cursor - window->bytes);
    if (token->kind != GRAMC_SCAN_SLOW) {
      token->offset = (uint64_t)(start - window->bytes);
      token->length = (size_t)(cursor - start);
      fast_count++;
      return GRAMC_SCAN_TOKEN;
    }
  }
  return gramc_scan(scanner, window, token);
}

static bool scans_agree(const unsigned char *bytes, size_t length) {
  gramc_memory memory = {.limit = SIZE_MAX};
  gramc_scanner slow = {.lexicon = &gramc_lexicon_tables, .memory = &memory}, fast = slow;
  const gramc_window window = {bytes, length, 0, true};
  bool agree = true;
  for (bool is_over = false; agree && !is_over;) {
    gramc_token a, b;
    const gramc_scan_result result = gramc_scan(&slow, &window, &a);
    agree = result == scan_both_ways(&fast, &window, &b) && a.offset == b.offset && a.length == b.length &&
            a.kind == b.kind && a.action == b.action;
    if (!agree)
      fprintf(stderr, "the scanners differ at offset %lu of: %.*s\n", (unsigned long)a.offset, (int)length,
              bytes);
    is_over = result == GRAMC_SCAN_TOKEN && !a.kind;
    token_count += result == GRAMC_SCAN_TOKEN && a.kind;
  }
  gramc_scanner_free(&slow);
  gramc_scanner_free(&fast);
  return agree;
}

int main(int argc, char **argv) {
  char line[32];
  bool agree = argc == 2;
  while (agree && fgets(line, sizeof line, stdin)) {
    const size_t length = strtoul(line, NULL, 10);
    unsigned char *bytes = malloc(length ? length : 1);
    agree = bytes && fread(bytes, 1, length, stdin) == length && scans_agree(bytes, length);
    free(bytes);
  }
  if (agree && fast_count * 100 >= token_count * strtoul(argv[1], NULL, 10))
    return EXIT_SUCCESS;
  fprintf(stderr, "the coded scanner took %lu of %lu tokens\n", fast_count, token_count);
  return EXIT_FAILURE;
}
