#include "emit/lexicon.h"

#include "emit/c_writer.h"
#include "lexer/dfa_rows.h"
#include "lexer/dfa_shape.h"
#include "machine/lexicon_tables.h"

typedef struct {
  bool modes, terminators, captures;
} Features;

static Features features_of(const Lexicon *lexicon) {
  Features features = {0};
  for (uint32_t i = 0; i < lexicon->lexemes.count; i++) {
    const Lexeme *lexeme = &lexicon->lexemes.items[i];
    features.modes |= lexeme->mode_change != MODE_STAY;
    features.terminators |= lexeme->until != NULL;
    features.captures |= lexeme->until && lexeme->until->has_group;
  }
  return features;
}

void emit_scanner_profile(Text *text, const Grammar *grammar, const Dfa *dfa) {
  const Features features = features_of(&grammar->lexicon);
  Arena scratch = {0};
  const uint32_t patch_count = dfa_share_rows(&scratch, dfa).patches.count;
  arena_free(&scratch);
  text_format(text,
              "\n/* What the scanner is built with. */\n"
              "#include <stdint.h>\n\n"
              "typedef %s gramc_scanner_state;\n"
              "typedef %s gramc_patch_index;\n"
              "typedef %s gramc_lexeme_number;\n"
              "typedef %s gramc_lexeme_kind;\n\n"
              "#define GRAMC_HAS_MODES %d\n"
              "#define GRAMC_HAS_TERMINATORS %d\n"
              "#define GRAMC_HAS_CAPTURES %d\n"
              "#define GRAMC_HAS_LONG_BACKUP %d\n",
              c_unsigned_type(dfa->state_count - 1), c_unsigned_type(patch_count),
              c_unsigned_type(grammar->lexicon.lexemes.count), c_unsigned_type(grammar->token_count),
              features.modes, features.terminators, features.captures, dfa_has_long_backup(dfa));
}

const char *const *scanner_runtime_files(Arena *arena, const Grammar *grammar, const Dfa *dfa) {
  const Features features = features_of(&grammar->lexicon);
  const struct {
    const char *path;
    bool is_needed;
  } files[] = {
      {"runtime/scanner/lexicon.h", true},
      {"runtime/scanner/scanner.h", true},
      {"runtime/scanner/parts.h", true},
      {"runtime/scanner/captures.c", features.captures},
      {"runtime/scanner/terminators.c", features.terminators},
      {"runtime/scanner/dead_ends.c", dfa_has_long_backup(dfa)},
      {"runtime/scanner/faults.c", true},
      {"runtime/scanner/messages.c", true},
      {"runtime/scanner/scanner.c", true},
      {"runtime/scanner/blocks.h", true},
      {"runtime/scanner/keywords.h", true},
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

static void write_automaton(Text *text, const gramc_lexicon *tables, uint32_t state_count,
                            uint32_t mode_count) {
  uint32_t classes[BYTE_COUNT];
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++)
    classes[byte] = tables->classes[byte];
  text_format(
      text,
      "/* The automaton has %u states, and treats the bytes in %zu classes. This is the class of each. */\n",
      state_count, tables->class_count);
  c_write_array(text, "unsigned char", "gramc_lexicon_classes", classes, BYTE_COUNT);
  write_transitions(text, tables, state_count);
  c_write_remark(text, "For each state, the lexeme that has matched there, or 0.");
  c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_matches", tables->matches, state_count);
  c_write_remark(text, "For each state, the nearest lexeme that it can lead to.");
  c_write_array(text, "gramc_lexeme_number", "gramc_lexicon_goals", tables->goals, state_count);
  c_write_remark(text, "For each state in a string or a comment, that of its plain text.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_bodies", tables->bodies, state_count);
  c_write_remark(text, "The first state of each mode.");
  c_write_array(text, "gramc_scanner_state", "gramc_lexicon_starts", tables->starts, mode_count);
}

static const char *truth(bool value) {
  return value ? "true" : "false";
}

static void write_lexemes(Text *text, const Grammar *grammar, const gramc_lexicon *tables,
                          Features features) {
  static const char *const mode_changes[] = {[GRAMC_MODE_STAY] = "GRAMC_MODE_STAY",
                                             [GRAMC_MODE_PUSH] = "GRAMC_MODE_PUSH",
                                             [GRAMC_MODE_POP] = "GRAMC_MODE_POP"};
  c_write_remark(text, "The lexemes, each with its token (0 to skip it) and whether it has an action.");
  text_add(text, "static const gramc_lexeme gramc_lexicon_lexemes[] = {\n");
  for (uint32_t number = 0; number <= grammar->lexicon.lexemes.count; number++) {
    const gramc_lexeme *lexeme = &tables->lexemes[number];
    text_format(text, "  {%u, %s", lexeme->kind, truth(lexeme->has_action));
    if (features.terminators)
      text_format(text, ", %u", lexeme->terminator);
    if (features.modes)
      text_format(text, ", %s, %u", mode_changes[lexeme->mode_change], lexeme->pushed_mode);
    text_add(text, "}, ");
    c_write_comment(text, number ? lexeme_name(grammar, number - 1) : "none");
    text_add_char(text, '\n');
  }
  text_add(text, "};\n");
}

static void write_terminator(Text *text, const gramc_terminator *terminator, Features features) {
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
      {"lexemes", true},
      {"terminators", tables->terminators},
  };
  text_add(text, "\nstatic const gramc_lexicon gramc_lexicon_tables = {\n");
  for (size_t i = 0; i < COUNT_OF(arrays); i++)
    if (arrays[i].is_written)
      text_format(text, "  .%s = gramc_lexicon_%s,\n", arrays[i].name, arrays[i].name);
  text_format(text, "  .class_count = %zu,\n  .is_utf8 = %s,\n  .skips_nothing = %s,\n};\n",
              tables->class_count, truth(tables->is_utf8), truth(tables->skips_nothing));
}

void emit_lexicon(Text *text, const Grammar *grammar, const Dfa *dfa) {
  Arena scratch = {0};
  const Features features = features_of(&grammar->lexicon);
  const gramc_lexicon *tables = lexicon_tables_build(&scratch, grammar, dfa);
  write_automaton(text, tables, dfa->state_count, grammar->lexicon.modes.count);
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
