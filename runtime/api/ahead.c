/* An automaton reads ahead of the machine, which gets the input, from its start, only where that is no
   sentence or the automaton cannot tell. So errors, repairs and limits are all the machine's. */
#include "runtime/api/parser.h"

/* The states, the trace, and the text of a stream, which is held for the machine, get a quarter of
 * `max_memory`. */
static bool gramc_is_short_of_memory(const gramc_parser *parser) {
  const gramc_dfa_run *run = &parser->run;
  const size_t numbers = run->dfa.cells.capacity + run->frames.capacity + run->trace.capacity;
  return parser->capacity + numbers * sizeof(uint32_t) > parser->memory.limit / 4;
}

/* Actions would wait for the end of the input. Nobody must wait for them before sending more. */
static bool gramc_can_wait(const gramc_parser *parser) {
  const bool is_all_there =
      parser->machine.input.window.is_last || (parser->chunk.count && !parser->comes_in_lines);
  return !parser->machine.values.are_wanted || is_all_there;
}

/* False where no automaton suits the input. */
static bool gramc_begin_ahead(gramc_parser *parser) {
  const gramc_machine *machine = &parser->machine;
  const gramc_tables *tables = parser->tables;
  const bool builds_tree = parser->options.build_tree;
  gramc_dfa_run *run = &parser->run;
  run->dfa.program = builds_tree || machine->values.are_wanted ? tables->chooser : tables->recognizer;
  if (!run->dfa.program || (builds_tree && machine->keeps_all_nodes) || !gramc_can_wait(parser))
    return false;
  if (!gramc_can_build(&run->dfa))
    gramc_dfa_release(&run->dfa);
  for (run->start = 0; tables->starts[run->start].state != machine->stack.state;)
    run->start++;
  gramc_run_begin(run, run->dfa.program->pass != NULL);
  return true;
}

/* Whether nobody will see what the machine does before an error. */
static bool gramc_may_abridge(const gramc_parser *parser) {
  return !parser->machine.values.are_wanted &&
         (!parser->options.build_tree || !parser->options.recover || parser->drops_repaired_tree);
}

/* The machine may do with less memory, so the automaton's lack of it is no failure. */
static void gramc_hand_over(gramc_parser *parser) {
  gramc_dfa_run *run = &parser->run;
  GRAMC_RELEASE(&parser->memory, run->trace);
  if (run->state == GRAMC_REJECTING_STATE && gramc_may_abridge(parser))
    gramc_abridge(run);
  if (parser->memory.failure || gramc_is_short_of_memory(parser))
    gramc_run_release(run);
  if (parser->memory.failure == GRAMC_LIMIT)
    parser->memory.failure = GRAMC_OK;
  parser->reader = GRAMC_READER_MACHINE;
}

GRAMC_INTERNAL gramc_halt gramc_go_ahead(gramc_parser *parser) {
  gramc_machine *machine = &parser->machine;
  const gramc_input *input = &machine->input;
  gramc_dfa_run *run = &parser->run;
  if (input->is_pushed || input->is_prefix ||
      (parser->reader == GRAMC_READER_UNDECIDED && !gramc_begin_ahead(parser))) {
    parser->reader = GRAMC_READER_MACHINE;
    return GRAMC_HALT_NONE;
  }
  parser->reader = GRAMC_READER_AUTOMATON;
  gramc_read_on(run);
  if (run->state >= GRAMC_FIRST_LIVE_STATE && !gramc_is_short_of_memory(parser))
    return GRAMC_HALT_WAITING;
  if (run->state != GRAMC_ACCEPTING_STATE) {
    gramc_hand_over(parser);
    return GRAMC_HALT_NONE;
  }
  machine->shifts = run->characters;
  if (run->dfa.program->deferred)
    gramc_replay(run);
  return parser->memory.failure ? GRAMC_HALT_WAITING : GRAMC_HALT_ACCEPT;
}
