/* What `gramc parse` does with the forest of each sentence: --print=count, all and dot, and -Wambiguous. */
#ifndef CLI_PARSE_FOREST_H
#define CLI_PARSE_FOREST_H

#include "cli/session.h"
#include "runtime/api/forest_api.h"
#include "runtime/command/command.h"

typedef struct {
  Session *session;
  gramc_forest *forest; /* of the sentence in hand, until it is printed */
} ParseForest;

bool parse_forest_is_needed(const Session *session);

/* These are the `inspect` and the `print` of a command. */
gramc_status parse_forest_inspect(ParseForest *work, const gramc_command *command, gramc_parser *parser);
void parse_forest_print(const ParseForest *work, const gramc_command *command, const gramc_parser *parser,
                        gramc_status status);

#endif
