functions: main.o go.o
	$(CC) $(LDFLAGS) -o $@ $^

main.o: go.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf functions *.o go.c go.h $(GRAMC_DEPS)
