python: main.o python.o

main.o: python.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf python *.o python.c python.h $(GRAMC_DEPS)
