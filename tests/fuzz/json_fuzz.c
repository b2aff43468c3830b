#include "examples/json/json.h"
#include "examples/json/json_earley.h"
#include "tests/fuzz/parser_agreement.h"

#define PARSER(name) json_##name
#include "tests/fuzz/parser_outcome.h"
#define PARSER(name) json_earley_##name
#include "tests/fuzz/parser_outcome.h" /* NOLINT(readability-duplicate-include): it is a template */

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  return check_agreement(json_outcome, json_earley_outcome, bytes, length);
}
