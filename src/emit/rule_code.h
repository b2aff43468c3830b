/* The code for each reduction of a fast path: what its interface does for it, then the jump to the next
   state. The template has the label `enter`, for any state, and GRAMC_CONSULT, for one that needs a token. */
#ifndef EMIT_RULE_CODE_H
#define EMIT_RULE_CODE_H

#include "base/text.h"
#include "machine/tables.h"

typedef struct RuleWriter RuleWriter;

struct RuleWriter {
  Text *text;
  const Tables *tables;
  const char *prefix; /* of labels and variables */
  bool has_coded_states;
  /* Pops a production and runs its action. False where that has jumped on by itself. */
  bool (*write_reduction)(const RuleWriter *writer, uint32_t production);
  /* Unless NULL, writes the code for each state that needs a token and that a reduction jumps to. That may
     jump to the state's default rule. */
  void (*write_state)(const RuleWriter *writer, uint32_t state);
  /* Unless NULL, is first asked of each such state whether it gets that code. */
  bool (*takes_state)(const RuleWriter *writer, uint32_t state);
};

/* Writes the cases of a switch over the step. */
void rule_code_write(const RuleWriter *writer);

/* Adds a comment that spells a production. */
void rule_code_comment(Text *text, const Bnf *bnf, uint32_t production);

#endif
