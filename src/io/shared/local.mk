libinternal_la_SOURCES += \
	src/io/shared/load.c
