libinternal_la_SOURCES += \
	src/identify/basis.c src/identify/basis.h \
	src/identify/branches.c src/identify/branches.h \
	src/identify/candidates.c \
	src/identify/count.c \
	src/identify/enclosures.c \
	src/identify/families.c \
	src/identify/identify.c \
	src/identify/inverse.h \
	src/identify/primes.c src/identify/primes.h \
	src/identify/sites.c \
	src/identify/span.c src/identify/span.h \
	src/identify/turn.c

check_PROGRAMS += tests/test-identify
tests_test_identify_SOURCES = \
	tests/identify/identify.c
tests_test_identify_LDADD = $(TEST_LIBS)
