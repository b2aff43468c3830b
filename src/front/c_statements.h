/* The statements of a block of C, as far as words and brackets show them. Macros are not expanded. */
#ifndef FRONT_C_STATEMENTS_H
#define FRONT_C_STATEMENTS_H

#include "base/vector.h"

#include <stdbool.h>

/* One that has no other within it: a declaration, an expression or a jump. */
typedef struct {
  uint32_t begin, end; /* without its semicolon */
  bool is_in_loop, is_in_switch;
} Statement;

typedef VECTOR(Statement) StatementVector;

StatementVector c_statements(Arena *arena, const char *code);

#endif
