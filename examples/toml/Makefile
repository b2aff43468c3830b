toml: main.o toml.o

main.o: toml.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf toml *.o toml.c toml.h $(GRAMC_DEPS)
