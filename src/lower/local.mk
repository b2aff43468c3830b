libgramc_a_SOURCES += src/lower/lexicon_tables.c
libgramc_a_SOURCES += src/lower/lexicon_tables.h
