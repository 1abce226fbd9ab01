libinternal_la_SOURCES += \
	src/floating/amplitudes.c src/floating/amplitudes.h \
	src/floating/arrange.c src/floating/arrange.h \
	src/floating/dmd.h \
	src/floating/double.c \
	src/floating/doubles.c src/floating/doubles.h \
	src/floating/lapack.c src/floating/lapack.h \
	src/floating/pbit.c src/floating/pbit.h \
	src/floating/pbit_dmd.c \
	src/floating/pbit_models.c src/floating/pbit_models.h \
	src/floating/rank.c src/floating/rank.h \
	src/floating/route.c src/floating/route.h \
	src/floating/triplets.c src/floating/triplets.h
