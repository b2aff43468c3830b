libgramc_a_SOURCES += src/grammar/code.h
libgramc_a_SOURCES += src/grammar/grammar.h
libgramc_a_SOURCES += src/grammar/lexicon.h
