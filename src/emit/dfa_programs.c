#include "emit/dfa_programs.h"

#include "emit/c_writer.h"
#include "emit/dfa_code.h"

static void write_program(Text *text, const Tables *tables, const ProgramTables *program, const char *name) {
  const gramc_program *runtime = &program->runtime;
  const uint32_t alternatives = runtime->routines[program->routine_count];
  const struct {
    const char *name, *remark;
    const uint32_t *values;
    uint32_t count;
  } arrays[] = {
      {"routines", "The first alternative of each routine.", runtime->routines, program->routine_count + 1},
      {"traits", "Its traits.", runtime->traits, program->routine_count},
      {"bodies", "The first instruction of each alternative.", runtime->bodies, alternatives + 1},
      {"starters", "The set of tokens before which it can start.", runtime->starters, alternatives},
      {"sets", "Those sets, with a bit for each token.", runtime->sets, program->set_count},
      {"instructions", "The instructions.", runtime->instructions, runtime->bodies[alternatives]},
      {"deferred", "The effects that stood behind tail calls.", runtime->deferred, program->deferred_count},
      {"byte_tokens", "The token for each byte.", runtime->byte_tokens, LAST_BYTE + 1}};
  Text fields = {.arena = text->arena};
  text_format(text, "\n/* ---- The %s ---- */\n", name);
  for (size_t i = 0; i < COUNT_OF(arrays); i++) {
    const char *array = arena_format(text->arena, "gramc_%s_%s", name, arrays[i].name);
    if (!arrays[i].values)
      continue;
    c_write_remark(text, arrays[i].remark);
    c_write_array(text, "uint32_t", array, arrays[i].values, arrays[i].count);
    text_format(&fields, "  .%s = %s,\n", arrays[i].name, array);
  }
  if (program == tables->recognizer && dfa_code_write(text, tables))
    text_add(&fields, "  .pass = gramc_recognizer_pass,\n  .step = gramc_recognizer_step,\n"
                      "  .coded_starts = gramc_recognizer_starts,\n");
  text_format(&fields,
              "  .token_count = %u,\n  .most_fences = %u,\n  .most_edge_work = %u,\n  .most_work = %u,\n",
              runtime->token_count, runtime->most_fences, runtime->most_edge_work, runtime->most_work);
  text_format(text, "\nstatic const gramc_program gramc_%s_program = {\n%s};\n", name, text_string(&fields));
}

void dfa_programs_write(Text *text, const Tables *tables) {
  if (tables->recognizer)
    write_program(text, tables, tables->recognizer, "recognizer");
  if (tables->chooser)
    write_program(text, tables, tables->chooser, "chooser");
}
