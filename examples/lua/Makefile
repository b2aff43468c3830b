lua: main.o lua.o

main.o: lua.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf lua *.o lua.c lua.h $(GRAMC_DEPS)
