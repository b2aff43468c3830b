/* A C file in the making. Our own code is written with the stem gramc_ or GRAMC_ on each name at file scope,
   and gets the grammar's name in its place. The user's code stays as it is. */
#ifndef EMIT_CODE_FILE_H
#define EMIT_CODE_FILE_H

#include "emit/guarded_names.h"
#include "grammar/code.h"

/* With the name calc, gramc_parse becomes calc_parse if it is public, and else calc_rt_parse, which keeps the
   runtime's many names apart from the user's own. */
typedef struct {
  const char *lower, *upper;
  KeyTable public_names;
} Naming;

Naming naming_new(Arena *arena, const char *name);
/* One of the public names, as it is written. */
const char *naming_public_name(Arena *arena, const Naming *naming, uint32_t index);

typedef struct {
  Text ours; /* append our code here */
  Text done;
  Naming *naming;
  bool is_public; /* the names written now are public */
  NameGuard guard;
  const char *path;         /* for #line; NULL to write none */
  const char *grammar_path; /* likewise; NULL for the path of each piece of code */
  size_t counted, lines;
} CodeFile;

CodeFile code_file_new(Arena *arena, Naming *naming, const char *path);

/* Adds the user's text, such as a type. */
void code_file_verbatim(CodeFile *file, const char *text, size_t length);
/* Declares a name of ours, or a function with its parameters: `int name`, or `int (*name)(int)`. */
void code_file_declare(CodeFile *file, const char *type, const char *name);

/* Adds what a reference such as $1 stands for. */
typedef void ReferenceWriter(CodeFile *file, const void *scope, const Reference *reference);

/* Adds the user's code, under #line directives that lead to the grammar and back. */
void code_file_expand(CodeFile *file, const Code *code, ReferenceWriter *write, const void *scope);
/* Adds code that has no references. */
void code_file_copy(CodeFile *file, const Code *code);
void code_file_copy_all(CodeFile *file, const CodeVector *codes);

const Text *code_file_finish(CodeFile *file);

#endif
