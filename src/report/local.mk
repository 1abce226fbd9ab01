pkginclude_HEADERS += \
	include/veridmd/report.h

libinternal_la_SOURCES += \
	src/report/audit.c \
	src/report/audit_advice.c src/report/audit_advice.h \
	src/report/audit_closing.c src/report/audit_closing.h \
	src/report/c_locale.h \
	src/report/claims.c \
	src/report/combinations.c \
	src/report/csv.c \
	src/report/dmd.c \
	src/report/dmd_advice.c src/report/dmd_advice.h \
	src/report/dmd_plan.c src/report/dmd_plan.h \
	src/report/escape.c src/report/escape.h \
	src/report/field.c src/report/field.h \
	src/report/fit.c src/report/fit.h \
	src/report/identification.c \
	src/report/identification_advice.c src/report/identification_advice.h \
	src/report/identification_result.c src/report/identification_result.h \
	src/report/item.c src/report/item.h \
	src/report/json.c \
	src/report/latex.c \
	src/report/method.c src/report/method.h \
	src/report/noise.c src/report/noise.h \
	src/report/pictures.c src/report/pictures.h \
	src/report/pinv.c \
	src/report/polynomial.c \
	src/report/predict.c \
	src/report/print.c \
	src/report/report.c src/report/report.h \
	src/report/request.c src/report/request.h \
	src/report/rk.c \
	src/report/spelling.c src/report/spelling.h \
	src/report/svg.c src/report/svg.h \
	src/report/text.c \
	src/report/text_matrix.c \
	src/report/trajectory.c src/report/trajectory.h \
	src/report/writers.h

check_PROGRAMS += tests/test-report
tests_test_report_SOURCES = \
	tests/report/reports.c \
	tests/report/words.c
tests_test_report_LDADD = $(TEST_LIBS)
SCRIPT_TESTS += tests/report/locale.sh
