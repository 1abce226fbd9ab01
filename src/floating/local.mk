libinternal_la_SOURCES += \
	src/floating/dmd.h \
	src/floating/double.c \
	src/floating/doubles.c src/floating/doubles.h \
	src/floating/lapack.c src/floating/lapack.h \
	src/floating/pbit.c src/floating/pbit.h \
	src/floating/pbit_dmd.c \
	src/floating/rank.c src/floating/rank.h
