/* The text of the runtime and the templates, built into the binary so that it needs no data files.
   A line `EMBEDDED += path` in a local.mk adds a file. */
#ifndef BASE_EMBEDDED_H
#define BASE_EMBEDDED_H

typedef struct {
  const char *path, *text;
} EmbeddedFile;

/* Written by tools/embed. A NULL path ends it. */
extern const EmbeddedFile embedded_files[];

/* The text of the file at `path` in the source tree, such as "runtime/base/memory.c", or NULL. */
const char *embedded_file(const char *path);

#endif
