#include "emit/scanner.h"

#include "emit/scanner_keywords.h"
#include "emit/scanner_states.h"

/* A lone space is common, and quicker to guess than to measure. */
static void write_blank_skipper(ScannerWriter *writer, Text *text) {
  ByteRun run = {.bytes = writer->plan.blanks};
  bool has_blanks = false;
  for (uint32_t byte = 0; byte <= LAST_ASCII; byte++) {
    has_blanks |= run.bytes.has[byte];
    run.usual_ends.has[byte] = byte > ' ';
  }
  text_add(text, "GRAMC_SCANNER_INLINE const unsigned char *gramc_pass_blanks(const unsigned char *at, "
                 "const unsigned char *limit) {\n");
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

static void write_function(Text *text, const ScannerWriter *writer) {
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
  text_add(text, "  first = at = gramc_pass_blanks(at, limit);\n");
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
  ScannerWriter writer = {.grammar = grammar,
                          .plan = scanner_plan(&scratch, &grammar->lexicon, dfa),
                          .sets = {.tabled = {.arena = &scratch}, .runs = {.arena = &scratch}},
                          .code = {.arena = &scratch}};
  Text skipper = {.arena = &scratch};
  write_blank_skipper(&writer, &skipper);
  scanner_write_states(&writer);
  byte_sets_write_definitions(&writer.sets, text);
  text_add(text, text_string(&skipper));
  if (writer.uses_keywords)
    emit_keyword_lookup(text, grammar, writer.plan.keywords.lexemes);
  write_function(text, &writer);
  arena_free(&scratch);
}
