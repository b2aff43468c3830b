/* Pieces of C source. Whatever bytes go in, they stay text. */
#ifndef EMIT_C_WRITER_H
#define EMIT_C_WRITER_H

#include "base/text.h"

#include <stdint.h>

enum { C_LINE_WIDTH = 110 };

/* An expression of type `const char *` for file scope, with a NUL behind the bytes. It never spells the stem
   of the runtime's names, so renaming that leaves it alone. */
void c_write_string(Text *text, const char *bytes, size_t length);
/* A character constant where the byte is visible ASCII or has a short escape, else a number. */
void c_write_byte(Text *text, unsigned char byte);
/* Text for the inside of a comment, on one line, in ASCII; a long one is cut short. */
void c_write_comment_text(Text *text, const char *bytes, size_t length);
/* A whole comment around such a text. */
void c_write_comment(Text *text, const char *string);
/* The line `case NUMBER:` in the outermost switch of a function, with a comment. */
void c_write_case(Text *text, uint32_t number, const char *comment);

/* The narrowest of uint8_t to uint64_t that holds the number. */
const char *c_unsigned_type(uint64_t maximum);
/* Likewise, of the types that need no header. */
const char *c_plain_unsigned_type(uint32_t maximum);

/* Appends a blank, or a new line with this indentation where `width` more characters would not fit. */
void c_write_gap(Text *text, size_t width, int indentation);
/* A blank line, and a comment of our own on what follows. */
void c_write_remark(Text *text, const char *remark);
/* `static const TYPE NAME[] = {...};`, wrapped. As C has no empty arrays, no values give one zero. */
void c_write_array(Text *text, const char *type, const char *name, const uint32_t *values, size_t count);

#endif
