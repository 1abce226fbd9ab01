pkginclude_HEADERS += \
	include/veridmd/audit.h

libinternal_la_SOURCES += \
	src/audit/advise.c \
	src/audit/algorithm.c src/audit/algorithm.h \
	src/audit/assignment.c src/audit/assignment.h \
	src/audit/audit.c src/audit/audit.h \
	src/audit/condensed.c src/audit/condensed.h \
	src/audit/digits.c src/audit/digits.h \
	src/audit/explain.c src/audit/explain.h \
	src/audit/guess.c src/audit/guess.h \
	src/audit/judge.c src/audit/judge.h \
	src/audit/modes.c src/audit/modes.h \
	src/audit/pairing.c src/audit/pairing.h \
	src/audit/reduced.c src/audit/reduced.h \
	src/audit/reference.c \
	src/audit/result.c \
	src/audit/screen.c src/audit/screen.h \
	src/audit/search.c src/audit/search.h \
	src/audit/subspaces.c src/audit/subspaces.h \
	src/audit/trial.c src/audit/trial.h \
	src/audit/variant.c src/audit/variant.h \
	src/audit/yours.c src/audit/yours.h

check_PROGRAMS += tests/test-audit
tests_test_audit_SOURCES = \
	tests/audit/algorithms.c \
	tests/audit/assignment.c \
	tests/audit/memory.c \
	tests/audit/models.c \
	tests/audit/modes.c \
	tests/audit/reference.c
tests_test_audit_LDADD = $(TEST_LIBS)
