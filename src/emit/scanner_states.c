#include "emit/scanner_states.h"

#include "emit/c_writer.h"
#include "emit/scanner_branches.h"

/* A state with more branches for ASCII than this gets a switch. */
enum { MOST_TESTS_IN_A_ROW = 5, CASE_LABEL_WIDTH = 10 };

static void write_match(ScannerWriter *writer, uint32_t number) {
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
static void write_move(ScannerWriter *writer, Move move, bool is_guarded) {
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

static void write_switch(ScannerWriter *writer, const StateBranches *code) {
  const uint32_t favourite = branches_favourite(&writer->plan, code);
  if (favourite != NO_ID) {
    text_add(&writer->code, "  if (");
    byte_sets_write_test(&writer->sets, &writer->code, &code->branches.items[favourite].bytes, "*at");
    text_format(&writer->code, ") { at++; goto state_%u; }\n", code->branches.items[favourite].move.target);
  }
  text_add(&writer->code, "  switch (*at++) {\n");
  for (uint32_t i = 0; i < code->branches.count; i++)
    if (i != code->widest && i != favourite) {
      write_case_labels(&writer->code, &code->branches.items[i].bytes);
      write_move(writer, code->branches.items[i].move, false);
    }
  text_add(&writer->code, "  default: ");
  write_move(writer, code->branches.items[code->widest].move, false);
  text_add(&writer->code, "  }\n");
}

static void write_tests(ScannerWriter *writer, const StateBranches *code) {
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

static void write_loop(ScannerWriter *writer, const StateBranches *code) {
  /* Characters beyond ASCII come in runs of their own, which should not pay for a block each. */
  bool takes_wide_characters = false;
  for (uint32_t i = code->ascii_branch_count; i < code->branches.count; i++)
    takes_wide_characters |= code->branches.items[i].move.kind == MOVE_GO;
  for (uint32_t byte = LAST_ASCII + 1; byte < BYTE_COUNT; byte++)
    takes_wide_characters &= !code->loop.has[byte];
  text_add(&writer->code, takes_wide_characters ? "  if (at != limit && *at <= 0x7F) at = " : "  at = ");
  byte_sets_write_run_name(&writer->sets, &writer->code, &(ByteRun){code->loop, branches_usual_ends(code)});
  text_add(&writer->code, "(at, limit);\n");
}

/* Its loop and its branches. A token's first byte never loops, so that each can be told from the others. */
static void write_state(ScannerWriter *writer, uint32_t state, bool is_first_byte) {
  const StateBranches code = state_branches(writer->code.arena, &writer->plan, state, is_first_byte);
  if (code.has_loop)
    write_loop(writer, &code);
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

void scanner_write_states(ScannerWriter *writer) {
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
