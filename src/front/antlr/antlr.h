/* ANTLR 4's grammars. */
#ifndef FRONT_ANTLR_ANTLR_H
#define FRONT_ANTLR_ANTLR_H

#include "front/notations.h"

Translator antlr_translate;

#endif
