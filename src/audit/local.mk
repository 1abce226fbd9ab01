pkginclude_HEADERS += \
	include/veridmd/audit.h

libinternal_la_SOURCES += \
	src/audit/assignment.c src/audit/assignment.h \
	src/audit/audit.c src/audit/audit.h \
	src/audit/digits.c src/audit/digits.h \
	src/audit/modes.c src/audit/modes.h \
	src/audit/pairing.c src/audit/pairing.h \
	src/audit/reduced.c \
	src/audit/reference.c \
	src/audit/result.c \
	src/audit/yours.c

check_PROGRAMS += tests/test-audit
tests_test_audit_SOURCES = \
	tests/audit/algorithms.c \
	tests/audit/assignment.c \
	tests/audit/memory.c \
	tests/audit/modes.c \
	tests/audit/reference.c
tests_test_audit_LDADD = $(TEST_LIBS)
