AM_CPPFLAGS = -I$(srcdir)/src -Isrc -I$(srcdir)
AM_CFLAGS = $(WARNING_CFLAGS)
AM_YFLAGS = -d -Wall
AM_LFLAGS = -olex.yy.c
ARFLAGS = cr

# Each folder's local.mk adds to these.
noinst_LIBRARIES = libgramc.a
libgramc_a_SOURCES =
nodist_libgramc_a_SOURCES = embedded_files.c
bin_PROGRAMS =
BUILT_SOURCES =
CLEANFILES = embedded_files.c
EXTRA_DIST = LICENSE quickstart debian docs examples tools $(EMBEDDED)
# Files whose text the binary holds; see src/base/embedded.h.
EMBEDDED =

embedded_files.c: tools/embed $(EMBEDDED) Makefile
	$(AM_V_GEN)(cd $(srcdir) && $(SHELL) tools/embed $(EMBEDDED)) > $@.tmp && mv $@.tmp $@

.PHONY: library
library: $(BUILT_SOURCES)
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) libgramc.a

include src/base/local.mk
include src/grammar/local.mk
include src/front/local.mk
include src/front/antlr/local.mk
include src/analysis/local.mk
include src/lexer/local.mk
include src/machine/local.mk
include src/dfa/local.mk
include src/emit/local.mk
include src/explain/local.mk
include src/cli/local.mk
include runtime/local.mk
include templates/local.mk
include share/local.mk
include bench/local.mk
include tests/harness.mk
include tests/local.mk
