#include "base/path.h"

#include "base/text.h"

#include <string.h>

const char *path_folder(Arena *arena, const char *path) {
  return arena_string(arena, path, (size_t)(path_name(path) - path));
}

const char *path_name(const char *path) {
  const char *slash = strrchr(path, '/');
  return slash ? slash + 1 : path;
}

const char *path_with_extension(Arena *arena, const char *path, const char *extension) {
  const char *name = path_name(path);
  const char *dot = strrchr(name, '.');
  const size_t length = dot && dot != name ? (size_t)(dot - path) : strlen(path);
  return arena_format(arena, "%.*s%s", (int)length, path, extension);
}

bool path_is_stream(const char *path) {
  return strcmp(path, "-") == 0 || strncmp(path, "/dev/", strlen("/dev/")) == 0;
}
