/* JSON values. The functions that make one end the program where memory runs out. */
#ifndef VALUE_H
#define VALUE_H

#include <stddef.h>

typedef enum {
  VALUE_NULL,
  VALUE_FALSE,
  VALUE_TRUE,
  VALUE_NUMBER,
  VALUE_STRING,
  VALUE_ARRAY,
  VALUE_OBJECT
} ValueKind;

typedef struct Value Value;

struct Value {
  ValueKind kind;
  double number;
  Value *first, *last; /* the elements or members */
  Value *name;         /* of a member; a string */
  Value *next;
  size_t length;
  char text[]; /* of a string: UTF-8, which may hold NULs, and a NUL after it */
};

Value *value_new(ValueKind kind);
Value *value_from_number(const char *token);
/* The token has its quotes, and only escapes that JSON allows. */
Value *value_from_string(const char *token, size_t length);
/* An array or an object. It owns the items, but does not keep `items` itself. */
Value *value_from_items(ValueKind kind, Value *const *items, size_t count);
void value_free(Value *value);

#endif
