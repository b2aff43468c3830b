/* Knows which identifiers are typedef names at each point of a C file. */
#ifndef SCOPES_H
#define SCOPES_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Scopes Scopes;
typedef struct Name Name;

/* What all names mean at one point. It owns nothing, and can be restored for as long as the table lasts. */
typedef struct {
  size_t change;        /* the last one made on the way there */
  bool is_in_statement; /* in an `if`, a `switch` or a loop of the innermost block */
  size_t block_change;  /* if so, the last one made before the outermost of those */
} Scope;

/* A table serves one input. NULL without memory. */
Scopes *scopes_new(void);
void scopes_free(Scopes *scopes);

bool scopes_is_type(const Scopes *scopes, const char *text, size_t length);

/* The table's own copy of an identifier. NULL without memory. */
Name *scopes_name(Scopes *scopes, const char *text, size_t length);
/* False without memory. */
bool scopes_declare(Scopes *scopes, Name *name, bool is_type);

Scope scopes_current(const Scopes *scopes);
/* Goes out to a scope that is around this one, or back into one that has ended. */
void scopes_restore(Scopes *scopes, Scope scope);

/* Each returns the scope to restore: that around the block, and that of the statement. */
Scope scopes_enter_block(Scopes *scopes);
Scope scopes_enter_statement(Scopes *scopes);
/* Leaves all the statements that are open in the innermost block. */
void scopes_leave_statements(Scopes *scopes);

#endif
