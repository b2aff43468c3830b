#include "emit/lexicon.h"

#include "emit/c_writer.h"
#include "lexer/dfa_rows.h"
#include "lexer/dfa_shape.h"
#include "machine/lexicon_tables.h"

/* A forbidden match is as good as none, and so is one that lacks its look-ahead. An empty one has no state.
 */
static bool has_long_backup(LexiconFeatures features, const Dfa *dfa) {
  return features.guards || features.empty_matches || dfa_has_long_backup(dfa);
}

void emit_scanner_profile(Text *text, const Grammar *grammar, const Dfa *dfa) {
  const LexiconFeatures features = lexicon_features(&grammar->lexicon);
  const struct {
    const char *name;
    bool is_on;
  } switches[] = {{"MODES", features.modes},
                  {"GUARDS", features.guards},
                  {"CONDITIONS", features.conditions},
                  {"INDENTATION", features.indentation},
                  {"RESCANS", features.rescans},
                  {"CONTEXT", features.context},
                  {"TERMINATORS", features.terminators},
                  {"CAPTURES", features.captures},
                  {"END_ANCHORS", features.end_anchors},
                  {"RECURSION", features.recursion},
                  {"MORE", features.more},
                  {"EMPTY_MATCHES", features.empty_matches},
                  {"LONG_BACKUP", has_long_backup(features, dfa)}};
  Arena scratch = {0};
  const uint32_t patch_count = dfa_share_rows(&scratch, dfa->tabled).patches.count;
  arena_free(&scratch);
  text_format(text,
              "\n/* What the scanner is built with. */\n"
              "#include <stdint.h>\n\n"
              "typedef %s gramc_scanner_state;\n"
              "typedef %s gramc_patch_index;\n"
              "typedef %s gramc_lexeme_number;\n"
              "typedef %s gramc_lexeme_kind;\n\n",
              c_unsigned_type(dfa->tabled->state_count - 1), c_unsigned_type(patch_count),
              c_unsigned_type(dfa->tabled->outcome_count), c_unsigned_type(grammar->token_count));
  for (size_t i = 0; i < COUNT_OF(switches); i++)
    text_format(text, "#define GRAMC_HAS_%s %d\n", switches[i].name, switches[i].is_on);
}

const char *const *scanner_runtime_files(Arena *arena, const Grammar *grammar, const Dfa *dfa) {
  const LexiconFeatures features = lexicon_features(&grammar->lexicon);
  const struct {
    const char *path;
    bool is_needed;
  } files[] = {
      {"runtime/scanner/lexicon.h", true},
      {"runtime/scanner/context.h", features.context},
      {"runtime/scanner/pushdown.h", features.recursion},
      {"runtime/scanner/scanner.h", true},
      {"runtime/scanner/nesting.h", features.context},
      {"runtime/scanner/parts.h", true},
      {"runtime/scanner/automaton.c", true},
      {"runtime/scanner/empty_matches.c", features.empty_matches},
      {"runtime/scanner/context.c", features.context},
      {"runtime/scanner/pushdown.c", features.recursion},
      {"runtime/scanner/rivals.c", features.guards},
      {"runtime/scanner/indentation.c", features.indentation},
      {"runtime/scanner/captures.c", features.captures},
      {"runtime/scanner/terminators.c", features.terminators},
      {"runtime/scanner/dead_ends.c", has_long_backup(features, dfa)},
      {"runtime/scanner/faults.c", true},
      {"runtime/scanner/messages.c", true},
      {"runtime/scanner/scanner.c", true},
      {"runtime/scanner/blocks.h", true},
      {"runtime/scanner/keywords.h", true},
      {"runtime/scanner/wide.h", true},
      {"runtime/scanner/coded.h", features.compound_matches},
  };
  const char **paths = ARENA_ARRAY(arena, const char *, COUNT_OF(files) + 1);
  for (size_t i = 0, count = 0; i < COUNT_OF(files); i++)
    if (files[i].is_needed)
      paths[count++] = files[i].path;
  return paths;
}

static void write_transitions(Text *text, const gramc_lexicon *tables, uint32_t state_count) {
  uint32_t row_count = 0; /* rows are numbered as they are first used */
  for (uint32_t state = 0; state < state_count; state++)
    row_count += !tables->rows || tables->rows[state] == row_count;
  c_write_remark(text, "Rows, with the next state for each class. State 0 is dead.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_transitions", tables->transitions,
                row_count * tables->class_count);
  if (!tables->rows)
    return;
  c_write_remark(text, "For each state, the row that it shares.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_rows", tables->rows, state_count);
  c_write_remark(text, "For each state, where its patches start.");
  c_write_array(text, "gramc_patch_index", "gramc_lexicon_first_patches", tables->first_patches,
                state_count + 1);
  c_write_remark(text, "Where states differ from their rows: pairs of a class and a state.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_patches", tables->patches,
                tables->first_patches[state_count]);
}

