/* Reads a grammar's file and those that it includes, each in its own notation, into one Syntax. */
#ifndef FRONT_FILE_READER_H
#define FRONT_FILE_READER_H

#include "base/diagnostics.h"
#include "base/key_table.h"
#include "front/syntax.h"

enum { INCLUDE_DEPTH_LIMIT = 64 };

typedef struct {
  Syntax *syntax;
  Diagnostics *diagnostics;
  KeyTable identities;                          /* of the files met so far, by device and inode */
  uint32_t open_files[INCLUDE_DEPTH_LIMIT + 1]; /* those of them that are being read, outermost first */
  uint32_t depth;
  bool is_incomplete; /* some text went unread, so that a missing name proves nothing */
} FileReader;

/* Returns false where it could not read to the end; it has then reported why. */
bool read_syntax(Syntax *syntax, const Source *source, Diagnostics *diagnostics);

/* For the parser. */
void file_reader_include(FileReader *reader, Word word);
void file_reader_set_epilogue(FileReader *reader, Word code);

#endif
