veridmd_SOURCES += \
	src/report/advice.c src/report/advice.h \
	src/report/closing.c src/report/closing.h \
	src/report/csv.c \
	src/report/escape.c src/report/escape.h \
	src/report/field.c src/report/field.h \
	src/report/fit.c src/report/fit.h \
	src/report/identification.c src/report/identification.h \
	src/report/json.c \
	src/report/latex.c \
	src/report/memory.c src/report/memory.h \
	src/report/method.c src/report/method.h \
	src/report/noise.c src/report/noise.h \
	src/report/pictures.c src/report/pictures.h \
	src/report/polynomial.c \
	src/report/print.c \
	src/report/report.c src/report/report.h \
	src/report/svg.c src/report/svg.h \
	src/report/text.c \
	src/report/text_matrix.c \
	src/report/trajectory.c src/report/trajectory.h \
	src/report/verdicts.c src/report/verdicts.h
