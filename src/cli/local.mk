bin_PROGRAMS += gramc
gramc_SOURCES = src/cli/main.c
gramc_LDADD = libgramc.a

libgramc_a_SOURCES += src/cli/commands.c
libgramc_a_SOURCES += src/cli/commands.h
libgramc_a_SOURCES += src/cli/help.c
libgramc_a_SOURCES += src/cli/help.h
libgramc_a_SOURCES += src/cli/option_scanner.c
libgramc_a_SOURCES += src/cli/option_scanner.h
libgramc_a_SOURCES += src/cli/option_table.c
libgramc_a_SOURCES += src/cli/option_table.h
libgramc_a_SOURCES += src/cli/options.c
libgramc_a_SOURCES += src/cli/options.h
libgramc_a_SOURCES += src/cli/session.c
libgramc_a_SOURCES += src/cli/session.h
libgramc_a_SOURCES += src/cli/session_load.c
