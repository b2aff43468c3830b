libgramc_a_SOURCES += runtime/memory.c
libgramc_a_SOURCES += runtime/memory.h
libgramc_a_SOURCES += runtime/profile.h
libgramc_a_SOURCES += runtime/scanner.h
EMBEDDED += runtime/memory.c
EMBEDDED += runtime/memory.h
