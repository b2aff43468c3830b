script: main.o evaluate.o script.o

main.o evaluate.o: evaluate.h script.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf script *.o script.c script.h $(GRAMC_DEPS)
