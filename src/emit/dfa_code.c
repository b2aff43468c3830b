#include "emit/dfa_code.h"

#include "dfa/whole.h"
#include "emit/c_writer.h"
#include "emit/scanner_sets.h"

typedef struct {
  Text code;
  const WholeAutomaton *automaton;
  const gramc_program *program;
  ByteSets sets;
} Writer;

/* The bytes on which a state goes to one other. */
typedef struct {
  uint32_t target, byte_count;
  ByteSet bytes;
} Exit;

typedef VECTOR(Exit) Exits;

static Exits exits_of(const Writer *writer, const WholeState *state) {
  Exits exits = {0};
  for (uint32_t byte = 0; byte < BYTE_COUNT; byte++) {
    const uint32_t target = state->targets.items[writer->program->byte_tokens[byte]];
    uint32_t at = 0;
    if (target == GRAMC_REJECTING_STATE)
      continue;
    while (at < exits.count && exits.items[at].target != target)
      at++;
    if (at == exits.count)
      VECTOR_PUSH(writer->code.arena, exits, (Exit){.target = target});
    exits.items[at].bytes.has[byte] = true;
    exits.items[at].byte_count++;
  }
  return exits;
}

/* A narrow loop, such as one over blanks, is often not entered at all. */
static void write_loop(Writer *writer, const Exit *loop) {
  enum { WIDE_LOOP = 32 };
  const ByteRun run = {.bytes = loop->bytes};
  if (loop->byte_count < WIDE_LOOP) {
    text_add(&writer->code, "  if (at != limit && (");
    byte_sets_write_test(&writer->sets, &writer->code, &loop->bytes, "*at");
    text_add(&writer->code, "))\n  ");
  }
  text_add(&writer->code, "  at = ");
  byte_sets_write_run_name(&writer->sets, &writer->code, &run);
  text_format(&writer->code, "(at%s, limit);\n", loop->byte_count < WIDE_LOOP ? " + 1" : "");
}

static void write_reading(Writer *writer, uint32_t id) {
  const Exits exits = exits_of(writer, &writer->automaton->states.items[id]);
  Text *code = &writer->code;
  bool has_exit = false;
  for (uint32_t i = 0; i < exits.count; i++)
    if (exits.items[i].target == id)
      write_loop(writer, &exits.items[i]);
  for (uint32_t i = 0; i < exits.count; i++) {
    if (exits.items[i].target == id)
      continue;
    text_add(code,
             has_exit ? "    if (" : "  if (at != limit) {\n    const unsigned char byte = *at++;\n    if (");
    byte_sets_write_test(&writer->sets, code, &exits.items[i].bytes, "byte");
    text_format(code, ")\n      goto state_%u;\n", exits.items[i].target);
    has_exit = true;
  }
  text_format(code, "%s  GRAMC_STOP_IN(%u);\n", has_exit ? "    at--;\n  }\n" : "", id);
}

static void write_pop(Text *code, const WholeState *state) {
  text_add(code, "  switch (run->frames.items[--run->frames.count]) {\n");
  for (uint32_t i = 0; i < state->targets.count; i++) {
    text_format(code, i + 1 < state->targets.count ? "  case %u: " : "  default: /* %u */ ",
                state->pushers.items[i]);
    text_format(code, "goto state_%u;\n", state->targets.items[i]);
  }
  text_add(code, "  }\n");
}

static void write_state(Writer *writer, uint32_t id) {
  const WholeState *state = &writer->automaton->states.items[id];
  text_format(&writer->code, "state_%u:\n", id);
  if (state->motion == GRAMC_READS)
    write_reading(writer, id);
  else if (state->motion == GRAMC_POPS)
    write_pop(&writer->code, state);
  else
    text_format(
        &writer->code,
        "  if (!gramc_push_frame(run, %u))\n    GRAMC_STOP_IN(GRAMC_UNKNOWN_STATE);\n  goto state_%u;\n", id,
        state->targets.items[0]);
}

static void write_pass(Text *text, Writer *writer) {
  const uint32_t count = writer->automaton->states.count;
  for (uint32_t id = GRAMC_FIRST_LIVE_STATE; id < count; id++)
    text_format(&writer->code, "  case %u: goto state_%u;\n", id, id);
  text_add(&writer->code, "  default: return at;\n  }\n");
  for (uint32_t id = GRAMC_FIRST_LIVE_STATE; id < count; id++)
    write_state(writer, id);
  text_add_char(text, '\n');
  byte_sets_write_definitions(&writer->sets, text);
  text_format(
      text,
      "#define GRAMC_STOP_IN(number) return run->state = (number), at\n\n"
      "static const unsigned char *gramc_recognizer_pass(gramc_dfa_run *run, const unsigned char *at,\n"
      "    const unsigned char *limit) {\n  (void)limit;\n  switch (run->state) {\n%s}\n",
      text_string(&writer->code));
}

static void write_step(Text *text, const WholeAutomaton *automaton, const Grammar *grammar) {
  Text cases = {.arena = text->arena};
  uint32_t *column = ARENA_ARRAY(text->arena, uint32_t, automaton->states.count);
  for (SymbolId token = 0; token < grammar->token_count; token++) {
    const CharacterSet set = grammar->lexicon.characters[token];
    const bool is_wide =
        grammar->lexicon.encoding == ENCODING_UTF8 && set.count && VECTOR_LAST(set).last > LAST_ASCII;
    if (token != TOKEN_END && !is_wide)
      continue;
    for (uint32_t id = GRAMC_FIRST_LIVE_STATE; id < automaton->states.count; id++)
      column[id] = automaton->states.items[id].motion == GRAMC_READS
                       ? automaton->states.items[id].targets.items[token]
                       : 0;
    c_write_remark(text, arena_format(text->arena, "Where token %u leads from each state.", token));
    c_write_array(text, c_plain_unsigned_type(automaton->states.count),
                  arena_format(text->arena, "gramc_recognizer_column_%u", token), column,
                  automaton->states.count);
    text_format(&cases, "  case %u: return gramc_recognizer_column_%u[state];\n", token, token);
  }
  text_format(
      text,
      "\nstatic uint32_t gramc_recognizer_step(uint32_t state, uint32_t token) {\n  switch (token) {\n%s"
      "  default: return GRAMC_REJECTING_STATE;\n  }\n}\n",
      text_string(&cases));
}

bool dfa_code_write(Text *text, const Tables *tables) {
  Arena scratch = {0};
  const gramc_program *program = tables->runtime.recognizer;
  Writer writer = {{.arena = &scratch},
                   whole_automaton_build(&scratch, program, tables->runtime.start_count),
                   program,
                   {.tabled = {.arena = &scratch}, .runs = {.arena = &scratch}, .owner = "recognizer_"}};
  if (writer.automaton) {
    write_pass(text, &writer);
    write_step(text, writer.automaton, tables->grammar);
    c_write_remark(text, "The state for each start symbol.");
    c_write_array(text, "uint32_t", "gramc_recognizer_starts", writer.automaton->starts.items,
                  writer.automaton->starts.count);
  }
  arena_free(&scratch);
  return writer.automaton != NULL;
}
