/* The parts of a file's path. */
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include "base/arena.h"

#include <stdbool.h>

/* "a/b/c.gram" has the folder "a/b/" and the name "c.gram"; "c.gram" has the folder "". */
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
/* "a/b/c.gram" with ".h" is "a/b/c.h", and so is "a/b/c". */
const char *path_with_extension(Arena *arena, const char *path, const char *extension);
/* In any case. */
bool path_has_ending(const char *path, const char *ending);
/* The way from one folder to another, such as "../b/"; "" if they are one, or if either does not exist. */
const char *path_between(Arena *arena, const char *from, const char *to);
/* "-", a pipe, or a device such as /dev/stdout: nothing is written beside it. */
bool path_is_stream(const char *path);

#endif
