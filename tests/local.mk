UNIT_TESTS += tests/unit/embedded_test.c
UNIT_TESTS += tests/unit/output_test.c
UNIT_TESTS += tests/unit/spelling_test.c
UNIT_TESTS += tests/unit/diagnostics_test.c
