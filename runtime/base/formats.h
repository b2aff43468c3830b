/* Has the compiler check a format, which is the parameter at `index` from 1, and the arguments behind it. */
#ifndef GRAMC_FORMATS_H
#define GRAMC_FORMATS_H

#include <stdarg.h>
#include <stdio.h>

#if defined __MINGW_PRINTF_FORMAT
#define GRAMC_FORMATS_FROM(index, first) __attribute__((__format__(__MINGW_PRINTF_FORMAT, index, first)))
#elif defined __GNUC__
#define GRAMC_FORMATS_FROM(index, first) __attribute__((__format__(__printf__, index, first)))
#else
#define GRAMC_FORMATS_FROM(index, first)
#endif
#define GRAMC_FORMATS(index) GRAMC_FORMATS_FROM(index, (index) + 1)
#define GRAMC_FORMATS_LIST(index) GRAMC_FORMATS_FROM(index, 0)

#endif
