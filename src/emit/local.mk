libgramc_a_SOURCES += src/emit/dependencies.c
libgramc_a_SOURCES += src/emit/dependencies.h
libgramc_a_SOURCES += src/emit/c_writer.c
libgramc_a_SOURCES += src/emit/c_writer.h
