/* The lexer's part of a generated parser. It goes in this order:

     emit_scanner_profile    in the place of runtime/scanner/profile.h
     scanner_runtime_files   behind runtime/base/memory.h
     emit_lexicon
     emit_fast_scanner       see scanner.h */
#ifndef EMIT_LEXICON_H
#define EMIT_LEXICON_H

#include "base/text.h"
#include "lexer/dfa.h"

void emit_scanner_profile(Text *text, const Grammar *grammar, const Dfa *dfa);

/* The paths of the files of runtime/ that this lexer needs, in order. A NULL ends them. */
const char *const *scanner_runtime_files(Arena *arena, const Grammar *grammar, const Dfa *dfa);

/* Defines `static const gramc_lexicon gramc_lexicon_tables`. */
void emit_lexicon(Text *text, const Grammar *grammar, const Dfa *dfa);

#endif
