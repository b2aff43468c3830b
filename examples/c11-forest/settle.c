#include "settle.h"

#include "c11.h"

#include <stdlib.h>
#include <string.h>

/* What the declaration in hand makes of the names in it. */
typedef enum { AS_OBJECT, AS_TYPE, AS_MEMBER, AS_PARAMETER, AS_FUNCTION } Role;

typedef struct {
  c11_text text;
  bool is_type;
} Name;

typedef struct {
  const c11_forest *forest;
  size_t *choices;
  Name *names; /* those in scope that are types or hide one, the innermost last */
  size_t name_count;
  unsigned depth;
  c11_forest_node culprit; /* the last token that did not fit */
  bool is_too_deep;
} Walk;

static bool is_type(const Walk *walk, c11_forest_node token) {
  const c11_text text = c11_forest_text(walk->forest, token);
  for (size_t i = walk->name_count; i-- > 0;) {
    const Name *name = &walk->names[i];
    if (name->text.length == text.length && memcmp(name->text.text, text.text, text.length) == 0)
      return name->is_type;
  }
  return false;
}

static bool declare(Walk *walk, c11_forest_node token, Role role) {
  const bool was_type = is_type(walk, token);
  /* The T of `int f(int (T))` is a type if it can be. Tokens are numbered in order. */
  if (was_type && role == AS_PARAMETER && c11_forest_symbol(walk->forest, token - 1) == C11_TOKEN_LEFT_PAREN)
    return false;
  if (role != AS_MEMBER && was_type != (role == AS_TYPE))
    walk->names[walk->name_count++] = (Name){c11_forest_text(walk->forest, token), !was_type};
  return true;
}

static bool name_fits(Walk *walk, c11_forest_node node, Role role) {
  const c11_symbol symbol = c11_forest_symbol(walk->forest, node);
  const c11_forest_node token = c11_forest_child(walk->forest, c11_forest_reading(walk->forest, node, 0), 0);
  const bool fits = symbol == C11_RULE_declared_name
                        ? declare(walk, token, role)
                        : is_type(walk, token) == (symbol == C11_RULE_typedef_name);
  if (!fits && token > walk->culprit)
    walk->culprit = token;
  return fits;
}

static bool node_fits(Walk *walk, c11_forest_node node, Role *role);

static bool reading_fits(Walk *walk, c11_reading reading, Role *role) {
  const size_t name_count = walk->name_count;
  for (size_t i = 0; i < reading.child_count; i++)
    if (!node_fits(walk, c11_forest_child(walk->forest, reading, i), role)) {
      walk->name_count = name_count;
      return false;
    }
  return true;
}

/* A node is shared by the readings above it, so no reading that failed is tried twice. One that fits is
   walked again, for the names that it declares. */
static bool some_reading_fits(Walk *walk, c11_forest_node node, Role *role) {
  size_t *choice = &walk->choices[node];
  if (walk->depth == DEEPEST_NESTING) {
    walk->is_too_deep = true;
    walk->culprit = node;
  }
  walk->depth++;
  while (!walk->is_too_deep && *choice < c11_forest_reading_count(walk->forest, node) &&
         !reading_fits(walk, c11_forest_reading(walk->forest, node, *choice), role))
    ++*choice;
  walk->depth--;
  return !walk->is_too_deep && *choice < c11_forest_reading_count(walk->forest, node);
}

static bool declaration_fits(Walk *walk, c11_forest_node node, Role role) {
  return some_reading_fits(walk, node, &role);
}

static bool scope_fits(Walk *walk, c11_forest_node node, Role role) {
  const size_t name_count = walk->name_count;
  const bool fits = declaration_fits(walk, node, role);
  walk->name_count = name_count;
  return fits;
}

static bool node_fits(Walk *walk, c11_forest_node node, Role *role) {
  switch (c11_forest_symbol(walk->forest, node)) {
  case C11_TOKEN_TYPEDEF:
    *role = AS_TYPE;
    return true;
  case C11_RULE_typedef_name:
  case C11_RULE_variable:
  case C11_RULE_declared_name:
    return name_fits(walk, node, *role);
  case C11_RULE_declaration:
  case C11_RULE_enumerator:
  case C11_RULE_type_name:
    return declaration_fits(walk, node, AS_OBJECT);
  case C11_RULE_member_declaration:
    return declaration_fits(walk, node, AS_MEMBER);
  case C11_RULE_parameters:
    /* Those of a function that is being defined stay in scope for its body. */
    return (*role == AS_FUNCTION ? declaration_fits : scope_fits)(walk, node, AS_PARAMETER);
  case C11_RULE_function_definition:
    return scope_fits(walk, node, AS_FUNCTION);
  case C11_RULE_compound_statement:
  case C11_RULE_for_statement:
    return scope_fits(walk, node, AS_OBJECT);
  default:
    return !c11_forest_reading_count(walk->forest, node) || some_reading_fits(walk, node, role);
  }
}

const char *settle(const c11_forest *forest, size_t *choices, c11_forest_node *culprit) {
  const c11_forest_node root = c11_forest_root(forest);
  Walk walk = {.forest = forest, .names = calloc(root, sizeof(Name))};
  if (!walk.names)
    return "out of memory";
  walk.choices = choices;
  const bool fits = declaration_fits(&walk, root, AS_OBJECT);
  free(walk.names);
  *culprit = walk.culprit;
  if (walk.is_too_deep)
    return "this is nested too deeply";
  return fits ? NULL : "this name is not what it is used as";
}
