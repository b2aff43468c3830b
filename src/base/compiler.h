/* Attributes that let compilers check our calls, and vanish where they are unknown. */
#ifndef BASE_COMPILER_H
#define BASE_COMPILER_H

#ifdef __GNUC__
#define PRINTF_LIKE(format_at, arguments_at) __attribute__((format(printf, format_at, arguments_at)))
#else
#define PRINTF_LIKE(format_at, arguments_at)
#endif

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
