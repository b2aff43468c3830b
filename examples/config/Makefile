config: main.o config.o

main.o: config.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf config *.o config.c config.h $(GRAMC_DEPS)
