libinternal_la_SOURCES += \
	src/model/exact.c src/model/exact.h \
	src/model/model.c src/model/model.h \
	src/model/vectors.c src/model/vectors.h
