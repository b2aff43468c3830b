libgramc_a_SOURCES += src/front/pattern_reader.h
libgramc_a_SOURCES += src/front/reader.h
