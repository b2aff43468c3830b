/* Has the compiler check the arguments behind a format, which is the parameter at `index` from 1. */
#ifndef GRAMC_FORMATS_H
#define GRAMC_FORMATS_H

#include <stdarg.h>
#include <stdio.h>

#if defined __MINGW_PRINTF_FORMAT
#define GRAMC_FORMATS(index) __attribute__((__format__(__MINGW_PRINTF_FORMAT, index, (index) + 1)))
#elif defined __GNUC__
#define GRAMC_FORMATS(index) __attribute__((__format__(__printf__, index, (index) + 1)))
#else
#define GRAMC_FORMATS(index)
#endif

#endif
