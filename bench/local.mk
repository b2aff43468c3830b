EXTRA_DIST += bench/run bench/growth.py bench/inputs.py bench/throughput.py bench/workshop.py
EXTRA_DIST += bench/printing.py bench/tree_sitter_json.py
EXTRA_DIST += bench/characters.py bench/lexers.py bench/python_peers.py bench/go_parser.py bench/go
EXTRA_DIST += bench/recovery.py bench/sql bench/replay.c bench/replay.h
EXTRA_DIST += bench/bench.h bench/visit.h bench/driver.c bench/json bench/lua

# `make bench SECTIONS='json lua'` runs some sections; `bench/run --help` lists them.
SECTIONS =
.PHONY: bench
bench: all
	$(srcdir)/bench/run gramc$(EXEEXT) $(SECTIONS)
