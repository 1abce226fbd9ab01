libinternal_la_SOURCES += \
	src/model/model.c src/model/model.h