static void write_bytes(Text *text, const char *name, const unsigned char *bytes, uint32_t count) {
  uint32_t *values = ARENA_ARRAY(text->arena, uint32_t, count);
  for (uint32_t i = 0; i < count; i++)
    values[i] = bytes[i];
  c_write_array(text, "unsigned char", name, values, count);
}

static void write_automaton(Text *text, const gramc_lexicon *tables, uint32_t state_count,
                            uint32_t mode_count) {
  text_format(
      text,
      "/* The automaton has %u states, and treats the bytes in %zu classes. This is the class of each. */\n",
      state_count, tables->class_count);
  write_bytes(text, "gramc_lexicon_classes", tables->classes, BYTE_COUNT);
  write_transitions(text, tables, state_count);
  c_write_remark(text, "For each state, the lexeme that has matched there, or 0.");
  c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_matches", tables->matches, state_count);
  c_write_remark(text, "For each state, the nearest lexeme that it can lead to.");
  c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_goals", tables->goals, state_count);
  c_write_remark(text, "For each state in a string or a comment, that of its plain text.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_bodies", tables->bodies, state_count);
  c_write_remark(text, "The first state of each mode.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_starts", tables->starts, mode_count);
  if (tables->at_end) {
    c_write_remark(text, "For each state, the next one where the input ends.");
    c_write_array(text, "gramc_scanner_state", "gramc_lexicon_at_end", tables->at_end, state_count);
  }
  if (tables->empty_matches) {
    c_write_remark(text,
                   "For each mode, the lexemes that win with no text: within the input, and at its end.");
    c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_empty_matches", tables->empty_matches,
                  2 * (size_t)mode_count);
  }
}

static void write_rivals(Text *text, const LexiconTables *tables, uint32_t mode_count) {
  c_write_remark(text,
                 "For each mode and class, where the list of guarded lexemes that can start so begins.");
  c_write_array(text, "uint32_t", "gramc_lexicon_first_rivals", tables->runtime.first_rivals,
                mode_count * tables->runtime.class_count);
  c_write_remark(text, "Those lists.");
  c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_rivals", tables->runtime.rivals,
                tables->rival_count);
  c_write_remark(text, "For each %after, a bit for each token.");
  write_bytes(text, "gramc_lexicon_after_bits", tables->runtime.after_bits, tables->after_size);
}

static const char *truth(bool value) {
  return value ? "true" : "false";
}

static void write_pushdown(Text *text, const LexiconTables *tables, uint32_t node_count) {
  enum { ENTRY_WIDTH = 24 };
  c_write_remark(text, "The pushdown automaton of the recursive patterns.");
  text_add(text, "static const gramc_station gramc_lexicon_stations[] = {\n ");
  for (uint32_t i = 0; i <= node_count; i++) {
    const gramc_station *station = &tables->runtime.stations[i];
    c_write_gap(text, ENTRY_WIDTH, 2);
    text_format(text, "{%u, %s, {%u, %u}},", station->kind, truth(station->is_lazy), station->next[0],
                station->next[1]);
  }
  text_add(text, "\n};\nstatic const gramc_byte_edge gramc_lexicon_byte_edges[] = {\n ");
  for (uint32_t i = 0; i < tables->byte_edge_count; i++) {
    const gramc_byte_edge *edge = &tables->runtime.byte_edges[i];
    c_write_gap(text, ENTRY_WIDTH, 2);
    text_format(text, "{%u, %u, %u},", edge->first, edge->last, edge->target);
  }
  text_add(text, tables->byte_edge_count ? "\n};\n" : " {0, 0, 0}\n};\n");
}

static void write_lexemes(Text *text, const Grammar *grammar, const gramc_lexicon *tables,
                          LexiconFeatures features) {
  c_write_remark(text, "The lexemes, each with its token (0 to skip it) and whether it has an action.");
  text_add(text, "static const gramc_lexeme gramc_lexicon_lexemes[] = {\n");
  for (uint32_t number = 0; number <= grammar->lexicon.lexemes.count; number++) {
    const gramc_lexeme *lexeme = &tables->lexemes[number];
    text_format(text, "  {%u, %s", lexeme->kind, truth(lexeme->has_action));
    if (features.more)
      text_format(text, ", %s", truth(lexeme->is_more));
    if (features.terminators)
      text_format(text, ", %u", lexeme->terminator);
    if (features.modes)
      text_format(text, ", {%u, %u, %u, %u}", lexeme->mode_change.pops, lexeme->mode_change.switched,
                  lexeme->mode_change.first_push, lexeme->mode_change.push_count);
    if (features.guards)
      text_format(text, ", {%u, %u, %u, %u", lexeme->guard.flags, lexeme->guard.start,
                  lexeme->guard.look_ahead, lexeme->guard.after);
    if (features.recursion)
      text_format(text, ", %u, %u", lexeme->guard.deep, lexeme->guard.entry);
    text_add(text, features.guards ? "}}, " : "}, ");
    c_write_comment(text, number ? lexeme_name(grammar, number - 1) : "none");
    text_add_char(text, '\n');
  }
  text_add(text, "};\n");
}

