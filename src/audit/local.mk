pkginclude_HEADERS += \
	include/veridmd/audit.h

libinternal_la_SOURCES += \
	src/audit/assignment.c src/audit/assignment.h \
	src/audit/audit.c src/audit/audit.h \
	src/audit/digits.c src/audit/digits.h \
	src/audit/reference.c \
	src/audit/result.c \
	src/audit/yours.c
