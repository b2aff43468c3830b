#ifndef EVALUATE_H
#define EVALUATE_H

#include "script.h"

/* Runs the parser's tree. At an error, it prints that on standard error and returns false. */
bool evaluate_program(script_parser *parser);

#endif
