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
	src/identify/result.c \
	src/identify/search.c src/identify/search.h \
	src/identify/sites.c \
	src/identify/span.c src/identify/span.h \
	src/identify/truncated.c \
	src/identify/turn.c \
	src/identify/untruncated.c

check_PROGRAMS += tests/test-identify
tests_test_identify_SOURCES = \
	tests/identify/checks.c tests/identify/checks.h \
	tests/identify/existence.c \
	tests/identify/identify.c \
	tests/identify/routes.c
tests_test_identify_LDADD = $(TEST_LIBS)
