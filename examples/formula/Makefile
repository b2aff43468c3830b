formula: main.o formula.o
	$(CC) $(LDFLAGS) -o $@ main.o formula.o -lm

main.o: formula.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf formula *.o formula.c formula.h $(GRAMC_DEPS)
