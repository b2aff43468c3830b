/* The little that gramc has to know about the words of C. */
#ifndef BASE_C_WORDS_H
#define BASE_C_WORDS_H

#include "base/text.h"

#include <stdbool.h>

/* Of the name or number that the code starts with, or 0. */
size_t c_word_length(const char *code);
/* Of the comment, literal, number, word or single byte that the code starts with. */
size_t c_piece_length(const char *code);
bool c_starts_name(const char *text);
/* White space, or a comment. */
bool c_starts_gap(const char *text);
bool c_starts_with_word(const char *code, const char *word);
bool c_starts_with_any(const char *code, const char *const *words, size_t count);
/* Past white space, comments and the preprocessor's lines. */
const char *c_skip_gaps(const char *code);
/* Past one piece, and the gaps behind it. */
const char *c_next_piece(const char *code);
/* Likewise, where all from an opening bracket to its closer is one piece. */
const char *c_next_operand(const char *code);

bool c_is_identifier(const char *text);
/* An underscore takes the place of each byte that no identifier can have. */
const char *c_identifier_from(Arena *arena, const char *text);
const char *c_upper_case(Arena *arena, const char *name);

/* Without comments, line ends and blanks at either end, so that it can stand in a macro. */
const char *c_on_one_line(Arena *arena, const char *code);
/* The name that a parameter's declaration ends in, or NULL. */
const char *c_declared_name(Arena *arena, const char *declaration);
/* Where the code first uses an identifier, or NULL. */
const char *c_find_identifier(const char *code, const char *name);

#endif
