#include "base/path.h"

#include "base/ascii.h"
#include "base/text.h"

#include <string.h>
#include <sys/stat.h>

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
  /* These stand for a descriptor, even where that is open on a regular file. */
  if (strcmp(path, "-") == 0 || string_starts_with(path, "/dev/std") || string_starts_with(path, "/dev/fd/"))
    return true;
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}