static void write_terminator(Text *text, const gramc_terminator *terminator, LexiconFeatures features) {
  text_add(text, "  {");
  c_write_string(text, terminator->before, terminator->before_length);
  text_add(text, ", ");
  c_write_string(text, terminator->after, terminator->after_length);
  text_format(text, ", %zu, %zu", terminator->before_length, terminator->after_length);
  if (features.captures)
    text_format(text, ", %s, {%u, %u, %u}", truth(terminator->has_group),
                terminator->part_starts[CAPTURE_BEFORE], terminator->part_starts[CAPTURE_GROUP],
                terminator->part_starts[CAPTURE_AFTER]);
  text_add(text, "},\n");
}

static void write_descriptor(Text *text, const gramc_lexicon *tables) {
  const struct {
    const char *name;
    bool is_written;
  } arrays[] = {
      {"classes", true},
      {"transitions", true},
      {"rows", tables->rows},
      {"first_patches", tables->rows},
      {"patches", tables->rows},
      {"matches", true},
      {"goals", true},
      {"bodies", true},
      {"starts", true},
      {"at_end", tables->at_end},
      {"empty_matches", tables->empty_matches},
      {"pushed_modes", tables->pushed_modes},
      {"lexemes", true},
      {"terminators", tables->terminators},
      {"first_rivals", tables->rivals},
      {"rivals", tables->rivals},
      {"after_bits", tables->rivals},
      {"stations", tables->stations},
      {"byte_edges", tables->stations},
      {"brackets", tables->line_end},
  };
  text_add(text, "\nstatic const gramc_lexicon gramc_lexicon_tables = {\n");
  for (size_t i = 0; i < COUNT_OF(arrays); i++)
    if (arrays[i].is_written)
      text_format(text, "  .%s = gramc_lexicon_%s,\n", arrays[i].name, arrays[i].name);
  text_add(text, tables->needs_rescans ? "  .needs_rescans = true,\n" : "");
  text_add(text, tables->is_unbalanced ? "  .is_unbalanced = true,\n" : "");
  if (tables->empty_matches)
    text_format(text, "  .most_empty_matches = %u,\n", tables->most_empty_matches);
  if (tables->line_end)
    text_format(text, "  .line_end = %u,\n  .newline = %u,\n  .indent = %u,\n  .dedent = %u,\n",
                tables->line_end, tables->newline, tables->indent, tables->dedent);
  text_add(text, tables->reads_mark ? "  .reads_mark = true,\n" : "");
  text_format(text, "  .class_count = %zu,\n  .is_utf8 = %s,\n  .skips_nothing = %s,\n};\n",
              tables->class_count, truth(tables->is_utf8), truth(tables->skips_nothing));
}

void emit_lexicon(Text *text, const Grammar *grammar, const Dfa *dfa) {
  Arena scratch = {0};
  const LexiconFeatures features = lexicon_features(&grammar->lexicon);
  const LexiconTables *all = lexicon_tables_build(&scratch, grammar, dfa);
  const gramc_lexicon *tables = &all->runtime;
  write_automaton(text, tables, dfa->tabled->state_count, grammar->lexicon.modes.count);
  if (features.guards)
    write_rivals(text, all, grammar->lexicon.modes.count);
  if (features.recursion)
    write_pushdown(text, all, dfa->pushdown.nodes.count);
  if (features.indentation) {
    c_write_remark(text, "For each token, whether it opens a pair of %brackets (1) or closes one (2).");
    write_bytes(text, "gramc_lexicon_brackets", tables->brackets, grammar->token_count);
  }
  if (all->push_count) {
    c_write_remark(text, "The modes that lexemes push.");
    c_write_array(text, "uint32_t", "gramc_lexicon_pushed_modes", tables->pushed_modes, all->push_count);
  }
  write_lexemes(text, grammar, tables, features);
  if (features.terminators) {
    c_write_remark(text, "The text that ends each %until.");
    text_add(text, "static const gramc_terminator gramc_lexicon_terminators[] = {\n");
    for (uint32_t number = 1; number <= grammar->lexicon.lexemes.count; number++)
      if (tables->lexemes[number].terminator)
        write_terminator(text, &tables->terminators[tables->lexemes[number].terminator - 1], features);
    text_add(text, "};\n");
  }
  write_descriptor(text, tables);
  arena_free(&scratch);
}
