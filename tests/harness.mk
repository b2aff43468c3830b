# How the tests are built and run. They use a second copy of gramc, compiled with sanitizers.
CHECKED_CFLAGS = $(AM_CFLAGS) $(SANITIZER_CFLAGS)

check_LIBRARIES = tests/libchecked.a
tests_libchecked_a_SOURCES = $(libgramc_a_SOURCES)
nodist_tests_libchecked_a_SOURCES = $(nodist_libgramc_a_SOURCES)
tests_libchecked_a_CFLAGS = $(CHECKED_CFLAGS)

check_PROGRAMS = tests/bin/gramc
tests_bin_gramc_SOURCES = $(gramc_SOURCES)
tests_bin_gramc_CFLAGS = $(CHECKED_CFLAGS)
tests_bin_gramc_LDADD = tests/libchecked.a

check_PROGRAMS += tests/bin/gramc-bison
tests_bin_gramc_bison_SOURCES = $(gramc_bison_SOURCES)
tests_bin_gramc_bison_CFLAGS = $(CHECKED_CFLAGS)
tests_bin_gramc_bison_LDADD = tests/libchecked.a

# The same gramc, with every threshold at zero.
check_PROGRAMS += tests/tiny/gramc
tests_tiny_gramc_SOURCES = $(gramc_SOURCES) tests/tiny_thresholds.c
tests_tiny_gramc_CFLAGS = $(CHECKED_CFLAGS)
tests_tiny_gramc_LDADD = tests/libchecked.a

UNIT_TESTS =
if HAVE_CHECK
check_PROGRAMS += tests/unit-tests
endif
tests_unit_tests_SOURCES = tests/unit/harness.c tests/unit/harness.h $(UNIT_TESTS)
tests_unit_tests_CPPFLAGS = $(AM_CPPFLAGS) -DSOURCE_ROOT='"$(abs_srcdir)"'
tests_unit_tests_CFLAGS = $(CHECKED_CFLAGS) $(CHECK_CFLAGS)
tests_unit_tests_LDADD = tests/libchecked.a $(CHECK_LIBS)

EXTRA_DIST += tests/README.md tests/run-cases tests/prelude.bash tests/cases tests/install tests/fuzz
EXTRA_DIST += tests/compile-for tests/with-runner .ci
RUN_CASES = $(SHELL) $(srcdir)/tests/with-runner $@ $(srcdir)/tests/run-cases
CASES = $(srcdir)/tests/cases/*.t

.PHONY: test-programs check-unit check-cases check-thresholds check-install check-portable coverage fuzz

# With sanitizers, these options halve the time to compile.
test-programs: all
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) CFLAGS='$(CFLAGS) -O1 -g1' $(check_PROGRAMS)

check-local: check-unit check-cases check-thresholds check-install

if HAVE_CHECK
check-unit: $(BUILT_SOURCES)
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) tests/unit-tests$(EXEEXT)
	tests/unit-tests
else
check-unit:
	@echo 'SKIP the unit tests (missing: the Check library, when configure ran)'
endif

check-cases: $(BUILT_SOURCES)
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) tests/bin/gramc$(EXEEXT) tests/bin/gramc-bison$(EXEEXT)
	$(RUN_CASES) tests/bin/gramc$(EXEEXT) $(CASES)

# Past every threshold, compiled parsers must do the same, though they may then need Earley.
# They compile in half the time without sanitizers, which gramc itself still has.
THRESHOLD_OPTIONS = --no-sanitizers
check-thresholds: $(BUILT_SOURCES)
	$(AM_V_at)$(MAKE) $(AM_MAKEFLAGS) tests/tiny/gramc$(EXEEXT)
	ENGINE=auto $(RUN_CASES) $(THRESHOLD_OPTIONS) --command='\b(build|both)\b' tests/tiny/gramc$(EXEEXT) $(CASES)

# The example projects, against a tree that is not where it was configured to be.
STAGE = $(abs_builddir)/tests/stage
check-install: all
	$(AM_V_at)rm -rf '$(STAGE)' && $(MAKE) $(AM_MAKEFLAGS) install DESTDIR='$(STAGE)' > /dev/null
	DATA='$(STAGE)$(datadir)' PKG_CONFIG_PATH='$(STAGE)$(pkgconfigdir)' ACLOCAL_PATH='$(STAGE)$(aclocaldir)' \
	  $(RUN_CASES) '$(STAGE)$(bindir)/gramc$(EXEEXT)' $(srcdir)/tests/install/*.t

# The cases that compile a parser, with other compilers and for other machines.
TARGETS = aarch64 s390x i686 tcc mingw standards
check-portable: all
	@status=0; for target in $(TARGETS); do \
	  echo "== $$target"; \
	  COMPILE_FOR=$$target $(RUN_CASES) --command='\b(build|both)\b' gramc$(EXEEXT) $(CASES) || status=1; \
	done; exit $$status

# The unit tests and the cases again, in a fresh build that counts lines, so that no old count gets in.
coverage:
	rm -rf coverage && mkdir coverage
	cd coverage && '$(abs_srcdir)/configure' --quiet CC=gcc CFLAGS='-O0 --coverage'
	@status=0; for target in check-unit check-cases; do \
	  $(MAKE) $(AM_MAKEFLAGS) -C coverage SANITIZER_CFLAGS= $$target || status=1; \
	done; $(srcdir)/tools/coverage coverage && exit $$status

FUZZ_SECONDS =
FUZZ_TARGETS = $(srcdir)/tests/fuzz/*_fuzz.c
fuzz: all
	FUZZ_SECONDS=$(FUZZ_SECONDS) $(srcdir)/tests/fuzz/run $(FUZZ_TARGETS)

clean-local:
	rm -rf '$(STAGE)' coverage fuzz lint mypy
