logs: main.o access.o
	$(CC) $(LDFLAGS) -o $@ main.o access.o

main.o: access.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf logs *.o access.c access.h $(GRAMC_DEPS)
