libinternal_la_SOURCES += \
	src/claim/sample/cursor.c src/claim/sample/cursor.h \
	src/claim/sample/distinct.c src/claim/sample/distinct.h \
	src/claim/sample/domains.c src/claim/sample/domains.h \
	src/claim/sample/generators.c src/claim/sample/generators.h \
	src/claim/sample/sampler.c src/claim/sample/sampler.h \
	src/claim/sample/squares.c \
	src/claim/sample/structured.c
