libgramc_a_SOURCES += src/emit/dependencies.c
libgramc_a_SOURCES += src/emit/dependencies.h
