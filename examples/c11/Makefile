c11: c11.o main.o scopes.o

main.o: c11.h
c11.o main.o scopes.o: scopes.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf c11 *.o c11.c c11.h $(GRAMC_DEPS)
