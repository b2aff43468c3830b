bin_PROGRAMS = list

# The tarball holds the generated files, so it builds without gramc.
list_SOURCES = list.gram list.c list.h
BUILT_SOURCES = list.h
MAINTAINERCLEANFILES = list.c list.h

AM_GRAMCFLAGS = --main
@GRAMC_RULES@
