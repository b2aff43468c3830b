#include "emit/scanner.h"

#include "emit/scanner_keywords.h"
#include "emit/scanner_outcomes.h"

/* A lone space is common, and quicker to guess than to measure. */
static void write_blank_skipper(ScannerWriter *writer, Text *text, uint32_t mode) {
  ByteRun run = {.bytes = writer->plan.blanks[mode]};
  bool has_blanks = false;
  for (uint32_t byte = 0; byte <= LAST_ASCII; byte++) {
    has_blanks |= run.bytes.has[byte];
    run.usual_ends.has[byte] = byte > ' ';
  }
  text_format(text,
              "GRAMC_SCANNER_INLINE const unsigned char *%s(const unsigned char *at, "
              "const unsigned char *limit) {\n",
              scanner_skipper_name(text->arena, mode));
  if (!has_blanks) {
    text_add(text, "  (void)limit;\n  return at;\n}\n\n");
    return;
  }
  text_add(text, "  if (at == limit || *at > ' ')\n    return at;\n");
  if (run.bytes.has[' '])
    text_add(text, "  if (*at == ' ' && at + 1 != limit && at[1] > ' ')\n    return at + 1;\n");
  text_add(text, "  return ");
  byte_sets_write_run_name(&writer->sets, text, &run);
  text_add(text, "(at, limit);\n}\n\n");
}

static void write_locals(Text *text, const ScannerWriter *writer) {
  text_add(text, "  const unsigned char *at = *cursor, *first = at;\n");
  text_add(text, writer->uses_found || writer->features.indentation ? "  uint32_t kind;\n" : "");
  text_add(text, writer->uses_keywords ? "  uint32_t keyword;\n" : "");
  text_add(text, writer->features.indentation ? "  uint32_t layout;\n" : "");
  text_add(text, writer->uses_byte ? "  unsigned char byte;\n" : "");
  text_add(text, writer->uses_wide ? "  size_t length;\n" : "");
  text_add(text, writer->uses_answer ? "  gramc_answer answer;\n" : "");
}

static void write_function(Text *text, const ScannerWriter *writer) {
  if (writer->features.compound_matches)
    text_add(text, "#define GRAMC_MATCH ((gramc_candidate){&gramc_lexicon_tables, scanner, window, first, "
                   "at, limit})\n\n");
  text_add(
      text,
      "/* The lexer's automaton as code. It leaves all that is unusual to gramc_scan. */\n"
      "GRAMC_SCANNER_INLINE uint32_t gramc_scan_fast(gramc_scanner *scanner, const gramc_window *window,\n"
      "    const unsigned char **cursor, const unsigned char *limit, const unsigned char **start, "
      "uint32_t *action) {\n");
  write_locals(text, writer);
  text_add(text, "  (void)scanner, (void)window;\n  *action = 0;\n");
  text_add(text, writer->uses_line_end ? "enter_line:\n" : "");
  if (writer->features.indentation)
    text_add(text, "  if (scanner->context.line.phase != GRAMC_LINE_OPEN && (layout = "
                   "gramc_enter_line(GRAMC_MATCH)) != 0)\n"
                   "    goto found_layout;\n");
  text_add(text, writer->uses_restart ? "restart:\n" : "");
  text_add(text, text_string(&writer->code));
  text_add(text, "}\n");
}

void emit_fast_scanner(Text *text, const Grammar *grammar, const Dfa *dfa) {
  Arena scratch = {0};
  ScannerWriter writer = {.grammar = grammar,
                          .plan = scanner_plan(&scratch, &grammar->lexicon, dfa),
                          .sets = {.tabled = {.arena = &scratch}, .runs = {.arena = &scratch}, .owner = ""},
                          .code = {.arena = &scratch},
                          .features = lexicon_features(&grammar->lexicon)};
  writer.is_outcome_used = ARENA_ARRAY(&scratch, bool, writer.plan.dfa->outcome_count);
  Text skippers = {.arena = &scratch};
  for (uint32_t mode = 0; mode < writer.plan.mode_count; mode++)
    write_blank_skipper(&writer, &skippers, mode);
  scanner_write_states(&writer);
  scanner_write_outcomes(&writer);
  byte_sets_write_definitions(&writer.sets, text);
  text_add(text, text_string(&skippers));
  if (writer.uses_wide)
    wide_sets_write(&writer.plan.wide_sets, text);
  if (writer.uses_keywords)
    emit_keyword_lookup(text, grammar, writer.plan.keywords.words);
  write_function(text, &writer);
  arena_free(&scratch);
}
