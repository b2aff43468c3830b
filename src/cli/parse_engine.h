/* How `gramc parse` reads a sentence, where its options ask for more than the runtime does by itself. */
#ifndef CLI_PARSE_ENGINE_H
#define CLI_PARSE_ENGINE_H

#include "cli/session.h"
#include "explain/engines/textbook.h"

typedef struct {
  Textbook textbook; /* its `recognize` is NULL where the runtime is the engine */
  bool prints_derivation;
} ParseEngine;

/* Takes a session with tables. Returns false after reporting why the engine cannot take the grammar. */
bool parse_engine_choose(Session *session, ParseEngine *engine);
/* Without it, the runtime reads its input as a stream. */
bool parse_engine_is_needed(const ParseEngine *engine);
gramc_status parse_engine_run(const ParseEngine *engine, gramc_parser *parser, gramc_text sentence);

#endif
