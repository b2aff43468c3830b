#include "base/output.h"

#include "base/path.h"
#include "base/temporary.h"
#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LONGEST_LINK = 4096, MOST_LINKS = 40, NEW_FILE_MODE = 0666, PERMISSION_BITS = 0777 };

typedef enum { TARGET_NEW, TARGET_OLD, TARGET_DEVICE, TARGET_STANDARD_OUTPUT } TargetKind;

typedef struct {
  const OutputFile *file;
  TargetKind kind;
  const char *path; /* of a regular file: absolute, and with no symbolic link in it */
  mode_t mode;
  Temporary temporary;
} Target;

static bool has_mark(const char *path) {
  char start[OUTPUT_MARK_WITHIN + 1] = {0};
  FILE *stream = fopen(path, "rb");
  if (!stream)
    return false;
  const bool was_read = fread(start, 1, OUTPUT_MARK_WITHIN, stream) > 0;
  fclose(stream);
  return was_read && strstr(start, OUTPUT_MARK);
}

static const char *object_unless_marked(Arena *arena, const char *path) {
  (void)arena;
  return has_mark(path) ? NULL : "it holds text that gramc did not write; --force replaces it";
}

void output_protect(Output *output, const char *path) {
  VECTOR_PUSH(output->arena, output->inputs, path);
}

void output_add(Output *output, const char *path, const char *bytes, size_t length) {
  VECTOR_PUSH(output->arena, output->files, (OutputFile){path, bytes, length, object_unless_marked});
}

static const char *refusal(const Output *output, const Target *target, const char *cause) {
  return arena_format(output->arena, "cannot write '%s': %s", target->file->path, cause);
}

static bool same_file(const struct stat *a, const struct stat *b) {
  return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static bool is_input(const Output *output, const struct stat *file) {
  struct stat input;
  for (uint32_t i = 0; i < output->inputs.count; i++)
    if (stat(output->inputs.items[i], &input) == 0 && same_file(&input, file))
      return true;
  return false;
}

/* Where the bytes belong, so that a link stays a link, even one to a file that is not there yet. */
static const char *resolve(Arena *arena, const char *path) {
  char link[LONGEST_LINK];
  for (int i = 0; i < MOST_LINKS; i++) {
    const ssize_t length = readlink(path, link, sizeof link);
    if (length <= 0)
      break;
    path = arena_format(arena, "%s%.*s", link[0] == '/' ? "" : path_folder(arena, path), (int)length, link);
  }
  char *folder = realpath(arena_format(arena, "%s.", path_folder(arena, path)), NULL);
  if (!folder)
    return NULL;
  const char *resolved = arena_format(arena, "%s/%s", folder, path_name(path));
  free(folder);
  return resolved;
}

static mode_t new_file_mode(void) {
  const mode_t mask = umask(0);
  umask(mask);
  return NEW_FILE_MODE & ~mask;
}

/* Finds out what stands at the target. Returns why it may not be written, or NULL. */
static const char *inspect(const Output *output, Target *target) {
  const char *path = target->file->path;
  if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0) {
    target->kind = TARGET_STANDARD_OUTPUT;
    return NULL;
  }
  struct stat old;
  if (stat(path, &old) != 0) {
    if (errno != ENOENT || !*path)
      return strerror(errno);
    target->kind = TARGET_NEW;
    target->mode = new_file_mode();
  } else if (S_ISDIR(old.st_mode)) {
    return strerror(EISDIR);
  } else if (!S_ISREG(old.st_mode)) {
    target->kind = TARGET_DEVICE;
    return NULL;
  } else if (is_input(output, &old)) {
    return "it is an input of this run";
  } else {
    Objection *objection = output->force || !old.st_size ? NULL : target->file->objection;
    const char *cause = objection ? objection(output->arena, path) : NULL;
    if (cause)
      return cause;
    target->kind = TARGET_OLD;
    target->mode = old.st_mode & PERMISSION_BITS;
  }
  target->path = resolve(output->arena, path);
  return target->path ? NULL : strerror(errno);
}

static const char *inspect_all(const Output *output, Target *targets) {
  for (uint32_t i = 0; i < output->files.count; i++) {
    targets[i].file = &output->files.items[i];
    const char *cause = inspect(output, &targets[i]);
    for (uint32_t j = 0; j < i && targets[i].path; j++)
      if (targets[j].path && strcmp(targets[j].path, targets[i].path) == 0)
        cause = "two outputs have that name";
    if (cause)
      return refusal(output, &targets[i], cause);
  }
  return NULL;
}

/* Closes the descriptor, as that can be the call to find the disk full. Leaves the cause in errno. */
static bool write_and_close(int descriptor, const OutputFile *file) {
  if (descriptor < 0)
    return false;
  for (size_t done = 0; done < file->length;) {
    const ssize_t written = write(descriptor, file->bytes + done, file->length - done);
    if (written < 0 && errno != EINTR) {
      const int cause = errno;
      close(descriptor);
      errno = cause;
      return false;
    }
    done += written < 0 ? 0 : (size_t)written;
  }
  return close(descriptor) == 0;
}

static bool write_target(Arena *arena, Target *target) {
  if (target->kind == TARGET_STANDARD_OUTPUT)
    return fflush(stdout) == 0 && write_and_close(dup(STDOUT_FILENO), target->file);
  if (target->kind == TARGET_DEVICE)
    return write_and_close(open(target->file->path, O_WRONLY), target->file);
  const int descriptor = temporary_create(arena, &target->temporary, target->path);
  /* A file system without modes may refuse, which is no reason to stop. */
  if (descriptor >= 0)
    (void)fchmod(descriptor, target->mode);
  return write_and_close(descriptor, target->file);
}

const char *output_commit(const Output *output) {
  const uint32_t count = output->files.count;
  Target *targets = ARENA_ARRAY(output->arena, Target, count);
  const char *problem = inspect_all(output, targets);
  temporaries_begin();
  for (uint32_t i = 0; i < count && !problem; i++)
    if (!write_target(output->arena, &targets[i]))
      problem = refusal(output, &targets[i], strerror(errno));
  temporaries_hold_signals();
  for (uint32_t i = 0; i < count && !problem; i++)
    if (targets[i].path && !temporary_rename(&targets[i].temporary, targets[i].path))
      problem = refusal(output, &targets[i], strerror(errno));
  temporaries_end();
  return problem;
}
