/* Pastes files of the runtime into one C file. */
#ifndef EMIT_PASTE_H
#define EMIT_PASTE_H

#include "base/key_table.h"
#include "base/text.h"

/* Start one with an arena in each table. */
typedef struct {
  KeyTable switches; /* the GRAMC_HAS_ names that have been defined as 1 */
  KeyTable includes;
} Paster;

/* Takes note of the lines `#define GRAMC_HAS_NAME 1` in a profile. */
void paster_read_profile(Paster *paster, const char *profile);

/* Adds a file without its include guard, the includes of our own files or of headers that are there already,
   and the parts that `#if GRAMC_HAS_NAME` leaves out. */
void paste_file(Paster *paster, Text *text, const char *path);

/* What is left out must not leave two of them in a row. */
bool ends_in_blank_line(const Text *text);

#endif
