#include "emit/scanner_outcomes.h"

#include "emit/c_writer.h"

static const Lexeme *lexeme_at(const ScannerWriter *writer, uint32_t number) {
  return &writer->grammar->lexicon.lexemes.items[number];
}

static void write_result(ScannerWriter *writer, uint32_t number, bool may_be_keyword) {
  const Lexeme *lexeme = lexeme_at(writer, number);
  Text *text = &writer->code;
  if (lexeme->token == NO_ID) {
    writer->uses_restart = true;
    text_add(text, "goto restart;");
    return;
  }
  writer->uses_found = true;
  writer->uses_hosts |= may_be_keyword;
  if (lexeme->action)
    text_format(text, "*action = %u; ", number + 1);
  text_format(text, "kind = %u; goto %s;", lexeme->token, may_be_keyword ? "maybe_keyword" : "found");
}

void scanner_write_jump(ScannerWriter *writer, uint32_t outcome) {
  if (scanner_simple_lexeme(&writer->plan, outcome)) {
    write_result(writer, outcome, writer->plan.keywords.is_host[outcome]);
    return;
  }
  writer->is_outcome_used[outcome] = true;
  text_format(&writer->code, "goto outcome_%u;", outcome);
}

/* The guards of a line's first token must not be asked before the INDENT or DEDENT in front of it. Whether
   one comes, only the tables work out, where that depends on those guards. */
static void write_line_test(ScannerWriter *writer, bool is_surely_token) {
  if (writer->features.indentation)
    text_format(&writer->code, "  if (scanner->context.line.phase != GRAMC_LINE_OPEN%s) goto %s;\n",
                is_surely_token ? " && (layout = gramc_begin_line(scanner)) != 0" : "",
                is_surely_token ? "found_layout" : "give_up");
}

/* Opens a block, in which `keyword` is the one that has matched and may stand here, or 0. */
static void write_keyword_test(ScannerWriter *writer) {
  Text *text = &writer->code;
  writer->uses_keywords = writer->uses_found = true;
  text_add(text, writer->plan.mode_count > 1 ? "  if (!scanner->context.nesting.mode) {\n" : "  {\n");
  text_add(text, "    if (limit - first < GRAMC_KEYWORD_ROOM) goto give_up;\n"
                 "    keyword = gramc_find_keyword(first, (size_t)(at - first));\n");
  if (writer->features.soft) {
    writer->uses_answer = true;
    text_add(text, "    if (keyword & GRAMC_SOFT_KEYWORD) {\n"
                   "      if ((answer = gramc_ask_parser(scanner, keyword ^= GRAMC_SOFT_KEYWORD)) == "
                   "GRAMC_UNSURE) goto give_up;\n"
                   "      keyword = answer == GRAMC_ALLOWED ? keyword : 0;\n"
                   "    }\n");
  }
}

static void write_line_end(ScannerWriter *writer, uint32_t number) {
  text_format(&writer->code,
              "  if (gramc_end_line(&scanner->context)) { kind = %u; goto done; }\n"
              "  first = at;\n"
              "  goto enter_line;\n",
              lexeme_at(writer, number)->token);
  writer->uses_line_end = true;
}

static void write_taking(ScannerWriter *writer, uint32_t number, const char *indentation) {
  const Lexeme *lexeme = lexeme_at(writer, number);
  Text *text = &writer->code;
  if (lexeme->until)
    text_format(text, "%sif ((at = %s(GRAMC_MATCH, %u)) == NULL) { at = first; goto give_up; }\n",
                indentation, lexeme->until->has_group ? "gramc_pass_echo" : "gramc_pass_terminator",
                number + 1);
  if (lexeme_changes_mode(lexeme) || lexeme->nesting)
    text_format(text, "%sif (!gramc_nest_match(GRAMC_MATCH, %u)) goto give_up;\n", indentation, number + 1);
  text_add(text, indentation);
  write_result(writer, number, false);
  text_add_char(text, ' ');
  c_write_comment(text, lexeme_name(writer->grammar, number));
  text_add_char(text, '\n');
}

