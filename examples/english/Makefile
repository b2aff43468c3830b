# The grammar is ambiguous on purpose.
GRAMCFLAGS = --forest -Wno-fallback

english: english.o main.o

main.o: english.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf english *.o english.c english.h $(GRAMC_DEPS)
