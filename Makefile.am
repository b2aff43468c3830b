AM_CPPFLAGS = -I$(srcdir)/src -Isrc -I$(srcdir)
AM_CFLAGS = -std=c11 -Wall -Wextra -pedantic -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes

noinst_LIBRARIES = libgramc.a
libgramc_a_SOURCES =
nodist_libgramc_a_SOURCES =
bin_PROGRAMS =
check_PROGRAMS =
TESTS =
BUILT_SOURCES =
CLEANFILES =
EXTRA_DIST =

include src/base/local.mk
include src/grammar/local.mk
include src/front/local.mk
include src/analysis/local.mk
include src/lexer/local.mk
include src/lower/local.mk
include src/emit/local.mk
include src/explain/local.mk
include src/cli/local.mk
include runtime/local.mk
include tests/local.mk
