libinternal_la_SOURCES += \
	src/claim/certificate/certificate.c src/claim/certificate/certificate.h \
	src/claim/certificate/dmd.c \
	src/claim/certificate/identification.c
