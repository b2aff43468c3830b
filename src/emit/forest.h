/* What --forest adds to a parser, besides runtime/forest*. */
#ifndef EMIT_FOREST_H
#define EMIT_FOREST_H

#include "base/text.h"
#include "lower/tables.h"

/* For the header, behind the rest of the API. */
void forest_write_api(Text *text);
/* The table of the grammar as written, and gramc_forest_new. They come behind the parser's own tables. */
void forest_write_tables(Text *text, const Tables *as_written);

#endif
