#include "emit/scanner_states.h"

#include "emit/c_writer.h"
#include "emit/scanner_branches.h"
#include "emit/scanner_outcomes.h"

/* A state with more branches for ASCII than this gets a switch. */
enum { MOST_TESTS_IN_A_ROW = 5, CASE_LABEL_WIDTH = 10 };

/* One line, with braces if it needs them and is `guarded` by a test. */
static void write_move(ScannerWriter *writer, Move move, bool is_guarded) {
  Text *text = &writer->code;
  if (move.kind == MOVE_GIVE_UP) {
    text_add(text, "goto give_up;");
  } else if (move.kind == MOVE_GO) {
    text_format(text, "goto state_%u;", move.target);
  } else if (move.kind == MOVE_WIDE) {
    text_format(text, "goto wide_%u;", move.target);
  } else {
    text_add(text, is_guarded ? "{ " : "");
    if (move.surplus)
      text_format(text, move.surplus == 1 ? "at--; " : "at -= %u; ", move.surplus);
    scanner_write_jump(writer, move.target);
    text_add(text, is_guarded ? " } " : " ");
    c_write_comment(text, lexeme_name(writer->grammar, writer->plan.dfa->outcomes[move.target].items[0]));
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
    takes_wide_characters |=
        code->branches.items[i].move.kind == MOVE_GO || code->branches.items[i].move.kind == MOVE_WIDE;
  for (uint32_t byte = LAST_ASCII + 1; byte < BYTE_COUNT; byte++)
    takes_wide_characters &= !code->loop.has[byte];
  text_add(&writer->code, takes_wide_characters ? "  if (at != limit && *at <= 0x7F) at = " : "  at = ");
  byte_sets_write_run_name(&writer->sets, &writer->code, &(ByteRun){code->loop, branches_usual_ends(code)});
  text_add(&writer->code, "(at, limit);\n");
}

/* Its loop and its branches. A token's first byte never loops, so that each can be told from the others. */
static void write_state(ScannerWriter *writer, uint32_t state, const ByteSet *blanks) {
  const StateBranches code = state_branches(writer->code.arena, &writer->plan, state, blanks);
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

static void write_wide(ScannerWriter *writer, uint32_t state) {
  const ScannerPlan *plan = &writer->plan;
  const WideMoves *wide = &plan->wide[state];
  Text *text = &writer->code;
  writer->uses_wide = true;
  text_format(text, "wide_%u:\n  if (limit - --at < GRAMC_LONGEST_CHARACTER%s) goto give_up;\n", state,
              plan->keywords.is_ascii_only[state] ? " || gramc_folds_to_ascii(at)" : "");
  for (const WideEdge *edge = wide->edges.items; edge < wide->edges.items + wide->edges.count; edge++) {
    text_format(
        text,
        "  at += length = gramc_length_in_set(gramc_wide_rows, gramc_wide_masks, %u, at);\n  if (length) ",
        edge->row);
    write_move(writer, scanner_move_to(plan, edge->target), true);
  }
  Move stop = wide->is_complete ? scanner_wide_stop(plan, state) : (Move){MOVE_GIVE_UP, 0, 0};
  stop.surplus -= stop.kind == MOVE_MATCH;
  text_add(text, "  ");
  write_move(writer, stop, false);
}

const char *scanner_skipper_name(Arena *arena, uint32_t mode) {
  return mode == MAIN_MODE ? "gramc_pass_blanks" : arena_format(arena, "gramc_pass_blanks_%u", mode);
}

static void write_starts(ScannerWriter *writer) {
  const ScannerPlan *plan = &writer->plan;
  Text *text = &writer->code;
  text_add(text, plan->mode_count > 1 ? "  switch (scanner->context.nesting.mode) {\n" : "");
  for (uint32_t mode = MAIN_MODE + 1; mode < plan->mode_count; mode++)
    text_format(text, "  case %u: goto mode_%u;\n", mode, mode);
  text_add(text, plan->mode_count > 1 ? "  default: break;\n  }\n" : "");
  for (uint32_t mode = 0; mode < plan->mode_count; mode++) {
    if (mode != MAIN_MODE)
      text_format(text, "mode_%u:\n", mode);
    text_format(text, "  first = at = %s(at, limit);\n", scanner_skipper_name(text->arena, mode));
    write_state(writer, plan->dfa->starts[mode], &plan->blanks[mode]);
  }
}

void scanner_write_states(ScannerWriter *writer) {
  write_starts(writer);
  for (uint32_t i = 0; i < writer->plan.states.count; i++) {
    const uint32_t state = writer->plan.states.items[i];
    text_format(&writer->code, "state_%u: /* after ", state);
    c_write_comment_text(&writer->code, writer->plan.examples[state].bytes,
                         writer->plan.examples[state].length);
    text_add(&writer->code, " */\n");
    write_state(writer, state, NULL);
  }
  for (uint32_t state = 0; state < writer->plan.dfa->state_count; state++)
    if (writer->plan.wide[state].edges.count)
      write_wide(writer, state);
}
