/* The first line of a converted file ends in a checksum of all else in the file. So `gramc convert` can tell
   a file that it may write again from one that holds someone's work. */
#ifndef FRONT_CONVERT_CHECKSUM_H
#define FRONT_CONVERT_CHECKSUM_H

#include "base/source.h"
#include "base/text.h"

/* The text's first line is a // comment. */
Text checksum_add(Arena *arena, const Text *text);
/* What stands in the first line behind the comment's own words; an empty place if there is no checksum. */
Location checksum_find(const Source *source);
bool checksum_holds(const Source *source);

#endif
