libinternal_la_SOURCES += \
	src/model/model.c src/model/model.h \
	src/model/vectors.c src/model/vectors.h
