/* ABNF, as RFC 5234 and RFC 7405 have it. */
#ifndef FRONT_ABNF_ABNF_H
#define FRONT_ABNF_ABNF_H

#include "front/notations.h"

Translator abnf_translate;

#endif
