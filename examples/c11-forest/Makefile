# The grammar is ambiguous on purpose.
GRAMCFLAGS = --forest -Wno-fallback

c11: c11.o main.o settle.o

main.o settle.o: c11.h settle.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf c11 *.o c11.c c11.h $(GRAMC_DEPS)
