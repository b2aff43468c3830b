#include "front/c_statements.h"

#include "base/c_words.h"

typedef enum { OPEN_BLOCK, OPEN_IF, OPEN_ELSE, OPEN_LOOP, OPEN_DO, OPEN_SWITCH, OPEN_KIND_COUNT } OpenKind;

typedef struct {
  Arena *arena;
  const char *code, *at;
  VECTOR(OpenKind) open; /* the statements that this place is in */
  uint32_t open_counts[OPEN_KIND_COUNT];
  StatementVector found;
} Walk;

/* Stops at the mark, or at the end of the statement or the block. */
static const char *find_mark(const char *at, char mark) {
  while (*at && *at != mark && *at != ';' && *at != '}')
    at = c_next_operand(at);
  return at;
}

static void enter(Walk *walk, OpenKind kind, const char *body) {
  VECTOR_PUSH(walk->arena, walk->open, kind);
  walk->open_counts[kind]++;
  walk->at = body;
}

static OpenKind leave(Walk *walk) {
  const OpenKind kind = VECTOR_POP(walk->open);
  walk->open_counts[kind]--;
  return kind;
}

/* A statement also ends those whose body it is. The `while` of a `do` is then read as an empty loop. */
static void end_statement(Walk *walk, const char *next) {
  walk->at = next;
  while (walk->open.count && VECTOR_LAST(walk->open) != OPEN_BLOCK) {
    const OpenKind kind = leave(walk);
    if (kind == OPEN_IF && c_starts_with_word(next, "else"))
      enter(walk, OPEN_ELSE, c_next_piece(next));
    if (kind == OPEN_DO || walk->at != next)
      return;
  }
}

static void end_block(Walk *walk) {
  while (walk->open.count && leave(walk) != OPEN_BLOCK)
    continue;
  end_statement(walk, c_next_piece(walk->at));
}

static void add_statement(Walk *walk) {
  const char *end = find_mark(walk->at, ';');
  const uint32_t *counts = walk->open_counts;
  VECTOR_PUSH(walk->arena, walk->found,
              (Statement){(uint32_t)(walk->at - walk->code), (uint32_t)(end - walk->code),
                          counts[OPEN_LOOP] || counts[OPEN_DO], counts[OPEN_SWITCH] > 0});
  end_statement(walk, *end == ';' ? c_next_piece(end) : end);
}

/* A macro with a statement behind it, as in FOR_EACH(item, list) { ... }, is taken for a loop. */
static void read_from_name(Walk *walk) {
  const char *word = walk->at, *next = c_next_piece(word), *body = *next == '(' ? c_next_operand(next) : next;
  if (c_starts_with_word(word, "do")) {
    enter(walk, OPEN_DO, next);
  } else if (c_starts_with_word(word, "if")) {
    enter(walk, OPEN_IF, body);
  } else if (c_starts_with_word(word, "switch")) {
    enter(walk, OPEN_SWITCH, body);
  } else if (c_starts_with_word(word, "for") || c_starts_with_word(word, "while") || *body == '{' ||
             (body != next && c_starts_name(body))) {
    enter(walk, OPEN_LOOP, body);
  } else if (c_starts_with_word(word, "case") || *next == ':') {
    const char *colon = find_mark(next, ':');
    walk->at = *colon == ':' ? c_next_piece(colon) : colon;
  } else {
    add_statement(walk);
  }
}

StatementVector c_statements(Arena *arena, const char *code) {
  Walk walk = {.arena = arena, .code = code, .at = c_skip_gaps(code)};
  while (*walk.at) {
    if (*walk.at == '{')
      enter(&walk, OPEN_BLOCK, c_next_piece(walk.at));
    else if (*walk.at == '}')
      end_block(&walk);
    else if (c_starts_name(walk.at))
      read_from_name(&walk);
    else
      add_statement(&walk);
  }
  return walk.found;
}
