EXTRA_DIST += bench

# `make bench SECTIONS='json lua'` runs some sections; `bench/run --help` lists them.
SECTIONS =
.PHONY: bench
bench: all
	$(srcdir)/bench/run gramc$(EXEEXT) $(SECTIONS)
