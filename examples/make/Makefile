sum: main.o sum.o

main.o: sum.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf sum *.o sum.c sum.h $(GRAMC_DEPS)
