outline: main.o outline.o

main.o: outline.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf outline *.o outline.c outline.h $(GRAMC_DEPS)
