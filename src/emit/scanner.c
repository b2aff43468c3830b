#include "emit/scanner.h"

#include "emit/c_writer.h"
#include "emit/scanner_keywords.h"
#include "emit/scanner_plan.h"
#include "emit/scanner_sets.h"

/* A state with more branches for ASCII than this gets a switch. */
enum { MOST_TESTS_IN_A_ROW = 5, CASE_LABEL_WIDTH = 10 };

typedef struct {
  const Grammar *grammar;
  ScannerPlan plan;
  ByteSets sets;
  Text code;
  bool uses_byte, uses_restart, uses_found, uses_keywords;
} Writer;

/* The bytes on which a state makes one move. */
typedef struct {
  Move move;
  ByteSet bytes;
  uint32_t byte_count;
} Branch;

typedef struct {
  ByteSet loop; /* bytes that keep the state, and that are passed before it branches */
  bool has_loop;
  VECTOR(Branch) branches; /* in the order of their first bytes */
  uint32_t ascii_branch_count;
  uint32_t widest; /* the branch that needs no test */
} StateCode;

static Branch *branch_for(Arena *arena, StateCode *code, Move move) {
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (moves_equal(code->branches.items[i].move, move))
      return &code->branches.items[i];
  VECTOR_PUSH(arena, code->branches, (Branch){.move = move});
  return &VECTOR_LAST(code->branches);
}

static StateCode sort_bytes(const Writer *writer, uint32_t state, bool may_loop) {
  StateCode code = {.has_loop = false};
  uint32_t gap = 0; /* the first of the loop's bytes just before this one */
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const Move move = scanner_move(&writer->plan, state, byte);
    if (may_loop && move.kind == MOVE_GO && move.target == state) {
      code.has_loop = code.loop.has[byte] = true;
      continue;
    }
    Branch *branch = branch_for(writer->code.arena, &code, move);
    /* The loop's bytes never get to a test, so they may join two ranges into one. */
    for (uint32_t joined = gap && branch->bytes.has[gap - 1] ? gap : byte; joined <= byte; joined++)
      branch->bytes.has[joined] = true;
    gap = byte + 1;
    if (++branch->byte_count > code.branches.items[code.widest].byte_count)
      code.widest = (uint32_t)(branch - code.branches.items);
    if (byte <= LAST_ASCII)
      code.ascii_branch_count = code.branches.count;
  }
  return code;
}

static void write_match(Writer *writer, uint32_t number) {
  const Lexeme *lexeme = &writer->grammar->lexicon.lexemes.items[number];
  Text *text = &writer->code;
  if (lexeme->token == NO_ID) {
    writer->uses_restart = true;
    text_add(text, "goto restart;");
    return;
  }
  const bool is_host = writer->plan.keywords.is_host[number];
  writer->uses_found = true;
  writer->uses_keywords |= is_host;
  if (lexeme->action)
    text_format(text, "*action = %u; ", number + 1);
  text_format(text, "kind = %u; goto %s;", lexeme->token, is_host ? "maybe_keyword" : "found");
}

/* One line, with braces if it needs them and is `guarded` by a test. */
static void write_move(Writer *writer, Move move, bool is_guarded) {
  Text *text = &writer->code;
  if (move.kind == MOVE_GIVE_UP) {
    text_add(text, "goto give_up;");
  } else if (move.kind == MOVE_GO) {
    text_format(text, "goto state_%u;", move.target);
  } else {
    text_add(text, is_guarded ? "{ " : "");
    if (move.surplus)
      text_format(text, move.surplus == 1 ? "at--; " : "at -= %u; ", move.surplus);
    write_match(writer, move.target);
    text_add(text, is_guarded ? " } " : " ");
    c_write_comment(text, lexeme_name(writer->grammar, move.target));
  }
  text_add_char(text, '\n');
}

static void write_case_labels(Text *text, const ByteSet *bytes) {
  text_add_char(text, ' ');
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    if (bytes->has[byte]) {
      c_write_gap(text, CASE_LABEL_WIDTH, 2);
      text_add(text, "case ");
      c_write_byte(text, (unsigned char)byte);
      text_add_char(text, ':');
    }
  c_write_gap(text, C_LINE_WIDTH / 2, 4);
}

static void write_switch(Writer *writer, const StateCode *code) {
  text_add(&writer->code, "  switch (*at++) {\n");
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (i != code->widest) {
      write_case_labels(&writer->code, &code->branches.items[i].bytes);
      write_move(writer, code->branches.items[i].move, false);
    }
  text_add(&writer->code, "  default: ");
  write_move(writer, code->branches.items[code->widest].move, false);
  text_add(&writer->code, "  }\n");
}

