/* A user's text in a form that is safe to show: a control character reads <U+001B>, and a byte that is not
   UTF-8 reads <FF>. */
#ifndef BASE_HARMLESS_H
#define BASE_HARMLESS_H

#include "base/text.h"

/* Adds the character at `*at`, steps over it, and returns the columns that it takes. */
size_t text_add_harmless_character(Text *text, const char **at, const char *end);
void text_add_harmless(Text *text, const char *string, size_t length);
/* Likewise, and fit for an element of HTML or XML, or an attribute in double quotes. */
void text_add_as_markup(Text *markup, const char *string, size_t length);

#endif
