/* An automaton on an input. A chooser keeps a trace of its edges. Each says where its threads have come from,
   so the one that accepts can be followed back, which leaves the path before each character. */
#ifndef GRAMC_RUN_H
#define GRAMC_RUN_H

#include "runtime/dfa/dfa.h"
#include "runtime/machine/machine.h"

typedef struct gramc_dfa_run {
  gramc_machine *machine;
  gramc_dfa dfa;
  uint32_t start; /* the index of its symbol */
  uint32_t state;
  bool is_coded;     /* that state and the frames are those of the program's code */
  size_t position;   /* in the window, which holds all of the input */
  size_t characters; /* before it */
  gramc_numbers frames, trace;
} gramc_dfa_run;

/* A character of the input. */
typedef struct gramc_letter {
  uint32_t token;
  size_t length; /* 0 for $end, and where the window does not hold all of it */
} gramc_letter;

GRAMC_INTERNAL gramc_letter gramc_rare_letter_at(const gramc_dfa_run *run, size_t position);

static inline gramc_letter gramc_letter_at(const gramc_dfa_run *run, size_t position) {
  const gramc_window *window = &run->machine->input.window;
  const gramc_letter letter = {position < window->length
                                   ? run->dfa.program->byte_tokens[window->bytes[position]]
                                   : (uint32_t)GRAMC_ERROR_SYMBOL,
                               1};
  return letter.token == GRAMC_ERROR_SYMBOL ? gramc_rare_letter_at(run, position) : letter;
}

static inline void gramc_pass_letter(gramc_dfa_run *run, gramc_letter letter) {
  run->position += letter.length;
  run->characters += letter.length != 0;
}

/* Where the first character is. */
static inline size_t gramc_text_start(const gramc_dfa_run *run) {
  return gramc_starts_with_mark(&run->machine->input) ? GRAMC_MARK_LENGTH : 0;
}

/* Each frame stands for a symbol or more on the machine's stack, so past `max_depth` the machine will fail
 * too. */
static inline bool gramc_push_frame(gramc_dfa_run *run, uint32_t frame) {
  return run->frames.count < run->machine->options->max_depth &&
         GRAMC_APPEND(run->machine->memory, run->frames, frame);
}

static inline gramc_motion gramc_motion_of(const gramc_dfa_run *run) {
  return (gramc_motion)*gramc_note_of(&run->dfa, run->state, GRAMC_STATE_MOTION);
}

/* Goes back to the start of the input. */
GRAMC_INTERNAL void gramc_run_begin(gramc_dfa_run *run, bool is_coded);
/* Takes the edge of a state that pushes or pops, and returns it. */
GRAMC_INTERNAL uint32_t gramc_use_stack(gramc_dfa_run *run);
/* Reads as far as the input has come, or until the state is below GRAMC_FIRST_LIVE_STATE. */
GRAMC_INTERNAL void gramc_read_on(gramc_dfa_run *run);
GRAMC_INTERNAL void gramc_run_release(gramc_dfa_run *run);

/* Once a chooser has accepted: builds the tree and runs the actions, unless there is a failure. */
GRAMC_INTERNAL void gramc_replay(gramc_dfa_run *run);
/* Once the input is rejected: gives the machine a short text in place of all that came before the error. */
GRAMC_INTERNAL void gramc_abridge(gramc_dfa_run *run);

#endif
