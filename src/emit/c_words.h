/* The little that yacc's interface has to know about the words of C. */
#ifndef EMIT_C_WORDS_H
#define EMIT_C_WORDS_H

#include "base/text.h"

#include <stdbool.h>

bool c_is_identifier(const char *text);
/* An underscore takes the place of each byte that no identifier can have. */
const char *c_identifier_from(Arena *arena, const char *text);

/* Without comments, line ends and blanks at either end, so that it can stand in a macro. */
const char *c_on_one_line(Arena *arena, const char *code);
/* The name that a parameter's declaration ends in, or NULL. */
const char *c_declared_name(Arena *arena, const char *declaration);
/* Where the code first uses an identifier, or NULL. */
const char *c_find_identifier(const char *code, const char *name);

/* Adds code of the runtime, with an underscore behind each name of a member, parameter or local variable. */
void c_add_with_guarded_names(Text *text, const char *code);

#endif
