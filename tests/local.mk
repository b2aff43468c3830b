UNIT_TESTS += tests/unit/embedded_test.c
