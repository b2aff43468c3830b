document: main.o document.o value.o

main.o: document.h
main.o document.o value.o: value.h

include $(shell pkg-config --variable=makefile gramc)

.PHONY: clean
clean:
	rm -rf document *.o document.c document.h $(GRAMC_DEPS)