static void write_tests(Writer *writer, const StateCode *code) {
  Move last = code->branches.items[code->widest].move;
  if (code->branches.count > 1) {
    writer->uses_byte = true;
    text_add(&writer->code, "  byte = *at++;\n");
  } else if (last.kind == MOVE_MATCH && last.surplus) {
    last.surplus--;
  } else {
    text_add(&writer->code, "  at++;\n");
  }
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (i != code->widest) {
      text_add(&writer->code, "  if (");
      byte_sets_write_test(&writer->sets, &writer->code, &code->branches.items[i].bytes, "byte");
      text_add(&writer->code, ") ");
      write_move(writer, code->branches.items[i].move, true);
    }
  text_add(&writer->code, "  ");
  write_move(writer, last, false);
}

/* Its loop and its branches. A token's first byte never loops, so that each can be told from the others. */
static void write_state(Writer *writer, uint32_t state, bool is_first_byte) {
  const StateCode code = sort_bytes(writer, state, !is_first_byte);
  if (code.has_loop) {
    text_add(&writer->code, "  at = ");
    byte_sets_write_run_name(&writer->sets, &writer->code, &code.loop);
    text_add(&writer->code, "(at, limit);\n");
  }
  if (!code.branches.count) {
    text_add(&writer->code, "  goto give_up;\n");
    return;
  }
  text_add(&writer->code, "  if (at == limit) goto give_up;\n");
  if (code.ascii_branch_count > MOST_TESTS_IN_A_ROW)
    write_switch(writer, &code);
  else
    write_tests(writer, &code);
}

static void write_states(Writer *writer) {
  write_state(writer, writer->plan.start, true);
  for (uint32_t i = 0; i < writer->plan.states.count; i++) {
    const uint32_t state = writer->plan.states.items[i];
    text_format(&writer->code, "state_%u: /* after ", state);
    c_write_comment_text(&writer->code, writer->plan.examples[state].bytes,
                         writer->plan.examples[state].length);
    text_add(&writer->code, " */\n");
    write_state(writer, state, false);
  }
}

static void write_function(Text *text, const Writer *writer) {
  text_add(text,
           "/* The lexer's automaton as code. It leaves all that is unusual to gramc_scan. */\n"
           "GRAMC_SCANNER_INLINE uint32_t gramc_scan_fast(const unsigned char **cursor, const unsigned char "
           "*limit,\n"
           "                                              const unsigned char **start, uint32_t *action) {\n"
           "  const unsigned char *at = *cursor, *first;\n"
           "  uint32_t kind;\n");
  text_add(text, writer->uses_byte ? "  unsigned char byte;\n" : "");
  text_add(text, "  *action = 0;\n");
  text_add(text, writer->uses_restart ? "restart:\n" : "");
  text_add(text, "  first = at;\n");
  text_add(text, text_string(&writer->code));
  if (writer->uses_keywords)
    text_add(text, "maybe_keyword:\n"
                   "  if (limit - first >= GRAMC_KEYWORD_ROOM) {\n"
                   "    const uint32_t otherwise = kind;\n"
                   "    kind = gramc_find_keyword(first, (size_t)(at - first), otherwise);\n"
                   "    *action = kind == otherwise ? *action : 0;\n"
                   "    goto found;\n"
                   "  }\n");
  text_add(text, "give_up:\n"
                 "  at = first;\n"
                 "  kind = GRAMC_SCAN_SLOW;\n");
  text_add(text, writer->uses_found ? "found:\n" : "");
  text_add(text, "  *start = first;\n"
                 "  *cursor = at;\n"
                 "  return kind;\n"
                 "}\n");
}

void emit_fast_scanner(Text *text, const Grammar *grammar, const Dfa *dfa) {
  Arena scratch = {0};
  Writer writer = {.grammar = grammar,
                   .plan = scanner_plan(&scratch, &grammar->lexicon, dfa),
                   .sets = {.tabled = {.arena = &scratch}, .runs = {.arena = &scratch}},
                   .code = {.arena = &scratch}};
  write_states(&writer);
  byte_sets_write_definitions(&writer.sets, text);
  if (writer.uses_keywords)
    emit_keyword_lookup(text, grammar, writer.plan.keywords.lexemes);
  write_function(text, &writer);
  arena_free(&scratch);
}
