/* gramc -y, and gramc on a Bison file: writes a parser with yacc's interface. */
#ifndef CLI_GENERATE_YACC_H
#define CLI_GENERATE_YACC_H

#include "cli/session.h"

/* The session has loaded a Bison file. */
ExitStatus generate_yacc(Session *session);

#endif
