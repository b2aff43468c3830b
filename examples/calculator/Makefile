LDLIBS = -lm

calculator: main.o calculator.o

main.o: calculator.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf calculator *.o calculator.c calculator.h $(GRAMC_DEPS)
