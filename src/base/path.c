#include "base/path.h"

#include "base/ascii.h"
#include "base/text.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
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

bool path_has_ending(const char *path, const char *ending) {
  return strlen(path) >= strlen(ending) && strcasecmp(path + strlen(path) - strlen(ending), ending) == 0;
}

/* Absolute, with no symbolic link in it, and with a slash at its end; or NULL. */
static const char *real_folder(Arena *arena, const char *folder) {
  char *real = realpath(arena_format(arena, "%s.", folder), NULL);
  const char *copy = real ? arena_format(arena, "%s%s", real, real[1] ? "/" : "") : NULL;
  free(real);
  return copy;
}

const char *path_between(Arena *arena, const char *from, const char *to) {
  const char *start = real_folder(arena, from), *end = real_folder(arena, to);
  if (!start || !end)
    return "";
  size_t shared = 0;
  for (size_t at = 0; start[at] && start[at] == end[at]; at++)
    shared = start[at] == '/' ? at + 1 : shared;
  Text way = {.arena = arena};
  for (const char *at = start + shared; *at; at++)
    text_add(&way, *at == '/' ? "../" : "");
  text_add(&way, end + shared);
  return text_string(&way);
}

bool path_is_stream(const char *path) {
  /* These stand for a descriptor, even where that is open on a regular file. */
  if (strcmp(path, "-") == 0 || string_starts_with(path, "/dev/std") || string_starts_with(path, "/dev/fd/"))
    return true;
  struct stat status;
  return stat(path, &status) == 0 && !S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode);
}
