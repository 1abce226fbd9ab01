veridmd_SOURCES += \
	src/report/audit_advice.c src/report/audit_advice.h \
	src/report/audit_closing.c src/report/audit_closing.h \
	src/report/csv.c \
	src/report/escape.c src/report/escape.h \
	src/report/field.c src/report/field.h \
	src/report/fit.c src/report/fit.h \
	src/report/identification_result.c src/report/identification_result.h \
	src/report/json.c \
	src/report/latex.c \
	src/report/method.c src/report/method.h \
	src/report/noise.c src/report/noise.h \
	src/report/pictures.c src/report/pictures.h \
	src/report/polynomial.c \
	src/report/print.c \
	src/report/svg.c src/report/svg.h \
	src/report/text.c \
	src/report/text_matrix.c \
	src/report/trajectory.c src/report/trajectory.h \
	src/report/claims.c src/report/verdicts.h

libinternal_la_SOURCES += \
	src/report/combinations.c \
	src/report/item.c src/report/item.h \
	src/report/request.c src/report/request.h \
	src/report/spelling.c src/report/spelling.h
