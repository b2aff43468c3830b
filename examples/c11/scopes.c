#include "scopes.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_CAPACITY = 256 }; /* a power of two */

struct Name {
  bool is_type; /* in the current scope */
  size_t length;
  char text[];
};

/* A declaration that made a type of a name, or hid one. Other declarations leave no trace. Changes form a
   tree, in which each comes after its parent, and 0 is the root: the start of the file. */
typedef struct {
  Name *name;
  size_t parent;
} Change;

struct Scopes {
  Name **slots; /* a hash table, at most half full */
  size_t slot_count, name_count;
  Change *changes;
  size_t change_count, change_capacity;
  Scope current;
};

Scopes *scopes_new(void) {
  Scopes *scopes = malloc(sizeof *scopes);
  if (!scopes)
    return NULL;
  *scopes = (Scopes){.slots = calloc(FIRST_CAPACITY, sizeof(Name *)),
                     .slot_count = FIRST_CAPACITY,
                     .changes = calloc(FIRST_CAPACITY, sizeof(Change)),
                     .change_count = 1,
                     .change_capacity = FIRST_CAPACITY};
  if (scopes->slots && scopes->changes)
    return scopes;
  scopes_free(scopes);
  return NULL;
}

void scopes_free(Scopes *scopes) {
  if (!scopes)
    return;
  for (size_t i = 0; scopes->slots && i < scopes->slot_count; i++)
    free(scopes->slots[i]);
  free(scopes->slots);
  free(scopes->changes);
  free(scopes);
}

/* ---- Names ---- */

/* FNV-1a. */
static size_t hash(const char *text, size_t length) {
  uint32_t value = 2166136261U;
  for (size_t i = 0; i < length; i++)
    value = (value ^ (unsigned char)text[i]) * 16777619U;
  return value;
}

/* The slot that holds the name, or else the empty one where it belongs. */
static Name **find_slot(Name **slots, size_t count, const char *text, size_t length) {
  size_t i = hash(text, length) & (count - 1);
  while (slots[i] && (slots[i]->length != length || memcmp(slots[i]->text, text, length) != 0))
    i = (i + 1) & (count - 1);
  return &slots[i];
}

static bool grow_slots(Scopes *scopes) {
  const size_t count = 2 * scopes->slot_count;
  Name **slots = calloc(count, sizeof(Name *));
  if (!slots)
    return false;
  for (size_t i = 0; i < scopes->slot_count; i++) {
    Name *name = scopes->slots[i];
    if (name)
      *find_slot(slots, count, name->text, name->length) = name;
  }
  free(scopes->slots);
  scopes->slots = slots;
  scopes->slot_count = count;
  return true;
}

Name *scopes_name(Scopes *scopes, const char *text, size_t length) {
  if (2 * scopes->name_count == scopes->slot_count && !grow_slots(scopes))
    return NULL;
  Name **slot = find_slot(scopes->slots, scopes->slot_count, text, length);
  if (*slot)
    return *slot;
  Name *name = malloc(sizeof *name + length);
  if (!name)
    return NULL;
  name->is_type = false;
  name->length = length;
  memcpy(name->text, text, length);
  scopes->name_count++;
  *slot = name;
  return name;
}

bool scopes_is_type(const Scopes *scopes, const char *text, size_t length) {
  const Name *name = *find_slot(scopes->slots, scopes->slot_count, text, length);
  return name && name->is_type;
}

/* ---- Scopes ---- */

static bool grow_changes(Scopes *scopes) {
  Change *changes = realloc(scopes->changes, 2 * scopes->change_capacity * sizeof *changes);
  if (!changes)
    return false;
  scopes->changes = changes;
  scopes->change_capacity *= 2;
  return true;
}

bool scopes_declare(Scopes *scopes, Name *name, bool is_type) {
  if (name->is_type == is_type)
    return true;
  if (scopes->change_count == scopes->change_capacity && !grow_changes(scopes))
    return false;
  scopes->changes[scopes->change_count] = (Change){name, scopes->current.change};
  scopes->current.change = scopes->change_count++;
  name->is_type = is_type;
  return true;
}

Scope scopes_current(const Scopes *scopes) {
  return scopes->current;
}

/* Climbs from both ends to where they meet. To undo a change and to redo it are the same flip. */
void scopes_restore(Scopes *scopes, Scope scope) {
  size_t from = scopes->current.change, to = scope.change;
  while (from != to) {
    size_t *later = from > to ? &from : &to;
    const Change change = scopes->changes[*later];
    change.name->is_type = !change.name->is_type;
    *later = change.parent;
  }
  scopes->current = scope;
}

Scope scopes_enter_block(Scopes *scopes) {
  const Scope around = scopes->current;
  scopes->current.is_in_statement = false;
  return around;
}

Scope scopes_enter_statement(Scopes *scopes) {
  Scope *current = &scopes->current;
  if (!current->is_in_statement)
    current->block_change = current->change;
  current->is_in_statement = true;
  return *current;
}

void scopes_leave_statements(Scopes *scopes) {
  if (scopes->current.is_in_statement)
    scopes_restore(scopes, (Scope){.change = scopes->current.block_change});
}
