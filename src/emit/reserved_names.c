#include "emit/reserved_names.h"

#include <string.h>

/* Those that end as a name of the API, or of yacc's, does. A few are from common C libraries beyond POSIX. */
static const struct {
  const char *name, *header;
} reserved[] = {{"F_OK", "unistd.h"},
                {"R_OK", "unistd.h"},
                {"W_OK", "unistd.h"},
                {"X_OK", "unistd.h"},
                {"MM_OK", "fmtmsg.h"},
                {"EX_OK", "sysexits.h"},
                {"TIME_OK", "sys/timex.h"},
                {"GLOB_ABORTED", "glob.h"},
                {"aio_error", "aio.h"},
                {"argp_error", "argp.h"},
                {"argp_parse", "argp.h"},
                {"dbm_error", "ndbm.h"},
                {"gai_error", "netdb.h"},
                {"obstack_finish", "obstack.h"},
                {"obstack_free", "obstack.h"},
                {"pkey_free", "sys/mman.h"},
                {"pthread_cleanup_push", "pthread.h"},
                {"re_syntax_options", "regex.h"},
                {"si_status", "signal.h"},
                {"thrd_error", "threads.h"},
                {"complex", "complex.h"},
                {"dlerror", "dlfcn.h"},
                {"ferror", "stdio.h"},
                {"gai_strerror", "netdb.h"},
                {"getchar", "stdio.h"},
                {"getwchar", "wchar.h"},
                {"herror", "netdb.h"},
                {"perror", "stdio.h"},
                {"putchar", "stdio.h"},
                {"putwchar", "wchar.h"},
                {"regerror", "regex.h"},
                {"strerror", "string.h"}};

void check_generated_name(Diagnostics *diagnostics, Location location, const char *name, const char *remedy) {
  for (size_t i = 0; i < COUNT_OF(reserved); i++)
    if (strcmp(name, reserved[i].name) == 0)
      report_warning(diagnostics, WARNING_RESERVED_NAME, location,
                     "the generated name %s is also one of <%s>; choose another prefix with %s", name,
                     reserved[i].header, remedy);
}
