/* The files of templates/ have holes such as @NAME@, each alone on its line. */
#ifndef BASE_TEMPLATE_H
#define BASE_TEMPLATE_H

#include "base/text.h"

/* Copies the template from `*rest` up to its next hole, and returns that hole's name; NULL at its end. */
const char *template_next_hole(Text *text, const char **rest);

#endif
