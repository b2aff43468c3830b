// The limit: a parser written for JSON alone. It validates and builds its tape, and keeps no tally.
#include <simdjson.h>

extern "C" {
#include "bench.h"
}

int bench_parse(char *text, size_t length) {
  static simdjson::dom::parser parser;
  return parser.parse(text, length, false).error() != simdjson::SUCCESS;
}
