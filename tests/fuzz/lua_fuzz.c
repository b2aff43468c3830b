#include "examples/lua/lua.h"
#include "examples/lua/lua_earley.h"
#include "tests/fuzz/parser_agreement.h"

#define PARSER(name) lua_##name
#include "tests/fuzz/parser_outcome.h"
#define PARSER(name) lua_earley_##name
#include "tests/fuzz/parser_outcome.h" /* NOLINT(readability-duplicate-include): it is a template */

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length) {
  return check_agreement(lua_outcome, lua_earley_outcome, bytes, length);
}
