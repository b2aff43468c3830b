/* The functions of the API whose types come from the grammar: results, and pushing a token with its value. */
#ifndef EMIT_TYPED_API_H
#define EMIT_TYPED_API_H

#include "emit/values.h"

typedef enum { API_DECLARATIONS, API_DEFINITIONS } ApiPart;

/* Whether the caller's lexer can supply a value. */
bool typed_api_pushes_values(const Values *values);

/* `names` is from constants_name. */
void typed_api_write(CodeFile *file, const Values *values, const char *const *names, ApiPart part);

#endif