/* A %soft token with no other to give way to is the one found, whatever the parser would say. */
static bool must_ask(const ScannerWriter *writer, uint32_t number) {
  const Lexeme *lexeme = lexeme_at(writer, number);
  const bool is_lone = writer->plan.is_lone[number] && !writer->features.empty_matches;
  return lexeme_has_hard_guard(lexeme) || (lexeme->guards.is_soft && !is_lone);
}

static void write_candidate(ScannerWriter *writer, uint32_t number) {
  const Lexeme *lexeme = lexeme_at(writer, number);
  if (lexeme->is_more) {
    text_add(&writer->code, "  goto give_up; /* %more */\n");
  } else if (lexeme->ends_line) {
    write_line_end(writer, number);
  } else if (!must_ask(writer, number)) {
    write_taking(writer, number, "  ");
  } else {
    writer->uses_answer = true;
    text_format(&writer->code,
                "  if ((answer = gramc_ask_guards(GRAMC_MATCH, %u)) == GRAMC_UNSURE) goto give_up;\n"
                "  if (answer == GRAMC_ALLOWED) {\n",
                number + 1);
    write_taking(writer, number, "    ");
    text_add(&writer->code, "  }\n");
  }
}

/* Where all its lexemes are forbidden, a shorter match may win, which is for the tables to find. */
static void write_outcome(ScannerWriter *writer, uint32_t outcome) {
  const IdVector lexemes = writer->plan.dfa->outcomes[outcome];
  const bool is_host = writer->plan.keywords.is_host[outcome];
  const bool may_fail = lexeme_is_guarded(lexeme_at(writer, VECTOR_LAST(lexemes)));
  uint32_t tokens = 0;
  for (uint32_t i = 0; i < lexemes.count; i++)
    tokens += lexeme_at(writer, lexemes.items[i])->token != NO_ID &&
              !lexeme_at(writer, lexemes.items[i])->ends_line;
  text_format(&writer->code, "outcome_%u:\n", outcome);
  if (tokens || is_host)
    write_line_test(writer, tokens == lexemes.count && !may_fail);
  if (is_host) {
    write_keyword_test(writer);
    text_add(&writer->code, "    if (keyword) { kind = keyword; goto found; }\n  }\n");
  }
  for (uint32_t i = 0; i < lexemes.count; i++)
    write_candidate(writer, lexemes.items[i]);
  text_add(&writer->code, must_ask(writer, VECTOR_LAST(lexemes)) ? "  goto give_up;\n" : "");
}

static void write_simple_hosts(ScannerWriter *writer) {
  text_add(&writer->code, "maybe_keyword:\n");
  write_line_test(writer, true);
  write_keyword_test(writer);
  text_add(&writer->code, "    kind = keyword ? keyword : kind;\n"
                          "    *action = keyword ? 0 : *action;\n"
                          "  }\n"
                          "  goto found;\n");
}

static void write_exits(ScannerWriter *writer) {
  const LexiconFeatures features = writer->features;
  Text *text = &writer->code;
  if (features.indentation)
    text_add(text, "found_layout:\n"
                   "  at = first;\n"
                   "  kind = layout;\n"
                   "  *action = 0;\n"
                   "  if (kind != GRAMC_SCAN_SLOW) goto done;\n");
  text_add(text, "give_up:\n");
  text_add(text, features.guards ? "  gramc_note_vain_read(GRAMC_MATCH);\n" : "");
  text_add(text, "  *cursor = *start = first;\n"
                 "  return GRAMC_SCAN_SLOW;\n");
  if (writer->uses_found) {
    text_add(text, "found:\n");
    write_line_test(writer, true);
  }
  if (!writer->uses_found && !features.indentation)
    return;
  text_add(text, features.indentation ? "done:\n" : "");
  text_add(text, features.after ? "  gramc_note_token(&scanner->context, kind);\n" : "");
  text_add(text, "  *start = first;\n"
                 "  *cursor = at;\n"
                 "  return kind;\n");
}

void scanner_write_outcomes(ScannerWriter *writer) {
  for (uint32_t outcome = 0; outcome < writer->plan.dfa->outcome_count; outcome++)
    if (writer->is_outcome_used[outcome])
      write_outcome(writer, outcome);
  if (writer->uses_hosts)
    write_simple_hosts(writer);
  write_exits(writer);
}
