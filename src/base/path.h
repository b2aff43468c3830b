/* The parts of a file's path. */
#ifndef BASE_PATH_H
#define BASE_PATH_H

#include "base/arena.h"

/* "a/b/c.gram" has the folder "a/b/" and the name "c.gram"; "c.gram" has the folder "". */
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);

#endif
