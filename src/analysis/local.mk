libgramc_a_SOURCES += src/analysis/analysis.h
libgramc_a_SOURCES += src/analysis/conflicts.h
