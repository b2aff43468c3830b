/* A generated header has enums in place of these, with a constant for each name in its grammar. */
#ifndef GRAMC_NAMES_H
#define GRAMC_NAMES_H

typedef unsigned gramc_label_id;
typedef unsigned gramc_field_id;
enum { GRAMC_NO_LABEL = 0, GRAMC_NO_FIELD = 0 };

#endif
