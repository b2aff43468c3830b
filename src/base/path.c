#include "base/path.h"

#include <string.h>

const char *path_folder(Arena *arena, const char *path) {
  return arena_string(arena, path, (size_t)(path_name(path) - path));
}

const char *path_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}
